/** The stable codes of {@link CookieError}. */
export type CookieErrorCode =
  | 'COOKIE_INVALID_NAME'
  | 'COOKIE_INVALID_OPTION'
  | 'COOKIE_INVALID_SECRET'
  | 'COOKIE_INVALID_VALUE'
  | 'COOKIE_TOO_LARGE'
  | 'COOKIE_NO_IP'
  | 'COOKIE_HEADERS_SENT'
  | 'SESSION_STORE_FAILED'
  | 'SESSION_COOKIE_WITHHELD'
  | 'SESSION_ADOPT_FAILED'

const BRAND = Symbol.for('dispatchkit.cookies.error')

/** Reports any failure of this package. What a client sends never makes it throw one. */
export class CookieError extends Error {
  /** Names the class in logs and stack traces. */
  override readonly name = 'CookieError'
  /** Identifies the kind of failure. Codes are stable between releases. */
  readonly code: CookieErrorCode
  /** Holds the bytes that the value needs, with `COOKIE_TOO_LARGE`. */
  declare readonly size?: number
  /** Holds the limit in bytes, with `COOKIE_TOO_LARGE`. */
  declare readonly maxSize?: number

  constructor(code: CookieErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options)
    this.code = code
    Object.defineProperty(this, BRAND, { value: true })
  }

  /** @internal Also recognises an error from another copy of the package, as in a bundle. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the subclass, which keeps the usual test
    if (this !== CookieError) return Function.prototype[Symbol.hasInstance].call(this, value)
    return typeof value === 'object' && value !== null && BRAND in value
  }
}

/** An error for an option of the cookie `name`. */
export function invalidOption(name: string, problem: string): CookieError {
  return new CookieError('COOKIE_INVALID_OPTION', `Cookie "${name}": ${problem}`)
}

/** A value as a message quotes it: short, and on one line. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  if (isDate(value) && Number.isNaN(value.getTime())) return 'an invalid Date'
  return Array.isArray(value) ? 'an array' : 'an object'
}

/** Unlike `instanceof`, this also knows the errors of another realm, such as those of Node's own modules under Jest. */
export function isError(value: unknown): value is Error {
  if (typeof value !== 'object' || value === null) return false
  return (
    value instanceof Error || /^\[object (?:Error|DOMException)]$/.test(Object.prototype.toString.call(value))
  )
}

/** Also knows a Date of another realm. */
export function isDate(value: unknown): value is Date {
  return Object.prototype.toString.call(value) === '[object Date]'
}
