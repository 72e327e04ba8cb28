import type { Awaitable } from '../awaitable.js'
import { parseLimits } from '../body/limits.js'
import { checkErrorStatus, invalid, show } from '../errors.js'
import { consoleLogger, type Logger, logError } from '../logger.js'
import type { UrlParams } from '../match/url.js'
import { checkFunctions, checkOptions, checkPlace, toList } from '../options.js'
import { Pipeline, type PipelineSettings } from '../pipeline/pipeline.js'
import { RouteTable } from '../pipeline/route-table.js'
import { RequestContext } from '../request/context.js'
import type { Context, RouteInfo } from '../request/context-types.js'
import type { AfterHook, BeforeHook, ErrorHandler } from '../request/handler-types.js'
import { MountStorage } from '../request/mount.js'
import { compileTrust } from '../request/proxy.js'
import { BasePath } from '../request/target.js'
import { NamedRoutes } from '../routing/named-routes.js'
import { REGISTRY, Registry, routeInfo } from '../routing/registry.js'
import { serveFetch } from '../server/fetch.js'
import { type ListenOptions, listen, type Server } from '../server/listen.js'
import { sendFailure, serveNode } from '../server/node.js'
import type { OwnServer } from '../server/node-incoming.js'
import type { NodeRequest, NodeResponse } from '../server/node-types.js'
import { RouteGroup } from './group.js'
import type { ContextClass, Extension, Router, RouterOptions } from './router-types.js'

const OPTIONS = ['deps', 'baseUrl', 'frontController', 'methodOverride', 'trustProxy', 'limits', 'logger']

/** Set by the `dispatchkit` command alone, which loads programs that call `listen()` and decides what the call does. */
const LISTEN_INTERCEPTOR = Symbol.for('dispatchkit.listen')

/**
 * Creates a router.
 *
 * @example
 * ```ts
 * import { createRouter } from '@dispatchkit/router'
 *
 * const router = createRouter().get('/hello/:name', (c) => `Hello, ${c.params.name}!`)
 * await router.listen({ port: 3000 })
 * ```
 */
export function createRouter<Deps = unknown>(options: RouterOptions<Deps> = {}): Router<Deps> {
  checkOptions('createRouter()', options, OPTIONS)
  // The class takes any arguments and checks them as it runs. `Router` says what the compiler lets through.
  return new RootGroup(
    new Registry(options.deps, parseLimits(options.limits)),
    options,
  ) as unknown as Router<Deps>
}

/** The client of `request()`. Any other caller of `fetch` may be a host framework, which has had the request first. */
class DirectClient {
  readonly ip: string | undefined

  constructor(ip: string | undefined) {
    this.ip = ip
  }
}

class RootGroup extends RouteGroup {
  readonly #registry: Registry
  readonly #settings: PipelineSettings
  readonly #closeHooks: (() => Awaitable<void>)[] = []
  readonly #warned = new Set<string>()
  #pipeline: Pipeline | undefined
  #names: NamedRoutes | undefined

