import type { CookieManager } from '../manager/manager.js'
import { isJsonObject, type JsonObject } from '../values/json.js'
import { type Changes, isEmpty, type SessionBackend } from './backend.js'
import { newSessionId, type SessionCookie } from './session-cookie.js'
import type { Timeouts, Timestamps } from './timeouts.js'

export interface CookieBackendConfig {
  readonly timeouts: Timeouts
  /** Holds `id, created, seen, data`. */
  readonly cookie: SessionCookie
  /**
   * Holds `id, seen`. A renewal writes only this, so a slow request that merely read the session
   * cannot put old data back in the browser, or undo a logout.
   */
  readonly renewal: SessionCookie
}

/** Keeps a session's data in an encrypted cookie. */
export class CookieBackend implements SessionBackend {
  readonly loaded: JsonObject = {}
  readonly loadFailed = false
  needsRenewal = false
  readonly #config: CookieBackendConfig
  readonly #cookies: CookieManager
  #current: (Timestamps & { readonly id: string }) | undefined

  constructor(config: CookieBackendConfig, cookies: CookieManager) {
    this.#config = config
    this.#cookies = cookies
    const fields = config.cookie.read(cookies)
    if (fields === undefined) return
    const [, id, created, seen, data] = fields
    if (typeof id !== 'string' || typeof created !== 'number' || typeof seen !== 'number') return
    if (!isJsonObject(data)) return

    const now = Date.now()
    const current = { id, created, seen }
    if (config.timeouts.needsRenewal(current, now)) {
      const [, renewedId, renewed] = config.renewal.read(cookies) ?? []
      if (renewedId === id && typeof renewed === 'number') current.seen = Math.max(seen, renewed)
    }
    if (config.timeouts.deadline(current) <= now) return
    this.#current = current
    this.loaded = data
    this.needsRenewal = config.timeouts.needsRenewal(current, now)
  }

  save(data: JsonObject, _changes: Changes, regenerate: boolean): void {
    if (isEmpty(data)) {
      if (this.#current !== undefined) this.destroy()
      return
    }
    const { cookie, timeouts } = this.#config
    const now = Date.now()
    const { id, created } = (regenerate ? undefined : this.#current) ?? { id: newSessionId(), created: now }
    cookie.write(this.#cookies, [id, created, now, data], created + timeouts.absolute - now)
    this.#current = { id, created, seen: now }
    this.needsRenewal = false
  }

  renew(): void {
    this.needsRenewal = false
    if (this.#current === undefined) return
    const { renewal, timeouts } = this.#config
    const now = Date.now()
    const { id, created } = this.#current
    renewal.write(this.#cookies, [id, now], timeouts.deadline({ created, seen: now }) - now)
  }

  destroy(): void {
    const { cookie, renewal } = this.#config
    this.#current = undefined
    this.needsRenewal = false
    cookie.delete(this.#cookies)
    if (renewal.has(this.#cookies)) renewal.delete(this.#cookies)
  }
}
