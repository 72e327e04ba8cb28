import { CacheError, messageOf } from '../input/errors.js'
import { createEntry, type Entry, isFresh, NONE, toStoredEntry } from '../values/entry.js'
import { isDenied } from './access-denied.js'
import {
  Backend,
  type Change,
  type Counted,
  deletions,
  type Failure,
  type Found,
  type Increment,
  type LockStore,
  type ProviderOwner,
  type Report,
  type TagVersions,
} from './backend.js'
import { CircuitBreaker } from './circuit-breaker.js'
import { incrementIn, queueIncrement } from './counters.js'
import { type ProviderOptions, type ProviderState, retryAfterOf } from './provider.js'
import { type Codec, Records } from './records.js'
import type { Scope, Store } from './store.js'
import { type ConnectionSettings, StoreConnection } from './store-connection.js'
import { KeyedWriteQueue } from './write-queue.js'

export interface StoreSettings extends ConnectionSettings, ProviderOptions {
  readonly byReference?: boolean
  readonly location?: string
}

/** A provider over one store. A write that fails here is recorded, so the value that it meant to replace is never served. */
export class StoreBackend<Value> extends Backend implements LockStore {
  readonly scope: Scope
  readonly byReference: boolean
  hits = 0
  misses = 0
  protected readonly queue = new KeyedWriteQueue()
  protected readonly breaker: CircuitBreaker
  readonly #codec: Codec<Value>
  readonly #connection: StoreConnection<Value>
  readonly #records: Records<Value>

  constructor(store: Store<Value>, codec: Codec<Value>, settings: StoreSettings) {
    super(store.name, settings.weight, settings.location)
    this.scope = store.scope
    this.byReference = settings.byReference ?? false
    this.#codec = codec
    this.#connection = new StoreConnection(store, settings, this.id, (error) => this.breaker.suspend(error))
    this.breaker = new CircuitBreaker(
      {
        connection: this.#connection as StoreConnection<unknown>,
        queue: this.queue,
        keyOf: codec.keyOf,
        roots: () => [...this.owners].flatMap((owner) => owner.roots()),
        drop: (ids) => this.write(deletions(ids), () => {}),
        onState: (cause) => {
          for (const owner of this.owners) owner.onState(this, cause)
        },
        onReplay: (outdated) => {
          for (const owner of this.owners) owner.onReplay?.(outdated)
        },
      },
      retryAfterOf(settings),
    )
    this.#records = new Records(this.#connection, codec, this.breaker, this.queue)
  }

  get state(): ProviderState {
    return this.breaker.suspension === undefined ? 'ok' : 'error'
  }

  get stateSince(): Date {
    return this.breaker.since
  }

  async read(ids: readonly string[], report: Report): Promise<Found[]> {
    try {
      const writes = this.queue.pending(ids)
      if (writes !== undefined) await writes
      const decoded = this.#records.decodeValid(ids, await this.#records.fetch(ids))
      const entries = Array.isArray(decoded) ? decoded : await decoded
      for (const entry of entries) {
        if (entry !== undefined && isFresh(entry)) this.hits++
        else this.misses++
      }
      return entries
    } catch (error) {
      const failure = this.#failed(error, report)
      return ids.map(() => failure)
    }
  }

  write(changes: readonly Change[], report: Report, tagVersions?: TagVersions): Promise<Failure> {
    const ids = changes.map(({ id }) => id)
    return this.queue.overwrite(ids, async () => {
      const sent: Entry[] = []
      try {
        this.breaker.check()
        // A quarantined key is still deleted where that works, since other processes may be serving it.
        const blocked = this.breaker.quarantine.errorFor(ids)
        const refusal = await this.#apply(blocked ? deletions(ids) : changes, sent, tagVersions?.get(this))
        if (blocked && changes.some(({ entry }) => entry !== undefined)) return blocked
        return refusal && this.#failed(refusal, report)
      } catch (error) {
        for (const entry of sent) this.#records.abandon(entry)
        return this.#undo(ids, this.#failed(error, report))
      }
    })
  }

