import type { EventEmitter } from 'node:events'
import type { ServerResponse } from 'node:http'
import type { Server, Socket } from 'node:net'
import type { Duplex } from 'node:stream'
import { overLimit } from '../body/limits.js'
import type { HeaderRecord } from '../header-types.js'
import { bodyAborted, type HostMount, type Incoming } from '../incoming.js'
import { hostMountOf } from '../request/mount.js'
import { isHttp2, type NodeRequest, type NodeResponse } from './node-types.js'
import type { WriteBatch } from './write-batch.js'

/** An unwanted body up to this size is discarded behind the reply, and its connection stays open. */
const MAX_DISCARDED_BYTES = 256 * 1024
const SETTLED = Promise.resolve()

/** What is known of a request only on a server from `listen`. */
export interface OwnServer {
  shutdown: AbortSignal
  /** Makes `close()` wait for work that outlives its request, up to the deadline. `work` must not reject. */
  waitUntil(work: Promise<void>): void
  /** Whether the client is holding its body back until it gets a 100 Continue. */
  awaitsContinue: boolean
  writes: WriteBatch | undefined
}

/** The length of a request's body, which is Infinity if it is not known ahead. */
export function declaredLength(request: NodeRequest): number {
  const { headers } = request
  const length = headers['content-length']
  if (length !== undefined) return Number(length)
  if (isHttp2(request)) return request.stream.endAfterHeaders ? 0 : Infinity
  return headers['transfer-encoding'] === undefined && request.httpVersionMajor !== 2 ? 0 : Infinity
}

/** A request from node:http or node:https. HTTP/2 has a subclass. */
export class NodeIncoming implements Incoming {
  readonly method: string
  readonly target: string
  readonly own: OwnServer | undefined
  readonly request: NodeRequest
  readonly response: NodeResponse
  /** See {@link declaredLength}. */
  readonly length: number
  awaitsContinue: boolean
  /** Whether the whole reply is written, though the response stays open to drain the body. */
  replyWritten = false
  #chunks: AsyncIterator<Buffer> | undefined = undefined
  #signal: AbortSignal | undefined = undefined
  #taken = false
  #emptied = false
  #abandoned = false

  constructor(request: NodeRequest, response: NodeResponse, own: OwnServer | undefined) {
    this.method = request.method as string
    this.target = request.url as string
    this.request = request
    this.response = response
    this.awaitsContinue = own?.awaitsContinue === true
    this.own = own
    this.length = declaredLength(request)
  }

  get mount(): HostMount | undefined {
    return this.own === undefined ? hostMountOf(this.request) : undefined
  }

  get shutdown(): AbortSignal | undefined {
    return this.own?.shutdown
  }

  get address(): string | undefined {
    return this.request.socket.remoteAddress
  }

  get overUnixSocket(): boolean {
    // Asked of the server, since a TCP socket that has closed has no address either.
    const { server } = this.request.socket as Socket & { server?: Server }
    const address = server?.address()
    // A socket that was inherited as a descriptor, as from systemd, has no name.
    return typeof address === 'string' || (address === null && server?.listening === true)
  }

  get secure(): boolean {
    return 'encrypted' in this.request.socket
  }

  get original(): undefined {
    return undefined
  }

  get hasBody(): boolean {
    return this.length !== 0
  }

  get node(): Incoming['node'] {
    return { req: this.request, res: this.response } as Incoming['node']
  }

  isHosted(listener: unknown): boolean {
    if (this.own !== undefined) return false
    // Asked of the server, since a wrapper can pass on the same arguments, and the same `this`.
    const { server } = (this.request.socket ?? {}) as Socket & { server?: Server }
    return server?.listeners('request')[0] !== listener
  }

  get preParsed(): unknown {
    const request: NodeRequest & { body?: unknown } = this.request
    return !this.#taken && request.readableEnded ? request.body : undefined
  }

