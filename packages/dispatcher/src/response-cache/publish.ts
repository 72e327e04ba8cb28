import { type Reply, response } from '@dispatchkit/router'
import { isStorable, personalReply } from './cacheability.js'
import { addVary, listOf, makePrivate } from './headers.js'
import { etagOf, isBuffered, type Page } from './page.js'
import type { Policy } from './policy.js'
import { DEPENDENCIES, type TrackedContext, UNTRACKED_HEADER } from './tracked-context.js'

const CONTENT_HEADERS = ['content-type', 'content-length', 'content-encoding', 'content-language']

/** What became of one request in `cached()`. */
export interface Outcome {
  /** The stored page that answers it, if one does. */
  page: Page | undefined
  /** Why its reply is not for others, if that was known before outer code had the reply. */
  personal: string | undefined
}

/**
 * Decides what browsers and proxies are told. It runs on the reply that goes out, after outer middleware,
 * hooks and listeners, since any of them may still make the reply personal or change its body.
 */
export function publish(c: TrackedContext, reply: Reply, policy: Policy, { page, personal }: Outcome): Reply {
  const reads = c[DEPENDENCIES]
  const tailored = reads.afterwards?.looked && reads.afterwards.body !== reply.body
  if (tailored || (personal ?? reads.beyond(policy.vary) ?? personalReply(reply))) makePrivate(reply)
  else if (policy.tellsClients) markPublic(reply, policy, page)
  if (policy.vary.length > 0) addVary(reply, policy.vary)
  if (reply.status !== 200) return reply

  const { body, headers } = reply
  if (!isBuffered(body)) {
    if (page !== undefined) headers.delete('etag')
    return reply
  }
  if (page === undefined ? !headers.has('etag') : body !== page.body) headers.set('etag', etagOf(body))
  const known = c[UNTRACKED_HEADER]('if-none-match')
  return known !== undefined && matches(known, headers.get('etag') ?? '') ? notModified(reply) : reply
}

function markPublic(reply: Reply, policy: Policy, page: Page | undefined): void {
  if (!isStorable(reply.status) || reply.headers.has('cache-control')) return
  const stale = policy.stale > 0 ? `, stale-while-revalidate=${wholeSeconds(policy.stale)}` : ''
  reply.headers.set('cache-control', `public, max-age=${wholeSeconds(policy.ttl)}${stale}`)
  // Without Age, a client would keep for a whole ttl a page that is about to expire.
  const age = page === undefined ? 0 : wholeSeconds((Date.now() - page.madeAt) / 1000)
  if (age > 0) reply.headers.set('age', age)
}

/** HTTP has no fractions and no "for ever"; a year is its custom for that. */
function wholeSeconds(seconds: number): number {
  return Math.min(Math.floor(seconds), 365 * 86_400)
}

function matches(ifNoneMatch: string, etag: string): boolean {
  const opaque = (tag: string): string => tag.replace(/^W\//, '')
  return listOf(ifNoneMatch).some((tag) => tag === '*' || opaque(tag) === opaque(etag))
}

function notModified({ headers }: Reply): Reply {
  const reply = response(null, 304, headers)
  for (const name of CONTENT_HEADERS) reply.headers.delete(name)
  return reply
}
