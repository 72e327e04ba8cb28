import {
  type CookieAttributes,
  type CookieScope,
  deadlineOf,
  expiryOf,
  type Flags,
  mergeFlags,
  packFlags,
  unpackFlags,
} from '../definition/attributes.js'
import { Context, type Inspection, type Reissue } from '../definition/context.js'
import { Cookie } from '../definition/cookie.js'
import { checkCallSpelling } from '../definition/spelling.js'
import { CookieError, invalidOption, show } from '../errors.js'
import { join } from './chunks.js'
import { unescapeValue } from './escaping.js'
import { type CookieManagerOptions, type CookieSource, RequestCookies } from './request-cookies.js'
import { type CookieTarget, deleteCookieLines, saveLines, setCookieLines } from './set-cookie.js'

export type { CookieManagerOptions }

/** A pending `set`, or without `text`, a pending `delete`. */
interface Change {
  readonly cookie: Cookie
  readonly text: string | undefined
  readonly lines: string[]
}

/**
 * Reads the cookies of one request, and collects the changes to send back.
 *
 * @example
 * ```ts
 * import { createServer } from 'node:http'
 * import { CookieManager } from '@dispatchkit/cookies'
 *
 * createServer((request, response) => {
 *   const cookies = new CookieManager(request)
 *   const language = cookies.get('lang') ?? 'en'
 *   cookies.set('lang', language, { maxAge: '30d' }).save(response)
 *   response.end(language)
 * })
 * ```
 */
export class CookieManager {
  readonly #request: RequestCookies
  // All made on first use, since most requests need few of them.
  #read: Map<Cookie, Inspection<unknown>> | undefined
  #changes: Change[] | undefined
  #added: Set<Cookie | string> | undefined
  #saved: string[] | undefined
  #attached: Map<object, unknown> | undefined

  /** Reads from an IncomingMessage, a Fetch Request, or the Cookie header. */
  constructor(source?: CookieSource, options?: CookieManagerOptions) {
    this.#request = new RequestCookies(source, options)
  }

  /** Returns a cookie's value, or `undefined` if it has none that can be trusted. */
  get<T>(cookie: Cookie<T>): T | undefined
  /** Returns the plain string sent under a name. */
  get(name: string): string | undefined
  get(cookie: Cookie | string): unknown {
    const result = this.#inspect(cookie)
    return result.ok ? result.value : undefined
  }

  /** Checks whether `get` returns a value. */
  has(cookie: Cookie | string): boolean {
    return this.#inspect(cookie).ok
  }

  /** Returns a cookie's value, or the reason that it has none. */
  inspect<T>(cookie: Cookie<T>): Inspection<T>
  /** Returns the plain string sent under a name, or the reason that there is none. */
  inspect(name: string): Inspection<string>
  inspect(cookie: Cookie | string): Inspection<unknown> {
    return this.#inspect(cookie)
  }

