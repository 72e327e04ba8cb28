import { type Reply, response } from '@dispatchkit/router'
import { isStorable } from './cacheability.js'
import { listOf } from './headers.js'
import { etagOf, isBuffered, isSameBody, type Page } from './page.js'
import type { Policy } from './policy.js'

const CONTENT_HEADERS = ['content-type', 'content-length', 'content-encoding', 'content-language']

/** Lets browsers and proxies keep the reply, unless it has its own Cache-Control. Returns the value that it set. */
export function markPublic(reply: Reply, policy: Policy): string | undefined {
  if (!isStorable(reply.status) || reply.headers.has('cache-control')) return undefined
  const stale = policy.stale > 0 ? `, stale-while-revalidate=${wholeSeconds(policy.stale)}` : ''
  const value = `public, max-age=${wholeSeconds(policy.ttl)}${stale}`
  reply.headers.set('cache-control', value)
  return value
}

/** Without Age, a client would keep for a whole `max-age` a page that is about to expire. */
export function addAge(reply: Reply, page: Page): void {
  const age = wholeSeconds((Date.now() - page.madeAt) / 1000)
  if (age > 0) reply.headers.set('age', age)
}

/** Makes the ETag fit the body. `described` is the body that the present ETag was made for, if that is known. */
export function updateEtag({ status, body, headers }: Reply, described: Reply['body'] | undefined): void {
  if (status !== 200 || (described === undefined ? headers.has('etag') : isSameBody(body, described))) return
  if (isBuffered(body)) headers.set('etag', etagOf(body))
  else headers.delete('etag')
}

/** Returns a 304 if the client already has this reply, and otherwise the reply. */
export function answerConditional(reply: Reply, ifNoneMatch: string | undefined): Reply {
  if (ifNoneMatch === undefined || reply.status !== 200 || !isBuffered(reply.body)) return reply
  const opaque = (tag: string): string => tag.replace(/^W\//, '')
  const etag = opaque(reply.headers.get('etag') ?? '')
  if (!listOf(ifNoneMatch).some((tag) => tag === '*' || opaque(tag) === etag)) return reply
  const notModified = response(null, 304, reply.headers)
  for (const name of CONTENT_HEADERS) notModified.headers.delete(name)
  return notModified
}

/** HTTP has no fractions and no "for ever"; a year is its custom for that. */
function wholeSeconds(seconds: number): number {
  return Math.min(Math.floor(seconds), 365 * 86_400)
}
