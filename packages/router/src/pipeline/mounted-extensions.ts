import { type Awaitable, andThen, attempt, isThenable } from '../awaitable.js'
import { invalid, isError } from '../errors.js'
import type { Reply } from '../reply/reply.js'
import { RequestContext } from '../request/context.js'
import type { Context } from '../request/context-types.js'
import type { Around } from '../request/handler-types.js'
import type { ContextExtension, Registry } from '../routing/registry.js'
import type { Step } from './chain.js'
import { handleError } from './error-handling.js'

type Hook = (c: Context, ...rest: never[]) => unknown
type Subclass = new (c: Context) => Context
type ContextClass = ReturnType<ContextExtension>

/**
 * The `context` and `around` extensions that are in force for one router, mounted or not.
 *
 * A request's context is made before its route is known, from the class of the router that serves. It must stay
 * one object, since hooks have left state on it. So a mounted router's class is applied to that object: its
 * constructor adds the fields, private ones included, and its prototype the getters and methods.
 */
export class Extensions {
  /** The parts of its extensions that cannot apply where it is mounted. */
  readonly warnings: string[] = []
  /** Whether the router that serves has extensions. Then a mounted one that cannot apply does not stop the start. */
  readonly #tolerant: boolean
  readonly #parent: Extensions | undefined
  readonly #prototype: object
  readonly #inForce: ReadonlySet<unknown>
  /** Those of mounted routers, outermost first. The pipeline runs the serving router's itself. */
  readonly #around: readonly Around[] = []
  readonly #Subclass: Subclass | undefined
  readonly #constructed = new WeakSet<Context>()
  /** Whether its context differs from that of the router that serves. */
  readonly #differs: boolean = false

  /** `outer` is the router that this one is mounted in, or for the router that serves, its context's prototype. */
  constructor(registry: Registry, outer: Extensions | { prototype: object }, prefix: string) {
    const { contexts = [], around = [] } = registry
    if (!(outer instanceof Extensions)) {
      this.#prototype = outer.prototype
      this.#inForce = new Set([...contexts, ...around])
      this.#tolerant = registry.extended
      return
    }
    const warn = (problem: string): unknown => this.warnings.push(`The router at ${prefix} ${problem}`)
    if (registry.extended && registry.contexts === undefined) {
      warn('is from an older copy of the package, so its context is not extended. Update that copy.')
    }
    const isNew = (extension: unknown): boolean => !outer.#inForce.has(extension)
    this.#parent = outer
    this.#tolerant = outer.#tolerant
    this.#inForce = new Set([...outer.#inForce, ...contexts, ...around])
    this.#around = [...outer.#around, ...around.filter(isNew)]
    this.#Subclass = subclassOf(outer.#prototype, contexts.filter(isNew), (error) => {
      if (!this.#tolerant) throw error
      warn(`runs without one of its context extensions. ${isError(error) ? error.message : String(error)}`)
    })
    this.#prototype = this.#Subclass?.prototype ?? outer.#prototype
    this.#differs = outer.#differs || this.#Subclass !== undefined
    for (const name of removeClashes(this.#prototype, outer.#prototype)) {
      warn(
        `and one that it is mounted in both define c.${name}. The outer router's applies, on all routes. ` +
          'Rename one, or extend both with the same function.',
      )
    }
  }

  /** Runs a route of this router with its context, and inside its `around` functions. */
  route(step: Step): Step {
    const wrapped = this.#around.reduceRight<Step>(
      (inner, around) => (exchange) => {
        // As on the router that serves, `run` returns the reply for an error too.
        const run = (): Awaitable<Reply> =>
          attempt(
            () => inner(exchange),
            (error) => handleError(exchange, error),
          )
        return andThen(around(exchange.context, run), (reply) => exchange.adopt(reply, 0))
      },
      step,
    )
    if (!this.#differs) return wrapped
    return (exchange) => {
      this.#enter(exchange.context)
      return wrapped(exchange)
    }
  }

  /** Runs a hook or an error handler with this router's context. Another router may answer, so it is undone after. */
  hook<T extends Hook>(hook: T): T {
    if (!this.#differs) return hook
    const scoped: Hook = (c, ...rest) => {
      const previous = Object.getPrototypeOf(c)
      const leave = (): void => Object.setPrototypeOf(c, previous)
      let result: unknown
      try {
        this.#enter(c)
        result = hook(c, ...rest)
      } finally {
        if (!isThenable(result)) leave()
      }
      return isThenable(result) ? Promise.resolve(result).finally(leave) : result
    }
    return scoped as T
  }

  #enter(c: Context): void {
    if (Object.getPrototypeOf(c) === this.#prototype) return
    const parent = this.#parent
    if (parent !== undefined) parent.#enter(c)
    Object.setPrototypeOf(c, this.#prototype)
    if (parent === undefined || this.#Subclass === undefined || this.#constructed.has(c)) return
    this.#constructed.add(c)
    // As with getters and methods, a field does not replace what outer routers and their hooks have put there.
    const fields = { ...c }
    new this.#Subclass(c)
    for (const name of Object.keys(c)) {
      if (name in parent.#prototype && !Object.hasOwn(fields, name)) Reflect.deleteProperty(c, name)
    }
    Object.assign(c, fields)
  }
}

/** Applies the extensions to a base whose constructor returns its argument, which so becomes their `this`. */
function subclassOf(
  prototype: object,
  extensions: readonly ContextExtension[],
  onFailure: (error: unknown) => void,
): Subclass | undefined {
  function Existing(c: Context): Context {
    return c
  }
  Existing.prototype = prototype
  let Class = Existing as never as ContextClass
  for (const extend of extensions) {
    try {
      const Next = extend(Class)
      if (Next !== Class && !Object.prototype.isPrototypeOf.call(Class, Next)) {
        throw invalid("An extension's context must return a class that extends the one it is given.")
      }
      Class = Next
    } catch (error) {
      onFailure(error)
    }
  }
  return Class.prototype === prototype ? undefined : (Class as never as Subclass)
}

/**
 * Deletes the members that outer extensions define too, and returns their names. Outer middleware runs on the
 * mounted routes, and a guard there must read its own router's member. The classes were made for this mount alone.
 */
function removeClashes(prototype: object, outer: object): Set<string> {
  const removed = new Set<string>()
  for (let own = prototype; own !== outer; own = Object.getPrototypeOf(own)) {
    for (const name of Reflect.ownKeys(own)) {
      if (name in outer && !(name in RequestContext.prototype) && Reflect.deleteProperty(own, name)) {
        removed.add(String(name))
      }
    }
  }
  return removed
}
