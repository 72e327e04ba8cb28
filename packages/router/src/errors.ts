import { STATUS_CODES } from 'node:http'
import type { HeadersInput } from './header-types.js'

const HTTP_ERROR = Symbol.for('dispatchkit.httpError')

/** The base of every error that this package throws. */
export class RouterError extends Error {
  override name = 'RouterError'
  /** Stable across releases, unlike the message. */
  readonly code: string

  constructor(code: string, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}

/** What an {@link HttpError} may carry. */
export interface HttpErrorOptions {
  /** Sent to the client, as `data` in the problem JSON. */
  data?: unknown
  /** Put on the reply, whichever error handler makes it. */
  headers?: HeadersInput
  /** `HTTP_ERROR` by default. */
  code?: string
  /** Never sent to the client. */
  cause?: unknown
}

/** Throw it from anywhere to answer with `status`, through the error handlers. The client sees its message. */
export class HttpError extends RouterError {
  override name = 'HttpError'
  readonly status: number
  readonly data: unknown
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

/** Whether `value` is an {@link HttpError}, from this or any other copy of the package. */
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
