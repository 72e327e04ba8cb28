import { STATUS_CODES } from 'node:http'
import type { HeadersInput } from './header-types.js'

const HTTP_ERROR = Symbol.for('dispatchkit.httpError')

/** The base of every error that this package throws. */
export class RouterError extends Error {
  /** Names the class of the error. */
  override name = 'RouterError'
  /** Identifies the cause. Unlike the message, it is stable across releases. */
  readonly code: string

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}

/** What an {@link HttpError} may carry. */
export interface HttpErrorOptions {
  /** Adds details for the client, sent as `data` in the problem JSON. */
  data?: unknown
  /** Adds headers to the reply, whichever error handler makes it. */
  headers?: HeadersInput
  /** Sets the error's `code`, which is `HTTP_ERROR` by default. */
  code?: string
  /** Records the underlying error. It is never sent to the client. */
  cause?: unknown
}

/**
 * Answers with `status`, through the error handlers, when it is thrown. The client sees its message.
 *
 * @example
 * ```ts
 * import { createRouter, HttpError } from '@dispatchkit/router'
 *
 * createRouter().get('/report', () => {
 *   throw new HttpError(503, 'Try again soon', { headers: { 'retry-after': 30 } })
 * })
 * ```
 */
export class HttpError extends RouterError {
  /** Names the class of the error. */
  override name = 'HttpError'
  /** Holds the status of the reply, from 400 to 599. */
  readonly status: number
  /** Holds the details that the client gets as `data` in the problem JSON. */
  readonly data: unknown
  /** Holds the headers that are added to the reply. */
  readonly headers: HeadersInput | undefined

  constructor(status: number, message?: string, options: HttpErrorOptions = {}) {
    checkErrorStatus(status)
    super(options.code ?? 'HTTP_ERROR', message ?? statusText(status), options)
    this.status = status
    this.data = options.data
    this.headers = options.headers
  }

  /** @internal */
  get [HTTP_ERROR](): true {
    return true
  }
}

/** Tests whether `value` is an {@link HttpError}, from this or any other copy of the package. */
export function isHttpError(value: unknown): value is HttpError {
  return (value as HttpError | null | undefined)?.[HTTP_ERROR] === true
}

export function statusText(status: number): string {
  return STATUS_CODES[status] ?? 'Error'
}

export function checkErrorStatus(status: number): void {
  if (Number.isInteger(status) && status >= 400 && status <= 599) return
  throw invalid(`An error's status is a whole number from 400 to 599, not ${show(status)}.`)
}

/** A mistake in how the API was called. */
export function invalid(message: string, cause?: unknown): RouterError {
  return new RouterError('ROUTER_INVALID_ARGUMENT', message, cause === undefined ? undefined : { cause })
}

/** A request that cannot be served as it was sent. */
export function requestError(status: number, code: string, message: string): HttpError {
  return new HttpError(status, message, { code })
}

/** The code of the 404 for a path that no route knows, as opposed to a 404 from a handler. */
export const NO_ROUTE = 'ROUTER_NO_ROUTE'

export function noRoute(): HttpError {
  return new HttpError(404, undefined, { code: NO_ROUTE })
}

/** Formats a value for an error message: on one line, and short even if a client chose it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 100 ? `${value.slice(0, 100)}…` : value)
  if (typeof value === 'function') return 'a function'
  if (Array.isArray(value)) return 'a list'
  return typeof value === 'object' && value !== null ? 'an object' : String(value)
}

/** Unlike `instanceof`, this also knows the errors of another realm, such as those of Node's own modules under Jest. */
export function isError(value: unknown): value is Error {
  if (typeof value !== 'object' || value === null) return false
  return (
    value instanceof Error || /^\[object (?:Error|DOMException)]$/.test(Object.prototype.toString.call(value))
  )
}
