import type * as Bare from '@dispatchkit/router'
import type { Plugin } from '../contracts/app.js'
import type { AppOptions } from '../contracts/options.js'
import type { Cached } from '../response-cache/cached.js'

/**
 * The arguments of `dispatch`, which a function that was registered earlier cannot know. `never` lets it
 * declare them as whatever they are.
 */
export type Forwarded = never[]

type HandlerResult = ReturnType<Bare.Handler>

/** Gets the params, unless the path has none, and then the arguments of `dispatch`. */
export type Handler<Path extends string, Params> = [keyof Bare.ParamsOf<Path>] extends [never]
  ? (...args: Forwarded) => HandlerResult
  : (params: Params, ...args: Forwarded) => HandlerResult

/** Answers in the handler's place, or returns `next()`. */
export type Middleware<Params = Record<string, unknown>> =
  ((next: Bare.Next, params: Params, ...args: Forwarded) => ReturnType<Bare.Middleware>) | Cached

/** Options of `configure`. */
export interface ConfigureOptions extends AppOptions {
  /** Runs each plugin on the app, for what the functions do not reach: events, hooks, CORS and static files. */
  plugins?: readonly Plugin[] | undefined
}

export type Steps<Path extends string, Params> = [
  ...middleware: Middleware<NoInfer<Params>>[],
  handler: Handler<Path, Params>,
]

/** Makes the reply for an unknown path. */
export type NotFoundHandler = (...args: Forwarded) => HandlerResult

/** A route as a value, for `serve`. */
export interface Action {
  /** Lists the HTTP methods of the route. */
  readonly method: string | readonly string[]
  /** Lists the patterns of the route. */
  readonly path: string | readonly string[]
  /** Holds the middleware, and then the handler. */
  readonly handlers: readonly ((...args: Forwarded) => unknown)[]
}
