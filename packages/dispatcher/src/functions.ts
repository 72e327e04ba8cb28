import { type ParamsOf, type Reply, response, type Server } from '@dispatchkit/router'
import type { SafeHtml } from '@dispatchkit/templates'
import { readFlash, viewHelpers } from './app/view-helpers.js'
import type { Context } from './contracts/context.js'
import { DefaultApp } from './function-style/default-app.js'
import { applyRegistration, callable, routeRegistration } from './function-style/registrations.js'
import type {
  Action,
  ConfigureOptions,
  Forwarded,
  Middleware,
  NotFoundHandler,
  Steps,
} from './function-style/types.js'

export { redirect, response } from '@dispatchkit/router'
export type { Action }

const app = new DefaultApp()

/** Sets the options of `createApp`. Calls add up, and come before `dispatch`. */
export function configure(options: ConfigureOptions): void {
  app.configure(options)
}

/** Listens on `PORT` and `HOST`. Every bind, middleware and handler receives `args`. */
export function dispatch(...args: unknown[]): Promise<Server> {
  return app.dispatch(args)
}

/**
 * Adds a route: any middleware, then its handler. Annotate the params of the handler to type bound ones.
 *
 * @example
 * ```ts
 * import { dispatch, route } from '@dispatchkit/dispatcher/functions'
 *
 * route('GET', '/hello/:name', ({ name }) => `Hello, ${name}`)
 * await dispatch()
 * ```
 */
export function route<Path extends string, Params = ParamsOf<Path>>(
  method: string | readonly string[],
  path: Path | readonly Path[],
  ...handlers: Steps<Path, Params>
): void {
  app.add(routeRegistration(action(method, path, ...handlers)), 'route')
}

/** Returns a route as a value, for `serve`. It is not added to the app. */
export function action<Path extends string, Params = ParamsOf<Path>>(
  method: string | readonly string[],
  path: Path | readonly Path[],
  ...handlers: Steps<Path, Params>
): Action {
  return { method, path, handlers: handlers as Action['handlers'] }
}

/** Answers one request from `routes`, with no socket. Binds, `apply` middleware and `_404` take part. */
export function serve(
  routes: readonly Action[],
  method: string,
  path: string,
  ...args: unknown[]
): Promise<Reply> {
  return app.serve(routes, method, path, args)
}

/** Sets the handler of unknown paths, if one is given, and returns the one in force. */
export function _404(handler?: NotFoundHandler): NotFoundHandler {
  if (handler !== undefined) app.notFound = callable('The 404 handler', handler)
  return app.notFound ?? (() => response('Not Found', 404))
}

/** Adds middleware to every route, or to the paths that fit a regular expression. */
export function apply<Params = Record<string, unknown>>(...middleware: Middleware<Params>[]): void
export function apply<Params = Record<string, unknown>>(
  pattern: string | RegExp,
  ...middleware: Middleware<Params>[]
): void
export function apply(...given: unknown[]): void {
  app.add(applyRegistration(given), 'shared')
}

/** Replaces the param `name` with what `transform` returns for it. Null or undefined is a 404. */
export function bind(name: string, transform: (value: string, ...args: Forwarded) => unknown): void {
  const load = callable(`The bind of ${name}`, transform)
  app.add((target, args) => target.bind(name, (value) => load(value, ...args)), 'shared')
}

/** Renders a template, inside `layout` only if one is given. A relative name is looked for in the views. */
export function phtml(name: string | URL, locals?: object, layout?: string | URL | false): SafeHtml {
  const c = app.scope.current
  // Outside a request, flash() fails with the error of context().
  const helpers = c ? viewHelpers(c, c.locals) : { flash: (kind?: string) => readFlash(context(), kind) }
  return app.pages.render(name, locals, layout, helpers)
}

/** Reads or sets a value for the running request, and returns it. */
export function stash<T = unknown>(key: string): T | undefined
export function stash<T>(key: string, value: T): T
export function stash(key: string, ...value: unknown[]): unknown {
  const { stash } = app.scope.require('stash()')
  if (value.length > 0) stash.set(key, value[0])
  return stash.get(key)
}

/** Returns the context of the running request. */
export function context(): Context {
  return app.scope.require('context()')
}
