import type { Awaitable } from '../awaitable.js'
import { show } from '../errors.js'
import { isCache, watchErrors } from './store-errors.js'
import { type Window, Windows } from './windows.js'

/** Where counts are shared between processes. A cache from `@dispatchkit/cache` is one. */
export interface RateLimitStore {
  /**
   * Adds `by` to a key's count atomically, and returns the new count, or undefined if it failed.
   * A new key expires after `ttl` seconds, and later calls do not extend that.
   */
  increment(key: string, by: number, options: { ttl: number }): Awaitable<number | undefined>
  /** Returns the seconds that a key has left. Without it, `Retry-After` may be up to one window too long. */
  ttl?(key: string): Awaitable<number | undefined>
  /** Removes a key's count. Without it, a limiter's `reset` rejects. */
  delete?(key: string): unknown
}

/** A client's use of the limit, including the present request. */
export interface Usage {
  count: number
  /** When the window ends, in milliseconds since 1970. */
  endsAt: number
}

/** A store that fails now and then is reported at most this often, in milliseconds. */
const REPORT_INTERVAL = 60_000
/** A client library may queue commands for as long as its server is down. A request waits this many milliseconds. */
const STORE_TIMEOUT = 3000

/**
 * Counts requests in the process, and in a store if there is one. The higher count holds, so a store that fails,
 * evicts a key or keeps nothing leaves the limit in force for each process.
 */
export class Counter {
  readonly #name: string
  readonly #limit: number
  readonly #length: number
  readonly #windows: Windows
  #failing = false
  #reportedAt = Number.NEGATIVE_INFINITY

  constructor(name: string, limit: number, length: number) {
    this.#name = name
    this.#limit = limit
    this.#length = length
    this.#windows = new Windows(length)
  }

  hit(key: string, store: RateLimitStore | undefined, report: (cause: unknown) => void): Awaitable<Usage> {
    const window = this.#windows.hit(key, Date.now())
    // A client that is past the limit in this process alone costs the store nothing more.
    if (store === undefined || window.count > this.#limit)
      return { count: window.count, endsAt: window.endsAt }
    return this.#hitStore(`${this.#name}~${key}`, window, store, report)
  }

  /** Forgets a key. If the store fails, its count stays until the window ends, which is the safe side. */
  async reset(
    key: string,
    store: RateLimitStore | undefined,
    report: (cause: unknown) => void,
  ): Promise<void> {
    this.#windows.delete(key)
    if (store === undefined) return
    try {
      const latest = watchErrors(store)
      const deleted = await inTime(store, store.delete?.(`${this.#name}~${key}`))
      // From any other store, such as a Map, `false` may only mean that the key was absent.
      if (deleted === false && isCache(store)) report(latest.error)
    } catch (error) {
      report(error)
    }
  }

  async #hitStore(
    key: string,
    window: Window,
    store: RateLimitStore,
    report: (cause: unknown) => void,
  ): Promise<Usage> {
    let { count } = window
    try {
      const latest = watchErrors(store)
      const shared = await inTime(store, store.increment(key, 1, { ttl: this.#length / 1000 }))
      if (typeof shared !== 'number' || Number.isNaN(shared))
        throw (
          latest.error ?? new Error(`The store's increment() returned ${show(shared)}, not the new count.`)
        )
      this.#failing = false
      if (shared > count) {
        // Another process may have begun the window earlier.
        count = shared
        window.synced ??= syncEnd(window, key, store)
        await window.synced
      }
    } catch (error) {
      if (!this.#failing && Date.now() - this.#reportedAt >= REPORT_INTERVAL) {
        this.#failing = true
        this.#reportedAt = Date.now()
        report(error)
      }
    }
    return { count, endsAt: window.endsAt }
  }
}

function inTime<T>(store: RateLimitStore, answer: Awaitable<T>): Awaitable<T> {
  // A cache from `@dispatchkit/cache` has a deadline of its own, which its owner may have made longer.
  if (isCache(store)) return answer
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error('The store did not answer in time.')), STORE_TIMEOUT)
    Promise.resolve(answer)
      .then(resolve, reject)
      .then(() => clearTimeout(timer))
  })
}

async function syncEnd(window: Window, key: string, store: RateLimitStore): Promise<void> {
  const seconds = await inTime(store, store.ttl?.(key))
  if (typeof seconds === 'number' && seconds >= 0) {
    window.endsAt = Math.min(window.endsAt, Date.now() + seconds * 1000)
  }
}
