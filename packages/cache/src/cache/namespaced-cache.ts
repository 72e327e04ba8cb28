import { types } from 'node:util'
import { CacheError, show } from '../input/errors.js'
import { checkKey, hasReserved, isIterable, listKeys, segment } from '../input/keys.js'
import type { Lifetime } from '../input/lifetime.js'
import { type Backend, type Change, deletions } from '../provider/backend.js'
import type { Provider } from '../provider/provider.js'
import { type Entry, isFresh, readValue } from '../values/entry.js'
import type { Core } from './core.js'
import { increment, touch, ttl } from './counters.js'
import { type CacheInternals, INTERNALS } from './internals.js'
import { ItemPool } from './item-pool.js'
import type { Pool } from './pool.js'
import type { SingleFlight } from './remember.js'
import type {
  Cache,
  CacheEvents,
  CacheStats,
  IncrementOptions,
  RememberOptions,
  SetOptions,
} from './types.js'

const BARE_CACHE_IN_KEYV =
  'A cache was given to Keyv as its store. Keyv counts in milliseconds, so entries will live 1,000 times too long. ' +
  "Give it keyvStore(cache), from '@dispatchkit/cache/keyv'."

/** A cache through one namespace: it checks arguments, turns keys into ids, and leaves the rest to the core. */
export class NamespacedCache implements Cache {
  readonly #core: Core
  readonly #backend: Backend
  readonly #singleFlight: SingleFlight
  readonly #name: string
  readonly #keyPrefix: string

  constructor(core: Core, singleFlight: SingleFlight, name: string) {
    this.#core = core
    this.#backend = core.backend
    this.#singleFlight = singleFlight
    this.#name = name
    this.#keyPrefix = core.root + segment(name)
  }

  get provider(): Provider {
    return this.#backend
  }

  get prefix(): string {
    return this.#core.prefix
  }

