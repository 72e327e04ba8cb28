import type { Socket } from 'node:net'
import type { Response, Server } from 'memjs'
import type { Address } from '../../input/address.js'
import { isError, messageOf } from '../../input/errors.js'
import { encodeRequests, type Request, STAT } from './protocol.js'

export interface Credentials {
  readonly username?: string | undefined
  readonly password?: string | undefined
}

interface Pipeline {
  readonly responses: Response[]
  left: number
  resolve(responses: Response[]): void
  reject(error: Error): void
}

/** The caller's deadline applies, so memjs's own must never fire first. */
const NEVER_SECONDS = 2_000_000

/**
 * One socket to one server, used until its first fault and never again: memjs keeps the half-read reply
 * of a broken socket, and would splice it into the next. Only memjs's `Server` is used. Its `Client` retries
 * writes, logs to the console and cannot pipeline a batch.
 */
export class Connection {
  /** Settles once it is connected and signed in. */
  readonly ready: Promise<void>
  readonly #server: Server
  readonly #pipelines: Pipeline[] = []
  #socket: Socket | undefined
  #failure: Error | undefined
  #abortConnect: (error: Error) => void = () => {}
  #sent = 0
  #answered = 0

  constructor(Driver: typeof Server, { host, port }: Address, { username, password }: Credentials) {
    const server = new Driver(host, port, undefined, undefined, { conntimeout: NEVER_SECONDS })
    this.#server = server
    // Set afterwards, or memjs would fall back on credentials from the environment.
    server.username = username
    server.password = password
    server.respond = (response) => this.#receive(response)
    server.error = (cause) => this.destroy(cause)
    this.ready = new Promise((resolve, reject) => {
      this.#abortConnect = reject
      server.sock(false, (socket) => {
        this.#socket = socket.setNoDelay(true)
        resolve()
      })
      server._socket?.once('close', () => this.destroy('the connection closed'))
    })
  }

  get isOpen(): boolean {
    return this.#socket !== undefined
  }

  get hasFailed(): boolean {
    return this.#failure !== undefined
  }

  /** One response for each request, in order. STAT has one for each statistic. */
  send(requests: readonly Request[]): Promise<Response[]> {
    return new Promise((resolve, reject) => {
      if (this.#socket === undefined) return reject(this.#failure)
      this.#socket.write(encodeRequests(requests, this.#sent))
      this.#sent = (this.#sent + requests.length) >>> 0
      this.#pipelines.push({ responses: [], left: requests.length, resolve, reject })
    })
  }

  destroy(cause: unknown): void {
    this.#failure ??= isError(cause) ? cause : new Error(messageOf(cause))
    this.#socket = undefined
    this.#server._socket?.destroy()
    this.#abortConnect(this.#failure)
    for (const pipeline of this.#pipelines.splice(0)) pipeline.reject(this.#failure)
  }

  #receive(response: Response): void {
    const pipeline = this.#pipelines[0]
    if (pipeline === undefined || response.header.opaque !== this.#answered) {
      this.destroy('a reply came out of order')
      return
    }
    pipeline.responses.push(response)
    if (response.header.opcode === STAT && response.key.length > 0) return
    this.#answered = (this.#answered + 1) >>> 0
    if (--pipeline.left === 0) this.#pipelines.shift()?.resolve(pipeline.responses)
  }
}
