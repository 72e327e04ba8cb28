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
import type { RouteSchema } from '../schema/types.js'
import type { ListenOptions, Server } from '../server/listen.js'
import type { NodeRequest, NodeResponse } from '../server/node-types.js'
import type { Derivable, Derived } from './inferred-types.js'
import type {
  DeriveOptions,
  Joined,
  OneOrMore,
  OptionsWith,
  RouteContext,
  Shorthand,
  Steps,
  StepsWith,
} from './route-types.js'

/** Options of `createRouter()`. */
export interface RouterOptions<Deps = unknown> {
  /** Sets `c.deps`, which every handler, bind, middleware and hook can read. */
  deps?: Deps
  /** Sets the app's public URL, or only its path. That path is removed from requests, and added by `url()`. */
  baseUrl?: string | URL | undefined
  /** Removes a leading segment, such as `'index.php'`, from request paths. */
  frontController?: string | undefined
  /** Lets a POST stand for PUT, PATCH or DELETE, by `X-HTTP-Method-Override` or `_method`. On by default. */
  methodOverride?: boolean | undefined
  /** Names the proxies whose X-Forwarded-For, -Proto and -Host headers are trusted. None by default. */
  trustProxy?: TrustProxy | undefined
  /** Limits the size of request bodies and uploads. */
  limits?: LimitOptions | undefined
  /** Receives errors and warnings. By default they go to the console. */
  logger?: Logger | undefined
}

/** Sets something up on a router or a group. `ready()` waits for a promise that it returns. */
export type Plugin<R = Router> = (router: R) => unknown

/** A plugin that adds the members of `Added` to the context. `use` returns a router whose routes know their types. */
export interface ContextPlugin<Added> {
  (router: Router): unknown
  /** Carries the type of the added members. It has no value at run time. */
  readonly '~context': Added
}

/** The constructor that an extension's `context` subclasses. */
export type ContextClass<C = Context> = new (...internal: never[]) => C

/** What `extend()` takes. `C` is the context so far, `Added` its subclass, and `Members` what the router gains. */
export interface Extension<C = Context, Added = unknown, Members = unknown> {
  /** Subclasses the context, so that new members cost a request nothing until it reads them. */
  context?: (Base: ContextClass<C>) => ContextClass<Added>
  /** Adds properties, getters included, to the router itself. */
  members?: Members
  /** Wraps each request, from before the before hooks until after the reply listeners. */
  around?: Around<C & NoInfer<Added>>
  /** Edits each route's steps, whenever the table is compiled. */
  // As a method, so that a router with more in its context still counts as one with less.
  chain?(route: RouteInfo, chain: Chain<C & NoInfer<Added>>): Chain<C & NoInfer<Added>>
  /** Names further options that the router's routes may have. `chain` finds their values in `route.options`. */
  routeOptions?: readonly string[]
  /** Runs once, after the plugins have settled and before the first request. It may add routes and plugins. */
  start?: () => unknown
  /** Runs when a server from `listen()` has closed. */
  close?: () => Awaitable<void>
}

type AnyContext<Deps, Extra> = Context<Record<string, unknown>, Deps> & Extra
type Bound<Binds, Name extends string, Value> = Omit<Binds, Name> & Record<Name, NonNullable<Awaited<Value>>>

