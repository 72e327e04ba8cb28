import { internalsOf } from '../cache/internals.js'
import type { Cache } from '../cache/types.js'
import { CacheError } from '../input/errors.js'
import { type Lifetime, toSeconds } from '../input/lifetime.js'
import { checkOptions, invalidOption, PARSED } from '../input/options.js'
import { createSessionCache } from './session-cache.js'
import { type SessionData, SessionRecords } from './session-records.js'

/** Options of `sessionStore`. */
export interface SessionStoreOptions {
  /** Sets how long an unused session is kept if its cookie has no `maxAge`. Default `'1d'`. */
  ttl?: Lifetime | undefined
}

type Callback = (error: unknown, result?: unknown) => void

/** The part of express-session's `Store` that is overridden here. */
type StoreClass = new () => { createSession(request: { sessionID: string }, data: SessionData): SessionData }

/**
 * Creates a store for express-session, whose module is the second argument. A slow request cannot undo a logout.
 *
 * @example
 * ```ts
 * import { createRequire } from 'node:module'
 * import { createCache } from '@dispatchkit/cache'
 * import { sessionStore } from '@dispatchkit/cache/express-session'
 *
 * const session = createRequire(import.meta.url)('express-session')
 * const middleware = session({ store: sessionStore(createCache(), session), secret: process.env.SECRET })
 * ```
 */
export function sessionStore<Store>(
  cache: Cache,
  session: { Store: abstract new () => Store },
  options: SessionStoreOptions = {},
): Store {
  const internals = internalsOf('sessionStore()', cache)
  if (typeof session?.Store !== 'function') {
    throw invalidOption(
      'sessionStore(cache, session) needs the express-session module as its second argument.',
    )
  }
  checkOptions('sessionStore()', options, { ttl: PARSED })
  const seconds = toSeconds(options.ttl ?? '1d')
  if (seconds <= 0) throw invalidOption('sessionStore(): a ttl of zero or less would keep no session.')
  const records = new SessionRecords(createSessionCache(internals), seconds, internals.core.monitor)

  class CacheSessionStore extends (session.Store as unknown as StoreClass) {
    get(id: string, callback: Callback): void {
      settle(records.get(id), callback)
    }

    set(id: string, data: SessionData, callback?: Callback): void {
      settle(records.set(id, data), callback)
    }

    touch(id: string, data: SessionData, callback?: Callback): void {
      settle(records.touch(id, data).catch(ignoreStoreFailure), callback)
    }

    destroy(id: string, callback?: Callback): void {
      settle(records.destroy(id), callback)
    }

    clear(callback?: Callback): void {
      settle(records.clear(), callback)
    }

    /** express-session builds `req.session` here from what `get` found, and elsewhere for a new visitor. */
    override createSession(request: { sessionID: string }, data: SessionData): SessionData {
      const loaded = super.createSession(request, data)
      records.markStored(request.sessionID, loaded)
      return loaded
    }
  }
  return new CacheSessionStore() as Store
}

/** The cache has reported it. Express would cut off a finished reply, only because a lifetime was not renewed. */
function ignoreStoreFailure(error: unknown): void {
  if (!(error instanceof CacheError) || error.code === 'INVALID_TTL') throw error
}

/** Calls back outside the promise, so that what the callback throws is an ordinary exception. */
function settle(work: Promise<unknown>, callback: Callback = () => {}): void {
  work.then(
    (result) => process.nextTick(callback, null, result),
    (error) => process.nextTick(callback, error),
  )
}
