import { CookieError, isError } from '../errors.js'
import { fromJson } from '../values/json.js'
import { FORMAT_VERSION } from './session-cookie.js'

/**
 * Where sessions are kept; a Cache fits. Values are strings and `ttl` is whole seconds. A method fails by
 * rejecting or by returning `false`. It must be one authority: tiers or fallbacks could undo a logout.
 */
export interface SessionStore {
  /** Returns the value, or `undefined` or `null` if there is none. */
  get(key: string): unknown
  /** Stores a value for `ttl` seconds. */
  set(key: string, value: string, ttl: number): unknown
  /** Writes only if the key exists, atomically, and returns `true` if it did. */
  replace(key: string, value: string, ttl: number): boolean | PromiseLike<boolean>
  /** Deletes a key. It succeeds also if the key does not exist. */
  delete(key: string): unknown
  /**
   * Writes only if the key does not exist, atomically, and returns `true` if it did. With it, two processes
   * that commit to one session at once both keep their changes. A Cache needs none: its `add` is used.
   */
  setIfAbsent?(key: string, value: string, ttl: number): boolean | PromiseLike<boolean>
}

const PROBE_KEY = 'session.probe'

/** Reads and writes versioned lists of fields, and turns each way that a store fails into one error. */
export class StoreClient {
  readonly #store: SessionStore
  readonly #setIfAbsent: SessionStore['setIfAbsent']

  constructor(store: SessionStore) {
    this.#store = store
    // Only a Cache's `add` is known to mean this. A custom store may use the name for something else.
    const { add, remember } = store as { add?: SessionStore['setIfAbsent']; remember?: unknown }
    const isCache = typeof remember === 'function' && 'provider' in store
    this.#setIfAbsent = store.setIfAbsent ?? (isCache ? add : undefined)
  }

  get canSetIfAbsent(): boolean {
    return typeof this.#setIfAbsent === 'function'
  }

  /** The fields after the version. A damaged or foreign value has none. */
  async get(key: string): Promise<unknown[]> {
    const text = await attempt('read the session', () => this.#store.get(key))
    const fields = typeof text === 'string' ? fromJson(text) : undefined
    return Array.isArray(fields) && fields[0] === FORMAT_VERSION ? fields.slice(1) : []
  }

  /** `lifetime` is in milliseconds, here and below. */
  async set(key: string, fields: unknown[], lifetime: number): Promise<void> {
    const write = (): unknown => this.#store.set(key, encode(fields), seconds(lifetime))
    if ((await attempt('save the session', write)) === false) throw storeFailed('save the session')
  }

  replace(key: string, fields: unknown[], lifetime: number): Promise<boolean> {
    return attempt('save the session', () => this.#store.replace(key, encode(fields), seconds(lifetime)))
  }

  setIfAbsent(key: string, fields: unknown[], lifetime: number): Promise<boolean> {
    const write = () => this.#setIfAbsent?.call(this.#store, key, encode(fields), seconds(lifetime)) ?? false
    return attempt('save the session', write)
  }

  async delete(key: string): Promise<void> {
    const deleted = await attempt('delete the session', () => this.#store.delete(key))
    if (deleted === false) throw storeFailed('delete the session')
  }

  /** Rejects unless the store takes a write. A miss or a `false` alone may be a failure or an answer. */
  probe(): Promise<void> {
    return this.set(PROBE_KEY, [], 1000)
  }
}

function encode(fields: unknown[]): string {
  return JSON.stringify([FORMAT_VERSION, ...fields])
}

/** Rounded up, as many stores take no fractions. The record has the exact deadline. */
function seconds(lifetime: number): number {
  return Math.max(1, Math.ceil(lifetime / 1000))
}

async function attempt<T>(action: string, call: () => T | PromiseLike<T>): Promise<T> {
  try {
    return await call()
  } catch (cause) {
    throw storeFailed(action, { cause })
  }
}

export function storeFailed(action: string, options?: { cause: unknown }): CookieError {
  const reason = isError(options?.cause) ? `: ${options.cause.message}` : '. Check that it is up.'
  return new CookieError('SESSION_STORE_FAILED', `The session store could not ${action}${reason}`, options)
}
