import type { CacheError } from '../input/errors.js'
import type { Lifetime } from '../input/lifetime.js'
import type { Provider, ProviderState, ProviderStats } from '../provider/provider.js'
import type { Pool } from './pool.js'

/** Receives a cache's log lines. Anything with pino's level methods fits, and so does `console`. */
export interface Logger {
  /** Logs a failure that has already been reported. */
  debug(details: object, message: string): void
  /** Logs a recovery. */
  info(details: object, message: string): void
  /** Logs a new failure. */
  warn(details: object, message: string): void
}

/** Options of `createCache`. */
export interface CacheOptions {
  /** Keeps this cache apart from others in the same store. Default `'dk'`. */
  prefix?: string | undefined
  /** Sets the lifetime of an entry that is written without one. Default: no expiry. */
  ttl?: Lifetime | undefined
  /** Refuses keys with one of `{}()/\@:`, as PSR-6 and PSR-16 do. Default `false`. */
  strictKeys?: boolean | undefined
  /** Turns a store's failure into a miss or `false`. With `false`, the call rejects instead. Default `true`. */
  failSilently?: boolean | undefined
  /** Receives failures and changes of a provider's state. Default: nothing is logged. */
  logger?: Logger | undefined
  /**
   * Chooses what a write promises to other processes. With `'strict'`, it resolves to `true` only if the provider of
   * widest scope took it, and from then on no process serves an older value for longer than `maxStaleness`.
   * Default `'eventual'`.
   */
  consistency?: 'eventual' | 'strict' | undefined
  /** Limits how long a strict cache's local tiers and fallbacks serve a copy. Default `'5s'`. */
  maxStaleness?: Lifetime | undefined
  /** Receives a promise for each load of `remember`, on runtimes that stop a request's work once it has a response. */
  waitUntil?: ((work: Promise<unknown>) => void) | undefined
}

/** Options of a write. */
export interface SetOptions {
  /** Sets the entry's lifetime. Default: the cache's `ttl`. `Infinity` never expires; zero or less deletes. */
  ttl?: Lifetime | undefined
  /** Labels the entry, so that `invalidateTags` can invalidate it. */
  tags?: readonly string[] | undefined
}

/** Options of `increment`. */
export interface IncrementOptions {
  /** Sets the lifetime, which counts from the first increment. Default: the cache's `ttl`. */
  ttl?: Lifetime | undefined
}

/** Options of `remember`. */
export interface RememberOptions extends SetOptions {
  /**
   * Turns on stale-while-revalidate: for this long after `ttl`, the old value is served while one refresh runs,
   * and also if that fails.
   */
  stale?: Lifetime | undefined
  /**
   * Extends stampede protection to all processes, which then share one load. A lifetime sets how long the lock can
   * last; `true` is 10 seconds.
   */
  lock?: boolean | Lifetime | undefined
  /**
   * Limits the loader's time, as in `'5s'`. The loader then gets an AbortSignal, and after that time its callers are
   * rejected with `TIMEOUT`. Default: no limit.
   */
  timeout?: string | undefined
}

/** Counts since the cache was made, over all of its namespaces. */
export interface CacheStats {
  /** Counts the reads that found a value. */
  hits: number
  /** Counts the reads that found none. */
  misses: number
  /** Counts the `error` events. */
  errors: number
  /** Describes the cache's provider, or each provider of its manager. */
  providers: ProviderStats[]
}

/** What the listeners of each event receive. */
export interface CacheEvents {
  /** Fires when a read finds a value. */
  hit: { key: string; namespace: string }
  /** Fires when a read finds no value. */
  miss: { key: string; namespace: string }
  /** Fires for each failure, including those that a failover hides from the caller. */
  error: CacheError
  /** Fires when a provider is suspended or recovers. */
  state: { id: string; name: string; state: ProviderState; error: CacheError | undefined }
}

/**
 * Reads and writes one namespace of a cache. A bad argument always rejects; a store's failure rejects only with
 * `failSilently: false`.
 */
export interface Cache {
  /** Returns the provider or manager that holds the entries. */
  readonly provider: Provider
  /** Returns the prefix that keeps this cache apart from others in the same store. */
  readonly prefix: string

