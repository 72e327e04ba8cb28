import type { Socket } from 'node:net'
import type { WebSocket } from 'ws'
import { isThenable } from '../awaitable.js'
import { invalid, show } from '../errors.js'
import type { Exchange } from '../request/exchange.js'
import type { Settings } from './settings.js'
import type { WebSocketConnection, WebSocketHandlers } from './types.js'

/** How long a client gets to answer a close frame, in milliseconds. */
const CLOSE_TIMEOUT = 5000
/** About what a queued frame takes in memory besides its bytes. Without it, tiny frames would escape `maxBuffered`. */
const FRAME_OVERHEAD = 256
/** Reading pauses while this many calls of an async `message` are running, so a fast sender cannot pile them up. */
const MAX_RUNNING_HANDLERS = 16
/** Replies to messages that arrived together are held for one write, until they come to this many bytes. */
const MAX_BATCH_BYTES = 16 * 1024
const CLOSE_CODES: Record<string, number> = {
  WS_ERR_UNSUPPORTED_MESSAGE_LENGTH: 1009,
  WS_ERR_UNSUPPORTED_DATA_PAYLOAD_LENGTH: 1009,
  WS_ERR_INVALID_UTF8: 1007,
}

/** Runs the app's handlers on one socket of ws, and keeps what that socket can cost within bounds. */
export class Connection implements WebSocketConnection {
  /** Resolves once the socket has closed, and the `close` handler has finished. */
  readonly finished: Promise<void>
  readonly #ws: WebSocket
  readonly #socket: Socket
  readonly #handlers: WebSocketHandlers
  readonly #maxBuffered: number
  readonly #exchange: Exchange
  #running = 0
  #queuedFrames = 0
  #heardFrom = true
  /** Whether the socket is corked, while ws goes through the messages of one read. */
  #batching = false
  /** Why the server ended the connection. ws reports only what the client says. */
  #closedWith: [code: number, reason: string] | undefined
  #timer: NodeJS.Timeout | undefined

