import type { Context, ContextClass } from '@dispatchkit/router'
import { RequestDependencies } from './dependencies.js'
import { listOf, personalHeader } from './headers.js'

// Registered, since `cached()` may come from a bundle's own copy of this package.
export const DEPENDENCIES = Symbol.for('dispatchkit.reads')
export const UNTRACKED_HEADER = Symbol.for('dispatchkit.peek')
export const ON_FINAL_REPLY = Symbol.for('dispatchkit.last')

type ReplyListener = Parameters<Context['onReply']>[0]

/** A context that notes what the app learns about the visitor, and what it means for that visitor alone. */
export interface TrackedContext extends Context {
  get [DEPENDENCIES](): RequestDependencies
  /** A request header, read on the dispatcher's own behalf and so not noted. */
  [UNTRACKED_HEADER](name: string): string | undefined
  /** As `onReply`, for the dispatcher's own listeners, which run behind the app's. */
  [ON_FINAL_REPLY](listener: ReplyListener): void
}

/** `app.caches` says whether any route is cached. Only then is `c.headers` worth a Proxy. */
export function trackReads(Base: ContextClass, app: { caches: boolean }): ContextClass<TrackedContext> {
  return class extends Base {
    #reads: RequestDependencies | undefined

    get [DEPENDENCIES](): RequestDependencies {
      this.#reads ??= new RequestDependencies()
      return this.#reads
    }

    [UNTRACKED_HEADER](name: string): string | undefined {
      return super.header(name)
    }

    [ON_FINAL_REPLY](listener: ReplyListener): void {
      // A listener that is added while listeners run goes last.
      super.onReply(() => super.onReply(listener))
    }

    /** Called for each look at the client. Gives the notes, if it is one by a bind, middleware or handler. */
    #look(): RequestDependencies | undefined {
      const reads = this.#reads
      if (reads?.afterwards !== undefined) reads.afterwards.looked = true
      return this.route === undefined || reads?.counting === false ? undefined : this[DEPENDENCIES]
    }

    #readOne(name: string): void {
      if (name.length === 6 && name.toLowerCase() === 'cookie')
        this[DEPENDENCIES].personal('the Cookie header was read')
      else this.#look()?.header(name)
    }

    /** Whoever holds all the headers holds the cookies, and those count in a hook too. */
    #readAll(reason: string): void {
      const reads = this.#look() ?? (super.header('cookie') === undefined ? undefined : this[DEPENDENCIES])
      reads?.personal(reason)
    }

    /** Headers that outer code sets ahead of `cached()` are not yet on the reply that it judges. */
    #wrote(name: string, value: string | number): void {
      const key = name.toLowerCase()
      const reason = personalHeader(key, String(value))
      if (reason !== undefined) this[DEPENDENCIES].personal(reason)
      if (key !== 'vary' || this.#reads?.afterwards !== undefined) return
      for (const varied of listOf(String(value))) this[DEPENDENCIES].header(varied)
    }

    override header(name: string): string | undefined {
      this.#readOne(name)
      return super.header(name)
    }

    override get headers(): Context['headers'] {
      const all = (): void => this.#readAll('c.headers was read as a whole')
      if (app.caches && (this.method === 'GET' || this.method === 'HEAD')) {
        return observed(super.headers, (name) => this.#readOne(name), all)
      }
      all()
      return super.headers
    }

    override get ip(): string | undefined {
      this.#look()?.personal('the IP was read')
      return super.ip
    }

    override get request(): Request {
      this.#readAll('c.request was read')
      return super.request
    }

    override get isNamedOrigin(): boolean {
      this.#readOne('origin')
      return super.isNamedOrigin
    }

    override setHeader(name: string, value: string | number): void {
      super.setHeader(name, value)
      this.#wrote(name, value)
    }

    override appendHeader(name: string, value: string | number): void {
      super.appendHeader(name, value)
      this.#wrote(name, value)
    }

    override onReply(listener: ReplyListener): void {
      if (this.#reads?.rendering) this.#reads.personal('it has a reply listener, which a hit would not run')
      super.onReply(listener)
    }

    override rewrite(path: string): void {
      this[DEPENDENCIES].originalPath ??= this.path
      super.rewrite(path)
    }
  }
}

function observed<T extends object>(record: T, onName: (name: string) => void, onAll: () => void): T {
  const one = <Result>(name: string | symbol, result: Result): Result => {
    if (typeof name === 'string') onName(name)
    return result
  }
  return new Proxy(record, {
    get: (target, name) => one(name, Reflect.get(target, name)),
    has: (target, name) => one(name, Reflect.has(target, name)),
    getOwnPropertyDescriptor: (target, name) => one(name, Reflect.getOwnPropertyDescriptor(target, name)),
    ownKeys(target) {
      onAll()
      return Reflect.ownKeys(target)
    },
  })
}
