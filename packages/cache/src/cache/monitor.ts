import { types } from 'node:util'
import { CacheError, messageOf, show } from '../input/errors.js'
import { invalidOption } from '../input/options.js'
import type { Failure, Report } from '../provider/backend.js'
import type { Provider } from '../provider/provider.js'
import type { CacheEvents, Logger } from './types.js'

type Listeners = { [Name in keyof CacheEvents]: readonly ((event: CacheEvents[Name]) => unknown)[] }

/** Counts what a cache does, and tells its listeners and its logger. */
export class Monitor {
  hits = 0
  misses = 0
  errors = 0
  /** Replaced, never changed, so a listener can remove itself while it runs. */
  #listeners: Listeners = { hit: [], miss: [], error: [], state: [] }
  readonly #logger: Logger | undefined
  #lastLogged: CacheError | undefined

  constructor(logger: Logger | undefined) {
    this.#logger = logger
  }

  on<Name extends keyof CacheEvents>(name: Name, listener: (event: CacheEvents[Name]) => void): () => void {
    if (!Object.hasOwn(this.#listeners, name)) {
      throw invalidOption(`A cache has no event ${show(name)}. It has: hit, miss, error, state.`)
    }
    if (typeof listener !== 'function')
      throw invalidOption(`A listener must be a function, not ${show(listener)}.`)
    this.#listeners = { ...this.#listeners, [name]: [...this.#listeners[name], listener] }
    return () => {
      this.#listeners = {
        ...this.#listeners,
        [name]: this.#listeners[name].filter((each) => each !== listener),
      }
    }
  }

  hit(namespace: string, key: string): void {
    this.hits++
    if (this.#listeners.hit.length > 0) this.#emit('hit', { key, namespace })
  }

  miss(namespace: string, key: string): void {
    this.misses++
    if (this.#listeners.miss.length > 0) this.#emit('miss', { key, namespace })
  }

  readonly report: Report = (error) => {
    this.errors++
    // An outage warns once, not once for each call that it fails.
    const repeated = error.code === 'SUSPENDED' || error === this.#lastLogged
    this.#lastLogged = error
    this.#logger?.[repeated ? 'debug' : 'warn']({ err: error }, error.message)
    this.#emit('error', error)
  }

  /** Logs something that is no failure, but that a developer may be looking for. */
  info(message: string): void {
    this.#logger?.info({}, message)
  }

  stateChanged({ id, name, state }: Provider, error: Failure): void {
    if (state === 'ok') this.#logger?.info({ provider: id }, `The ${name} cache provider is back in service.`)
    else this.#logger?.warn({ provider: id, err: error }, `The ${name} cache provider is suspended.`)
    this.#emit('state', { id, name, state, error })
  }

  /** A listener's failure is reported, and never reaches the call or the recovery that it was told about. */
  #emit<Name extends keyof CacheEvents>(name: Name, event: CacheEvents[Name]): void {
    const failed = (cause: unknown): void => {
      const error = new CacheError('LISTENER_FAILED', `A listener to "${name}" failed: ${messageOf(cause)}`, {
        cause,
      })
      if (name === 'error') this.#logger?.warn({ err: error }, error.message)
      else this.report(error)
    }
    for (const listener of this.#listeners[name]) {
      try {
        const result = listener(event)
        if (types.isPromise(result)) result.catch(failed)
      } catch (cause) {
        failed(cause)
      }
    }
  }
}
