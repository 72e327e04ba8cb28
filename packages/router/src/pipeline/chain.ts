import { type Awaitable, isPromise, isThenable, suppressUnhandledRejection } from '../awaitable.js'
import { HttpError, isError, RouterError, requestError } from '../errors.js'
import type { Segment } from '../match/pattern.js'
import type { Reply } from '../reply/reply.js'
import type { RouteInfo } from '../request/context-types.js'
import type { Exchange } from '../request/exchange.js'
import type { Binder, Chain, Handler, Middleware } from '../request/handler-types.js'

/** A step of a route, composed at start-up with all the steps after it. */
export type Step = (exchange: Exchange) => Awaitable<Reply>

/** `aroundHandler` adds steps between the last middleware and the handler. */
export function composeChain(
  route: RouteInfo,
  { middleware, handler }: Chain,
  aroundHandler: (step: Step) => Step,
): Step {
  const label = `${route.method} ${route.pattern}`
  return middleware.reduceRight(
    (inner, step) => middlewareStep(label, step, inner),
    aroundHandler(handlerStep(label, handler)),
  )
}

function handlerStep(label: string, handler: Handler): Step {
  const settle = (exchange: Exchange, result: unknown, headerMark: number): Awaitable<Reply> => {
    if (result !== undefined) return exchange.adopt(result, headerMark)
    throw new RouterError(
      'ROUTER_NO_REPLY',
      `The handler of ${label} returned nothing. Return a reply, or null for 204.`,
    )
  }
  return (exchange) => {
    const { headerMark } = exchange
    const result = handler(exchange.context)
    if (!isThenable(result)) return settle(exchange, result, headerMark)
    return Promise.resolve(result).then((value) => settle(exchange, value, headerMark))
  }
}

function middlewareStep(label: string, middleware: Middleware, inner: Step): Step {
  const subject = `${middleware.name ? `The middleware ${middleware.name}` : 'A middleware'} on ${label}`
  return (exchange) => {
    const { headerMark } = exchange
    let called = false
    let returned = false
    let downstream: Awaitable<Reply> | undefined

    const next = (error?: unknown): Awaitable<Reply> => {
      if (called) throw new RouterError('ROUTER_NEXT_TWICE', `${subject} called next() twice.`)
      called = true
      // `next(error)` is how Express refuses a request. Other arguments, as from `promise.then(next)`, mean nothing.
      downstream = error !== undefined && isError(error) ? Promise.reject(error) : inner(exchange)
      if (returned) suppressIfPromise(downstream)
      return downstream
    }

    let result: unknown
    try {
      result = middleware(exchange.context, next)
    } finally {
      returned = true
      if (result !== downstream) suppressIfPromise(downstream)
    }
    // A middleware that only passes the request on adds no promise, and has no headers of its own to add.
    if (result === downstream && result !== undefined && headerMark === exchange.headerMark)
      return downstream as Awaitable<Reply>

    const settle = (value: unknown): Awaitable<Reply> => {
      if (value !== undefined) return exchange.adopt(value, headerMark)
      if (isPromise(downstream)) return downstream.then(settle)
      if (downstream !== undefined) return settle(downstream)
      const fault = called
        ? 'caught an error from next() but returned no reply'
        : 'neither called next() nor returned a reply'
      throw new RouterError('ROUTER_NO_REPLY', `${subject} ${fault}.`)
    }
    return isThenable(result) ? Promise.resolve(result).then(settle) : settle(result)
  }
}

/** A middleware may await `next()` late or never. A failure in between must not end the process. */
function suppressIfPromise(downstream: Awaitable<Reply> | undefined): void {
  if (isPromise(downstream)) suppressUnhandledRejection(downstream)
}

/** Replaces params by their bound values, one after another, and then runs `inner`. */
export function withBinds(binds: [string, Binder][], inner: Step): Step {
  return binds.reduceRight<Step>((rest, [name, bind]) => {
    const settle = (exchange: Exchange, value: unknown): Awaitable<Reply> => {
      if (value === undefined || value === null) throw new HttpError(404)
      exchange.context.params[name] = value
      return rest(exchange)
    }
    return (exchange) => {
      const { context } = exchange
      if (!Object.hasOwn(context.params, name)) return rest(exchange)
      const value = bind(context.params[name] as string, context)
      if (!isThenable(value)) return settle(exchange, value)
      return Promise.resolve(value).then((bound) => settle(exchange, bound))
    }
  }, inner)
}

/** Checks the query against the regexes of a route's JSON segments, and puts the path's values in it. */
export function withJsonKeys(segments: Segment[], inner: Step): Step {
  const keys = segments.flatMap((segment) =>
    segment.kind === 'constrained' && segment.json ? segment.params : [],
  )
  if (keys.length === 0) return inner
  return (exchange) => {
    const { query, params } = exchange.context
    for (const { name, regex } of keys) {
      // A form sends a blank field as `to=`, which counts as absent unless the regex allows it.
      if (query.has(name, '') && !regex?.test('')) query.delete(name, '')
      if (!query.getAll(name).every((value) => regex?.test(value))) {
        throw requestError(
          400,
          'ROUTER_BAD_QUERY',
          `The query parameter "${name}" does not have the required form.`,
        )
      }
      if (Object.hasOwn(params, name)) query.set(name, params[name] as string)
    }
    return inner(exchange)
  }
}
