import { internalsOf } from '../cache/internals.js'
import type { Cache } from '../cache/types.js'
import type { CacheError } from '../input/errors.js'

/** A storage adapter for Keyv 5. Its lifetimes are in milliseconds. */
export interface KeyvStore {
  /** Holds no options. Keyv requires the property. */
  opts: Record<string, unknown>
  /** Holds Keyv's namespace, which Keyv assigns. */
  namespace?: string | undefined
  /** Returns what Keyv stored, or `undefined`. */
  get<Value>(key: string): Promise<Value | undefined>
  /** Returns one result for each key, in order. */
  getMany<Value>(keys: string[]): Promise<(Value | undefined)[]>
  /** Stores a value for `ttl` milliseconds, or else for the cache's default lifetime. */
  set(key: string, value: unknown, ttl?: number): Promise<boolean>
  /** Checks whether a key has a value. */
  has(key: string): Promise<boolean>
  /** Removes a key, and resolves to whether it had a value. */
  delete(key: string): Promise<boolean>
  /** Removes the entries of Keyv's namespace, and no others. */
  clear(): Promise<void>
  /** Closes the cache. */
  disconnect(): Promise<void>
  /** Passes the cache's `error` events to a listener. There are no other events. */
  on(event: string, listener: (error: CacheError) => void): KeyvStore
}

/**
 * Creates a Keyv storage adapter over a cache, for Keyv itself, cache-manager or NestJS. Give each Keyv its own.
 *
 * @example
 * ```ts
 * import { createCache } from '@dispatchkit/cache'
 * import { keyvStore } from '@dispatchkit/cache/keyv'
 *
 * const store = keyvStore(createCache()) // for new Keyv({ store })
 * ```
 */
export function keyvStore(cache: Cache): KeyvStore {
  const { namespace } = internalsOf('keyvStore()', cache)
  let keyvNamespace: string | undefined
  // Apart from the cache's own entries, which Keyv could not parse and must not clear.
  let entries = cache.namespace(`${namespace}.keyv`)

  const store: KeyvStore = {
    opts: {},
    get namespace() {
      return keyvNamespace
    },
    set namespace(name) {
      keyvNamespace = name
      entries = cache.namespace(name ? `${namespace}.keyv.${name}` : `${namespace}.keyv`)
    },
    get: (key) => entries.get(escapeKey(key)),
    async getMany<Value>(keys: string[]) {
      const escaped = keys.map(escapeKey)
      const found = await entries.getMultiple<Value>(escaped)
      return escaped.map((key) => found.get(key))
    },
    set: (key, value, ttl) => entries.set(escapeKey(key), value, ttl ? ttl / 1000 : undefined),
    has: (key) => entries.has(escapeKey(key)),
    async delete(key) {
      // The touch tells whether there was a value, but asks only one provider of a manager. The delete reaches all.
      // Both start at once, so that a later write cannot come between them.
      const escaped = escapeKey(key)
      const [existed, deleted] = await Promise.all([entries.touch(escaped, 0), entries.delete(escaped)])
      return existed && deleted
    },
    async clear() {
      await entries.clear()
    },
    disconnect: () => cache.close(),
    on(event, listener) {
      if (event === 'error') cache.on('error', listener)
      return store
    },
  }
  return store
}

/** Keyv puts a colon in its keys and allows an empty one. A cache may refuse both. */
function escapeKey(key: string): string {
  return String(key).replace(/[%{}()/\\@:]/g, (reserved) => `%${reserved.charCodeAt(0).toString(16)}`) || '%'
}
