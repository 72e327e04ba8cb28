import type { Lifetime } from '@dispatchkit/cache'
import type { ServiceClass } from './service.js'

/** What a route does: run a service, redirect, or answer with an error. */
export type RouteType = 'ROUTE' | 'REDIRECT' | 'ERROR'

/** The parameters that the dispatcher acts on. Others are passed on to listeners as they are. */
export interface RouteParameters {
  /** Caches replies, as `cached()` does in that mode. */
  cache?: 'SERVER' | 'CLIENT' | 'BOTH' | 'server' | 'client' | 'both'
  /** Sets how long a cached page is fresh. By default the `ttl` of the `cache` settings, else ten minutes. */
  ttl?: Lifetime
  /** Serves an expired page for this long while one request refreshes it. */
  stale?: Lifetime
  /** Lists the request headers that a cached page depends on. */
  vary?: string | readonly string[]
  /** Lists the reads that do not shape a cached page, as the `ignore` of `cached()` does. */
  ignore?: string | readonly string[]
  /** Lists the tags by which `cache.invalidateTags` invalidates a cached page. */
  tags?: string | readonly string[]
  /** Adds these headers to every reply of the route. */
  headers?: Readonly<Record<string, string | number>>
  /** Lists the origins that may call the route from a browser, or is `'*'`. Others get a 403. */
  accessControl?: string | readonly string[]
  /** Sets the target of a REDIRECT route. */
  'redirect-location'?: string
  /** Sets the status of a REDIRECT route. Default 302. */
  'redirect-code'?: number
  /** Sets the status of an ERROR route. Default 500. */
  'error-code'?: number
  /** Sets the message of an ERROR route. */
  'error-message'?: string
  [name: string]: unknown
}

/** One entry of a routes file. */
export interface RouteDefinition {
  /** Names the route for `url()` and events. By default its key in a record, or else `route`. */
  name?: string
  /** Sets the pattern, by default the name. `''` is the landing page, and `'default'` catches all other paths. */
  route?: string
  /** Chooses what the route does. Default `'ROUTE'`. */
  type?: RouteType
  /** Names the service: a class, a path, a package's export, or a name whose last part is a module in `services/`. */
  class?: ServiceClass | string
  /** Configures caching, headers and access, and holds any values for listeners. */
  parameters?: RouteParameters
}
