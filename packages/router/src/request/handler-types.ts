import type { Awaitable } from '../awaitable.js'
import type { HttpError } from '../errors.js'
import type { Result } from '../reply/convert.js'
import type { Reply } from '../reply/reply.js'
import type { Context, MaybeResult, RouteInfo } from './context-types.js'

/** Answers a route's requests. */
export type Handler<C = Context> = (c: C) => Awaitable<Result>

/** Runs the rest of the chain, and gives this request's own Reply. It throws or rejects if the rest does. */
export type Next = () => Awaitable<Reply>

/** Answers in the handler's place, or calls `next`. If it returns nothing, the reply of `next` goes on. */
export type Middleware<C = Context> = (c: C, next: Next) => MaybeResult

/** Runs ahead of matching. A result ends the request. */
export type BeforeHook<C = Context> = (c: C) => MaybeResult

/** Sees every reply. It may change it, or return another. */
export type AfterHook<C = Context> = (c: C, reply: Reply) => MaybeResult

/** Makes the reply for an error. If it returns nothing, the next handler outwards or the default takes over. */
export type ErrorHandler<C = Context> = (c: C, error: HttpError) => MaybeResult

export type Binder = (value: string, c: Context) => unknown

/** The steps of one route: applied middleware, inline middleware, and then the handler. */
export interface Chain<C = Context> {
  /** Lists the middleware, outermost first. */
  middleware: readonly Middleware<C>[]
  /** Answers the request, after the middleware. */
  handler: Handler<C>
}

export type ChainEditor = (route: RouteInfo, chain: Chain) => Chain

export type Around<C = Context> = (c: C, run: Next) => Awaitable<Reply>
