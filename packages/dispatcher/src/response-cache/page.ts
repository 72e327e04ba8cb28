import { hash, randomUUID } from 'node:crypto'
import { types } from 'node:util'
import type { Reply } from '@dispatchkit/router'

/** Begins every key. A change to {@link Page}, or to what a key means, needs a new number. */
export const FORMAT = 'page.1'

/** A reply as it is stored. */
export interface Page {
  /** New for each render. */
  id: string
  status: number
  /** Name and value pairs as JSON. A string costs the cache nothing to copy. */
  headers: string
  body: string | Uint8Array | null
  /** When it was made, in milliseconds since 1970. */
  madeAt: number
}

/** Copies a reply, whose body must not be a stream, to a page. It also adds an ETag to a reply that has none. */
export function toPage(reply: Reply): Page {
  const body = copyBody(reply.body) as Page['body']
  if (!reply.headers.has('etag')) reply.headers.set('etag', etagOf(body))
  const headers = JSON.stringify([...reply.headers])
  return { id: randomUUID(), status: reply.status, headers, body, madeAt: Date.now() }
}

/** Weak, since a proxy may compress the body. */
export function etagOf(body: Page['body']): string {
  return `W/"${hash('sha256', body ?? '', 'base64url').slice(0, 22)}"`
}

export function isBuffered(body: Reply['body']): body is Page['body'] {
  return body === null || typeof body === 'string' || types.isUint8Array(body)
}

/** Copies bytes, since they can be changed in place. Any other body is returned as it is. */
export function copyBody(body: Reply['body']): Reply['body'] {
  return types.isUint8Array(body) ? Uint8Array.prototype.slice.call(body) : body
}

export function isSameBody(a: Reply['body'], b: Reply['body']): boolean {
  return a === b || (types.isUint8Array(a) && types.isUint8Array(b) && Buffer.compare(a, b) === 0)
}
