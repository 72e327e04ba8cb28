import type { IncomingMessage, ServerResponse } from 'node:http'
import type { Awaitable } from '../awaitable.js'
import type { LimitOptions } from '../body/limits.js'
import type { Logger } from '../logger.js'
import type { ParamsOf } from '../match/param-types.js'
import type { UrlParams } from '../match/url.js'
import type { Context, RouteInfo } from '../request/context-types.js'
import type {
  AfterHook,
  Around,
  BeforeHook,
  Chain,
  ErrorHandler,
  Handler,
  Middleware,
} from '../request/handler-types.js'
import type { TrustProxy } from '../request/proxy.js'
import type { CorsOptions } from '../routing/cors-policy.js'
import type { ListenOptions, Server } from '../server/listen.js'

/** Options of `createRouter()`. */
export interface RouterOptions<Deps = unknown> {
  /** Given to every handler, bind, middleware and hook as `c.deps`. */
  deps?: Deps
  /** The app's public URL, or only its path. That path is taken off requests, and put on `url()`. */
  baseUrl?: string | URL | undefined
  /** A leading segment to take off, such as `'index.php'`. */
  frontController?: string | undefined
  /** Lets a POST stand for PUT, PATCH or DELETE, by `X-HTTP-Method-Override` or `_method`. On by default. */
  methodOverride?: boolean | undefined
  /** The proxies whose X-Forwarded-For, -Proto and -Host are believed. None by default. */
  trustProxy?: TrustProxy | undefined
  limits?: LimitOptions | undefined
  /** By default, errors go to the console. */
  logger?: Logger | undefined
}

/** Options of one route. */
export interface RouteOptions {
  /** For `url()`. */
  name?: string | undefined
  /** Those left out are the router's. */
  limits?: LimitOptions | undefined
  /** Takes the place of the `cors` plugin's setting. `false` turns that off for this route. */
  cors?: CorsOptions | false | undefined
}

/** Sets something up on a router. `ready()` waits for a promise that it returns. */
export type Plugin<R = Router> = (router: R) => unknown

/** The constructor that an extension's `context` subclasses. */
export type ContextClass<C = Context> = new (...internal: never[]) => C

/** What `extend()` takes. `C` is the context so far, `Added` its subclass, and `Members` what the router gains. */
export interface Extension<C = Context, Added = unknown, Members = unknown> {
  /** Subclasses the context, so that new members cost a request nothing until it reads them. */
  context?: (Base: ContextClass<C>) => ContextClass<Added>
  /** Properties, getters included, to put on the router itself. */
  members?: Members
  /** Wraps each request, from ahead of the before hooks to behind the reply listeners. */
  around?: Around<C & NoInfer<Added>>
  /** Edits each route's steps, whenever the table is compiled. */
  // As a method, so that a router with more in its context still counts as one with less.
  chain?(route: RouteInfo, chain: Chain<C & NoInfer<Added>>): Chain<C & NoInfer<Added>>
  /** Runs once, after the plugins have settled and before the first request. It may add routes and plugins. */
  start?: () => unknown
  /** Runs when a server from `listen()` has closed. */
  close?: () => Awaitable<void>
}

type OneOrMore<T> = T | readonly T[]
type Steps<C> = [...middleware: Middleware<C>[], handler: Handler<C>]
type AnyContext<Deps, Extra> = Context<Record<string, unknown>, Deps> & Extra
type RouteContext<Pattern extends string, Deps, Binds, Extra> = Context<ParamsOf<Pattern, Binds>, Deps> &
  Extra
type Bound<Binds, Name extends string, Value> = Omit<Binds, Name> & Record<Name, NonNullable<Awaited<Value>>>

/** `get`, `post` and the like. */
export interface Shorthand<Self, Prefix extends string, Deps, Binds, Extra> {
  <Path extends string>(
    path: OneOrMore<Path>,
    ...steps: Steps<RouteContext<`${Prefix}${Path}`, Deps, Binds, Extra>>
  ): Self
  <Path extends string>(
    path: OneOrMore<Path>,
    options: RouteOptions,
    ...steps: Steps<RouteContext<`${Prefix}${Path}`, Deps, Binds, Extra>>
  ): Self
}