/** What a router and a group have in common. */
export interface Routes<Prefix extends string, Deps, Binds, Extra> {
  /** Adds a route for each method and each path. The method `'*'` stands for all that have no route of their own. */
  route<Path extends string, S extends RouteSchema = Record<never, never>>(
    method: OneOrMore<string>,
    path: OneOrMore<Path>,
    options: OptionsWith<S> | Middleware<RouteContext<Prefix, Path, Deps, Binds, Extra>>,
    ...steps: StepsWith<RouteContext<Prefix, Path, Deps, Binds, Extra>, NoInfer<S>>
  ): this
  /** Adds a route for each method and each path. The method `'*'` stands for all that have no route of their own. */
  route<Path extends string>(
    method: OneOrMore<string>,
    path: OneOrMore<Path>,
    ...steps: Steps<RouteContext<Prefix, Path, Deps, Binds, Extra>>
  ): this
  /** Adds a route for each method and each path. The method `'*'` stands for all that have no route of their own. */
  route<Path extends string, S extends RouteSchema = Record<never, never>>(
    method: OneOrMore<string>,
    path: OneOrMore<Path>,
    options: OptionsWith<S> | Middleware<RouteContext<Prefix, Path, Deps, Binds, Extra>>,
    ...steps: StepsWith<RouteContext<Prefix, Path, Deps, Binds, Extra>, NoInfer<S>>
  ): this
  /** Adds a route for each method and each path. The method `'*'` stands for all that have no route of their own. */
  route<Path extends string>(
    method: OneOrMore<string>,
    path: OneOrMore<Path>,
    handler: Handler<RouteContext<Prefix, Path, Deps, Binds, Extra>>,
  ): this
  /**
   * Adds a route for GET, which also answers HEAD. Options and middleware go between the path and the handler.
   *
   * @example
   * ```ts
   * import { createRouter } from '@dispatchkit/router'
   *
   * createRouter().get('/users/:id', (c) => ({ id: c.params.id }))
   * ```
   */
  readonly get: Shorthand<this, Prefix, Deps, Binds, Extra>
  /**
   * Adds a route for POST. Options and middleware go between the path and the handler.
   *
   * @example
   * ```ts
   * import { createRouter, json } from '@dispatchkit/router'
   *
   * createRouter().post('/notes', { limits: { body: '10kb' } }, async (c) => json(await c.body(), 201))
   * ```
   */
  readonly post: Shorthand<this, Prefix, Deps, Binds, Extra>
  /** Adds a route for PUT. Options and middleware go between the path and the handler. */
  readonly put: Shorthand<this, Prefix, Deps, Binds, Extra>
  /** Adds a route for PATCH. Options and middleware go between the path and the handler. */
  readonly patch: Shorthand<this, Prefix, Deps, Binds, Extra>
  /** Adds a route for DELETE. Options and middleware go between the path and the handler. */
  readonly delete: Shorthand<this, Prefix, Deps, Binds, Extra>
  /**
   * Adds middleware to all routes here, or to the requests whose path is under a prefix or matches a regex.
   *
   * @example
   * ```ts
   * import { createRouter, redirect } from '@dispatchkit/router'
   *
   * createRouter().apply('/admin', (c, next) => (c.stash.has('user') ? next() : redirect('/login')))
   * ```
   */
  apply(...middleware: Middleware<AnyContext<Deps, Extra>>[]): this
  /** Adds middleware to the requests whose path is under a prefix or matches a regex. */
  apply(pattern: string | RegExp, ...middleware: Middleware<AnyContext<Deps, Extra>>[]): this
  /**
   * Groups routes under a prefix, with middleware and binds of their own.
   *
   * @example
   * ```ts
   * import { createRouter } from '@dispatchkit/router'
   *
   * createRouter().resource('/teams/:team', (team) => team.get('/members', (c) => [c.params.team]))
   * ```
   */
  resource<Path extends string>(
    prefix: Path,
    define: (group: Group<`${Joined<Prefix, Path>}/`, Deps, Binds, Extra>) => unknown,
  ): this
  /**
   * Returns a group whose routes have the members that `derive` returns on their context. The function runs after
   * matching, and before binds and middleware. It refuses a request by throwing, or by returning a reply.
   *
   * @example
   * ```ts
   * import { createRouter, HttpError } from '@dispatchkit/router'
   *
   * const users = new Map([['Bearer 7f3a', { name: 'Ada' }]])
   * const signedIn = createRouter().derive((c) => {
   *   const user = users.get(c.header('authorization') ?? '')
   *   if (!user) throw new HttpError(401)
   *   return { user }
   * })
   * signedIn.get('/me', (c) => c.user.name)
   * ```
   */
  derive<Returns extends Derivable<Extra>>(
    derive: (
      c: Context<ParamsOf<Prefix> & Record<string, string | undefined>, Deps> & Extra,
    ) => Returns | Promise<Returns>,
    options?: DeriveOptions,
  ): Group<Prefix, Deps, Binds, Extra & Derived<Returns>>
  /** Attaches a router under a prefix, with its binds, middleware, hooks and error handlers. */
  mount(prefix: string, router: Pick<Router, 'routes' | 'handler'>): this
}

/**
 * The routes under one prefix. Patterns given to it, those of `apply` too, are relative to that prefix.
 *
 * @typeParam Prefix The prefix, which types its params. `string` stands for any.
 * @typeParam Deps The type of `c.deps`.
 * @typeParam Binds The bound types of params, by name.
 * @typeParam Extra What `derive` and extensions have added to the context.
 */
