import { type CookieAttributes, deadlineOf, expiryOf } from '../definition/attributes.js'
import { Context, type CookieContext } from '../definition/context.js'
import { Cookie, type CookieOptions } from '../definition/cookie.js'
import { checkCallSpelling } from '../definition/spelling.js'
import { CookieError } from '../errors.js'
import { canonicalIp } from '../values/ip.js'
import { copyJson } from '../values/json.js'
import { Encrypter, Signer } from './ciphers.js'
import { deriveKeys, type Secret } from './keys.js'
import { Sealer } from './sealer.js'

/** How a signed, encrypted or IP-bound cookie is defined. */
export interface SealedCookieOptions<T = unknown> extends CookieOptions<T> {
  /** Signs or encrypts the value. It may come straight from `process.env`: a missing or short one throws. */
  secret: Secret | undefined
}

/** Options of one token. Its expiry is the definition's, unless given here. */
export interface SealOptions extends Pick<CookieAttributes, 'maxAge' | 'expires'> {
  /** Binds a `SecureCookie`'s token to this IP. */
  ip?: string | undefined
}

type Purpose = 'signed' | 'encrypted' | 'secure'

/** What the signed, encrypted and IP-bound types share. */
export abstract class SealedCookie<T> extends Cookie<T> {
  readonly #sealer: Sealer
  readonly #bound: boolean

  /** @internal */
  constructor(name: string, options: SealedCookieOptions<T>, purpose: Purpose) {
    super(name, options)
    const cipher = purpose === 'signed' ? new Signer() : new Encrypter()
    this.#sealer = new Sealer(cipher, deriveKeys(options?.secret, purpose, name))
    this.#bound = purpose === 'secure'
  }

  /**
   * Creates a URL-safe token for use outside a cookie, such as in a link. It has no size limit.
   *
   * @example
   * ```ts
   * import { EncryptedCookie } from '@dispatchkit/cookies'
   *
   * const invitation = new EncryptedCookie<string>('invitation', { secret: process.env.COOKIE_SECRET })
   * const token = invitation.seal('ada@example.com', { maxAge: '2d' })
   * invitation.open(token) // 'ada@example.com'
   * ```
   */
  seal(value: T, options: SealOptions = {}): string {
    checkCallSpelling(this.name, options)
    const now = Date.now()
    const expires = deadlineOf(expiryOf(this.name, options) ?? this.expiry, now)
    return this.write(value, new Context({ ip: canonicalIp(options.ip) }, now, expires))
  }

  /** Returns the value of a token, or `undefined` if it is absent, forged, expired or foreign. It never throws. */
  open(token: string | null | undefined, options?: Pick<SealOptions, 'ip'>): T | undefined {
    if (typeof token !== 'string') return undefined
    const result = this.read(token, new Context({ ip: canonicalIp(options?.ip) }, Date.now()))
    return result.ok ? result.value : undefined
  }

  /** Turns a value into a signed or encrypted token. */
  override encode(value: T, context: CookieContext): string {
    const ip = this.#bound ? context.ip : ''
    if (ip === undefined) {
      throw new CookieError(
        'COOKIE_NO_IP',
        `Cookie "${this.name}" is bound to the client's IP, and no valid IP is known. Pass the ip option.`,
      )
    }
    const text = super.encode(value, context)
    return this.#sealer.seal({ text, expires: context.expires, overrides: context.overrides ?? 0, ip })
  }

  /** Verifies a token and returns its value, or `undefined` if it cannot be trusted. */
  override decode(token: string, context: CookieContext): T | undefined {
    const ip = this.#bound ? context.ip : ''
    const opened = ip === undefined ? 'no-ip' : this.#sealer.open(token, ip, context.now)
    if (typeof opened === 'string') {
      context.refusal = opened
      return undefined
    }
    if (opened.outdated) context.reissue = opened
    if (opened.reads === 1) return super.decode(opened.text, context)
    // A token that has come back is likely to come again, and copying its value is cheaper than parsing it.
    opened.value ??= super.decode(opened.text, context)
    return copyJson(opened.value as T | undefined)
  }
}

/**
 * Defines a cookie that the client can read but not change (HMAC-SHA-256).
 *
 * @example
 * ```ts
 * import { CookieManager, SignedCookie } from '@dispatchkit/cookies'
 *
 * const cart = new SignedCookie<number[]>('cart', { secret: process.env.COOKIE_SECRET, maxAge: '7d' })
 * new CookieManager().set(cart, [7, 9]).get(cart) // [7, 9]
 * ```
 */
export class SignedCookie<T = unknown> extends SealedCookie<T> {
  constructor(name: string, options: SealedCookieOptions<T>) {
    super(name, options, 'signed')
  }
}

/**
 * Defines a cookie that the client can neither read nor change (AES-256-GCM).
 *
 * @example
 * ```ts
 * import { CookieManager, EncryptedCookie } from '@dispatchkit/cookies'
 *
 * const visits = new EncryptedCookie<number>('visits', { secret: process.env.COOKIE_SECRET, maxAge: '30d' })
 * const cookies = new CookieManager(new Request('https://example.com/'))
 * cookies.set(visits, (cookies.get(visits) ?? 0) + 1)
 * ```
 */
export class EncryptedCookie<T = unknown> extends SealedCookie<T> {
  constructor(name: string, options: SealedCookieOptions<T>) {
    super(name, options, 'encrypted')
  }
}

/** Defines an encrypted cookie that decrypts only for the IP that it was written for. */
export class SecureCookie<T = unknown> extends SealedCookie<T> {
  constructor(name: string, options: SealedCookieOptions<T>) {
    super(name, options, 'secure')
  }
}
