import type { Lifetime } from '@dispatchkit/cache'
import type { ServiceClass } from './service.js'

/** What a route does: run a service, redirect, or answer with an error. */
export type RouteType = 'ROUTE' | 'REDIRECT' | 'ERROR'

/** The parameters that the dispatcher acts on. Others are passed on to listeners as they are. */
export interface RouteParameters {
  /** Caches replies, as `cached()` does in that mode. */
  cache?: 'SERVER' | 'CLIENT' | 'BOTH' | 'server' | 'client' | 'both'
  /** By default the `ttl` of the `cache` settings, else ten minutes. */
  ttl?: Lifetime
  stale?: Lifetime
  vary?: string | readonly string[]
  tags?: string | readonly string[]
  /** Put on every reply of the route. */
  headers?: Readonly<Record<string, string | number>>
  /** The origins that may call the route from a browser, or `'*'`. Others get a 403. */
  accessControl?: string | readonly string[]
  'redirect-location'?: string
  /** Default 302. */
  'redirect-code'?: number
  /** Default 500. */
  'error-code'?: number
  'error-message'?: string
  [name: string]: unknown
}

/** One entry of a routes file. */
export interface RouteDefinition {
  /** For `url()` and events. By default its key in a record, or else `route`. */
  name?: string
  /** A pattern, by default the name. `''` is the landing page, and `'default'` catches what no other route does. */
  route?: string
  /** Default `'ROUTE'`. */
  type?: RouteType
  /** The service: a class, a path, a package's export, or a name whose last part is a module in `services/`. */
  class?: ServiceClass | string
  parameters?: RouteParameters
}
