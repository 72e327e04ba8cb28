import { createHash } from 'node:crypto'
import { CookieError, show } from '../errors.js'
import type { CookieManager } from '../manager/manager.js'
import { isJsonObject, type JsonObject, toJson } from '../values/json.js'
import { type Changes, isEmpty, type SessionBackend } from './backend.js'
import type { SessionCookie } from './session-cookie.js'
import type { StoreClient } from './store.js'

/** Returns the data of another library's session, if the request has one. */
export type Adopt = (
  cookies: CookieManager,
) => object | null | undefined | PromiseLike<object | null | undefined>

export interface AdoptionConfig {
  readonly adopt: Adopt
  /** Tells this browser apart as one that has moved. It holds the fingerprint of what was adopted, if any. */
  readonly marker: SessionCookie
  readonly store: StoreClient | undefined
  /** The session's absolute lifetime, in milliseconds. */
  readonly absolute: number
  readonly warn: (error: CookieError) => void
}

const DAY = 86_400_000
/** The longest that browsers keep a cookie, so the marker outlives the other library's. */
const MARKER_LIFETIME = 400 * DAY
const MIN_REVOCATION_LIFETIME = 30 * DAY
const NO_CHANGES: Changes = new Map()

const revokedKey = (fingerprint: string): string => `session.revoked.${fingerprint}`

/**
 * Takes over the session of another library, once for each browser. That library's cookie stays valid and
 * has a scope that is not known here, so it is not deleted. A marker cookie keeps it from being read again.
 */
export class AdoptingBackend implements SessionBackend {
  loaded: JsonObject
  readonly #config: AdoptionConfig
  readonly #backend: SessionBackend
  readonly #cookies: CookieManager

  constructor(config: AdoptionConfig, backend: SessionBackend, cookies: CookieManager) {
    this.#config = config
    this.#backend = backend
    this.#cookies = cookies
    this.loaded = backend.loaded
  }

  get loadFailed(): boolean {
    return this.#backend.loadFailed
  }

  get needsRenewal(): boolean {
    return this.#backend.needsRenewal
  }

  /** Adopts and saves at once. A failure leaves the session empty: the old cookie comes with every request. */
  async tryAdopt(): Promise<void> {
    const { adopt, marker, store, warn } = this.#config
    if (marker.has(this.#cookies)) return
    try {
      const data = toData(await adopt(this.#cookies))
      if (isEmpty(data)) return
      // Of the data and not of the cookie, since other libraries accept several spellings of one cookie.
      const fingerprint = createHash('sha256').update(JSON.stringify(data)).digest('base64url')
      if (store !== undefined && (await store.get(revokedKey(fingerprint))).length > 0) return this.#mark()
      await this.#backend.save(data, NO_CHANGES, false)
      this.#mark(fingerprint)
      this.loaded = data
    } catch (cause) {
      const reason = (cause as Error | undefined)?.message ?? String(cause)
      warn(new CookieError('SESSION_ADOPT_FAILED', `A session could not be adopted: ${reason}`, { cause }))
    }
  }

  save(data: JsonObject, changes: Changes, regenerate: boolean): void | Promise<void> {
    if (regenerate || isEmpty(data)) this.#mark()
    return this.#backend.save(data, changes, regenerate)
  }

  renew(): void | Promise<void> {
    return this.#backend.renew()
  }

  async destroy(): Promise<void> {
    const { marker, store, absolute } = this.#config
    this.#mark()
    await this.#backend.destroy()
    const [, fingerprint] = marker.read(this.#cookies) ?? []
    if (typeof fingerprint !== 'string') return
    // A store revokes every copy of a session, so a copy of the old cookie must not start another.
    await store?.set(revokedKey(fingerprint), [true], Math.max(absolute, MIN_REVOCATION_LIFETIME))
  }

  #mark(...fields: string[]): void {
    const { marker } = this.#config
    if (!marker.has(this.#cookies)) marker.write(this.#cookies, fields, MARKER_LIFETIME)
  }
}

function toData(result: unknown): JsonObject {
  const data: unknown = JSON.parse(toJson(result ?? {}, 'The result of', 'adopt'))
  if (isJsonObject(data)) return data
  throw new TypeError(
    `adopt returned ${show(result)}. Return an object, or undefined if there is no session.`,
  )
}
