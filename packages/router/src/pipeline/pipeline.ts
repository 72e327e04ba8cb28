import { type Awaitable, andThen, attempt, isPromise } from '../awaitable.js'
import { HttpError, noRoute } from '../errors.js'
import type { Incoming } from '../incoming.js'
import type { Logger } from '../logger.js'
import type { Match } from '../match/matcher.js'
import { response } from '../reply/factories.js'
import type { Reply } from '../reply/reply.js'
import type { Context } from '../request/context-types.js'
import { type Environment, Exchange } from '../request/exchange.js'
import type { Around } from '../request/handler-types.js'
import type { MountStorage } from '../request/mount.js'
import type { TrustPredicate } from '../request/proxy.js'
import type { RouterScope } from '../request/scope.js'
import type { BasePath } from '../request/target.js'
import { handleError, lastResortHandler } from './error-handling.js'
import { finish } from './finish.js'
import { overrideMethod } from './method-override.js'
import type { Endpoint, RouteTable } from './route-table.js'
import { runSendListeners } from './send-listeners.js'

/** What a pipeline takes from its router's options and extensions. */
export interface PipelineSettings {
  base: BasePath
  mounts: MountStorage
  trust: TrustPredicate | undefined
  logger: Logger
  methodOverride: boolean
  listener: unknown
  Context: new (exchange: Exchange) => Context
  /** Outermost first. */
  around: readonly Around[]
}

/** Takes a request to its reply, by one compiled table. A change to the router makes a new pipeline. */
export class Pipeline {
  readonly #table: RouteTable
  readonly #environment: Environment
  readonly #mounts: MountStorage
  readonly #methodOverride: boolean
  readonly #around: readonly Around[]
  readonly #hasHooks: boolean

  constructor(
    table: RouteTable,
    { base, mounts, trust, logger, Context, methodOverride, around, listener }: PipelineSettings,
  ) {
    this.#table = table
    this.#environment = { base, trust, logger, Context, listener, root: table.root }
    this.#mounts = mounts
    this.#methodOverride = methodOverride
    this.#around = [...around]
    this.#hasHooks = table.root.before.length > 0 || table.mounted.length > 0
  }

  open(incoming: Incoming): Exchange {
    return new Exchange(incoming, this.#environment)
  }

  /**
   * Calls `use` with the reply, whatever goes wrong on the way. As a callback, it costs an async route no promise.
   * `hosted` is for a request that goes back to its host framework, unread, if no route knows it.
   */
  run<T>(exchange: Exchange, hosted: boolean, use: (reply: Reply) => T): Awaitable<T> {
    // They differ too for a request with no mount that is made in the course of one that has a mount.
    if (exchange.mountPath !== this.#mounts.current) return this.#runMounted(exchange, hosted, use)
    const send = (reply: Reply): Awaitable<T> =>
      exchange.sendListeners === undefined ? use(reply) : andThen(runSendListeners(exchange, reply), use)
    if (this.#around.length === 0) return this.#answer(exchange, hosted, send)
    return andThen(this.#wrapped(exchange, hosted), send)
  }

  #runMounted<T>(exchange: Exchange, hosted: boolean, use: (reply: Reply) => T): Awaitable<T> {
    const outer = this.#mounts.current
    // `use` may hand the request back to the host, whose later middleware is not under this mount.
    const leave = (reply: Reply): T =>
      reply === exchange.notFound ? this.#mounts.run(outer, () => use(reply)) : use(reply)
    return this.#mounts.run(exchange.mountPath, () => this.run(exchange, hosted, leave))
  }

  #wrapped(exchange: Exchange, hosted: boolean): Awaitable<Reply> {
    const enter = (index: number): Awaitable<Reply> => {
      const around = this.#around[index]
      if (around === undefined) return this.#answer(exchange, hosted, (reply) => reply)
      return around(exchange.context, () => enter(index + 1))
    }
    return attempt(() => andThen(enter(0), (reply) => exchange.adopt(reply, 0)), lastResortHandler(exchange))
  }

  #answer<T>(exchange: Exchange, hosted: boolean, use: (reply: Reply) => Awaitable<T>): Awaitable<T> {
    let reply: Awaitable<Reply>
    try {
      const reading = exchange.method === 'POST' ? this.#override(exchange, hosted) : undefined
      reply = reading === undefined ? this.#begin(exchange) : reading.then(() => this.#begin(exchange))
    } catch (error) {
      return andThen(fail(exchange, error), use)
    }
    if (!isPromise(reply)) return andThen(finish(exchange, reply), use)
    return reply.then(
      (value) => andThen(finish(exchange, value), use),
      (error) => andThen(fail(exchange, error), use),
    )
  }

  #override(exchange: Exchange, hosted: boolean): Promise<void> | undefined {
    if (!this.#methodOverride || exchange.failure !== undefined) return undefined
    if (hosted && this.#table.routes.allowed(exchange.path).length === 0) return undefined
    return overrideMethod(exchange, this.#table.routes)
  }

  #begin(exchange: Exchange): Awaitable<Reply> {
    return this.#hasHooks ? this.#before(exchange, this.#table.root, 0) : this.#route(exchange)
  }

  /** Runs a router's before hooks from `start` on, and then those of each mount that the path is under. */
  #before(exchange: Exchange, scope: RouterScope, start: number): Awaitable<Reply> {
    exchange.scope = scope
    for (let index = start; index < scope.before.length; index++) {
      const result = scope.before[index]?.(exchange.context)
      if (result !== undefined) return this.#settleHook(exchange, scope, index, result)
    }
    return this.#table.mounted.length === 0 ? this.#route(exchange) : this.#nextMount(exchange)
  }

  /** Apart from `#before`, whose every call would otherwise allocate the variables that this closure captures. */
  #settleHook(exchange: Exchange, scope: RouterScope, index: number, result: unknown): Awaitable<Reply> {
    return andThen(result, (value) =>
      value === undefined ? this.#before(exchange, scope, index + 1) : exchange.adopt(value, 0),
    )
  }

