import type { Reply } from '@dispatchkit/router'
import { isStorable, personalReply } from './cacheability.js'
import type { CachedRequest } from './cached-request.js'
import { describeInputs } from './dependencies.js'
import { addVary, makePrivate } from './headers.js'
import { addAge, answerConditional, markPublic, updateEtag } from './http-caching.js'
import { LateReads } from './late-reads.js'
import { isBuffered, isSameBody } from './page.js'

/**
 * Decides what browsers and proxies are told about one reply. Outer middleware, hooks, listeners and `around` may all
 * still make the reply personal, so its three methods are called at three points on the reply's way out.
 */
export class Publisher {
  readonly #request: CachedRequest
  #lateReads: LateReads | undefined = undefined
  #isPrivate = false
  /** The Cache-Control that was set here, as opposed to one of the app's own. */
  #publicControl: string | undefined = undefined
  #publishedBody: Reply['body'] | undefined = undefined

  constructor(request: CachedRequest) {
    this.#request = request
  }

  /** Takes the reply as it leaves `cached()`. */
  leave(reply: Reply): Reply {
    const request = this.#request
    request.personal ??= request.dependency
    this.#lateReads = new LateReads(request.c, request.dependencies, request.policy)
    return reply
  }

  /** Takes the reply after the app's reply listeners, and sets Cache-Control, Vary, Age and ETag, or returns a 304. */
  publish(reply: Reply): Reply {
    if (!this.#request.publishes) return reply
    const { policy, served, host, raw } = this.#request
    if (this.#isPersonal(reply) || this.#isUnknownStream(reply)) this.#makePrivate(reply)
    else if (policy.tellsClients) {
      this.#publicControl = markPublic(reply, policy)
      // A proxy must not answer a request with a cookie, which the host may treat differently.
      if (host !== undefined && !policy.ignore.includes('cookie')) addVary(reply, ['cookie'])
    }
    if (policy.tellsClients && served !== undefined) addAge(reply, served.page)
    if (policy.vary.length > 0) addVary(reply, policy.vary)
    updateEtag(reply, served?.page.body)
    const published = answerConditional(reply, raw.header('if-none-match'))
    this.#publishedBody = published.body
    this.#lateReads?.accept(published)
    return published
  }

  /** Takes the reply once `around` has had it too, and no code of the app can change it. */
  send(reply: Reply): void {
    if (!this.#request.publishes) return
    const { served, host, dependencies } = this.#request
    const onCookie = (): string => {
      this.#makePrivate(reply)
      return reply.headers.get('cache-control') as string
    }
    if (this.#isPersonal(reply) || host?.watchLateCookie(onCookie) === false) this.#makePrivate(reply)
    updateEtag(reply, this.#publishedBody)
    if (served === undefined) return
    const { encoded, variants } = served.prepared
    if (encoded === undefined) return
    // Only now, since the app's code expects the text that the handler returned.
    if (typeof reply.body === 'string' && reply.body === served.page.body) reply.body = encoded
    dependencies.bodyVariants = ({ body }) => (isSameBody(body, encoded) ? variants : undefined)
  }

  #isPersonal(reply: Reply): boolean {
    const { personal, dependencies, host } = this.#request
    // With no `lateReads`, this reply is not the one that `cached()` returned, and nothing is known about it.
    if (this.#isPrivate || this.#lateReads === undefined) return true
    if ((personal ?? dependencies.personalReason ?? personalReply(reply)) !== undefined) return true
    if (host !== undefined && (host.setsCookie || host.privateCacheControl !== undefined)) return true
    if (!this.#lateReads.mayHaveShaped(reply)) return false
    const { policy, route, uncovered } = this.#request
    const problem = `is sent as private: code after cached() read ${describeInputs(uncovered)}, and the reply then changed`
    if (policy.tellsClients) route.warn(problem, uncovered)
    return true
  }

  /** The source of a stream runs after the headers are sent, and may read anything. A file has an ETag. */
  #isUnknownStream({ status, body, headers }: Reply): boolean {
    const request = this.#request
    if (!request.policy.tellsClients || isBuffered(body) || !isStorable(status)) return false
    if (headers.has('cache-control') || (headers.has('etag') && request.served === undefined)) return false
    const advice = 'If it is the same for everyone, give it an ETag or a Cache-Control of its own.'
    request.route.warnWithoutOptions('is sent as private: its body is a stream', advice)
    return true
  }

  #makePrivate(reply: Reply): void {
    this.#isPrivate = true
    if (reply.headers.get('cache-control') === this.#publicControl) reply.headers.delete('cache-control')
    const fromHost = this.#request.host?.privateCacheControl
    if (fromHost !== undefined && !reply.headers.has('cache-control'))
      reply.headers.set('cache-control', fromHost)
    makePrivate(reply)
  }
}
