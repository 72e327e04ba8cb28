import { setMaxListeners } from 'node:events'
import type { IncomingMessage, Server, ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import { ignore } from '../awaitable.js'

/** Longer than the minute for which common load balancers keep a connection, so they never reuse a closed one. */
const KEEP_ALIVE = 72_000
const IDLE_SWEEP = 5000
const CLOSING_SWEEP = 20

/**
 * A server's open sockets, each with its latest response. It finds the idle ones by looking now and then,
 * which spares every request a listener, and the timer that Node's own keep-alive sets and clears each time.
 */
export class Connections {
  readonly #server: Server
  readonly #nodeCloseIdle: () => void
  readonly #latest = new Map<Socket, ServerResponse | undefined>()
  readonly #aborter = new AbortController()
  /** Aborts when closing begins. */
  readonly shutdown: AbortSignal = this.#aborter.signal
  readonly #pending = new Set<Promise<void>>()
  #stopWaiting = ignore
  #closing = false

  constructor(server: Server) {
    this.#server = server
    // Every open event stream may be listening.
    setMaxListeners(Infinity, this.shutdown)
    server.keepAliveTimeout = 0
    this.#nodeCloseIdle = server.closeIdleConnections?.bind(server) ?? ignore
    // close() calls this.
    server.closeIdleConnections = () => this.#closeIdle()
    server.on('connection', (socket) => {
      this.#latest.set(socket, undefined)
      socket.once('close', () => this.#latest.delete(socket))
    })
    server.once('listening', () => {
      const sweeper = setInterval(() => this.#timeIdle(), IDLE_SWEEP).unref()
      server.once('close', () => clearInterval(sweeper))
    })
  }

  track({ socket }: IncomingMessage, response: ServerResponse): void {
    this.#latest.set(socket, response)
    if (socket.timeout === KEEP_ALIVE) socket.setTimeout(this.#server.timeout)
    if (this.#closing) response.shouldKeepAlive = false
  }

  readonly waitUntil = (work: Promise<void>): void => {
    this.#pending.add(work)
    void work.then(() => this.#pending.delete(work))
  }

  /** Stops accepting, and resolves when the last connection has closed and the work of `waitUntil` is done. */
  async drain(): Promise<void> {
    this.#closing = true
    this.#aborter.abort()
    const deadline = new Promise<void>((resolve) => {
      this.#stopWaiting = resolve
    })
    const sweeper = setInterval(() => this.#closeIdle(), CLOSING_SWEEP)
    await new Promise((resolve) => this.#server.close(resolve))
    clearInterval(sweeper)
    // Node reports the server closed before its last sockets, whose listeners still have a request to log.
    const closing = [...this.#latest.keys()].filter((socket) => socket.destroyed)
    await Promise.all(closing.map((socket) => new Promise((resolve) => socket.once('close', resolve))))
    await Promise.race([Promise.all(this.#pending), deadline])
  }

  cut(): void {
    this.#stopWaiting()
    for (const socket of this.#latest.keys()) socket.destroy()
  }

  /** The server closes a socket that times out. If the app has set `keepAliveTimeout`, Node sees to all this. */
  #timeIdle(): void {
    for (const [socket, response] of this.#latest) {
      if (!response?.writableFinished) continue
      this.#latest.set(socket, undefined)
      if (this.#server.keepAliveTimeout === 0) socket.setTimeout(KEEP_ALIVE)
    }
  }

  /** Only Node's parser knows whether a request has begun to arrive, so Node judges the sockets that may have one. */
  #closeIdle(): void {
    const busy: Socket[] = []
    for (const [socket, response] of this.#latest) {
      if (response !== undefined && !response.writableFinished) {
        busy.push(socket)
        if (this.#closing) response.shouldKeepAlive = false
      } else if (socket.bytesRead === 0 || !(socket as { parser?: unknown }).parser) {
        // Node would keep these open: one that was never used, and one that was upgraded.
        socket.destroy()
      }
    }
    // Node takes a reply for finished once it is buffered, and would cut a large one short.
    for (const socket of busy) socket.destroy = () => socket
    try {
      this.#nodeCloseIdle()
    } finally {
      for (const socket of busy) Reflect.deleteProperty(socket, 'destroy')
    }
  }
}
