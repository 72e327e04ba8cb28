import { CookieError, invalidOption, show } from '../errors.js'
import { fromJson, toJson } from '../values/json.js'
import { positiveMilliseconds } from '../values/lifetime.js'
import {
  type CookieAttributes,
  type CookieScope,
  checkName,
  checkScope,
  type Expiry,
  expiryOf,
  type Flags,
  mergeFlags,
} from './attributes.js'
import type { CookieContext, Inspection } from './context.js'
import { assertSynchronous, type Schema, validate } from './schema.js'
import { checkDefinitionSpelling } from './spelling.js'

/** How a cookie is defined. */
export interface CookieOptions<T = unknown> extends CookieScope, CookieAttributes {
  /** Stores the value as JSON. Default `true`; `false` stores a string as it is. */
  serialize?: boolean | undefined
  /** Validates what is read, with a synchronous Standard Schema. A value that fails it reads as `undefined`. */
  schema?: Schema<T> | undefined
  /** Limits the bytes of `name=value`, as sent. Default 4,000; at most 4,096. */
  maxSize?: number | undefined
  /** Spreads a large value over up to this many cookies. Default 1. */
  chunks?: 1 | 2 | 3 | undefined
}

const DEFAULT_FLAGS: Flags = { httpOnly: true, sameSite: 'lax' }
const LONE_SURROGATE = /\p{Surrogate}/u

/**
 * Defines a cookie that the client can read and change. It holds no value, so create it once and share it.
 * A custom type overrides `encode` and `decode`.
 *
 * @example
 * ```ts
 * import { Cookie, CookieManager } from '@dispatchkit/cookies'
 *
 * const theme = new Cookie<'light' | 'dark'>('theme', { maxAge: '365d' })
 * new CookieManager().set(theme, 'dark').toHeaders()
 * ```
 */
export class Cookie<T = unknown> {
  /** Names the cookie in the Cookie and Set-Cookie headers. */
  readonly name: string
  /** @internal */ readonly path: string
  /** @internal */ readonly domain: string | undefined
  /** @internal */ readonly flags: Flags
  /** @internal */ readonly expiry: Expiry
  /** @internal */ readonly maxSize: number
  /** @internal */ readonly chunks: number
  readonly #serialize: boolean
  readonly #schema: Schema<T> | undefined

  constructor(name: string, options: CookieOptions<T> = {}) {
    const { path = '/', domain, maxSize = 4000, chunks = 1, serialize = true, schema } = options
    checkName(name)
    checkDefinitionSpelling(name, options)
    checkScope(name, path, domain)
    if (options.maxAge !== undefined) positiveMilliseconds(options.maxAge, 'maxAge', name)
    if (!Number.isInteger(maxSize) || maxSize <= name.length || maxSize > 4096) {
      throw invalidOption(
        name,
        `maxSize is ${show(maxSize)}. Give a whole number from ${name.length + 1} to 4096, the most that browsers keep.`,
      )
    }
    if (chunks !== 1 && chunks !== 2 && chunks !== 3) {
      throw invalidOption(name, `chunks is ${show(chunks)}. Give 1, 2 or 3: Node refuses headers over 16 kB.`)
    }
    if (typeof serialize !== 'boolean') {
      throw invalidOption(name, `serialize is ${show(serialize)}. Give true or false.`)
    }
    if (schema !== undefined && typeof schema?.['~standard']?.validate !== 'function') {
      throw invalidOption(name, 'schema must be a Standard Schema, such as one of Zod, Valibot or ArkType.')
    }
    this.name = name
    this.path = path
    this.domain = domain
    this.flags = mergeFlags(name, DEFAULT_FLAGS, options)
    this.expiry = expiryOf(name, options) ?? {}
    this.maxSize = maxSize
    this.chunks = chunks
    this.#serialize = serialize
    this.#schema = schema
  }

  /** Turns a value into text. Any text will do: it is escaped for the header afterwards. */
  encode(value: T, _context: CookieContext): string {
    return this.#serialize ? toJson(value, 'Cookie', this.name) : this.#checkText(value, 'the value')
  }

  /** Turns text from the client into a value. To refuse the text, return `undefined` or throw. */
  decode(text: string, _context: CookieContext): T | undefined {
    return (this.#serialize ? fromJson(text) : text) as T | undefined
  }

  /** @internal `encode`, with the checks that an override cannot skip. */
  write(value: T, context: CookieContext): string {
    if (this.#schema !== undefined) assertSynchronous(this.#schema, value, this.name)
    return this.#checkText(this.encode(value, context), 'what encode() returned')
  }

  /** @internal `decode` and the schema. It never throws. */
  read(text: string, context: CookieContext): Inspection<T> {
    let value: T | undefined
    try {
      value = this.decode(text, context)
    } catch (error) {
      return { ok: false, reason: context.refusal ?? 'malformed', detail: String(error) }
    }
    if (value === undefined) return { ok: false, reason: context.refusal ?? 'malformed' }
    return this.#schema === undefined ? { ok: true, value } : validate(this.#schema, value)
  }

  #checkText(text: unknown, what: string): string {
    if (typeof text === 'string' && !LONE_SURROGATE.test(text)) return text
    const problem =
      typeof text === 'string'
        ? 'holds half of a surrogate pair, which UTF-8 cannot carry'
        : `is ${show(text)}, not a string. Other values need a Cookie that serializes them`
    throw new CookieError('COOKIE_INVALID_VALUE', `Cookie "${this.name}": ${what} ${problem}.`)
  }
}
