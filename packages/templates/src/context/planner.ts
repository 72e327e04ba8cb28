import { errorAt } from '../errors.js'
import { outputOf, type Token } from '../parse/1-scan.js'
import type { Output, Parsed } from '../parse/3-parse.js'
import { type Printed, readPrint } from './choose-escaper.js'
import { readMarkup } from './html-tokenizer.js'
import {
  CODE_MARK,
  describeContext,
  type Escaper,
  PRINT_MARK,
  type Span,
  type State,
  type Step,
  UnsafeContextError,
} from './state.js'

/** Every state that the page may be in at one point of the program. Empty where that point is never reached. */
export type States = readonly State[]

const MAX_STATES = 200

/** Pairs of escapers for one place, where the second also serves wherever the first does. */
const COMPATIBLE_ESCAPERS: readonly (readonly [Escaper, Escaper])[] = [
  ['urlPath', 'urlQuery'],
  ['urlOpaque', 'urlQuery'],
  ['preStart', 'text'],
  ['textareaStart', 'inert'],
  ['attributes', 'spacedAttributes'],
  ['urlPath', 'srcset'],
  ['urlPath', 'srcsetUrl'],
  ['script', 'guardedScript'],
  ['scriptAttribute', 'guardedScriptAttribute'],
  ['scriptString', 'scriptStringAfterAmpersand'],
  ['styleValue', 'style'],
  ['styleValue', 'styleString'],
  ['style', 'styleString'],
  ['xmlContent', 'text'],
]

/** Gives each piece of output the one list of steps that is right in every state that it may meet. */
export class Planner {
  readonly steps = new Map<Token, readonly Step[]>()
  /** The template's text, with one mark in place of each tag. */
  readonly outline: string
  readonly #parsed: Parsed
  readonly #spans = new Map<Token, Span>()

  constructor(parsed: Parsed) {
    this.#parsed = parsed
    const marks = { print: PRINT_MARK, code: CODE_MARK, props: '', comment: '' }
    const pieces = parsed.tokens.map((token) =>
      token.kind === 'text' ? outputOf(parsed.source, token) : marks[token.kind],
    )
    const outline = pieces.join('')
    this.outline = outline
    let start = 0
    for (const [index, token] of parsed.tokens.entries()) {
      const end = start + (pieces[index]?.length ?? 0)
      this.#spans.set(token, { outline, start, end })
      start = end
    }
  }

  /** The states after a piece of output. */
  pass({ token, expression }: Output, states: States): States {
    const after = states.flatMap((state) => {
      const { steps, states: next } = this.#read(state, token, expression)
      this.steps.set(token, this.#reconcile(token, steps))
      return next
    })
    return this.join(token.start, after)
  }

  /** The states where paths meet, which must all be in one place. */
  join(offset: number, ...paths: States[]): States {
    const all = paths.flat()
    if (all.length < 2) return all
    const [one, other] = new Set(all.map(describeContext))
    if (other !== undefined) {
      this.refuse(
        offset,
        `One path through this code ends in ${one}, and another in ${other}. ` +
          'Close each tag, attribute and quote in the branch or loop that opens it.',
      )
    }
    const distinct = [...new Map(all.map((state) => [JSON.stringify(state), state])).values()]
    if (distinct.length > MAX_STATES) {
      this.refuse(
        offset,
        'This code can leave the page in too many states. Keep each name and bracket whole.',
      )
    }
    return distinct
  }

  refuse(offset: number, reason: string): never {
    throw errorAt(this.#parsed.source, offset, 'TEMPLATE_CONTEXT', reason)
  }

  #read(state: State, token: Token, expression: Output['expression']): Printed {
    const span = this.#spans.get(token) as Span
    try {
      if (expression) return readPrint(state, expression, span)
      const result = readMarkup(state, span)
      return { steps: result.steps, states: [result.state] }
    } catch (error) {
      if (error instanceof UnsafeContextError) this.refuse(token.start, error.message)
      throw error
    }
  }

  #reconcile(token: Token, steps: readonly Step[]): readonly Step[] {
    const earlier = this.steps.get(token)
    if (earlier === undefined) return steps
    const agreed = steps.map((step, index) => common(step, earlier[index]))
    if (steps.length === earlier.length && agreed.every((step) => step !== undefined)) return agreed
    return this.refuse(
      token.start,
      'What this means depends on a branch or loop before it, so no one escaping is right. ' +
        'Move it into each branch.',
    )
  }
}

function common(step: Step, other: Step | undefined): Step | undefined {
  if (JSON.stringify(step) === JSON.stringify(other)) return step
  if (step.kind !== 'print' || other?.kind !== 'print') return undefined
  const pair = COMPATIBLE_ESCAPERS.find((both) => both.includes(step.escaper) && both.includes(other.escaper))
  const isOtherwiseEqual = JSON.stringify({ ...step, escaper: other.escaper }) === JSON.stringify(other)
  return pair && isOtherwiseEqual ? { ...step, escaper: pair[1] } : undefined
}
