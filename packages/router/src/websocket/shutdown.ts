import type { Server } from 'node:net'
import type { OwnServer } from '../server/node-incoming.js'
import type { Connection } from './connection.js'

/** The open WebSockets of each server. */
const openByServer = new WeakMap<Server, Set<Connection>>()

/** Closes the connection with 1001 when its server closes, which would otherwise wait for it for ever. */
export function closeWithServer(connection: Connection, server: Server, own: OwnServer | undefined): void {
  const open = openByServer.get(server) ?? watch(server)
  open.add(connection)
  const forgotten = connection.finished.then(() => void open.delete(connection))
  // The `close` handlers may use what the router's close hooks release, such as a cache.
  own?.waitUntil(forgotten)
  // Closing may have begun during the handshake. A server that never listens, and is handed its sockets, has no key.
  if (!server.listening && '_connectionKey' in server) goAway(connection)
}

function watch(server: Server): Set<Connection> {
  const open = new Set<Connection>()
  openByServer.set(server, open)
  // Node has no event for the start of closing.
  const { close } = server
  server.close = (...args) => {
    open.forEach(goAway)
    return close.apply(server, args)
  }
  return open
}

function goAway(connection: Connection): void {
  if (connection.isOpen) connection.close(1001, 'The server is shutting down')
}
