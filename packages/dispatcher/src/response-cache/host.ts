import type { ServerResponse } from 'node:http'
import type { UntrackedRequest } from '@dispatchkit/router/caching'
import { CDN_HEADERS, listOf, personalHeader } from './headers.js'

export const HOST_SETS_COOKIE = 'the code that calls the app sets a cookie'

/** CORS and compression middleware name these for work of their own, and cookies have their own rule. */
const HOST_CONCERNS = /^(?:origin|accept-encoding|cookie)$/i

/** `_storeHeader` is the step of Node's `writeHead` that serialises the headers. Until then they can be changed. */
type Http1Response = ServerResponse & { _storeHeader?: (...args: unknown[]) => void }

/** The code that had the request before the app, such as Express. What it read cannot be seen. */
export class Host {
  readonly #request: UntrackedRequest
  readonly #res: Http1Response | undefined

  constructor(request: UntrackedRequest) {
    this.#request = request
    this.#res = request.node?.res
  }

  /** Whether there is a cookie that the host may have read. */
  get sawCookie(): boolean {
    return Boolean(this.#request.header('cookie'))
  }

  /** The request headers that the host has named in Vary, and so admits to having read. */
  get declaredReads(): string[] {
    return listOf(this.#res?.getHeader('vary')?.toString()).filter((name) => !HOST_CONCERNS.test(name))
  }

  get setsCookie(): boolean {
    return this.#res?.hasHeader('set-cookie') === true
  }

  /** The host's own Cache-Control, if that keeps the reply out of shared caches. */
  get privateCacheControl(): string | undefined {
    const value = String(this.#res?.getHeader('cache-control') ?? '')
    return personalHeader('cache-control', value) === undefined ? undefined : value
  }

  /** Whether it can set a cookie while the headers are being written, as express-session and cookie-session do. */
  get wrapsWriteHead(): boolean {
    return this.#res !== undefined && Object.hasOwn(this.#res, 'writeHead')
  }

  /** Watches for such a late cookie, for which `onCookie` returns the Cache-Control. Returns false if it cannot. */
  watchLateCookie(onCookie: () => string): boolean {
    const res = this.#res
    if (res === undefined || !this.wrapsWriteHead) return true
    const storeHeader = res._storeHeader
    if (storeHeader === undefined) return false
    res._storeHeader = (...args) => {
      if (this.setsCookie) {
        res.setHeader('cache-control', onCookie())
        for (const name of CDN_HEADERS) res.removeHeader(name)
      }
      storeHeader.apply(res, args)
    }
    return true
  }
}
