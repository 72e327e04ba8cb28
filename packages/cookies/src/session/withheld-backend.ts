import { CookieError } from '../errors.js'
import type { JsonObject } from '../values/json.js'
import type { Changes, SessionBackend } from './backend.js'

/**
 * Serves a cross-site request, from which the browser withholds the session cookie. The visitor may well have
 * a session, and the cookie of a new one would replace it. So only a login or a logout gets through.
 */
export class WithheldBackend implements SessionBackend {
  readonly loaded: JsonObject = {}
  readonly loadFailed = false
  readonly needsRenewal = false
  readonly #backend: SessionBackend
  readonly #name: string
  readonly #warn: (error: CookieError) => void
  #replaced = false

  constructor(backend: SessionBackend, name: string, warn: (error: CookieError) => void) {
    this.#backend = backend
    this.#name = name
    this.#warn = warn
  }

  save(data: JsonObject, changes: Changes, regenerate: boolean): void | Promise<void> {
    this.#replaced ||= regenerate
    if (this.#replaced) return this.#backend.save(data, changes, regenerate)
    this.#warn(
      new CookieError(
        'SESSION_COOKIE_WITHHELD',
        `A session change was not saved. The request came from another site, so the browser withheld the ` +
          `SameSite cookie "${this.#name}", and a new one would replace the visitor's session. Redirect to ` +
          'a page of your own and make the change there, or call regenerate() if this is a login.',
      ),
    )
  }

  renew(): void {}

  destroy(): void | Promise<void> {
    this.#replaced = true
    return this.#backend.destroy()
  }
}
