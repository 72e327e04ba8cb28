import type { CacheError } from '../input/errors.js'
import { type Entry, NONE, toStoredEntry } from '../values/entry.js'
import { isDenied } from './access-denied.js'
import { type Change, deletions, type Failure } from './backend.js'
import type { CircuitBreaker } from './circuit-breaker.js'
import type { Records } from './records.js'
import type { StoreWrite } from './store.js'
import type { StoreConnection } from './store-connection.js'

/** Reports an error, and returns it as a CacheError. */
type Failed = (error: unknown) => CacheError

/** Writes to one store. A write that fails is recorded, so the value that it meant to replace is never served. */
export class StoreWriter<Value> {
  readonly #records: Records<Value>
  readonly #connection: StoreConnection<Value>
  readonly #breaker: CircuitBreaker
  readonly #byReference: boolean

  constructor(
    records: Records<Value>,
    connection: StoreConnection<Value>,
    breaker: CircuitBreaker,
    byReference: boolean,
  ) {
    this.#records = records
    this.#connection = connection
    this.#breaker = breaker
    this.#byReference = byReference
  }

  write(changes: readonly Change[], failed: Failed, knownVersions?: readonly string[]): Promise<Failure> {
    const only = changes.length === 1 ? changes[0] : undefined
    const isPlainSet =
      only?.entry?.tags.length === 0 && this.#isHealthy && !this.#records.access.isStrict(only.id)
    return isPlainSet
      ? this.#setOne(only.id, only.entry, failed)
      : this.#writeAll(changes, failed, knownVersions)
  }

  async writeIf(id: string, entry: Entry, present: boolean, failed: Failed): Promise<boolean | CacheError> {
    const records = this.#records
    let stored: Entry | undefined
    try {
      this.#breaker.check()
      stored = toStoredEntry(entry, await records.versions(id, entry.tags, entry.expires), this.#byReference)
      return (await records.putIf(id, stored, present, records.access.isFenced(id))).written !== undefined
    } catch (error) {
      const failure = failed(error)
      if (stored !== undefined) records.abandon(stored)
      // An add that was never sent, or was turned down, has outdated nothing.
      const harmless = !present && (stored === undefined || this.#wasRefused(failure))
      return harmless ? failure : this.#undo([id], failure)
    }
  }

  /** The usual write: one entry with no tags and no fence, to a healthy store. It waits once and builds no lists. */
  async #setOne(id: string, entry: Entry, failed: Failed): Promise<Failure> {
    const { codec } = this.#records.access
    const stored = toStoredEntry(entry, NONE, this.#byReference)
    try {
      const key = codec.keyOf(id)
      const results = await this.#connection.set([
        { key, value: codec.encode(stored), expires: entry.expires },
      ])
      if (results[0] === undefined) return undefined
      await this.#connection.delete([key])
      return failed(this.#connection.error('WRITE_REFUSED', 'refused a write', results[0]))
    } catch (error) {
      this.#records.abandon(stored)
      return this.#undo([id], failed(error))
    }
  }

  async #writeAll(
    changes: readonly Change[],
    failed: Failed,
    knownVersions?: readonly string[],
  ): Promise<Failure> {
    const ids = changes.map(({ id }) => id)
    const sent: Entry[] = []
    try {
      this.#breaker.check()
      const checking = this.#records.access.checkServers(ids[0] as string)
      if (checking !== undefined) await checking
      // A quarantined key is still deleted where that works, since other processes may be serving it.
      const blocked = this.#breaker.quarantine.errorFor(ids)
      const refusal = await this.#apply(blocked ? deletions(ids) : changes, sent, knownVersions)
      if (blocked && changes.some(({ entry }) => entry !== undefined)) return blocked
      return refusal && failed(refusal)
    } catch (error) {
      for (const entry of sent) this.#records.abandon(entry)
      return this.#undo(ids, failed(error))
    }
  }

  /** Sends a batch, and fills `sent` on the way. Resolves to an error if the store refused part of it. */
  async #apply(
    changes: readonly Change[],
    sent: Entry[],
    knownVersions?: readonly string[],
  ): Promise<Failure> {
    // The entries of one batch have the same tags and the same lifetime.
    const tagged = changes.find(({ entry }) => entry !== undefined && entry.tags.length > 0)
    const versions = tagged?.entry
      ? (knownVersions ?? (await this.#records.versions(tagged.id, tagged.entry.tags, tagged.entry.expires)))
      : NONE
    this.#breaker.check()
    const writes = []
    const deletes = []
    for (const { id, entry } of changes) {
      const key = this.#records.access.codec.keyOf(id)
      if (entry === undefined) deletes.push(key)
      else {
        const stored = toStoredEntry(entry, versions, this.#byReference)
        sent.push(stored)
        writes.push({ key, value: this.#records.access.codec.encode(stored), expires: entry.expires })
      }
    }
    const results = writes.length > 0 ? await this.#set(writes, changes) : []
    let refusal: unknown
    for (const [index, { key }] of writes.entries()) {
      if (results[index] === undefined) continue
      refusal ??= results[index]
      // The value that a refused write meant to replace is outdated all the same.
      deletes.push(key)
    }
    if (deletes.length > 0) await this.#connection.delete(deletes)
    return refusal === undefined
      ? undefined
      : this.#connection.error('WRITE_REFUSED', 'refused a write', refusal)
  }

  /** Resolves to the store's reason for each write that it refused. */
  #set(writes: readonly StoreWrite<Value>[], changes: readonly Change[]): Promise<unknown[]> {
    const { access } = this.#records
    if (!access.isFenced((changes[0] as Change).id)) return this.#connection.set(writes)
    const ids = changes.flatMap(({ id, entry }) => (entry === undefined ? [] : id))
    const sets = writes.map(({ value, expires }, index) =>
      access.setFenced(ids[index] as string, value, expires),
    )
    // Every write must have ended before the next one to its key starts, even if one of the batch has failed.
    return Promise.allSettled(sets).then((results) =>
      results.map((result) => {
        if (result.status === 'fulfilled') return undefined
        if (result.reason.code === 'WRITE_REFUSED') return result.reason.cause
        throw result.reason
      }),
    )
  }

  /** Ensures that the old values of a failed write are not served: now if the store still works, else later. */
  async #undo(ids: readonly string[], failure: CacheError): Promise<CacheError> {
    try {
      if (!this.#wasRefused(failure) || this.#breaker.suspension !== undefined) throw failure
      await this.#connection.delete(ids.map(this.#records.access.codec.keyOf))
    } catch (error) {
      this.#breaker.recordMissed({ ids, keyPrefixes: [] }, error as CacheError)
    }
    return failure
  }

  get #isHealthy(): boolean {
    return this.#breaker.suspension === undefined && this.#breaker.quarantine.isEmpty
  }

  /** Whether a working store turned the write down, or its key is quarantined. */
  #wasRefused(failure: CacheError): boolean {
    if (failure.code === 'SUSPENDED') return this.#breaker.suspension === undefined
    return failure.code === 'WRITE_REFUSED' || isDenied(failure)
  }
}
