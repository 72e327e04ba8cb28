import type { Reply } from '@dispatchkit/router'
import { listOf, personalHeader } from './headers.js'
import { DEPENDENCIES, type TrackedContext, UNTRACKED_HEADER } from './tracked-context.js'

/** Answers about the resource. Others are about the visitor (401, 403, 429), the request, or the server. */
const STORABLE = new Set([200, 203, 204, 300, 301, 302, 303, 307, 308, 404, 410])

export function isStorable(status: number): boolean {
  return STORABLE.has(status)
}

/** Why this request must not use or fill a shared cache, whatever its reply will be. */
export function personalRequest(c: TrackedContext, vary: readonly string[]): string | undefined {
  if (c[UNTRACKED_HEADER]('authorization') !== undefined) return 'the request has an Authorization header'
  // c.input() would read it, though it is no part of the key.
  const length = c[UNTRACKED_HEADER]('content-length')
  if ((length !== undefined && length !== '0') || c[UNTRACKED_HEADER]('transfer-encoding') !== undefined) {
    return 'the request has a body'
  }
  return c[DEPENDENCIES].beyond(vary)
}

/** Why this reply is for its own visitor alone. */
export function personalReply({ headers }: Reply): string | undefined {
  return (
    personalHeader('set-cookie', headers.get('set-cookie')) ??
    personalHeader('cache-control', headers.get('cache-control'))
  )
}

/** Why one key cannot stand for this reply. */
export function variesBeyond({ headers }: Reply, vary: readonly string[]): string | undefined {
  const name = listOf(headers.get('vary')).find((item) => !vary.includes(item.toLowerCase()))
  return name === undefined ? undefined : `it depends on the header ${name}, which is not in vary`
}
