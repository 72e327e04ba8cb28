import { CacheError } from '../input/errors.js'
import { tagPrefixOf } from '../input/keys.js'
import { invalidOption } from '../input/options.js'
import {
  type Backend,
  backendOf,
  type Change,
  type Counted,
  deletions,
  type Failure,
  type Found,
  type Increment,
  type LockStore,
  type Outdated,
  type ProviderOwner,
  type Report,
  type TagVersions,
} from '../provider/backend.js'
import { queueIncrement } from '../provider/counters.js'
import { Group } from '../provider/group.js'
import { type Provider, retryAfterOf } from '../provider/provider.js'
import type { Scope } from '../provider/store.js'
import { KeyedWriteQueue } from '../provider/write-queue.js'
import { createEntry, type Entry } from '../values/entry.js'
import { BusClient } from './bus-client.js'
import { incrementAcross, type Replicas, touchAcross } from './counters.js'
import type { PickStrategy } from './pick.js'
import { ProviderList } from './provider-list.js'
import { readAll, readPicked, readThrough } from './reads.js'
import type { Manager, ManagerOptions } from './types.js'
import { WriteTracker } from './write-tracker.js'

/**
 * Routes calls to providers. Every write reaches every provider, as the value or as a delete. A suspended
 * provider records it and fails at once, which is all that the manager has to do for no value to be revived.
 */
export class ManagerBackend extends Group implements Manager {
  readonly #pick: PickStrategy
  readonly #align: boolean
  readonly #providerList: ProviderList
  readonly #busClient: BusClient | undefined
  readonly #queue = new KeyedWriteQueue()
  readonly #writeTracker = new WriteTracker()
  readonly #removed = new WeakSet<Backend>()
  #retryAfter: number | undefined

  constructor(options: ManagerOptions) {
    super('manager', options.weight)
    this.#pick = options.pick ?? 'first'
    this.#align = options.align !== false || this.#pick === 'all' || this.#pick === 'traverse'
    this.#providerList = new ProviderList(this.#pick)
    this.#retryAfter = retryAfterOf(options)
    this.#busClient =
      options.bus &&
      new BusClient(options.bus, {
        locations: () => this.members.flatMap(({ location }) => location ?? []),
        roots: this.asOwner.roots,
        dropLocal: (outdated, except) => this.#dropLocal(outdated, except),
        prepare: (roots, subscribed) => this.#prepare(roots, subscribed),
        onError: this.asOwner.onError,
      })
    for (const provider of options.providers ?? []) this.addProvider(provider)
  }

  protected get members(): readonly Backend[] {
    return this.#providerList.all
  }

  get providers(): readonly Provider[] {
    return this.members
  }

  get scope(): Scope {
    return this.#providerList.byScope()[0]?.scope ?? 'process'
  }

  get byReference(): boolean {
    return this.members.every((member) => member.byReference)
  }