  constructor(
    ws: WebSocket,
    socket: Socket,
    handlers: WebSocketHandlers,
    settings: Settings,
    exchange: Exchange,
  ) {
    this.#ws = ws
    this.#socket = socket
    this.#handlers = handlers
    this.#maxBuffered = settings.maxBuffered
    this.#exchange = exchange
    if (settings.heartbeat !== undefined) this.#startHeartbeat(settings.heartbeat)
    ws.on('message', (data: Buffer, isBinary) => this.#receive(isBinary ? data : data.toString()))
    // These two run before and after ws's own listener. One write for all the replies saves a system call for each.
    socket.prependListener('data', () => this.#beginBatch())
    socket.on('data', () => this.#endBatch())
    // Answered here and not by ws, so that pongs count against `maxBuffered` too.
    ws.on('ping', (data) => this.#hasRoom() && ws.pong(data, false, this.#trackFrame()))
    ws.on('error', (error: NodeJS.ErrnoException) => this.#onProtocolError(error))
    this.finished = new Promise((resolve) => {
      ws.on('close', (code, reason) => resolve(this.#onClose(code, reason.toString())))
    })
    void this.#call(() => handlers.open?.(this))
  }

  get protocol(): string {
    return this.#ws.protocol
  }

  get isOpen(): boolean {
    return this.#ws.readyState === this.#ws.OPEN
  }

  get bufferedAmount(): number {
    return this.#ws.bufferedAmount
  }

  send(data: string | ArrayBufferView | ArrayBuffer): boolean {
    if (typeof data !== 'string' && typeof data?.byteLength !== 'number') {
      throw invalid(
        `socket.send() takes a string or bytes, not ${show(data)}. Use JSON.stringify() for other values.`,
      )
    }
    if (!this.#hasRoom()) return false
    this.#ws.send(data, this.#trackFrame())
    // Bytes are not copied, so they are not held back: the caller may fill the same buffer again.
    if (typeof data !== 'string') this.#endBatch()
    return true
  }

  drained(): Promise<void> {
    return new Promise((resolve) => {
      // Not at once, so that a loop of sends lets other work run, and gets to see that the socket has closed.
      if (this.bufferedAmount === 0 || !this.#socket.writable) setImmediate(resolve)
      // Writes complete in order, so an empty one completes after all that are queued.
      else this.#socket.write('', () => resolve())
    })
  }

  close(code = 1000, reason = ''): void {
    if (!isSendableCode(code) || Buffer.byteLength(reason) > 123) {
      throw invalid(
        'socket.close() takes a code such as 1000 or 4000 to 4999, and a reason of up to 123 bytes.',
      )
    }
    if (this.isOpen) this.#closedWith = [code, reason]
    this.#ws.close(code, reason)
    this.#awaitClose()
  }

  #beginBatch(): void {
    // Any bytes will do for a sign of life, since a pong has to wait behind a long message.
    this.#heardFrom = true
    // Behind a backlog, frames queue in any case.
    if (this.#batching || this.bufferedAmount > 0) return
    this.#batching = true
    this.#socket.cork()
  }

  #endBatch(): void {
    if (!this.#batching) return
    this.#batching = false
    this.#socket.uncork()
  }

  #receive(data: string | Uint8Array): void {
    // An app that has closed the socket, perhaps to turn the client away, expects no more messages.
    if (this.#closedWith !== undefined) return
    const running = this.#call(() => this.#handlers.message?.(this, data))
    if (running === undefined) return
    if (++this.#running >= MAX_RUNNING_HANDLERS && this.isOpen) this.#ws.pause()
    void running.then(() => {
      if (--this.#running < MAX_RUNNING_HANDLERS && this.#ws.isPaused) this.#ws.resume()
    })
  }

  /** Calls a handler. For an async one it returns a promise, which never rejects. */
  #call(handler: () => unknown): Promise<unknown> | undefined {
    try {
      const result = handler()
      return isThenable(result) ? Promise.resolve(result).catch((error) => this.#fail(error)) : undefined
    } catch (error) {
      this.#fail(error)
      return undefined
    }
  }

  #fail(error: unknown): void {
    this.#exchange.log(error, 'failed in a WebSocket handler')
    this.close(1011)
  }

  /** Whether another frame may be sent. If the client has fallen too far behind, this disconnects it. */
  #hasRoom(): boolean {
    if (!this.isOpen) return false
    // What a batch holds back is not the client's fault, so it is written before the client is judged.
    if (this.#batching && this.bufferedAmount >= Math.min(MAX_BATCH_BYTES, this.#maxBuffered))
      this.#endBatch()
    if (this.#batching) return true
    const waiting = this.bufferedAmount
    if (waiting === 0 || waiting + this.#queuedFrames * FRAME_OVERHEAD <= this.#maxBuffered) return true
    this.#warn('The client reads too slowly', 'maxBuffered')
    this.#closedWith = [1008, 'The client reads too slowly']
    // A close frame would only join the queue.
    this.#ws.terminate()
    return false
  }

  /** Counts a frame that has to queue, and returns the callback for its write. Other frames cost no callback. */
  #trackFrame(): (() => void) | undefined {
    if (this.#batching || this.bufferedAmount === 0) return undefined
    this.#queuedFrames++
    return () => void this.#queuedFrames--
  }

  #startHeartbeat(interval: number): void {
    this.#timer = setInterval(() => {
      if (!this.#heardFrom && !this.#ws.isPaused) return this.#ws.terminate()
      this.#heardFrom = false
      if (this.isOpen) this.#ws.ping()
    }, interval).unref()
  }

  /** ws has sent its close frame by now. */
  #onProtocolError({ code = '', message }: NodeJS.ErrnoException): void {
    const closeCode = CLOSE_CODES[code] ?? 1002
    if (closeCode === 1009) this.#warn('A message is too large', 'maxMessageSize')
    this.#closedWith ??= [closeCode, message]
    this.#awaitClose()
  }

  #awaitClose(): void {
    if (this.#ws.readyState === this.#ws.CLOSED) return
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => this.#ws.terminate(), CLOSE_TIMEOUT).unref()
    // A paused socket would not read the client's answer.
    this.#ws.resume()
  }

  async #onClose(code: number, reason: string): Promise<void> {
    clearTimeout(this.#timer)
    const ending = this.#closedWith ?? [code, reason]
    await this.#call(() => this.#handlers.close?.(this, ...ending))
  }

  #warn(problem: string, option: string): void {
    const { environment, path, requestId: id } = this.#exchange
    environment.logger.warn?.(
      { path, id },
      `${problem}, so a WebSocket at ${path} was closed. The limit is ${option}.`,
    )
  }
}

/** The codes that RFC 6455, 7.4 allows in a close frame. */
function isSendableCode(code: number): boolean {
  if (!Number.isInteger(code)) return false
  return (code >= 1000 && code <= 1014 && (code < 1004 || code > 1006)) || (code >= 3000 && code <= 4999)
}
