import type { AnyNode, CallExpression } from 'acorn'
import type { Analysis } from '../compile/6-generate.js'
import { fixedStrings, fixedText, resultsOf } from '../context/expressions.js'
import type { PrintStep } from '../context/state.js'
import { TemplateError } from '../errors.js'
import { PARTIAL_AS_SCRIPT } from '../escape/script.js'
import { DECLARATIONS_BLOCKED, PARTIAL_AS_STYLE } from '../escape/style.js'
import { SCRIPT_SCHEME, schemeOf, whyBlocked } from '../escape/url.js'
import { QUERY_WAS_ENCODED } from '../escape/url-parts.js'
import { childrenOf, isCallOf } from '../parse/syntax.js'
import { type TemplateWarning, type TemplateWarningCode, warningAt } from '../warnings.js'
import type { Entry, TemplateIndex } from './template-index.js'

type Finding = [code: TemplateWarningCode, reason: string]

/** A call of `partial` with a fixed name, and what each reading of that name finds. */
interface PartialCall {
  readonly call: CallExpression
  readonly name: string
  readonly found: readonly Entry[]
}

const STRINGIFIED =
  'A value in a script is printed as JSON, so JSON.stringify(…) here gives the script a string. ' +
  'Print the value itself: const rows = <?= rows ?>.'

/** Finds what compiles, but probably does not render as its author meant. */
export function lint(entry: Entry, templates: TemplateIndex): TemplateWarning[] {
  const { analysis } = entry
  if (analysis === undefined) return []
  const { source, outputs } = analysis.parsed
  const warnings: TemplateWarning[] = []
  const add = (node: AnyNode, finding: Finding | undefined): void => {
    if (finding) warnings.push(warningAt({ source, offset: node.start }, ...finding))
  }
  for (const { token, expression } of outputs.values()) {
    const step = analysis.plan.steps.get(token)?.find((one) => one.kind === 'print')
    if (!expression || !step) continue
    const around = [source.text.slice(0, token.start), source.text.slice(token.end)] as const
    add(expression, lintPrint(step, resultsOf(expression), ...around))
  }
  for (const found of partialCalls(entry, templates)) {
    add(found.call, lintName(found))
    add(found.call, lintLocals(found, analysis))
  }
  return warnings.sort((a, b) => a.line - b.line || a.column - b.column)
}

export function partialCalls(caller: Entry, templates: TemplateIndex): PartialCall[] {
  if (caller.analysis === undefined) return []
  const free = new Set<AnyNode>(caller.analysis.names.map(({ node }) => node))
  return descendantsOf(caller.analysis.parsed.program).flatMap((call) => {
    if (call.type !== 'CallExpression' || !isCallOf(call, 'partial') || !free.has(call.callee)) return []
    const name = call.arguments[0] && fixedText(call.arguments[0])
    try {
      return name ? { call, name, found: templates.findAll(name, 'partial', caller) } : []
    } catch (error) {
      // A wrong name is reported as a problem.
      if (error instanceof TemplateError) return []
      throw error
    }
  })
}

function lintPrint(step: PrintStep, results: AnyNode[], before: string, after: string): Finding | undefined {
  const printsTemplate = results.some((result) => isCallOf(result, 'partial') || isCallOf(result, 'content'))
  const computed = results.filter((result) => fixedText(result) === undefined && !isCallOf(result, 'raw'))
  switch (step.escaper) {
    case 'script':
    case 'scriptAttribute':
    case 'guardedScript':
    case 'guardedScriptAttribute': {
      if (printsTemplate && step.argument) return ['TEMPLATE_SCRIPT_VALUE', PARTIAL_AS_SCRIPT]
      const isParsed = /JSON\.parse\(\s*$/.test(before.slice(-200))
      return results.some(isStringify) && !isParsed ? ['TEMPLATE_SCRIPT_VALUE', STRINGIFIED] : undefined
    }
    case 'style': {
      if (printsTemplate) return ['TEMPLATE_STYLE_BLOCKED', PARTIAL_AS_STYLE]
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

function lintName({ name, found: [first, second] }: PartialCall): Finding | undefined {
  if (!first || !second) return undefined
  const reason = `"${name}" means ${first.name} in the views folder, which hides ${second.name}.`
  return ['TEMPLATE_PARTIAL', `${reason} Name the one that you mean by its path from the views folder.`]
}

/** A partial that tests for a local which it never receives takes the other branch, with no error. */
function lintLocals({ call, name, found: [target] }: PartialCall, caller: Analysis): Finding | undefined {
  const passed = keysOf(call.arguments[1])
  if (!target?.analysis || passed === undefined) return undefined
  const { names, parsed } = target.analysis
  const declared: string[] = parsed.props?.body.match(/[\w$]+(?=\s*\??:)/g) ?? []
  const callerHas = (local: string): boolean => caller.names.some(({ node }) => node.name === local)
  // Where some locals are passed, one that the caller does not know is taken for an optional parameter.
  const tested = names
    .filter(({ node, use }) => use === 'typeof' && (passed.length === 0 || callerHas(node.name)))
    .map(({ node }) => node.name)
  const read = names
    .filter(({ node }) => node.name === 'locals')
    .flatMap(({ node }) => /^\??\.([\w$]+)/.exec(parsed.code.slice(node.end, node.end + 80))?.[1] ?? [])
  const missing = [...new Set([...tested, ...read.filter(callerHas)])].filter(
    (local) => !passed.includes(local) && !declared.includes(local) && !(local in globalThis),
  )
  if (missing.length === 0) return undefined
  const list = missing.join(', ')
  return [
    'TEMPLATE_PARTIAL',
    `${target.name} tests for ${list}, which this call does not pass. A partial sees only the locals that it ` +
      `is given: partial('${name}', { ${list} }). If that is intended, declare it as optional in the partial's <?props ?>.`,
  ]
}

/** The keys of an object literal, or undefined if they cannot be known. */
function keysOf(node: AnyNode | undefined): string[] | undefined {
  if (node === undefined) return []
  if (node.type !== 'ObjectExpression') return undefined
  const keys = node.properties.map((property) => {
    if (property.type !== 'Property' || property.computed) return undefined
    return property.key.type === 'Identifier' ? property.key.name : fixedText(property.key)
  })
  return keys.every((key) => key !== undefined) ? keys : undefined
}

function isStringify(node: AnyNode): boolean {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false
  const { object, property } = node.callee
  return (
    object.type === 'Identifier' &&
    object.name === 'JSON' &&
    property.type === 'Identifier' &&
    property.name === 'stringify'
  )
}

/** The fixed text that a concatenation or a template literal begins with. */
function startOf(node: AnyNode): string {
  if (node.type === 'BinaryExpression' && node.operator === '+') return startOf(node.left)
  return node.type === 'TemplateLiteral' ? (node.quasis[0]?.value.cooked ?? '') : (fixedText(node) ?? '')
}

function descendantsOf(node: AnyNode): AnyNode[] {
  return [node, ...childrenOf(node).flatMap(descendantsOf)]
}
