import type { AnyNode } from 'acorn'
import { fixedStrings, fixedText } from '../context/expressions.js'
import type { PrintStep } from '../context/state.js'
import { PARTIAL_AS_SCRIPT, STRING_AS_SCRIPT, STRING_AS_SYNTAX } from '../escape/script.js'
import { DECLARATIONS_BLOCKED, PARTIAL_AS_STYLE } from '../escape/style.js'
import { SCRIPT_SCHEME, schemeOf, whyBlocked } from '../escape/url.js'
import { QUERY_WAS_ENCODED, URL_ENCODERS } from '../escape/url-parts.js'
import { descendantsOf, isCallOf } from '../parse/syntax.js'
import type { TemplateWarningCode } from '../warnings.js'

export type Finding = [code: TemplateWarningCode, reason: string]

const STRINGIFIED =
  'A value in a script is printed as JSON, so JSON.stringify(…) here gives the script a string. ' +
  'Print the value itself: const rows = <?= rows ?>.'
const QUOTED_BOOLEAN =
  'This prints the string "true" or "false", and both are truthy. Print the boolean itself.'
const JOINED_ARRAY =
  'This prints one string, so the array has one item. Print the array itself, without the brackets.'
const JOINED_MARKUP =
  'Joining a partial or raw(…) to a string makes it text, so its tags are escaped. Print an array of the pieces, with no join.'
const ESCAPED_TWICE =
  'Every value is escaped, so escapeHtml(…) here escapes it twice. Print the value itself.'
const ALWAYS_SET =
  'This attribute is on whatever its value is, even if that is empty or false. Print attrs({ disabled: value }) or the like.'
const RUNS_LATER =
  'A script of this type is escaped as text, but a library runs it later. Put the value in a data- attribute, and read it from there.'
const IN_CONDITIONAL_COMMENT =
  'A comment is escaped as text, so this part of a URL is not percent-encoded. Print escapeUrl(…).'

