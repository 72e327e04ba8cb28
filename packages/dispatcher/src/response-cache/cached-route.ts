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

  #log(message: string): void {
    this.#logger.warn({ route: this.#pattern }, `GET ${this.#pattern} ${message}`)
  }
}
