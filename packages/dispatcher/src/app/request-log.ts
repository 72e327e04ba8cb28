import type * as Bare from '@dispatchkit/router'
import {
  requestLog as bareRequestLog,
  type RequestLogMembers,
  type RequestLogOptions,
} from '@dispatchkit/router/request-log'
import type { Context } from '../contracts/context.js'

/**
 * Logs one structured line for each request, and adds `c.id` and `c.log`. The line has no header and no query string.
 *
 * @example
 * ```ts
 * import { createApp, requestLog } from '@dispatchkit/dispatcher'
 *
 * createApp().use(requestLog({ fields: (c) => ({ user: c.locals.user }) }))
 * ```
 */
export const requestLog: <C extends Bare.Context<unknown> = Context>(
  options?: RequestLogOptions<C>,
) => Bare.ContextPlugin<RequestLogMembers> = bareRequestLog
