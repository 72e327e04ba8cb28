import { AsyncLocalStorage } from 'node:async_hooks'
import { types } from 'node:util'
import type { App } from '../contracts/app.js'
import type { Context, Handler, Middleware } from '../contracts/context.js'
import { DispatcherError, invalidOption } from '../error.js'
import { isCached } from '../response-cache/cached.js'
import type { Action } from './types.js'

/** One call of `route`, `apply`, `bind` or `_404`, kept until there is an app and arguments to forward. */
export type Registration = (app: App, args: readonly unknown[]) => unknown

type Callable = (...args: unknown[]) => ReturnType<Handler>

/** Makes the running request's context available to all that it calls. */
export class RequestScope {
  readonly #storage = new AsyncLocalStorage<Context>()

  install(app: App): App {
    app.extend({ around: (c, run) => this.#storage.run(c, run) })
    return app
  }

  get current(): Context | undefined {
    return this.#storage.getStore()
  }

  require(caller: string): Context {
    const c = this.current
    if (c !== undefined) return c
    throw new DispatcherError('NO_REQUEST', `${caller} works only while a request is being handled.`)
  }
}

export function callable(role: string, value: unknown): Callable {
  if (typeof value === 'function') return value as Callable
  throw invalidOption(`${role} must be a function, not ${value === null ? 'null' : typeof value}.`)
}

export function routeRegistration({ method, path, handlers }: Action): Registration {
  const handler = callable(`The handler of ${path}`, handlers.at(-1))
  const middleware = handlers.slice(0, -1).map((step) => callable(`Middleware of ${path}`, step))
  return (app, args) =>
    app.route(method, path, ...middleware.map((step) => toMiddleware(step, args)), (c: Context) =>
      c.route?.params.length ? handler(c.params, ...args) : handler(...args),
    )
}

export function applyRegistration(given: readonly unknown[]): Registration {
  const [first] = given
  const pattern = typeof first === 'string' ? toRegExp(first) : types.isRegExp(first) ? first : undefined
  const steps = pattern === undefined ? given : given.slice(1)
  const middleware = (steps.length > 0 ? steps : [undefined]).map((step) => callable('Middleware', step))
  return (app, args) => {
    const converted = middleware.map((step) => toMiddleware(step, args))
    return pattern === undefined ? app.apply(...converted) : app.apply(pattern, ...converted)
  }
}

function toMiddleware(step: Callable, args: readonly unknown[]): Middleware {
  if (isCached(step)) return step
  return (c, next) => (step as Callable)(next, c.params, ...args)
}

function toRegExp(source: string): RegExp {
  try {
    return new RegExp(source)
  } catch {
    throw invalidOption(`apply() takes a string as a regular expression, and "${source}" is not one.`)
  }
}
