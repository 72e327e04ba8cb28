import type { CookieOptions } from '../definition/cookie.js'
import { CookieError, show } from '../errors.js'
import type { CookieManager } from '../manager/manager.js'
import type { Secret } from '../sealing/keys.js'
import { checkKnownOptions, checkManager, SessionCookie } from './session-cookie.js'

/** The secret of the flash cookie, and its attributes. */
export interface FlashOptions extends Omit<CookieOptions, 'maxAge' | 'expires' | 'serialize' | 'schema'> {
  /** Encrypts the cookie. It may come straight from `process.env`: a missing or short one throws. */
  secret: Secret | undefined
  /** Names the cookie. Default `'_F'`. */
  name?: string | undefined
}

/** Messages that wait until they are read. One that is read stays readable for the rest of that request. */
export interface Flash {
  /** Adds a message. With `now`, it is for this request only and is not sent. */
  set(kind: string, message: string, options?: { now?: boolean | undefined }): this
  /** Reads the messages of one kind, oldest first. */
  get(kind: string): string[]
  /** Reads every message, by kind. */
  all(): Record<string, string[]>
}

/** Loads the flash messages of requests. Make it once and share it. */
export interface Flashes {
  /** Returns the request's messages. Every change goes to `cookies` at once, so there is nothing to commit. */
  load(cookies: CookieManager): Flash
}

/**
 * Creates a loader of flash messages, which are kept in an encrypted cookie of their own.
 *
 * @example
 * ```ts
 * import { CookieManager } from '@dispatchkit/cookies'
 * import { createFlash } from '@dispatchkit/cookies/session'
 *
 * const flashes = createFlash({ secret: process.env.COOKIE_SECRET })
 * const flash = flashes.load(new CookieManager(new Request('https://example.com/')))
 * flash.set('notice', 'Saved') // A later request reads it with flash.get('notice').
 * ```
 */
export function createFlash(options: FlashOptions): Flashes {
  const name = options?.name ?? '_F'
  const cookie = new SessionCookie(name, { ...options }, false)
  checkKnownOptions(name, options)
  const open = (cookies: CookieManager): Flash => new CookieFlash(cookie, cookies)
  return { load: (cookies) => checkManager(cookies).once(open, open) }
}

type Message = readonly [kind: string, text: string]

class CookieFlash implements Flash {
  readonly #cookie: SessionCookie
  readonly #cookies: CookieManager
  /** What came with the request. */
  readonly #received: readonly Message[]
  /** What this request can read. */
  readonly #visible: Message[]
  /** What the cookie holds for later requests. */
  #unread: readonly Message[]

  constructor(cookie: SessionCookie, cookies: CookieManager) {
    this.#cookie = cookie
    this.#cookies = cookies
    this.#received = cookie.read(cookies)?.filter(isMessage) ?? []
    this.#visible = [...this.#received]
    this.#unread = this.#received
  }

  set(kind: string, text: string, options?: { now?: boolean | undefined }): this {
    const message = [kind, text] as const
    if (!isMessage(message)) {
      throw new CookieError(
        'COOKIE_INVALID_VALUE',
        `A flash's kind and message are strings, and these are ${show(kind)} and ${show(text)}.`,
      )
    }
    if (!options?.now) this.#write([...this.#unread, message])
    this.#visible.push(message)
    return this
  }

  get(kind: string): string[] {
    const unread = this.#unread.filter((message) => message[0] !== kind)
    if (unread.length < this.#unread.length) this.#write(unread)
    return this.#visible.filter((message) => message[0] === kind).map((message) => message[1])
  }

  all(): Record<string, string[]> {
    if (this.#unread.length > 0) this.#write([])
    const kinds = new Set(this.#visible.map((message) => message[0]))
    return Object.fromEntries([...kinds].map((kind) => [kind, this.get(kind)]))
  }

  #write(messages: Message[]): void {
    for (;;) {
      try {
        if (messages.length === 0) this.#cookie.delete(this.#cookies)
        else this.#cookie.write(this.#cookies, messages)
        this.#unread = messages
        return
      } catch (error) {
        // Messages that no page reads would fill the cookie and fail every later `set`, so the oldest are dropped.
        const isFull = error instanceof CookieError && error.code === 'COOKIE_TOO_LARGE'
        if (!isFull || !this.#received.includes(messages.shift() as Message)) throw error
      }
    }
  }
}

function isMessage(value: unknown): value is Message {
  return Array.isArray(value) && typeof value[0] === 'string' && typeof value[1] === 'string'
}
