import type { AnyNode, Expression } from 'acorn'
import type { TagInfo } from '../escape/attrs.js'
import { isCallOf } from '../parse/syntax.js'
import { checkPrintInNoscript } from './ambiguous-markup.js'
import { enterValue, leaveTagName, mayHoldWebElements } from './elements.js'
import { readEmbedded } from './embedded.js'
import { type Choice, chooseEmbedded } from './embedded-print.js'
import { fixedText, resultsOf } from './expressions.js'
import { QUOTE_THE_VALUE, readMarkup } from './html-tokenizer.js'
import { isInString, type ScriptState } from './script-tokenizer.js'
import {
  CODE_MARK,
  type Escaper,
  flush,
  inTag,
  nameOfMode,
  type Span,
  type State,
  type Step,
  UnsafeContextError,
} from './state.js'

/** What a print tag does in one state, and the states that it may leave behind. */
export interface Printed {
  readonly steps: Step[]
  readonly states: State[]
}

const IN_TAG_NAME =
  'A value cannot choose a tag name. Write each tag in a branch of its own, or &lt; for a less-than sign. ' +
  'A name that you trust can be printed with raw(…). For attributes, print attrs({ lang }).'
const BETWEEN_ATTRIBUTES =
  'Between attributes, print attrs({ checked: done, class: name }), a choice of fixed strings such as ' +
  "done ? 'checked' : '', or raw(…)."
const CHOOSES_NAMESPACE =
  'The namespace of SVG or XHTML decides how values are escaped. Write it in the tag itself.'

/** Chooses the escaper for a print tag, or refuses it. */
export function readPrint(state: State, expression: Expression, span: Span): Printed {
  const results = resultsOf(expression)
  const isRaw = results.every((result) => isCallOf(result, 'raw') || fixedText(result) === '')
  const refuse = (reason: string, after: State): Printed => {
    if (!isRaw) throw new UnsafeContextError(reason)
    return printed({ escaper: 'rawOnly' }, after)
  }
  if (!isRaw) checkPrintInNoscript(state, span)

  switch (state.at) {
    case 'text':
      if (state.tail) return refuse(IN_TAG_NAME, { ...state, at: 'tagName', element: '?', tail: '' })
      return printed({ escaper: escaperInText(state) }, { ...state, part: '' })
    case 'comment':
    case 'declaration':
      return printed({ escaper: 'comment' }, { ...state, tail: '' })
    case 'content':
    case 'value':
    case 'beforeValue':
      return printEmbedded(state, results, span, isRaw)
    case 'afterUnquotedValue':
      throw new UnsafeContextError(QUOTE_THE_VALUE)
    default:
      return printInTag(state, results, span)
  }
}

function escaperInText({ scope, part }: State): Escaper {
  if (scope.isXml && scope.webRoot === '') return 'xmlContent'
  return part === 'first' ? 'preStart' : 'text'
}

function xmlFilterFor({ at, scope, buffered, inCdata }: State, escaper: Escaper): Escaper | undefined {
  if (!scope.isXml || buffered || escaper === 'rawOnly' || escaper === 'xmlCdataValue') return undefined
  if (inCdata) return 'xmlCdata'
  return at === 'value' ? 'xmlAttribute' : at === 'comment' ? 'xmlComment' : 'xmlText'
}

function printed({ escaper, argument, spellsFalse, ownText = [] }: Choice, state: State): Printed {
  const xmlFilter = xmlFilterFor(state, escaper)
  return {
    steps: [{ kind: 'print', escaper, argument, spellsFalse, xmlFilter, buffered: state.buffered }],
    states: [state, ...ownText.map((html) => readEmbedded(state, html))],
  }
}

/** In a string the value may be empty, so what was pending still is. */
function scriptAfterValue(script: ScriptState): ScriptState {
  return script.mode === 'code' ? { ...script, after: 'operand', isGuess: false, pending: '' } : script
}

