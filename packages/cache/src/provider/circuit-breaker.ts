import type { CacheError } from '../input/errors.js'
import { isDenied } from './access-denied.js'
import type { Failure, Outdated } from './backend.js'
import { describeLoss, MissedWrites } from './missed-writes.js'
import { Quarantine } from './quarantine.js'
import type { StoreConnection } from './store-connection.js'
import type { KeyedWriteQueue } from './write-queue.js'

const DEFAULT_RETRY_MS = 1000
const MAX_BACKOFF = 8
/** Follows a cache's prefix, since an ACL may allow no key outside it. */
const PROBE_KEY = '@probe:@probe'

/** What a circuit breaker needs from the provider that it guards. */
export interface BreakerTarget {
  readonly connection: StoreConnection<unknown>
  readonly queue: KeyedWriteQueue
  keyOf(id: string): string
  /** The `prefix:` of each cache that uses the provider. */
  roots(): string[]
  /** Deletes as an ordinary write does, so that calls on those ids wait for it. */
  drop(ids: readonly string[]): Promise<unknown>
  onState(cause: Failure): void
  onReplay(outdated: Outdated): void
}

/** Suspends a provider that fails, records what it misses, and removes all of that before it serves again. */
export class CircuitBreaker {
  /** What calls fail with during a suspension. */
  suspension: Failure
  since = new Date()
  retryAfter: number | undefined
  readonly quarantine = new Quarantine()
  readonly #target: BreakerTarget
  readonly #missed = new MissedWrites()
  #timer: NodeJS.Timeout | undefined
  #backoff = 1
  #testing: Promise<boolean> | undefined
  #replaying = false
  #closing = false
  /** Whether a last try has failed, and nothing has been missed since. */
  #gaveUp = false

  constructor(target: BreakerTarget, retryAfter: number | undefined) {
    this.#target = target
    this.retryAfter = retryAfter
  }

  /** Throws during a suspension, or if one of `ids` is quarantined. */
  check(ids?: readonly string[]): void {
    const failure = this.suspension ?? (ids && this.quarantine.errorFor(ids))
    if (failure === undefined) return
    this.retrySoon()
    throw failure
  }

  suspend(cause: CacheError): void {
    if (this.suspension !== undefined) return
    // One error serves the whole suspension, since a stack trace for each call would slow a struggling app.
    this.suspension =
      cause.code === 'DRIVER_MISSING'
        ? cause
        : this.#target.connection.error('SUSPENDED', 'is suspended', cause)
    this.since = new Date()
    this.#backoff = 1
    this.#stopTimer()
    this.retrySoon()
    this.#target.onState(cause)
  }

  /** Records a write that did not reach the store, or may not have. */
  recordMissed(outdated: Outdated, cause: CacheError): void {
    this.#gaveUp = false
    if (isDenied(cause)) {
      this.#quarantine(outdated, cause)
      return
    }
    this.#missed.add(outdated)
    this.suspend(cause)
  }

  /** Records a clear that failed. If the store still answers, only that key prefix is taken out of service. */
  async recordFailedClear(keyPrefix: string, cause: CacheError): Promise<void> {
    this.#gaveUp = false
    const outdated = { ids: [], keyPrefixes: [keyPrefix] }
    if (this.suspension !== undefined) return this.#missed.add(outdated)
    this.#quarantine(outdated, cause)
    await this.#probe().catch(() => {})
  }

