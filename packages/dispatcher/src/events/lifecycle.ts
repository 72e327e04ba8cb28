import { METHODS } from 'node:http'
import type { Handler, Middleware, RouteInfo } from '@dispatchkit/router'
import { markPersonal } from '@dispatchkit/router/caching'
import type { App, EventRoute, RequestEvent, StartEvent } from '../contracts/app.js'
import type { Context } from '../contracts/context.js'
import { emit } from './emit.js'
import { Listeners, type Stage } from './listeners.js'
import { describeRoute, handlerOf, isService, ROUTE_METADATA, ROUTE_TYPES } from './route.js'

/** Emits an app's events from its pipeline. A stage with no listener adds nothing to it. */
export class LifecycleEvents {
  readonly listeners: Listeners = new Listeners((stage) => this.#install(stage))
  readonly #app: App
  /** What listeners are told about each route of the compiled table. */
  readonly #described = new WeakMap<RouteInfo, EventRoute>()
  /** The route of each request that `.serviceroute` listeners have seen. */
  readonly #chosen = new WeakMap<Context, EventRoute>()

  constructor(app: App) {
    this.#app = app
  }

  /** Emits the start-up events, and returns the table as the listeners left it. */
  async start(table: StartEvent['table']): Promise<StartEvent['table']> {
    const event = { name: '', app: this.#app, context: undefined, route: undefined, reply: undefined, table }
    await emit(this.listeners, ['dispatcher', 'dispatcher.routingtable'], event)
    return event.table
  }

  /** Records each route's own handler, before anything wraps it. */
  describe(route: RouteInfo, handler: Handler<never>): void {
    this.#described.set(route, describeRoute(route, handler))
  }

  #install(stage: Stage): void {
    const app = this.#app
    if (stage === 'request') app.before(async (c) => (await this.#emit(c, () => requestNames(c))).reply)
    if (stage === 'result') {
      app.after(async (c, reply) => {
        const event = { ...this.#event(c), reply }
        await emit(this.listeners, resultNames(event), event)
        return event.reply
      })
    }
    if (stage === 'serviceroute') {
      app.extend({
        chain: (route, { middleware, handler }) => {
          const swappable: Handler<Context> = (c) => (this.#swapped(c) ?? handler)(c)
          // An app that mounts this one describes the route by its handler too.
          Object.assign(swappable, { [ROUTE_METADATA]: this.#described.get(route) })
          return { middleware: [this.#emitRouteEvents, ...middleware], handler: swappable }
        },
      })
    }
  }

  /** Runs before the guards, so that they also protect a target that a listener swapped in. */
  readonly #emitRouteEvents: Middleware<Context> = async (c, next) => {
    const { route, reply } = await this.#emit(c, (event) => routeNames(event, event.route as EventRoute))
    if (route !== undefined) this.#chosen.set(c, route)
    if (this.#swapped(c) !== undefined) markPersonal(c, 'a listener swapped its target')
    return reply ?? next()
  }

  #swapped(c: Context): Handler<Context> | undefined {
    const target = this.#chosen.get(c)?.target
    return target === undefined || target === this.#declared(c)?.target ? undefined : handlerOf(target)
  }

  #declared({ route }: Context): EventRoute | undefined {
    return route && this.#described.get(route)
  }

  #event(c: Context): RequestEvent {
    const route = this.#chosen.get(c) ?? this.#declared(c)
    return { name: '', app: this.#app, context: c, route: route && { ...route }, reply: undefined }
  }

  async #emit(c: Context, names: (event: RequestEvent) => Iterable<string>): Promise<RequestEvent> {
    const event = this.#event(c)
    await emit(this.listeners, names(event), event)
    return event
  }
}

function* requestNames(c: Context): Generator<string> {
  yield 'dispatcher.request'
  yield `dispatcher.request.${c.method}`
  // The client chooses the segment, and must not be able to pose as a method or as the `#` event.
  const service = firstSegment(c.path)
  if (service !== '' && service !== c.method && !METHODS.includes(service))
    yield `dispatcher.request.${service}`
  yield 'dispatcher.request.#'
}

function* routeNames(event: RequestEvent, { type, name, pattern }: EventRoute): Generator<string> {
  yield 'dispatcher.serviceroute'
  yield `dispatcher.serviceroute.${type}`
  const services = new Set([name ?? '', firstSegment(pattern)])
  const addTarget = (): unknown => isService(event.route?.target) && services.add(event.route.target.name)
  addTarget()
  // The set grows as it is read, so that the listeners of a service that was swapped in also run.
  for (const service of services) {
    if (service !== '' && !Object.hasOwn(ROUTE_TYPES, service)) yield `dispatcher.serviceroute.${service}`
    addTarget()
  }
  yield 'dispatcher.serviceroute.#'
}

function* resultNames(event: { reply: { status: number } | undefined }): Generator<string> {
  yield 'dispatcher.result'
  const status = event.reply?.status ?? 0
  const kind = status >= 400 ? 'error' : status >= 300 && status !== 304 ? 'redirect' : 'route'
  yield `dispatcher.${kind}`
  yield `dispatcher.${kind}.${status}`
  yield 'dispatcher.result.#'
}

export function firstSegment(path: string): string {
  // An escaped slash ends it too, since a wildcard hands it to the handler as a slash.
  return path.split(/\/|%2F|%5C/, 2)[1] ?? ''
}
