import { Readable } from 'node:stream'
import { isThenable } from '../awaitable.js'
import { isError, RouterError, show } from '../errors.js'
import { copyHeaders } from './headers.js'
import { isReply, isStream, isTrustedHtml, Reply } from './reply.js'

/**
 * What a handler may return: a Reply, text, trusted HTML, an object or array (sent as JSON), bytes,
 * a stream, a Fetch Response, or null (204).
 */
export type Result = string | object | null

export const TEXT = 'text/plain; charset=utf-8'
export const HTML = 'text/html; charset=utf-8'
export const JSON_TYPE = 'application/json; charset=utf-8'
export const BINARY = 'application/octet-stream'

const HOP_BY_HOP = ['connection', 'keep-alive', 'transfer-encoding', 'upgrade']
const DECODED_BY_FETCH = /^(?:(?:x-)?gzip|deflate|br|zstd|[\s,])+$/i

/** A new Reply for anything that a handler may return. A Reply is copied, since other requests may hold it. */
export function toReply(value: unknown): Reply {
  if (typeof value === 'string') return new Reply(value, TEXT)
  if (value === null) return new Reply(null)
  if (typeof value !== 'object') {
    throw invalidReply(`${show(value)} cannot be sent as a reply. Wrap it in json() or String().`)
  }
  if (isTrustedHtml(value)) return new Reply(String(value), HTML)
  if (isReply(value)) return Reply.copy(value)
  const prototype = Object.getPrototypeOf(value)
  if (prototype === Object.prototype || prototype === Array.prototype) return jsonReply(value)
  return fromInstance(value)
}

function fromInstance(value: object): Reply {
  if (ArrayBuffer.isView(value)) {
    const bytes =
      value instanceof Uint8Array ? value : new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
    return new Reply(bytes, BINARY)
  }
  // By tag, because merely naming the global Response makes Node load its whole Fetch implementation.
  const tag = (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag]
  switch (tag) {
    case 'ArrayBuffer':
      return new Reply(new Uint8Array(value as ArrayBuffer), BINARY)
    case 'Response':
      return fromResponse(value as Response)
    case 'Blob':
    case 'File':
      return new Reply((value as Blob).stream(), (value as Blob).type || BINARY)
  }
  if (isStream(value)) return new Reply(value, BINARY)
  if (Symbol.asyncIterator in value) return new Reply(Readable.from(value as AsyncIterable<unknown>), BINARY)
  if (isError(value)) throw value
  // Deno's Response has no tag.
  if ('bodyUsed' in value && 'status' in value) return fromResponse(value as Response)
  return jsonReply(value)
}

function fromResponse(response: Response): Reply {
  if (response.bodyUsed)
    throw invalidReply('The body of this Response was already read. Make a new one per request.')
  const headers = copyHeaders(response.headers)
  for (const name of HOP_BY_HOP) headers.delete(name)
  // fetch() decompresses a body, but keeps the headers that described the compressed one.
  if (response.url !== '' && DECODED_BY_FETCH.test(headers.get('content-encoding') ?? '')) {
    headers.delete('content-encoding')
    headers.delete('content-length')
  }
  const reply = new Reply(response.body, undefined, headers)
  reply.status = response.status
  return reply
}

export function jsonReply(value: unknown): Reply {
  const reply = new Reply(toJson(value), JSON_TYPE)
  reply.jsonValue = value
  return reply
}

export function toJson(value: unknown): string {
  const text = JSON.stringify(value)
  if (text === undefined) throw invalidReply(`${show(value)} has no JSON form.`)
  if (text === '{}') assertEmpty(value as object)
  return text
}

/** JSON sees nothing of what a promise, a Map, an iterator and their kind hold. */
function assertEmpty(value: object): void {
  if ('toJSON' in value) return
  if (isThenable(value)) throw invalidReply('A promise would be sent as "{}". Await it first.')
  if (!(Symbol.iterator in value || Symbol.asyncIterator in value)) return
  const kind = (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] ?? 'collection'
  throw invalidReply(`This ${kind} would be sent as "{}". Give a plain object or an array.`)
}

export function invalidReply(message: string): RouterError {
  return new RouterError('ROUTER_INVALID_REPLY', message)
}
