import type { EventEmitter } from 'node:events'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { overLimit } from '../body/limits.js'
import type { HeaderRecord } from '../header-types.js'
import { bodyAborted, type Incoming } from '../incoming.js'

/** An unwanted body up to this size is read and dropped, which is cheaper than a new connection. */
const MAX_DISCARDED_BYTES = 256 * 1024
const SETTLED = Promise.resolve()

/** What is known of a request only on a server from `listen`. */
export interface OwnServer {
  shutdown: AbortSignal
  /** Whether the client is holding its body back until it gets a 100 Continue. */
  waits: boolean
}

/** The length of a request's body, which is Infinity if it is not known ahead. */
export function declaredLength({ headers, httpVersionMajor }: IncomingMessage): number {
  const length = headers['content-length']
  if (length !== undefined) return Number(length)
  return headers['transfer-encoding'] === undefined && httpVersionMajor !== 2 ? 0 : Infinity
}

export class NodeIncoming implements Incoming {
  readonly method: string
  readonly target: string
  readonly shutdown: AbortSignal | undefined
  readonly #request: IncomingMessage
  readonly #response: ServerResponse
  readonly #length: number
  #waits: boolean
  #chunks: AsyncIterator<Buffer> | undefined = undefined
  #signal: AbortSignal | undefined = undefined
  #taken = false
  #emptied = false
  #dropped = false

  constructor(request: IncomingMessage, response: ServerResponse, own: OwnServer | undefined) {
    this.method = request.method as string
    this.target = request.url as string
    this.#request = request
    this.#response = response
    this.#waits = own?.waits === true
    this.shutdown = own?.shutdown
    this.#length = declaredLength(request)
  }

  get address(): string | undefined {
    return this.#request.socket.remoteAddress
  }

  get secure(): boolean {
    return 'encrypted' in this.#request.socket
  }

  get original(): undefined {
    return undefined
  }

  get preParsed(): unknown {
    const request: IncomingMessage & { body?: unknown } = this.#request
    return !this.#taken && request.readableEnded ? request.body : undefined
  }

  get headers(): HeaderRecord {
    const { headers } = this.#request
    // It is the only header that Node gives as a list.
    return (
      headers['set-cookie'] ? { ...headers, 'set-cookie': this.header('set-cookie') } : headers
    ) as HeaderRecord
  }

  header(name: string): string | undefined {
    const value = this.#request.headers[name]
    if (typeof value === 'string') return value
    return Array.isArray(value) ? value.join(', ') : undefined
  }

  get signal(): AbortSignal {
    if (this.#signal === undefined) {
      const controller = new AbortController()
      this.#signal = controller.signal
      this.onClose(() => {
        if (!this.#response.writableFinished) controller.abort()
      })
    }
    return this.#signal
  }

  /** Calls `listener` once, when the reply is out or the client is gone, which may be at once. */
  onClose(listener: () => void): void {
    const { socket } = this.#request
    const response = this.#response
    if (socket.destroyed || response.destroyed) {
      listener()
      return
    }
    // A response that is queued behind another on its connection hears nothing when that closes.
    const sources: EventEmitter[] = response.socket ? [response] : [response, socket]
    const closed = (): void => {
      for (const source of sources) source.off('close', closed)
      listener()
    }
    for (const source of sources) source.on('close', closed)
  }

  async read(): Promise<Buffer | undefined> {
    if (!this.#take()) return this.#length === 0 ? undefined : Promise.reject(bodyAborted())
    // Destroying the request would take the socket with it, and the client would never see its 413.
    this.#chunks ??= this.#request.iterator({ destroyOnReturn: false })
    const next = await this.#chunks.next().catch(() => undefined)
    if (next === undefined || this.#dropped || (next.done && !this.#request.readableEnded))
      throw bodyAborted()
    return next.value
  }

  collect(limit: number): Promise<Buffer> {
    const length = this.#length
    if (length === 0) return Promise.resolve(Buffer.alloc(0))
    if (!this.#take()) return Promise.reject(bodyAborted())
    // A small body comes in the packet of its headers, and Node has buffered it by the next microtask.
    // Taking it from there saves setting the stream flowing, and the ticks that its events would take.
    return SETTLED.then(() => {
      if (this.#request.readableLength !== length) return this.#gather(limit)
      this.#emptied = true
      return this.#request.read()
    })
  }

  /** With plain listeners, which cost a fraction of what an async iterator does. */
  #gather(limit: number): Promise<Buffer> {
    const request = this.#request
    return new Promise((resolve, reject) => {
      if (request.destroyed || this.#dropped) return reject(bodyAborted())
      const chunks: Buffer[] = []
      let size = 0
      const onData = (chunk: Buffer): void => {
        size += chunk.length
        if (size <= limit) chunks.push(chunk)
        else {
          request.off('data', onData).pause()
          reject(overLimit('body', limit))
        }
      }
      request.on('data', onData).resume()
      request.on('end', () => resolve(Buffer.concat(chunks)))
      request.on('close', () => request.readableEnded || reject(bodyAborted()))
    })
  }

  /** Returns false if the body is no longer there to be read. */
  #take(): boolean {
    if (this.#dropped || (!this.#taken && this.#request.readableEnded)) return false
    if (this.#waits && !this.#response.headersSent) this.#response.writeContinue()
    this.#waits = false
    this.#taken = true
    return true
  }

  /** Whether so much of the body may be still to come that the connection has to end with the reply. */
  get spoilsConnection(): boolean {
    return !this.#request.complete && this.#length > MAX_DISCARDED_BYTES
  }

  /** Gives up the rest of the body, once the reply is made. Only a bounded amount is read, and thrown away. */
  dropBody(): void {
    this.#dropped = true
    const request = this.#request
    if (this.#emptied) return
    // Node skips an untouched body by itself, but would do so to its end, however far off that is.
    if (this.#taken ? request.readableEnded : !this.spoilsConnection) return
    let left = MAX_DISCARDED_BYTES
    const skip = (): void => {
      while (left >= 0) {
        const chunk: Buffer | null = request.read()
        if (chunk === null) return
        left -= chunk.length
      }
    }
    request.on('readable', skip)
    skip()
  }
}