  writeIf(id: string, entry: Entry, present: boolean, report: Report): Promise<boolean | CacheError> {
    return this.queue.run([id], async () => {
      let stored: Entry | undefined
      try {
        this.breaker.check()
        stored = toStoredEntry(
          entry,
          await this.#records.versions(id, entry.tags, entry.expires),
          this.byReference,
        )
        return (await this.#records.putIf(id, stored, present)).written !== undefined
      } catch (error) {
        const failure = this.#failed(error, report)
        if (stored !== undefined) this.#records.abandon(stored)
        // An add that was never sent, or was turned down, has outdated nothing.
        const harmless = !present && (stored === undefined || this.#wasRefused(failure))
        return harmless ? failure : this.#undo([id], failure)
      }
    })
  }

  /** A failed increment is not recorded as a missed write, since the replay would delete the count. */
  increment(id: string, increment: Increment, report: Report): Promise<Counted | CacheError> {
    return queueIncrement(this.queue, id, increment, (sum) =>
      incrementIn(this.#records, id, sum, this.byReference).catch((error) =>
        error?.code === 'INVALID_VALUE' ? error : this.#failed(error, report),
      ),
    )
  }

  touch(id: string, freshUntil: number, report: Report): Promise<Found> {
    return this.queue.run([id], () =>
      this.#records.touch(id, freshUntil).catch((error) => this.#failed(error, report)),
    )
  }

  async readTagVersions(
    id: string,
    tags: readonly string[],
    expires: number,
    tagVersions: TagVersions,
    report: Report,
  ): Promise<void> {
    try {
      tagVersions.set(this, await this.#records.versions(id, tags, expires))
    } catch (error) {
      this.#failed(error, report)
    }
  }

  async invalidate(tagIds: readonly string[], report: Report): Promise<Failure> {
    if (this.queue.busy) await this.queue.drained()
    return this.write(deletions(tagIds), report)
  }

  async clear(keyPrefix: string, report: Report): Promise<Failure> {
    if (this.queue.busy) await this.queue.drained()
    try {
      this.breaker.check()
      await this.#connection.clear(keyPrefix)
      this.breaker.quarantine.cleared(keyPrefix)
      return undefined
    } catch (error) {
      const failure = this.#failed(error, report)
      await this.breaker.recordFailedClear(keyPrefix, failure)
      return failure
    }
  }

  lockStore(): LockStore | undefined {
    return this.state === 'ok' ? this : undefined
  }

  /** A lock expires by itself, so one that fails is not recorded: the replay could remove another holder's. */
  async lock(
    id: string,
    expires: number,
    report: Report,
  ): Promise<(() => Promise<void>) | false | CacheError> {
    try {
      const entry = createEntry(id, true, { freshUntil: expires, expires, tags: NONE })
      const { written } = await this.#records.putIf(id, toStoredEntry(entry, NONE, false), false)
      return written !== undefined && (() => this.#records.discard(id, written))
    } catch (error) {
      return this.#failed(error, report)
    }
  }

  markOutdated(keyPrefixes: readonly string[]): void {
    this.breaker.recordMissed(
      { ids: [], keyPrefixes },
      this.#connection.error('STORE_FAILED', 'has missed writes'),
    )
    void this.breaker.test()
  }

  suggestRetryAfter(ms: number): void {
    this.breaker.retryAfter ??= ms
  }

  override retain(owner: ProviderOwner): void {
    super.retain(owner)
    this.breaker.retrySoon()
  }

  async connect(report: Report): Promise<void> {
    if (this.state === 'ok') await this.#connection.connect().catch((error) => this.#failed(error, report))
  }

  test(): Promise<boolean> {
    return this.breaker.test()
  }

  async count(): Promise<number | undefined> {
    if (this.queue.busy) await this.queue.drained()
    return this.state === 'ok' ? this.#connection.count().catch(() => undefined) : undefined
  }

  async close(): Promise<void> {
    await this.queue.drained()
    await this.breaker.close()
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
    this.breaker.check()
    const writes = []
    const deletes = []
    for (const { id, entry } of changes) {
      const key = this.#codec.keyOf(id)
      if (entry === undefined) deletes.push(key)
      else {
        const stored = toStoredEntry(entry, versions, this.byReference)
        sent.push(stored)
        writes.push({ key, value: this.#codec.encode(stored), expires: entry.expires })
      }
    }
    const results = writes.length > 0 ? await this.#connection.set(writes) : []
    let refusal: Error | undefined
    for (const [index, { key }] of writes.entries()) {
      if (results[index] === undefined) continue
      refusal ??= results[index]
      // The value that a refused write meant to replace is outdated all the same.
      deletes.push(key)
    }
    if (deletes.length > 0) await this.#connection.delete(deletes)
    return refusal && this.#connection.error('WRITE_REFUSED', 'refused a write', refusal)
  }

  /** Ensures that the old values of a failed write are not served: now if the store still works, else later. */
  async #undo(ids: readonly string[], failure: CacheError): Promise<CacheError> {
    try {
      if (!this.#wasRefused(failure) || this.state !== 'ok') throw failure
      await this.#connection.delete(ids.map(this.#codec.keyOf))
    } catch (error) {
      this.breaker.recordMissed({ ids, keyPrefixes: [] }, error as CacheError)
    }
    return failure
  }

  /** Whether a working store turned the write down, or its key is quarantined. */
  #wasRefused(failure: CacheError): boolean {
    if (failure.code === 'SUSPENDED') return this.state === 'ok'
    return failure.code === 'WRITE_REFUSED' || isDenied(failure)
  }

  #failed(error: unknown, report: Report): CacheError {
    const failure =
      error instanceof CacheError
        ? error
        : new CacheError('WRITE_REFUSED', `${this.name}: ${messageOf(error)}`, {
            cause: error,
            provider: this.id,
          })
    if (failure.code !== 'SUSPENDED') report(failure)
    return failure
  }
}
