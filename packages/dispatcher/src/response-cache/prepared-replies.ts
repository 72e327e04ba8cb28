import { type Reply, response } from '@dispatchkit/router'
import type { Page } from './page.js'

const MAX_BYTES = 16 * 2 ** 20
/** A guess at what an entry costs besides its body, so that the bound also holds for empty pages. */
const OVERHEAD = 1024

/** A stored page, ready to send. */
export interface Prepared {
  /** Shared by every hit. The router gives each request a copy. */
  readonly reply: Reply
  /** Its text as UTF-8. */
  readonly encoded: Uint8Array | undefined
  readonly size: number
}

/**
 * The pages that were served lately, as replies. Encoding a page's text anew is half the cost of a hit.
 * This is no second cache: an entry is only reached through a page that the cache has just given.
 */
export class PreparedReplies {
  readonly #byId = new Map<string, Prepared>()
  #size = 0

  of(page: Page): Prepared {
    // Bytes need no encoding, and each request must have its own, since they can be changed in place.
    if (page.body instanceof Uint8Array) return prepare(page)
    return this.#byId.get(page.id) ?? this.#keep(page.id, prepare(page))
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
  const encoded = typeof body === 'string' ? Buffer.from(body) : undefined
  // The text is held too, at up to two bytes a character.
  return { reply, encoded, size: OVERHEAD + 3 * (encoded?.length ?? 0) }
}
