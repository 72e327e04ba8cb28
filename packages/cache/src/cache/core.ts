import { CacheError, messageOf } from '../input/errors.js'
import { listKeys, segment, tagPrefixOf } from '../input/keys.js'
import { after, type Lifetime, toSeconds } from '../input/lifetime.js'
import { checkOptions, PARSED, type Rule } from '../input/options.js'
import type { Backend, Change, Failure, Found, ProviderOwner } from '../provider/backend.js'
import { createEntry, type Entry, type EntryMetadata, isFresh, NONE } from '../values/entry.js'
import { Monitor } from './monitor.js'
import type { CacheOptions, SetOptions } from './types.js'

/** A write's options, checked. */
export interface Policy {
  readonly seconds: number
  readonly tags: readonly string[]
}

export const SET_RULES: Record<string, Rule> = { ttl: PARSED, tags: PARSED }

/** What the namespaces of one cache share: its provider, its settings and its unfinished work. */
export class Core {
  readonly backend: Backend
  readonly monitor: Monitor
  readonly prefix: string
  readonly root: string
  readonly strictKeys: boolean
  readonly isStrict: boolean
  /** The pools that have items to commit. */
  readonly uncommitted = new Set<{ commit(): Promise<boolean> }>()
  /** The caches that an adapter has derived from this one. They close with it. */
  readonly dependents: { close(): Promise<void> }[] = []
  /** Releases each lock that a load of `remember` holds. */
  readonly unlocks = new Set<() => Promise<void>>()
  closed = false
  readonly #defaults: Policy
  readonly #failSilently: boolean
  readonly #waitUntil: CacheOptions['waitUntil']
  readonly #owner: ProviderOwner
  /** Calls to the provider in progress. One that outlived `close` would connect again. */
  #calls = 0
  #onIdle: (() => void) | undefined
  #closing: Promise<void> | undefined

  constructor(backend: Backend, options: CacheOptions, maxStalenessMs: number | undefined) {
    this.backend = backend
    this.monitor = new Monitor(options.logger)
    this.prefix = options.prefix ?? 'dk'
    this.root = segment(this.prefix)
    this.strictKeys = options.strictKeys ?? false
    this.#defaults = { seconds: toSeconds(options.ttl ?? Infinity), tags: NONE }
    this.#failSilently = options.failSilently ?? true
    this.#waitUntil = options.waitUntil
    this.isStrict = maxStalenessMs !== undefined
    this.#owner = {
      roots: () => [this.root],
      strictRoots: () => (maxStalenessMs === undefined ? [] : [[this.root, maxStalenessMs]]),
      onState: (provider, cause) => this.monitor.stateChanged(provider, cause),
      onError: this.monitor.report,
    }
    backend.retain(this.#owner)
  }

  checkOpen(): void {
    if (this.closed)
      throw new CacheError('CLOSED', 'This cache is closed. Make a new one with createCache().')
  }

