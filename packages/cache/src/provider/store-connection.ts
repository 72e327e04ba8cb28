import { CacheError, messageOf, withoutCommand } from '../input/errors.js'
import { AccessDenied } from './access-denied.js'
import type { Counted, Increment } from './backend.js'
import { type Batched, batchPerTick, type Send } from './batch.js'
import { Deadline, TimeoutError } from './deadline.js'
import type { Deadlines } from './provider.js'
import type { Store, StoreSwap, StoreWrite } from './store.js'

/** A larger batch is sent in chunks, so that each fits its deadline and none blocks a server. */
const MAX_BATCH_SIZE = 1000

export interface ConnectionSettings extends Deadlines {
  /** Names the store in messages. It holds no password. */
  readonly label: string
  /** Imports the driver, which is not the server's delay and so has no deadline. */
  readonly load?: (() => Promise<unknown>) | undefined
}

/** An increment of the counter record under `key`. */
export interface StoreIncrement extends Increment {
  readonly key: string
}

/** A built-in store that may count by itself, with no compare-and-swap. */
export interface CountingStore<Value = Buffer> extends Store<Value> {
  /** Returns for each the new count, or what the key holds if that is no counter record or would overflow. */
  increment?(increments: readonly StoreIncrement[]): Promise<(Counted | Value | Error)[]>
}

/** The state of one connection. A failure closes it, and the calls still on it cannot disturb the next. */
interface Session {
  opening?: Promise<void>
  open?: boolean
  failure?: CacheError
}

/** The calls to one store: connected on demand, batched, and each under a deadline. They reject with a CacheError. */
export class StoreConnection<Value> {
  readonly get: Batched<string, Value | undefined>
  readonly set: Batched<StoreWrite<Value>, Error | undefined>
  readonly swap: Batched<StoreSwap<Value>, Value | undefined | Error>
  readonly delete: Batched<string, unknown>
  readonly increment: Batched<StoreIncrement, Counted | Value | Error> | undefined
  readonly #store: Store<Value>
  readonly #settings: ConnectionSettings
  readonly #provider: string
  readonly #onFailure: (error: CacheError) => void
  readonly #deadline: Deadline
  #session: Session = {}
  #closing: Promise<void> | undefined

