import type { CacheError } from '../input/errors.js'
import { invalidOption } from '../input/options.js'
import {
  type Backend,
  backendOf,
  type Change,
  type Counted,
  type Failure,
  type Found,
  type Increment,
  type Lease,
  type LeaseRequest,
  type LockStore,
  type Outdated,
  type ProviderOwner,
  type Report,
} from '../provider/backend.js'
import { queueIncrement } from '../provider/counters.js'
import { Group } from '../provider/group.js'
import { type Provider, retryAfterOf } from '../provider/provider.js'
import type { Scope } from '../provider/store.js'
import { KeyedWriteQueue } from '../provider/write-queue.js'
import type { Entry } from '../values/entry.js'
import { BusClient } from './bus-client.js'
import { incrementAcross, type Replicas, touchAcross } from './counters.js'
import { type LeaseOwner, leaseAcross } from './lease.js'
import { LocalTiers } from './local-tiers.js'
import type { PickStrategy } from './pick.js'
import { ProviderList } from './provider-list.js'
import { Reader } from './reader.js'
import { isCopy, type Strictness } from './strict.js'
import type { Manager, ManagerOptions } from './types.js'
import { WriteTracker } from './write-tracker.js'
import { applyToAll, noProviders, type WritePlan, writeAligned, writeIfAcross, writeToOne } from './writes.js'

/**
 * Routes calls to providers. Every write reaches every provider, as the value or as a delete. A suspended
 * provider records it and fails at once, which is all that the manager has to do for no value to be revived.
 */
export class ManagerBackend extends Group implements Manager {
  readonly #pick: PickStrategy
  readonly #align: boolean
  readonly #providerList: ProviderList
  readonly #reader: Reader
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
    this.#reader = new Reader(this.#pick, this.#providerList, this.#queue, this.#writeTracker)
    this.#busClient =
      options.bus &&
      new BusClient(
        options.bus,
        new LocalTiers({
          queue: this.#queue,
          writeTracker: this.#writeTracker,
          providerList: this.#providerList,
          pendingWrites: this.pendingWrites,
          roots: this.asOwner.roots,
          onError: this.asOwner.onError,
          isStrict: () => this.strictRoots.size > 0,
        }),
      )
    for (const provider of options.providers ?? []) this.addProvider(provider)
  }

  protected get members(): readonly Backend[] {
    return this.#providerList.all
  }

  get providers(): readonly Provider[] {
    return this.members
  }

  get scope(): Scope {
    return this.#providerList.authority?.scope ?? 'process'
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
    const { front, authority } = this.#providerList
    const entry = front?.peek(keyPrefix, key)
    if (this.strictRoots.size === 0 || entry === undefined || isCopy(entry) || front === authority)
      return entry
    return this.maxStalenessOf(keyPrefix) === undefined ? entry : undefined
  }

  async read(ids: readonly string[], report: Report): Promise<Found[]> {
    const writes = this.#queue.pending(ids)
    if (this.#busClient?.started === false) await this.#busClient.start()
    if (writes !== undefined) await writes
    return this.#reader.read(ids, this.#strictness(ids[0] as string), report)
  }

  write(changes: readonly Change[], report: Report): Promise<Failure> {
    const ids = changes.map(({ id }) => id)
    return this.#change('overwrite', ids, () => {
      const plan = this.#plan(ids[0] as string)
      if (plan.align) return writeAligned(plan, changes, report)
      return writeToOne(plan, this.#providerList.candidates(), changes, report)
    })
  }

  writeIf(id: string, entry: Entry, present: boolean, report: Report): Promise<boolean | CacheError> {
    return this.#change('run', [id], () => {
      const plan = this.#plan(id)
      const primaries = plan.strict ? [plan.strict.authority] : this.#providerList.primaries()
      return writeIfAcross(plan, primaries, { id, entry, present }, report)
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
        const result = await incrementAcross(this.#replicas(id, primaries), id, sum, report)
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
      return (await touchAcross(this.#replicas(id, primaries), id, freshUntil, report)) ?? false
    })
    return found || undefined
  }

  async lease(request: LeaseRequest, report: Report): Promise<Lease | CacheError> {
    const { id } = request
    if (this.#busClient?.started === false) await this.#busClient.start()
    const owner: LeaseOwner = {
      members: this.#providerList.byScope(),
      picked: this.#plan(id).align ? undefined : this.#providerList.candidates(),
      strictness: () => this.#strictness(id),
      change: (publish, apply) => this.#change('run', [id], apply, publish),
    }
    return (await leaseAcross(owner, request, report)) ?? noProviders()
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

  override async flush(root: string, report: Report): Promise<void> {
    await this.#queue.drained()
    // The stores come first, since each write that they catch up on is published too.
    await super.flush(root, report)
    await this.#busClient?.flush(root, report)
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

  /** The rules for a call on `id` that starts now, if its cache is strict. */
  #strictness(id: string): Strictness | undefined {
    const { authority } = this.#providerList
    const maxStalenessMs = this.maxStalenessOf(id)
    if (authority === undefined || maxStalenessMs === undefined) return undefined
    return { authority, maxStalenessMs, copiesExpire: Date.now() + maxStalenessMs }
  }

  #plan(id: string): WritePlan {
    const strict = this.#strictness(id)
    const sharedTiers = this.#providerList.sharedTiers(strict !== undefined)
    return { members: this.members, align: this.#align || strict !== undefined, sharedTiers, strict }
  }

  #replicas(id: string, primaries: readonly Backend[]): Replicas {
    const strict = this.#strictness(id)
    if (strict !== undefined) return { primaries: [strict.authority], all: this.members, mirrored: false }
    return { primaries, all: this.members, mirrored: this.#align && this.#pick !== 'traverse' }
  }

  #change<T>(
    queue: 'run' | 'overwrite',
    ids: readonly string[],
    apply: () => Promise<T>,
    publish = true,
  ): Promise<T> {
    const outdated = { ids, keyPrefixes: [] }
    return this.#writeTracker.during(outdated, false, () =>
      this.#queue[queue](ids, async () => {
        if (this.#busClient?.started === false) await this.#busClient.start()
        const result = await apply()
        if (publish && result !== false) await this.#busClient?.publish(outdated)
        return result
      }),
    )
  }

  #bulkChange(outdated: Outdated, apply: (member: Backend) => Promise<Failure>): Promise<Failure> {
    return this.#writeTracker.during(outdated, true, async () => {
      if (this.#queue.busy) await this.#queue.drained()
      if (this.#busClient?.started === false) await this.#busClient.start()
      const failure = await applyToAll(
        this.#plan((outdated.ids[0] ?? outdated.keyPrefixes[0]) as string),
        apply,
      )
      await this.#busClient?.publish(outdated)
      return failure
    })
  }
}
