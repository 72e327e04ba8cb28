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
  /** Holds the app's settings. */
  readonly config: Config
  /** Registers listeners for the app's lifecycle events. */
  readonly events: Events
  /** Stores the app's cached values and pages. */
  readonly cache: Cache
  /** Renders the app's templates outside a request. */
  readonly views: Views
}

/** A router with views, cookies, sessions, a cache, configuration and events. */
export type App<Deps = unknown, Binds = unknown> = Bare.Router<Deps, Binds, ContextMembers, AppMembers>

/**
 * A group of an app's routes, as `derive`, `resource` and `group.use` give it.
 *
 * @typeParam Prefix The prefix, which types its params. `string` stands for any.
 * @typeParam Deps The type of `c.deps`.
 * @typeParam Binds The bound types of params, by name.
 * @typeParam Extra What `derive` has added to the context, beyond the members that every app has.
 */
export type Group<
  Prefix extends string = string,
  Deps = unknown,
  Binds = unknown,
  Extra = unknown,
> = Bare.Group<Prefix, Deps, Binds, ContextMembers & Extra>

/** Sets something up on an app. */
export type Plugin<A = App> = Bare.Plugin<A>

/** The route that a request matched, as listeners see it. Each request has its own copy. */
export interface EventRoute extends Bare.RouteInfo {
  /** Tells what the route does. A function route has the type `'ROUTE'`. */
  readonly type: RouteType
  /** Handles the request. A `.serviceroute` listener may put another handler or service here. */
  target: Handler | ServiceClass
  /** Holds the `parameters` of a service route. */
  readonly parameters: Readonly<Record<string, unknown>>
}

/** Emitted once, before the first request. */
export interface StartEvent {
  /** Names the event that is being emitted. */
  readonly name: string
  /** Refers to the app that emits the event. */
  readonly app: App
  /** Is undefined, because there is no request at start-up. */
  readonly context: undefined
  /** Is undefined, because there is no request at start-up. */
  readonly route: undefined
  /** Is undefined, because there is no request at start-up. */
  readonly reply: undefined
  /** Holds the service routes by name. A `.routingtable` listener may add, replace and remove them. */
  table: Map<string, RouteDefinition>
}

/** Emitted during a request. */
export interface RequestEvent {
  /** Names the event that is being emitted. */
  readonly name: string
  /** Refers to the app that emits the event. */
  readonly app: App
  /** Describes the request. */
  readonly context: Context
  /** Describes the matched route. It is undefined before matching, and if no route matches. */
  route: EventRoute | undefined
  /** Holds the reply. If a listener sets it before the handler runs, the handler is skipped. */
  reply: Bare.Reply | undefined
}

/** Emitted once a route has matched. */
export interface RouteEvent extends RequestEvent {
  /** Describes the matched route. */
  route: EventRoute
}

/** Emitted once there is a reply. */
export interface ResultEvent extends RequestEvent {
  /** Holds the reply. A listener may change or replace it. */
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
  /** Orders the listeners: higher runs first, and equals run in the order they were added. Default 0. */
  priority?: number | undefined
  /** Removes the listener when it is first called. */
  once?: boolean | undefined
}

/** An app's events. */
export interface Events {
  /**
   * Adds a listener, and returns a function that removes it.
   *
   * @example
   * ```ts
   * import { createApp } from '@dispatchkit/dispatcher'
   *
   * createApp().events.on('dispatcher.error.404', ({ context }) => {
   *   console.log(`Not found: ${context.path}`)
   * })
   * ```
   */
  on<Name extends string>(
    name: Name,
    listener: Listener<EventOf<Name>>,
    options?: ListenerOptions,
  ): () => void
}
