import { CacheError, show } from '../input/errors.js'
import { after } from '../input/lifetime.js'
import type { Lease } from '../provider/backend.js'
import { type Entry, NO_EXPIRY } from '../values/entry.js'
import { type Core, deleteIfExpired, type Policy } from './core.js'
import { every, Heartbeat } from './heartbeat.js'
import { acquireLock } from './lock.js'

const RENEWAL_MS = 5000
/** Tag records are kept this much longer than the entry needs: until the next renewal, and one that is late. */
const TAG_MARGIN_MS = 3 * RENEWAL_MS

/** One call of `remember`, checked. */
export interface Request extends Policy {
  readonly id: string
  readonly key: string
  readonly loader: (signal: AbortSignal) => unknown
  readonly staleSeconds: number
  readonly lockSeconds: number
  readonly timeoutMs: number
}

/** One run of a loader: it takes the lock and a lease, loads, and stores the value if the lease still stands. */
export class Load {
  readonly request: Request
  /** Whether it refreshes a stale entry, with no caller waiting for it. */
  readonly background: boolean
  readonly heartbeat = new Heartbeat()
  readonly result: Promise<Entry | undefined>
  /** Set by a write that outdates the value, which is then not stored. */
  cancelled: boolean
  /** The result is current for the calls numbered up to this. A later call may have followed a write that it lacks. */
  validUpTo = 0
  /** Removes it from the provider's pending writes. */
  withdraw: (() => void) | undefined
  readonly #core: Core
  readonly #lastCall: () => number

  constructor(core: Core, request: Request, background: boolean, lastCall: () => number) {
    this.#core = core
    this.request = request
    this.background = background
    this.cancelled = core.closed
    this.#lastCall = lastCall
    // It starts a microtask later, so that the load is on record even if the loader itself writes.
    this.result = Promise.resolve().then(() => this.#run())
  }

  async #run(): Promise<Entry | undefined> {
    const core = this.#core
    const { id, key, lockSeconds } = this.request
    this.validUpTo = this.#lastCall()
    const { loaded, unlock } = lockSeconds > 0 ? await core.track(acquireLock(core, id, lockSeconds)) : {}
    try {
      return loaded === undefined ? await this.#load() : core.entry(key, loaded.value, NO_EXPIRY)
    } finally {
      // Once the cache is closed, the lock is for `close` to release.
      if (unlock !== undefined && !core.closed) {
        core.unlocks.delete(unlock)
        await core.track(unlock())
      }
    }
  }

  async #load(): Promise<Entry | undefined> {
    const core = this.#core
    const { request } = this
    const taken = this.cancelled ? undefined : await core.track(this.#takeLease())
    const lease = taken instanceof Error ? undefined : taken
    this.validUpTo = this.#lastCall()
    const renewals = lease && every(RENEWAL_MS, () => this.cancelled || core.track(lease.renew()))
    let entry: Entry | undefined
    try {
      const value = await callLoader(request)
      if (value !== undefined)
        entry = core.entry(request.key, value, core.metadata(request, request.staleSeconds))
    } catch (error) {
      if (lease !== undefined && !core.closed) await core.track(lease.release())
      throw error
    } finally {
      clearInterval(renewals)
    }
    const lastCall = this.#lastCall()
    const stood = lease !== undefined && !core.closed && (await core.track(this.#finish(lease, entry)))
    if (!lease?.guarded || stood instanceof Error) {
      // Nothing shows whether another process wrote. Only a strict cache would rather load again than assume not.
      if (!core.isStrict || core.backend.scope === 'process') this.validUpTo = Infinity
    } else if (stood) this.validUpTo = lastCall
    for (const outcome of [taken, stood]) if (outcome instanceof Error) core.succeeded(outcome)
    return entry
  }

  #takeLease(): Promise<Lease | CacheError> {
    const { id, tags, seconds, staleSeconds } = this.request
    const tagsExpire = (): number => after(Date.now() + TAG_MARGIN_MS, seconds + Math.max(0, staleSeconds))
    return this.#core.backend.lease({ id, tags, tagsExpire }, this.#core.monitor.report)
  }

  /** Resolves to whether the lease stood. */
  async #finish(lease: Lease, entry: Entry | undefined): Promise<boolean | CacheError> {
    const { id, staleSeconds } = this.request
    if (this.cancelled) return lease.release().then(() => false)
    if (entry === undefined && staleSeconds <= 0) return lease.release()
    return lease.commit(deleteIfExpired({ id, entry }).entry)
  }
}

/** A loader gets a signal only with a `timeout`, since one written without it may have an optional parameter. */
function callLoader(request: Request): unknown {
  const { loader, timeoutMs } = request
  if (timeoutMs === Infinity) return (loader as () => unknown)()
  const controller = new AbortController()
  let timer: NodeJS.Timeout
  return new Promise((resolve, reject) => {
    timer = setTimeout(() => {
      const error = loaderTimedOut(request)
      reject(error)
      controller.abort(error)
    }, timeoutMs)
    Promise.resolve(loader(controller.signal)).then(resolve, reject)
  }).finally(() => clearTimeout(timer))
}

export function loaderTimedOut({ key, timeoutMs }: Request): CacheError {
  return new CacheError(
    'TIMEOUT',
    `Loading ${show(key)} took over ${timeoutMs} ms. Make the loader faster, or raise remember's timeout.`,
  )
}
