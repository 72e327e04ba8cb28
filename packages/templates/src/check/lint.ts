import type { AnyNode, CallExpression } from 'acorn'
import type { Analysis } from '../compile/6-generate.js'
import { fixedText, resultsOf } from '../context/expressions.js'
import { TemplateError } from '../errors.js'
import { descendantsOf, isCallOf } from '../parse/syntax.js'
import { type TemplateWarning, warningAt } from '../warnings.js'
import { type Finding, lintPrint } from './lint-print.js'
import type { Entry, TemplateIndex } from './template-index.js'

/** A call of `partial` with a fixed name, and what each reading of that name finds. */
interface PartialCall {
  readonly call: CallExpression
  readonly name: string
  readonly found: readonly Entry[]
}

const NOT_PRINTED = 'This partial is rendered, but not printed. Write <?= partial(…) ?>.'

/** Finds what compiles, but probably does not render as its author meant. */
export function lint(entry: Entry, templates: TemplateIndex): TemplateWarning[] {
  const { analysis } = entry
  if (analysis === undefined) return []
  const { source, outputs } = analysis.parsed
  const warnings: TemplateWarning[] = []
  const add = (node: AnyNode, finding: Finding | undefined): void => {
    if (finding) warnings.push(warningAt({ source, offset: node.start }, ...finding))
  }
  const inXml = new Set<AnyNode>()
  for (const { token, expression } of outputs.values()) {
    const step = analysis.plan.steps.get(token)?.find((one) => one.kind === 'print')
    if (!expression || !step) continue
    if (step.escaper === 'xmlContent') inXml.add(expression)
    const around = [source.text.slice(0, token.start), source.text.slice(token.end)] as const
    add(expression, lintPrint(step, resultsOf(expression), ...around))
  }
  for (const found of partialCalls(entry, templates)) {
    add(found.call, lintName(found))
    add(found.call, lintLocals(found, analysis))
    if (inXml.has(found.call)) add(found.call, lintHtmlInXml(found))
  }
  const printed = new Set([...outputs.values()].map(({ expression }) => expression))
  for (const node of descendantsOf(analysis.parsed.program)) {
    const isStatement = node.type === 'ExpressionStatement' && !printed.has(node.expression)
    if (isStatement && isCallOf(node.expression, 'partial')) add(node, ['TEMPLATE_PARTIAL', NOT_PRINTED])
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

function lintName({ name, found: [first, second] }: PartialCall): Finding | undefined {
  if (!first || !second) return undefined
  const reason = `"${name}" means ${first.name} in the views folder, which hides ${second.name}.`
  return ['TEMPLATE_PARTIAL', `${reason} Name the one that you mean by its path from the views folder.`]
}

function lintHtmlInXml({ found: [target] }: PartialCall): Finding | undefined {
  const steps = [...(target?.analysis?.plan.steps.values() ?? [])].flat()
  if (!steps.some((step) => step.kind === 'print' && step.escaper === 'text' && !step.xmlFilter))
    return undefined
  return [
    'TEMPLATE_PARTIAL',
    `${target?.name} is HTML, and its tags become elements of this XML. Print it inside <![CDATA[ … ]]>, or name it *.xml.phtml.`,
  ]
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
