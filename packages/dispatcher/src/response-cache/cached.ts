import type { Context, Middleware, Reply } from '@dispatchkit/router'
import { invalidOption } from '../error.js'
import { COMPONENTS } from '../symbols.js'
import { type CachingContext, Lookup } from './lookup.js'
import { type CachedOptions, policyOf } from './policy.js'
import { DEPENDENCIES, ON_FINAL_REPLY, type TrackedContext } from './tracked-context.js'

const CACHED = Symbol.for('dispatchkit.cached')

/** The mark of `cached()`, by which the function style takes it among its own middleware. */
export interface Cached {
  readonly [CACHED]: true
}

/**
 * Returns middleware that caches the replies to GET and HEAD. A reply that depends on the visitor is never
 * stored, shared or marked public.
 *
 * @example
 * ```ts
 * import { cached, createApp } from '@dispatchkit/dispatcher'
 *
 * createApp().get('/news', cached({ ttl: '1m', stale: '1h', tags: ['news'] }), () => 'The news')
 * ```
 */
export function cached(options: CachedOptions): Middleware & Cached {
  const policy = policyOf(options)
  const middleware: Middleware = (c, next) => {
    if (c.method !== 'GET' && c.method !== 'HEAD') return next()
    if (!isCaching(c)) throw invalidOption('cached() needs an app from createApp(), not a bare router.')
    const lookup = new Lookup(c, next, policy)
    c[COMPONENTS].caches = true
    c[ON_FINAL_REPLY]((reply) => lookup.finish(reply))
    return lookup.run()
  }
  return Object.assign(middleware, { [CACHED]: true as const })
}

function isCaching(c: Context): c is CachingContext {
  return DEPENDENCIES in c
}

export function isCached(step: unknown): step is Middleware {
  return typeof step === 'function' && CACHED in step
}

/**
 * Goes in front of a cached route's chain, and marks its end, so that what hooks read later does not count.
 * Where `cached()` is hidden inside other middleware, more reads count, and so fewer replies are public.
 */
export const markEnd: Middleware<TrackedContext> = (c, next) => {
  const end = (reply: Reply): Reply => {
    const reads = c[DEPENDENCIES]
    reads.counting = false
    reads.afterwards = { body: reply.body, looked: false }
    return reply
  }
  const reply = next()
  return 'then' in reply ? reply.then(end) : end(reply)
}
