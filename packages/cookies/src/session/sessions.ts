import type { CookieOptions } from '../definition/cookie.js'
import { CookieError, invalidOption, show } from '../errors.js'
import type { CookieManager } from '../manager/manager.js'
import type { Secret } from '../sealing/keys.js'
import { type Lifetime, positiveMilliseconds } from '../values/lifetime.js'
import { type Adopt, AdoptingBackend } from './adoption.js'
import type { SessionBackend } from './backend.js'
import { CookieBackend } from './cookie-backend.js'
import { createMiddleware, type SessionMiddleware } from './middleware.js'
import { SessionRepository } from './repository.js'
import { type Session, TrackedSession } from './session.js'
import { checkKnownOptions, checkManager, SessionCookie } from './session-cookie.js'
import { type SessionStore, StoreClient } from './store.js'
import { StoreBackend } from './store-backend.js'
import { Timeouts } from './timeouts.js'
import { WithheldBackend } from './withheld-backend.js'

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
  /**
   * Takes over a session of another library, so that a move signs nobody out. It is called for a request with
   * no session of its own, must verify the old cookie, and returns its data or `undefined`.
   */
  adopt?: Adopt | undefined
  /**
   * Receives the errors that no call rejects with: a failed load, renewal or adoption, a change dropped on a
   * cross-site request, and a failed commit of the middleware. By default all but the first two are process warnings.
   */
  onError?: ((error: CookieError) => void) | undefined
}

/** Loads the sessions of requests. Make it once and share it. */
export interface Sessions<Data extends object = Record<string, unknown>> {
  /** Returns the request's session, empty if it has none. A second load from one manager returns the same one. */
  load(cookies: CookieManager): Promise<Session<Data>>
}

/** What `createSessions` returns. */
export interface SessionsWithMiddleware<Data extends object = Record<string, unknown>>
  extends Sessions<Data> {
  /**
   * Returns middleware for Express and Connect. It sets `req.session`, and commits it before the headers are sent.
   *
   * @example
   * ```ts
   * import { createSessions } from '@dispatchkit/cookies/session'
   * import express from 'express'
   *
   * const sessions = createSessions({ secret: process.env.COOKIE_SECRET })
   * express().use(sessions.middleware())
   * ```
   */
  middleware(): SessionMiddleware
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
): SessionsWithMiddleware<Data> {
  const warn = options?.onError ?? throttledWarning()
  const open = createLoader({ ...options }, warn)
  const load = (cookies: CookieManager): Promise<TrackedSession> => checkManager(cookies).once(open, open)
  const middleware = createMiddleware(load, warn)
  return {
    load: load as unknown as Sessions<Data>['load'],
    middleware(...args: unknown[]) {
      if (args.length === 0) return middleware
      throw new CookieError(
        'COOKIE_INVALID_OPTION',
        'middleware() takes no arguments. Write app.use(sessions.middleware()), and give options to createSessions().',
      )
    },
  }
}

function createLoader(
  options: SessionOptions,
  warn: (error: CookieError) => void,
): (cookies: CookieManager) => Promise<TrackedSession> {
  const { name = 'session', idle = '2h', absolute = '30d', persistent = true, adopt, onError } = options
  const cookie = new SessionCookie(name, options, persistent)
  const timeouts = new Timeouts(
    positiveMilliseconds(idle, 'idle', name),
    positiveMilliseconds(absolute, 'absolute', name),
  )
  checkOptions(name, options)
  const sibling = (suffix: string, isPersistent: boolean): SessionCookie =>
    new SessionCookie(`${name}.${suffix}`, { ...options, chunks: 1 }, isPersistent)

  const store = options.store && new StoreClient(options.store)
  let loadBackend: (cookies: CookieManager) => SessionBackend | Promise<SessionBackend>
  if (store === undefined) {
    const config = { timeouts, cookie, renewal: sibling('seen', persistent) }
    loadBackend = (cookies) => new CookieBackend(config, cookies)
  } else {
    const config = { timeouts, cookie, repository: new SessionRepository(store, timeouts), onError }
    loadBackend = (cookies) => StoreBackend.load(config, cookies)
  }
  const adoption = adopt && {
    adopt,
    marker: sibling('adopted', true),
    store,
    absolute: timeouts.absolute,
    warn,
  }

  return async (cookies) => {
    const isWithheld = cookie.isWithheld(cookies)
    const loading = loadBackend(cookies)
    // The cookie backend is synchronous, and its requests are spared an await.
    let backend = 'then' in loading ? await loading : loading
    if (adoption !== undefined) {
      const adopting = new AdoptingBackend(adoption, backend, cookies)
      // A request that could not carry the session cookie could not carry the marker of a logout either.
      if (!isWithheld && cookie.read(cookies) === undefined) await adopting.tryAdopt()
      backend = adopting
    }
    return new TrackedSession(isWithheld ? new WithheldBackend(backend, name, warn) : backend)
  }
}

/** Emits at most one process warning a minute for each code, since clients can cause some of them. */
function throttledWarning(): (error: CookieError) => void {
  const last = new Map<string, number>()
  return (error) => {
    if (Date.now() - (last.get(error.code) ?? 0) < 60_000) return
    last.set(error.code, Date.now())
    process.emitWarning(error)
  }
}

function checkOptions(name: string, options: SessionOptions): void {
  const { store, persistent = true } = options
  checkKnownOptions(name, options, ['idle', 'absolute', 'store', 'persistent', 'adopt', 'onError'])
  if (typeof persistent !== 'boolean') {
    throw invalidOption(name, `persistent is ${show(persistent)}. Give true or false.`)
  }
  for (const option of ['adopt', 'onError'] as const) {
    if (options[option] === undefined || typeof options[option] === 'function') continue
    throw invalidOption(name, `${option} is ${show(options[option])}. Give a function.`)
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
