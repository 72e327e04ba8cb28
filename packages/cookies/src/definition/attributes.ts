import { stringifySetCookie } from 'cookie'
import { CookieError, invalidOption, isDate, show } from '../errors.js'
import { type Lifetime, milliseconds } from '../values/lifetime.js'

/** Where a cookie is sent. It belongs to the definition, so that a reissue or a delete has the same scope. */
export interface CookieScope {
  /** Limits the cookie to this URL path and those below it. Default `/`. */
  path?: string | undefined
  /** Shares the cookie with this domain's subdomains. Default: only the host that set it. */
  domain?: string | undefined
}

/** Attributes that a definition sets and one `set` may override. */
export interface CookieAttributes {
  /** Sets the lifetime, in seconds or as `'7d'`. Without this or `expires`, it lasts until the browser closes. */
  maxAge?: Lifetime | undefined
  /** Sets a fixed expiry date. `maxAge` takes precedence, as it does in browsers. */
  expires?: Date | undefined
  /** Restricts the cookie to HTTPS. Default: whether the request came over HTTPS. */
  secure?: boolean | undefined
  /** Hides the cookie from scripts. Default `true`. */
  httpOnly?: boolean | undefined
  /** Controls whether cross-site requests carry the cookie. Default `'lax'`. `'none'` needs `secure: true`. */
  sameSite?: 'strict' | 'lax' | 'none' | undefined
  /** Stores the cookie separately for each site that embeds yours (CHIPS). Needs `secure: true`. */
  partitioned?: boolean | undefined
}

export type Flags = Omit<CookieAttributes, 'maxAge' | 'expires'>

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/
const MAX_NAME_LENGTH = 256
// Browsers ignore a longer attribute, and compare paths with the percent-encoded URL.
const PATH = /^\/[!-:=-~]{0,1023}$/
const SAME_SITE = [undefined, 'strict', 'lax', 'none'] as const
const BOOLEANS = [undefined, false, true] as const

export function checkName(name: string): void {
  if (typeof name === 'string' && name.length <= MAX_NAME_LENGTH && TOKEN.test(name)) return
  throw new CookieError(
    'COOKIE_INVALID_NAME',
    `${show(name)} is not a cookie name. Use 1 to ${MAX_NAME_LENGTH} letters, digits and any of !#$%&'*+-.^_\`|~`,
  )
}

export function checkScope(name: string, path: string, domain: string | undefined): void {
  if (typeof path !== 'string' || !PATH.test(path)) {
    throw invalidOption(
      name,
      `path is ${show(path)}. It must start with "/", be percent-encoded as in a URL, and hold no ";".`,
    )
  }
  if (domain !== undefined && !isDomain(domain)) {
    throw invalidOption(
      name,
      `domain is ${show(domain)}. Give an ASCII host name such as "example.com", without scheme or port.`,
    )
  }
  if (/^__Host-/i.test(name) && (path !== '/' || domain !== undefined)) {
    throw invalidOption(name, 'browsers drop a __Host- cookie that has a domain, or a path other than "/".')
  }
}

function isDomain(domain: string): boolean {
  if (typeof domain !== 'string' || domain === '' || domain.length > 254) return false
  try {
    stringifySetCookie({ name: 'probe', value: '', domain })
    return true
  } catch {
    return false
  }
}

/** Merges `given` into a copy of `base`. Throws on a combination that browsers would drop. */
export function mergeFlags(name: string, base: Flags, given: Flags): Flags {
  const flags = {
    secure: given.secure ?? base.secure,
    httpOnly: given.httpOnly ?? base.httpOnly,
    sameSite: given.sameSite ?? base.sameSite,
    partitioned: given.partitioned ?? base.partitioned,
  }
  for (const option of ['secure', 'httpOnly', 'partitioned'] as const) {
    if (!BOOLEANS.includes(flags[option])) {
      throw invalidOption(name, `${option} is ${show(flags[option])}. Give true or false.`)
    }
  }
  if (!SAME_SITE.includes(flags.sameSite)) {
    throw invalidOption(name, `sameSite is ${show(flags.sameSite)}. Give 'strict', 'lax' or 'none'.`)
  }
  const dropped = browserRejection(name, flags)
  if (dropped !== undefined) throw invalidOption(name, `browsers drop ${dropped}.`)
  return flags
}

function browserRejection(name: string, flags: Flags): string | undefined {
  if (!flags.httpOnly && /^__(Host-)?Http-/i.test(name))
    return 'a cookie with this prefix and httpOnly: false'
  if (flags.secure) return undefined
  if (flags.sameSite === 'none') return "a cookie with sameSite: 'none' unless it has secure: true"
  if (flags.partitioned) return 'a partitioned cookie unless it has secure: true'
  if (/^__(Host|Secure|Http)-/i.test(name)) return 'a cookie with this prefix unless it has secure: true'
  return undefined
}

/** The flags given to one `set`, two bits each. A sealed value carries them, so that a reissue keeps them. */
export function packFlags({ secure, httpOnly, partitioned, sameSite }: Flags): number {
  return (
    BOOLEANS.indexOf(secure ?? undefined) |
    (BOOLEANS.indexOf(httpOnly ?? undefined) << 2) |
    (BOOLEANS.indexOf(partitioned ?? undefined) << 4) |
    (SAME_SITE.indexOf(sameSite ?? undefined) << 6)
  )
}

export function unpackFlags(packed: number): Flags {
  return {
    secure: BOOLEANS[packed & 3],
    httpOnly: BOOLEANS[(packed >> 2) & 3],
    partitioned: BOOLEANS[(packed >> 4) & 3],
    sameSite: SAME_SITE[packed >> 6],
  }
}

/** When a value expires: `after` milliseconds from its writing, `at` a time, or with neither, never. */
export interface Expiry {
  readonly after?: number
  readonly at?: number
}

const MAX_DATE = Date.UTC(9999, 11, 31)

/** The expiry that `attributes` ask for, if any. */
export function expiryOf(name: string, { maxAge, expires }: CookieAttributes): Expiry | undefined {
  if (maxAge !== undefined) return { after: milliseconds(maxAge, 'maxAge', name) }
  if (expires === undefined) return undefined
  // A sealed value spells "never" as 0, so 1970 and earlier become the first moment after it.
  if (isDate(expires) && expires.getTime() <= MAX_DATE) return { at: Math.max(1, expires.getTime()) }
  throw invalidOption(name, `expires is ${show(expires)}. Give a Date before the year 10000, or use maxAge.`)
}

export function deadlineOf(expiry: Expiry, now: number): number | undefined {
  return expiry.after === undefined ? expiry.at : now + expiry.after
}
