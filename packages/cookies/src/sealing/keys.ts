import { createSecretKey, hkdfSync, type KeyObject } from 'node:crypto'
import { CookieError } from '../errors.js'

/** A random string of at least 32 characters, or a list of them, newest first. The first encrypts; any can decrypt. */
export type Secret = string | readonly string[]

export interface Key {
  /** Names the secret in a token, so that only one key is tried. */
  readonly id: number
  readonly material: KeyObject
}

const MIN_LENGTH = 32
const SALT = 'dispatchkit/cookies/v1'

/** A key for each secret. No two names or purposes share one, which is what binds a value to its name. */
export function deriveKeys(secret: Secret | undefined, purpose: string, name: string): [Key, ...Key[]] {
  const secrets: readonly unknown[] = Array.isArray(secret) && secret.length > 0 ? secret : [secret]
  return secrets.map((given, index): Key => {
    // A secret read from a file brings a line end or a BOM with it, which must not make it another secret.
    const each = typeof given === 'string' ? given.trim() : given
    if (typeof each !== 'string' || each.length < MIN_LENGTH || isMisdecoded(each)) {
      throw badSecret(name, secrets.length > 1 ? `secret[${index}]` : 'the secret', each)
    }
    const derive = (info: string, bytes: number): Buffer =>
      Buffer.from(hkdfSync('sha256', each, SALT, info, bytes))
    return { id: derive('id', 4).readInt32BE(), material: createSecretKey(derive(`${purpose}:${name}`, 32)) }
  }) as [Key, ...Key[]]
}

/** Raw bytes or UTF-16 read as UTF-8. Different bytes then give the same text, which weakens the secret. */
function isMisdecoded(secret: string): boolean {
  return secret.includes('\0') || secret.includes('\ufffd')
}

// The message never quotes the secret, since errors end up in logs.
function badSecret(name: string, which: string, secret: unknown): CookieError {
  let problem = 'is not a string'
  if (typeof secret === 'string') {
    problem = isMisdecoded(secret) ? 'was not decoded from UTF-8 text' : `has ${secret.length} characters`
  } else if (secret == null || (Array.isArray(secret) && secret.length === 0)) problem = 'is missing'
  return new CookieError(
    'COOKIE_INVALID_SECRET',
    `Cookie "${name}": ${which} ${problem}. A secret is a random string of at least ${MIN_LENGTH} characters. ` +
      `Make one with: node -p "crypto.randomBytes(32).toString('base64url')"`,
  )
}
