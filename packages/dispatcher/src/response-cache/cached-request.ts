import type { Cache } from '@dispatchkit/cache'
import type { Logger, Reply } from '@dispatchkit/router'
import { afterSend, type UntrackedRequest, untracked } from '@dispatchkit/router/caching'
import { COMPONENTS } from '../symbols.js'
import { personalReply, personalRequest, unkeyedHeaders } from './cacheability.js'
import { CachedRoute } from './cached-route.js'
import { describeInputs, isCovered, type RequestDependencies } from './dependencies.js'
import { HOST_SETS_COOKIE, Host } from './host.js'
import type { Page } from './page.js'
import type { Policy } from './policy.js'
import type { Prepared, PreparedReplies } from './prepared-replies.js'
import { DEPENDENCIES, TRACKED_TOO_LATE, type TrackedContext } from './tracked-context.js'

const CACHE_THE_DATA = 'Cache the data of such a page with c.cache.remember.'

/** What the response cache needs of an app's context. */
export interface CachingContext extends TrackedContext {
  get cache(): Cache
  get [COMPONENTS](): {
    router: { logger: Logger; basePath: string }
    replies: PreparedReplies
    cachedRoutes: Map<string, CachedRoute>
    caches: boolean
  }
}

/** The state of one request in one `cached()`, which `Lookup` fills in and `Publisher` acts on. */
export class CachedRequest {
  readonly c: CachingContext
  readonly policy: Policy
  readonly raw: UntrackedRequest
  readonly dependencies: RequestDependencies
  readonly host: Host | undefined
  /** Why the reply is not for other visitors. */
  personal: string | undefined
  /** The stored page that answers the request, if one does. */
  served: { page: Page; prepared: Prepared } | undefined = undefined

  constructor(c: CachingContext, policy: Policy) {
    this.c = c
    this.policy = policy
    this.raw = untracked(c)
    this.dependencies = c[DEPENDENCIES]
    this.host = this.raw.hosted ? new Host(this.raw) : undefined
    this.dependencies.innermost = this
    if (this.host !== undefined) for (const name of this.host.declaredReads) this.dependencies.read(name)
    this.personal = this.#checkRequest() ?? this.#checkOuterCode()
  }

  /** Whether the request has entered a further `cached()`, whose lifetime, tags and key then decide what is stored. */
  get isOverridden(): boolean {
    return this.dependencies.innermost !== this
  }

  /** Whether this `cached()` has a say in the reply's headers. An outer one keeps it only to add the client mode. */
  get publishes(): boolean {
    const inner = this.dependencies.innermost ?? this
    if (inner === this) return true
    return this.policy.tellsClients && !inner.policy.tellsClients && inner.personal === undefined
  }

  get route(): CachedRoute {
    const { cachedRoutes, router } = this.c[COMPONENTS]
    const pattern = this.c.route?.pattern ?? ''
    if (!cachedRoutes.has(pattern)) cachedRoutes.set(pattern, new CachedRoute(pattern, router.logger))
    return cachedRoutes.get(pattern) as CachedRoute
  }

  /** The inputs read so far that are neither in `vary` nor in `ignore`. */
  get uncovered(): string[] {
    return this.dependencies.uncovered(this.policy.vary, this.policy.ignore)
  }

  /** Why a page made now would be personal, by what has been read so far. */
  get dependency(): string | undefined {
    return this.dependencies.beyond(this.policy.vary, this.policy.ignore)
  }

  /** Logs why the page was not cached. */
  explain(reason: string): void {
    const { path } = this.c
    this.c[COMPONENTS].router.logger.debug({ path, reason }, `${path} was not cached: ${reason}`)
  }

  /** Whether the host may yet add a cookie, whose value could be in a page that is rendered now. */
  get awaitsHostCookie(): boolean {
    return this.host?.wrapsWriteHead === true && !this.policy.ignore.includes('cookie')
  }

  /** Resolves once the reply is out. */
  sent(): Promise<void> {
    return new Promise((resolve) => afterSend(this.c, resolve))
  }

  /** Warns that what the render read or set has cost the route its cache. A layout or a schema can do so unnoticed. */
  warnOfRender(reply: Reply): void {
    const personalReason = this.dependencies.personalReason ?? personalReply(reply)
    const inputs = this.uncovered
    const varied = unkeyedHeaders(reply, this.policy.vary)
    if (personalReason !== undefined) {
      this.route.warnWithoutOptions(`is not cached: during its render, ${personalReason}`, CACHE_THE_DATA)
    } else if (inputs.length > 0) {
      this.route.warn(`is not cached: its render read ${describeInputs(inputs)}`, inputs)
    } else if (varied.length > 0) {
      this.route.warnOfVary(varied)
    }
  }

  #checkRequest(): string | undefined {
    const reason = personalRequest(this.raw)
    if (reason === undefined || this.raw.hasBody) return reason
    if (isCovered('authorization', this.policy.vary, this.policy.ignore))
      this.route.warnWithoutOptions(`is not cached: ${reason}`, CACHE_THE_DATA)
    return reason
  }

  /** Judges what ran ahead of `cached()`, and warns if that costs the route its cache. */
  #checkOuterCode(): string | undefined {
    const { personalReason } = this.dependencies
    if (personalReason === TRACKED_TOO_LATE) return personalReason
    if (personalReason !== undefined) {
      this.route.warnWithoutOptions(`is not cached: ahead of cached(), ${personalReason}`, CACHE_THE_DATA)
      return personalReason
    }
    const inputs = this.uncovered
    const hostReason = this.#checkHost()
    if (inputs.length === 0 && hostReason === undefined) return undefined
    const readReason = `a hook, listener or middleware read ${describeInputs(inputs)}`
    const reason = [inputs.length > 0 ? readReason : [], hostReason ?? []].flat().join(', and ')
    this.route.warn(`is not cached: ${reason}`, hostReason === undefined ? inputs : [...inputs, 'cookie'])
    return reason
  }

  #checkHost(): string | undefined {
    const { host, policy } = this
    if (host === undefined || policy.ignore.includes('cookie')) return undefined
    // A cookie that the host has just made, such as a CSRF token, may be in the page too.
    if (host.setsCookie) return HOST_SETS_COOKIE
    if (!host.sawCookie || isCovered('cookie', policy.vary, policy.ignore)) return undefined
    return "the code that calls the app may have read the request's cookie"
  }
}
