import { type Awaitable, andThen, attempt } from '../awaitable.js'
import type { Reply } from '../reply/reply.js'
import type { Exchange } from '../request/exchange.js'
import type { Middleware } from '../request/handler-types.js'
import type { Step } from './chain.js'

/**
 * Returns `prepare(chain)`, where `prepare` adds the steps of `derive` and binds. A request that those refuse never
 * reaches the middleware, so a rate limit would not count a wrong token. Such a request is shown to the `watchers`,
 * which may throw in place of the refusal.
 */
export function withRefusalWatchers(
  watchers: readonly Middleware[],
  prepare: (chain: Step) => Step,
  chain: Step,
): Step {
  if (watchers.length === 0) return prepare(chain)
  const admitted = new WeakSet<Exchange>()
  const run = prepare((exchange) => {
    admitted.add(exchange)
    return chain(exchange)
  })
  const conclude = (exchange: Exchange, outcome: () => Reply): Awaitable<Reply> => {
    if (admitted.has(exchange)) return outcome()
    const from = (index: number): Awaitable<Reply> => {
      const watcher = watchers[index]
      if (watcher === undefined) return outcome()
      return watcher(exchange.context, () => from(index + 1)) as Awaitable<Reply>
    }
    return from(0)
  }
  return (exchange) => {
    const settled = attempt<() => Reply>(
      () => andThen(run(exchange), (reply) => () => reply),
      (error) => () => {
        throw error
      },
    )
    return andThen(settled, (outcome) => conclude(exchange, outcome))
  }
}