  policy(options: Lifetime | SetOptions | undefined, rules = SET_RULES, owner = 'A write'): Policy {
    if (options === undefined || options === null) return this.#defaults
    // Anything but a plain object is judged as a lifetime, so that a Date is not taken for empty options.
    if (typeof options !== 'object' || Object.prototype.toString.call(options) !== '[object Object]') {
      return { seconds: toSeconds(options as Lifetime), tags: NONE }
    }
    checkOptions(owner, options, rules)
    const { ttl, tags } = options as SetOptions
    return {
      seconds: toSeconds(ttl ?? this.#defaults.seconds),
      tags: tags === undefined ? NONE : listKeys(tags, false, 'tag'),
    }
  }

  /** The expiry and tags of an entry written now. */
  metadata({ seconds, tags }: Policy, staleSeconds = 0): EntryMetadata {
    const freshUntil = seconds === Infinity ? Infinity : seconds > 0 ? after(Date.now(), seconds) : 0
    return { freshUntil, expires: freshUntil && after(freshUntil, staleSeconds), tags }
  }

  entry(key: string, value: unknown, metadata: EntryMetadata): Entry {
    return createEntry(key, value, metadata, this.backend.byReference)
  }

  read(ids: readonly string[]): Promise<Found[]> {
    this.checkOpen()
    return this.track(this.backend.read(ids, this.monitor.report))
  }

  /** The entry that a read found, with a failure turned into a miss or thrown. */
  accept(found: Found): Entry | undefined {
    if (!(found instanceof Error)) return found
    this.succeeded(found)
    return undefined
  }

  /** The fresh entries of a batch, which fails as one call. */
  async readFresh(ids: readonly string[]): Promise<(Entry | undefined)[]> {
    this.checkOpen()
    const found = ids.length === 0 ? [] : await this.read(ids)
    this.succeeded(found.find((each) => each instanceof Error))
    return found.map((each) =>
      each === undefined || each instanceof Error || !isFresh(each) ? undefined : each,
    )
  }

  /** Applies changes in the order of the calls. An entry that has already expired is a delete. */
  async write(changes: readonly Change[]): Promise<boolean> {
    this.checkOpen()
    if (changes.length === 0) return true
    for (const { id } of changes) this.backend.pendingWrites.cancel(id)
    this.callStarted()
    try {
      return this.succeeded(await this.backend.write(changes.map(deleteIfExpired), this.monitor.report))
    } finally {
      this.callEnded()
    }
  }

  async writeIf(id: string, entry: Entry, present: boolean): Promise<boolean> {
    this.checkOpen()
    // A replace outdates a deferred item whatever the store holds. An add does so only by taking place.
    if (present) this.backend.pendingWrites.cancel(id)
    const deferred = this.backend.pendingWrites.cancelLoads(id)
    const result = await this.track(this.backend.writeIf(id, entry, present, this.monitor.report))
    if (result === true) for (const item of deferred) item.cancel()
    return typeof result === 'boolean' ? result : this.succeeded(result)
  }

  async invalidate(tags: readonly string[]): Promise<boolean> {
    this.checkOpen()
    if (tags.length === 0) return true
    const ended = new Set(tags)
    this.backend.pendingWrites.cancelWhere(
      (id, pendingWrite) => id.startsWith(this.root) && pendingWrite.tags.some((tag) => ended.has(tag)),
    )
    const tagIds = tags.map((tag) => tagPrefixOf(this.root) + tag)
    return this.succeeded(await this.track(this.backend.invalidate(tagIds, this.monitor.report)))
  }

  async clear(keyPrefix: string): Promise<boolean> {
    this.checkOpen()
    this.backend.pendingWrites.cancelWhere((id) => id.startsWith(keyPrefix))
    return this.succeeded(await this.track(this.backend.clear(keyPrefix, this.monitor.report)))
  }

  /** Makes `close` wait for a call to the provider. */
  track<T>(call: Promise<T>): Promise<T> {
    this.callStarted()
    call.then(this.callEnded, this.callEnded)
    return call
  }

  /** With `callEnded`, does the work of `track` without its promise, for the calls that are made most. */
  callStarted(): void {
    this.#calls++
  }

  readonly callEnded = (): void => {
    if (--this.#calls === 0) this.#onIdle?.()
  }

  /** Asks the runtime to let `work`, which must not reject, run on after the response has been sent. */
  keepAlive(work: Promise<void>): void {
    // Called as a plain function: a runtime's own `waitUntil` may refuse any other `this`.
    const waitUntil = this.#waitUntil
    try {
      waitUntil?.(work)
    } catch (cause) {
      this.monitor.report(
        new CacheError('LISTENER_FAILED', `waitUntil failed: ${messageOf(cause)}`, { cause }),
      )
    }
  }

  /** Whether a call went well. If not, this is where `failSilently` decides. */
  succeeded(failure: Failure): boolean {
    if (failure === undefined) return true
    // Providers report each new failure. A suspension is reported only by the calls that it fails.
    if (failure.code === 'SUSPENDED') this.monitor.report(failure)
    // No retry can fix a missing driver, so silence would only hide a mistake in the set-up.
    if (!this.#failSilently || failure.code === 'DRIVER_MISSING') throw failure
    return false
  }

  close(): Promise<void> {
    this.#closing ??= this.#close()
    return this.#closing
  }

  async #close(): Promise<void> {
    const commits = Promise.allSettled([...this.uncommitted].map((pool) => pool.commit()))
    this.closed = true
    this.backend.pendingWrites.cancelWhere((_, { owner }) => owner === this)
    if (this.#calls > 0) {
      await new Promise<void>((resolve) => {
        this.#onIdle = resolve
      })
    }
    // A load that is still running will store nothing, so other processes must not wait for it.
    await Promise.all([...this.unlocks].map((unlock) => unlock()))
    await Promise.all(this.dependents.map((dependent) => dependent.close()))
    // While another cache with this prefix stays open, missed writes are still being retried, and are not lost.
    if (this.backend.leave(this.#owner)) await this.backend.flush(this.root, this.monitor.report)
    await this.backend.release(this.#owner)
    for (const commit of await commits) if (commit.status === 'rejected') throw commit.reason
  }
}

export function deleteIfExpired(change: Change): Change {
  return change.entry === undefined || isFresh(change.entry) || change.entry.expires > Date.now()
    ? change
    : { id: change.id, entry: undefined }
}
