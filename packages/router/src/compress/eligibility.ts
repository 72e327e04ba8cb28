import { outgoingHeader } from '../plugins/outgoing-header.js'
import type { ReplyHeaders } from '../reply/headers.js'
import { SSE_CACHE_CONTROL } from '../reply/sse.js'
import type { Context } from '../request/context-types.js'

/** Text in any form, and the few binary formats that have no compression of their own. */
const COMPRESSIBLE = new RegExp(
  `^\\s*(?:${[
    'text/[^;\\s]+',
    '[^;\\s]+\\+(?:json|xml|yaml|text|json-seq)',
    'application/(?:x-)?(?:json|jsonl|ndjson|json-seq|javascript|ecmascript|xml|yaml|toml|sql|rtf|sh|tar|wasm)',
    'application/(?:x-www-form-urlencoded|graphql|postscript|vnd\\.ms-fontobject|vnd\\.apple\\.mpegurl)',
    'font/(?:ttf|otf|collection)',
    'image/(?:bmp|x-icon|vnd\\.microsoft\\.icon)',
  ].join('|')})\\s*(?:;|$)`,
  'i',
)

export function isCompressible(type: string): boolean {
  return COMPRESSIBLE.test(type)
}

/** Whether the body has to go out byte for byte: it is encoded already, has a digest, or the app says so. */
export function mustStayAsItIs(c: Context, headers: ReplyHeaders): boolean {
  const encoding = outgoingHeader(c, headers, 'content-encoding')
  if (encoding !== null && encoding.toLowerCase() !== 'identity') return true
  if (headers.has('content-digest') || headers.has('repr-digest')) return true
  const control = outgoingHeader(c, headers, 'cache-control')
  if (control === null || !/(?:^|,)\s*no-transform\s*(?:,|$)/i.test(control)) return false
  // sse() speaks to compressors that do not flush. A response cache may have added `private` to its value.
  return !(control.includes(SSE_CACHE_CONTROL) && headers.get('content-type') === 'text/event-stream')
}
