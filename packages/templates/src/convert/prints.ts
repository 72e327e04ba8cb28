import type { AnyNode } from 'acorn'
import { fixedStrings, fixedText, NOTHING, resultsOf } from '../context/expressions.js'
import type { Escaper } from '../context/state.js'
import type { Draft } from './draft.js'
import { isLayout } from './layouts.js'
import type { EjsTag } from './scan-ejs.js'

/** A `<%= %>` or `<%- %>`, and what the compiler has found out about its place. */
export interface Print {
  readonly tag: EjsTag
  readonly expression: AnyNode
  escaper?: Escaper | undefined
  /** Why the compiler refuses a value here. */
  refusal?: string
}

export interface ConvertedPrint {
  readonly code: string
  readonly warning?: string | undefined
}

const BECAME_RAW =
  '<%- became raw(…), so this is not escaped. Remove raw() unless the value is HTML that you trust.'
const IS_LAYOUT =
  "This is a layout. Unless the views call layout(…), name it in createViews({ layout }). If body is always a view's output, raw() can go."
const PARTIAL_OUTSIDE_TEXT =
  'This partial is printed with raw(…), and its values are escaped as HTML text. Move the whole element into it.'
const PRINTS_JSON =
  'Here a value is printed as JSON. A number or a boolean is as in EJS, but a string gets quotes and an array brackets. For code that you trust, use raw(…).'
const USED_AS_HTML =
  'This string seems to be used as HTML, so the value went into escapeHtml(…). Remove that if it is used as text.'
const MAY_BE_USED_AS_HTML =
  'This value reaches the script with no entities. If any script uses it as HTML, print escapeHtml(…) to prevent XSS.'
const DROPS_FALSE =
  "When the condition fails, this prints nothing, where EJS printed false or 0 into the tag. To make that clear, write condition ? 'text' : ''."
const IN_BASE64 =
  'Here "=" is percent-encoded, which browsers read but some mail tools do not. To keep it, print the whole data: URL as one value.'

