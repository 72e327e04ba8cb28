// What plugins and a response cache need to know of each other. On a router with no cache, all of it is harmless.
import type { IncomingMessage, ServerResponse } from 'node:http'
import { checkFunctions } from './options.js'
import { Reply } from './reply/reply.js'
import { exchangeOf } from './request/context.js'
import type { Context, ReplyListener } from './request/context-types.js'
import type { Exchange } from './request/exchange.js'

type AnyContext = Context<unknown>

/** Keys the {@link ResponseCacheHooks} that a response cache adds to the context, by `extend({ context })`. */
export const RESPONSE_CACHE: unique symbol = Symbol.for('dispatchkit.response-cache')

/** The side of a response cache that `markPersonal` and `memoizeBody` talk to, for one request. */
export interface ResponseCacheHooks {
  /** Records that the reply is for this visitor alone. */
  personal(reason: string): void
  /** Returns a map that lives as long as the stored page, if the reply's body is that page's. */
  bodyVariants?: ((reply: Reply) => Map<string, unknown> | undefined) | undefined
}

/** A view of the request that a response cache does not watch. */
export interface UntrackedRequest {
  /** Returns a request header, by its name in any letter case. */
  header(name: string): string | undefined
  /** Returns the client's address, as `c.ip` does. */
  readonly ip: string | undefined
  /** Returns the path and query exactly as they were sent, base path included. */
  readonly target: string
  /** Tells whether the request has a body, without reading it. */
  readonly hasBody: boolean
  /** Tells whether other code, such as Express, had the request first and may have read any of it. */
  readonly hosted: boolean
  /** Returns Node's request and response, which on HTTP/2 are those of its compatibility API. Undefined under Fetch. */
  readonly node: { req: IncomingMessage; res: ServerResponse } | undefined
}

class Untracked implements UntrackedRequest {
  readonly #exchange: Exchange

  constructor(exchange: Exchange) {
    this.#exchange = exchange
  }

  header(name: string): string | undefined {
    return this.#exchange.header(name.toLowerCase())
  }

  get ip(): string | undefined {
    return this.#exchange.client.ip
  }

  get target(): string {
    return this.#exchange.target
  }

  get hasBody(): boolean {
    return this.#exchange.incoming.hasBody
  }

  get hosted(): boolean {
    const { markedHosted, incoming, environment } = this.#exchange
    return markedHosted || incoming.isHosted(environment.listener)
  }

  get node(): UntrackedRequest['node'] {
    return this.#exchange.incoming.node
  }
}

/**
 * Returns a view of the request whose reads do not keep a page from being cached. It is for logs and rate limits:
 * nothing that is read this way may shape the page.
 *
 * @example
 * ```ts
 * import { createRouter } from '@dispatchkit/router'
 * import { untracked } from '@dispatchkit/router/caching'
 *
 * createRouter().before((c) => console.log(untracked(c).ip, c.path))
 * ```
 */
export function untracked(c: AnyContext): UntrackedRequest {
  return new Untracked(exchangeOf(c))
}

/** Marks the reply as being for this visitor alone: it is not stored, and is sent as `private`. `reason` is logged. */
export function markPersonal(c: AnyContext, reason: string): void {
  hooksOf(c)?.personal(reason)
}

/** Declares that code outside the router has had the raw request, and may have read any of it. Call it before routing. */
export function markHosted(c: AnyContext): void {
  exchangeOf(c).markedHosted = true
}

/**
 * Calls `listener` just before the reply is sent: after the reply listeners, `around` and a response cache.
 * What it changes is never stored, and does not make the reply private. The last listener added runs first.
 */
export function onSend(c: AnyContext, listener: ReplyListener): void {
  checkFunctions('A send listener', [listener])
  const exchange = exchangeOf(c)
  exchange.sendListeners ??= []
  exchange.sendListeners.push(listener)
}

/** Calls `listener` once the reply is out, or the client is gone. Under Fetch, a buffered reply is out once it is a Response. */
export function afterSend(c: AnyContext, listener: () => void | Promise<void>): void {
  checkFunctions('The listener of afterSend', [listener])
  exchangeOf(c).onEnd(listener)
}

/**
 * Returns what `make` derives from the reply's body, such as its gzip form. For a cached page, `make` runs once
 * for each `name`, unless it throws or rejects. For any other reply, it runs on every call.
 */
export function memoizeBody<T>(c: AnyContext, reply: Reply, name: string, make: () => T): T {
  const variants = hooksOf(c)?.bodyVariants?.(reply)
  if (variants === undefined) return make()
  if (variants.has(name)) return variants.get(name) as T
  const made = make()
  variants.set(name, made)
  Promise.resolve(made).catch(() => variants.delete(name))
  return made
}

/** Returns a copy of the request's latest reply, with the headers of `c.setHeader` on it; or undefined if it has none. */
export function snapshotReply(c: AnyContext): Reply | undefined {
  const { reply, pendingHeaders } = exchangeOf(c)
  if (reply === undefined) return undefined
  const copy = Reply.copy(reply)
  pendingHeaders?.copyTo(copy, 0, pendingHeaders.count)
  return copy
}

function hooksOf(c: AnyContext): ResponseCacheHooks | undefined {
  return (c as { [RESPONSE_CACHE]?: ResponseCacheHooks })[RESPONSE_CACHE]
}
