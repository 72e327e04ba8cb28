import { parseCookie } from 'cookie'
import type { Client } from '../definition/context.js'
import { CookieError, show } from '../errors.js'
import { canonicalIp } from '../values/ip.js'
import { type RequestMetadata, withholdsCookie } from './cross-site.js'

/** An IncomingMessage, or a framework's request with the same `headers` and `socket`. */
export interface NodeRequest {
  /** Helps to tell whether the browser withheld a SameSite cookie. */
  readonly method?: string | undefined
  /** Holds the request headers, by lower-case name. */
  readonly headers: { readonly cookie?: string | string[] | undefined }
  /** Supplies the client's IP, and whether the connection uses TLS. */
  readonly socket?: { readonly remoteAddress?: string | undefined; readonly encrypted?: boolean } | null
}

interface FetchRequest {
  /** Helps to tell whether the browser withheld a SameSite cookie. */
  readonly method?: string | undefined
  /** Supplies the scheme, which decides the default of `secure`. */
  readonly url: string
  /** Holds the request headers. */
  readonly headers: { get(name: string): string | null }
}

/** A request, or its Cookie header. */
export type CookieSource = NodeRequest | FetchRequest | string | null | undefined

/** What the request cannot tell by itself. Neither is ever taken from a header. */
export interface CookieManagerOptions {
  /** Supplies the client's IP, or a function that is called once, if it is needed. Default: the socket's. */
  ip?: string | (() => string | undefined) | undefined
  /** Says whether the client used HTTPS, as when TLS ends at a proxy. Default: what the socket or the URL says. */
  secure?: boolean | undefined
}

/** Each value of a name may cost a decryption, so a header full of one name is not tried to its end. */
const MAX_DUPLICATES = 10
const RAW = { decode: (value: string): string => value }

/** The cookies and the client of one request. Nothing is parsed until it is asked for. */
export class RequestCookies implements Client {
  readonly secure: boolean
  readonly #header: string
  readonly #source: CookieSource
  #parsed: Record<string, string | undefined> | undefined
  #ip: CookieManagerOptions['ip']
  #ipIsCanonical = false

  constructor(source: CookieSource, options: CookieManagerOptions | undefined) {
    let header: string | string[] | null | undefined
    let secure = false
    this.#source = source
    this.#ip = options?.ip
    if (typeof source === 'string' || source === undefined || source === null) header = source
    else if (typeof source.headers !== 'object' || source.headers === null) {
      throw new CookieError(
        'COOKIE_INVALID_OPTION',
        `A CookieManager reads an IncomingMessage, a Request or a Cookie header, and was given ${show(source)}.`,
      )
    } else if (isFetch(source)) {
      header = source.headers.get('cookie')
      secure = options?.secure ?? source.url.startsWith('https:')
    } else {
      header = source.headers.cookie
      secure = source.socket?.encrypted === true
      this.#ip ??= () => source.socket?.remoteAddress
    }
    this.#header = Array.isArray(header) ? header.join('; ') : (header ?? '')
    this.secure = options?.secure ?? secure
  }

  get ip(): string | undefined {
    if (!this.#ipIsCanonical) {
      this.#ip = canonicalIp(typeof this.#ip === 'function' ? this.#ip() : this.#ip)
      this.#ipIsCanonical = true
    }
    return this.#ip as string | undefined
  }

  /** Whether a browser leaves cookies with this attribute out of the request. A bare header cannot tell. */
  withholds(sameSite: 'strict' | 'lax' | 'none'): boolean {
    const source = this.#source
    return typeof source === 'object' && source !== null && withholdsCookie(metadataOf(source), sameSite)
  }

  /** The first value sent under `name`, still escaped. */
  first(name: string): string | undefined {
    this.#parsed ??= parseCookie(this.#header, RAW)
    return this.#parsed[name]
  }

  /** The values sent under `name`, in order. A browser sends several when their scopes differ. */
  all(name: string): string[] {
    const values: string[] = []
    if (this.first(name) === undefined) return values
    for (const pair of this.#header.split(';')) {
      const value = pair.includes(name) ? parseCookie(pair, RAW)[name] : undefined
      if (value !== undefined && values.push(value) === MAX_DUPLICATES) break
    }
    return values
  }
}

function metadataOf(request: NodeRequest | FetchRequest): RequestMetadata {
  const header = (name: string): string | undefined =>
    isFetch(request)
      ? (request.headers.get(name) ?? undefined)
      : (request.headers as Record<string, string | string[] | undefined>)[name]?.toString()
  const host = (): string | undefined =>
    isFetch(request) ? /\/\/([^/?#]*)/.exec(request.url)?.[1] : (header(':authority') ?? header('host'))
  return { method: request.method, header, host }
}

function isFetch(request: NodeRequest | FetchRequest): request is FetchRequest {
  return typeof (request as FetchRequest).headers.get === 'function'
}
