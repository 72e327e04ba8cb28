import type { Plugin } from '../api/router-types.js'
import { type CorsOptions, CorsPolicy } from '../routing/cors-policy.js'
import { registryOf } from '../routing/registry.js'

/**
 * Answers preflights, and puts CORS headers on all of a router's replies. A route's own `cors` option wins.
 *
 * @example
 * ```ts
 * import { cors, createRouter } from '@dispatchkit/router'
 *
 * createRouter().use(cors({ origin: 'https://app.example.com', credentials: true }))
 * ```
 */
export function cors(options: CorsOptions = {}): Plugin {
  const policy = new CorsPolicy(options)
  return (router) => {
    const registry = registryOf(router)
    registry.cors = policy
    registry.changed()
  }
}
