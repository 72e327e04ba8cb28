import type { Http2ServerResponse } from 'node:http2'
import type { Writable } from 'node:stream'
import { ignore } from '../awaitable.js'
import { DEFAULT_LIMITS } from '../body/limits.js'
import { isHttpError } from '../errors.js'
import type { Pipeline } from '../pipeline/pipeline.js'
import { plainServerError } from '../reply/problem.js'
import { isStream, type Reply } from '../reply/reply.js'
import { serialize } from '../reply/serialize.js'
import { StreamReader } from '../reply/streams.js'
import type { Exchange } from '../request/exchange.js'
import { http1Writer } from './http1-writer.js'
import { Http2Incoming, http2Writer } from './http2.js'
import { NodeIncoming, type OwnServer } from './node-incoming.js'
import { isHttp2, type NodeRequest, type NodeResponse } from './node-types.js'
import type { BufferedReply, Writer } from './writer.js'

export function serveNode(
  pipeline: Pipeline,
  request: NodeRequest,
  response: NodeResponse,
  next: (() => void) | undefined,
  own: OwnServer | undefined,
): void {
  const exchange = pipeline.open(incomingOf(request, response, own))
  pipeline.run(exchange, next !== undefined, (reply) => deliver(exchange, reply, next))
}

function incomingOf(request: NodeRequest, response: NodeResponse, own: OwnServer | undefined): NodeIncoming {
  return isHttp2(request)
    ? new Http2Incoming(request, response as Http2ServerResponse)
    : new NodeIncoming(request, response, own)
}

function writerOf(incoming: NodeIncoming): Writer {
  return isHttp2(incoming.request) ? http2Writer : http1Writer
}

function deliver(exchange: Exchange, reply: Reply, next: (() => void) | undefined): void {
  const incoming = exchange.incoming as NodeIncoming
  try {
    if (next !== undefined && reply === exchange.notFound && !exchange.bodyTouched) next()
    else if (send(exchange, incoming, reply)) return
  } catch (error) {
    exchange.log(error, 'could not be answered')
    clearHead(incoming)
    fail(incoming)
  }
  exchange.end()
}

/** Returns true if it has begun to send a stream, and will end the exchange itself. */
function send(exchange: Exchange, incoming: NodeIncoming, reply: Reply): boolean {
  if (exchange.takeOver?.(reply)) return false
  const serialized = serialize(exchange.watch(reply), incoming.method === 'HEAD')
  const writer = writerOf(incoming)
  if (!isStream(serialized.body)) {
    writer.send(incoming, serialized as BufferedReply, exchange.limits)
    return false
  }
  const reader = new StreamReader(serialized.body, serialized.length)
  try {
    writer.beginStream(incoming, serialized.status, serialized.headers)
  } catch (error) {
    reader.cancel()
    throw error
  }
  void pump(exchange, reader, writer)
  return true
}

async function pump(exchange: Exchange, reader: StreamReader, writer: Writer): Promise<void> {
  const incoming = exchange.incoming as NodeIncoming
  const response: Writable = incoming.response
  let gone = false
  let wake = ignore
  incoming.onClose(() => {
    gone = true
    reader.cancel()
    wake()
  })
  response.on('drain', () => wake())
  try {
    while (!gone) {
      const chunk = await reader.read()
      if (chunk === undefined || gone) break
      if (response.write(chunk)) continue
      await new Promise<void>((resolve) => {
        wake = resolve
      })
    }
    writer.endStream(incoming, exchange.limits)
  } catch (error) {
    if (!gone && !isHttpError(error)) exchange.log(error, 'failed in the middle of its reply')
    writer.abort(incoming.response)
    reader.cancel()
  } finally {
    exchange.end()
  }
}

/** Answers a request that never reached the pipeline with a plain 500. */
export function sendFailure(request: NodeRequest, response: NodeResponse): void {
  fail(incomingOf(request, response, undefined))
}

/** Removes the headers and the reason phrase that a failed attempt to answer has left on the response. */
function clearHead({ request, response }: NodeIncoming): void {
  if (response.headersSent) return
  for (const name of response.getHeaderNames()) response.removeHeader(name)
  if (!isHttp2(request)) response.statusMessage = ''
}

/** Sends a plain 500, or breaks the reply off if it is too late for one. It never throws. */
function fail(incoming: NodeIncoming): void {
  const { response } = incoming
  const writer = writerOf(incoming)
  if (response.headersSent) {
    if (!response.writableEnded) writer.abort(response)
    return
  }
  try {
    const reply = serialize(plainServerError(), incoming.method === 'HEAD') as BufferedReply
    writer.send(incoming, reply, DEFAULT_LIMITS)
  } catch {
    writer.abort(response)
  }
}
