import type { Reply } from '@dispatchkit/router'

const NOT_SHARED = /(?:^|,)\s*(?:private|no-store)\s*(?:$|[,=])/i
const FOR_SHARED_CACHES = /^(?:public|s-maxage=.*|private)$/i

/** What CDNs obey in preference to Cache-Control. */
export const CDN_HEADERS = ['cdn-cache-control', 'surrogate-control']

/** Why a reply with this header, named in lower case, is for its own visitor alone. */
export function personalHeader(name: string, value: string | null): string | undefined {
  if (value === null) return undefined
  if (name === 'set-cookie') return 'the reply sets a cookie'
  return name === 'cache-control' && NOT_SHARED.test(value) ? `the reply says "${value}"` : undefined
}

/** Keeps the reply out of proxies and CDNs, and leaves what it says to the browser. */
export function makePrivate({ headers }: Reply): void {
  const kept = listOf(headers.get('cache-control')).filter((item) => !FOR_SHARED_CACHES.test(item))
  headers.set('cache-control', (kept.includes('no-store') ? kept : ['private', ...kept]).join(', '))
  for (const name of CDN_HEADERS) headers.delete(name)
}

export function addVary({ headers }: Reply, vary: readonly string[]): void {
  const named = listOf(headers.get('vary')?.toLowerCase())
  for (const name of vary) if (!named.includes(name)) headers.append('vary', name)
}

export function listOf(header: string | null | undefined): string[] {
  return header ? header.split(',').map((item) => item.trim()) : []
}