  constructor(
    store: CountingStore<Value>,
    settings: ConnectionSettings,
    provider: string,
    onFailure: (error: CacheError) => void,
  ) {
    this.#store = store
    this.#settings = settings
    this.#provider = provider
    this.#deadline = new Deadline(settings.timeout)
    this.#onFailure = onFailure
    this.get = this.#batched((keys) => store.get(keys))
    this.set = this.#batched((writes) => store.set(writes))
    this.swap = this.#batched((swaps) => store.swap(swaps))
    this.increment = store.increment && this.#batched(store.increment.bind(store))
    this.delete = this.#batched(async (keys) => {
      await store.delete(keys)
      return []
    })
  }

  get failure(): CacheError | undefined {
    return this.#session.failure
  }

  connect(): Promise<void> {
    return this.#call(this.#session, () => {})
  }

  /**
   * A clear can fail on a store that otherwise works, so its failure leaves the connection open. The exception is
   * a time-out, unless this is a retry: a store whose clear is always too slow would be suspended by each.
   */
  async clear(keyPrefix: string, isRetry = false): Promise<void> {
    const session = this.#session
    await this.connect()
    const step = <T>(request: () => T | Promise<T>): Promise<T> => {
      if (session.failure !== undefined) throw session.failure
      return this.#deadline.limit(request())
    }
    try {
      const work = await step(async () => this.#store.clear(keyPrefix))
      if (typeof work !== 'object' || work === null || !(Symbol.asyncIterator in work)) return
      const steps = work[Symbol.asyncIterator]()
      while (!(await step(() => steps.next())).done);
    } catch (cause) {
      if (cause instanceof TimeoutError && !isRetry) throw this.#failed(session, cause)
      throw session.failure ?? this.error('STORE_FAILED', 'failed', cause)
    }
  }

  /** Makes a request that is not part of the Store contract, under the same deadline. */
  call<T>(request: () => Promise<T>): Promise<T> {
    return this.#call(this.#session, request)
  }

  count(): Promise<number | undefined> {
    return this.#call(this.#session, () => this.#store.count?.())
  }

  /** Lets the next call connect again after a failure. */
  reset(): void {
    if (this.#session.failure !== undefined) this.#session = {}
  }

  /** Disconnects. A later call connects again. */
  async close(): Promise<void> {
    this.#end(this.#session, this.error('CLOSED', 'was closed'))
    this.#session = {}
    await this.#closing
  }

  error(code: CacheError['code'], what: string, cause?: unknown): CacheError {
    const message = `${this.#settings.label} ${what}${cause === undefined ? '.' : `: ${messageOf(cause)}`}`
    return new CacheError(code, message, {
      provider: this.#provider,
      ...(cause !== undefined && { cause: withoutCommand(cause) }),
    })
  }

  #batched<In, Out>(method: (items: readonly In[]) => Out[] | Promise<Out[]>): Batched<In, Out> {
    const send: Send<In, Out> = (items, succeed, fail) => {
      if (items.length > MAX_BATCH_SIZE) this.#inChunks(items, method).then(succeed, fail)
      else this.#send(this.#session, () => method(items), succeed, fail)
    }
    if (this.#store.scope !== 'process') return batchPerTick(send, this.#store.scope === 'network')
    return (items) => new Promise((resolve, reject) => send(items, resolve, reject))
  }

  async #inChunks<In, Out>(
    items: readonly In[],
    send: (items: In[]) => Out[] | Promise<Out[]>,
  ): Promise<Out[]> {
    const session = this.#session
    const results: Out[] = []
    for (let at = 0; at < items.length; at += MAX_BATCH_SIZE) {
      results.push(...(await this.#call(session, () => send(items.slice(at, at + MAX_BATCH_SIZE)))))
    }
    return results
  }

  #call<T>(session: Session, request: () => T | Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => this.#send(session, request, resolve, reject))
  }

  /** With callbacks, since every promise between a reply and its caller shows in the speed of a read. */
  #send<T>(
    session: Session,
    request: () => T | Promise<T>,
    succeed: (value: T) => void,
    fail: (error: CacheError) => void,
  ): void {
    const failed = (cause: unknown): void => fail(this.#failed(session, cause))
    try {
      if (session.failure !== undefined) fail(session.failure)
      else if (session.open) this.#deadline.watch(request(), succeed, failed)
      else {
        session.opening ??= this.#open(session)
        session.opening.then(() => this.#send(session, request, succeed, fail), failed)
      }
    } catch (cause) {
      failed(cause)
    }
  }

  #failed(session: Session, cause: unknown): CacheError {
    if (session.failure !== undefined) return session.failure
    const code = cause instanceof TimeoutError ? 'TIMEOUT' : 'STORE_FAILED'
    const failure = cause instanceof CacheError ? cause : this.error(code, 'failed', cause)
    if (cause instanceof AccessDenied && session.open) return failure
    this.#end(session, failure)
    this.#onFailure(failure)
    return failure
  }

  async #open(session: Session): Promise<void> {
    await this.#closing
    await this.#settings.load?.()
    if (session.failure !== undefined) return
    await new Deadline(this.#settings.connectTimeout).limit(this.#store.open?.())
    session.open = true
  }

  #end(session: Session, failure: CacheError): void {
    if (session.failure !== undefined) return
    session.failure = failure
    if (session.opening !== undefined) this.#closing = this.#disconnect()
  }

  async #disconnect(): Promise<void> {
    try {
      await this.#deadline.limit(this.#store.close?.())
    } catch {
      // The connection is being abandoned either way.
    }
  }
}