  constructor(registry: Registry, options: RouterOptions) {
    super(registry, registry.layer)
    const { logger = consoleLogger, methodOverride = true } = options
    checkFunctions('logger.error', [logger?.error])
    if (typeof methodOverride !== 'boolean')
      throw invalid(`methodOverride is true or false, not ${show(methodOverride)}.`)
    this.#registry = registry
    this.#settings = {
      base: new BasePath(options.baseUrl, options.frontController),
      mounts: new MountStorage(),
      trust: compileTrust(options.trustProxy),
      logger,
      methodOverride,
      listener: this.handler,
      Context: RequestContext,
      around: [],
    }
    registry.watchers.push(() => {
      this.#pipeline = undefined
      this.#names = undefined
    })
  }

  get [REGISTRY](): Registry {
    return this.#registry
  }

  get deps(): unknown {
    return this.#registry.deps
  }

  get logger(): Logger {
    return this.#settings.logger
  }

  get baseUrl(): string | undefined {
    return this.#settings.base.baseUrl
  }

  get basePath(): string {
    return this.#settings.mounts.current + this.#settings.base.basePath
  }

  get routes(): RouteInfo[] {
    return this.#registry.definitions().map((definition) => routeInfo(definition, definition.pattern))
  }

  before(hook: BeforeHook): this {
    checkFunctions('A before hook', [hook])
    checkPlace('before()', [hook])
    this.#registry.before.push(hook)
    return this.changed()
  }

  after(hook: AfterHook): this {
    checkFunctions('An after hook', [hook])
    checkPlace('after()', [hook])
    this.#registry.after.push(hook)
    return this.changed()
  }

  error(which: number | readonly number[] | ErrorHandler, handler?: ErrorHandler): this {
    if (typeof which === 'function') {
      this.#registry.errors.set('any', which)
      return this.changed()
    }
    checkFunctions('An error handler', [handler])
    for (const status of toList(which)) {
      checkErrorStatus(status)
      this.#registry.errors.set(status, handler as ErrorHandler)
    }
    return this.changed()
  }

  override use(plugin: (router: this) => unknown, ...ignored: unknown[]): this {
    this.checkPlugin(plugin, ignored)
    checkPlace('use()', [plugin], 'plugin')
    try {
      this.#registry.waitFor(plugin(this))
    } catch (cause) {
      if (plugin.length !== 3) throw cause
      throw invalid('use() takes a plugin. Wrap (req, res, next) middleware in fromConnect().', cause)
    }
    return this
  }

  extend(extension: Extension<Context, Context, object>): this {
    checkOptions('extend()', extension, [
      'context',
      'members',
      'around',
      'chain',
      'routeOptions',
      'start',
      'close',
    ])
    const { members = {}, routeOptions = [], ...functions } = extension
    for (const [name, value] of Object.entries(functions)) {
      if (value !== undefined) checkFunctions(`An extension's ${name}`, [value])
    }
    const { context, around, chain, start, close } = functions
    const settings = this.#settings
    if (context !== undefined) {
      const Subclass = context(settings.Context as ContextClass)
      if (!(Subclass?.prototype instanceof settings.Context)) {
        throw invalid("An extension's context must return a class that extends the one it is given.")
      }
      settings.Context = Subclass as PipelineSettings['Context']
    }
    if (context || around || chain) this.#registry.extended = true
    Object.defineProperties(this, Object.getOwnPropertyDescriptors(members))
    if (around !== undefined) settings.around = [...settings.around, around]
    if (chain !== undefined) this.#registry.editors.push(chain)
    if (context !== undefined) this.#registry.contexts.push(context)
    if (around !== undefined) this.#registry.around.push(around)
    this.#registry.routeOptions.push(...toList(routeOptions))
    if (start !== undefined) this.#registry.starts.push(start)
    if (close !== undefined) this.#closeHooks.unshift(close)
    return this.changed()
  }

  url(name: string, params: UrlParams = {}): string {
    this.#names ??= new NamedRoutes(this.#registry.definitions())
    return this.basePath + this.#names.path(name, params)
  }

  async ready(): Promise<void> {
    await this.#compiled()
  }

  async listen(options: ListenOptions = {}): Promise<Server> {
    const start = async (chosen: ListenOptions): Promise<Server> => {
      await this.ready()
      return listen(chosen, this.#serve, this.logger, this.#closeHooks)
    }
    const intercept = Reflect.get(globalThis, LISTEN_INTERCEPTOR)
    return intercept === undefined ? start(options) : intercept(this, options, start)
  }

  readonly fetch = (request: Request, client?: { ip?: unknown }): Promise<Response> => {
    const ip = typeof client?.ip === 'string' ? client.ip : undefined
    const hosted = !(client instanceof DirectClient)
    if (this.#pipeline !== undefined) return serveFetch(this.#pipeline, request, ip, hosted)
    return this.#compiled().then((pipeline) => serveFetch(pipeline, request, ip, hosted))
  }

  async request(
    target: string | URL,
    { ip, ...init }: RequestInit & { ip?: string } = {},
  ): Promise<Response> {
    // Joined as text, since resolving //a/b against a base would take "a" for a host.
    const url = String(target).startsWith('/')
      ? `http://localhost${target}`
      : new URL(target, 'http://localhost')
    return this.fetch(new Request(url, { duplex: 'half', ...init }), new DirectClient(ip))
  }

  readonly handler = (request: NodeRequest, response: NodeResponse, next?: () => void): void => {
    // Other code on a server that is not ours may be waiting for the request's `end` and `close` events.
    response.once('finish', () => request.resume())
    this.#serve(request, response, next)
  }

  readonly #serve = (
    request: NodeRequest,
    response: NodeResponse,
    next?: () => void,
    own?: OwnServer,
  ): void => {
    if (this.#pipeline !== undefined) serveNode(this.#pipeline, request, response, next, own)
    else {
      this.#compiled().then(
        (pipeline) => serveNode(pipeline, request, response, next, own),
        (err) => {
          logError(this.logger, { err }, 'The router could not start')
          sendFailure(request, response)
        },
      )
    }
  }

  async #compiled(): Promise<Pipeline> {
    // A plugin may add plugins and mounts of its own, so this goes on until none is left.
    for (;;) {
      if (this.#pipeline !== undefined) return this.#pipeline
      const pending = this.#registry.unfinished()
      if (pending.length > 0) await Promise.all(pending)
      else this.#pipeline = this.#compile()
    }
  }

  #compile(): Pipeline {
    const registry = this.#registry
    this.#names = new NamedRoutes(registry.definitions())
    const table = new RouteTable(registry, this.#settings.Context)
    for (const warning of table.warnings) {
      // The table is compiled again after each change. Only `logger.error` is sure to exist.
      if (!this.#warned.has(warning)) this.logger.warn?.({}, warning)
      this.#warned.add(warning)
    }
    return new Pipeline(table, this.#settings)
  }
}
