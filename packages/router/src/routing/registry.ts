import { type Awaitable, ignore, isThenable } from '../awaitable.js'
import type { Limits } from '../body/limits.js'
import { invalid, show } from '../errors.js'
import { PatternTable } from '../match/matcher.js'
import { isOptional, joinPatterns, namesIn, parsePattern } from '../match/pattern.js'
import type { Context, RouteInfo } from '../request/context-types.js'
import type {
  AfterHook,
  Around,
  BeforeHook,
  Binder,
  Chain,
  ChainEditor,
  ErrorHandler,
  Middleware,
} from '../request/handler-types.js'
import type { OriginPolicy, PathScope } from '../request/scope.js'

export type Deriver = (c: Context) => unknown

/** The `context` of an extension: it subclasses the class that it is given. */
export type ContextExtension = (
  Base: new (...internal: never[]) => Context,
) => new (
  ...internal: never[]
) => Context

/** The middleware and binds of a router or of one of its groups. */
export interface Layer {
  readonly parent: Layer | undefined
  readonly prefix: string
  readonly depth: number
  readonly applied: { middleware: Middleware; area: PathScope | undefined }[]
  readonly binds: Map<string, Binder>
  /** On a group that `derive` made: its function, and the defaults for its routes' `meta`. */
  readonly derive?: Deriver
  readonly meta?: RouteInfo['meta']
}

/** A route as it was registered. Its pattern includes the prefixes of its groups. */
export interface Definition extends Chain {
  method: string
  pattern: string
  layer: Layer
  name?: string | undefined
  options?: RouteInfo['options']
  schema?: RouteInfo['schema']
  meta?: RouteInfo['meta']
  limits?: Partial<Limits> | undefined
  charset?: string | undefined
  cors?: OriginPolicy | false | undefined
}

/** Returns the other canonical paths by which a request reaches the same resource. */
export type Aliases = (c: Context) => string[]

/** Files that are served under a prefix, ahead of the routes. A path with no file goes on to the routes. */
export interface FileSource {
  /** Returns the name of the file that answers for `name`, if any. `hasRoute` tells that a route fits the path too. */
  locate(name: string, hasRoute: boolean): Awaitable<string | undefined>
  readonly aliases: Aliases
}

export type Entry =
  | ({ kind: 'route' } & Definition)
  | ({ kind: 'folder'; folder: FileSource } & Definition)
  | { kind: 'mount'; pattern: string; layer: Layer; registry: Registry }

/**
 * A registered symbol, so that a plugin or a mounted router may come from another copy of the package.
 * That copy may be another version, so the members of Registry, Layer and Entry keep their names.
 */
export const REGISTRY = Symbol.for('dispatchkit.router')

/** Everything that was registered on one router. Compiling reads it, and never changes it. */
export class Registry {
  readonly deps: unknown
  readonly limits: Partial<Limits>
  readonly layer: Layer = createLayer(undefined, '/')
  readonly entries: Entry[] = []
  /** The layers of its groups, with routes or without. */
  readonly groups: Layer[] = []
  readonly before: BeforeHook[] = []
  readonly after: AfterHook[] = []
  readonly errors = new Map<number | 'any', ErrorHandler>()
  readonly editors: ChainEditor[] = []
  /** The other parts of its extensions, which also apply to its routes where it is mounted. */
  readonly contexts: ContextExtension[] = []
  readonly around: Around[] = []
  /** The names of the route options that extensions added. */
  readonly routeOptions: string[] = []
  /** Likely mistakes in set-up. The router that serves logs them as it starts. */
  readonly warnings = new Set<string>()
  readonly plugins = new Set<Promise<unknown>>()
  /** The `start` hooks that have yet to run. */
  readonly starts: (() => unknown)[] = []
  /** Change listeners: its own router, and the routers in which that is mounted. */
  readonly watchers: (() => void)[] = []
  cors: OriginPolicy | undefined
  /** Whether an extension changes how its requests are handled. Older copies of the package read it. */
  extended = false
  /** Only for refusing a bad or repeated route at the line that adds it. */
  readonly #taken = new PatternTable<true>()

  constructor(deps: unknown, limits: Partial<Limits>) {
    this.deps = deps
    this.limits = limits
  }

  add(entry: Entry): void {
    if (entry.kind === 'route') this.#taken.add(entry.method, entry.pattern, true)
    if (entry.kind === 'mount') {
      if (entry.registry.family().includes(this)) throw invalid('A router cannot be mounted inside itself.')
      entry.registry.watchers.push(() => this.changed())
    }
    this.entries.push(entry)
    this.changed()
  }

