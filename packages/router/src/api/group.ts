import { types } from 'node:util'
import { parseCharset } from '../body/charset.js'
import { parseLimits } from '../body/limits.js'
import { invalid, show } from '../errors.js'
import { methodName } from '../match/matcher.js'
import { joinPatterns } from '../match/pattern.js'
import { checkFunctions, checkOptions, checkPlace, toList } from '../options.js'
import type { Binder, Handler, Middleware } from '../request/handler-types.js'
import { CorsPolicy } from '../routing/cors-policy.js'
import { pathScopeOf } from '../routing/path-scope.js'
import {
  checkPrefix,
  createLayer,
  type Deriver,
  type Layer,
  type Registry,
  registryOf,
} from '../routing/registry.js'
import { checkRouteSchema } from '../schema/route-schema.js'
import type { RouteMeta } from '../schema/types.js'
import type { DeriveOptions, RouteOptions } from './route-types.js'

type Names = string | readonly string[]

/** The registration methods of a group, and so of a router. Their public types are in router-types.ts. */
export class RouteGroup {
  readonly #registry: Registry
  readonly #layer: Layer

  constructor(registry: Registry, layer: Layer) {
    this.#registry = registry
    this.#layer = layer
    if (layer.parent !== undefined) registry.groups.push(layer)
  }

  route(method: Names, path: Names, ...rest: unknown[]): this {
    const methods = toList(method).map(methodName)
    const patterns = toList(path).map((pattern) => joinPatterns(this.#layer.prefix, pattern))
    if (methods.length === 0 || patterns.length === 0) throw invalid('A route needs a method and a path.')
    const options = (typeof rest[0] === 'object' && rest.length > 1 ? rest.shift() : {}) as RouteOptions
    checkOptions('a route', options, [
      'name',
      'limits',
      'charset',
      'cors',
      'schema',
      'meta',
      ...this.#registry.routeOptions,
    ])
    const label = `${methods.join(', ')} ${patterns.join(', ')}`
    checkFunctions(`Each middleware and the handler of ${label}`, rest)
    checkPlace(`The route ${label}`, rest, 'middleware')
    if (options.schema !== undefined) checkRouteSchema(label, options.schema)
    const shared = {
      layer: this.#layer,
      handler: rest.pop() as Handler,
      middleware: rest as Middleware[],
      name: options.name,
      options: pickOptions(options, this.#registry.routeOptions),
      schema: options.schema && Object.freeze({ ...options.schema }),
      meta: checkedMeta(label, options.meta),
      limits: options.limits && parseLimits(options.limits),
      charset: options.charset === undefined ? undefined : parseCharset(options.charset),
      cors: options.cors && new CorsPolicy(options.cors),
    }
    for (const pattern of patterns) {
      for (const name of methods) this.#registry.add({ kind: 'route', method: name, pattern, ...shared })
    }
    return this
  }

  get(path: Names, ...rest: unknown[]): this {
    return this.route('GET', path, ...rest)
  }

  post(path: Names, ...rest: unknown[]): this {
    return this.route('POST', path, ...rest)
  }

  put(path: Names, ...rest: unknown[]): this {
    return this.route('PUT', path, ...rest)
  }

  patch(path: Names, ...rest: unknown[]): this {
    return this.route('PATCH', path, ...rest)
  }

  delete(path: Names, ...rest: unknown[]): this {
    return this.route('DELETE', path, ...rest)
  }

  apply(...given: unknown[]): this {
    const [first] = given
    const area = typeof first === 'string' || types.isRegExp(first) ? pathScopeOf(first) : undefined
    const list = given.slice(area === undefined ? 0 : 1)
    checkFunctions('Each middleware given to apply()', list)
    checkPlace('apply()', list, 'middleware')
    for (const middleware of list as Middleware[]) this.#layer.applied.push({ middleware, area })
    return this.changed()
  }

  bind(name: string, load: Binder): this {
    if (!/^(?:\*|[A-Za-z_][\w-]*)$/.test(name)) {
      throw invalid(`bind() takes the bare name of a param, such as "id", not ${show(name)}.`)
    }
    checkFunctions(`The bind of "${name}"`, [load])
    const { binds, prefix } = this.#layer
    if (binds.has(name) && binds.get(name) !== load) {
      this.#registry.warnings.add(
        `The param "${name}" is bound twice under ${prefix}, and the later bind replaces the earlier for all routes. ` +
          "Give each plugin binds of its own with group.use(plugin), or with router.resource('/', plugin).",
      )
    }
    binds.set(name, load)
    return this.changed()
  }

  resource(prefix: string, define: (group: RouteGroup) => unknown): this {
    checkFunctions('The second argument of resource()', [define])
    this.#registry.waitFor(define(new RouteGroup(this.#registry, createLayer(this.#layer, prefix))))
    return this
  }

  derive(derive: Deriver, options: DeriveOptions = {}): RouteGroup {
    checkFunctions('The first argument of derive()', [derive])
    checkOptions('derive()', options, ['meta'])
    const meta = checkedMeta('derive()', options.meta)
    return new RouteGroup(this.#registry, { ...createLayer(this.#layer, '/'), derive, meta })
  }

  use(plugin: (group: this) => unknown, ...ignored: unknown[]): this {
    this.checkPlugin(plugin, ignored)
    checkPlace('use() of a group', [plugin])
    return this.resource('/', plugin as (group: RouteGroup) => unknown)
  }

  mount(prefix: string, router: unknown): this {
    const pattern = joinPatterns(this.#layer.prefix, prefix)
    checkPrefix(pattern)
    this.#registry.add({ kind: 'mount', pattern, layer: this.#layer, registry: registryOf(router) })
    return this
  }

  protected checkPlugin(plugin: unknown, ignored: unknown[]): void {
    checkFunctions('A plugin', [plugin])
    if (!ignored.some((value) => typeof value === 'function')) return
    this.#registry.warnings.add('use() takes one plugin, and has ignored the others. Call it once for each.')
  }

  protected changed(): this {
    this.#registry.changed()
    return this
  }
}

function pickOptions(options: object, names: readonly string[]): Record<string, unknown> | undefined {
  const picked = Object.entries(options).filter(([name]) => names.includes(name))
  return picked.length === 0 ? undefined : Object.freeze(Object.fromEntries(picked))
}

function checkedMeta(owner: string, meta: RouteMeta | undefined): RouteMeta | undefined {
  if (meta === undefined || (typeof meta === 'object' && meta !== null && !Array.isArray(meta))) return meta
  throw invalid(`The meta of ${owner} must be an object, not ${show(meta)}.`)
}
