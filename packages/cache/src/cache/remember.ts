import { CacheError, messageOf, show } from '../input/errors.js'
import { type Lifetime, toSeconds } from '../input/lifetime.js'
import { invalidOption, PARSED } from '../input/options.js'
import type { TagVersions } from '../provider/backend.js'
import { isFresh, NO_EXPIRY, readValue } from '../values/entry.js'
import { type Core, deleteIfExpired, type Policy, SET_RULES } from './core.js'
import { acquireLock } from './lock.js'
import { holdTagVersions } from './tag-versions.js'
import type { RememberOptions } from './types.js'

const RULES = { ...SET_RULES, stale: PARSED, lock: PARSED }
const LOCK_SECONDS = 10

/** One call of `remember`, checked. */
interface Request extends Policy {
  readonly id: string
  readonly key: string
  readonly loader: () => unknown
  readonly staleSeconds: number
  readonly lockSeconds: number
}

/** Gives one waiting caller its value. */
type Serve = () => unknown

interface Load {
  readonly result: Promise<Serve>
  readonly status: { cancelled: boolean }
}

/** Stampede protection: the loads that one cache has running, at most one for each key. */
export class SingleFlight {
  readonly #core: Core
  readonly #running = new Map<string, Load>()

  constructor(core: Core) {
    this.#core = core
  }

  async remember(
    namespace: string,
    id: string,
    key: string,
    loader: () => unknown,
    options: Lifetime | RememberOptions | undefined,
  ): Promise<unknown> {
    const core = this.#core
    const request = this.#parse(id, key, loader, options)
    // A load may end during the read, too late for the read to see its value.
    const earlier = this.#running.get(id)
    const entry = core.accept((await core.read([id]))[0])
    const running = this.#running.get(id) ?? (earlier?.status.cancelled ? undefined : earlier)
    if (entry === undefined || !(isFresh(entry) || request.staleSeconds > 0)) {
      core.monitor.miss(namespace, key)
      return (await (running ?? this.#start(request)).result)()
    }
    core.monitor.hit(namespace, key)
    if (running === undefined && !isFresh(entry)) this.#refresh(request)
    return readValue(entry)
  }

  #parse(id: string, key: string, loader: () => unknown, options?: Lifetime | RememberOptions): Request {
    if (typeof loader !== 'function') {
      throw invalidOption(
        `remember(key, loader, options) needs a function as its loader, not ${show(loader)}.`,
      )
    }
    const { seconds, tags } = this.#core.policy(options, RULES)
    const { stale = 0, lock = false } = (typeof options === 'object' && options) || {}
    const lockSeconds = typeof lock === 'boolean' ? Number(lock) * LOCK_SECONDS : toSeconds(lock)
    if (lockSeconds === Infinity) throw invalidOption('A lock needs a finite life, in case its holder dies.')
    return { id, key, loader, seconds, tags, staleSeconds: toSeconds(stale), lockSeconds }
  }

  #refresh(request: Request): void {
    this.#start(request).result.catch((cause) => {
      const message = `Refreshing ${show(request.key)} failed, so its stale value stays: ${messageOf(cause)}`
      this.#core.monitor.report(new CacheError('REFRESH_FAILED', message, { cause }))
    })
  }

  #start(request: Request): Load {
    const status = { cancelled: this.#core.closed }
    const leave = (): void => {
      withdraw()
      if (this.#running.get(request.id) === load) this.#running.delete(request.id)
    }
    const withdraw = this.#core.backend.pendingWrites.add(request.id, {
      owner: this.#core,
      tags: request.tags,
      cancel() {
        status.cancelled = true
        leave()
      },
    })
    // The loader starts a microtask later, so that the load is on record even if the loader itself writes.
    const load: Load = {
      status,
      result: Promise.resolve().then(() => this.#run(request, status).finally(leave)),
    }
    this.#running.set(request.id, load)
    return load
  }

  async #run(request: Request, status: Load['status']): Promise<Serve> {
    const { loaded, unlock } =
      request.lockSeconds > 0
        ? await this.#core.track(acquireLock(this.#core, request.id, request.lockSeconds))
        : {}
    try {
      if (loaded === undefined) return await this.#load(request, status)
      const shared = this.#core.entry(request.key, loaded.value, NO_EXPIRY)
      return () => readValue(shared)
    } finally {
      if (!this.#core.closed) await unlock?.()
    }
  }

  async #load(request: Request, status: Load['status']): Promise<Serve> {
    const core = this.#core
    const { id, key, tags, loader } = request
    // Versions are read first, so that an invalidation during the load counts, whichever process makes it.
    const tagVersions: TagVersions = new Map()
    const seconds = request.seconds + Math.max(0, request.staleSeconds)
    const release =
      tags.length > 0 && !status.cancelled
        ? await holdTagVersions(core, id, tags, seconds, tagVersions)
        : undefined
    let value: unknown
    try {
      value = await loader()
    } finally {
      release?.()
    }
    const entry =
      value === undefined ? undefined : core.entry(key, value, core.metadata(request, request.staleSeconds))
    if (!status.cancelled && (entry !== undefined || request.staleSeconds > 0)) {
      const write = core.backend.write([deleteIfExpired({ id, entry })], core.monitor.report, tagVersions)
      core.succeeded(await core.track(write))
    }
    return () => entry && readValue(entry)
  }
}