  /** Holds requests back until set-up that is still running is done. If it fails, `ready()` keeps failing. */
  waitFor(setUp: unknown): void {
    if (!isThenable(setUp)) return
    const pending = Promise.resolve(setUp)
    this.plugins.add(pending)
    pending.then(() => this.plugins.delete(pending), ignore)
    this.changed()
  }

  /** What has to settle before compiling. Once the plugins are done, it begins the next `start` hook. */
  unfinished(): Promise<unknown>[] {
    const family = this.family()
    if (family.every((registry) => registry.plugins.size === 0)) {
      const owner = family.find((registry) => registry.starts.length > 0)
      owner?.waitFor(Promise.resolve().then(owner.starts.shift()))
    }
    return family.flatMap((registry) => [...registry.plugins])
  }

  changed(): void {
    for (const watcher of this.watchers) watcher()
  }

  /** This registry and all that are mounted in it, at any depth. */
  family(): Registry[] {
    return [this, ...this.entries.flatMap((entry) => (entry.kind === 'mount' ? entry.registry.family() : []))]
  }

  /** Its routes and those of mounted routers, each with its whole pattern and its groups' `meta`. */
  definitions(prefix = '/', outer: Layer[] = []): Definition[] {
    return this.entries.flatMap((entry) => {
      const pattern = joinPatterns(prefix, entry.pattern)
      const layers = [...outer, ...layersOf(entry.layer)]
      if (entry.kind === 'mount') return entry.registry.definitions(pattern, layers)
      return entry.kind === 'route' ? [{ ...entry, pattern, meta: metaOf(entry, layers) }] : []
    })
  }
}

export function registryOf(router: unknown): Registry {
  const registry = (router as { [REGISTRY]?: Registry } | undefined)?.[REGISTRY]
  if (registry !== undefined) return registry
  const isContext = typeof (router as { setHeader?: unknown } | undefined)?.setHeader === 'function'
  const advice = isContext
    ? ' A plugin, such as cors() or serveStatic(), is not middleware: give it to use().'
    : ''
  throw invalid(`A router from createRouter() is needed here, not ${show(router)}.${advice}`)
}

export function routeInfo({ method, name, options, schema, meta }: Definition, pattern: string): RouteInfo {
  const params = Object.freeze(parsePattern(pattern).flatMap(namesIn))
  const optional = { ...(options && { options }), ...(schema && { schema }), ...(meta && { meta }) }
  return Object.freeze({ method, pattern, name, params, ...optional })
}

/** Returns a route's `meta`, on top of that of the groups which it is in. */
export function metaOf(definition: Definition, layers: readonly Layer[]): RouteInfo['meta'] {
  const all = [...layers, definition].flatMap(({ meta }) => meta ?? [])
  const fields = all.flatMap((meta) => Object.entries(meta)).filter(([, value]) => value !== undefined)
  return all.length === 0 ? undefined : Object.freeze(Object.fromEntries(fields))
}

/** Returns a warning for each group that has a guard and no route. Its author takes other routes to be guarded. */
export function idleGuardWarnings({ groups = [], entries }: Registry): string[] {
  const used = new Set(entries.flatMap(({ layer }) => layersOf(layer)))
  return groups.flatMap((layer) => {
    if (used.has(layer)) return []
    if (layer.derive !== undefined) {
      return `A derive() under ${layer.prefix} covers no route. Add routes to the group that it returns.`
    }
    if (layer.applied.length === 0) return []
    return `Middleware of a group under ${layer.prefix} covers no route. It applies only to the routes that are added to that group.`
  })
}

export function createLayer(parent: Layer | undefined, prefix: string): Layer {
  const whole = joinPatterns(parent?.prefix ?? '/', prefix)
  return { parent, prefix: whole, depth: checkPrefix(whole), applied: [], binds: new Map() }
}

/** Outermost first. */
export function layersOf(layer: Layer | undefined): Layer[] {
  return layer === undefined ? [] : [...layersOf(layer.parent), layer]
}

/** Returns the number of segments, which has to be fixed for the patterns behind the prefix to have a start. */
export function checkPrefix(prefix: string): number {
  const segments = parsePattern(prefix)
  if (segments.some((segment) => segment.kind === 'rest' || isOptional(segment))) {
    throw invalid(`The prefix ${show(prefix)} cannot have a wildcard or an optional segment.`)
  }
  return segments.length
}
