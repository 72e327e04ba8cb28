import { type Reply, response } from '@dispatchkit/router'
import { CONSTANT_BYTES } from '../symbols.js'
import { copyBody, type Page } from './page.js'

const MAX_BYTES = 16 * 2 ** 20
/** A guess at what an entry costs besides its body, so that the bound also holds for empty pages. */
const OVERHEAD = 1024

/** A stored page, ready to send. */
export interface Prepared {
  /** Shared by every hit. The router gives each request a copy. */
  readonly reply: Reply
  /** Its body as bytes, which nothing changes. */
  readonly encoded: Uint8Array | undefined
  /** What plugins have derived from the body, such as its compressed forms. */
  readonly variants: Map<string, unknown>
  readonly size: number
}

/**
 * Keeps recently served pages as replies. Encoding a page's text again would be half the cost of a hit.
 * This is no second cache: an entry is only reached through a page that the cache has just returned.
 */
export class PreparedReplies {
  readonly #byId = new Map<string, Prepared>()
  #size = 0

  of(page: Page): Prepared {
    const prepared = this.#byId.get(page.id) ?? this.#keep(page.id, prepare(page))
    if (!ArrayBuffer.isView(page.body)) return prepared
    // Each request must have its own bytes, since they can be changed in place.
    const reply = response(prepared.reply)
    reply.body = copyBody(page.body)
    return { ...prepared, reply }
  }

  #keep(id: string, prepared: Prepared): Prepared {
    this.#byId.set(id, prepared)
    this.#size += prepared.size
    for (const [oldest, { size }] of this.#byId) {
      if (this.#size <= MAX_BYTES) break
      this.#byId.delete(oldest)
      this.#size -= size
    }
    return prepared
  }
}

function prepare({ status, headers, body }: Page): Prepared {
  const reply = response(null, status, JSON.parse(headers))
  reply.body = body
  const encoded = typeof body === 'string' ? encode(body) : (body ?? undefined)
  // The text is held too, at up to two bytes a character, and so are its compressed forms.
  return { reply, encoded, variants: new Map(), size: OVERHEAD + 4 * (encoded?.length ?? 0) }
}

function encode(text: string): Uint8Array {
  return Object.defineProperty(Buffer.from(text), CONSTANT_BYTES, { value: true })
}
