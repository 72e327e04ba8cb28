import { type CacheError, messageOf } from '../input/errors.js'
import { rootOf } from '../input/keys.js'
import { createEntry, NO_EXPIRY, NONE, toStoredEntry } from '../values/entry.js'
import { decodeEntry, encodeEntry } from '../values/format.js'
import type { Report } from './backend.js'
import type { CircuitBreaker } from './circuit-breaker.js'
import { Deadline, TimeoutError } from './deadline.js'
import type { StoreConnection } from './store-connection.js'

const MARKER_KEY = '@meta:servers'
const MIN_RECHECK_MS = 1000
const UNVERIFIED = -1
/** The identity of servers that refuse to give one. */
const UNKNOWN = ''
const REFUSAL = /NOPERM|unknown command|not allowed|run_id/i

/** The identity of the servers, or a function that asks them and rejects if they will not say. */
type Identify = string | (() => Promise<string>)

/** One of the stores that a guard looks after. */
export interface GuardedStore {
  readonly connection: StoreConnection<Buffer>
  readonly breaker: CircuitBreaker
  readonly report: Report
}

/** What a guard knows about one `prefix:`. */
interface RootState {
  /** The connection generation that was verified last. */
  generation: number
  /** The identity that was verified last. */
  identity?: string
  /** How many times this process has cleared the prefix. */
  clears: number
  used: boolean
  /** What calls wait for. It rejects early if a clear takes long. */
  waiting?: Promise<void>
  timer?: NodeJS.Timeout
}

/**
 * Keeps a strict cache from reading what its servers held in an earlier life.
 *
 * Each prefix has a marker record with the identity of the servers for which its entries are valid: Redis's
 * `run_id`s, or the list of memcached servers. If the marker does not match, the prefix is cleared, and only then
 * is the marker written. So entries carry nothing extra, and a read costs no further round trip.
 */
export class RestartGuard {
  readonly #identify: Identify
  readonly #patience: Deadline
  readonly #stores: GuardedStore[] = []
  readonly #roots = new Map<string, RootState>()
  #generation = 0

  /** Calls wait up to `patienceMs` for a clear. */
  constructor(identify: Identify, patienceMs: number) {
    this.#identify = identify
    this.#patience = new Deadline(patienceMs)
  }

  add(store: GuardedStore): void {
    this.#stores.push(store)
  }

  /** Notes a new connection, which may lead to another server than the last did. */
  reconnected(): void {
    this.#generation++
  }

  /** Writes the marker again after this process has cleared the prefix, so that the next one need not. */
  async restoreMarker(root: string): Promise<void> {
    const state = this.#roots.get(root)
    if (state?.identity === undefined || state.generation !== this.#generation) return
    await writeMarkers(root, state.identity, this.#healthy()).catch(() => {})
  }

  /** Stops all checks until the next call. */
  close(): void {
    for (const { timer } of this.#roots.values()) clearTimeout(timer)
    this.#roots.clear()
  }

  /**
   * Makes a request about `id` once its prefix is verified. A store may reconnect in the middle of it. The request
   * is then repeated if it only reads, or if a clear has undone it.
   */
  run<T>(id: string, recheckMs: number, readOnly: boolean, request: () => Promise<T>): Promise<T> {
    const root = rootOf(id)
    const state = this.#stateOf(root)
    const again = (): Promise<T> => this.run(id, recheckMs, readOnly, request)
    const { generation, clears } = state
    state.used = true
    if (generation !== this.#generation) return this.#verified(root, state, recheckMs).then(again)
    return request().then((result) => {
      if (generation === this.#generation) return result
      return this.#verified(root, state, recheckMs).then(() =>
        readOnly || state.clears !== clears ? again() : result,
      )
    })
  }

  #stateOf(root: string): RootState {
    let state = this.#roots.get(root)
    if (state === undefined) {
      state = { generation: UNVERIFIED, clears: 0, used: false }
      this.#roots.set(root, state)
    }
    return state
  }

  #verified(root: string, state: RootState, recheckMs: number): Promise<void> {
    state.waiting ??= new Promise((resolve, reject) => {
      clearTimeout(state.timer)
      const verifying = this.#verify(root, state, reject).finally(() => {
        state.waiting = undefined
        if (this.#roots.get(root) === state) this.#scheduleRecheck(root, state, recheckMs)
      })
      verifying.then(resolve, reject)
    })
    return state.waiting
  }

  /**
   * A check now and then notices a change that broke no connection, as behind a proxy. It also restores a marker
   * that was evicted or cleared, which would otherwise make the next process clear the prefix.
   */
  #scheduleRecheck(root: string, state: RootState, recheckMs: number): void {
    state.used = false
    const recheck = (): void => {
      // A failure has been reported by the connection that had it.
      if (state.used) this.#verified(root, state, recheckMs).catch(() => {})
      else state.generation = UNVERIFIED
    }
    state.timer = setTimeout(recheck, Math.max(recheckMs, MIN_RECHECK_MS))
    state.timer.unref?.()
  }

