import type { Http2ServerRequest, Http2ServerResponse, ServerHttp2Stream } from 'node:http2'
import type { Limits } from '../body/limits.js'
import type { HeaderRecord } from '../header-types.js'
import { drain, LINGER } from './drain.js'
import { NodeIncoming } from './node-incoming.js'
import { mergeHeaders, type Writer } from './writer.js'

/** These describe an HTTP/1 connection. HTTP/2 forbids them (RFC 9113, 8.2.2), and Node throws on them. */
const CONNECTION_HEADERS =
  /^(?:connection|keep-alive|proxy-connection|transfer-encoding|upgrade|te|http2-settings)$/

/** An HTTP/2 request, which looks to the app like one of HTTP/1.1. */
export class Http2Incoming extends NodeIncoming {
  readonly #stream: ServerHttp2Stream
  // A closed stream has no link to its socket, so these are read at once.
  readonly #address = super.address
  readonly #secure = super.secure
  #headers: HeaderRecord | undefined

  constructor(request: Http2ServerRequest, response: Http2ServerResponse) {
    super(request, response, undefined)
    this.#stream = request.stream
  }

  override get address(): string | undefined {
    return this.#address
  }

  override get secure(): boolean {
    return this.#secure
  }

  override get headers(): HeaderRecord {
    this.#headers ??= Object.fromEntries(
      Object.entries({ ...super.headers, host: this.header('host') }).filter(
        ([name]) => !name.startsWith(':'),
      ),
    )
    return this.#headers
  }

  override header(name: string): string | undefined {
    return (name === 'host' ? super.header(':authority') : undefined) ?? super.header(name)
  }

  override get transport(): ServerHttp2Stream {
    return this.#stream
  }

  /** Node ends the request of a stream that was reset as if its body were complete. */
  protected override get wasReset(): boolean {
    return this.#stream.aborted || Boolean(this.#stream.rstCode)
  }

  /** Node also reports the response of such a stream as finished. */
  override get replyDelivered(): boolean {
    return this.response.writableEnded && !this.wasReset
  }

  override onClose(listener: () => void): void {
    const stream = this.#stream
    if (stream.closed || stream.destroyed) {
      listener()
      return
    }
    // A stream that is reset with no error code emits `close` only once its body has been read.
    const closed = (): void => {
      stream.off('aborted', closed).off('close', closed)
      listener()
    }
    stream.on('aborted', closed).on('close', closed)
  }
}

export const http2Writer: Writer = {
  send(incoming, { status, headers, body }, limits) {
    const response = setHead(incoming, status, headers)
    if (body === null) response.end()
    else response.end(body)
    finishRequest(incoming, limits)
  },

  beginStream(incoming, status, headers) {
    setHead(incoming, status, headers).writeHead(status)
  },

  endStream(incoming, limits) {
    incoming.response.end()
    finishRequest(incoming, limits)
  },

  abort(response) {
    // Without an error the reset would carry NO_ERROR, which a client may take for the end of the body.
    response.destroy(new Error('The reply is incomplete.'))
  },
}

function setHead(incoming: NodeIncoming, status: number, headers: string[]): Http2ServerResponse {
  const response = incoming.response as Http2ServerResponse
  const allowed: string[] = []
  for (let at = 0; at < headers.length; at += 2) {
    const name = headers[at] as string
    // HTTP/1 clients ignore white space around a value, but in HTTP/2 it makes the header malformed.
    const value = (headers[at + 1] as string).replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '')
    if (!CONNECTION_HEADERS.test(name)) allowed.push(name, value)
  }
  for (const name of response.getHeaderNames()) if (CONNECTION_HEADERS.test(name)) response.removeHeader(name)
  mergeHeaders(response, allowed)
  response.statusCode = status
  return response
}

/** A stream stays open, and its client blocked, until the body is read to its end or the stream is reset. */
function finishRequest(incoming: NodeIncoming, limits: Limits): void {
  incoming.abandonBody()
  if (incoming.length === 0) return
  const stream = incoming.transport
  // The reset carries NO_ERROR, which asks the client to stop sending and to keep the reply (RFC 9113, 8.1).
  const reset = (): void => void setTimeout(() => stream.destroy(), LINGER).unref()
  void drain(incoming, limits).then((ended) => {
    if (ended) return
    if (stream.writableFinished) reset()
    else stream.once('finish', reset)
  })
}
