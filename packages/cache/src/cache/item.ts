import { CacheError, show } from '../input/errors.js'
import { checkKey } from '../input/keys.js'
import { after, type Lifetime, toSeconds } from '../input/lifetime.js'

/** Holds a key, with a value and an expiry that take effect when a PSR-6 pool saves it. */
export class Item<T = unknown> {
  readonly #key: string
  #value: T | undefined
  #hit = false
  #expires: number | undefined

  constructor(key: string) {
    checkKey(key, false)
    this.#key = key
  }

  /** @internal */
  static hit<T>(key: string, value: T): Item<T> {
    const item = new Item<T>(key).set(value)
    item.#hit = true
    return item
  }

  /** Returns the value that was found or set, or else `undefined`. */
  get expires(): number | undefined {
    return this.#expires
  }

  /** Returns the item's key. */
  getKey(): string {
    return this.#key
  }

  /** The value that was found or set, else `undefined`. */
  get(): T | undefined {
    return this.#value
  }

  /** Tells whether the pool found a value when it created this item. */
  isHit(): boolean {
    return this.#hit
  }

  /** Sets the value that a pool will save. */
  set(value: T): this {
    this.#value = value
    return this
  }

  /** Expires at that moment. `null` restores the cache's default. */
  expiresAt(moment: Date | null): this {
    const time = moment === null ? undefined : (moment?.getTime?.() ?? Number.NaN)
    if (Number.isNaN(time)) {
      throw new CacheError('INVALID_TTL', `expiresAt() takes a valid Date or null, not ${show(moment)}.`)
    }
    this.#expires = time
    return this
  }

  /** Expires that long from now. `null` restores the cache's default. */
  expiresAfter(lifetime: Lifetime | null): this {
    const seconds = lifetime === null ? undefined : toSeconds(lifetime)
    this.#expires = seconds === undefined ? undefined : seconds > 0 ? after(Date.now(), seconds) : 0
    return this
  }
}
