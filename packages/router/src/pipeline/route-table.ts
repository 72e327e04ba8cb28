import { DEFAULT_LIMITS } from '../body/limits.js'
import { invalid, show } from '../errors.js'
import { PatternTable } from '../match/matcher.js'
import { joinPatterns, namesIn, parsePattern } from '../match/pattern.js'
import { checkFunctions, purposeOf } from '../options.js'
import type { Binder, Chain, Middleware } from '../request/handler-types.js'
import type { RouterScope, RouteSettings } from '../request/scope.js'
import { pathScopeOf } from '../routing/path-scope.js'
import {
  type Aliases,
  type Definition,
  type FileSource,
  idleGuardWarnings,
  type Layer,
  layersOf,
  metaOf,
  type Registry,
  routeInfo,
} from '../routing/registry.js'
import { composeChain, type Step, withBinds, withJsonKeys } from './chain.js'
import { withDerived } from './derive.js'
import { guard } from './guards.js'
import { Extensions } from './mounted-extensions.js'
import { withRefusalWatchers } from './refusals.js'
import { keepingParams, withValidRequest } from './validate-request.js'
import { withValidResponse } from './validate-response.js'

/** A compiled route. */
export interface Endpoint extends RouteSettings {
  /** Whether its pattern ends in a wildcard. */
  readonly catchAll: boolean
  readonly run: Step
}

/** A layer, and the number of segments that lie ahead of its own patterns. */
interface PlacedLayer {
  layer: Layer
  depth: number
  scope: RouterScope
}

/** All that was registered, compiled so that a request has only to find its endpoint and call it. */
export class RouteTable {
  readonly root: RouterScope
  /** Outer ones first. */
  readonly mounted: RouterScope[] = []
  readonly routes = new PatternTable<Endpoint>()
  readonly folders: { folder: FileSource; place: PatternTable<Endpoint> }[] = []
  /** Likely mistakes in the set-up of any of its routers. */
  readonly warnings: string[] = []
  usesCors = false
  readonly #Context: { prototype: object }
  readonly #extensions = new Map<RouterScope | undefined, Extensions>()

  constructor(registry: Registry, Context: { prototype: object }) {
    this.#Context = Context
    this.root = this.#add(registry, '/', [], undefined)
  }

