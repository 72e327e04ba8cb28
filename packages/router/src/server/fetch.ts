import { isHttpError } from '../errors.js'
import type { HeaderRecord } from '../header-types.js'
import { bodyAborted, type Incoming } from '../incoming.js'
import type { Pipeline } from '../pipeline/pipeline.js'
import { plainServerError } from '../reply/problem.js'
import { isStream, type Reply } from '../reply/reply.js'
import { serialize } from '../reply/serialize.js'
import { StreamReader } from '../reply/streams.js'
import type { Exchange } from '../request/exchange.js'

class FetchIncoming implements Incoming {
  readonly method: string
  readonly target: string
  readonly address: string | undefined
  readonly original: Request
  readonly preParsed = undefined
  readonly shutdown = undefined
  readonly node = undefined
  readonly #hosted: boolean
  #reader: ReadableStreamDefaultReader<Uint8Array> | undefined
  #headers: HeaderRecord | undefined
  #controller: AbortController | undefined

  constructor(request: Request, address: string | undefined, hosted: boolean) {
    this.#hosted = hosted
    this.method = request.method.toUpperCase()
    this.target = request.url
    this.address = address
    this.original = request
  }

  get hasBody(): boolean {
    return this.original.body !== null
  }

  isHosted(): boolean {
    return this.#hosted
  }

  get secure(): boolean {
    return this.target.startsWith('https:')
  }

  get headers(): HeaderRecord {
    this.#headers ??= Object.fromEntries(this.original.headers)
    return this.#headers
  }

  header(name: string): string | undefined {
    // Headers throws on a name that no header could have.
    return /^[\w!#$%&'*+.^`|~-]+$/.test(name) ? (this.original.headers.get(name) ?? undefined) : undefined
  }

  get signal(): AbortSignal {
    return this.#aborter().signal
  }

  /** A runtime may tell of a client's leaving by the request's signal, or only by cancelling the reply's body. */
  abort(): void {
    this.#aborter().abort()
  }

  #aborter(): AbortController {
    if (this.#controller === undefined) {
      this.#controller = new AbortController()
      const { signal } = this.original
      if (signal.aborted) this.abort()
      else signal.addEventListener('abort', () => this.abort(), { once: true })
    }
    return this.#controller
  }

  async read(): Promise<Buffer | undefined> {
    this.#reader ??= this.original.body?.getReader()
    const next = await this.#reader?.read().catch(() => Promise.reject(bodyAborted()))
    return next?.value && Buffer.from(next.value.buffer, next.value.byteOffset, next.value.byteLength)
  }
}

/** Not an async function, since each promise that wraps the pipeline's own would add turns to every request. */
export function serveFetch(
  pipeline: Pipeline,
  request: Request,
  ip: string | undefined,
  hosted: boolean,
): Promise<Response> {
  try {
    const exchange = pipeline.open(new FetchIncoming(request, ip, hosted))
    return Promise.resolve(pipeline.run(exchange, false, (reply) => respond(exchange, reply)))
  } catch (error) {
    return Promise.reject(error)
  }
}

function respond(exchange: Exchange, reply: Reply): Response {
  try {
    return toResponse(exchange, reply)
  } catch (error) {
    exchange.log(error, 'could not be answered')
    return toResponse(exchange, plainServerError())
  }
}

function toResponse(exchange: Exchange, reply: Reply): Response {
  const { status, headers, body, length } = serialize(
    exchange.watch(reply),
    exchange.incoming.method === 'HEAD',
  )
  if (isStream(body)) return createResponse(relay(exchange, new StreamReader(body, length)), status, headers)
  // Given a string, Response would add a content type where the app has removed it.
  const untyped = typeof body === 'string' && !reply.headers.has('content-type')
  const response = createResponse(untyped ? Buffer.from(body) : body, status, headers)
  exchange.end()
  return response
}

/** Bun sets headers one by one in about half the time that it takes to read them from the constructor's options. */
function createResponse(
  body: ConstructorParameters<typeof Response>[0],
  status: number,
  flat: string[],
): Response {
  const response = status === 200 ? new Response(body) : new Response(body, { status })
  const { headers } = response
  for (let at = 0; at < flat.length; at += 2) {
    const name = flat[at] as string
    if (name === 'set-cookie') headers.append(name, flat[at + 1] as string)
    else headers.set(name, flat[at + 1] as string)
  }
  return response
}

/** The reply's stream, with the exchange kept open until it has ended, failed or been cancelled. */
function relay(exchange: Exchange, reader: StreamReader): ReadableStream<Uint8Array> {
  const incoming = exchange.incoming as FetchIncoming
  const { signal } = incoming
  const stop = (): void => {
    signal.removeEventListener('abort', stop)
    reader.cancel()
    exchange.end()
  }
  if (signal.aborted) stop()
  else signal.addEventListener('abort', stop)
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    try {
      const chunk = await reader.read()
      signal.throwIfAborted()
      if (chunk !== undefined) return controller.enqueue(chunk)
      controller.close()
    } catch (error) {
      if (!signal.aborted && !isHttpError(error)) exchange.log(error, 'failed in the middle of its reply')
      controller.error(error)
    }
    stop()
  }
  return new ReadableStream({ pull, cancel: () => incoming.abort() }, { highWaterMark: 0 })
}
