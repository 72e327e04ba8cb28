import type { Router } from '../api/router-types.js'
import type { Context } from '../request/context-types.js'

/**
 * Calls `listener` once for each request that a router answers, in time for `onSend`. Where routers are mounted in
 * each other, the outer one's listener is called first.
 */
export function onEachRequest(router: Router, listener: (c: Context) => void): void {
  const SEEN = Symbol('seen')
  const visit = (c: Context & { [SEEN]?: true }): void => {
    if (c[SEEN]) return
    c[SEEN] = true
    listener(c)
  }
  router.extend({
    around(c, run) {
      visit(c)
      return run()
    },
  })
  // On a mounted router `around` covers only the routes, and not its 404s or the replies of its before hooks.
  router.after((c) => {
    if (c.route === undefined) visit(c)
  })
}
