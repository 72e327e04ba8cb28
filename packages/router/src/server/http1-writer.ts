import type { ServerResponse } from 'node:http'
import type { Limits } from '../body/limits.js'
import { isWorthWidening, widen } from '../reply/utf8.js'
import { drain, LINGER } from './drain.js'
import type { NodeIncoming } from './node-incoming.js'
import type { WriteBatch } from './write-batch.js'
import { type BufferedReply, mergeHeaders, type Writer } from './writer.js'

const MAX_COPIED_BYTES = 4096
/** Marks a body that nothing will write to again, such as that of a cached page. */
const CONSTANT_BYTES = Symbol.for('dispatchkit.constant-bytes')

export const http1Writer: Writer = {
  send(incoming, reply, limits) {
    const { status, headers, body, length } = reply
    if (incoming.needsDraining) return sendThenDrain(incoming, reply, limits)
    const response = writeHead(incoming, status, headers)
    incoming.discardBody()
    const batch = batchFor(incoming, response)
    if (typeof body === 'string') endWithText(response, batch, body, length as number, headers)
    else endWithBytes(response, batch, body)
  },

  beginStream(incoming, status, headers) {
    // Sends the headers now, as flushHeaders() would, but in Latin-1 and together with a chunk that is ready.
    writeHead(incoming, status, headers).write('', 'latin1')
  },

  endStream(incoming, limits) {
    const response = incoming.response as ServerResponse
    if (!incoming.needsDraining || incoming.awaitsContinue) {
      incoming.discardBody()
      response.end()
    } else if (response.shouldKeepAlive) {
      incoming.abandonBody()
      void drain(incoming, limits).then((ended) => ended || hangUp(incoming))
      response.end()
    } else endAfterDraining(incoming, limits)
  },

  abort(response) {
    response.destroy()
  },
}

function writeHead(incoming: NodeIncoming, status: number, headers: string[]): ServerResponse {
  const response = incoming.response as ServerResponse
  // A flat list is the fastest form. But once any header is set, Node keeps only the last of a repeated name in it,
  // and hosts that wrap writeHead() may not know the form at all.
  const isUnwrapped = incoming.own !== undefined && !Object.hasOwn(response, 'writeHead')
  if (isUnwrapped && response.getHeaderNames().length === 0) {
    return response.writeHead(status, headers)
  }
  mergeHeaders(response, headers)
  response.writeHead(status)
  return response
}

/**
 * Returns the batch that a reply may join. A client that wants no more replies may close its half of the connection, and
 * Node would then close ours. Middleware that wraps `write` or `end` may throw, and must see the body as the app gave it.
 */
function batchFor({ own }: NodeIncoming, response: ServerResponse): WriteBatch | undefined {
  const isWrapped = Object.hasOwn(response, 'write') || Object.hasOwn(response, 'end')
  return response.shouldKeepAlive && !isWrapped ? own?.writes : undefined
}

/** Node writes the headers in the encoding of a string that follows them, and they have to stay Latin-1. */
function endWithText(
  response: ServerResponse,
  batch: WriteBatch | undefined,
  text: string,
  length: number,
  headers: string[],
): void {
  // ASCII is the same in both, and as Latin-1 it is copied instead of encoded.
  if (text.length === length) end(response, batch, text, 'latin1')
  else if (batch !== undefined && isWorthWidening(text, length)) {
    end(response, batch, widen(text, length).toString('latin1'), 'latin1')
  } else {
    const chunk = headers.some((value) => /[\x80-\xff]/.test(value)) ? Buffer.from(text) : text
    end(response, batch, chunk, 'utf8')
  }
}

/** The app may reuse its buffer, so only a copy can wait for a batch, unless the bytes are marked as constant. */
function endWithBytes(
  response: ServerResponse,
  batch: WriteBatch | undefined,
  bytes: Uint8Array | null,
): void {
  if (bytes === null || batch === undefined) response.end(bytes)
  else if (bytes.length <= MAX_COPIED_BYTES) {
    // As a string, the copy shares one plain write with the headers.
    end(
      response,
      batch,
      Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1'),
      'latin1',
    )
  } else if (CONSTANT_BYTES in bytes) end(response, batch, bytes, 'latin1')
  else response.end(bytes)
}

function end(
  response: ServerResponse,
  batch: WriteBatch | undefined,
  chunk: string | Uint8Array,
  encoding: BufferEncoding,
): void {
  if (batch !== undefined) batch.add(() => writeAndEnd(response, chunk, encoding))
  // Session middleware wraps end(), to hold the last byte back until the session is saved.
  else if (Object.hasOwn(response, 'end')) response.end(chunk, encoding)
  else writeAndEnd(response, chunk, encoding)
}

/** `end(chunk)` queues an empty chunk behind this one, which takes Node's slower path for several buffers. */
function writeAndEnd(response: ServerResponse, chunk: string | Uint8Array, encoding: BufferEncoding): void {
  const { socket } = response
  // With the socket corked already, write() does not put it off to the next tick.
  socket?.cork()
  response.write(chunk, encoding)
  socket?.uncork()
  response.end()
}

/** Answers a client that is still sending. The whole reply goes out now, and only the close is put off. */
function sendThenDrain(
  incoming: NodeIncoming,
  { status, headers, body }: BufferedReply,
  limits: Limits,
): void {
  const response = writeHead(incoming, status, [...headers, 'connection', 'close'])
  const written = (error?: Error | null): void => {
    incoming.replyWritten = !error
  }
  if (body === null) {
    response.flushHeaders()
    written()
  } else response.write(typeof body === 'string' ? Buffer.from(body) : body, written)
  endAfterDraining(incoming, limits)
}

/** Ending the response closes the connection, and a close with unread data is a reset. */
function endAfterDraining(incoming: NodeIncoming, limits: Limits): void {
  const end = (): void => void incoming.response.end()
  incoming.abandonBody()
  void drain(incoming, limits).then((ended) => (ended ? end() : setTimeout(end, LINGER).unref()))
}

/** Closes a connection that the reply's headers left open, once that reply is out. */
function hangUp(incoming: NodeIncoming): void {
  const { transport } = incoming
  incoming.onClose(() => {
    transport.end()
    setTimeout(() => transport.destroy(), LINGER).unref()
  })
}
