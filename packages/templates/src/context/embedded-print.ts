import type { AnyNode } from 'acorn'
import { SPELLS_BOOLEANS } from '../escape/attrs.js'
import { escapeString } from '../escape/html.js'
import { isUrl } from '../escape/languages.js'
import type { ScriptRole } from '../escape/script.js'
import type { StyleHints } from '../escape/style.js'
import { ADDS_TO_QUERY, URL_ENCODERS, type UrlHints } from '../escape/url-parts.js'
import { isCallOf } from '../parse/syntax.js'
import { readEmbedded } from './embedded.js'
import { fixedStrings, fixedText, NOTHING } from './expressions.js'
import { isInString } from './script-tokenizer.js'
import {
  type Escaper,
  inText,
  type PrintStep,
  type Span,
  type State,
  textAfter,
  textBefore,
} from './state.js'
import { STYLE_START } from './style-tokenizer.js'

/** How a value is escaped in an attribute's value or in an element that holds no markup. */
export interface Choice extends Pick<PrintStep, 'escaper' | 'argument' | 'spellsFalse'> {
  /** The template's own strings that may be printed as they are, as HTML. Each may change the state. */
  readonly ownText?: readonly string[]
}

const URL_ESCAPERS: Partial<Record<State['part'], Escaper>> = {
  path: 'urlPath',
  opaque: 'urlOpaque',
  query: 'urlQuery',
}
const ENDS_IN_OPERAND = /(?:[\w$\]}'"]|[^.]\.)$/
const ENDS_IN_KEYWORD = /\b(?:return|typeof|in|of|void|throw|case|else|yield|await|default|import|from|as)$/
/** The `aria-…` attributes that take text, ids or numbers. */
const TAKES_NO_BOOLEAN =
  /^aria-(?!(?:atomic|busy|checked|current|disabled|expanded|grabbed|haspopup|hidden|invalid|modal|multiline|multiselectable|pressed|readonly|required|selected)$)/

