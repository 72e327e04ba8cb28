import type { IncomingMessage, ServerResponse } from 'node:http'
import { CookieError } from '../errors.js'
import { CookieManager } from '../manager/manager.js'
import type { NodeRequest } from '../manager/request-cookies.js'
import type { NodeResponse } from '../manager/set-cookie.js'
import { ResponseGate } from './response-gate.js'
import { TrackedSession } from './session.js'

/** Middleware for Express and Connect. */
export type SessionMiddleware = (
  request: NodeRequest,
  response: NodeResponse,
  next: (error?: unknown) => void,
) => void

/** Express adds `ip` and `secure`, which follow its 'trust proxy' setting. */
type ExpressRequest = IncomingMessage & { ip?: string; secure?: boolean; session?: unknown }

/** Sessions whose place in `req.session` was taken by the middleware of other sessions. */
const shadowed = new WeakSet<object>()

/** Creates middleware that sets `req.session`, and commits it before the response's headers are sent. */
export function createMiddleware(
  load: (cookies: CookieManager) => Promise<TrackedSession>,
  warn: (error: CookieError) => void,
): SessionMiddleware {
  const served = new WeakSet<object>()
  return (nodeRequest, response, next) => {
    const request = nodeRequest as ExpressRequest
    // An app and its router may both use the middleware, and must share one session.
    if (served.has(request)) return next()
    if (request.session && !(request.session instanceof TrackedSession)) return next(foreignSession())
    served.add(request)
    const cookies = new CookieManager(request, {
      ip: () => request.ip ?? request.socket.remoteAddress,
      secure: request.secure,
    })
    load(cookies).then((session) => {
      session.refuseCallbacks()
      if (request.session) shadowed.add(request.session)
      request.session = session
      commitBeforeHeaders(request, session, cookies, response as ServerResponse, warn)
      next()
    }, next)
  }
}

function commitBeforeHeaders(
  request: ExpressRequest,
  session: TrackedSession,
  cookies: CookieManager,
  response: ServerResponse,
  warn: (error: CookieError) => void,
): void {
  const onError = (cause: unknown): void => {
    const message = `The response could not be sent: ${(cause as Error | undefined)?.message}`
    warn(cause instanceof CookieError ? cause : new CookieError('COOKIE_INVALID_VALUE', message, { cause }))
  }
  /** Set by a failed commit and by a logout. Nothing is written after either. */
  let isFinished = false
  new ResponseGate(response, {
    flush() {
      if (isFinished) return undefined
      // `req.session = null` is how cookie-session logs out.
      if (!request.session && !shadowed.has(session)) {
        isFinished = true
        return session.destroy()
      }
      if (!session.needsCommit) return undefined
      return session.commit().catch((error) => {
        isFinished = true
        throw error
      })
    },
    setHeaders() {
      const [stray] = Object.keys(session)
      if (stray !== undefined) warn(strayProperty(stray))
      if (request.session && !(request.session instanceof TrackedSession)) warn(replacedSession())
      try {
        cookies.save(response)
        if (!response.headersSent && cookies.toHeaders().length > 0) makePrivate(response)
      } catch (error) {
        onError(error)
      }
    },
    onError,
  })
}

/** Keeps a shared cache from storing one visitor's cookie, as it could with a static file's headers. */
function makePrivate(response: ServerResponse): void {
  const value = response.getHeader('cache-control')
  if (value === undefined) return
  const directives = String(value).split(/\s*,\s*/)
  if (directives.some((directive) => /^(?:private|no-store)$/i.test(directive))) return
  const kept = directives.filter((directive) => !/^(?:public$|s-maxage=)/i.test(directive))
  response.setHeader('cache-control', ['private', ...kept].join(', '))
}

/** The other library reads `req.session` again as the response ends, and would fail on ours. */
function foreignSession(): CookieError {
  const message =
    'req.session was set by other middleware, such as express-session or cookie-session. ' +
    'Remove that, and use the adopt option to keep its sessions.'
  return new CookieError('COOKIE_INVALID_OPTION', message)
}

/** cookie-session takes an assigned object as the new data. */
function replacedSession(): CookieError {
  const message =
    'req.session was replaced, which neither changes nor ends the session. ' +
    'Write req.session.set(key, value), or await req.session.destroy() to log out.'
  return new CookieError('COOKIE_INVALID_VALUE', message)
}

/** Code written for express-session or cookie-session assigns properties, which are not session data. */
function strayProperty(key: string): CookieError {
  const message = `req.session.${key} was assigned, and is not saved. Write req.session.set('${key}', value).`
  return new CookieError('COOKIE_INVALID_VALUE', message)
}
