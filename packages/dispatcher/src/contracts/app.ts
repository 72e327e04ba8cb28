// The app and its events refer to each other, so their types share a file.
import type { Cache } from '@dispatchkit/cache'
import type * as Bare from '@dispatchkit/router'
import type { Views } from '@dispatchkit/templates'
import type { Config } from '../config/config.js'
import type { Context, ContextMembers, Handler } from './context.js'
import type { RouteDefinition, RouteType } from './route-definition.js'
import type { ServiceClass } from './service.js'

/** What an app adds to the router. */
export interface AppMembers {
  readonly config: Config
  readonly events: Events
  readonly cache: Cache
  /** The app's templates, for use outside a request. */
  readonly views: Views
}

/** A router with views, cookies, sessions, a cache, configuration and events. */
export type App<Deps = unknown, Binds = unknown> = Bare.Router<Deps, Binds, ContextMembers, AppMembers>

/** Sets something up on an app. */
export type Plugin<A = App> = Bare.Plugin<A>

/** The route that a request matched, as listeners see it. Each request has its own copy. */
export interface EventRoute extends Bare.RouteInfo {
  /** `'ROUTE'` for a function route too. */
  readonly type: RouteType
  /** What answers. A `.serviceroute` listener may put another handler or service here. */
  target: Handler | ServiceClass
  /** The `parameters` of a service route. */
  readonly parameters: Readonly<Record<string, unknown>>
}

/** Emitted once, before the first request. */
export interface StartEvent {
  readonly name: string
  readonly app: App
  readonly context: undefined
  readonly route: undefined
  readonly reply: undefined
  /** The service routes by name. A `.routingtable` listener may add, replace and remove them. */
  table: Map<string, RouteDefinition>
}

/** Emitted during a request. */
export interface RequestEvent {
  readonly name: string
  readonly app: App
  readonly context: Context
  /** Undefined until a route has matched, and if none does. */
  route: EventRoute | undefined
  /** Set before the handler has run, it answers in the handler's place. */
  reply: Bare.Reply | undefined
}

/** Emitted once a route has matched. */
export interface RouteEvent extends RequestEvent {
  route: EventRoute
}

/** Emitted once there is a reply. */
export interface ResultEvent extends RequestEvent {
  reply: Bare.Reply
}

type Family<Name extends string> = `dispatcher.${Name}` | `dispatcher.${Name}.${string}`

/** The event that listeners of `Name` receive. */
export type EventOf<Name extends string> = Name extends 'dispatcher' | 'dispatcher.routingtable'
  ? StartEvent
  : Name extends Family<'request'>
    ? RequestEvent
    : Name extends Family<'serviceroute'>
      ? RouteEvent
      : Name extends Family<'result' | 'route' | 'redirect' | 'error'>
        ? ResultEvent
        : StartEvent | RequestEvent

/**
 * A function, or a class or object with `handle`. It may change the event, or return a Reply, a route or a
 * table to take the place of the event's. Anything else that it returns is ignored.
 */
export type Listener<Event> =
  | ((event: Event) => unknown)
  | { handle(event: Event): unknown }
  | (new () => { handle(event: Event): unknown })

/** Options of `events.on`. */
export interface ListenerOptions {
  /** Higher runs first; equals run in the order they were added. Default 0. */
  priority?: number | undefined
  /** Removes the listener when it is first called. */
  once?: boolean | undefined
}

/** An app's events. */
export interface Events {
  /** Adds a listener, and gives the function that removes it. */
  on<Name extends string>(
    name: Name,
    listener: Listener<EventOf<Name>>,
    options?: ListenerOptions,
  ): () => void
}