  addProvider(provider: Provider, weight?: number): this {
    const backend = backendOf(provider)
    if (backend === this) throw invalidOption('A manager cannot be one of its own providers.')
    this.#providerList.add(backend, weight ?? backend.weight)
    if (this.#retryAfter !== undefined) backend.suggestRetryAfter(this.#retryAfter)
    if (this.owners.size > 0) backend.retain(this.asOwner)
    // Nothing was recorded for it while it was away, so anything that it holds may be outdated.
    const away =
      this.#removed.delete(backend) || (this.#busClient !== undefined && backend.scope === 'machine')
    if (away && this.owners.size > 0) backend.markOutdated(this.asOwner.roots())
    return this
  }

  async removeProvider(id: string): Promise<boolean> {
    const backend = this.members.find((member) => member.id === id)
    if (backend === undefined) return false
    this.#providerList.remove(backend)
    this.#removed.add(backend)
    await this.#queue.drained()
    if (!this.members.includes(backend)) await backend.release(this.asOwner)
    return true
  }

  override peek(keyPrefix: string, key: string): Entry | undefined {
    if (this.#busClient?.started === false || (this.#queue.busy && this.#queue.has(keyPrefix + key)))
      return undefined
    return this.#providerList.front?.peek(keyPrefix, key)
  }

  async read(ids: readonly string[], report: Report): Promise<Found[]> {
    const writes = this.#queue.pending(ids)
    if (this.#busClient?.started === false) await this.#busClient.start()
    if (writes !== undefined) await writes
    const backends = this.#providerList.candidates()
    if (backends.length === 0) return ids.map(noProviders)
    if (this.#pick !== 'all' && this.#pick !== 'traverse') return readPicked(backends, ids, report)
    const watch = this.#writeTracker.watch(ids)
    try {
      if (this.#pick === 'all') return await readAll(backends, ids, report, watch.settled)
      return await readThrough(backends, ids, report, (id, entry, earlier) =>
        // A counter record changes with no message on the bus, so no tier may keep a copy.
        watch.settled(id) && !entry.counter ? this.#copyTo(earlier, id, entry, report) : undefined,
      )
    } finally {
      watch.end()
    }
  }

  write(changes: readonly Change[], report: Report, tagVersions?: TagVersions): Promise<Failure> {
    const ids = changes.map(({ id }) => id)
    return this.#change('overwrite', ids, async () => {
      if (this.#align) return anyOf(this.members.map((member) => member.write(changes, report, tagVersions)))
      const untouched = new Set(this.members)
      let failure: Failure = untouched.size === 0 ? noProviders() : undefined
      for (const backend of this.#providerList.candidates()) {
        untouched.delete(backend)
        failure = await backend.write(changes, report, tagVersions)
        if (failure === undefined) break
      }
      await Promise.all([...untouched].map((member) => member.write(deletions(ids), report)))
      return failure
    })
  }

  writeIf(id: string, entry: Entry, present: boolean, report: Report): Promise<boolean | CacheError> {
    return this.#change('run', [id], async () => {
      let result: boolean | CacheError | undefined
      let primary: Backend | undefined
      for (primary of this.#providerList.primaries()) {
        result = await primary.writeIf(id, entry, present, report)
        if (typeof result === 'boolean') break
      }
      // A replace that failed has still outdated the old value, wherever that is kept.
      if (result === true || (present && result !== false)) {
        const changes = [{ id, entry: result === true && this.#align ? entry : undefined }]
        await Promise.all(this.members.map((member) => member !== primary && member.write(changes, report)))
      }
      return result ?? noProviders()
    })
  }

  /** Counts in the provider of widest scope, whichever one reads ask, so that all processes share the count. */
  increment(id: string, increment: Increment, report: Report): Promise<Counted | CacheError> {
    const outdated = { ids: [id], keyPrefixes: [] }
    return this.#writeTracker.during(outdated, false, () =>
      queueIncrement(this.#queue, id, increment, async (sum) => {
        if (this.#busClient?.started === false) await this.#busClient.start()
        const primaries = this.#align ? this.#providerList.widest() : this.#providerList.primaries()
        if (primaries.length === 0) return noProviders()
        const result = await incrementAcross(this.#replicas(primaries), id, sum, report)
        const unchanged = result instanceof Error || (result.inPlace && this.#pick === 'traverse')
        if (!unchanged) await this.#busClient?.publish(outdated)
        return result
      }),
    )
  }

  async touch(id: string, freshUntil: number, report: Report): Promise<Found> {
    const found = await this.#change('run', [id], async () => {
      const primaries = this.#providerList.primaries()
      if (primaries.length === 0) return noProviders()
      return (await touchAcross(this.#replicas(primaries), id, freshUntil, report)) ?? false
    })
    return found || undefined
  }

  async readTagVersions(
    id: string,
    tags: readonly string[],
    expires: number,
    tagVersions: TagVersions,
    report: Report,
  ): Promise<void> {
    await Promise.all(
      this.members.map((member) => member.readTagVersions(id, tags, expires, tagVersions, report)),
    )
  }

  invalidate(tagIds: readonly string[], report: Report): Promise<Failure> {
    return this.#bulkChange({ ids: tagIds, keyPrefixes: [] }, (member) => member.invalidate(tagIds, report))
  }

  clear(keyPrefix: string, report: Report): Promise<Failure> {
    return this.#bulkChange({ ids: [], keyPrefixes: [keyPrefix] }, (member) =>
      member.clear(keyPrefix, report),
    )
  }

  lockStore(id: string): LockStore | undefined {
    return this.#providerList
      .byScope()
      .map((member) => member.lockStore(id))
      .find((lockStore) => lockStore !== undefined)
  }

  override retain(owner: ProviderOwner): void {
    super.retain(owner)
    this.#busClient?.review()
  }

  override suggestRetryAfter(ms: number): void {
    this.#retryAfter ??= ms
    super.suggestRetryAfter(ms)
  }

  override async close(): Promise<void> {
    await this.#queue.drained()
    await super.close()
    this.#busClient?.close()
  }

  protected override onReplay(outdated: Outdated): void {
    // Until the replay, other processes could still copy the old values into their local providers.
    void this.#busClient?.publish(outdated)
    super.onReplay(outdated)
  }

  #replicas(primaries: readonly Backend[]): Replicas {
    return { primaries, all: this.members, mirrored: this.#align && this.#pick !== 'traverse' }
  }

  #change<T>(queue: 'run' | 'overwrite', ids: readonly string[], apply: () => Promise<T>): Promise<T> {
    const outdated = { ids, keyPrefixes: [] }
    return this.#writeTracker.during(outdated, false, () =>
      this.#queue[queue](ids, async () => {
        if (this.#busClient?.started === false) await this.#busClient.start()
        const result = await apply()
        if (result !== false) await this.#busClient?.publish(outdated)
        return result
      }),
    )
  }

  #bulkChange(outdated: Outdated, apply: (member: Backend) => Promise<Failure>): Promise<Failure> {
    return this.#writeTracker.during(outdated, true, async () => {
      if (this.#queue.busy) await this.#queue.drained()
      if (this.#busClient?.started === false) await this.#busClient.start()
      const failure = await anyOf(this.members.map(apply))
      await this.#busClient?.publish(outdated)
      return failure
    })
  }