  #nextMount(exchange: Exchange): Awaitable<Reply> {
    // Looked for afresh each time, since a hook may have rewritten the path into another mount.
    const next = this.#table.mounted.find(
      (mount) => !exchange.scopes?.includes(mount) && covers(mount, exchange),
    )
    if (next === undefined) return this.#route(exchange)
    exchange.scopes = [...(exchange.scopes ?? [this.#table.root]), next]
    return this.#before(exchange, next, 0)
  }

  #route(exchange: Exchange): Awaitable<Reply> {
    exchange.routed = true
    if (exchange.scopes !== undefined) exchange.scope = innermost(exchange.scopes, exchange)
    if (exchange.failure !== undefined) throw exchange.failure
    const { method, path } = exchange
    const table = this.#table
    const preflight = method === 'OPTIONS' && table.usesCors ? this.#preflight(exchange) : undefined
    if (preflight !== undefined) return exchange.adopt(preflight, 0)
    const match = table.routes.lookup(method, path, exchange.plain)
    const mayBeFile = table.folders.length > 0 && (method === 'GET' || method === 'HEAD')
    return mayBeFile ? this.#fileOr(exchange, match, 0) : this.#enter(exchange, match)
  }

  #fileOr(exchange: Exchange, match: Match<Endpoint> | undefined, index: number): Awaitable<Reply> {
    const served = this.#table.folders[index]
    if (served === undefined) return this.#enter(exchange, match)
    // No file's name holds a slash, so such a path is left to the routes.
    const place = /%2F|%5C/.test(exchange.path)
      ? undefined
      : served.place.lookup('*', exchange.path, exchange.plain)
    if (place === undefined) return this.#fileOr(exchange, match, index + 1)
    const hasRoute = match !== undefined && !match.value.catchAll
    return andThen(served.folder.locate(place.params['*'] as string, hasRoute), (name) => {
      if (name === undefined) return this.#fileOr(exchange, match, index + 1)
      place.params['*'] = name
      return this.#enter(exchange, place)
    })
  }

  #enter(exchange: Exchange, match: Match<Endpoint> | undefined): Awaitable<Reply> {
    if (match === undefined) return this.#unmatched(exchange)
    exchange.endpoint = match.value
    exchange.scope = match.value.scope
    exchange.params = match.params
    return match.value.run(exchange)
  }

  #unmatched(exchange: Exchange): Awaitable<Reply> {
    const allow = this.#table.routes.allowed(exchange.path).join(', ')
    if (allow === '') throw noRoute()
    if (exchange.method !== 'OPTIONS') throw new HttpError(405, undefined, { headers: { allow } })
    return exchange.adopt(response(null, 204, { allow }), 0)
  }

  /** A preflight carries no credentials, so it is answered ahead of the guards, by the policy of the route it asks about. */
  #preflight(exchange: Exchange): Reply | undefined {
    const method = exchange.header('access-control-request-method')
    if (method === undefined || exchange.header('origin') === undefined) return undefined
    const endpoint = this.#table.routes.lookup(method, exchange.path, exchange.plain)?.value
    const { cors } = endpoint ?? exchange.scope
    // A route that opts out is not covered by its router's policy, whoever answers.
    exchange.endpoint = endpoint
    return cors?.preflight(exchange, method)
  }
}

function fail(exchange: Exchange, error: unknown): Awaitable<Reply> {
  return andThen(handleError(exchange, error), (reply) => finish(exchange, reply))
}

function covers(mount: RouterScope, exchange: Exchange): boolean {
  return !exchange.outside && mount.paths.covers(exchange.path)
}

function innermost(scopes: readonly RouterScope[], exchange: Exchange): RouterScope {
  return scopes.reduce((best, scope) => (scope.depth >= best.depth && covers(scope, exchange) ? scope : best))
}