  get headers(): HeaderRecord {
    const { headers } = this.request
    // It is the only header that Node gives as a list.
    return (
      headers['set-cookie'] ? { ...headers, 'set-cookie': this.header('set-cookie') } : headers
    ) as HeaderRecord
  }

  header(name: string): string | undefined {
    const value = this.request.headers[name]
    if (typeof value === 'string') return value
    return Array.isArray(value) ? value.join(', ') : undefined
  }

  get signal(): AbortSignal {
    if (this.#signal === undefined) {
      const controller = new AbortController()
      this.#signal = controller.signal
      this.onClose(() => {
        if (!this.replyDelivered) controller.abort()
      })
    }
    return this.#signal
  }

  /** What closes when the client leaves: the socket, or in HTTP/2 the stream. */
  get transport(): Duplex {
    return this.request.socket
  }

  /** Whether the whole reply was handed to the operating system. */
  get replyDelivered(): boolean {
    return this.replyWritten || this.response.writableFinished
  }

  /** Whether a body that has ended may still be incomplete. In HTTP/1 such a body fails instead of ending. */
  protected get wasReset(): boolean {
    return false
  }

  /** Calls `listener` once, when the reply is out or the client is gone, which may be at once. */
  onClose(listener: () => void): void {
    const { socket } = this.request
    const response = this.response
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
    if (!this.#take()) return this.length === 0 ? undefined : Promise.reject(bodyAborted())
    // Destroying the request would take the socket with it, and the client would never see its 413.
    this.#chunks ??= this.request.iterator({ destroyOnReturn: false })
    const next = await this.#chunks.next().catch(() => undefined)
    if (
      next === undefined ||
      this.#abandoned ||
      (next.done && (!this.request.readableEnded || this.wasReset))
    )
      throw bodyAborted()
    return next.value
  }

  collect(limit: number): Promise<Buffer> {
    const length = this.length
    if (length === 0) return Promise.resolve(Buffer.alloc(0))
    if (!this.#take()) return Promise.reject(bodyAborted())
    // A small body comes in the packet of its headers, and Node has buffered it by the next microtask.
    // Taking it from there saves setting the stream flowing, and the ticks that its events would take.
    return SETTLED.then(() => {
      if (this.request.readableLength !== length) return this.#gather(limit)
      this.#emptied = true
      return this.request.read()
    })
  }

  /** With plain listeners, which cost a fraction of what an async iterator does. */
  #gather(limit: number): Promise<Buffer> {
    const request = this.request
    return new Promise((resolve, reject) => {
      if (request.destroyed || this.#abandoned || this.wasReset) return reject(bodyAborted())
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
      request.on('end', () => (this.wasReset ? reject(bodyAborted()) : resolve(Buffer.concat(chunks))))
      request.on('close', () => request.readableEnded || reject(bodyAborted()))
    })
  }

  /** Returns false if the body is no longer there to be read. */
  #take(): boolean {
    if (this.#abandoned || (!this.#taken && this.request.readableEnded)) return false
    if (this.awaitsContinue && !this.response.headersSent) this.response.writeContinue()
    this.awaitsContinue = false
    this.#taken = true
    return true
  }

  /** Whether the client may still be sending when the connection would close, or for longer than is worth waiting. */
  get needsDraining(): boolean {
    if (this.length === 0 || this.request.complete) return false
    return this.length > MAX_DISCARDED_BYTES || !(this.response as ServerResponse).shouldKeepAlive
  }

  /** Makes later reads of the body fail, once the reply is made. */
  abandonBody(): void {
    this.#abandoned = true
  }

  /** Abandons a body that needs no draining, and clears the way for the connection's next request. */
  discardBody(): void {
    this.#abandoned = true
    const { request } = this
    // Node skips an untouched body by itself.
    if (this.#emptied || !this.#taken || request.readableEnded) return
    const discard = (): void => {
      while (request.read() !== null);
    }
    request.on('readable', discard)
    discard()
  }
}