/** What a router and a group have in common. */
export interface Routes<Prefix extends string, Deps, Binds, Extra> {
  /** Adds a route for each method and each path. The method `'*'` stands for all that have no route of their own. */
  route<Path extends string>(
    method: OneOrMore<string>,
    path: OneOrMore<Path>,
    ...steps: Steps<RouteContext<`${Prefix}${Path}`, Deps, Binds, Extra>>
  ): this
  route<Path extends string>(
    method: OneOrMore<string>,
    path: OneOrMore<Path>,
    options: RouteOptions,
    ...steps: Steps<RouteContext<`${Prefix}${Path}`, Deps, Binds, Extra>>
  ): this
  readonly get: Shorthand<this, Prefix, Deps, Binds, Extra>
  readonly post: Shorthand<this, Prefix, Deps, Binds, Extra>
  readonly put: Shorthand<this, Prefix, Deps, Binds, Extra>
  readonly patch: Shorthand<this, Prefix, Deps, Binds, Extra>
  readonly delete: Shorthand<this, Prefix, Deps, Binds, Extra>
  /** Adds middleware to all routes here, or to the requests whose path is under a prefix or fits a regex. */
  apply(...middleware: Middleware<AnyContext<Deps, Extra>>[]): this
  apply(pattern: string | RegExp, ...middleware: Middleware<AnyContext<Deps, Extra>>[]): this
  /** Nests routes under a prefix, with middleware and binds of their own. */
  resource<Path extends string>(
    prefix: Path,
    define: (group: Group<`${Prefix}${Path}/`, Deps, Binds, Extra>) => unknown,
  ): this
  /** Attaches a router under a prefix, with its binds, middleware, hooks and error handlers. */
  mount(prefix: string, router: Pick<Router, 'routes' | 'handler'>): this
}

/** The routes under one prefix. Patterns given to it, those of `apply` too, are relative to that prefix. */
export interface Group<Prefix extends string = string, Deps = unknown, Binds = unknown, Extra = unknown>
  extends Routes<Prefix, Deps, Binds, Extra> {
  /** As the router's `bind`, for this group's routes. */
  bind<Name extends string, Value>(
    name: Name,
    load: (value: string, c: AnyContext<Deps, Extra>) => Value,
  ): Group<Prefix, Deps, Bound<Binds, Name, Value>, Extra>
}

/**
 * A router. `Binds` maps param names to their bound types. `Extra` and `Members` are what extensions
 * have added to the context and to the router.
 */
export type Router<Deps = unknown, Binds = unknown, Extra = unknown, Members = unknown> = RouterMethods<
  Deps,
  Binds,
  Extra,
  Members
> &
  Members

/** The members that every {@link Router} has. */
export interface RouterMethods<Deps, Binds, Extra, Members> extends Routes<'', Deps, Binds, Extra> {
  readonly deps: Deps
  readonly logger: Logger
  /** The `baseUrl` option, without a trailing slash. */
  readonly baseUrl: string | undefined
  /** The path of `baseUrl`: empty, or such as `/app`. */
  readonly basePath: string
  /** Every method and pattern, in the order of registration, those of mounted routers included. */
  readonly routes: RouteInfo[]

  /** Replaces the param `name` by what `load` gives for it. Null or undefined is a 404. */
  bind<Name extends string, Value>(
    name: Name,
    load: (value: string, c: AnyContext<Deps, Extra>) => Value,
  ): Router<Deps, Bound<Binds, Name, Value>, Extra, Members>
  /** Runs on every request, ahead of matching. */
  before(hook: BeforeHook<AnyContext<Deps, Extra>>): this
  /** Runs on every reply, 404s and errors included. */
  after(hook: AfterHook<AnyContext<Deps, Extra>>): this
  /** Makes the reply for errors of these statuses, or of any. It replaces an earlier handler for the same. */
  error(status: OneOrMore<number>, handler: ErrorHandler<AnyContext<Deps, Extra>>): this
  error(handler: ErrorHandler<AnyContext<Deps, Extra>>): this
  /** Calls `plugin` with this router, at once. */
  use(plugin: Plugin<this>): this
  use(plugin: Plugin<Router<Deps, unknown, Extra, Members>>): this
  /** Adds to the context and to the router. It is meant for frameworks that are built on this one. */
  extend<Added = unknown, More = unknown>(
    extension: Extension<AnyContext<Deps, Extra>, Added, More>,
  ): Router<Deps, Binds, Extra & Omit<Added, keyof Context>, Members & More>

  /** The encoded path of a named route, with the base path. Other values go to the query. */
  url(name: string, params?: UrlParams): string
  /** Waits for plugins and compiles the table. Whatever serves a request calls it. */
  ready(): Promise<void>
  /** Starts a node:http server. */
  listen(options?: ListenOptions): Promise<Server>
  /** Answers a Fetch request, as Bun and Deno need it. It may be passed on unbound. */
  readonly fetch: (request: Request, client?: { ip?: string | undefined } | object) => Promise<Response>
  /** Answers a request with no socket, for tests. A path is taken to be on `http://localhost`. */
  request(target: string | URL, init?: RequestInit & { ip?: string }): Promise<Response>
  /** A listener for node:http and node:https, and middleware for Express, to which it hands back unknown paths. */
  readonly handler: (request: IncomingMessage, response: ServerResponse, next?: () => void) => void
}
