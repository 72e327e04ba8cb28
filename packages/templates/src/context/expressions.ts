import type { AnyNode } from 'acorn'

/** Stands for the left side of `&&`, which is falsy if it is the result. */
export const NOTHING = { type: 'Literal', value: null, start: 0, end: 0 } as const

/** The expressions whose value a choice may have. */
export function resultsOf(node: AnyNode): AnyNode[] {
  if (node.type === 'ConditionalExpression')
    return [...resultsOf(node.consequent), ...resultsOf(node.alternate)]
  if (node.type !== 'LogicalExpression') return [node]
  return [...(node.operator === '&&' ? [NOTHING] : resultsOf(node.left)), ...resultsOf(node.right)]
}

/** What an expression prints, if that is known without running it. */
export function fixedText(node: AnyNode): string | undefined {
  if (node.type === 'Identifier') return node.name === 'undefined' ? '' : undefined
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? ''
  if (node.type !== 'Literal') return undefined
  if (node.value === null || node.value === false) return ''
  return typeof node.value === 'string' ? node.value : undefined
}

/** The fixed strings among the results, without the empty one. */
export function fixedStrings(results: readonly AnyNode[]): string[] {
  return results.flatMap((result) => fixedText(result) || [])
}
