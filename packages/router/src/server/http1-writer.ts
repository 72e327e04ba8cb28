import type { ServerResponse } from 'node:http'
import type { Limits } from '../body/limits.js'
import { drain, LINGER } from './drain.js'
import type { NodeIncoming } from './node-incoming.js'
import { type BufferedReply, mergeHeaders, type Writer } from './writer.js'

export const http1Writer: Writer = {
  send(incoming, reply, limits) {
    const { status, headers, body, length } = reply
    if (incoming.needsDraining) return sendThenDrain(incoming, reply, limits)
    const response = writeHead(incoming, status, headers)
    incoming.discardBody()
    if (typeof body === 'string') endWithText(response, body, length, headers)
    else response.end(body)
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

/** Node writes the headers in the encoding of a string that follows them, and they have to stay Latin-1. */
function endWithText(
  response: ServerResponse,
  text: string,
  length: number | undefined,
  headers: string[],
): void {
  // ASCII is the same in both, and as Latin-1 it is copied instead of encoded.
  const ascii = text.length === length
  const chunk = ascii || !headers.some((value) => /[\x80-\xff]/.test(value)) ? text : Buffer.from(text)
  const encoding = ascii ? 'latin1' : 'utf8'
  // Session middleware wraps end(), to hold the last byte back until the session is saved.
  if (Object.hasOwn(response, 'end')) {
    response.end(chunk, encoding)
    return
  }
  // end(text) queues an empty chunk behind the text, which takes Node's slower path for several buffers.
  // This way it is one plain write. With the socket corked already, write() does not put it off to the next tick.
  const { socket } = response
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
