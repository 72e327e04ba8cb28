import type { Context } from '@dispatchkit/router'
import type { UntrackedRequest } from '@dispatchkit/router/caching'
import type { RequestDependencies } from './dependencies.js'
import { FORMAT } from './page.js'

const NEEDS_NO_ESCAPES = /^[\w/.~-]*$/

/**
 * Returns the key of a request's page. It holds all that `c.url` shows, so no read of the URL needs tracking.
 * Parts are joined by line breaks, which none can hold. The rest of the escaping is for `strictKeys`.
 */
export function pageKey(
  c: Context,
  request: UntrackedRequest,
  vary: readonly string[],
  { layers, originalPath }: RequestDependencies,
  basePath: string,
): string {
  const { path, search } = c
  let key = `${c.protocol}\n${c.host}\n${path}\n${search}`
  if (originalPath !== undefined) key += `\n${originalPath}`
  for (const name of vary) {
    const value = request.header(name)
    key += value === undefined ? `\n${name}` : `\n${name}=${value}`
  }
  // `/about/`, `//about` and `/%61bout` all have the path `/about`, but code can tell them apart.
  const { target } = request
  if (target !== basePath + encodePath(originalPath ?? path) + search) key += `\n:target=${target}`
  const { originalUrl, baseUrl } = (request.node?.req ?? {}) as { originalUrl?: unknown; baseUrl?: unknown }
  // A host may have rewritten the URL, and passed a part of it to the app.
  if (typeof originalUrl === 'string' && originalUrl !== target) key += `\n:mounted=${originalUrl}`
  // Under a mount of Express the base path differs between requests, and the page's links with it.
  if (baseUrl) key += `\n:base=${basePath}`

  const escaped = encodeURIComponent(key).replace(/[()]/g, (bracket) => (bracket === '(' ? '%28' : '%29'))
  return `${FORMAT}.${layers}.${escaped}`
}

/** Returns the one usual spelling of a path. A `%` in `c.path` already starts an escape. */
function encodePath(path: string): string {
  return NEEDS_NO_ESCAPES.test(path) ? path : path.split('%').map(encodeURI).join('%')
}