function printEmbedded(before: State, results: AnyNode[], span: Span, isRaw: boolean): Printed {
  const opens = before.at === 'beforeValue'
  const state = opens ? { ...enterValue(before, ''), buffered: true } : before
  const isUnquoted = state.at === 'value' && !state.quote
  if (isUnquoted && !state.buffered) throw new UnsafeContextError(QUOTE_THE_VALUE)

  const refusal = reasonToRefuse(state)
  if (refusal && !isRaw) throw new UnsafeContextError(refusal)
  const choice: Choice = refusal ? { escaper: 'rawOnly' } : chooseEmbedded(state, results, span)
  const after: State = {
    ...state,
    tail: '',
    part: state.part === 'first' ? '' : state.part,
    script: state.language === 'script' ? scriptAfterValue(state.script) : state.script,
  }
  const { steps, states } = printed(choice, after)
  // A negative number would make `--` of the template's own minus sign.
  const inCode = state.language === 'script' && state.script.mode === 'code'
  const followsMinus = inCode && !isRaw && span.outline[span.start - 1] === '-'
  if (followsMinus) steps.unshift({ kind: 'text', text: ' ', buffered: state.buffered })
  if (opens) steps.unshift({ kind: 'startBuffer' })
  const isCutShort = isUnquoted && span.outline[span.end] === CODE_MARK
  return isCutShort
    ? { steps: [...steps, flush(state)], states: [inTag(state, 'afterUnquotedValue')] }
    : { steps, states }
}

function reasonToRefuse({
  language,
  script,
  part,
  tail,
  attribute,
  element,
  holdsMarkup,
}: State): string | undefined {
  // JSON begins with neither "/" nor "!", so it is safe after a less-than sign.
  if (tail && !(language === 'script' && script.mode === 'code' && tail === '<')) {
    return `A value after "${tail}" could end <${element}>. Write &lt; or put a space before the value.`
  }
  if (holdsMarkup) {
    return `In SVG and XML, a "<" inside <${element}> begins markup. Write &lt;, or put the content in <![CDATA[ … ]]>.`
  }
  const place = unsafePlaceIn(script)
  if (place) {
    return (
      `A value cannot be printed ${place}. Print it on its own, where it becomes ` +
      `JSON with its own quotes: const name = <?= name ?>, or "Hello, " + <?= name ?>.`
    )
  }
  if (language === 'html') {
    return (
      `${attribute} is read as HTML a second time, so escaping cannot protect it. Serve the content from ` +
      'a URL of its own, or print raw(escapeHtml(…)) of markup that you trust.'
    )
  }
  if (part === 'program') {
    return (
      'A value cannot be printed in a javascript: URL, or in a data: URL that may hold a document. ' +
      'Pass it to a handler instead: onclick="go(<?= value ?>)".'
    )
  }
  if (part === 'import')
    return 'A value cannot choose what @import loads. Use <link rel="stylesheet" href="…">.'
  return undefined
}

function unsafePlaceIn(script: ScriptState): string | undefined {
  if (script.mode === 'code') return undefined
  if (!isInString(script)) return `inside ${nameOfMode(script.mode)}`
  if (script.pending === '\\') return 'after a backslash in a JavaScript string'
  if (script.isCertain && script.isJavaScript) return undefined
  return (
    'in what may or may not be a JavaScript string. The script is not plain JavaScript, or something before ' +
    'this can be read in two ways, such as a "/" after "}"'
  )
}

/** In a tag and outside any value. Fixed strings count as the template's own text. */
function printInTag(state: State, results: AnyNode[], { outline, end }: Span): Printed {
  const literals: string[] = []
  const tag = state.at === 'tagName' ? leaveTagName(state, outline, end) : state
  const states = results.map((result): State => {
    if (isCallOf(result, 'attrs')) return inTag(tag, 'afterValue')
    if (isCallOf(result, 'raw')) return state.at === 'name' ? state : inTag(tag, 'afterValue')
    const text = fixedText(result)
    if (text === undefined)
      throw new UnsafeContextError(state.at === 'tagName' ? IN_TAG_NAME : BETWEEN_ATTRIBUTES)
    if (state.scope.isXml && mayHoldWebElements(text)) throw new UnsafeContextError(CHOOSES_NAMESPACE)
    literals.push(text)
    const after = readMarkup(state, { outline: text, start: 0, end: text.length }).state
    if (after.buffered) throw new UnsafeContextError(BETWEEN_ATTRIBUTES)
    return after
  })
  const argument: TagInfo = {
    element: tag.element,
    rel: tag.typeOrRel,
    literals,
    spaceAfter: !/[\s/>]/.test(outline.charAt(end)),
    ...(tag.scope.isXml && { xml: tag.scope.webRoot === '' ? 'plain' : 'web' }),
  }
  const escaper = state.at === 'beforeName' || state.at === 'afterName' ? 'attributes' : 'spacedAttributes'
  return { steps: [{ kind: 'print', escaper, argument, buffered: false }], states }
}