  /**
   * Returns a copy of the value, or on a miss `undefined` or the fallback.
   *
   * @example
   * ```ts
   * import { createCache } from '@dispatchkit/cache'
   *
   * const cache = createCache()
   * const user = await cache.get<{ name: string }>('user:1')
   * const theme = await cache.get('theme', 'light')
   * ```
   */
  get<T = unknown>(key: string): Promise<T | undefined>
  /** Returns a copy of the value, or on a miss the fallback. */
  get<T = unknown>(key: string, fallback: T): Promise<T>
  /** Checks whether a key has a fresh value. */
  has(key: string): Promise<boolean>
  /**
   * Stores a value. Resolves to `false` if the store failed.
   *
   * @example
   * ```ts
   * import { createCache } from '@dispatchkit/cache'
   *
   * const cache = createCache()
   * await cache.set('user:1', { name: 'Ada' }, '10m')
   * ```
   */
  set(key: string, value: unknown, options?: Lifetime | SetOptions): Promise<boolean>
  /** Stores a value only if the key is absent, and resolves to whether it did. */
  add(key: string, value: unknown, options?: Lifetime | SetOptions): Promise<boolean>
  /** Stores a value only if the key is present, and resolves to whether it did. */
  replace(key: string, value: unknown, options?: Lifetime | SetOptions): Promise<boolean>
  /** Removes a key. Resolves to `true` for an absent key too, and to `false` if the store failed. */
  delete(key: string): Promise<boolean>

  /**
   * Adds a whole number, 1 by default, to the number under a key, atomically across processes. An absent key counts
   * as 0. Resolves to the new number, or to `undefined` if the store failed.
   *
   * @example
   * ```ts
   * import { createCache } from '@dispatchkit/cache'
   *
   * const cache = createCache()
   * const attempts = await cache.increment('logins:ada', 1, { ttl: '15m' })
   * ```
   */
  increment(key: string, by?: number, options?: Lifetime | IncrementOptions): Promise<number | undefined>
  /** Resolves to the seconds that an entry has left, to `Infinity` if it never expires, or to `undefined` on a miss. */
  ttl(key: string): Promise<number | undefined>
  /** Gives an entry a new lifetime from now, and leaves its value alone. Resolves to `false` on a miss or a failure. */
  touch(key: string, ttl: Lifetime): Promise<boolean>

  /** Reads several keys at once. The Map has every key, in order, with its value or else `undefined` or the fallback. */
  getMultiple<T = unknown>(keys: Iterable<string> & object): Promise<Map<string, T | undefined>>
  getMultiple<T = unknown>(keys: Iterable<string> & object, fallback: T): Promise<Map<string, T>>
  /** Stores several values at once, from an object or from `[key, value]` pairs such as a Map. */
  setMultiple(
    values: Readonly<Record<string, unknown>> | Iterable<readonly [string, unknown]>,
    options?: Lifetime | SetOptions,
  ): Promise<boolean>
  /** Removes several keys at once. */
  deleteMultiple(keys: Iterable<string> & object): Promise<boolean>

  /** Returns the cached value, or else runs the loader with a signal that aborts after `timeout`, and caches its result. */
  remember<T>(
    key: string,
    loader: (signal: AbortSignal) => T | Promise<T>,
    options: RememberOptions & { timeout: string },
  ): Promise<T>
  /**
   * Returns the cached value, or else runs the loader and caches its result unless that is `undefined`. Concurrent
   * callers share one load.
   *
   * @example
   * ```ts
   * import { createCache } from '@dispatchkit/cache'
   *
   * const cache = createCache()
   * const loadPosts = async () => ['Hello', 'World']
   * const posts = await cache.remember('posts', loadPosts, { ttl: '1m', stale: '1h' })
   * ```
   */
  remember<T>(key: string, loader: () => T | Promise<T>, options?: Lifetime | RememberOptions): Promise<T>
  /**
   * Invalidates every entry that has one of these tags, in every namespace.
   *
   * @example
   * ```ts
   * import { createCache } from '@dispatchkit/cache'
   *
   * const cache = createCache()
   * await cache.set('/about', '<h1>About</h1>', { tags: ['menu'] })
   * await cache.invalidateTags(['menu'])
   * ```
   */
  invalidateTags(tags: Iterable<string> & object): Promise<boolean>
  /** Removes every entry of this namespace. */
  clear(): Promise<boolean>
  /** Removes every entry of every namespace under the prefix. */
  clearAll(): Promise<boolean>

  /**
   * Returns the same cache, seen through another namespace. The first is `'GLOBAL'`. Namespaces do not nest.
   *
   * @example
   * ```ts
   * import { createCache } from '@dispatchkit/cache'
   *
   * const cache = createCache()
   * const pages = cache.namespace('pages')
   * await pages.set('/about', '<h1>About</h1>')
   * await pages.clear()
   * ```
   */
  namespace(name: string): Cache
  /** Creates a PSR-6 pool over this namespace. */
  pool(): Pool
  /** Reports hits, misses, errors and the state of each provider. */
  stats(): Promise<CacheStats>
  /** Adds a listener for all namespaces, and returns the function that removes it. */
  on<Name extends keyof CacheEvents>(event: Name, listener: (event: CacheEvents[Name]) => void): () => void
  /** Commits deferred items, finishes writes, and disconnects the provider unless another cache still uses it. */
  close(): Promise<void>
}