const BETWEEN_TAGS = ['text', 'preStart', 'xmlContent']
const IN_CODE = ['script', 'scriptAttribute', 'guardedScript', 'guardedScriptAttribute']
const IN_STRING = ['scriptString', 'scriptStringAfterAmpersand']
const IN_TAG = ['attributes', 'spacedAttributes', 'rawOnly']
const WRAPPED = /^(?:raw|escapeHtml)\(/
const COMPARISON = /^(?:[!=]==?|[<>]=?|in|instanceof)$/
const NUMBER_FUNCTION = /^(?:Number|parseInt|parseFloat|getTime|now|indexOf|round|floor|ceil)$/
const STATEMENT_END = /;[ \t]*\n|\n\s*(?:const|let|var) /
const HTML_SINK =
  /(?:inner|outer|Adjacent)HTML|document\.write|\.(?:html|append|prepend)\(|<\/?[a-z][\w-]*[\s>]/

/** The code of the print tag that gives what EJS gave. */
export function convertPrint(draft: Draft, print: Print): ConvertedPrint {
  const converted = convertByKind(draft, print)
  // The word could join a name in the tag, and so change how later values must be escaped.
  const dropsFalse =
    IN_TAG.includes(print.escaper ?? '') &&
    !WRAPPED.test(converted.code) &&
    resultsOf(print.expression).some((result) => result === NOTHING || isBoolean(result))
  return dropsFalse ? { ...converted, warning: DROPS_FALSE } : converted
}

function convertByKind(draft: Draft, print: Print): ConvertedPrint {
  const { tag, expression, escaper = 'text', refusal } = print
  const code =
    expression.type === 'SequenceExpression' ? `(${draft.code(expression)})` : draft.code(expression)
  const value = stringified(expression)
  if (value && IN_CODE.includes(escaper)) return { code: draft.code(value) }
  if (refusal && tag.kind === 'escaped') {
    const warning = `${refusal} Until then it is raw(escapeHtml(…)), which is no safer than EJS.`
    return { code: `raw(escapeHtml(${code}))`, warning }
  }
  if (tag.kind === 'escaped') return convertEscaped(draft, print, code)
  const isQuotedJson = value && (IN_STRING.includes(escaper) || escaper === 'inert')
  return isQuotedJson ? { code } : convertRaw(draft, print, code)
}

function convertRaw(
  draft: Draft,
  { expression, escaper = 'text', refusal }: Print,
  code: string,
): ConvertedPrint {
  // Neither place escapes anything.
  if (escaper === 'plain' || escaper === 'xmlCdataValue') return { code }
  const results = resultsOf(expression).filter((result) => fixedText(result) !== '')
  if (results.every((result) => isMarkup(draft, result))) {
    const needsRaw = refusal !== undefined || (results.length > 0 && !BETWEEN_TAGS.includes(escaper))
    return needsRaw ? { code: `raw(${code})`, warning: PARTIAL_OUTSIDE_TEXT } : { code }
  }
  if (results.every((result) => isMarkup(draft, result) || fixedText(result))) return { code: `raw(${code})` }
  if (code === 'body' && isLayout(draft.view)) return { code: 'raw(body)', warning: IS_LAYOUT }
  return { code: `raw(${asText(expression, code)})`, warning: BECAME_RAW }
}

function convertEscaped(
  draft: Draft,
  { tag, expression, escaper = 'text' }: Print,
  code: string,
): ConvertedPrint {
  const results = resultsOf(expression)
  if (IN_CODE.includes(escaper)) {
    if (results.every((result) => isNumber(result) || isBoolean(result))) return { code }
    const fixed = fixedStrings(results)
    const isOwnCode = results.every((result) => result.type === 'Literal' && typeof result.value === 'string')
    if (isOwnCode && !/["&'<>]/.test(fixed.join(''))) return { code: `raw(${code})` }
    return { code, warning: PRINTS_JSON }
  }
  if (results.every((result) => isNumber(result) || isBoolean(result))) return { code }
  // EJS leaves entities in CDATA and in a script's strings. What reads those as HTML relies on them against XSS.
  const escaped = `escapeHtml(${code})`
  if (escaper === 'xmlCdataValue') return { code: escaped }
  const { text } = draft.view.source
  if (!IN_STRING.includes(escaper)) {
    const isBase64 = escaper.startsWith('url') && text.endsWith(';base64,', tag.start)
    return { code, warning: isBase64 ? IN_BASE64 : undefined }
  }
  const statement = scriptStatementAround(text, tag.start)
  const isHarmless = results.every((result) => /^[^"&'<>]*$/.test(fixedText(result) ?? '&'))
  if (statement === undefined || isHarmless) return { code }
  return HTML_SINK.test(statement) && !stringified(expression)
    ? { code: escaped, warning: USED_AS_HTML }
    : { code, warning: MAY_BE_USED_AS_HTML }
}

/** Whether a print may be given `false`, in a place where that would print nothing. */
export function mayPrintFalse(draft: Draft, print: Print): boolean {
  const { expression, escaper = 'text' } = print
  const results = resultsOf(expression)
  if (!WRAPPED.test(convertPrint(draft, print).code)) {
    if (IN_CODE.includes(escaper) || IN_TAG.includes(escaper)) return false
    // A string in a script has the word anyway, unless it stands for no text.
    if (IN_STRING.includes(escaper) && !results.includes(NOTHING)) return false
  }
  const isText = (node: AnyNode): boolean =>
    node.type === 'TemplateLiteral' ||
    (node.type === 'Literal' && typeof node.value === 'string') ||
    (node.type === 'BinaryExpression' && node.operator === '+')
  return !results.every((result) => isText(result) || isNumber(result) || isMarkup(draft, result))
}

/** The statement at `offset` without its tags, if that is in a `<script>` element. */
function scriptStatementAround(text: string, offset: number): string | undefined {
  const withoutTags = (part: string): string => part.replace(/<%[\s\S]*?%>/g, '')
  const head = withoutTags(text.slice(0, offset))
  const opening = [...head.matchAll(/<(\/?)script\b[^>]*>/gi)].at(-1)
  if (opening === undefined || opening[1]) return undefined
  const before = head.slice(opening.index + opening[0].length)
  const [after = ''] = withoutTags(text.slice(offset)).split(/<\/script/i, 1)
  return `${before.split(STATEMENT_END).at(-1)}${after.split(STATEMENT_END, 1)[0]}`
}

/** The type of `raw` takes no boolean. For other values, the comment `@printFalse` keeps the word. */
function asText(expression: AnyNode, code: string): string {
  return isBoolean(expression) ? `String(${code})` : code
}

function isMarkup(draft: Draft, node: AnyNode): boolean {
  return draft.markup.has(node.type === 'AwaitExpression' ? node.argument : node)
}

function isBoolean(node: AnyNode): boolean {
  if (node.type === 'Literal') return typeof node.value === 'boolean'
  if (node.type === 'UnaryExpression') return node.operator === '!'
  return node.type === 'BinaryExpression' && COMPARISON.test(node.operator)
}

function isNumber(node: AnyNode): boolean {
  if (node.type === 'Literal') return typeof node.value === 'number'
  if (node.type === 'BinaryExpression') return /^[-*/%]/.test(node.operator)
  if (node.type === 'ChainExpression') return isNumber(node.expression)
  // Only a call counts for these names: `flat.floor` may hold anything.
  if (node.type === 'CallExpression') return NUMBER_FUNCTION.test(lastNameOf(node) ?? '')
  return node.type === 'MemberExpression' && lastNameOf(node) === 'length'
}

/** `c` for each of `c`, `a.b.c` and `a.c()`. */
function lastNameOf(node: AnyNode): string | undefined {
  if (node.type === 'Identifier') return node.name
  if (node.type === 'ChainExpression') return lastNameOf(node.expression)
  if (node.type === 'CallExpression') return lastNameOf(node.callee)
  if (node.type !== 'MemberExpression') return undefined
  return node.computed ? '' : lastNameOf(node.property)
}

/** The `x` of `JSON.stringify(x)`, even with an indent or with the usual `.replace(/</g, '\\u003c')` after it. */
function stringified(node: AnyNode): AnyNode | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined
  const { object } = node.callee
  const [first, second] = node.arguments
  const method = lastNameOf(node.callee)
  if (method === 'replace' || method === 'replaceAll') {
    const onlyEscapes = /^(?:\\u[\da-f]{4}|<?\\\/(?:script>?)?)$/i.test((second && fixedText(second)) ?? '')
    return onlyEscapes ? stringified(object) : undefined
  }
  const isStringify = method === 'stringify' && object.type === 'Identifier' && object.name === 'JSON'
  const hasReplacer = second !== undefined && fixedText(second) !== ''
  return isStringify && !hasReplacer && first?.type !== 'SpreadElement' ? first : undefined
}
