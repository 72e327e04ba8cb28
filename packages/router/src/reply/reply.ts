import type { Readable } from 'node:stream'
import { invalid, show } from '../errors.js'
import type { HeadersInput } from '../header-types.js'
import { copyHeaders, ReplyHeaders } from './headers.js'

const REPLY = Symbol.for('dispatchkit.reply')
const TRUSTED_HTML = Symbol.for('dispatchkit.html')

/** A Node or web stream of bytes or strings. */
export type BodyStream = Readable | ReadableStream

/** What a reply sends. */
export type ReplyBody = string | Uint8Array | BodyStream | null

/** What a reply may need to know of the request that it answers. */
export interface RequestHead {
  readonly method: string
  header(name: string): string | undefined
}

/** An answer to a request. Its status, headers and body can all be changed until it is sent. */
export class Reply {
  #body: ReplyBody
  #status: number | undefined
  #headers: ReplyHeaders
  /**
   * The content type that followed from the kind of body, which `c.setHeader` may overrule.
   * @internal
   */
  impliedType: string | undefined
  /**
   * Work that has to wait for the request, such as opening a file. It is done on that request's own copy.
   * @internal
   */
  prepare: ((reply: Reply, request: RequestHead) => Promise<void>) | undefined = undefined
  /**
   * Whether it goes out with `no-cache` if the app gives it no lifetime. A browser would otherwise guess one.
   * @internal
   */
  revalidate = false

  /**
   * The value that a JSON body was made from, which a response schema has to see with its dates still dates.
   * @internal
   */
  jsonValue: unknown = undefined

  /** @internal */
  constructor(body: ReplyBody, impliedType?: string, headers?: ReplyHeaders) {
    this.#body = body
    this.impliedType = impliedType
    this.#headers =
      headers ?? new ReplyHeaders(impliedType === undefined ? [] : ['content-type', impliedType])
  }

  /** Gets or sets the status. It is 200 by default, or 204 if there is no body. */
  get status(): number {
    return this.#status ?? (this.#body === null && this.prepare === undefined ? 204 : 200)
  }

  set status(status: number) {
    if (!Number.isInteger(status) || status < 200 || status > 599) {
      throw invalid(`A reply's status is a whole number from 200 to 599, not ${show(status)}.`)
    }
    this.#status = status
  }

  /** Gets the body: a string, bytes, a stream, or `null` if there is none. */
  get body(): ReplyBody {
    return this.#body
  }

  /** Replaces the body, and keeps the content type. A template's `SafeHtml` is accepted, and becomes a string. */
  set body(body: ReplyBody | object) {
    this.jsonValue = undefined
    if (isTrustedHtml(body)) this.#body = String(body)
    else if (typeof body === 'string' || body === null || isBytes(body) || isStream(body)) this.#body = body
    else throw invalid(`A reply's body is a string, bytes, a stream or null, not ${show(body)}.`)
  }

  /** Gets or replaces the headers. */
  get headers(): ReplyHeaders {
    return this.#headers
  }

  set headers(headers: HeadersInput) {
    this.#headers = copyHeaders(headers)
  }

  /** @internal */
  get [REPLY](): true {
    return true
  }

  /**
   * Sets the status, unless whoever made the reply chose one.
   * @internal
   */
  suggestStatus(status: number): void {
    this.#status ??= status
  }

  /** @internal */
  static copy(source: Reply): Reply {
    const reply = new Reply(source.body, source.impliedType, copyHeaders(source.headers))
    reply.prepare = source.prepare
    reply.jsonValue = source.jsonValue
    reply.revalidate = source.revalidate
    // A reply from another copy of the package has private fields of its own.
    reply.#status = #status in source ? source.#status : (source as Reply).status
    return reply
  }
}

export function isTrustedHtml(value: unknown): boolean {
  return (value as { [TRUSTED_HTML]?: unknown } | null | undefined)?.[TRUSTED_HTML] === true
}

export function isStream(body: unknown): body is BodyStream {
  if (typeof body !== 'object' || body === null) return false
  const { getReader, pipe, on } = body as Partial<Readable & ReadableStream>
  return typeof getReader === 'function' || (typeof pipe === 'function' && typeof on === 'function')
}

/** Tests whether `value` is a {@link Reply}, from this or any other copy of the package. */
export function isReply(value: unknown): value is Reply {
  return (value as Reply | null | undefined)?.[REPLY] === true
}

/** Also knows a Uint8Array of another realm, which a Buffer is in some test runners. */
export function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array'
}
