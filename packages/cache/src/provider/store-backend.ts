import { CacheError, messageOf } from '../input/errors.js'
import { createEntry, type Entry, isFresh, NONE, toStoredEntry } from '../values/entry.js'
import {
  Backend,
  type Change,
  type Counted,
  deletions,
  type Failure,
  type Found,
  type Increment,
  type Lease,
  type LeaseRequest,
  type LockStore,
  type ProviderOwner,
  type Report,
} from './backend.js'
import { CircuitBreaker } from './circuit-breaker.js'
import { incrementIn, queueIncrement } from './counters.js'
import { takeLease } from './lease.js'
import { type ProviderOptions, type ProviderState, retryAfterOf } from './provider.js'
import { Records } from './records.js'
import type { RestartGuard } from './restart-guard.js'
import type { Scope, Store } from './store.js'
import { type Codec, StoreAccess } from './store-access.js'
import { type ConnectionSettings, StoreConnection } from './store-connection.js'
import { StoreWriter } from './store-writer.js'
import { KeyedWriteQueue } from './write-queue.js'

export interface StoreSettings extends ConnectionSettings, ProviderOptions {
  readonly byReference?: boolean
  readonly location?: string
  /** For a store that can come back with older contents. The shards of one provider share it. */
  readonly guard?: RestartGuard
}

/** A provider over one store. It orders the calls on each key, and turns every failure into a result. */
export class StoreBackend<Value> extends Backend implements LockStore {
  readonly scope: Scope
  readonly byReference: boolean
  hits = 0
  misses = 0
  protected readonly queue = new KeyedWriteQueue()
  protected readonly breaker: CircuitBreaker
  readonly #guard: RestartGuard | undefined
  readonly #writer: StoreWriter<Value>
  readonly #connection: StoreConnection<Value>
  readonly #records: Records<Value>
  #leaseDenied = false

  constructor(store: Store<Value>, codec: Codec<Value>, settings: StoreSettings) {
    super(store.name, settings.weight, settings.location)
    this.scope = store.scope
    this.byReference = settings.byReference ?? false
    this.#guard = settings.guard
    this.#connection = new StoreConnection(store, settings, this.id, (error) => this.breaker.suspend(error))
    this.breaker = new CircuitBreaker(
      {
        connection: this.#connection as StoreConnection<unknown>,
        queue: this.queue,
        keyOf: codec.keyOf,
        roots: () => this.roots(),
        drop: (ids) => this.write(deletions(ids), () => {}),
        onState: (cause) => {
          if (cause === undefined) this.#guard?.reconnected()
          for (const owner of this.owners) owner.onState(this, cause)
        },
        onReplay: (outdated) => {
          for (const owner of this.owners) owner.onReplay?.(outdated)
        },
      },
      retryAfterOf(settings),
    )
    const access = new StoreAccess(this.#connection, codec, this.breaker, {
      guard: this.#guard,
      remote: this.scope === 'network',
      maxStalenessOf: (id) => this.maxStalenessOf(id),
    })
    this.#records = new Records(access, this.queue)
    this.#writer = new StoreWriter(this.#records, this.#connection, this.breaker, this.byReference)
    this.#guard?.add({
      connection: this.#connection as StoreConnection<unknown> as StoreConnection<Buffer>,
      breaker: this.breaker,
      report: (error) => {
        for (const owner of this.owners) owner.onError(error)
      },
    })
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
      const decoded = this.#records.decodeValid(ids, await this.#records.access.fetch(ids))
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

  write(changes: readonly Change[], report: Report): Promise<Failure> {
    return this.#write(changes, report)
  }

  writeIf(id: string, entry: Entry, present: boolean, report: Report): Promise<boolean | CacheError> {
    return this.queue.run([id], () =>
      this.#writer.writeIf(id, entry, present, (error) => this.#failed(error, report)),
    )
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

  /** A load that fails to store is not recorded as a missed write, since it has outdated nothing. */
  async lease(request: LeaseRequest, report: Report): Promise<Lease | CacheError> {
    const { id } = request
    const failed = (error: unknown): CacheError => this.#failed(error, report)
    const write = (entry: Entry | undefined, versions: readonly string[]): Promise<Failure> =>
      this.#write([{ id, entry }], report, versions)
    const onDenied = ({ cause }: CacheError): void => {
      const what = "does not permit leases, so remember may store a value over another process's write"
      if (!this.#leaseDenied) report(this.#connection.error('STORE_FAILED', what, cause))
      this.#leaseDenied = true
    }
    const host = {
      onDenied,
      records: this.#records,
      queue: this.queue,
      byReference: this.byReference,
      write,
      failed,
    }
    return takeLease(host, request, this.scope !== 'process').catch(failed)
  }

  async invalidate(tagIds: readonly string[], report: Report): Promise<Failure> {
    if (this.queue.busy) await this.queue.drained()
    return this.write(deletions(tagIds), report)
  }

  async clear(keyPrefix: string, report: Report): Promise<Failure> {
    if (this.queue.busy) await this.queue.drained()
    try {
      this.breaker.check()
      await this.#records.access.checkServers(keyPrefix)
      await this.#connection.clear(keyPrefix)
      this.breaker.quarantine.cleared(keyPrefix)
      // The marker of a strict cache has gone with the rest of its prefix.
      if (this.strictRoots.has(keyPrefix)) await this.#guard?.restoreMarker(keyPrefix)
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

  async flush(root: string, report: Report): Promise<void> {
    await this.queue.drained()
    const loss = await this.breaker.flush(root)
    if (loss !== undefined) report(loss)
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
    this.#guard?.close()
    await this.breaker.close()
  }

  #write(changes: readonly Change[], report: Report, knownVersions?: readonly string[]): Promise<Failure> {
    return this.queue.overwrite(
      changes.map(({ id }) => id),
      () => this.#writer.write(changes, (error) => this.#failed(error, report), knownVersions),
    )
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
