import { unescapeField } from '../body/form.js'
import { maxBodySize, overLimit } from '../body/limits.js'
import { parseMediaType } from '../body/media-type.js'
import { PartScanner } from '../body/multipart-scanner.js'
import type { BodySource } from '../body/source.js'
import type { PatternTable } from '../match/matcher.js'
import type { Exchange } from '../request/exchange.js'
import type { Endpoint } from './route-table.js'

const FIELD = '_method'
const MAX_PEEKED_BYTES = 64 * 1024

/** Turns a POST into the method that its header or form names. It returns a promise only if it must read the form. */
export function overrideMethod(
  exchange: Exchange,
  routes: PatternTable<Endpoint>,
): Promise<void> | undefined {
  const header = exchange.header('x-http-method-override')
  if (header !== undefined) return void adopt(exchange, header)
  const { kind, boundary } = parseMediaType(exchange.header('content-type'))
  if (kind !== 'form' && kind !== 'multipart') return undefined
  const { preParsed } = exchange.incoming
  if (preParsed !== undefined)
    return void adopt(exchange, (preParsed as Record<string, unknown> | null)?.[FIELD])
  if (exchange.header('expect') !== undefined && isTooLargeToInvite(exchange, routes, kind)) return undefined
  const chunks = opening(exchange.body.source)
  return (kind === 'form' ? inUrlEncoded(chunks) : inMultipart(chunks, boundary)).then(
    (method) => adopt(exchange, method),
    // A broken body names no method. Whoever reads it later gets the same error, behind the guards.
    () => undefined,
  )
}

/**
 * Reading the form would send 100 Continue, which must not invite a body that is bound to be refused.
 * If the method is in doubt and no route at this path could take the body, the request fails with a 413 here.
 */
function isTooLargeToInvite(
  exchange: Exchange,
  routes: PatternTable<Endpoint>,
  kind: 'form' | 'multipart',
): boolean {
  const length = Number(exchange.header('content-length') ?? 0)
  const endpointOf = (method: string): Endpoint | undefined =>
    routes.lookup(method, exchange.path, exchange.plain)?.value
  const post = endpointOf('POST')
  const others = ['PUT', 'PATCH', 'DELETE'].flatMap((method) => endpointOf(method) ?? [])
  // With only a POST route, its own guards and readers decide.
  if (others.length === 0) {
    return post !== undefined && length > (kind === 'form' ? post.limits.body : maxBodySize(post.limits))
  }
  const { limits } = others
    .concat(post ?? [])
    .reduce((best, next) => (maxBodySize(next.limits) > maxBodySize(best.limits) ? next : best))
  if (length <= maxBodySize(limits)) return false
  const name = kind === 'form' ? 'body' : 'uploads'
  exchange.failure = overLimit(name, limits[name])
  return true
}

function adopt(exchange: Exchange, method: unknown): void {
  if (typeof method === 'string' && /^\s*(?:put|patch|delete)\s*$/i.test(method)) {
    exchange.method = method.trim().toUpperCase()
  }
}

/** The body's first 64 kB. The chunks stay in memory for the real reader, and nothing reaches the disk. */
async function* opening(source: BodySource): AsyncGenerator<Buffer> {
  for (let left = MAX_PEEKED_BYTES; left > 0; ) {
    const chunk = await source.peek()
    if (chunk === undefined) return
    yield chunk.subarray(0, left)
    left -= chunk.length
  }
}

async function inUrlEncoded(chunks: AsyncIterable<Buffer>): Promise<string | undefined> {
  let text = ''
  for await (const chunk of chunks) text += chunk.toString('latin1')
  const [, value, end] = /(?:^(?:\xef\xbb\xbf)?|&)(?:_|%5[Ff])method=([^&]*)(&?)/.exec(text) ?? []
  // A value that touches the edge of the window may go on beyond it.
  return value === undefined || (end === '' && text.length === MAX_PEEKED_BYTES)
    ? undefined
    : unescapeField(value)
}

async function inMultipart(
  chunks: AsyncIterable<Buffer>,
  boundary: string | undefined,
): Promise<string | undefined> {
  const scanner = new PartScanner(boundary)
  let value: string | undefined
  for await (const chunk of chunks) {
    for (const piece of scanner.scan(chunk)) {
      if (piece === 'end') {
        if (value !== undefined) return value
      } else if (Buffer.isBuffer(piece)) {
        if (value !== undefined) value += piece.toString('latin1')
      } else if (piece.filename !== undefined) {
        return undefined
      } else if (piece.name === FIELD) {
        value = ''
      }
    }
  }
  return undefined
}