export interface Group<Prefix extends string = string, Deps = unknown, Binds = unknown, Extra = unknown>
  extends Routes<Prefix, Deps, Binds, Extra> {
  /** Replaces the param `name` by what `load` returns, for this group's routes. Null or undefined is a 404. */
  bind<Name extends string, Value>(
    name: Name,
    load: (value: string, c: AnyContext<Deps, Extra>) => Value,
  ): Group<Prefix, Deps, Bound<Binds, Name, Value>, Extra>
  /** Calls `plugin` at once with a new group inside this one, so that its binds and middleware stay its own. */
  use(plugin: Plugin<Group<Prefix, Deps, Binds, Extra>>): this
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
  /** Holds the `deps` option. */
  readonly deps: Deps
  /** Holds the `logger` option, or a logger that writes to the console. */
  readonly logger: Logger
  /** Holds the `baseUrl` option, without a trailing slash. */
  readonly baseUrl: string | undefined
  /** Holds the path of `baseUrl`: empty, or such as `/app`. During a request, an Express mount's prefix is in it. */
  readonly basePath: string
  /** Lists every method and pattern in the order of registration, those of mounted routers included. */
  readonly routes: RouteInfo[]

  /**
   * Replaces the param `name` by what `load` returns for it. Null or undefined is a 404.
   *
   * @example
   * ```ts
   * import { createRouter } from '@dispatchkit/router'
   *
   * const users = new Map([['1', { name: 'Ada' }]])
   * createRouter()
   *   .bind('user', (id) => users.get(id))
   *   .get('/users/:user', (c) => c.params.user.name)
   * ```
   */
  bind<Name extends string, Value>(
    name: Name,
    load: (value: string, c: AnyContext<Deps, Extra>) => Value,
  ): Router<Deps, Bound<Binds, Name, Value>, Extra, Members>
  /** Adds a hook that runs on every request, before matching. If it returns a reply, the request ends there. */
  before(hook: BeforeHook<AnyContext<Deps, Extra>>): this
  /** Adds a hook that runs on every reply, 404s and errors included. */
  after(hook: AfterHook<AnyContext<Deps, Extra>>): this
  /**
   * Sets the error handler for these statuses, or for any. It replaces an earlier handler for the same.
   *
   * @example
   * ```ts
   * import { createRouter, html } from '@dispatchkit/router'
   *
   * createRouter().error(404, () => html('<h1>Nothing here</h1>'))
   * ```
   */
  error(status: OneOrMore<number>, handler: ErrorHandler<AnyContext<Deps, Extra>>): this
  /** Sets the error handler for every status that has none of its own. */
  error(handler: ErrorHandler<AnyContext<Deps, Extra>>): this
  /** Calls `plugin` with this router, at once. What it adds to the context is typed on the router that is returned. */
  use<Added>(
    plugin: Plugin<this> & Pick<ContextPlugin<Added>, '~context'>,
  ): Router<Deps, Binds, Extra & Added, Members>
  /** Calls `plugin` with this router, at once. */
  use(plugin: Plugin<this>): this
  /** Calls `plugin` with this router, at once. */
  use(plugin: Plugin<Router<Deps, unknown, Extra, Members>>): this
  /** Adds to the context and to the router. It is meant for frameworks that are built on this one. */
  extend<Added = unknown, More = unknown>(
    extension: Extension<AnyContext<Deps, Extra>, Added, More>,
  ): Router<Deps, Binds, Extra & Omit<Added, keyof Context>, Members & More>

  /** Builds the encoded path of a named route, with the base path. Other values go to the query. */
  url(name: string, params?: UrlParams): string
  /** Waits for plugins and compiles the table. Whatever serves a request calls it. */
  ready(): Promise<void>
  /**
   * Starts a node:http server, on 127.0.0.1 unless `host` says otherwise.
   *
   * @example
   * ```ts
   * import { createRouter } from '@dispatchkit/router'
   *
   * const server = await createRouter().get('/', () => 'Hello').listen({ port: 3000 })
   * console.log(server.url)
   * ```
   */
  listen(options?: ListenOptions): Promise<Server>
  /** Answers a Fetch request, as Bun and Deno need it. It may be passed on unbound. */
  readonly fetch: (request: Request, client?: { ip?: string | undefined } | object) => Promise<Response>
  /**
   * Answers a request without a socket, for tests. A path is taken to be on `http://localhost`.
   *
   * @example
   * ```ts
   * import { createRouter } from '@dispatchkit/router'
   *
   * const reply = await createRouter().get('/', () => 'Hello').request('/')
   * console.log(reply.status, await reply.text())
   * ```
   */
  request(target: string | URL, init?: RequestInit & { ip?: string }): Promise<Response>
  /** Answers a node:http request. As Express middleware, it passes unknown paths on to `next`. */
  readonly handler: (request: NodeRequest, response: NodeResponse, next?: () => void) => void
}
