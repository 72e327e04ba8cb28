import { type Awaitable, andThen, attempt, isThenable } from '../awaitable.js'
import { invalid } from '../errors.js'
import type { Reply } from '../reply/reply.js'
import { RequestContext } from '../request/context.js'
import type { Context } from '../request/context-types.js'
import type { Around } from '../request/handler-types.js'
import type { ContextExtension, Registry } from '../routing/registry.js'
import type { Step } from './chain.js'
import { handleError } from './error-handling.js'

type Hook = (c: Context, ...rest: never[]) => unknown
type Subclass = new (c: Context) => Context

/**
 * The `context` and `around` extensions that are in force for one router, mounted or not.
 *
 * A request's context is made before its route is known, from the class of the router that serves. It must stay
 * one object, since hooks have left state on it. So a mounted router's class is applied to that object: its
 * constructor adds the fields, private ones included, and its prototype the getters and methods.
 */
export class Extensions {
  /** The members of outer routers' extensions that this router's define again. */
  readonly shadowed: string[] = []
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
  constructor({ contexts = [], around = [] }: Registry, outer: Extensions | { prototype: object }) {
    if (!(outer instanceof Extensions)) {
      this.#prototype = outer.prototype
      this.#inForce = new Set([...contexts, ...around])
      return
    }
    const isNew = (extension: unknown): boolean => !outer.#inForce.has(extension)
    this.#parent = outer
    this.#inForce = new Set([...outer.#inForce, ...contexts, ...around])
    this.#around = [...outer.#around, ...around.filter(isNew)]
    this.#Subclass = subclassOf(outer.#prototype, contexts.filter(isNew))
    this.#prototype = this.#Subclass?.prototype ?? outer.#prototype
    this.#differs = outer.#differs || this.#Subclass !== undefined
    for (let own = this.#prototype; own !== outer.#prototype; own = Object.getPrototypeOf(own)) {
      const names = Object.getOwnPropertyNames(own)
      this.shadowed.push(
        ...names.filter((name) => name in outer.#prototype && !(name in RequestContext.prototype)),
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
    if (this.#parent !== undefined) this.#parent.#enter(c)
    Object.setPrototypeOf(c, this.#prototype)
    if (this.#Subclass === undefined || this.#constructed.has(c)) return
    this.#constructed.add(c)
    new this.#Subclass(c)
  }
}

/** Applies the extensions to a base whose constructor returns its argument, which so becomes their `this`. */
function subclassOf(prototype: object, extensions: readonly ContextExtension[]): Subclass | undefined {
  function Existing(c: Context): Context {
    return c
  }
  Existing.prototype = prototype
  const Subclass = extensions.reduce(
    (Base, extend) => extend(Base),
    Existing as never as Parameters<ContextExtension>[0],
  )
  if (Subclass?.prototype === prototype) return undefined
  if (Object.prototype.isPrototypeOf.call(prototype, Subclass?.prototype))
    return Subclass as never as Subclass
  throw invalid("An extension's context must return a class that extends the one it is given.")
}
