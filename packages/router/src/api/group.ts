import { parseCharset } from '../body/charset.js'
import { parseLimits } from '../body/limits.js'
import { invalid, show } from '../errors.js'
import { methodName } from '../match/matcher.js'
import { joinPatterns } from '../match/pattern.js'
import { checkFunctions, checkOptions, toList } from '../options.js'
import type { Binder, Handler, Middleware } from '../request/handler-types.js'
import { CorsPolicy } from '../routing/cors-policy.js'
import { pathScopeOf } from '../routing/path-scope.js'
import { checkPrefix, createLayer, type Layer, type Registry, registryOf } from '../routing/registry.js'
import type { RouteOptions } from './router-types.js'

type Names = string | readonly string[]

/** The registration methods of a group, and so of a router. Their public types are in router-types.ts. */
export class RouteGroup {
  readonly #registry: Registry
  readonly #layer: Layer

  constructor(registry: Registry, layer: Layer) {
    this.#registry = registry
    this.#layer = layer
  }

  route(method: Names, path: Names, ...rest: unknown[]): this {
    const methods = toList(method).map(methodName)
    const patterns = toList(path).map((pattern) => joinPatterns(this.#layer.prefix, pattern))
    if (methods.length === 0 || patterns.length === 0) throw invalid('A route needs a method and a path.')
    const options = (typeof rest[0] === 'object' && rest.length > 1 ? rest.shift() : {}) as RouteOptions
    checkOptions('a route', options, ['name', 'limits', 'charset', 'cors'])
    checkFunctions(`Each middleware and the handler of ${methods.join(', ')} ${patterns.join(', ')}`, rest)
    const shared = {
      layer: this.#layer,
      handler: rest.pop() as Handler,
      middleware: rest as Middleware[],
      name: options.name,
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
    const area = typeof first === 'string' || first instanceof RegExp ? pathScopeOf(first) : undefined
    const list = given.slice(area === undefined ? 0 : 1)
    checkFunctions('Each middleware given to apply()', list)
    for (const middleware of list as Middleware[]) this.#layer.applied.push({ middleware, area })
    return this.changed()
  }

  bind(name: string, load: Binder): this {
    if (!/^(?:\*|[A-Za-z_][\w-]*)$/.test(name)) {
      throw invalid(`bind() takes the bare name of a param, such as "id", not ${show(name)}.`)
    }
    checkFunctions(`The bind of "${name}"`, [load])
    this.#layer.binds.set(name, load)
    return this.changed()
  }

  resource(prefix: string, define: (group: RouteGroup) => unknown): this {
    checkFunctions('The second argument of resource()', [define])
    this.#registry.waitFor(define(new RouteGroup(this.#registry, createLayer(this.#layer, prefix))))
    return this
  }

  mount(prefix: string, router: unknown): this {
    const pattern = joinPatterns(this.#layer.prefix, prefix)
    checkPrefix(pattern)
    this.#registry.add({ kind: 'mount', pattern, layer: this.#layer, registry: registryOf(router) })
    return this
  }

  protected changed(): this {
    this.#registry.changed()
    return this
  }
}
