import {
  createCipheriv,
  createDecipheriv,
  createHmac,
  type KeyObject,
  randomFillSync,
  timingSafeEqual,
} from 'node:crypto'

/** The bytes that start every token: version (1), key id (4), attributes (1) and expiry (6). */
export const HEADER = 12

/** Protects the text of a token, and with it the header and the IP (`''` if it is not bound to one). */
export interface Cipher {
  /** The length of a token with no text. */
  readonly overhead: number
  protect(key: KeyObject, header: Buffer, text: string, ip: string): Buffer
  /** The text, or undefined unless the token is authentic. It has at least `overhead` bytes. */
  recover(key: KeyObject, token: Buffer, ip: string): string | undefined
}

const MAC = 32

/** header, text, HMAC-SHA-256 of both */
export class Signer implements Cipher {
  readonly overhead = HEADER + MAC

  protect(key: KeyObject, header: Buffer, text: string): Buffer {
    const signed = Buffer.concat([header, Buffer.from(text)])
    return Buffer.concat([signed, createHmac('sha256', key).update(signed).digest()])
  }

  recover(key: KeyObject, token: Buffer): string | undefined {
    const end = token.length - MAC
    const expected = createHmac('sha256', key).update(token.subarray(0, end)).digest()
    return timingSafeEqual(expected, token.subarray(end)) ? token.toString('utf8', HEADER, end) : undefined
  }
}

const NONCE = 12
const TAG = 16
const GCM = { authTagLength: TAG }
const NONCES_PER_BATCH = 128

/** header, nonce, AES-256-GCM of the text, tag */
export class Encrypter implements Cipher {
  readonly overhead = HEADER + NONCE + TAG
  #random = Buffer.alloc(NONCE * NONCES_PER_BATCH)
  #used = this.#random.length

  protect(key: KeyObject, header: Buffer, text: string, ip: string): Buffer {
    const nonce = this.#nonce()
    const cipher = createCipheriv('aes-256-gcm', key, nonce, GCM).setAAD(additionalData(header, ip))
    const body = cipher.update(text, 'utf8')
    // GCM is a stream mode: `final` makes the tag and adds no bytes.
    cipher.final()
    return Buffer.concat([header, nonce, body, cipher.getAuthTag()])
  }

  recover(key: KeyObject, token: Buffer, ip: string): string | undefined {
    const end = token.length - TAG
    const decipher = createDecipheriv('aes-256-gcm', key, token.subarray(HEADER, HEADER + NONCE), GCM)
    decipher.setAAD(additionalData(token.subarray(0, HEADER), ip)).setAuthTag(token.subarray(end))
    const text = decipher.update(token.subarray(HEADER + NONCE, end))
    try {
      decipher.final()
    } catch {
      return undefined
    }
    return text.toString()
  }

  /** Random bytes are drawn in batches, as `randomUUID` does: the call costs far more than the bytes. */
  #nonce(): Buffer {
    if (this.#used === this.#random.length) {
      randomFillSync(this.#random)
      this.#used = 0
    }
    this.#used += NONCE
    return this.#random.subarray(this.#used - NONCE, this.#used)
  }
}

function additionalData(header: Buffer, ip: string): Buffer {
  return ip === '' ? header : Buffer.concat([header, Buffer.from(ip)])
}
