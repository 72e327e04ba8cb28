/* An app may be mounted in another. Its routes then use the views, sessions and cache of the app that serves. */
import type { Context, ContextClass, Middleware } from '@dispatchkit/router'
import { invalidOption } from '../error.js'
import { COMPONENTS } from '../symbols.js'

/** Wraps an app's context extension, which the router calls once for the app and again wherever it is mounted. */
export function unlessMounted<C>(
  extend: (Base: ContextClass) => ContextClass<C>,
): (Base: ContextClass) => ContextClass<C> {
  let mounted = false
  return (Base) => {
    if (COMPONENTS in Base.prototype) return Base as ContextClass<C>
    // The response cache would not see what the outer router's hooks have read.
    // An outer router with extensions logs this error as a warning, and serves the app without its context.
    if (mounted) {
      throw invalidOption(
        'An app has its sessions, cookies, views and cache only in another app. Make the outer router with createApp().',
      )
    }
    mounted = true
    return extend(Base)
  }
}

/** Runs `middleware` unless an app other than the one with these components serves the request. */
export function unlessInOtherApp<C extends Context>(
  components: object,
  middleware: Middleware<C>,
): Middleware<C> {
  const conditional: Middleware<C> = (c, next) => {
    const serving = (c as { [COMPONENTS]?: object })[COMPONENTS]
    return serving === undefined || serving === components ? middleware(c, next) : next()
  }
  return Object.defineProperty(conditional, 'name', { value: middleware.name })
}