  /** Sets a value. If it throws, as for a value that is too large, the cookie stays as it was. */
  set<T>(cookie: Cookie<T>, value: NoInfer<T>, attributes?: CookieAttributes): this
  /** Sets a plain string. With no definition to hold them, `path` and `domain` are given here. */
  set(name: string, value: string, attributes?: CookieAttributes & CookieScope): this
  set(target: Cookie | string, value: unknown, attributes?: CookieAttributes & CookieScope): this {
    const cookie = definitionOf(target, attributes)
    const flags = flagsOf(cookie, attributes)
    const expiry = (attributes && expiryOf(cookie.name, attributes)) ?? cookie.expiry
    const now = Date.now()
    const expires = deadlineOf(expiry, now)
    if (expires !== undefined && expires <= now) return this.#remove(cookie, flags)
    const overrides = attributes ? packFlags(attributes) : 0
    const text = cookie.write(value, new Context(this.#request, now, expires, overrides))
    return this.#change({ cookie, text, lines: setCookieLines(cookie, text, flags, expiry, this.#request) })
  }

  /** Removes a cookie from the client. If `set` was given `partitioned`, give it here too. */
  delete(cookie: Cookie, attributes?: Omit<CookieAttributes, 'maxAge' | 'expires'>): this
  /** Removes a plain cookie. Give the `path` and `domain` that it was set with. */
  delete(name: string, attributes?: Omit<CookieAttributes, 'maxAge' | 'expires'> & CookieScope): this
  delete(target: Cookie | string, attributes?: Flags & CookieScope): this {
    const cookie = definitionOf(target, attributes)
    return this.#remove(cookie, flagsOf(cookie, attributes))
  }

  /** Names the cookies that `values` returns. */
  add(...cookies: (Cookie | string)[]): this {
    this.#added ??= new Set()
    for (const cookie of cookies) this.#added.add(typeof cookie === 'string' ? cookie : checked(cookie))
    return this
  }

  /** Returns the values of the added cookies, by name. One without a value is left out. */
  values(): Record<string, unknown> {
    const entries: [string, unknown][] = []
    for (const cookie of this.#added ?? []) {
      const result = this.#inspect(cookie)
      if (result.ok) entries.push([typeof cookie === 'string' ? cookie : cookie.name, result.value])
    }
    return Object.fromEntries(entries)
  }

  /** Returns the Set-Cookie lines for every change so far. Each is a header of its own. */
  toHeaders(): string[] {
    const lines: string[] = []
    if (this.#changes !== undefined) for (const change of this.#changes) lines.push(...change.lines)
    return lines
  }

  /** Puts the changes on a ServerResponse or Headers, beside other Set-Cookie lines. It may be called again. */
  save(response: CookieTarget): this {
    const lines = this.toHeaders()
    this.#saved ??= []
    saveLines(response, lines, this.#saved)
    this.#saved.push(...lines)
    return this
  }

  /** @internal Whether the request lacks a cookie that its SameSite attribute would have kept from it. */
  isWithheld({ name, flags }: Cookie): boolean {
    return this.#request.first(name) === undefined && this.#request.withholds(flags.sameSite ?? 'lax')
  }

  /** @internal Memoises `make` for `owner` in this request, so that two loads share one session or flash. */
  once<V>(owner: object, make: (cookies: CookieManager) => V): V {
    this.#attached ??= new Map()
    let value = this.#attached.get(owner) as V | undefined
    if (value === undefined) {
      value = make(this)
      this.#attached.set(owner, value)
    }
    return value
  }

  #inspect(cookie: Cookie | string): Inspection<unknown> {
    if (typeof cookie === 'string') return this.#readPlain(cookie)
    let result = this.#read?.get(cookie)
    if (result === undefined) {
      result = this.#readDefined(checked(cookie))
      this.#read ??= new Map()
      this.#read.set(cookie, result)
    }
    return result
  }

  #readPlain(name: string): Inspection<string> {
    const change = this.#changes?.findLast((each) => each.cookie.name === name)
    const sent = this.#request.first(name)
    const value = change === undefined ? sent && unescapeValue(sent) : change.text
    return value === undefined ? { ok: false, reason: 'missing' } : { ok: true, value }
  }

  #readDefined(cookie: Cookie): Inspection<unknown> {
    const request = this.#request
    const change = this.#changes?.find((each) => isSameCookie(each.cookie, cookie))
    if (change?.text !== undefined) return cookie.read(change.text, new Context(request, Date.now()))
    const first = change === undefined ? request.first(cookie.name) : undefined
    if (first === undefined) return { ok: false, reason: 'missing' }

    // The usual request has one whole value that opens, and skips the search for others.
    const isWhole = cookie.chunks === 1 || !first.startsWith('~')
    let result = isWhole ? this.#open(cookie, first) : undefined
    if (result?.ok) return result
    const values = cookie.chunks === 1 ? request.all(cookie.name) : join(cookie.name, (n) => request.all(n))
    for (const value of values.slice(isWhole ? 1 : 0)) {
      const next = value === undefined ? undefined : this.#open(cookie, value)
      if (next?.ok) return next
      result ??= next
    }
    return result ?? { ok: false, reason: 'malformed' }
  }

  #open(cookie: Cookie, value: string): Inspection<unknown> {
    const text = unescapeValue(value)
    const context = new Context(this.#request, Date.now())
    const result = cookie.read(text, context)
    if (result.ok && context.reissue !== undefined) this.#reissue(cookie, text, context.reissue, context.now)
    return result
  }

  /** Sends a value again under the newest secret, with its original expiry. */
  #reissue(cookie: Cookie, old: string, { expires, overrides }: Reissue, now: number): void {
    try {
      const context = new Context(this.#request, now, expires, overrides)
      // Decoded anew, since a schema may have transformed the value that the caller gets.
      const text = cookie.encode(cookie.decode(old, context), context)
      const flags = flagsOf(cookie, unpackFlags(overrides))
      const expiry = expires === undefined ? {} : { after: expires - now }
      this.#change({ cookie, text, lines: setCookieLines(cookie, text, flags, expiry, this.#request) })
    } catch {
      // The definition has changed and no longer admits the value. A read must not throw, and the old one opens.
    }
  }

  #remove(cookie: Cookie, flags: Flags): this {
    return this.#change({ cookie, text: undefined, lines: deleteCookieLines(cookie, flags, this.#request) })
  }

  #change(change: Change): this {
    this.#changes = this.#changes?.filter((each) => !isSameCookie(each.cookie, change.cookie)) ?? []
    this.#changes.push(change)
    for (const cookie of this.#read?.keys() ?? []) {
      if (isSameCookie(cookie, change.cookie)) this.#read?.delete(cookie)
    }
    return this
  }
}

/** Whether a browser would keep the two as one. */
function isSameCookie(a: Cookie, b: Cookie): boolean {
  return a.name === b.name && a.path === b.path && a.domain === b.domain
}

function checked(cookie: Cookie): Cookie {
  if (typeof cookie?.read === 'function') return cookie
  throw new CookieError('COOKIE_INVALID_NAME', `Expected a Cookie or a name, and was given ${show(cookie)}.`)
}

function definitionOf(target: Cookie | string, given: (CookieAttributes & CookieScope) | undefined): Cookie {
  if (given) checkCallSpelling(typeof target === 'string' ? target : checked(target).name, given)
  if (typeof target === 'string') {
    // The expiry is left to the call, where zero means a delete.
    return new Cookie(target, { ...given, maxAge: undefined, expires: undefined, serialize: false })
  }
  const { name, path, domain } = checked(target)
  if ((given?.path ?? path) === path && (given?.domain ?? domain) === domain) return target
  throw invalidOption(name, 'path and domain belong to the definition. Give them where the cookie is made.')
}

function flagsOf(cookie: Cookie, given: Flags | undefined): Flags {
  return given ? mergeFlags(cookie.name, cookie.flags, given) : cookie.flags
}
