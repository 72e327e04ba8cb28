import { type IncomingMessage, ServerResponse } from 'node:http'
import type { Server, Socket } from 'node:net'
import { ignore } from '../awaitable.js'
import { invalid, show } from '../errors.js'
import { checkFunctions, checkOptions } from '../options.js'
import { UPGRADE_HEAD, type UpgradeRequest } from './detach.js'

/** Options of `attachWebSockets()`. */
export interface AttachOptions {
  /** Returns true for the requests that belong to another `upgrade` listener, if that one does not answer at once. */
  except?: ((request: IncomingMessage) => boolean) | undefined
}

const ATTACHED = Symbol.for('dispatchkit.websockets-attached')

/**
 * Lets `websocket()` routes share a server with other `upgrade` listeners, to which Node would give every handshake.
 * A request that they leave untouched goes to the routes. A server with no such listener does not need this.
 *
 * @example
 * ```ts
 * import { createServer } from 'node:http'
 * import { createRouter } from '@dispatchkit/router'
 * import { attachWebSockets } from '@dispatchkit/router/websocket'
 *
 * const server = createServer(createRouter().handler)
 * attachWebSockets(server, { except: (request) => request.url?.startsWith('/socket.io/') === true })
 * ```
 */
export function attachWebSockets(
  target: Server | { readonly raw: Server },
  options: AttachOptions = {},
): void {
  checkOptions('attachWebSockets()', options, ['except'])
  const { except } = options
  if (except !== undefined) checkFunctions('The except option of attachWebSockets()', [except])
  const server: Server = (target as { raw?: Server } | undefined)?.raw ?? (target as Server)
  if (typeof server?.prependListener !== 'function') {
    throw invalid(
      `attachWebSockets() needs a Node server, or what listen() resolves to, not ${show(target)}.`,
    )
  }
  if (ATTACHED in server) throw invalid('attachWebSockets() was already called for this server.')
  Object.defineProperty(server, ATTACHED, { value: true })

  server.prependListener('upgrade', (request: IncomingMessage, socket: Socket, head: Buffer) => {
    if (except?.(request)) return
    // Node has removed its own listener, and a reset would end the process.
    socket.on('error', ignore)
    const written = socket.bytesWritten
    setImmediate(() => {
      const isTaken = !socket.writable || socket.bytesWritten > written || socket.listenerCount('data') > 0
      if (isTaken) return
      if (request.method === 'GET' && request.headers.upgrade?.toLowerCase() === 'websocket') {
        emitRequest(server, request, head)
      } else parseAgain(server, request, head)
    })
  })
}

/** Hands a handshake to the server's request listeners, with a response that closes the socket if it is used. */
function emitRequest(server: Server, request: UpgradeRequest, head: Buffer): void {
  const { socket } = request
  request[UPGRADE_HEAD] = head
  const response = new ServerResponse(request)
  response.shouldKeepAlive = false
  response.assignSocket(socket)
  response.once('finish', () => socket.destroySoon())
  socket.on('drain', () => response.emit('drain'))
  server.emit('request', request, response)
}

/**
 * Serves a request for another protocol, such as the `h2c` that Java's client offers, as plain HTTP/1.1. Node has
 * stopped parsing ahead of its body, so the server gets the socket anew, with the request minus its Upgrade header.
 */
function parseAgain(server: Server, request: IncomingMessage, head: Buffer): void {
  const { socket, method, url, httpVersion, rawHeaders } = request
  const lines = rawHeaders.flatMap((name, at) =>
    at % 2 === 1 || name.toLowerCase() === 'upgrade' ? [] : `${name}: ${rawHeaders[at + 1]}\r\n`,
  )
  const text = `${method} ${url} HTTP/${httpVersion}\r\n${lines.join('')}\r\n`
  socket.off('error', ignore).unshift(Buffer.concat([Buffer.from(text, 'latin1'), head]))
  server.emit('encrypted' in socket ? 'secureConnection' : 'connection', socket)
}
