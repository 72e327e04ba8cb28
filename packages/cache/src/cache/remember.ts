import { CacheError, messageOf, show } from '../input/errors.js'
import { type Lifetime, toSeconds, toTimeout } from '../input/lifetime.js'
import { invalidOption, PARSED } from '../input/options.js'
import { type Entry, isFresh, readValue } from '../values/entry.js'
import { type Core, SET_RULES } from './core.js'
import { Load, loaderTimedOut, type Request } from './load.js'
import type { RememberOptions } from './types.js'

const RULES = { ...SET_RULES, stale: PARSED, lock: PARSED, timeout: PARSED }
const LOCK_SECONDS = 10
const DEAD = Symbol('dead')

/** Stampede protection: the loads that one cache has running, at most one for each key. */
export class SingleFlight {
  readonly #core: Core
  readonly #running = new Map<string, Load>()
  /** Numbers the calls, so that a load can tell which of them began before it did. */
  #calls = 0
  readonly #lastCall = (): number => this.#calls

  constructor(core: Core) {
    this.#core = core
  }

  async remember(
    namespace: string,
    id: string,
    key: string,
    loader: Request['loader'],
    options: Lifetime | RememberOptions | undefined,
  ): Promise<unknown> {
    const core = this.#core
    const request = this.#parse(id, key, loader, options)
    const call = ++this.#calls
    for (let first = true; ; first = false) {
      // A load may end during the read, too late for the read to see its value.
      const earlier = this.#running.get(id)
      const entry = first || !core.closed ? core.accept((await core.read([id]))[0]) : undefined
      const running = this.#running.get(id) ?? (earlier?.cancelled ? undefined : earlier)
      if (entry !== undefined && (isFresh(entry) || request.staleSeconds > 0)) {
        if (first) core.monitor.hit(namespace, key)
        if (!isFresh(entry) && (running === undefined || running.heartbeat.seemsDead)) this.#refresh(request)
        return readValue(entry)
      }
      if (first) core.monitor.miss(namespace, key)
      // A refresh whose stale entry has gone cannot store its value, so there is no point in waiting for it.
      if (running === undefined || (running.background && entry === undefined)) {
        const loaded = await this.#start(request, false).result
        return loaded && readValue(loaded)
      }
      const shared = await this.#waitFor(running, request)
      if (shared === DEAD) this.#abandon(running)
      else if (call <= running.validUpTo) return shared && readValue(shared)
      // Any load that starts from here on began after this call, so the loop ends with it.
    }
  }

  #parse(id: string, key: string, loader: Request['loader'], options?: Lifetime | RememberOptions): Request {
    if (typeof loader !== 'function') {
      throw invalidOption(
        `remember(key, loader, options) needs a function as its loader, not ${show(loader)}.`,
      )
    }
    const { seconds, tags } = this.#core.policy(options, RULES, 'remember()')
    const { stale = 0, lock = false, timeout } = (typeof options === 'object' && options) || {}
    const lockSeconds = typeof lock === 'boolean' ? Number(lock) * LOCK_SECONDS : toSeconds(lock)
    if (lockSeconds === Infinity) throw invalidOption('A lock needs a finite life, in case its holder dies.')
    const timeoutMs = timeout === undefined ? Infinity : toTimeout('timeout', timeout)
    return { id, key, loader, seconds, tags, staleSeconds: toSeconds(stale), lockSeconds, timeoutMs }
  }

  #refresh(request: Request): void {
    this.#start(request, true).result.catch((cause) => {
      const message = `Refreshing ${show(request.key)} failed, so its stale value stays: ${messageOf(cause)}`
      this.#core.monitor.report(new CacheError('REFRESH_FAILED', message, { cause }))
    })
  }

  #start(request: Request, background: boolean): Load {
    const core = this.#core
    const replaced = this.#running.get(request.id)
    if (replaced !== undefined) this.#abandon(replaced)
    const load = new Load(core, request, background, this.#lastCall)
    load.withdraw = core.backend.pendingWrites.add(request.id, {
      owner: core,
      tags: request.tags,
      cancel: () => this.#abandon(load),
    })
    this.#running.set(request.id, load)
    const end = (): void => {
      load.heartbeat.stop()
      this.#leave(load)
    }
    // A load that a caller awaits needs it too: that request can end early, while others wait for the value.
    core.keepAlive(load.result.then(end, end))
    return load
  }

  /** Keeps a load from storing its value, and from getting further callers. */
  #abandon(load: Load): void {
    load.cancelled = true
    this.#leave(load)
  }

  #leave(load: Load): void {
    load.withdraw?.()
    if (this.#running.get(load.request.id) === load) this.#running.delete(load.request.id)
  }

  /** Waits for another caller's load, but not if it has died, nor past this caller's own `timeout`. */
  #waitFor(load: Load, request: Request): Promise<Entry | undefined | typeof DEAD> {
    let stopWatching: () => void
    let timer: NodeJS.Timeout | undefined
    return new Promise<Entry | undefined | typeof DEAD>((resolve, reject) => {
      stopWatching = load.heartbeat.watch(() => resolve(DEAD))
      if (request.timeoutMs < load.request.timeoutMs) {
        timer = setTimeout(() => reject(loaderTimedOut(request)), request.timeoutMs)
      }
      load.result.then(resolve, reject)
    }).finally(() => {
      stopWatching()
      clearTimeout(timer)
    })
  }
}