  test(): Promise<boolean> {
    this.#testing ??= this.#test().finally(() => {
      this.#testing = undefined
      this.retrySoon()
    })
    return this.#testing
  }

  /** Makes a last try at the writes missed under `root`. Resolves to a `WRITES_LOST` error if some are left. */
  async flush(root: string): Promise<Failure> {
    const undelivered = (): string | undefined =>
      describeLoss([this.#missed.under(root), ...this.quarantine.under(root)])
    // A test that is already running may have begun before the store came back, so it is not the last try.
    if (this.#replaying || undelivered() !== undefined) await this.#testing
    if (undelivered() !== undefined) await this.test()
    const lost = undelivered()
    if (lost === undefined) return undefined
    this.#gaveUp = true
    const what = `did not get some writes before close(), and may serve the old values of those keys (${lost}). Clear them once it works again`
    return this.#target.connection.error('WRITES_LOST', what)
  }

  /** Retries missed writes once more, disconnects, and stops retrying until the next call. */
  async close(): Promise<void> {
    this.#closing = true
    const owes = this.#replaying || !this.#missed.isEmpty || !this.quarantine.isEmpty
    if (owes && !this.#gaveUp) await this.test()
    this.#gaveUp = false
    this.#stopTimer()
    await this.#target.connection.close()
    await this.#testing
    this.#closing = false
  }

  /** Schedules the next test of a provider that is suspended or has keys in quarantine, with exponential backoff. */
  retrySoon(): void {
    if (this.suspension === undefined && this.quarantine.isEmpty) return
    if (this.#timer || this.#testing || this.#closing) return
    const retry = (): void => {
      this.#timer = undefined
      this.#backoff = Math.min(this.#backoff * 2, MAX_BACKOFF)
      void this.test()
    }
    this.#timer = setTimeout(retry, (this.retryAfter ?? DEFAULT_RETRY_MS) * this.#backoff).unref()
  }

  async #test(): Promise<boolean> {
    const { connection, queue } = this.#target
    try {
      if (this.suspension !== undefined) {
        // A write from before the failure must not travel on the new connection.
        await queue.drained()
        connection.reset()
      }
      const permitted = await this.#probe()
      if (this.suspension !== undefined) await this.#recover()
      else await this.#retryQuarantined()
      return permitted && this.suspension === undefined
    } catch {
      return false
    }
  }

  /** Rejects if the store does not answer. Resolves to whether it lets any of its caches read. */
  async #probe(): Promise<boolean> {
    const roots = this.#target.roots()
    for (const root of roots.length > 0 ? roots : ['@probe:']) {
      try {
        await this.#target.connection.get([root + PROBE_KEY])
        return true
      } catch (error) {
        if (!isDenied(error as CacheError) || this.#target.connection.failure !== undefined) throw error
      }
    }
    // With no cache there is no prefix to try, and a refusal is still an answer.
    return roots.length === 0
  }

  #quarantine(outdated: Outdated, cause: CacheError): void {
    const what =
      outdated.keyPrefixes.length > 0 ? `clear ${outdated.keyPrefixes.join(', ')}` : 'delete some keys'
    const message = `could not ${what} and does not serve those keys until it can`
    if (this.quarantine.isEmpty) this.#backoff = 1
    this.quarantine.add(outdated, this.#target.connection.error('SUSPENDED', message, cause.cause ?? cause))
    this.retrySoon()
  }

  #retryQuarantined(): Promise<void> {
    const { connection, keyOf } = this.#target
    return this.quarantine.retry(async (outdated) => {
      if (outdated.ids.length > 0) await connection.delete(outdated.ids.map(keyOf))
      for (const keyPrefix of outdated.keyPrefixes) await connection.clear(keyPrefix, true)
      this.#target.onReplay(outdated)
    })
  }

  #stopTimer(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
  }

  async #recover(): Promise<void> {
    const { connection, queue } = this.#target
    await this.#replayDeletes()
    await this.#retryQuarantined()
    while (this.#missed.nextKeyPrefix !== undefined || queue.busy) {
      await this.#replayClears()
      await queue.drained()
    }
    if (connection.failure !== undefined) return
    // Under steady traffic the record is never empty, so its last ids are dropped after service resumes.
    const ids = this.#missed.takeIds()
    this.#stopTimer()
    this.suspension = undefined
    this.since = new Date()
    const dropped = ids.length > 0 ? this.#target.drop(ids) : undefined
    this.#target.onState(undefined)
    if (dropped === undefined) return
    await dropped
    this.#target.onReplay({ ids, keyPrefixes: [] })
  }

  async #replayDeletes(): Promise<void> {
    const outdated = { ids: this.#missed.takeIds(), keyPrefixes: [] }
    if (outdated.ids.length === 0) return
    this.#replaying = true
    try {
      await this.#target.connection.delete(outdated.ids.map(this.#target.keyOf))
    } catch (error) {
      if (isDenied(error as CacheError)) return this.#quarantine(outdated, error as CacheError)
      this.#missed.add(outdated)
      throw error
    } finally {
      this.#replaying = false
    }
    this.#target.onReplay(outdated)
  }

  async #replayClears(): Promise<void> {
    for (
      let keyPrefix = this.#missed.nextKeyPrefix;
      keyPrefix !== undefined;
      keyPrefix = this.#missed.nextKeyPrefix
    ) {
      const outdated = { ids: [], keyPrefixes: [keyPrefix] }
      try {
        // It stays on record meanwhile, and so absorbs the writes missed during a long clear.
        await this.#target.connection.clear(keyPrefix, true)
        this.#target.onReplay(outdated)
      } catch (error) {
        await this.#probe()
        this.#quarantine(outdated, error as CacheError)
      }
      this.#missed.cleared(keyPrefix)
    }
  }
}
