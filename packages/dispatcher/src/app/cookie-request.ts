import { type TrackedContext, UNTRACKED_HEADER } from '../response-cache/tracked-context.js'

/**
 * The part of a Fetch Request that a CookieManager reads, without the cost of a real one. It needs more than
 * the Cookie header to tell that a browser has withheld the session cookie.
 */
export class CookieRequest {
  readonly #context: TrackedContext

  constructor(context: TrackedContext) {
    this.#context = context
  }

  get method(): string {
    return this.#context.method
  }

  get url(): string {
    return `${this.#context.protocol}://${this.#context.host}/`
  }

  get headers(): this {
    return this
  }

  get(name: string): string | null {
    return this.#context[UNTRACKED_HEADER](name) ?? null
  }
}
