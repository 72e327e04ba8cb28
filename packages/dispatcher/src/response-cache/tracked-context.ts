import type { Context, ContextClass, ReplyListener } from '@dispatchkit/router'
import { RESPONSE_CACHE } from '@dispatchkit/router/caching'
import { ALL_HEADERS, IP, RequestDependencies } from './dependencies.js'
import { listOf, personalHeader } from './headers.js'

// Registered, since `cached()` may come from a bundle's own copy of this package.
export const DEPENDENCIES = Symbol.for('dispatchkit.reads')
export const UNTRACKED_HEADER = Symbol.for('dispatchkit.peek')
export const ON_FINAL_REPLY = Symbol.for('dispatchkit.last')

/** The reason for a request that read something before the app knew that it has a cached route. */
export const TRACKED_TOO_LATE = 'it was the first request to reach a cached() inside other middleware'

const CACHE_HEADERS = /^(?:set-cookie|cache-control|vary)$/i

/** A context that records what the app learns about the visitor, and what it sets for that visitor alone. */
export interface TrackedContext extends Context {
  get [DEPENDENCIES](): RequestDependencies
  /** Returns a request header without recording the read. */
  [UNTRACKED_HEADER](name: string): string | undefined
  /** As `onReply`, for the dispatcher's own listeners, which run after the app's. */
  [ON_FINAL_REPLY](listener: ReplyListener): void
}

/** Subclasses the context to record reads. While `app.caches` is false, a read only sets a flag. */
export function trackReads(Base: ContextClass, app: { caches: boolean }): ContextClass<TrackedContext> {
  return class extends Base {
    #dependencies: RequestDependencies | undefined
    #skippedRead = false

    get [DEPENDENCIES](): RequestDependencies {
      if (this.#dependencies === undefined) {
        this.#dependencies = new RequestDependencies()
        if (this.#skippedRead) this.#dependencies.personal(TRACKED_TOO_LATE)
      }
      return this.#dependencies
    }

    get [RESPONSE_CACHE](): RequestDependencies | undefined {
      return this.#recorder()
    }

    [UNTRACKED_HEADER](name: string): string | undefined {
      return super.header(name)
    }

    [ON_FINAL_REPLY](listener: ReplyListener): void {
      // A listener that is added while listeners run goes last.
      super.onReply(() => super.onReply(listener))
    }

    /** Returns where to record a read, or undefined if no known route could cache this request. */
    #recorder(): RequestDependencies | undefined {
      if (this.#dependencies !== undefined) return this.#dependencies
      if (app.caches && (this.method === 'GET' || this.method === 'HEAD')) return this[DEPENDENCIES]
      this.#skippedRead = true
      return undefined
    }

    #readHeader(name: string): void {
      const dependencies = this.#recorder()
      if (dependencies === undefined) return
      if (name.length === 6 && name.toLowerCase() === 'cookie')
        dependencies.personal('the Cookie header was read')
      else dependencies.read(name)
    }

    #readAllHeaders(): void {
      const dependencies = this.#recorder()
      dependencies?.read(ALL_HEADERS)
      // Recorded apart, so that ignoring the headers does not ignore the cookies with them.
      if (dependencies !== undefined && super.header('cookie')) dependencies.read('cookie')
    }

    /** Headers that outer code sets ahead of `cached()` are not yet on the reply that it judges. */
    #wroteHeader(name: string, value: string | number): void {
      if (!CACHE_HEADERS.test(name)) return
      const key = name.toLowerCase()
      const reason = personalHeader(key, String(value))
      if (reason !== undefined) this.#recorder()?.personal(reason)
      if (key === 'vary') for (const varied of listOf(String(value))) this.#recorder()?.varies(varied)
    }

    override header(name: string): string | undefined {
      this.#readHeader(name)
      return super.header(name)
    }

    override get headers(): Context['headers'] {
      if (this.#recorder() === undefined) return super.headers
      return observed(
        super.headers,
        (name) => this.#readHeader(name),
        () => this.#readAllHeaders(),
      )
    }

    override get ip(): string | undefined {
      this.#recorder()?.read(IP)
      return super.ip
    }

    override get request(): Request {
      this.#readAllHeaders()
      return super.request
    }

    override get isNamedOrigin(): boolean {
      this.#readHeader('origin')
      return super.isNamedOrigin
    }

    override setHeader(name: string, value: string | number): void {
      super.setHeader(name, value)
      this.#wroteHeader(name, value)
    }

    override appendHeader(name: string, value: string | number): void {
      super.appendHeader(name, value)
      this.#wroteHeader(name, value)
    }

    override onReply(listener: ReplyListener): void {
      if (this.#dependencies?.rendering) {
        this.#dependencies.personal('it has a reply listener, which a hit would not run')
      }
      super.onReply(listener)
    }

    override rewrite(path: string): void {
      this[DEPENDENCIES].originalPath ??= this.path
      super.rewrite(path)
    }
  }
}

function observed<T extends object>(record: T, onName: (name: string) => void, onAll: () => void): T {
  // Once the names have been listed, the reads that follow are part of reading the whole.
  let listed = false
  const one = <Result>(name: string | symbol, result: Result): Result => {
    if (listed) onAll()
    // JSON.stringify asks for toJSON, which is no header: those are in lower case.
    else if (typeof name === 'string' && name !== 'toJSON') onName(name)
    return result
  }
  return new Proxy(record, {
    get: (target, name) => one(name, Reflect.get(target, name)),
    has: (target, name) => one(name, Reflect.has(target, name)),
    getOwnPropertyDescriptor: (target, name) => one(name, Reflect.getOwnPropertyDescriptor(target, name)),
    ownKeys(target) {
      listed = true
      onAll()
      return Reflect.ownKeys(target)
    },
  })
}
