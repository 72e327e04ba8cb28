import { type SetCookie, stringifySetCookie } from 'cookie'
import type { Expiry, Flags } from '../definition/attributes.js'
import type { Cookie } from '../definition/cookie.js'
import { CookieError, show } from '../errors.js'
import { chunkName, split } from './chunks.js'
import { escapeValue } from './escaping.js'
import type { RequestCookies } from './request-cookies.js'

/** A ServerResponse, or anything with its header methods. */
export interface NodeResponse {
  /** Says whether it is too late to add a header. */
  readonly headersSent: boolean
  /** Returns a response header. */
  getHeader(name: string): number | string | string[] | undefined
  /** Replaces a response header. */
  setHeader(name: string, value: string[]): unknown
}

interface FetchHeaders {
  /** Returns the Set-Cookie lines. */
  getSetCookie(): string[]
  /** Adds a header line. */
  append(name: string, value: string): void
  /** Removes every line of a header. */
  delete(name: string): void
}

/** What Set-Cookie lines can be saved to. */
export type CookieTarget = NodeResponse | FetchHeaders

const ESCAPED = { encode: (value: string): string => value }
const EXPIRED: Expiry = { after: 0 }

/** The Set-Cookie lines that store `text`, and remove the chunks that it no longer needs. */
export function setCookieLines(
  cookie: Cookie,
  text: string,
  flags: Flags,
  expiry: Expiry,
  request: RequestCookies,
): string[] {
  const lines = split(cookie, escapeValue(text)).map((part, index) =>
    line(cookie, index, part, flags, expiry, request),
  )
  for (let index = lines.length; index < cookie.chunks; index++) {
    // A request from outside the cookie's path does not show which chunks the browser has.
    if (cookie.path !== '/' || request.first(chunkName(cookie.name, index)) !== undefined) {
      lines.push(line(cookie, index, '', flags, EXPIRED, request))
    }
  }
  return lines
}

/** The Set-Cookie lines that remove a cookie and every chunk that it may have. */
export function deleteCookieLines(cookie: Cookie, flags: Flags, request: RequestCookies): string[] {
  return Array.from({ length: cookie.chunks }, (_, index) => line(cookie, index, '', flags, EXPIRED, request))
}

function line(
  cookie: Cookie,
  index: number,
  value: string,
  flags: Flags,
  { after, at }: Expiry,
  request: RequestCookies,
): string {
  const fields: SetCookie = {
    name: chunkName(cookie.name, index),
    value,
    maxAge: after === undefined ? undefined : Math.ceil(after / 1000),
    expires: at === undefined ? undefined : new Date(at),
    path: cookie.path,
    domain: cookie.domain,
    secure: flags.secure ?? request.secure,
    httpOnly: flags.httpOnly,
    sameSite: flags.sameSite,
    partitioned: flags.partitioned,
  }
  return stringifySetCookie(fields, ESCAPED)
}

/** Puts `lines` on a response in place of the `earlier` ones, and keeps those of other code. */
export function saveLines(target: CookieTarget, lines: string[], earlier: readonly string[]): void {
  const isNode = typeof (target as NodeResponse | undefined)?.setHeader === 'function'
  if (!isNode && typeof (target as FetchHeaders | undefined)?.getSetCookie !== 'function') {
    throw new CookieError(
      'COOKIE_INVALID_OPTION',
      `save() takes a ServerResponse or Headers, and was given ${show(target)}. For anything else, send toHeaders().`,
    )
  }
  if (lines.length === 0) return
  const withOthers = (present: string[]): string[] => [
    ...present.filter((each) => !earlier.includes(each)),
    ...lines,
  ]
  if (!isNode) {
    const headers = target as FetchHeaders
    const all = withOthers(headers.getSetCookie())
    headers.delete('set-cookie')
    for (const each of all) headers.append('set-cookie', each)
    return
  }
  const response = target as NodeResponse
  const present = [response.getHeader('set-cookie') ?? []].flat().map(String)
  if (lines.every((each) => present.includes(each))) return
  if (response.headersSent) {
    throw new CookieError(
      'COOKIE_HEADERS_SENT',
      'The headers have been sent, so the cookies are lost. Call save() before writing the response.',
    )
  }
  response.setHeader('Set-Cookie', withOthers(present))
}
