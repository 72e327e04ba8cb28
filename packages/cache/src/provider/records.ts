import { tagPrefixOf } from '../input/keys.js'
import { expiringAt } from '../values/counter.js'
import { createEntry, type Entry, isFresh, NONE, toStoredEntry } from '../values/entry.js'
import type { Counted, Increment } from './backend.js'
import type { CircuitBreaker } from './circuit-breaker.js'
import type { StoreConnection } from './store-connection.js'
import type { KeyedWriteQueue } from './write-queue.js'

/** How entries become what a store keeps: bytes, or for memory the entries themselves. */
export interface Codec<Value> {
  keyOf(id: string): string
  encode(entry: Entry): Value
  decode(value: Value): Entry | undefined
  same(a: Value | undefined, b: Value | undefined): boolean
}

const MAX_ABANDONED = 10_000
/** Every lost race is a race that another process won, so this bounds only the worst of luck. */
const MAX_SWAP_ATTEMPTS = 1000

/** The outcome of a conditional write: the fresh entry that it found, and the entry and value that it wrote. */
interface Update<Value> {
  readonly before?: Entry | undefined
  readonly after?: Entry
  readonly written?: Value
}

/**
 * Entries in one store: which of them still count, and conditional writes. Its methods reject with a CacheError.
 *
 * A tag is a record that holds a random version, and an entry counts while the versions that it was written
 * with are still there. So invalidating is deleting that record, and losing it to eviction is safe too.
 * The record expires a little after the last entry that was written with it.
 */
export class Records<Value> {
  readonly #connection: StoreConnection<Value>
  readonly #codec: Codec<Value>
  readonly #breaker: CircuitBreaker
  readonly #queue: KeyedWriteQueue
  /** Serials of writes given up on. One that was only delayed may still land, even after the replay. */
  readonly #abandoned = new Set<number>()

  constructor(
    connection: StoreConnection<Value>,
    codec: Codec<Value>,
    breaker: CircuitBreaker,
    queue: KeyedWriteQueue,
  ) {
    this.#connection = connection
    this.#codec = codec
    this.#breaker = breaker
    this.#queue = queue
  }

  fetch(ids: readonly string[]): Promise<(Value | undefined)[]> {
    this.#breaker.check(ids)
    return this.#connection.get(ids.map(this.#codec.keyOf))
  }

  get countsNatively(): boolean {
    return this.#connection.increment !== undefined
  }

