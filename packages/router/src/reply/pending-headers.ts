import { headerName, headerValue } from './headers.js'
import type { Reply } from './reply.js'

interface PendingHeader {
  name: string
  value: string
  /** Whether it joins a reply's own values for that name, instead of yielding to them. */
  adds: boolean
  dropped: boolean
}

/** Headers that describe one particular body, and so must not pass to the error page that replaces it. */
const BODY_HEADERS = /^(?:content-(?:type|length|encoding|disposition|range|language)|etag|last-modified)$/

/**
 * What `c.setHeader` and `c.appendHeader` were given, in order. It is kept apart from any one reply,
 * since the reply that goes out may not exist yet, or may still be replaced.
 */
export class PendingHeaders {
  readonly #headers: PendingHeader[] = []

  get count(): number {
    return this.#headers.length
  }

  add(name: string, value: string | number, appending: boolean): void {
    const key = headerName(name)
    const text = headerValue(key, value)
    for (const earlier of this.#headers) {
      if (earlier.name !== key) continue
      if (appending) earlier.adds = true
      else earlier.dropped = true
    }
    this.#headers.push({ name: key, value: text, adds: appending || key === 'set-cookie', dropped: false })
  }

  /** Whether the value that `reply` has for a header came from a pending header. */
  isSourceOf(name: string, reply: Reply): boolean {
    return this.#headers.some((header) => header.name === name && header.value === reply.headers.get(name))
  }

  dropBodyHeaders(): void {
    for (const header of this.#headers) header.dropped ||= BODY_HEADERS.test(header.name)
  }

  /** Puts the pending headers `from` up to `to` on a reply. They are older than its own headers, so they go in front. */
  copyTo(reply: Reply, from: number, to: number): void {
    const { headers } = reply
    for (let index = to - 1; index >= from; index--) {
      const { name, value, adds, dropped } = this.#headers[index] as PendingHeader
      if (dropped) continue
      if (name === 'content-type' && headers.get(name) === reply.impliedType) headers.delete(name)
      if (adds || !headers.has(name)) headers.prepend(name, value)
    }
  }
}
