import { type Awaitable, andThen, isPromise, isThenable } from '../awaitable.js'
import type { Reply } from '../reply/reply.js'
import type { Exchange } from '../request/exchange.js'
import type { AfterHook } from '../request/handler-types.js'
import type { RouterScope } from '../request/scope.js'
import { handleError, lastResortHandler } from './error-handling.js'

/** Runs the last stages on any reply: CORS headers, after hooks, reply listeners. It never fails. */
export function finish(exchange: Exchange, made: Reply): Awaitable<Reply> {
  exchange.routed = true
  // Adopting it once more brings in the headers that hooks and binds added. That cannot fail, or take time.
  const reply = exchange.adopt(made, 0) as Reply
  const { cors } = exchange.endpoint ?? exchange.scope
  cors?.decorate(exchange)
  const { scopes, listeners, environment } = exchange
  if (scopes === undefined && listeners === undefined && environment.root.after.length === 0) return reply
  return new AfterPhase(exchange).run(reply)
}

/** The after hooks, from the innermost router outwards, and then the reply listeners. */
class AfterPhase {
  readonly #exchange: Exchange
  readonly #scope: RouterScope
  readonly #hooks: readonly AfterHook[]
  #index = 0
  #recovered = false

  constructor(exchange: Exchange) {
    this.#exchange = exchange
    this.#scope = exchange.scope
    this.#hooks =
      exchange.scopes
        ?.toReversed()
        .flatMap((owner) => owner.after.map((hook) => within(owner, exchange, hook))) ??
      exchange.environment.root.after
  }

  run(first: Reply): Awaitable<Reply> {
    const exchange = this.#exchange
    const hooks = this.#hooks
    for (let reply = first; ; this.#index++) {
      exchange.scope = this.#scope
      const hook = hooks[this.#index]
      // Looked up only now, since a hook or a listener may add one.
      const listener = hook === undefined ? exchange.listeners?.[this.#index - hooks.length] : undefined
      if (hook === undefined && listener === undefined) return reply
      let outcome: Awaitable<Reply>
      try {
        outcome = this.#settle(hook === undefined ? listener?.(reply) : hook(exchange.context, reply), reply)
      } catch (error) {
        outcome = this.#onError(error)
      }
      if (isPromise(outcome)) return this.#resume(outcome)
      reply = outcome
    }
  }

  #settle(result: unknown, reply: Reply): Awaitable<Reply> {
    if (isThenable(result)) return andThen(result, (value) => this.#settle(value, reply))
    return this.#exchange.adopt(result === undefined ? reply : result, 0)
  }

  async #resume(outcome: Promise<Reply>): Promise<Reply> {
    const reply = await outcome.catch((error) => this.#onError(error))
    this.#index++
    return this.run(reply)
  }

  #onError(error: unknown): Awaitable<Reply> {
    this.#exchange.scope = this.#scope
    if (this.#recovered) return lastResortHandler(this.#exchange)(error)
    this.#recovered = true
    return handleError(this.#exchange, error)
  }
}

/** A hook sees the deps of its own router, whichever one answered. */
function within(owner: RouterScope, exchange: Exchange, hook: AfterHook): AfterHook {
  return (context, reply) => {
    exchange.scope = owner
    return hook(context, reply)
  }
}
