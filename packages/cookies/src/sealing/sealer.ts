import type { Refusal } from '../definition/context.js'
import { type Cipher, HEADER } from './ciphers.js'
import type { Key } from './keys.js'
import { TokenCache } from './token-cache.js'

const VERSION = 1
const KEY_ID_AT = 1
const OVERRIDES_AT = 5
const EXPIRES_AT = 6

/** What a token holds. */
export interface TokenPayload {
  readonly text: string
  readonly expires: number | undefined
  readonly overrides: number
  /** The IP that it is bound to, or `''`. */
  readonly ip: string
}

export interface DecodedToken extends TokenPayload {
  /** Whether an older secret sealed it. */
  readonly outdated: boolean
  /** How often it has been opened since it was cached. */
  reads: number
  /** A place for the caller to keep the parsed text. */
  value: unknown
}

/** Writes and reads the tokens of one cookie, in the format of docs/cookie-format.md. */
export class Sealer {
  readonly #cipher: Cipher
  readonly #keys: readonly [Key, ...Key[]]
  // Only authentic tokens get in, and it serves one name and one list of secrets.
  readonly #cache = new TokenCache<DecodedToken>()
  readonly #header = Buffer.alloc(HEADER)

  constructor(cipher: Cipher, keys: readonly [Key, ...Key[]]) {
    this.#cipher = cipher
    this.#keys = keys
    this.#header[0] = VERSION
    this.#header.writeInt32BE(keys[0].id, KEY_ID_AT)
  }

  seal({ text, expires, overrides, ip }: TokenPayload): string {
    const header = this.#header
    header[OVERRIDES_AT] = overrides
    header.writeUIntBE(expires ?? 0, EXPIRES_AT, HEADER - EXPIRES_AT)
    return this.#cipher.protect(this.#keys[0].material, header, text, ip).toString('base64url')
  }

  open(token: string, ip: string, now: number): DecodedToken | Refusal {
    const opened = this.#cache.get(token) ?? this.#authenticate(token, ip)
    if (typeof opened === 'string') return opened
    if (opened.ip !== ip) return 'mismatch'
    if (opened.expires !== undefined && opened.expires <= now) return 'expired'
    opened.reads++
    return opened
  }

  #authenticate(token: string, ip: string): DecodedToken | Refusal {
    const bytes = Buffer.from(token, 'base64url')
    if (bytes.length < this.#cipher.overhead || bytes[0] !== VERSION) return 'malformed'
    // Node's decoder skips stray characters and spare bits, so many texts give these bytes. One is the token.
    const canonical = bytes.toString('base64url')
    if (canonical !== token) return 'malformed'

    const id = bytes.readInt32BE(KEY_ID_AT)
    let refusal: Refusal = 'unknown-secret'
    for (const key of this.#keys) {
      if (key.id !== id) continue
      refusal = 'mismatch'
      const text = this.#cipher.recover(key.material, bytes, ip)
      if (text === undefined) continue
      const opened: DecodedToken = {
        text,
        expires: bytes.readUIntBE(EXPIRES_AT, HEADER - EXPIRES_AT) || undefined,
        overrides: bytes.readUInt8(OVERRIDES_AT),
        ip,
        outdated: key !== this.#keys[0],
        reads: 0,
        value: undefined,
      }
      // `token` is a slice of the Cookie header, and as a key would keep all of that alive.
      this.#cache.set(canonical, opened)
      return opened
    }
    return refusal
  }
}
