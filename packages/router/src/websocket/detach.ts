import type { EventEmitter } from 'node:events'
import type { IncomingMessage } from 'node:http'
import type { Socket } from 'node:net'
import { RouterError } from '../errors.js'

/** Keys, on a request from an `upgrade` event, the bytes that came after its headers. */
export const UPGRADE_HEAD = Symbol.for('dispatchkit.upgrade-head')

export type UpgradeRequest = IncomingMessage & { upgrade?: boolean; [UPGRADE_HEAD]?: Buffer }

/** Returns the server that accepted a socket. */
export function serverOf<T = EventEmitter>(socket: Socket): T | undefined {
  return (socket as Socket & { server?: T }).server
}

/**
 * Takes a request's socket away from the HTTP parser, and returns the bytes that were read past the request.
 *
 * A server with no `upgrade` listener treats a handshake as an ordinary request, which is how it reaches a route with
 * no set-up. Node checks `request.upgrade` each time the parser has run. So it is set here, and an empty chunk makes
 * the parser run: Node then releases the socket in its usual way.
 */
export function detach(request: UpgradeRequest): Buffer {
  let head = request[UPGRADE_HEAD]
  if (head !== undefined) return head
  const { socket } = request
  const server = serverOf(socket)
  const onUpgrade = (_request: unknown, _socket: unknown, bytes: Buffer): void => {
    head = bytes
  }
  server?.on('upgrade', onUpgrade)
  request.upgrade = true
  socket.emit('data', Buffer.alloc(0))
  server?.off('upgrade', onUpgrade)
  if (head !== undefined) return head
  throw new RouterError(
    'ROUTER_UPGRADE_FAILED',
    'The server did not release the socket for a WebSocket. Call attachWebSockets(server).',
  )
}