/** An argument depends only on the print and the text around it, so that all paths to the print agree on it. */
export function chooseEmbedded(state: State, results: readonly AnyNode[], span: Span): Choice {
  const { language, part } = state
  if (isUrl(language)) {
    const escaper = state.buffered ? 'urlPiece' : URL_ESCAPERS[part]
    return escaper ? inUrl(escaper, results, span) : { escaper: 'url', argument: language }
  }
  switch (language) {
    case 'script':
      return inScript(state, results, span)
    case 'style':
      return inStyle(state, results, span)
    case 'animation':
      return { escaper: 'animation' }
    case 'srcset': {
      const isOneUrl = /^(?:\s+[^\s,"']|[\w./?-])/.test(span.outline.slice(span.end, span.end + 80))
      return inUrl(URL_ESCAPERS[part] ?? (isOneUrl ? 'srcsetUrl' : 'srcset'), results, span)
    }
    default:
      if (state.inCdata && state.scope.isXml) return { escaper: 'xmlCdataValue' }
      return {
        escaper: part === 'first' ? 'textareaStart' : 'inert',
        spellsFalse: isBoolean(state, results, span),
      }
  }
}

function inUrl(escaper: Escaper, results: readonly AnyNode[], span: Span): Choice {
  const before = textBefore(span)
  const startsParameter = /(?:[?&#]|&amp;)$/.test(before)
  const precedesParameter = /^[\w-]+=/.test(textAfter(span))
  const fixed = fixedStrings(results).filter((text) => {
    if (before.endsWith('=')) return false
    if (text === '?' || text === '&') return precedesParameter
    return startsParameter ? text.includes('=') : /[?#]./.test(text) || ADDS_TO_QUERY.test(text)
  })
  const computed = results.filter((result) => fixedText(result) === undefined)
  const isEncoded =
    computed.length > 0 && computed.every((one) => URL_ENCODERS.some((name) => isCallOf(one, name)))
  const hints: UrlHints = {
    ...(isEncoded && { isEncoded }),
    ...(startsParameter && { startsParameter }),
    ...(fixed.length > 0 && { fixed }),
  }
  return { escaper, argument: unlessEmpty(hints), ownText: fixed.map(escapeString) }
}

function inScript(state: State, results: readonly AnyNode[], span: Span): Choice {
  if (isInString(state.script)) {
    const escaper = state.script.pending === '&' ? 'scriptStringAfterAmpersand' : 'scriptString'
    return { escaper, spellsFalse: isOptionalText(results) ? undefined : true }
  }
  const argument = roleAlone(state, span) ?? (isSyntax(state, span) ? 'syntax' : undefined)
  if (state.at === 'value')
    return { escaper: state.script.isCertain ? 'scriptAttribute' : 'guardedScriptAttribute', argument }
  return { escaper: state.script.isCertain ? 'script' : 'guardedScript', argument }
}

/** Tells a print that stands alone, where a string does nothing, from one that is part of an expression. */
function roleAlone({ at, attribute, quote }: State, span: Span): ScriptRole | undefined {
  const before = textBefore(span).trimEnd()
  if (!/^[ \t]*(?:[;\r\n\uFDD1]|<\/|["']|$)/.test(textAfter(span))) return undefined
  if (at === 'value')
    return attribute.startsWith('on') && before.endsWith(`=${quote}`) ? 'statement' : undefined
  const tag = /<script[^<>]*>$/i.exec(before)?.[0]
  if (tag !== undefined) return /json|importmap|speculationrules/i.test(tag) ? 'json' : 'statement'
  return /[;}\uFDD1]$/.test(before) ? 'statement' : undefined
}

/** Whether a string would break the code here, as in `item_<?= name ?>` or `<?= name ?>()`. */
function isSyntax({ attribute, quote }: State, span: Span): boolean {
  // With its code tags, since the text before one may belong to another branch.
  const before = span.outline.slice(Math.max(0, span.start - 40), span.start).replace(/[ \t]+$/, '')
  if (attribute.endsWith('hx-trigger')) return !/\[[^\]]*$/.test(textBefore(span))
  if (/^[(\w$]/.test(span.outline.charAt(span.end))) return true
  const opensValue = quote !== '' && before.endsWith(quote)
  return !opensValue && ENDS_IN_OPERAND.test(before) && !ENDS_IN_KEYWORD.test(before)
}

function inStyle(state: State, results: readonly AnyNode[], span: Span): Choice {
  if (state.part === 'path') return { escaper: 'styleUrl' }
  const inAttribute = state.at === 'value'
  const toHtml = (text: string): string => (inAttribute ? escapeString(text) : text)
  // A string that leaves a quote or a url( open, or that means something to HTML, is escaped like any value.
  const fixed = fixedStrings(results).filter((text) => {
    const after = readEmbedded({ ...inText(state.scope), language: 'style', style: STYLE_START }, text)
    return after.style.mode === 'code' && after.part === '' && (inAttribute || !/<|&\w|\]\]>/.test(text))
  })
  const hints: StyleHints = { ...(inAttribute && { inAttribute }), ...(fixed.length > 0 && { fixed }) }
  const argument = unlessEmpty(hints)
  if (state.style.mode !== 'code' || /[.#]$/.test(textBefore(span)))
    return { escaper: 'styleString', argument }
  return { escaper: state.style.inValue ? 'styleValue' : 'style', argument, ownText: fixed.map(toHtml) }
}

/** Whether the print is the whole value of an attribute in which "false" differs from nothing. */
function isBoolean(state: State, results: readonly AnyNode[], span: Span): true | undefined {
  const { at, attribute, quote, scope } = state
  const isPlainXml = scope.isXml && scope.webRoot === ''
  if (at !== 'value' || !(isPlainXml || SPELLS_BOOLEANS.test(attribute))) return undefined
  const isWhole =
    new RegExp(`=\\s*${quote}$`).test(textBefore(span)) &&
    new RegExp(`^${quote || '[\\s>]'}`).test(textAfter(span))
  const isOptional =
    isOptionalText(results) || (results.includes(NOTHING) && TAKES_NO_BOOLEAN.test(attribute))
  return isWhole && !isOptional ? true : undefined
}

/** In `current && 'page'`, a `false` stands for no text. */
function isOptionalText(results: readonly AnyNode[]): boolean {
  return results.includes(NOTHING) && fixedStrings(results).some((text) => text !== 'true')
}

function unlessEmpty(hints: object): object | undefined {
  return Object.keys(hints).length > 0 ? hints : undefined
}
