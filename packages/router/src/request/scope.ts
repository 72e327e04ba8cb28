import type { Limits } from '../body/limits.js'
import type { Segment } from '../match/pattern.js'
import type { Reply } from '../reply/reply.js'
import type { Context, RouteInfo } from './context-types.js'
import type { AfterHook, BeforeHook, ChainEditor, ErrorHandler } from './handler-types.js'

/** The paths that an `apply` pattern or a mount covers. */
export interface PathScope {
  covers(path: string): boolean
  /** Whether it covers every path of a route or none. Undefined if the route's pattern alone cannot tell. */
  decide(segments: Segment[]): boolean | undefined
}

/** What an {@link OriginPolicy} may use of a request. */
export interface PolicyRequest {
  readonly context: Context
  header(name: string): string | undefined
  addHeader(name: string, value: string | number, appending: boolean): void
  log(error: unknown, what?: string): void
}

/** Decides what pages of other origins may do with a route. */
export interface OriginPolicy {
  /** Whether every origin is allowed. A policy from an older copy of the package does not say. */
  readonly allowsAny?: boolean
  /** Whether the request's Origin is allowed by name. */
  names(request: PolicyRequest): boolean
  /** Adds the policy's headers to whichever reply goes out. */
  decorate(request: PolicyRequest): void
  preflight(request: PolicyRequest, method: string): Reply
}

/** The compiled settings and hooks of one router: the one that serves, or one mounted in it. */
export interface RouterScope {
  readonly parent: RouterScope | undefined
  readonly paths: PathScope
  readonly depth: number
  readonly deps: unknown
  readonly limits: Limits
  readonly cors: OriginPolicy | undefined
  readonly before: readonly BeforeHook[]
  readonly after: readonly AfterHook[]
  /** Its own, which may add guards, and then those of the routers that it is mounted in. */
  readonly editors: readonly ChainEditor[]
  readonly errors: ReadonlyMap<number | 'any', ErrorHandler>
}

/** The settings that apply to a request once it has matched a route. */
export interface RouteSettings {
  readonly route: RouteInfo
  readonly scope: RouterScope
  readonly limits: Limits
  readonly charset: string | undefined
  readonly cors: OriginPolicy | undefined
}
