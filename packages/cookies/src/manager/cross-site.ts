import { isIP } from 'node:net'

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS', 'TRACE']

/** The parts of a request that show which site sent it. */
export interface RequestMetadata {
  readonly method: string | undefined
  host(): string | undefined
  header(name: string): string | undefined
}

/** Whether a browser leaves a cookie with this SameSite attribute out of the request. */
export function withholdsCookie(request: RequestMetadata, sameSite: 'strict' | 'lax' | 'none'): boolean {
  if (sameSite === 'none' || !isCrossSite(request)) return false
  if (sameSite === 'strict' || !SAFE_METHODS.includes(request.method ?? 'GET')) return true
  // Another site's link carries a Lax cookie. Its frames, images and scripts do not.
  const destination = request.header('sec-fetch-dest')?.toLowerCase()
  return destination !== undefined && destination !== 'document'
}

function isCrossSite(request: RequestMetadata): boolean {
  const site = request.header('sec-fetch-site')
  if (site !== undefined) return site.toLowerCase() === 'cross-site'
  // Plain HTTP and older browsers have only Origin. A wrong "yes" would drop the site's own writes, so this
  // needs two public host names that cannot belong to one site, however long their public suffix is.
  const sender = lastTwoLabels(request.header('origin'))
  if (sender === undefined) return false
  const host = request.header('x-forwarded-host')?.split(',')[0]?.trim() ?? request.host()
  const own = lastTwoLabels(`http://${host}`)
  return own !== undefined && own !== sender
}

function lastTwoLabels(url: string | undefined): string | undefined {
  if (url === undefined || !URL.canParse(url)) return undefined
  const { hostname } = new URL(url)
  return isIP(hostname) === 0 ? /[^.]+\.[^.]+$/.exec(hostname)?.[0] : undefined
}
