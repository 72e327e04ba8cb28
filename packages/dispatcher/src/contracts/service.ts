import { HttpError, response } from '@dispatchkit/router'
import type { LiveSettings } from '../config/settings.js'
import { COMPONENTS, HANDLE_REQUEST } from '../symbols.js'
import type { Context, Handler } from './context.js'
import { earlyReplyOf } from './early-reply.js'

type ServiceContext = Context & { readonly [COMPONENTS]: { readonly settings: LiveSettings } }

type HandlerResult = ReturnType<Handler>

/** Receives the verb's method once `setup` is done, and decides when it runs. */
type Proceed = (run: () => HandlerResult) => HandlerResult

/** A class that extends {@link Service}. */
export type ServiceClass = new () => Service

/**
 * The verbs that a service answers by name, besides those in `supported-http-methods`. HTTP has many more,
 * but a helper method named `search`, `copy` or `purge` must not become an endpoint by accident.
 */
const VERBS = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']

/** The methods that a service may have. */
export interface Service {
  /** Runs before the verb's method. If it throws, or returns a Reply, a new Response or an HttpError, that method is skipped. */
  setup?(c: Context): unknown
  /** Handles GET. */
  get?(c: Context): HandlerResult
  /** Handles HEAD. By default, `get` runs and its body is dropped. */
  head?(c: Context): HandlerResult
  /** Handles POST. */
  post?(c: Context): HandlerResult
  /** Handles PUT. */
  put?(c: Context): HandlerResult
  /** Handles PATCH. */
  patch?(c: Context): HandlerResult
  /** Handles DELETE. */
  delete?(c: Context): HandlerResult
  /** Handles OPTIONS. By default, the reply is a 204 with `Allow`. */
  options?(c: Context): HandlerResult
  /** Handles every verb that has no method of its own. */
  any?(c: Context): HandlerResult
}

/**
 * Handles a route with one method for each HTTP verb. Extend it; every request gets a new instance.
 *
 * @example
 * ```ts
 * import { type Context, Service } from '@dispatchkit/dispatcher/services'
 *
 * export default class Hello extends Service {
 *   override get(c: Context) {
 *     return { hello: c.params.name }
 *   }
 * }
 * ```
 */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: all that the interface adds is optional
export abstract class Service {
  /** @internal */
  [HANDLE_REQUEST](c: Context, proceed: Proceed = (run) => run()): HandlerResult {
    return handleRequest(this, c, proceed)
  }
}

function handleRequest(service: Service, c: Context, proceed: Proceed): HandlerResult {
  const verbs = (c as ServiceContext)[COMPONENTS].settings.methods ?? VERBS
  const method = methodFor(service, c.method, verbs)
  if (method === undefined) {
    const allow = verbs.filter((verb) => verb === 'OPTIONS' || methodFor(service, verb, verbs)).join(', ')
    if (c.method === 'OPTIONS') return response(null, 204, { allow })
    throw new HttpError(501, undefined, { headers: { allow } })
  }
  const afterSetup = (prepared: unknown): HandlerResult =>
    earlyReplyOf(prepared) ?? proceed(() => method.call(service, c))
  const prepared = service.setup?.(c)
  const pending = typeof (prepared as PromiseLike<unknown> | undefined)?.then === 'function'
  return pending ? Promise.resolve(prepared).then(afterSetup) : afterSetup(prepared)
}

function methodFor(service: Service, verb: string, verbs: readonly string[]): Handler | undefined {
  const named = (name: string): Handler | undefined => {
    const member: unknown = Reflect.get(service, name)
    return typeof member === 'function' ? (member as Handler) : undefined
  }
  const own = verbs.includes(verb) ? named(verb.toLowerCase()) : undefined
  if (own !== undefined || verb === 'OPTIONS') return own
  return (verb === 'HEAD' ? named('get') : undefined) ?? named('any')
}
