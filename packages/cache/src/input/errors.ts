/** What went wrong, in a form that stays the same between releases. */
export type CacheErrorCode =
  | 'INVALID_KEY'
  | 'INVALID_VALUE'
  | 'INVALID_TTL'
  | 'INVALID_OPTION'
  | 'DRIVER_MISSING'
  | 'CLOSED'
  | 'STORE_FAILED'
  | 'TIMEOUT'
  | 'SUSPENDED'
  | 'WRITE_REFUSED'
  | 'DISAGREEMENT'
  | 'REFRESH_FAILED'
  | 'BUS_FAILED'
  | 'LISTENER_FAILED'
  | 'WRITES_LOST'
  | 'RESTART_CHECK_FAILED'

const BRAND = Symbol.for('dispatchkit.cache.error')

/** Describes a failure that this package throws or reports. Its `code` says which kind. */
export class CacheError extends Error {
  /** Names the class in stack traces and logs. */
  override readonly name = 'CacheError'
  /** Identifies the kind of failure. Codes stay the same between releases. */
  readonly code: CacheErrorCode
  /** Holds the id of the provider that failed, if one did. */
  readonly provider: string | undefined

  constructor(code: CacheErrorCode, message: string, options: { cause?: unknown; provider?: string } = {}) {
    super(message, options)
    this.code = code
    this.provider = options.provider
  }

  /** @internal */
  get [BRAND](): true {
    return true
  }

  /** @internal A bundle may hold a second copy of this class. A subclass inherits this, and gets the usual test. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the class on the right of instanceof.
    if (this !== CacheError) return Function.prototype[Symbol.hasInstance].call(this, value)
    return typeof value === 'object' && value !== null && BRAND in value
  }
}

/** A value as an error message shows it: short, and never the contents of an object. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  if (typeof (value as PromiseLike<unknown>).then === 'function') return 'a promise'
  return Array.isArray(value) ? 'an array' : 'an object'
}

/** The message of anything thrown. A failed connection to a host of several addresses has only a code. */
export function messageOf(error: unknown): string {
  return isError(error) ? error.message || (codeOf(error) ?? error.name) : String(error)
}

/** ioredis hangs the failed command on its errors, with passwords, keys and values that must not reach a log. */
export function withoutCommand(error: unknown): unknown {
  if (!isError(error)) return error
  Reflect.deleteProperty(error, 'command')
  withoutCommand(Reflect.get(error, 'lastNodeError'))
  return error
}

/** The code of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code
}

/** Unlike `instanceof`, this also knows the errors of another realm, such as those of Node's own modules under Jest. */
export function isError(value: unknown): value is Error {
  if (typeof value !== 'object' || value === null) return false
  return (
    value instanceof Error || /^\[object (?:Error|DOMException)]$/.test(Object.prototype.toString.call(value))
  )
}
