import type { CacheError } from '../input/errors.js'
import type { Failure, Outdated } from './backend.js'
import { MissedWrites } from './missed-writes.js'
import type { StoreConnection } from './store-connection.js'
import type { KeyedWriteQueue } from './write-queue.js'

const DEFAULT_RETRY_MS = 1000
const MAX_BACKOFF = 8
const PROBE_KEY = '@probe:@probe:@probe'

/** What a circuit breaker needs from the provider that it guards. */
export interface BreakerTarget {
  readonly connection: StoreConnection<unknown>
  readonly queue: KeyedWriteQueue
  keyOf(id: string): string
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
  readonly #target: BreakerTarget
  readonly #missed = new MissedWrites()
  #timer: NodeJS.Timeout | undefined
  #backoff = 1
  #testing: Promise<boolean> | undefined
  #replaying = false
  #closing = false

  constructor(target: BreakerTarget, retryAfter: number | undefined) {
    this.#target = target
    this.retryAfter = retryAfter
  }

  /** Throws during a suspension. */
  check(): void {
    if (this.suspension === undefined) return
    this.retrySoon()
    throw this.suspension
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
    this.retrySoon()
    this.#target.onState(cause)
  }

  /** Records a write that did not reach the store, or may not have. */
  recordMissed(outdated: Outdated, cause: CacheError): void {
    this.#missed.add(outdated)
    this.suspend(cause)
  }

  test(): Promise<boolean> {
    this.#testing ??= this.#test().finally(() => {
      this.#testing = undefined
      this.retrySoon()
    })
    return this.#testing
  }

  /** Retries missed writes once more, disconnects, and stops retrying until the next call. */
  async close(): Promise<void> {
    this.#closing = true
    if (this.#replaying || !this.#missed.isEmpty) await this.test()
    clearTimeout(this.#timer)
    this.#timer = undefined
    await this.#target.connection.close()
    await this.#testing
    this.#closing = false
  }

  /** Schedules the next test of a suspended provider, with exponential backoff. */
  retrySoon(): void {
    if (this.suspension === undefined || this.#timer || this.#testing || this.#closing) return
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
      await connection.get([PROBE_KEY])
      if (this.suspension !== undefined) await this.#recover()
      return this.suspension === undefined
    } catch {
      return false
    }
  }

  async #recover(): Promise<void> {
    const { connection, queue } = this.#target
    await this.#replayDeletes()
    while (this.#missed.nextKeyPrefix !== undefined || queue.busy) {
      await this.#replayClears()
      await queue.drained()
    }
    if (connection.failure !== undefined) return
    // Under steady traffic the record is never empty, so its last ids are dropped after service resumes.
    const ids = this.#missed.takeIds()
    clearTimeout(this.#timer)
    this.#timer = undefined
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
      // It stays on record meanwhile, and so absorbs the writes missed during a long clear.
      await this.#target.connection.clear(keyPrefix)
      this.#missed.cleared(keyPrefix)
      this.#target.onReplay({ ids: [], keyPrefixes: [keyPrefix] })
    }
  }
}
