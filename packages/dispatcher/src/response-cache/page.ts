import { hash, randomUUID } from 'node:crypto'
import type { Reply } from '@dispatchkit/router'
import type { RequestDependencies } from './dependencies.js'
import { type TrackedContext, UNTRACKED_HEADER } from './tracked-context.js'

/** Begins every key. A change to {@link Page} or to the key needs a new number. */
const FORMAT = 'page.1'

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

/** Parts are joined by line breaks, which none can hold. The rest of the escaping is for `strictKeys`. */
export function pageKey(
  c: TrackedContext,
  vary: readonly string[],
  { layers, originalPath }: RequestDependencies,
): string {
  let key = `${c.protocol}\n${c.host}\n${c.path}\n${c.search}`
  if (originalPath !== undefined) key += `\n${originalPath}`
  for (const name of vary) {
    const value = c[UNTRACKED_HEADER](name)
    key += value === undefined ? `\n${name}` : `\n${name}=${value}`
  }
  const escaped = encodeURIComponent(key).replace(/[()]/g, (bracket) => (bracket === '(' ? '%28' : '%29'))
  return `${FORMAT}.${layers}.${escaped}`
}

/** Gives the reply an ETag too, unless it has one. Its body must not be a stream. */
export function toPage(reply: Reply): Page {
  const body = reply.body as Page['body']
  if (!reply.headers.has('etag')) reply.headers.set('etag', etagOf(body))
  const headers = JSON.stringify([...reply.headers])
  return { id: randomUUID(), status: reply.status, headers, body, madeAt: Date.now() }
}

/** Weak, since a proxy may compress the body. */
export function etagOf(body: Page['body']): string {
  return `W/"${hash('sha256', body ?? '', 'base64url').slice(0, 22)}"`
}

export function isBuffered(body: Reply['body']): body is Page['body'] {
  return body === null || typeof body === 'string' || body instanceof Uint8Array
}
