import { tagPrefixOf } from '../input/keys.js'
import { expiringAt } from '../values/counter.js'
import { createEntry, type Entry, isFresh, NONE, toStoredEntry } from '../values/entry.js'
import type { Claim, Codec, StoreAccess } from './store-access.js'
import type { KeyedWriteQueue } from './write-queue.js'

const MAX_ABANDONED = 10_000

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
  readonly access: StoreAccess<Value>
  readonly #codec: Codec<Value>
  readonly #queue: KeyedWriteQueue
  /** Serials of writes given up on. One that was only delayed may still land, even after the replay. */
  readonly #abandoned = new Set<number>()

  constructor(access: StoreAccess<Value>, queue: KeyedWriteQueue) {
    this.access = access
    this.#codec = access.codec
    this.#queue = queue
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
  async putIf(id: string, entry: Entry, present: boolean, fenced = false): Promise<Update<Value>> {
    // An add bets on an absent key, and so takes one round trip.
    const [held] = present ? await this.access.fetch([id]) : []
    return this.update(
      id,
      held,
      (before) => ((before !== undefined) === present ? entry : undefined),
      fenced && !present,
    )
  }

  /** Moves the end of a fresh entry's life, and its stale period with it. Resolves to the entry as it was. */
  async touch(id: string, freshUntil: number): Promise<Entry | undefined> {
    const [held] = await this.access.fetch([id])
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
    fenced = false,
  ): Promise<Update<Value>> {
    return this.access.retry<Update<Value>>(async () => {
      if (fenced) expected ??= (await this.access.claim(id))?.value
      const before = expected === undefined ? undefined : await this.#freshEntry(id, expected)
      const after = await change(before)
      if (after === undefined) return { before }
      const value = this.#codec.encode(after)
      const held = await this.access.swap(id, expected, value, after.expires)
      if (this.#codec.same(held, expected)) return { before, after, written: value }
      expected = held
      return undefined
    })
  }

  /**
   * Makes the key hold something that a load can later swap its value against. Another load's lease record serves,
   * and so does an entry that still counts. Anything else may be discarded at any moment, and so is replaced.
   */
  claimForLoad(id: string): Promise<Claim<Value>> {
    let expected: Value | undefined
    return this.access.retry(async () => {
      const claim = await this.access.claim(id, expected)
      expected = claim?.value
      if (claim === undefined || this.access.isLease(claim.value)) return claim
      return (await this.#validEntry(id, claim.value)) && claim
    })
  }

  /** Removes a value unless it has been overwritten since. */
  discard(id: string, expected: Value): Promise<void> {
    return this.#queue.run([`@discard:${id}`], () => this.access.discard(id, expected))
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
    const entry = await this.#validEntry(id, value)
    return entry !== undefined && isFresh(entry) ? entry : undefined
  }

  async #validEntry(id: string, value: Value): Promise<Entry | undefined> {
    const entry = this.#codec.decode(value)
    if (entry === undefined || this.#isObsolete(entry)) return undefined
    return entry.tags.length === 0 || (await this.tagsAreCurrent([id], [entry]))[0] ? entry : undefined
  }

  async #filterByTags(
    ids: readonly string[],
    values: readonly (Value | undefined)[],
    entries: readonly (Entry | undefined)[],
  ): Promise<(Entry | undefined)[]> {
    const holds = await this.tagsAreCurrent(ids, entries)
    return entries.map((entry, index) =>
      holds[index] ? entry : void this.discard(ids[index] as string, values[index] as Value),
    )
  }

  async tagsAreCurrent(
    ids: readonly string[],
    entries: readonly (Pick<Entry, 'tags' | 'versions'> | undefined)[],
  ): Promise<boolean[]> {
    const tagIdsOf = entries.map((entry, index) => {
      const keyPrefix = tagPrefixOf(ids[index] as string)
      return entry?.tags.map((tag) => keyPrefix + tag) ?? []
    })
    const tagIds = [...new Set(tagIdsOf.flat())]
    await this.#queue.pending(tagIds)
    const records = await this.access.fetch(tagIds)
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
