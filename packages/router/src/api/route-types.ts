import type { LimitOptions } from '../body/limits.js'
import type { ParamsOf } from '../match/param-types.js'
import type { Context } from '../request/context-types.js'
import type { Handler, Middleware } from '../request/handler-types.js'
import type { CorsOptions } from '../routing/cors-policy.js'
import type { RouteMeta, RouteSchema } from '../schema/types.js'
import type { KnownParts, SchemaHandler } from './inferred-types.js'

/** Options of one route. */
export interface RouteOptions {
  /** Names the route, so that `url()` can build its path. */
  name?: string | undefined
  /** Overrides the router's body limits for this route. Those left out stay the router's. */
  limits?: LimitOptions | undefined
  /** Names the charset of a body that declares none, such as `'windows-1252'`. UTF-8 by default. */
  charset?: string | undefined
  /** Replaces the `cors` plugin's setting for this route. `false` turns CORS off. */
  cors?: CorsOptions | false | undefined
  /**
   * Validates the request after the middleware, and puts the typed result on `c.valid`. A failure is a 422.
   * A `response` schema types and filters what the handler returns.
   *
   * @example
   * ```ts
   * import { createRouter } from '@dispatchkit/router'
   * import { z } from 'zod'
   *
   * const query = z.object({ page: z.coerce.number().default(1) })
   * createRouter().get('/posts', { schema: { query } }, (c) => ({ next: c.valid.query.page + 1 }))
   * ```
   */
  schema?: RouteSchema | undefined
  /** Describes the route, for `openapi()` and `routes`. */
  meta?: RouteMeta | undefined
}

/** Options of `derive()`. */
export interface DeriveOptions {
  /** Sets defaults for the `meta` of the group's routes, such as `security` and `tags`. */
  meta?: RouteMeta | undefined
}

export type OneOrMore<T> = T | readonly T[]
export type Steps<C> = [...middleware: Middleware<C>[], handler: Handler<C>]
/** A prefix of `string` stands for any, and so adds no params. */
export type Joined<Prefix extends string, Path extends string> = string extends Prefix
  ? Path
  : `${Prefix}${Path}`
export type RouteContext<Prefix extends string, Path extends string, Deps, Binds, Extra> = Context<
  ParamsOf<Joined<Prefix, Path>, Binds>,
  Deps
> &
  Extra

/** A route's options, with the type of its schemas. */
export interface OptionsWith<S extends RouteSchema> extends RouteOptions {
  schema?: (S & KnownParts<S>) | undefined
  /** Keeps middleware of the wrong type from passing for options, since a function has a `name` too. */
  call?: never
}

/** Middleware runs before the schemas, so only the handler has `c.valid`. */
export type StepsWith<C, S> = [...middleware: Middleware<C>[], handler: SchemaHandler<C, S>]

/**
 * `get`, `post` and the like. The first signature has to be first, so that a response schema types the literals in
 * a handler. The second takes a spread of middleware. The last two accept nothing more: where no signature fits, the
 * compiler reports the last one that takes that many arguments, and these make it report the argument that is wrong.
 */
export interface Shorthand<Self, Prefix extends string, Deps, Binds, Extra> {
  <Path extends string, S extends RouteSchema = Record<never, never>>(
    path: OneOrMore<Path>,
    options: OptionsWith<S> | Middleware<RouteContext<Prefix, Path, Deps, Binds, Extra>>,
    ...steps: StepsWith<RouteContext<Prefix, Path, Deps, Binds, Extra>, NoInfer<S>>
  ): Self
  <Path extends string>(
    path: OneOrMore<Path>,
    ...steps: Steps<RouteContext<Prefix, Path, Deps, Binds, Extra>>
  ): Self
  <Path extends string, S extends RouteSchema = Record<never, never>>(
    path: OneOrMore<Path>,
    options: OptionsWith<S> | Middleware<RouteContext<Prefix, Path, Deps, Binds, Extra>>,
    ...steps: StepsWith<RouteContext<Prefix, Path, Deps, Binds, Extra>, NoInfer<S>>
  ): Self
  <Path extends string>(
    path: OneOrMore<Path>,
    handler: Handler<RouteContext<Prefix, Path, Deps, Binds, Extra>>,
  ): Self
}
