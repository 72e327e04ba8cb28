import type { Context, Logger, Middleware, RouteInfo } from '@dispatchkit/router'
import { onSend } from '@dispatchkit/router/caching'
import { invalidOption } from '../error.js'
import { COMPONENTS } from '../symbols.js'
import { CachedRequest, type CachingContext } from './cached-request.js'
import { Lookup } from './lookup.js'
import { type CachedOptions, policyOf } from './policy.js'
import { Publisher } from './publisher.js'
import { DEPENDENCIES, ON_FINAL_REPLY } from './tracked-context.js'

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
    if (typeof next !== 'function') {
      throw invalidOption('cached() is middleware. Give it to apply(), or to a route ahead of its handler.')
    }
    if (c.method !== 'GET' && c.method !== 'HEAD') return next()
    if (!isCaching(c)) throw invalidOption('cached() needs an app from createApp(), not a bare router.')
    c[COMPONENTS].caches = true
    const request = new CachedRequest(c, policy)
    const publisher = new Publisher(request)
    c[ON_FINAL_REPLY]((reply) => publisher.publish(reply))
    onSend(c, (reply) => publisher.send(reply))
    return new Lookup(request, next).run((reply) => publisher.leave(reply))
  }
  return Object.assign(middleware, { [CACHED]: true as const })
}

function isCaching(c: Context): c is CachingContext {
  return DEPENDENCIES in c
}

/** Warns of a route whose last function is `cached()`. The one before it answers, so nothing is ever cached. */
export function warnIfCachedLast({ method, pattern }: RouteInfo, handler: unknown, logger: Logger): void {
  if (!isCached(handler)) return
  logger.warn({ route: pattern }, `${method} ${pattern} is not cached: put cached() ahead of its handler.`)
}

export function isCached(step: unknown): step is Middleware {
  return typeof step === 'function' && CACHED in step
}