  /** For a store that counts natively: the new count, or the value that is in the way. */
  async increment(id: string, { by, expires }: Increment): Promise<Counted | Value | undefined> {
    this.#breaker.check([id])
    const result = (await this.#connection.increment?.([{ key: this.#codec.keyOf(id), by, expires }]))?.[0]
    if (result instanceof Error) throw this.#connection.error('WRITE_REFUSED', 'refused a write', result)
    return result
  }

  /** The entries in `values` that still count. Only tagged ones cost a wait, and one round trip in all. */
  decodeValid(
    ids: readonly string[],
    values: readonly (Value | undefined)[],
  ): (Entry | undefined)[] | Promise<(Entry | undefined)[]> {
    let tagged = false
    const entries = values.map((value, index) => {
      const entry = value === undefined ? undefined : this.#codec.decode(value)
      if (entry === undefined) return undefined
      if (this.#isObsolete(entry)) return void this.discard(ids[index] as string, value as Value)
      tagged ||= entry.tags.length > 0
      return entry
    })
    return tagged ? this.#filterByTags(ids, values, entries) : entries
  }

  /** The version of each tag, made up now for a tag that has none. Each is kept until `expires` at least. */
  versions(id: string, tags: readonly string[], expires: number): Promise<string[]> {
    const keyPrefix = tagPrefixOf(id)
    return Promise.all(
      tags.map(async (tag) => {
        await this.#queue.pending([keyPrefix + tag])
        // A swap that bets on an absent record also reads one that is there, in the same round trip.
        const { before, after } = await this.update(keyPrefix + tag, undefined, (record) => {
          if (record !== undefined && record.expires >= expires) return undefined
          const version = record?.value ?? crypto.randomUUID()
          return toStoredEntry(createEntry(tag, version, expiringAt(withMargin(expires))), NONE, false)
        })
        return (after ?? before)?.value as string
      }),
    )
  }

  /** Writes if a fresh entry is there (`present`), or if none is. */
  async putIf(id: string, entry: Entry, present: boolean): Promise<Update<Value>> {
    // An add bets on an absent key, and so takes one round trip.
    const [held] = present ? await this.fetch([id]) : []
    return this.update(id, held, (before) => ((before !== undefined) === present ? entry : undefined))
  }

  /** Moves the end of a fresh entry's life, and its stale period with it. Resolves to the entry as it was. */
  async touch(id: string, freshUntil: number): Promise<Entry | undefined> {
    const [held] = await this.fetch([id])
    const { before } = await this.update(id, held, async (entry) => {
      if (entry === undefined) return undefined
      const staleMs = entry.freshUntil === Infinity ? 0 : entry.expires - entry.freshUntil
      const expires = freshUntil + staleMs
      // The entry keeps its own versions, so a tag that was invalidated just now stays so.
      await this.versions(id, entry.tags, expires)
      return { ...entry, freshUntil, expires }
    })
    return before
  }

  /**
   * Writes what `change` makes of the fresh entry under `id`, unless that is `undefined`. `expected` is what the key
   * is thought to hold. If it holds something else by the time of the write, `change` is called again with that.
   */
  async update(
    id: string,
    expected: Value | undefined,
    change: (before: Entry | undefined) => Entry | undefined | Promise<Entry | undefined>,
  ): Promise<Update<Value>> {
    const key = this.#codec.keyOf(id)
    for (let attempt = 0; attempt < MAX_SWAP_ATTEMPTS; attempt++) {
      const before = expected === undefined ? undefined : await this.#freshEntry(id, expected)
      const after = await change(before)
      if (after === undefined) return { before }
      this.#breaker.check([id])
      const value = this.#codec.encode(after)
      const [held] = await this.#connection.swap([{ key, expected, value, expires: after.expires }])
      if (held instanceof Error) throw this.#connection.error('WRITE_REFUSED', 'refused a write', held)
      if (this.#codec.same(held, expected)) return { before, after, written: value }
      expected = held
    }
    throw this.#connection.error('WRITE_REFUSED', 'refused a write', 'other writers kept changing the key')
  }

  /** Removes a value unless it has been overwritten since. A failure suspends the provider, and is not the caller's. */
  discard(id: string, expected: Value): Promise<void> {
    return this.#queue.run([`@discard:${id}`], async () => {
      if (this.#breaker.suspension !== undefined) return
      await this.#connection
        .swap([{ key: this.#codec.keyOf(id), expected, value: undefined, expires: 0 }])
        .catch(() => {})
    })
  }

  abandon(entry: Entry): void {
    this.#abandoned.add(entry.serial)
    if (this.#abandoned.size > MAX_ABANDONED)
      this.#abandoned.delete(this.#abandoned.values().next().value as number)
  }

  #isObsolete(entry: Entry): boolean {
    if (entry.expires !== Infinity && entry.expires <= Date.now()) return true
    return this.#abandoned.size > 0 && this.#abandoned.has(entry.serial)
  }

  async #freshEntry(id: string, value: Value): Promise<Entry | undefined> {
    const entry = this.#codec.decode(value)
    if (entry === undefined || this.#isObsolete(entry) || !isFresh(entry)) return undefined
    return entry.tags.length === 0 || (await this.#tagsAreCurrent([id], [entry]))[0] ? entry : undefined
  }

  async #filterByTags(
    ids: readonly string[],
    values: readonly (Value | undefined)[],
    entries: readonly (Entry | undefined)[],
  ): Promise<(Entry | undefined)[]> {
    const holds = await this.#tagsAreCurrent(ids, entries)
    return entries.map((entry, index) =>
      holds[index] ? entry : void this.discard(ids[index] as string, values[index] as Value),
    )
  }

  async #tagsAreCurrent(ids: readonly string[], entries: readonly (Entry | undefined)[]): Promise<boolean[]> {
    const tagIdsOf = entries.map((entry, index) => {
      const keyPrefix = tagPrefixOf(ids[index] as string)
      return entry?.tags.map((tag) => keyPrefix + tag) ?? []
    })
    const tagIds = [...new Set(tagIdsOf.flat())]
    await this.#queue.pending(tagIds)
    const records = await this.fetch(tagIds)
    const current = new Map(
      records.map((record, at) => [tagIds[at], record && this.#codec.decode(record)?.value]),
    )
    return tagIdsOf.map((own, index) =>
      own.every((id, at) => current.get(id) === entries[index]?.versions[at]),
    )
  }
}

/** A tenth more of the time left, and at least a second, so that a busy tag's record is seldom written. */
function withMargin(expires: number): number {
  return Math.ceil(Math.max(expires, Date.now()) + Math.max(1000, (expires - Date.now()) / 10))
}
