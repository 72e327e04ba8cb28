import { randomBytes } from 'node:crypto'
import { foldOption } from '../definition/spelling.js'
import { CookieError, invalidOption, show } from '../errors.js'
import type { CookieManager } from '../manager/manager.js'
import { EncryptedCookie, type SealedCookieOptions } from '../sealing/sealed-cookie.js'

/** The version that starts every stored session and flash. */
export const FORMAT_VERSION = 1

const SHARED_OPTIONS = 'secret name path domain secure httpOnly sameSite partitioned maxSize chunks'.split(
  ' ',
)

/** 128 random bits. */
export function newSessionId(): string {
  return randomBytes(16).toString('base64url')
}

/** An encrypted cookie that holds a list of fields after the format's version. */
export class SessionCookie {
  readonly #cookie: EncryptedCookie
  readonly #persistent: boolean

  constructor(name: string, options: SealedCookieOptions, persistent: boolean) {
    for (const option of ['maxAge', 'expires', 'serialize', 'schema'] as const) {
      if (options[option] === undefined) continue
      throw invalidOption(
        name,
        `sessions and flash take no ${option}. A session's limits are idle and absolute.`,
      )
    }
    // The caller refuses unknown options, with advice that fits a session.
    const shared = Object.entries(options).filter(([key]) => SHARED_OPTIONS.includes(key))
    this.#cookie = new EncryptedCookie(name, { ...Object.fromEntries(shared), secret: options.secret })
    this.#persistent = persistent
  }

  /** The version and the fields. The caller checks the fields, and does not change them. */
  read(cookies: CookieManager): readonly unknown[] | undefined {
    const fields = cookies.get(this.#cookie)
    return Array.isArray(fields) && fields[0] === FORMAT_VERSION ? fields : undefined
  }

  /** `lifetime` is in milliseconds. A cookie that is not persistent has none. */
  write(cookies: CookieManager, fields: unknown[], lifetime = 0): void {
    cookies.set(
      this.#cookie,
      [FORMAT_VERSION, ...fields],
      this.#persistent ? { maxAge: lifetime / 1000 } : undefined,
    )
  }

  has(cookies: CookieManager): boolean {
    return cookies.has(this.#cookie.name)
  }

  isWithheld(cookies: CookieManager): boolean {
    // A manager from an older copy of the package cannot tell.
    return cookies.isWithheld?.(this.#cookie) === true
  }

  delete(cookies: CookieManager): void {
    cookies.delete(this.#cookie)
  }
}

/** Refuses an unknown option. Ignoring `cookie: { secure: true }` or `ttl` would weaken a session in silence. */
export function checkKnownOptions(name: string, options: object, own: readonly string[] = []): void {
  const known = [...SHARED_OPTIONS, ...own]
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined || known.includes(key)) continue
    const meant = known.find((option) => foldOption(option) === foldOption(key))
    const advice = meant === undefined ? `The options are ${known.join(', ')}` : `Write ${meant}`
    throw invalidOption(name, `there is no option ${show(key)}. ${advice}.`)
  }
}

/** Catches the likely mistake of passing the request itself. */
export function checkManager(cookies: CookieManager): CookieManager {
  if (typeof cookies?.toHeaders === 'function') return cookies
  throw new CookieError(
    'COOKIE_INVALID_OPTION',
    `load() takes a CookieManager, and was given ${show(cookies)}. Pass new CookieManager(request).`,
  )
}
