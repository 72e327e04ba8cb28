import type { ReplyHeaders } from '../reply/headers.js'
import { exchangeOf } from '../request/context.js'
import type { Context } from '../request/context-types.js'

/** Returns a header as it will be sent: the reply's own, or else what a host or Connect middleware has set. */
export function outgoingHeader(c: Context, headers: ReplyHeaders, name: string): string | null {
  return headers.get(name) ?? exchangeOf(c).incoming.node?.res.getHeader(name)?.toString() ?? null
}