  async #verify(root: string, state: RootState, giveUp: (error: CacheError) => void): Promise<void> {
    const checkOpen = (): void => {
      if (this.#roots.get(root) !== state) throw this.#first.connection.error('CLOSED', 'was closed')
    }
    await Promise.allSettled(this.#healthy().map(({ connection }) => connection.connect()))
    checkOpen()
    const generation = this.#generation
    const markers = await this.#readMarkers(root)
    checkOpen()
    const identity = await this.#identity(state)
    checkOpen()
    // If this process has seen the same servers before, a marker that is missing was only evicted or cleared.
    const trusted = (marker: unknown): boolean =>
      marker === identity || (marker === undefined && state.identity === identity)
    const outdated = identity !== UNKNOWN && ![...markers.values()].every(trusted)
    if (outdated) {
      state.generation = UNVERIFIED
      await this.#clear(root, markers, giveUp)
      state.clears++
      checkOpen()
    }
    await writeMarkers(
      root,
      identity,
      [...markers.keys()].filter((store) => outdated || markers.get(store) !== identity),
    )
    state.identity = identity
    state.generation = generation
  }

  get #first(): GuardedStore {
    return this.#stores[0] as GuardedStore
  }

  #healthy(): GuardedStore[] {
    return this.#stores.filter(({ breaker }) => breaker.suspension === undefined)
  }

  /** The marker of each store that is in service. One that is down is checked when it reconnects. */
  async #readMarkers(root: string): Promise<Map<GuardedStore, unknown>> {
    const markers = new Map<GuardedStore, unknown>()
    const reads = this.#healthy().map(async (store) => {
      try {
        const [bytes] = await store.connection.get([root + MARKER_KEY])
        markers.set(store, bytes && decodeEntry(bytes)?.value)
      } catch (error) {
        if (store.breaker.suspension === undefined) throw error
      }
    })
    await Promise.all(reads)
    if (markers.size === 0) throw this.#first.connection.failure ?? this.#first.breaker.suspension
    return markers
  }

  async #identity(state: RootState): Promise<string> {
    const identify = this.#identify
    if (typeof identify === 'string') return identify
    const { connection, report } = this.#first
    const answer = await connection.call(() =>
      identify().catch((cause: unknown) => {
        if (!REFUSAL.test(messageOf(cause))) throw cause
        return { cause }
      }),
    )
    if (typeof answer === 'string') return answer
    const problem =
      "does not show its run_id, so consistency: 'strict' cannot notice a restart or a failover. Allow the INFO command (+info)"
    if (state.identity !== UNKNOWN) report(connection.error('RESTART_CHECK_FAILED', problem, answer.cause))
    return UNKNOWN
  }

  /** A mismatch on one store clears all: a server that was left out of the list for a while cannot know it. */
  async #clear(
    root: string,
    reachable: ReadonlyMap<GuardedStore, unknown>,
    giveUp: (error: CacheError) => void,
  ): Promise<void> {
    const clears = this.#stores.map(async (store) => {
      const { connection, breaker } = store
      try {
        if (!reachable.has(store)) breaker.check()
        await connection.clear(root)
      } catch (error) {
        await breaker.recordFailedClear(root, error as CacheError)
        if (reachable.has(store)) throw error
      }
    })
    const done = Promise.all(clears)
    this.#patience.limit(done).catch((error) => {
      const what = `is clearing ${root}, whose entries are from before a restart or a change of servers`
      if (error instanceof TimeoutError) giveUp(this.#first.connection.error('SUSPENDED', what))
    })
    await done
  }
}

/** A full store may refuse the marker. That costs the next process a clear, and is no reason to fail. */
async function writeMarkers(root: string, identity: string, stores: readonly GuardedStore[]): Promise<void> {
  if (identity === UNKNOWN || stores.length === 0) return
  const value = encodeEntry(toStoredEntry(createEntry(MARKER_KEY, identity, NO_EXPIRY), NONE, false))
  await Promise.all(
    stores.map(({ connection }) => connection.set([{ key: root + MARKER_KEY, value, expires: Infinity }])),
  )
}
