import { type CacheError, show } from '../input/errors.js'
import { rootOf } from '../input/keys.js'
import { invalidOption } from '../input/options.js'
import type { Entry, EntryMetadata } from '../values/entry.js'
import { PendingWrites } from './pending-writes.js'
import type { Provider, ProviderState, ProviderStats } from './provider.js'
import type { Scope } from './store.js'

/** The result of a read for one id. A failure is a value here, since one batch may span stores that differ in health. */
export type Found = Entry | undefined | CacheError
/** The result of a write: nothing, or why it failed. */
export type Failure = CacheError | undefined
/** Receives each new failure during a call, including those that a failover hides from its caller. */
export type Report = (error: CacheError) => void

/** A write, or without an entry a delete. */
export interface Change {
  readonly id: string
  readonly entry: Entry | undefined
}

/** An amount to add to a number. `expires` applies only if there is no number yet. */
export interface Increment {
  readonly by: number
  readonly expires: number
}

/** The result of an increment. */
export interface Counted {
  readonly count: number
  readonly metadata: EntryMetadata
  /** Whether the store updated a counter record that was already there. No local tier has a copy of one. */
  readonly inPlace: boolean
}

/** A load for which a lease is taken. */
export interface LeaseRequest {
  readonly id: string
  readonly tags: readonly string[]
  /** Returns until when the records of the tags must be kept, if the load were to end soon. */
  tagsExpire(): number
}

/** The right to store a loaded value, which any write to its key or invalidation of its tags takes away. */
export interface Lease {
  /** Whether it sees the writes of other processes. */
  readonly guarded: boolean
  /** Whether the key holds an entry, such as a stale one, that a commit replaces. */
  readonly replacesEntry: boolean
  /** Stores the entry, or without one empties the key, if the lease still stands. Resolves to whether it did. */
  commit(entry: Entry | undefined): Promise<boolean | CacheError>
  /** Gives the lease up. Resolves to whether it still stood. */
  release(): Promise<boolean>
  /** Keeps the lease from expiring during a long load. */
  renew(): Promise<unknown>
}

/** Ids and key prefixes whose stored values must not be served. */
export interface Outdated {
  readonly ids: readonly string[]
  readonly keyPrefixes: readonly string[]
}

/** A cache or a manager that keeps a provider open. */
export interface ProviderOwner {
  /** The `prefix:` of each cache behind it. */
  roots(): string[]
  /** The `prefix:` of each strict cache behind it, with its `maxStaleness` in milliseconds. */
  strictRoots(): Iterable<readonly [string, number]>
  onState(provider: Provider, cause: Failure): void
  /** A failure that belongs to no call. */
  onError: Report
  /** Called when a store has caught up on writes that it had missed. */
  onReplay?(outdated: Outdated): void
}

const BRAND = Symbol.for('dispatchkit.cache.provider')

/** A provider as the cache and the manager drive it. None of its methods rejects. */
export abstract class Backend implements Provider {
  readonly [BRAND] = true
  readonly id: string
  readonly name: string
  readonly weight: number
  readonly pendingWrites = new PendingWrites()
  protected readonly owners = new Set<ProviderOwner>()
  /** Caches that share a provider and a prefix share their entries, so the strictest of them sets the rules. */
  protected readonly strictRoots = new Map<string, number>()
  readonly #leaving = new WeakSet<ProviderOwner>()

  abstract readonly scope: Scope
  abstract readonly state: ProviderState
  abstract readonly stateSince: Date
  abstract readonly hits: number
  abstract readonly misses: number
  /** Whether values are kept as they are, so that anything can be one. */
  abstract readonly byReference: boolean
  /** Equal for two providers that use one store on one machine. */
  readonly location: string | undefined

  constructor(name: string, weight = 0, location?: string) {
    this.id = `${name}-${Math.random().toString(36).slice(2, 10)}`
    this.name = name
    this.weight = weight
    this.location = location
  }

  /** A fresh entry, if one can be had without waiting. `undefined` only means "use `read`". */
  peek(_space: string, _key: string): Entry | undefined {
    return undefined
  }

