import type { CookieError } from '../errors.js'
import type { CookieManager } from '../manager/manager.js'
import type { JsonObject } from '../values/json.js'
import { type Changes, isEmpty, type SessionBackend } from './backend.js'
import type { SessionRecord, SessionRepository } from './repository.js'
import type { SessionCookie } from './session-cookie.js'
import type { Timeouts } from './timeouts.js'

export interface StoreBackendConfig {
  readonly timeouts: Timeouts
  /** Holds the id until the absolute deadline. No change or renewal writes it, so none puts an old id back. */
  readonly cookie: SessionCookie
  readonly repository: SessionRepository
  readonly onError: ((error: CookieError) => void) | undefined
}

/** Keeps a session's data in a store, and its id in a cookie. */
export class StoreBackend implements SessionBackend {
  readonly loaded: JsonObject
  loadFailed: boolean
  needsRenewal: boolean
  readonly #config: StoreBackendConfig
  readonly #cookies: CookieManager
  #id: string | undefined

  static async load(config: StoreBackendConfig, cookies: CookieManager): Promise<StoreBackend> {
    const fields = config.cookie.read(cookies)
    const id = fields?.length === 2 && typeof fields[1] === 'string' ? fields[1] : undefined
    const record = id === undefined ? undefined : await catchAndReport(config, config.repository.read(id))
    return new StoreBackend(config, cookies, id, record)
  }

  private constructor(
    config: StoreBackendConfig,
    cookies: CookieManager,
    id?: string,
    record?: SessionRecord,
  ) {
    this.#config = config
    this.#cookies = cookies
    this.#id = id
    this.loaded = record?.data ?? {}
    // A store may report a failed read as a miss, so a miss proves nothing, and the cookie is left alone.
    this.loadFailed = id !== undefined && record === undefined
    this.needsRenewal = record !== undefined && config.timeouts.needsRenewal(record, Date.now())
  }

  async save(data: JsonObject, changes: Changes, regenerate: boolean): Promise<void> {
    const { repository } = this.#config
    const id = this.#id
    const now = Date.now()
    if (id !== undefined && !this.loadFailed) {
      if (regenerate) this.#setId(await repository.move(id, changes, now), now)
      else await repository.update(id, changes)
      this.needsRenewal = false
      return
    }
    if (id !== undefined && regenerate) await repository.remove(id)
    else if (id !== undefined) {
      // These changes were made to an empty view. They must neither overwrite a live session nor take its cookie.
      await repository.assertEnded(id)
      // Sent before a login's answer arrived: a new cookie now would replace the one that the login set.
      if (await repository.hasMoved(id)) return
    }
    if (!isEmpty(data)) this.#setId(await repository.create(data, now), now)
  }

  async renew(): Promise<void> {
    this.needsRenewal = false
    // Nothing is lost if this fails, since the next request tries again. So the page is still served.
    if (this.#id !== undefined) await catchAndReport(this.#config, this.#config.repository.renew(this.#id))
  }

  async destroy(): Promise<void> {
    const id = this.#id
    this.needsRenewal = false
    // First, so that this browser is logged out even if the store fails.
    this.#config.cookie.delete(this.#cookies)
    this.loadFailed = id !== undefined
    if (id !== undefined) await this.#config.repository.destroy(id)
    this.#id = undefined
    this.loadFailed = false
  }

  #setId(id: string | undefined, created: number): void {
    if (id === undefined) return
    const { cookie, timeouts } = this.#config
    cookie.write(this.#cookies, [id], created + timeouts.absolute - Date.now())
    this.#id = id
    this.loadFailed = false
  }
}

async function catchAndReport<T>({ onError }: StoreBackendConfig, work: Promise<T>): Promise<T | undefined> {
  try {
    return await work
  } catch (error) {
    onError?.(error as CookieError)
    return undefined
  }
}
