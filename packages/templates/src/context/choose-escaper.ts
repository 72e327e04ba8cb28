import type { AnyNode, Expression } from 'acorn'
import type { TagInfo } from '../escape/attrs.js'
import { isUrl } from '../escape/languages.js'
import { isCallOf } from '../parse/syntax.js'
import { enterValue, leaveTagName, QUOTE_THE_VALUE, readMarkup } from './html-tokenizer.js'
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
  'A name that you trust can be printed with raw(…).'
const BETWEEN_ATTRIBUTES =
  'Between attributes, print attrs({ checked: done, class: name }), a choice of fixed strings such as ' +
  "done ? 'checked' : '', or raw(…)."
const URL_ESCAPERS: Partial<Record<State['part'], Escaper>> = {
  path: 'urlPath',
  opaque: 'urlOpaque',
  query: 'urlQuery',
}

/** Chooses the escaper for a print tag, or refuses it. */
export function readPrint(state: State, expression: Expression, span: Span): Printed {
  const results = resultsOf(expression)
  const isRaw = results.every((result) => isCallOf(result, 'raw') || fixedText(result) === '')
  const refuse = (reason: string, after: State): Printed => {
    if (!isRaw) throw new UnsafeContextError(reason)
    return printed('rawOnly', after)
  }

  switch (state.at) {
    case 'text':
      if (state.tail) return refuse(IN_TAG_NAME, { ...state, at: 'tagName', element: '?', tail: '' })
      return printed(state.part === 'first' ? 'preStart' : 'text', { ...state, part: '' })
    case 'comment':
    case 'declaration':
      return printed('comment', { ...state, tail: '' })
    case 'content':
    case 'value':
    case 'beforeValue':
      return printEmbedded(state, span, isRaw)
    case 'afterUnquotedValue':
      throw new UnsafeContextError(QUOTE_THE_VALUE)
    default:
      return printInTag(state, results, span)
  }
}

function printed(escaper: Escaper, state: State, argument?: unknown): Printed {
  return { steps: [{ kind: 'print', escaper, argument, buffered: state.buffered }], states: [state] }
}

function printEmbedded(before: State, span: Span, isRaw: boolean): Printed {
  const opens = before.at === 'beforeValue'
  const state = opens ? { ...enterValue(before, ''), buffered: true } : before
  const isUnquoted = state.at === 'value' && !state.quote
  if (isUnquoted && !state.buffered) throw new UnsafeContextError(QUOTE_THE_VALUE)

  const refusal = reasonToRefuse(state)
  if (refusal && !isRaw) throw new UnsafeContextError(refusal)
  const escaper = refusal ? 'rawOnly' : escaperFor(state, span)
  const after: State = {
    ...state,
    tail: '',
    part: state.part === 'first' ? '' : state.part,
    script: state.language === 'script' ? { ...state.script, after: 'operand' } : state.script,
  }
  const { steps, states } = printed(escaper, after, escaper === 'url' ? state.language : undefined)
  // A negative number would make `--` of the template's own minus sign.
  const followsMinus = state.language === 'script' && !isRaw && span.outline[span.start - 1] === '-'
  if (followsMinus) steps.unshift({ kind: 'text', text: ' ', buffered: state.buffered })
  if (opens) steps.unshift({ kind: 'startBuffer' })
  const isCutShort = isUnquoted && span.outline[span.end] === CODE_MARK
  return isCutShort
    ? { steps: [...steps, flush(state)], states: [inTag(state, 'afterUnquotedValue')] }
    : { steps, states }
}

function reasonToRefuse({ language, script, part, tail, attribute, element }: State): string | undefined {
  // JSON begins with neither "/" nor "!", so it is safe after a less-than sign.
  if (tail && !(language === 'script' && tail === '<')) {
    return `A value after "${tail}" could end <${element}>. Write &lt; or put a space before the value.`
  }
  if (script.mode !== 'code') {
    return (
      `A value cannot be printed inside ${nameOfMode(script.mode)}. Print it on its own, where it becomes ` +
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

function escaperFor({ at, language, part, buffered }: State, { outline, end }: Span): Escaper {
  if (isUrl(language)) return buffered ? 'urlPiece' : (URL_ESCAPERS[part] ?? 'url')
  switch (language) {
    case 'script':
      return at === 'value' ? 'scriptAttribute' : 'script'
    case 'style':
      return part === 'path' ? 'styleUrl' : 'style'
    case 'animation':
      return 'animation'
    case 'srcset': {
      const isOneUrl = /^(?:\s+[^\s,"']|[\w./?-])/.test(outline.slice(end, end + 80))
      return URL_ESCAPERS[part] ?? (isOneUrl ? 'srcsetUrl' : 'srcset')
    }
    default:
      return part === 'first' ? 'textareaStart' : 'inert'
  }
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
  }
  const escaper = state.at === 'beforeName' || state.at === 'afterName' ? 'attributes' : 'spacedAttributes'
  return { steps: [{ kind: 'print', escaper, argument, buffered: false }], states }
}

const NOTHING = { type: 'Literal', value: null, start: 0, end: 0 } as const

/** The expressions whose value a choice may have. What `&&` leaves on its left is falsy, and prints nothing. */
function resultsOf(node: AnyNode): AnyNode[] {
  if (node.type === 'ConditionalExpression')
    return [...resultsOf(node.consequent), ...resultsOf(node.alternate)]
  if (node.type !== 'LogicalExpression') return [node]
  return [...(node.operator === '&&' ? [NOTHING] : resultsOf(node.left)), ...resultsOf(node.right)]
}

function fixedText(node: AnyNode): string | undefined {
  if (node.type === 'Identifier') return node.name === 'undefined' ? '' : undefined
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? ''
  if (node.type !== 'Literal') return undefined
  if (node.value === null || node.value === false) return ''
  return typeof node.value === 'string' ? node.value : undefined
}