  /** Entries that are neither expired nor invalidated. They may be stale. */
  abstract read(ids: readonly string[], report: Report): Promise<Found[]>
  abstract write(changes: readonly Change[], report: Report): Promise<Failure>
  /** Writes only if a fresh entry is there (`present`), or only if none is. */
  abstract writeIf(id: string, entry: Entry, present: boolean, report: Report): Promise<boolean | CacheError>
  /** Adds to a number. Fails with `INVALID_VALUE`, unreported, if the key holds anything else. */
  abstract increment(id: string, increment: Increment, report: Report): Promise<Counted | CacheError>
  /** Changes the lifetime of a fresh entry, and resolves to that entry as it was. */
  abstract touch(id: string, freshUntil: number, report: Report): Promise<Found>
  /** Takes a lease on a key, before its value is loaded. */
  abstract lease(request: LeaseRequest, report: Report): Promise<Lease | CacheError>
  abstract invalidate(tagIds: readonly string[], report: Report): Promise<Failure>
  abstract clear(keyPrefix: string, report: Report): Promise<Failure>
  /** Returns the one store in which all processes take the lock on `id`. */
  abstract lockStore(id: string): LockStore | undefined
  /** Stops serving these key prefixes until they have been cleared. */
  abstract markOutdated(keyPrefixes: readonly string[]): void
  /** Sets `retryAfter`, unless the provider has its own. */
  abstract suggestRetryAfter(ms: number): void
  /** Connects ahead of the first call. */
  abstract connect(report: Report): Promise<void>
  /** Retries the missed writes under `root` once more, and reports what is left as `WRITES_LOST`. */
  abstract flush(root: string, report: Report): Promise<void>
  abstract test(): Promise<boolean>
  abstract count(): Promise<number | undefined>
  abstract close(): Promise<void>

  async stats(): Promise<ProviderStats> {
    const objects = await this.count()
    return { id: this.id, name: this.name, state: this.state, objects, hits: this.hits, misses: this.misses }
  }

  retain(owner: ProviderOwner): void {
    this.owners.add(owner)
    this.onOwnersChanged()
  }

  /** Notes that a cache is about to release this provider. Returns whether it is the last with its prefix. */
  leave(owner: ProviderOwner): boolean {
    this.#leaving.add(owner)
    const staying = [...this.owners]
      .filter((each) => !this.#leaving.has(each))
      .flatMap((each) => each.roots())
    return !owner.roots().some((root) => staying.includes(root))
  }

  /** Closes the provider once it has no owner. */
  async release(owner: ProviderOwner): Promise<void> {
    if (!this.owners.delete(owner)) return
    this.onOwnersChanged()
    if (this.owners.size === 0) await this.close()
  }

  /** The `prefix:` of each cache that uses this provider, once for each owner. */
  roots(): string[] {
    return [...this.owners].flatMap((owner) => owner.roots())
  }

  /** The `maxStaleness` of the strict cache that `id` belongs to, or `undefined` if its cache is not strict. */
  protected maxStalenessOf(id: string): number | undefined {
    return this.strictRoots.size === 0 ? undefined : this.strictRoots.get(rootOf(id))
  }

  protected onOwnersChanged(): void {
    this.strictRoots.clear()
    for (const [root, ms] of [...this.owners].flatMap((owner) => [...owner.strictRoots()])) {
      this.strictRoots.set(root, Math.min(ms, this.strictRoots.get(root) ?? ms))
    }
  }
}

/** A store that can hold a lock. */
export interface LockStore extends Backend {
  /** Resolves to the function that unlocks, or to `false` if the lock is taken. */
  lock(id: string, expires: number, report: Report): Promise<(() => Promise<void>) | false | CacheError>
}

export function isProvider(value: unknown): value is Provider {
  return typeof value === 'object' && value !== null && BRAND in value
}

export function backendOf(provider: Provider): Backend {
  if (isProvider(provider)) return provider as Backend
  throw invalidOption(
    `Expected a provider, such as memory() or redis({ url }), not ${show(provider)}. Wrap a store of your own in createProvider().`,
  )
}

/** The first failure of several writes that must all succeed. */
export async function allOf(writes: Promise<Failure>[]): Promise<Failure> {
  return (await Promise.all(writes)).find((failure) => failure !== undefined)
}

/** The sum of the counts that are known. */
export async function countAll(backends: readonly Backend[]): Promise<number | undefined> {
  const counts = (await Promise.all(backends.map((each) => each.count()))).filter((n) => n !== undefined)
  return counts.length === 0 ? undefined : counts.reduce((sum, n) => sum + n)
}

export function deletions(ids: readonly string[]): Change[] {
  return ids.map((id) => ({ id, entry: undefined }))
}
