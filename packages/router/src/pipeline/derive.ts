import { type Awaitable, isThenable } from '../awaitable.js'
import { invalid, isError, show } from '../errors.js'
import { isReply, isTrustedHtml, type Reply } from '../reply/reply.js'
import type { RouteInfo } from '../request/context-types.js'
import type { Exchange } from '../request/exchange.js'
import type { Deriver } from '../routing/registry.js'
import type { Step } from './chain.js'

/** Puts what each `derive` function returns on the context, one after another, and then runs `inner`. */
export function withDerived(route: RouteInfo, derivers: readonly Deriver[], inner: Step): Step {
  const subject = `A derive() function of ${route.method} ${route.pattern}`
  return derivers.reduceRight<Step>((rest, derive) => {
    const settle = (exchange: Exchange, result: unknown): Awaitable<Reply> => {
      if (result === undefined) return rest(exchange)
      if (isPlainObject(result)) {
        assign(subject, exchange.context, result)
        return rest(exchange)
      }
      if (isReply(result) || isTrustedHtml(result) || isResponse(result)) return exchange.adopt(result, 0)
      if (isError(result)) throw result
      // It may be meant as a refusal, as `false` or `null` would be, so the request must not go on.
      throw invalid(
        `${subject} returned ${show(result)}. Return a plain object such as { user }, or a reply.`,
      )
    }
    return (exchange) => {
      const result = derive(exchange.context)
      if (!isThenable(result)) return settle(exchange, result)
      return Promise.resolve(result).then((value) => settle(exchange, value))
    }
  }, inner)
}

function assign(subject: string, context: object, values: Record<string, unknown>): void {
  const members = Object.getPrototypeOf(context)
  for (const name of Object.keys(values)) {
    if (name in members || name === 'valid') {
      throw invalid(`${subject} returned ${show(name)}, but c.${name} is taken. Choose another name.`)
    }
    ;(context as Record<string, unknown>)[name] = values[name]
  }
}

/** Objects from another realm, as under Jest, have another Object.prototype. */
function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null || isTrustedHtml(value)) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null
}

/** By shape, because merely naming the global Response makes Node load its whole Fetch implementation. */
export function isResponse(value: unknown): value is Response {
  return (
    typeof (value as Response | null | undefined)?.bodyUsed === 'boolean' && 'status' in (value as object)
  )
}
