import { type Context, HttpError, type Logger, type Middleware, type RouteInfo } from '@dispatchkit/router'
import { untracked } from '@dispatchkit/router/caching'
import type { AppOptions } from '../contracts/options.js'
import { checkOptions, invalidOption } from '../error.js'
import { needsPreflight } from './preflight.js'

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS']

/** Whether a route accepts unsafe methods, and has not turned the check off. */
export function needsCsrfGuard({ method, pattern, options }: RouteInfo): boolean {
  if (options?.csrf !== undefined && options.csrf !== false) {
    throw invalidOption(
      `The csrf option of ${method} ${pattern} can only be false. Give other settings to createApp().`,
    )
  }
  return options?.csrf !== false && !SAFE_METHODS.includes(method)
}

/**
 * Returns the CSRF middleware, which refuses writes that another site triggers. Browsers name the sender
 * in headers that pages cannot set, so forms need no token. A client that sends neither is not a browser.
 */
export function csrfGuard(
  { baseUrl, logger }: { baseUrl: string | undefined; logger: Logger },
  csrf: AppOptions['csrf'] = true,
): Middleware<Context> | undefined {
  if (csrf === false) return undefined
  if (csrf !== true) checkOptions('The csrf option', csrf, ['trustedOrigins'])
  const trusted = new Set([csrf === true ? [] : (csrf.trustedOrigins ?? [])].flat().map(toOrigin))
  if (baseUrl !== undefined && URL.canParse(baseUrl)) trusted.add(new URL(baseUrl).origin)
  const warned = new WeakSet<RouteInfo>()

  return function refuseCrossSite(c, next) {
    if (SAFE_METHODS.includes(c.method) || isSameOrigin(c)) return next()
    const origin = untracked(c).header('origin')
    if (trusted.has(origin ?? '') || c.isNamedOrigin || wasPreflighted(c)) return next()
    // Any client can cause this, so each route warns only once.
    const route = c.route as RouteInfo
    logger[warned.has(route) ? 'debug' : 'warn'](
      { method: c.method, path: c.path, origin },
      `CSRF protection refused a cross-site ${c.method} ${route.pattern}. To allow it, list its origin in ` +
        'createApp({ csrf: { trustedOrigins } }), or give the route csrf: false and verify the sender there.',
    )
    warned.add(route)
    throw new HttpError(403, 'This request came from another site, so it was refused.', {
      code: 'CROSS_SITE',
    })
  }
}

/** Whether the route's `'*'` has let this write through a preflight, which rules out the visitor's cookies. */
function wasPreflighted(c: Context): boolean {
  const header = (name: string): string | undefined => untracked(c).header(name)
  return c.allowsAnyOrigin === true && !header('cookie') && needsPreflight(c.method, header)
}

export function isSameOrigin(c: Context): boolean {
  const site = untracked(c).header('sec-fetch-site')?.toLowerCase()
  // "none" is an action of the user, such as a bookmark. "same-site" is a sibling host, which may be hostile.
  if (site !== undefined) return site === 'same-origin' || site === 'none'
  const origin = untracked(c).header('origin')?.toLowerCase()
  if (origin === undefined) return true
  // An https page may reach this server as http, where a proxy ends TLS. The other way round is a downgrade.
  const host = c.host.replace(/:(?:80|443)$/, '')
  return origin === `https://${host}` || (origin === `http://${host}` && c.protocol === 'http')
}

export function toOrigin(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (url?.host && !url.host.includes('*') && ['', '/'].includes(url.pathname + url.search)) {
    return `${url.protocol}//${url.host}`
  }
  throw invalidOption(`"${text}" is not an origin. Give a scheme and a host, as in https://example.com.`)
}
