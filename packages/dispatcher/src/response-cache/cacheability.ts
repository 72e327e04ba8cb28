import type { Reply } from '@dispatchkit/router'
import type { UntrackedRequest } from '@dispatchkit/router/caching'
import { listOf, personalHeader } from './headers.js'

/** Statuses that describe the resource. Others describe the visitor (401, 403, 429), the request, or the server. */
const STORABLE = new Set([200, 203, 204, 300, 301, 302, 303, 307, 308, 404, 410])

export function isStorable(status: number): boolean {
  return STORABLE.has(status)
}

/** Returns why this request must not use or fill a shared cache, whatever the app does with it. */
export function personalRequest(request: UntrackedRequest): string | undefined {
  if (request.header('authorization') !== undefined) return 'the request has an Authorization header'
  // c.input() would read it, though it is no part of the key.
  return request.hasBody ? 'the request has a body' : undefined
}

/** Returns why this reply is for its own visitor alone. */
export function personalReply({ headers }: Reply): string | undefined {
  return (
    personalHeader('set-cookie', headers.get('set-cookie')) ??
    personalHeader('cache-control', headers.get('cache-control'))
  )
}

/** Returns the headers that the reply's Vary names, and that are no part of the key. */
export function unkeyedHeaders({ headers }: Reply, vary: readonly string[]): string[] {
  return listOf(headers.get('vary')).filter((item) => !vary.includes(item.toLowerCase()))
}

/** Returns why one key cannot stand for this reply. */
export function variesBeyond(reply: Reply, vary: readonly string[]): string | undefined {
  const [name] = unkeyedHeaders(reply, vary)
  return name === undefined ? undefined : `it depends on the header ${name}, which is not in vary`
}
