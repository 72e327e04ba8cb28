import { BOOLEAN, checkOptions, invalidOption, LIMIT } from '../../input/options.js'
import { NO_DEADLINES, PROVIDER_RULES, type Provider, type ProviderOptions } from '../../provider/provider.js'
import type { Codec } from '../../provider/store-access.js'
import { StoreBackend } from '../../provider/store-backend.js'
import type { Entry } from '../../values/entry.js'
import { Lru } from './lru.js'

/** Options of `memory`. */
export interface MemoryOptions extends ProviderOptions {
  /** Limits the number of entries. Default 100,000. */
  maxItems?: number | undefined
  /** Limits the estimated size of all entries. Default 64 MiB. */
  maxBytes?: number | undefined
  /** Stores and returns copies. `false` keeps your own objects, of any class. Default `true`. */
  clone?: boolean | undefined
}

const AS_IS: Codec<Entry> = {
  keyOf: (id) => id,
  encode: (entry) => entry,
  decode: (entry) => entry,
  same: Object.is,
}

class MemoryBackend extends StoreBackend<Entry> {
  readonly #lru: Lru

  constructor(lru: Lru, options: MemoryOptions) {
    super(lru, AS_IS, { ...options, ...NO_DEADLINES, label: 'memory', byReference: options.clone === false })
    this.#lru = lru
  }

  override peek(keyPrefix: string, key: string): Entry | undefined {
    if (this.queue.busy || this.breaker.suspension !== undefined) return undefined
    const entry = this.#lru.peek(keyPrefix, key)
    if (entry !== undefined) this.hits++
    return entry
  }
}

/**
 * Keeps entries in this process, and evicts the least recently used.
 *
 * @example
 * ```ts
 * import { createCache, memory } from '@dispatchkit/cache'
 *
 * const cache = createCache(memory({ maxItems: 10_000 }))
 * ```
 */
export function memory(options: MemoryOptions = {}): Provider {
  checkOptions('memory()', options, { ...PROVIDER_RULES, maxItems: LIMIT, maxBytes: LIMIT, clone: BOOLEAN })
  if (options.clone === false && options.maxBytes !== undefined) {
    throw invalidOption(
      'memory(): with clone: false, values are not measured. Use maxItems in place of maxBytes.',
    )
  }
  const { maxItems = 100_000, maxBytes = options.clone === false ? Infinity : 64 * 2 ** 20 } = options
  return new MemoryBackend(new Lru(maxItems, maxBytes), options)
}
