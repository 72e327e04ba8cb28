import { type Awaitable, andThen, attempt } from '../awaitable.js'
import type { Reply } from '../reply/reply.js'
import type { Exchange } from '../request/exchange.js'
import { lastResortHandler } from './error-handling.js'

/**
 * Runs the listeners of `onSend`, the last one added first. It never fails: a listener that throws turns the reply
 * into a plain 500, which the remaining listeners still see.
 */
export function runSendListeners(exchange: Exchange, reply: Reply): Awaitable<Reply> {
  const listener = exchange.sendListeners?.pop()
  if (listener === undefined) return reply
  const outcome = attempt(
    () => andThen(listener(reply), (result) => exchange.adopt(result === undefined ? reply : result, 0)),
    lastResortHandler(exchange, 'failed as its reply was about to be sent'),
  )
  return andThen(outcome, (next) => runSendListeners(exchange, next))
}