const BOOLEAN_ATTRIBUTE =
  /<[a-z\d]+\s(?:[^<>]*\s)?(?:autofocus|autoplay|checked|disabled|hidden|inert|multiple|muted|open|readonly|required|selected)=["']?$/i
/** The start tag of a script that Partytown or a consent manager runs. */
const DEFERRED_SCRIPT =
  /^<script(?=[^>]*(?:text\/partytown|\s(?:data-|class=)[^>]*?(?:cookie|consent|category)))/i
/** How much of the text before a print is searched for the start of its tag or URL. */
const WINDOW = 500

/** Judges one print by its place, the values that it may have, and the source before and after its tag. */
export function lintPrint(
  step: PrintStep,
  results: AnyNode[],
  before: string,
  after: string,
): Finding | undefined {
  const computed = results.filter((result) => fixedText(result) === undefined && !isCallOf(result, 'raw'))
  switch (step.escaper) {
    case 'script':
    case 'scriptAttribute':
    case 'guardedScript':
    case 'guardedScriptAttribute':
      return withCode('TEMPLATE_SCRIPT_VALUE', lintScript(step, results, before.slice(-WINDOW)))
    case 'text':
      return withCode('TEMPLATE_PRINT', lintText(results))
    case 'inert':
      return withCode('TEMPLATE_PRINT', lintInert(before, after))
    case 'comment':
      return withCode('TEMPLATE_PRINT', lintComment(computed, before))
    case 'style': {
      if (results.some(isTemplateCall)) return ['TEMPLATE_STYLE_BLOCKED', PARTIAL_AS_STYLE]
      // Followed by anything else, the value may be a selector or the name of a property.
      const standsAlone = /^\s*(?:["';}>]|<\/)/.test(after)
      return standsAlone && computed.length > 0 ? ['TEMPLATE_STYLE_BLOCKED', DECLARATIONS_BLOCKED] : undefined
    }
    case 'url': {
      const script = fixedStrings(results).find((text) => SCRIPT_SCHEME.test(schemeOf(text) ?? ''))
      return script ? ['TEMPLATE_URL_BLOCKED', whyBlocked(script, 'link')] : undefined
    }
    case 'urlPath':
    case 'urlQuery': {
      const addsQuery =
        !before.endsWith('=') && computed.some((result) => /^[?&][\w-]+=/.test(startOf(result)))
      return addsQuery ? ['TEMPLATE_URL_ENCODED', QUERY_WAS_ENCODED] : undefined
    }
    default:
      return undefined
  }
}

function withCode(code: TemplateWarningCode, reason: string | undefined): Finding | undefined {
  return reason === undefined ? undefined : [code, reason]
}

function lintScript({ argument }: PrintStep, results: AnyNode[], before: string): string | undefined {
  if (argument && results.some(isTemplateCall)) return PARTIAL_AS_SCRIPT
  const fixed = fixedStrings(results)
  if (fixed.length > 0 && argument === 'statement') return STRING_AS_SCRIPT
  if (fixed.length > 0 && argument === 'syntax') return STRING_AS_SYNTAX
  if (fixed.includes('true') && fixed.includes('false')) return QUOTED_BOOLEAN
  if (/[=:(,]\s*\[\s*$/.test(before) && results.some((result) => receiverOf(result, 'join')))
    return JOINED_ARRAY
  return results.some(isStringify) && !/JSON\.parse\(\s*$/.test(before) ? STRINGIFIED : undefined
}

function lintText(results: AnyNode[]): string | undefined {
  if (results.some((result) => isCallOf(result, 'escapeHtml'))) return ESCAPED_TWICE
  const isJoined = (node: AnyNode): boolean =>
    node.type === 'BinaryExpression' ||
    node.type === 'TemplateLiteral' ||
    receiverOf(node, 'join') !== undefined
  const isMarkup = (node: AnyNode): boolean => isCallOf(node, 'partial') || isCallOf(node, 'raw')
  return results.filter(isJoined).flatMap(descendantsOf).some(isMarkup) ? JOINED_MARKUP : undefined
}

function lintInert(before: string, after: string): string | undefined {
  if (BOOLEAN_ATTRIBUTE.test(before.slice(-WINDOW).replace(/<\?.*?\?>/gs, '')) && /^["'\s>]/.test(after))
    return ALWAYS_SET
  const script = sinceLast(before, '<script')
  const isInScript = /[^?]>/.test(script) && !script.includes('</script')
  return isInScript && DEFERRED_SCRIPT.test(script) ? RUNS_LATER : undefined
}

/** Outlook reads the HTML inside `<!--[if mso]> … <![endif]-->`. */
function lintComment(computed: AnyNode[], before: string): string | undefined {
  const isQueryValue =
    sinceLast(before, '<!--').startsWith('<!--[if') && /[?&;][\w-]+=$/.test(before.slice(-WINDOW))
  const isEncoded = computed.every((result) => URL_ENCODERS.some((name) => isCallOf(result, name)))
  return isQueryValue && !isEncoded ? IN_CONDITIONAL_COMMENT : undefined
}

function sinceLast(text: string, mark: string): string {
  const start = text.lastIndexOf(mark)
  return start === -1 ? '' : text.slice(start)
}

function isTemplateCall(node: AnyNode): boolean {
  return isCallOf(node, 'partial') || isCallOf(node, 'content')
}

function isStringify(node: AnyNode): boolean {
  const receiver = receiverOf(node, 'stringify')
  return receiver?.type === 'Identifier' && receiver.name === 'JSON'
}

/** The `a` of `a.method(…)`. */
function receiverOf(node: AnyNode, method: string): AnyNode | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined
  const { object, property } = node.callee
  return property.type === 'Identifier' && property.name === method ? object : undefined
}

/** The fixed text that a concatenation or a template literal begins with. */
function startOf(node: AnyNode): string {
  if (node.type === 'BinaryExpression' && node.operator === '+') return startOf(node.left)
  return node.type === 'TemplateLiteral' ? (node.quasis[0]?.value.cooked ?? '') : (fixedText(node) ?? '')
}
