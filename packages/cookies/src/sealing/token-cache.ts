/** What one generation may hold, in characters of tokens: some 2,500 of a 200-byte value. */
const MAX_GENERATION_SIZE = 1 << 20
/** Accounts for an entry's own memory, so that tiny tokens are bounded too. */
const ENTRY_OVERHEAD = 100
/** No cookie is longer. A larger token would evict many that are read again. */
const MAX_TOKEN_LENGTH = 3 * 4096

/**
 * Caches recent tokens in two generations. When the current one is full the previous one is dropped,
 * so a hit costs one look-up and none of an LRU's bookkeeping.
 */
export class TokenCache<V> {
  #current = new Map<string, V>()
  #previous = new Map<string, V>()
  #size = 0

  get(token: string): V | undefined {
    return this.#current.get(token) ?? this.#previous.get(token)
  }

  set(token: string, value: V): void {
    if (token.length > MAX_TOKEN_LENGTH) return
    const weight = token.length + ENTRY_OVERHEAD
    if (this.#size + weight > MAX_GENERATION_SIZE) {
      this.#previous = this.#current
      this.#current = new Map()
      this.#size = 0
    }
    this.#size += weight
    this.#current.set(token, value)
  }
}
