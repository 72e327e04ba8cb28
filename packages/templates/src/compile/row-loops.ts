import type { AnyNode } from 'acorn'
import type { Plan } from '../context/5-plan-escaping.js'
import type { Parsed } from '../parse/3-parse.js'
import { descendantsOf, statementsOf } from '../parse/syntax.js'

/** A statement that prints fixed text and does nothing else. */
interface FixedText {
  readonly node: AnyNode
  readonly text: string
}

/**
 * A loop whose body begins and ends with fixed text, as the rows of a table or list do. Rendering costs about the same
 * for each piece of output, whatever its length. So the end of one row and the start of the next are printed as one.
 */
export interface RowLoop {
  readonly loop: AnyNode
  readonly head: FixedText
  readonly tail: FixedText
}

const LOOP = /^(?:For(?:In|Of)?|While)Statement$/

/**
 * Finds the loops whose tail can wait for the next row. There are none where the wait could show: in a template with
 * a function that prints, which the loop's own expressions might call, or with a `try` that could catch their errors.
 */
export function findRowLoops(parsed: Parsed, plan: Plan): RowLoop[] {
  if (parsed.printers.size > 0) return []
  const nodes = descendantsOf(parsed.program)
  if (nodes.some(({ type }) => type === 'TryStatement')) return []

  const fixedText = (node: AnyNode | undefined): FixedText | undefined => {
    const output = node && parsed.outputs.get(node)
    if (!node || output?.token.kind !== 'text') return undefined
    const [step, another] = plan.steps.get(output.token) ?? []
    return step?.kind === 'text' && !step.buffered && !another ? { node, text: step.text } : undefined
  }
  const doesSomething = (node: AnyNode): boolean => node.type !== 'EmptyStatement' || parsed.outputs.has(node)

  // Only a loop in a list of statements can have code put before and after it.
  const statements = nodes.flatMap((node) => statementsOf(node) ?? [])
  return statements.flatMap((loop) => {
    if (!LOOP.test(loop.type)) return []
    const body = (statementsOf((loop as { body: AnyNode }).body) ?? []).filter(doesSomething)
    const [head, tail] = [fixedText(body[0]), fixedText(body.at(-1))]
    return body.length > 1 && head && tail?.text ? { loop, head, tail } : []
  })
}