  #add(
    registry: Registry,
    prefix: string,
    outer: PlacedLayer[],
    parent: RouterScope | undefined,
  ): RouterScope {
    const depth = parsePattern(prefix).length
    const extensions = new Extensions(registry, this.#extensions.get(parent) ?? this.#Context, prefix)
    this.warnings.push(...(registry.warnings ?? []), ...idleGuardWarnings(registry), ...extensions.warnings)
    const scope: RouterScope = {
      parent,
      depth,
      paths: pathScopeOf(prefix),
      deps: mergeDeps(parent?.deps, registry.deps, prefix),
      limits: { ...(parent?.limits ?? DEFAULT_LIMITS), ...registry.limits },
      cors: registry.cors ?? parent?.cors,
      before: registry.before.map((hook) => extensions.hook(hook)),
      after: registry.after.map((hook) => extensions.hook(hook)),
      editors: [...registry.editors, ...(parent?.editors ?? [])],
      errors: new Map([...registry.errors].map(([status, handler]) => [status, extensions.hook(handler)])),
    }
    this.#extensions.set(scope, extensions)
    if (parent !== undefined) this.mounted.push(scope)
    this.usesCors ||= scope.cors !== undefined

    for (const entry of registry.entries) {
      const own = layersOf(entry.layer).map((layer) => ({ layer, depth: depth + layer.depth, scope }))
      const layers = [...outer, ...own]
      const pattern = joinPatterns(prefix, entry.pattern)
      if (entry.kind === 'mount') {
        this.#add(entry.registry, pattern, layers, scope)
      } else if (entry.kind === 'route') {
        this.routes.add(entry.method, pattern, this.#endpoint(entry, pattern, layers, scope))
      } else {
        const endpoint = this.#endpoint(entry, pattern, layers, scope, entry.folder.aliases)
        this.folders.push({
          folder: entry.folder,
          place: new PatternTable<Endpoint>().add('*', pattern, endpoint),
        })
      }
    }
    return scope
  }

  #endpoint(
    definition: Definition,
    pattern: string,
    layers: PlacedLayer[],
    scope: RouterScope,
    aliases?: Aliases,
  ): Endpoint {
    const groups = layers.map(({ layer }) => layer)
    const route = routeInfo({ ...definition, meta: metaOf(definition, groups) }, pattern)
    const segments = parsePattern(pattern)
    const middlewareWhere = (wanted: (middleware: Middleware) => unknown): Middleware[] => [
      ...layers.flatMap(({ layer, depth }) =>
        layer.applied.flatMap(({ middleware, area }) =>
          wanted(middleware) ? guard(middleware, area, segments, depth, aliases) : [],
        ),
      ),
      ...definition.middleware.filter(wanted),
    ]
    let chain: Chain = { middleware: middlewareWhere(() => true), handler: definition.handler }
    for (const edit of scope.editors) {
      chain = edit(route, chain)
      checkFunctions("Each step that an extension's chain() returns", [...chain.middleware, chain.handler])
    }
    const binds = segments.flatMap((segment, at) =>
      namesIn(segment).flatMap((name): [string, Binder][] => {
        // A mounted router's handlers were typed without its parent's binds, so those stop at its prefix.
        const owners = layers.filter(
          (placed, index) => at < (scopeAfter(layers, index, placed)?.depth ?? Infinity),
        )
        const bind = owners.findLast(({ layer }) => layer.binds.has(name))?.layer.binds.get(name)
        return bind === undefined || (aliases !== undefined && segment.kind === 'rest') ? [] : [[name, bind]]
      }),
    )
    const handler = withValidResponse(route, chain.handler, this.warnings)
    const derivers = groups.flatMap(({ derive }) => derive ?? [])
    const prepare = (inner: Step): Step => {
      const bound = withBinds(binds, inner)
      const keepsParams = binds.length > 0 && route.schema?.params !== undefined
      return withDerived(route, derivers, keepsParams ? keepingParams(bound) : bound)
    }
    const mayRefuse = derivers.length > 0 || binds.length > 0
    const watchers = middlewareWhere((middleware) => mayRefuse && purposeOf(middleware)?.seesRefusals)
    const composed = composeChain(route, { ...chain, handler }, (step) => withValidRequest(route, step))
    const run = withJsonKeys(segments, withRefusalWatchers(watchers, prepare, composed))
    const cors = definition.cors === false ? undefined : (definition.cors ?? scope.cors)
    this.usesCors ||= cors !== undefined
    return {
      route,
      scope,
      cors,
      charset: definition.charset,
      catchAll: segments.at(-1)?.kind === 'rest',
      limits: definition.limits === undefined ? scope.limits : { ...scope.limits, ...definition.limits },
      run: (this.#extensions.get(scope) as Extensions).route(run),
    }
  }
}

/** The router that is mounted in that of `placed`, on the way to the route. */
function scopeAfter(layers: PlacedLayer[], index: number, placed: PlacedLayer): RouterScope | undefined {
  return layers.slice(index).find(({ scope }) => scope !== placed.scope)?.scope
}

/** Under a mount, the functions of both routers share one `c`, so it has to offer the deps of both. */
function mergeDeps(outer: unknown, own: unknown, prefix: string): unknown {
  if (outer === undefined || own === undefined || outer === own) return own ?? outer
  const fail = (reason: string): Error => invalid(`The deps of the router at ${prefix} ${reason}.`)
  if (!isRecord(outer) || !isRecord(own)) throw fail("can join its parent's only if both are plain objects")
  const clash = Object.keys(own).find((key) => Object.hasOwn(outer, key) && outer[key] !== own[key])
  if (clash !== undefined)
    throw fail(`and those of its parent have different values for ${show(clash)}. Rename one`)
  return { ...outer, ...own }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  if (value === null) return false
  // A plain object of another realm, as under Jest, has another Object.prototype.
  const prototype = Object.getPrototypeOf(value)
  return prototype === null || Object.getPrototypeOf(prototype) === null
}
