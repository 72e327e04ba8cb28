/** Who shares a provider's entries: one process, the processes of one machine, or everyone who reaches it. */
export type Scope = 'process' | 'machine' | 'network'

/** A value to keep. */
export interface StoreWrite<Value = Buffer> {
  /** Identifies the entry, as `prefix:namespace:key`. */
  readonly key: string
  /** Holds what is to be stored. */
  readonly value: Value
  /** Tells when it may be discarded, in epoch milliseconds, or `Infinity`. Keeping it longer does no harm. */
  readonly expires: number
}

/** A write that takes place only if the key holds `expected`. On either side, `undefined` is "no value". */
export interface StoreSwap<Value = Buffer> extends StoreWrite<Value | undefined> {
  /** Holds the value that the key must have for the write to take place. */
  readonly expected: Value | undefined
}

type Awaitable<T> = T | Promise<T>

/**
 * The contract behind a provider: bytes under string keys. `createProvider` adds exact expiry, tags,
 * batching, deadlines and recovery. A method that throws suspends the provider.
 *
 * A key is `prefix:namespace:key`, of at most 512 bytes in UTF-8. A batch has 1 to 1,000 items.
 */
export interface Store<Value = Buffer> {
  /** Names the kind of store, such as `'redis'`. */
  readonly name: string
  /** Tells who shares its entries: one process, one machine or the network. */
  readonly scope: Scope
  /** Connects. Called before the first use, and again after each `close`. */
  open?(): Awaitable<void>
  /** Returns the value of each key, in order. */
  get(keys: readonly string[]): Awaitable<(Value | undefined)[]>
  /** Keeps each value. An Error in the result refuses that write alone, as when it is too large. */
  set(writes: readonly StoreWrite<Value>[]): Awaitable<(Error | undefined)[]>
  /**
   * Compares and writes, atomically for each key. Gives what each key held beforehand, whether or not
   * that was the expected value, or an Error to refuse that write alone.
   */
  swap(swaps: readonly StoreSwap<Value>[]): Awaitable<(Value | undefined | Error)[]>
  /** Removes the keys. An absent one is no failure. */
  delete(keys: readonly string[]): Awaitable<void>
  /**
   * Removes every key that starts with `start`, which is `prefix:` or `prefix:namespace:`.
   * Long work can be an async generator: each `yield` renews the deadline.
   */
  clear(start: string): Awaitable<void> | AsyncIterable<unknown>
  /** Counts the records that it holds. */
  count?(): Awaitable<number>
  /** Disconnects. Called at the end, and after every failure. */
  close?(): Awaitable<void>
}

/** Whether a store holds what a swap expects. */
export function sameBytes(a: Buffer | undefined, b: Buffer | undefined): boolean {
  return a === undefined || b === undefined ? a === b : a.equals(b)
}
