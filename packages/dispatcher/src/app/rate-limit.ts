import type * as Bare from '@dispatchkit/router'
import {
  rateLimit as bareRateLimit,
  type RateLimiter,
  type RateLimitOptions,
} from '@dispatchkit/router/rate-limit'
import type { Context } from '../contracts/context.js'

/**
 * Creates middleware that answers 429 once a client has made `limit` requests in a `window`.
 * The counts are kept in the app's cache, unless `store` names another place.
 *
 * @example
 * ```ts
 * import { createApp, rateLimit } from '@dispatchkit/dispatcher'
 *
 * const perUser = rateLimit({ limit: 20, window: '1h', key: async (c) => (await c.session<{ user: string }>()).get('user') })
 * createApp({ secret: process.env.APP_SECRET }).post('/comments', perUser, () => null)
 * ```
 */
export const rateLimit: <C extends Bare.Context<unknown> = Context>(
  options: RateLimitOptions<C>,
) => RateLimiter<C> = bareRateLimit