  get [INTERNALS](): CacheInternals {
    return { core: this.#core, namespace: this.#name }
  }

  // `get` and `remember` are not async functions, so that a hit in memory costs one settled promise and no more.
  get<T>(key: string, fallback?: T): Promise<T> {
    const entry = this.#peek(key)
    return (entry === undefined ? this.#get(key, fallback) : this.#hit(key, entry)) as Promise<T>
  }

  remember<T>(
    key: string,
    loader: (signal: AbortSignal) => T | Promise<T>,
    options?: Lifetime | RememberOptions,
  ): Promise<T> {
    const entry = this.#peek(key)
    return (entry === undefined ? this.#remember(key, loader, options) : this.#hit(key, entry)) as Promise<T>
  }

  async has(key: string): Promise<boolean> {
    return this.#peek(key) !== undefined || (await this.#core.readFresh([this.#id(key)]))[0] !== undefined
  }

  async set(key: string, value: unknown, options?: Lifetime | SetOptions): Promise<boolean> {
    // In an async function, to await a promise costs less than to return it.
    return await this.#core.write([this.#change(key, value, options)])
  }

  async add(key: string, value: unknown, options?: Lifetime | SetOptions): Promise<boolean> {
    const { id, entry } = this.#change(key, value, options)
    return this.#core.writeIf(id, entry, false)
  }

  async replace(key: string, value: unknown, options?: Lifetime | SetOptions): Promise<boolean> {
    const { id, entry } = this.#change(key, value, options)
    return this.#core.writeIf(id, entry, true)
  }

  async delete(key: string): Promise<boolean> {
    return this.#core.write(deletions([this.#id(key)]))
  }

  async increment(key: string, by = 1, options?: Lifetime | IncrementOptions): Promise<number | undefined> {
    return await increment(this.#core, this.#id(key), by, options)
  }

  async ttl(key: string): Promise<number | undefined> {
    return ttl(this.#core, this.#id(key))
  }

  async touch(key: string, lifetime: Lifetime): Promise<boolean> {
    return touch(this.#core, this.#id(key), lifetime)
  }

  async getMultiple<T>(keys: Iterable<string>, fallback?: T): Promise<Map<string, T>> {
    const list = listKeys(keys, this.#core.strictKeys)
    const entries = await this.#core.readFresh(list.map((key) => this.#keyPrefix + key))
    return new Map(list.map((key, index) => [key, this.#serve(key, entries[index], fallback) as T]))
  }

  async setMultiple(values: object, options?: Lifetime | SetOptions): Promise<boolean> {
    const core = this.#core
    const metadata = core.metadata(core.policy(options))
    const pairs = [...toMap(values)]
    return core.write(
      pairs.map(([key, value]) => ({ id: this.#id(key), entry: core.entry(key, value, metadata) })),
    )
  }

  async deleteMultiple(keys: Iterable<string>): Promise<boolean> {
    return this.#core.write(
      deletions(listKeys(keys, this.#core.strictKeys).map((key) => this.#keyPrefix + key)),
    )
  }

  async invalidateTags(tags: Iterable<string>): Promise<boolean> {
    return this.#core.invalidate(listKeys(tags, false, 'tag'))
  }

  async clear(): Promise<boolean> {
    return this.#core.clear(this.#keyPrefix)
  }

  async clearAll(): Promise<boolean> {
    return this.#core.clear(this.#core.root)
  }

  get namespace(): Cache['namespace'] {
    // Not through `this`, which a test's spy does not pass to a getter.
    return NamespacedCache.prototype.withNamespace
  }

  /** Keyv takes a cache for one of its stores, and gives itself away by assigning its namespace here. */
  set namespace(value: unknown) {
    if (typeof value === 'function') {
      Object.defineProperty(this, 'namespace', { value, writable: true, configurable: true })
    } else process.emitWarning(BARE_CACHE_IN_KEYV, { code: 'DISPATCHKIT_KEYV' })
  }

  withNamespace(name: string): Cache {
    checkKey(name, false, 'namespace')
    return new NamespacedCache(this.#core, this.#singleFlight, name)
  }

  pool(): Pool {
    return new ItemPool(this.#core, this.#name, this.#keyPrefix)
  }

  async stats(): Promise<CacheStats> {
    this.#core.checkOpen()
    const { providers = [this.#backend] } = this.#backend as { providers?: readonly Provider[] }
    const lines = await this.#core.track(Promise.all(providers.map((provider) => provider.stats())))
    const { hits, misses, errors } = this.#core.monitor
    return { hits, misses, errors, providers: lines }
  }

  on<Name extends keyof CacheEvents>(event: Name, listener: (event: CacheEvents[Name]) => void): () => void {
    return this.#core.monitor.on(event, listener)
  }

  close(): Promise<void> {
    return this.#core.close()
  }

  /** A key that is not a string, or is empty, finds nothing here and is refused on the slower path. */
  #peek(key: string): Entry | undefined {
    const core = this.#core
    if (core.closed || typeof key !== 'string' || (core.strictKeys && hasReserved(key))) return undefined
    return this.#backend.peek(this.#keyPrefix, key)
  }

  #hit(key: string, entry: Entry): Promise<unknown> {
    this.#core.monitor.hit(this.#name, key)
    return Promise.resolve(readValue(entry))
  }

  async #get(key: string, fallback: unknown): Promise<unknown> {
    const core = this.#core
    const ids = [this.#id(key)]
    core.checkOpen()
    core.callStarted()
    try {
      const entry = core.accept((await this.#backend.read(ids, core.monitor.report))[0])
      return this.#serve(key, entry !== undefined && isFresh(entry) ? entry : undefined, fallback)
    } finally {
      core.callEnded()
    }
  }

  async #remember(
    key: string,
    loader: (signal: AbortSignal) => unknown,
    options?: Lifetime | RememberOptions,
  ): Promise<unknown> {
    return await this.#singleFlight.remember(this.#name, this.#id(key), key, loader, options)
  }

  #serve(key: string, entry: Entry | undefined, fallback: unknown): unknown {
    if (entry === undefined) {
      this.#core.monitor.miss(this.#name, key)
      return fallback
    }
    this.#core.monitor.hit(this.#name, key)
    return readValue(entry)
  }

  #id(key: string): string {
    checkKey(key, this.#core.strictKeys)
    return this.#keyPrefix + key
  }

  #change(
    key: string,
    value: unknown,
    options: Lifetime | SetOptions | undefined,
  ): Change & { entry: Entry } {
    const core = this.#core
    return { id: this.#id(key), entry: core.entry(key, value, core.metadata(core.policy(options))) }
  }
}

function toMap(values: unknown): Map<string, unknown> {
  const refuse = (what: unknown): CacheError =>
    new CacheError(
      'INVALID_KEY',
      `setMultiple() takes an object, or [key, value] pairs. It met ${show(what)}.`,
    )
  if (typeof values !== 'object' || values === null || types.isPromise(values)) throw refuse(values)
  const map = new Map<string, unknown>()
  for (const pair of isIterable(values) ? values : Object.entries(values)) {
    if (!Array.isArray(pair) || pair.length !== 2) throw refuse(pair)
    map.set(pair[0], pair[1])
  }
  return map
}