  /** Copies a hit to the providers that lacked it, unless another process has written there since. */
  #copyTo(
    backends: readonly Backend[],
    id: string,
    found: Entry,
    report: Report,
  ): Promise<unknown> | undefined {
    let entry: Entry
    try {
      entry = createEntry(id, found.value, found, this.byReference)
    } catch {
      // Only a provider that keeps references can hold this value.
      return undefined
    }
    return this.#queue.run([id], () =>
      Promise.all(backends.map((each) => each.writeIf(id, entry, false, report))),
    )
  }

  /** Local copies may be from before a restart, and their invalidations since then were not received. */
  async #prepare(roots: readonly string[], subscribed: Promise<void>): Promise<void> {
    const { onError } = this.asOwner
    // Side by side, or a silent server would cost the first call one deadline for the bus and another for the store.
    await Promise.all([subscribed, this.connect(onError)])
    const locals = this.members.filter(({ scope }) => scope !== 'network')
    await Promise.all(locals.flatMap((local) => roots.map((root) => local.clear(root, onError))))
  }

  #dropLocal(outdated: Outdated, except: readonly string[]): void {
    const { onError } = this.asOwner
    const locals = this.members.filter(
      ({ scope, location }) => scope !== 'network' && !except.includes(location ?? ''),
    )
    const { ids, keyPrefixes } = outdated
    const bulk = keyPrefixes.length > 0 || ids.some((id) => id.startsWith(tagPrefixOf(id)))
    void this.#writeTracker.during(outdated, bulk, async () => {
      await (bulk ? this.#queue.drained() : this.#queue.pending(ids))
      for (const local of locals) {
        if (ids.length > 0) await local.write(deletions(ids), onError)
        for (const keyPrefix of keyPrefixes) await local.clear(keyPrefix, onError)
      }
    })
  }
}

/** A write counts if one provider took it. The others have it on record, and will not serve the old value. */
async function anyOf(writes: Promise<Failure>[]): Promise<Failure> {
  const failures = await Promise.all(writes)
  return failures.includes(undefined) ? undefined : (failures[0] ?? noProviders())
}

function noProviders(): CacheError {
  return new CacheError('SUSPENDED', 'This manager has no providers. Give it one with addProvider().')
}
