import type { IncomingMessage, ServerResponse } from 'node:http'
import { ignore } from '../awaitable.js'
import { isHttpError } from '../errors.js'
import type { Pipeline } from '../pipeline/pipeline.js'
import { plainServerError } from '../reply/problem.js'
import { isStream, type Reply } from '../reply/reply.js'
import { serialize } from '../reply/serialize.js'
import { StreamReader } from '../reply/streams.js'
import type { Exchange } from '../request/exchange.js'
import { NodeIncoming, type OwnServer } from './node-incoming.js'
import type { NodeRequest, NodeResponse } from './node-types.js'

/** How long a client that is still sending gets to notice the reply, in milliseconds. */
const LINGER = 1000

export function serveNode(
  pipeline: Pipeline,
  from: NodeRequest,
  to: NodeResponse,
  next: (() => void) | undefined,
  own: OwnServer | undefined,
): void {
  const request = from as IncomingMessage
  const response = to as ServerResponse
  const exchange = pipeline.open(new NodeIncoming(request, response, own))
  pipeline.run(exchange, next !== undefined, (reply) => deliver(exchange, reply, response, next))
}

function deliver(
  exchange: Exchange,
  reply: Reply,
  response: ServerResponse,
  next: (() => void) | undefined,
): void {
  try {
    if (next !== undefined && reply === exchange.notFound && !exchange.bodyTouched) next()
    else if (send(exchange, reply, response, next !== undefined)) return
  } catch (error) {
    exchange.log(error, 'could not be answered')
    sendFailure(response)
  }
  exchange.end()
}

/** Returns true if it has begun to send a stream, and will end the exchange itself. */
function send(exchange: Exchange, reply: Reply, response: ServerResponse, hosted: boolean): boolean {
  const incoming = exchange.incoming as NodeIncoming
  const { status, headers, body, length } = serialize(exchange.watch(reply), incoming.method === 'HEAD')
  const reader = isStream(body) ? new StreamReader(body, length) : undefined
  const abandons = reader === undefined && incoming.spoilsConnection
  // HTTP/2 forbids this header, and ends the one stream instead.
  if (abandons && response.req.httpVersionMajor < 2) headers.push('connection', 'close')
  if (hosted) joinHeaders(response, headers)
  response.writeHead(status, hosted ? undefined : headers)

  if (reader !== undefined) {
    void pump(exchange, reader, response)
    return true
  }
  incoming.dropBody()
  if (abandons) linger(response, body as string | Uint8Array | null)
  else if (typeof body === 'string') endWithText(response, body, length, headers)
  else response.end(body)
  return false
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
  // end(text) queues an empty chunk behind the text, which takes Node's slower path for several buffers.
  // This way it is one plain write. With the socket corked already, write() does not put it off to the next tick.
  const { socket } = response
  socket?.cork()
  response.write(chunk, ascii ? 'latin1' : 'utf8')
  socket?.uncork()
  response.end()
}

/** Keeps the cookies that the host framework has set, which `writeHead` would replace. */
function joinHeaders(response: ServerResponse, headers: string[]): void {
  for (let at = 0; at < headers.length; at += 2) {
    const name = headers[at] as string
    const value = headers[at + 1] as string
    if (name === 'set-cookie' || name === 'vary') response.appendHeader(name, value)
    else response.setHeader(name, value)
  }
}

/**
 * Answers a client that is still sending. Closing a socket with unread data resets it, which can wipe out the reply
 * before the client has read it. So the reply goes out now, and the close a little later.
 */
function linger(response: ServerResponse, body: string | Uint8Array | null): void {
  if (body === null) response.flushHeaders()
  else response.write(typeof body === 'string' ? Buffer.from(body) : body)
  const end = (): void => {
    clearTimeout(timer)
    response.end()
  }
  const timer = setTimeout(end, LINGER)
  response.req.once('end', end)
  response.once('close', end)
}

async function pump(exchange: Exchange, reader: StreamReader, response: ServerResponse): Promise<void> {
  const incoming = exchange.incoming as NodeIncoming
  let gone = false
  let wake = ignore
  incoming.onClose(() => {
    gone = true
    reader.cancel()
    wake()
  })
  response.on('drain', () => wake())
  try {
    // Sends the headers now, as flushHeaders() would, but in Latin-1 and together with a chunk that is ready.
    response.write('', 'latin1')
    while (!gone) {
      const chunk = await reader.read()
      if (chunk === undefined || gone) break
      if (response.write(chunk)) continue
      await new Promise<void>((resolve) => {
        wake = resolve
      })
    }
    incoming.dropBody()
    if (incoming.spoilsConnection) response.once('finish', () => hangUp(response.req))
    response.end()
  } catch (error) {
    if (!gone && !isHttpError(error)) exchange.log(error, 'failed in the middle of its reply')
    // The status is out already. Only a broken connection can tell the client that the body is not whole.
    response.destroy()
    reader.cancel()
  } finally {
    exchange.end()
  }
}

function hangUp(request: IncomingMessage): void {
  if (request.complete) return
  request.socket.end()
  setTimeout(() => request.socket.destroy(), LINGER).unref()
}

/** A plain 500, or a broken connection if it is too late for one. */
export function sendFailure(to: NodeResponse): void {
  const response = to as ServerResponse
  if (response.headersSent) {
    if (!response.writableEnded) response.destroy()
    return
  }
  const { status, headers, body } = serialize(plainServerError(), false)
  response.writeHead(status, 'Internal Server Error', headers).end(body)
}
