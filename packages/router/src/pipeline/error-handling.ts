import { type Awaitable, andThen, attempt } from '../awaitable.js'
import { HttpError, isHttpError, NO_ROUTE } from '../errors.js'
import { copyHeaders } from '../reply/headers.js'
import { plainServerError, problem } from '../reply/problem.js'
import { isReply, type Reply } from '../reply/reply.js'
import type { Exchange } from '../request/exchange.js'
import type { ErrorHandler } from '../request/handler-types.js'
import type { RouterScope } from '../request/scope.js'

/** Turns whatever was thrown into a reply. It never fails. */
export function handleError(exchange: Exchange, thrown: unknown): Awaitable<Reply> {
  exchange.routed = true
  exchange.pendingHeaders?.dropBodyHeaders()
  if (isReply(thrown)) {
    return attempt(
      () => exchange.adopt(thrown, 0),
      (error) => handleError(exchange, error),
    )
  }
  exchange.reply = undefined
  if (!isHttpError(thrown)) exchange.log(thrown)
  const error = isHttpError(thrown) ? thrown : new HttpError(500, undefined, { cause: thrown })
  return attempt(
    () => runErrorHandlers(exchange, error, handlersFor(exchange.scope, error.status)),
    (failure) =>
      isReply(failure)
        ? attempt(() => exchange.adopt(failure, 0), lastResortHandler(exchange))
        : lastResortHandler(exchange)(failure),
  )
}

/** Answers with a plain 500, and asks no error handler. */
export function lastResortHandler(
  exchange: Exchange,
  what = 'failed while an error was being handled',
): (failure: unknown) => Awaitable<Reply> {
  return (failure) => {
    exchange.log(failure, what)
    exchange.pendingHeaders?.dropBodyHeaders()
    return exchange.adopt(plainServerError(), 0)
  }
}

/** From the innermost router outwards. In each, the handler for the status comes before the one for any. */
function handlersFor(scope: RouterScope | undefined, status: number): ErrorHandler[] {
  if (scope === undefined) return []
  const own = [scope.errors.get(status), scope.errors.get('any')].filter((handler) => handler !== undefined)
  return [...own, ...handlersFor(scope.parent, status)]
}

function runErrorHandlers(
  exchange: Exchange,
  error: HttpError,
  [handler, ...others]: ErrorHandler[],
): Awaitable<Reply> {
  if (handler === undefined) {
    return andThen(answer(exchange, error, problem(error, exchange.header('accept'))), (reply) => {
      if (error.code === NO_ROUTE) exchange.notFound = reply
      return reply
    })
  }
  return andThen(handler(exchange.context, error), (result) =>
    result === undefined ? runErrorHandlers(exchange, error, others) : answer(exchange, error, result),
  )
}

function answer(exchange: Exchange, error: HttpError, result: unknown): Awaitable<Reply> {
  return andThen(exchange.adopt(result, 0, error.status), (reply) => {
    for (const [name, value] of copyHeaders(error.headers ?? [])) {
      if (name === 'set-cookie' || name === 'vary') reply.headers.append(name, value)
      else if (!reply.headers.has(name) || exchange.pendingHeaders?.isSourceOf(name, reply))
        reply.headers.set(name, value)
    }
    return reply
  })
}
