import type { Logger } from '@dispatchkit/router'
import { ALL_HEADERS, IP } from './dependencies.js'
import { ignoreWord } from './policy.js'

/** What one app remembers about one cached route, between requests. */
export class CachedRoute {
  /** Whether a refresh has to run before its request is answered. See `Lookup`. */
  refreshesInForeground = false
  /** The keys whose refresh is running in the foreground. */
  readonly refreshing = new Set<string>()
  readonly #pattern: string
  readonly #logger: Logger
  #warned: 'no' | 'without options' | 'with options' = 'no'
  #warnedOfRefusal = false

  constructor(pattern: string, logger: Logger) {
    this.#pattern = pattern
    this.#logger = logger
  }

  /** Warns once that reads of `inputs` have cost the route its cache, and names the options that restore it. */
  warn(problem: string, inputs: readonly string[]): void {
    if (this.#warned === 'with options') return
    this.#warned = 'with options'
    const list = (names: readonly string[]): string =>
      `[${[...new Set(names.map((name) => `'${ignoreWord(name)}'`))].join(', ')}]`
    const headers = inputs.filter((input) => input !== IP && input !== ALL_HEADERS)
    const vary =
      headers.length > 0
        ? `give cached() vary: ${list(headers)}`
        : 'read a header by name, and list it in vary'
    this.#log(
      `${problem}. If the page depends on that, ${vary}. If it does not, give cached() ignore: ${list(inputs)}.`,
    )
  }

  /** Warns once of a problem that neither `vary` nor `ignore` can solve. It leaves room for a warning that they can. */
  warnWithoutOptions(problem: string, advice: string): void {
    if (this.#warned !== 'no') return
    this.#warned = 'without options'
    this.#log(`${problem}. Neither vary nor ignore overrides that. ${advice}`)
  }

  /** Warns once that the reply's own Vary names headers that the key lacks. `ignore` does not cover those. */
  warnOfVary(names: readonly string[]): void {
    if (this.#warned === 'with options') return
    this.#warned = 'with options'
    const advice = names.includes('*') ? 'Name the headers instead, there and in' : 'Add the same to'
    this.#log(
      `is not cached: its reply has Vary: ${names.join(', ')}. ${advice} the vary option of cached().`,
    )
  }

  /** Warns once that the cache would not take a page. Other pages of the route may well be stored. */
  warnOfRefusal(cause: string): void {
    if (this.#warnedOfRefusal) return
    this.#warnedOfRefusal = true
    const advice =
      "If the page is too large, raise the provider's size limit, or give cached() mode: 'client'."
    this.#log(`has a page that is not cached: ${cause.replace(/\.$/, '')}. ${advice}`)
  }

  #log(message: string): void {
    this.#logger.warn({ route: this.#pattern }, `GET ${this.#pattern} ${message}`)
  }
}
