import type { ResponseCacheHooks } from '@dispatchkit/router/caching'

// An input is the name of a request header, or one of these. No header name starts with a colon.
export const IP = ':ip'
export const ALL_HEADERS = ':headers'

/** Whether a page may depend on this input and still be shared. `vary` and `ignore` are in lower case. */
export function isCovered(input: string, vary: readonly string[], ignore: readonly string[]): boolean {
  const name = input.toLowerCase()
  return vary.includes(name) || ignore.includes(name)
}

export function describeInputs(inputs: readonly string[]): string {
  const describe = (input: string): string => {
    if (input === IP) return 'the IP'
    return input === ALL_HEADERS ? 'all headers (c.request, or c.headers as a whole)' : `the header ${input}`
  }
  return inputs.map(describe).join(' and ')
}

/**
 * Records what a request's code has learnt about its visitor, wherever that code runs. A value cannot be followed
 * once it is read, so anything that is made after a read counts as depending on it.
 *
 * A bundle's own copy of `cached()` uses this object too, so its members keep their names.
 */
export class RequestDependencies implements ResponseCacheHooks {
  /** Whether a `cached()` is waiting for the chain inside it, which a hit would not run. */
  rendering = false
  /** The path that the client asked for, if a hook rewrote it. The hook may have kept a part of it. */
  originalPath: string | undefined = undefined
  /** How many `cached()` have looked for a page. Each keeps its pages apart, or it would wait for itself. */
  layers = 0
  /** The last `cached()` that the request entered. Those around it give way to that one. */
  innermost: { policy: { tellsClients: boolean }; personal: string | undefined } | undefined = undefined
  /** Why the reply is personal, whatever the options of `cached()` say. */
  personalReason: string | undefined = undefined
  bodyVariants: ResponseCacheHooks['bodyVariants'] = undefined
  /** As they were written: most requests never reach a `cached()`, so recording has to cost next to nothing. */
  #inputs: string[] | undefined
  #observers: ((input: string) => void)[] | undefined

  /** Records something that no cache key can stand for. */
  personal(reason: string): void {
    this.personalReason ??= reason
  }

  read(input: string): void {
    this.#inputs ??= []
    if (!this.#inputs.includes(input)) this.#inputs.push(input)
    if (this.#observers !== undefined) for (const observer of this.#observers) observer(input)
  }

  /** Records a header named in Vary. Once a reply has left `cached()`, the header is on that reply, and is no read. */
  varies(name: string): void {
    if (this.#observers === undefined) this.read(name)
  }

  /** Calls `observer` for each read from now on, before the reader has the value. */
  observe(observer: (input: string) => void): void {
    this.#observers ??= []
    this.#observers.push(observer)
  }

  /** Returns the inputs read so far that are neither in the key nor ignored. */
  uncovered(vary: readonly string[], ignore: readonly string[]): string[] {
    return this.#inputs?.filter((input) => !isCovered(input, vary, ignore)) ?? []
  }

  /** Returns why a page made now would be personal, or undefined if it could be shared. */
  beyond(vary: readonly string[], ignore: readonly string[] = []): string | undefined {
    if (this.personalReason !== undefined || this.#inputs === undefined) return this.personalReason
    const inputs = this.uncovered(vary, ignore)
    return inputs.length === 0 ? undefined : `it depends on ${describeInputs(inputs)}`
  }
}
