import { invalid, requestError, show } from '../errors.js'
import { normalize, stripPrefix } from '../match/path.js'

const ABSOLUTE = /^https?:\/\/([^/?#]*)/i
const ORIGIN = /https?:\/\/[^/?#]*/iy
const HOST = /^(?:[\w.~-]+|\[[\da-f:.]+\])(?::\d{0,5})?$/i

/** Returns the path and query of a target in absolute form, as every request of Fetch has. */
export function originFormOf(target: string): string {
  // A sticky regex tells where the origin ends without making a match array.
  ORIGIN.lastIndex = 0
  if (!ORIGIN.test(target))
    throw requestError(400, 'ROUTER_BAD_PATH', 'The request target must be a path or an HTTP URL.')
  const rest = target.slice(ORIGIN.lastIndex)
  return rest.startsWith('/') ? rest : `/${rest}`
}

/** Returns the host and port that a target names, or undefined if it is not in absolute form. */
export function authorityOf(target: string): string | undefined {
  return ABSOLUTE.exec(target)?.[1]
}

export function checkedHost(host: string): string {
  if (HOST.test(host)) return host.toLowerCase()
  throw badHost(host)
}

export function badHost(host: string): Error {
  return requestError(400, 'ROUTER_BAD_HOST', `The host ${show(host)} is not valid.`)
}

/** The part of every path that lies ahead of the routes: the base path, then the front controller's name. */
export class BasePath {
  readonly baseUrl: string | undefined
  /** As it stands in a URL: empty, or with a leading slash and no trailing one. */
  readonly basePath: string
  readonly #prefix: string
  readonly #controller: string

  constructor(baseUrl: string | URL | undefined, frontController: string | undefined) {
    const text = String(baseUrl ?? '')
    const absolute = ABSOLUTE.test(text)
    try {
      if (!absolute && !/^(?:$|\/(?!\/))/.test(text)) throw new Error('It is neither an HTTP URL nor a path.')
      const url = new URL(text, 'http://localhost')
      this.basePath = url.pathname.replace(/\/+/g, '/').replace(/\/$/, '')
      this.baseUrl = text === '' ? undefined : (absolute ? url.origin : '') + this.basePath
      this.#prefix = asPrefix(this.basePath)
    } catch (cause) {
      throw invalid(
        `baseUrl is a URL such as 'https://example.com/app', or its path, not ${show(text)}.`,
        cause,
      )
    }
    this.#controller = asPrefix(frontController ?? '')
  }

  /** The canonical path as the routes see it, or undefined if it is outside the base path. */
  strip(path: string): string | undefined {
    const inside = this.#prefix === '' ? path : stripPrefix(this.#prefix, path)
    if (inside === undefined || this.#controller === '') return inside
    return stripPrefix(this.#controller, inside) ?? inside
  }
}

function asPrefix(path: string): string {
  return normalize(path).replace(/^\/$/, '')
}
