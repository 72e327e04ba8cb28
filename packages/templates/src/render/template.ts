import { errorAt, type Source } from '../errors.js'
import type { PrintSite } from '../escape/site.js'
import { support } from './support.js'

/** The part of a frame that compiled code uses. Precompiled modules depend on these names. */
export interface Frame {
  find(name: string): unknown
  at(offset: number): PrintSite
  fail(error: unknown, offset: number): Error
  swap: ((output: string) => string) | undefined
}

type Steps = Generator<PromiseLike<unknown>, string, unknown>
type Body = (locals: object, frame: Frame) => string | Promise<string> | Steps

/** Generated code: it takes the run-time support, and returns the template's function. */
export type Linker = (provided: typeof support) => Body

/** What the compiler makes of a template, at run time or ahead of it. */
export interface Compiled {
  readonly source: Source
  /** The offset of the first `await` at the top level. A template with one has no `plain` form. */
  readonly firstAwait?: number | undefined
  readonly plain?: Linker | undefined
  readonly waiting: Linker
  /** Set in XML mode: `only` if HTML would need other escaping for some print, and else `portable`. */
  readonly xml?: 'only' | 'portable' | undefined
  /** Compiles a template that is XML `only` by the rules of HTML, for an HTML template that includes it. */
  readonly asHtml?: (() => Compiled) | undefined
  /** The offset that a stack trace points at. */
  readonly locate?: (stack: string) => number | undefined
}

export class Template {
  readonly source: Source
  readonly locate: Compiled['locate']
  readonly xml: Compiled['xml']
  readonly #compiled: Compiled
  readonly #plain: Body | undefined
  #waiting: Body | undefined
  #html: Template | undefined

  constructor(compiled: Compiled) {
    this.source = compiled.source
    this.locate = compiled.locate
    this.xml = compiled.xml
    this.#compiled = compiled
    this.#plain = compiled.plain?.(support)
  }

  /** Returns the form of this template whose output is safe in HTML, if it has one. */
  forHtml(): Template {
    const { asHtml } = this.#compiled
    if (asHtml === undefined) return this
    this.#html ??= new Template(asHtml())
    return this.#html
  }

  run(locals: object, frame: Frame): string {
    if (this.#plain !== undefined) return this.#plain.call(undefined, locals, frame) as string
    const reason = 'This template uses await, so it needs renderAsync().'
    throw errorAt(this.source, this.#compiled.firstAwait ?? 0, 'TEMPLATE_ASYNC', reason)
  }

  /** Returns a promise only if there was something to wait for, so that most partials work in any callback. */
  runAsync(locals: object, frame: Frame): string | Promise<string> {
    this.#waiting ??= this.#compiled.waiting(support)
    const started = this.#waiting.call(undefined, locals, frame) as Promise<string> | Steps
    if (started instanceof Promise) return started
    const first = started.next()
    return first.done ? first.value : finish(started, first.value)
  }
}

async function finish(steps: Steps, first: PromiseLike<unknown>): Promise<string> {
  let pending = first
  for (;;) {
    const step = await Promise.resolve(pending).then(
      (value) => steps.next(value),
      (error: unknown) => steps.throw(error),
    )
    if (step.done) return step.value
    pending = step.value
  }
}
