import type { CacheError } from '../input/errors.js'
import { isError } from '../input/errors.js'
import type { Entry } from '../values/entry.js'
import type { Counted, Increment } from './backend.js'
import type { CircuitBreaker } from './circuit-breaker.js'
import type { RestartGuard } from './restart-guard.js'
import type { StoreConnection } from './store-connection.js'

/** A lease whose process died is gone after this long. A running load renews its own. */
const LEASE_MS = 60_000
/** Every lost race is a race that another process won, so this bounds only the worst of luck. */
const MAX_SWAP_ATTEMPTS = 1000

/** How entries become what a store keeps: bytes, or for memory the entries themselves. */
export interface Codec<Value> {
  keyOf(id: string): string
  encode(entry: Entry): Value
  decode(value: Value): Entry | undefined
  same(a: Value | undefined, b: Value | undefined): boolean
  /** Absent for a store that no other process can write to. */
  readonly leases?: { create(): Value; is(value: Value): boolean }
}

/** What a key held when a lease was taken on it, and whether that is a lease record made for the purpose. */
export interface Claim<Value> {
  readonly value: Value
  readonly created: boolean
}

/** What a strict cache asks of one store. */
export interface StrictRules {
  readonly guard: RestartGuard | undefined
  /** Whether a write can be held up on its way, and arrive after its caller has given up. */
  readonly remote: boolean
  maxStalenessOf(id: string): number | undefined
}

/**
 * Reads and compare-and-swaps on the raw values of one store, behind its circuit breaker and, for a strict cache,
 * its restart guard. Its methods reject with a CacheError.
 */
export class StoreAccess<Value> {
  readonly codec: Codec<Value>
  readonly #connection: StoreConnection<Value>
  readonly #breaker: CircuitBreaker
  readonly #strict: StrictRules

  constructor(
    connection: StoreConnection<Value>,
    codec: Codec<Value>,
    breaker: CircuitBreaker,
    strict: StrictRules,
  ) {
    this.codec = codec
    this.#connection = connection
    this.#breaker = breaker
    this.#strict = strict
  }

  get countsNatively(): boolean {
    return this.#connection.increment !== undefined
  }

  /** Whether `id` belongs to a strict cache. */
  isStrict(id: string): boolean {
    return this.#strict.maxStalenessOf(id) !== undefined
  }

  /** The ids of one call all have the same prefix. */
  fetch(ids: readonly string[]): Promise<(Value | undefined)[]> {
    this.#breaker.check(ids)
    const keys = ids.map(this.codec.keyOf)
    return this.#guarded(ids[0] as string, true, () => this.#connection.get(keys))
  }

  /** For a store that counts natively: the new count, or the value that is in the way. */
  async increment(id: string, { by, expires }: Increment): Promise<Counted | Value | undefined> {
    this.#breaker.check([id])
    const send = this.#connection.increment as NonNullable<StoreConnection<Value>['increment']>
    const increments = [{ key: this.codec.keyOf(id), by, expires }]
    const results = await this.#guarded(id, false, () => send(increments))
    return this.#accepted(results[0])
  }

  /** Writes `value` if the key holds `expected`. Resolves to what it held. */
  async swap(
    id: string,
    expected: Value | undefined,
    value: Value | undefined,
    expires: number,
  ): Promise<Value | undefined> {
    this.#breaker.check([id])
    const swaps = [{ key: this.codec.keyOf(id), expected, value, expires }]
    return this.#accepted((await this.#guarded(id, false, () => this.#connection.swap(swaps)))[0])
  }

  /** Removes a value unless it has been overwritten. A failure suspends the provider, and is not the caller's. */
  async discard(id: string, expected: Value): Promise<void> {
    if (this.#breaker.suspension !== undefined) return
    await this.#connection
      .swap([{ key: this.codec.keyOf(id), expected, value: undefined, expires: 0 }])
      .catch(() => {})
  }

  /**
   * Checks a strict cache's servers ahead of a delete or a clear, which must leave a trace of the servers that it was
   * made on. Neither needs to wait for a long clear, since neither can expose an old value.
   */
  checkServers(id: string): Promise<unknown> | undefined {
    if (this.#strict.guard === undefined || !this.isStrict(id)) return undefined
    return this.#guarded(id, true, async () => {}).catch((error: CacheError) => {
      if (error.code !== 'SUSPENDED') throw error
    })
  }

  isLease(value: Value): boolean {
    return this.codec.leases?.is(value) ?? false
  }

  /** Puts a new lease record under `id` if the key holds `expected`. Otherwise, returns what it does hold. */
  async claim(id: string, expected?: Value): Promise<Claim<Value> | undefined> {
    const lease = this.codec.leases?.create() as Value
    const held = await this.swap(id, expected, lease, Date.now() + LEASE_MS)
    if (this.codec.same(held, expected)) return { value: lease, created: true }
    return held && { value: held, created: false }
  }

  renewLease(id: string, lease: Value): Promise<unknown> {
    return this.swap(id, lease, lease, Date.now() + LEASE_MS)
  }

  /**
   * Whether writes to `id` must be fenced. A write that was held up in the network could undo a later delete. A
   * fenced one is a swap against a value that is never written twice, and so does nothing if it comes too late.
   */
  isFenced(id: string): boolean {
    return this.#strict.remote && this.isStrict(id)
  }

  /** Writes a value whatever the key holds, with a fence. */
  async setFenced(id: string, value: Value, expires: number): Promise<void> {
    let expected: Value | undefined
    await this.retry(async () => {
      expected ??= (await this.claim(id))?.value
      const held = await this.swap(id, expected, value, expires)
      if (this.codec.same(held, expected)) return true
      expected = held
      return undefined
    })
  }

  /** Repeats a compare-and-swap until `attempt` resolves to a result. */
  async retry<T>(attempt: () => Promise<T | undefined>): Promise<T> {
    for (let count = 0; count < MAX_SWAP_ATTEMPTS; count++) {
      const result = await attempt()
      if (result !== undefined) return result
    }
    throw this.#connection.error('WRITE_REFUSED', 'refused a write', 'other writers kept changing the key')
  }

  #accepted<T>(result: T | Error): T {
    if (isError(result)) throw this.#connection.error('WRITE_REFUSED', 'refused a write', result)
    return result
  }

  #guarded<T>(id: string, readOnly: boolean, request: () => Promise<T>): Promise<T> {
    const { guard, maxStalenessOf } = this.#strict
    const recheckMs = guard && maxStalenessOf(id)
    return guard === undefined || recheckMs === undefined
      ? request()
      : guard.run(id, recheckMs, readOnly, request)
  }
}
