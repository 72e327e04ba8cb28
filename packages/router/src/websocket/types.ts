import type { Duration, Size } from '../units.js'

/** One open WebSocket. */
export interface WebSocketConnection {
  /** Returns the subprotocol that was agreed on, or an empty string. */
  readonly protocol: string
  /** Tells whether messages can still be sent. */
  readonly isOpen: boolean
  /** Returns how many bytes wait to be sent. */
  readonly bufferedAmount: number
  /** Sends a string as text, or bytes as a binary message. Returns false, and sends nothing, if the socket is not open. */
  send(data: string | ArrayBufferView | ArrayBuffer): boolean
  /** Resolves once all that was sent has left the process, or the socket has closed. Await it to send at the client's pace. */
  drained(): Promise<void>
  /** Begins the closing handshake. `code` is 1000 by default, and `reason` has up to 123 bytes. */
  close(code?: number, reason?: string): void
}

/** What a WebSocket does. A function that throws or rejects is logged, and closes the socket with 1011. */
export interface WebSocketHandlers {
  /** Runs when the socket opens. It may go on sending for as long as it likes, since nothing waits for it. */
  open?(socket: WebSocketConnection): unknown
  /** Receives each message: a string for text, and bytes for a binary one. */
  message?(socket: WebSocketConnection, data: string | Uint8Array): unknown
  /** Runs once, however the socket has closed. The code is 1006 if the connection broke. */
  close?(socket: WebSocketConnection, code: number, reason: string): unknown
}

/** Options of `websocket()`. */
export interface WebSocketOptions {
  /** Allows pages of other origins to connect: one origin, a list, a function that decides, or `'*'` for all. */
  origin?: string | readonly string[] | ((origin: string) => boolean) | undefined
  /** Lists the subprotocols that the route speaks, the preferred one first. */
  protocols?: readonly string[] | undefined
  /** Limits the size of a message from the client. A larger one closes the socket with 1009. `'1mb'` by default. */
  maxMessageSize?: Size | undefined
  /** Limits what may wait to be sent. A client that falls further behind is disconnected. `'8mb'` by default. */
  maxBuffered?: Size | undefined
  /** Sets how often to ping. A client that is silent from one ping to the next is disconnected. `'30s'` by default. */
  heartbeat?: Duration | false | undefined
}
