import type { CookieOptions } from '../definition/cookie.js'
import { CookieError, invalidOption, show } from '../errors.js'
import type { CookieManager } from '../manager/manager.js'
import type { Secret } from '../sealing/keys.js'
import { type Lifetime, positiveMilliseconds } from '../values/lifetime.js'
import { CookieBackend } from './cookie-backend.js'
import { SessionRepository, type SessionStore } from './repository.js'
import { type Session, TrackedSession } from './session.js'
import { checkKnownOptions, checkManager, SessionCookie } from './session-cookie.js'
import { StoreBackend } from './store-backend.js'
import { Timeouts } from './timeouts.js'

/** How sessions are kept, and the attributes of their cookie. */
export interface SessionOptions extends Omit<CookieOptions, 'maxAge' | 'expires' | 'serialize' | 'schema'> {
  /** Encrypts the cookie. It may come straight from `process.env`: a missing or short one throws. */
  secret: Secret | undefined
  /** Keeps the data on the server, where it can be revoked. Without one, it is in the cookie. */
  store?: SessionStore | undefined
  /** Ends a session after this long without a request. Default `'2h'`. */
  idle?: Lifetime | undefined
  /** Ends a session this long after it began or was regenerated, however busy. Default `'30d'`. */
  absolute?: Lifetime | undefined
  /** Names the cookie. Default `'session'`. */
  name?: string | undefined
  /** Keeps the cookie when the browser closes. Default `true`. */
  persistent?: boolean | undefined
  /** Receives the error when the store rejects a load or a renewal, neither of which fails the request. */
  onError?: ((error: CookieError) => void) | undefined
}

/** Loads the sessions of requests. Make it once and share it. */
export interface Sessions<Data extends object = Record<string, unknown>> {
  /** Returns the request's session, empty if it has none. A second load from one manager returns the same one. */
  load(cookies: CookieManager): Promise<Session<Data>>
}

/**
 * Creates a loader of sessions, kept in an encrypted cookie or, with `store`, on the server.
 * `Data` types their keys.
 *
 * @example
 * ```ts
 * import { CookieManager } from '@dispatchkit/cookies'
 * import { createSessions } from '@dispatchkit/cookies/session'
 *
 * const sessions = createSessions<{ user: number }>({ secret: process.env.COOKIE_SECRET })
 *
 * export async function signIn(request: Request): Promise<Response> {
 *   const cookies = new CookieManager(request)
 *   const session = await sessions.load(cookies)
 *   await session.regenerate().set('user', 7).commit()
 *   const response = new Response('Welcome')
 *   cookies.save(response.headers)
 *   return response
 * }
 * ```
 */
export function createSessions<Data extends object = Record<string, unknown>>(
  options: SessionOptions,
): Sessions<Data> {
  const open = createLoader({ ...options }) as (cookies: CookieManager) => Promise<Session<Data>>
  return { load: (cookies) => checkManager(cookies).once(open, open) }
}

function createLoader(options: SessionOptions): (cookies: CookieManager) => Promise<unknown> {
  const { name = 'session', idle = '2h', absolute = '30d', persistent = true, store, onError } = options
  const cookie = new SessionCookie(name, options, persistent)
  const timeouts = new Timeouts(
    positiveMilliseconds(idle, 'idle', name),
    positiveMilliseconds(absolute, 'absolute', name),
  )
  checkOptions(name, options)
  if (store === undefined) {
    const renewal = new SessionCookie(`${name}.seen`, { ...options, chunks: 1 }, persistent)
    const config = { timeouts, cookie, renewal }
    return (cookies) => Promise.resolve(new TrackedSession(new CookieBackend(config, cookies)))
  }
  const config = { timeouts, cookie, repository: new SessionRepository(store, timeouts), onError }
  return async (cookies) => new TrackedSession(await StoreBackend.load(config, cookies))
}

function checkOptions(name: string, options: SessionOptions): void {
  const { store, persistent = true, onError } = options
  checkKnownOptions(name, options, ['idle', 'absolute', 'store', 'persistent', 'onError'])
  if (typeof persistent !== 'boolean') {
    throw invalidOption(name, `persistent is ${show(persistent)}. Give true or false.`)
  }
  if (onError !== undefined && typeof onError !== 'function') {
    throw invalidOption(name, `onError is ${show(onError)}. Give a function.`)
  }
  if (store === undefined) return
  const methods = ['get', 'set', 'replace', 'delete'] as const
  const missing = methods.filter((method) => typeof store?.[method] !== 'function')
  if (missing.length === 0) return
  throw new CookieError(
    'COOKIE_INVALID_OPTION',
    `A session store needs get, set, replace and delete. This one lacks ${missing.join(', ')}.`,
  )
}
