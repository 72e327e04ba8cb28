import type { ServerResponse } from 'node:http'
import type { Server } from 'node:net'
import type * as Ws from 'ws'
import { RouterError } from '../errors.js'
import { importCommonJs } from '../import-commonjs.js'
import { Reply } from '../reply/reply.js'
import type { Exchange } from '../request/exchange.js'
import type { NodeIncoming } from '../server/node-incoming.js'
import { mergeHeaders } from '../server/writer.js'
import { Connection } from './connection.js'
import { detach, serverOf, type UpgradeRequest } from './detach.js'
import { checkHandshake } from './handshake.js'
import { checkHandlers, parseOptions, type Settings } from './settings.js'
import { closeWithServer } from './shutdown.js'
import type { WebSocketHandlers, WebSocketOptions } from './types.js'

/** Headers that ws writes itself, or that a 101 cannot have. */
const RESERVED_HEADERS =
  /^(?:connection|upgrade|keep-alive|transfer-encoding|content-length|sec-websocket-.*)$/

let WebSocketServer: typeof Ws.WebSocketServer | undefined

/**
 * Accepts a WebSocket, as the reply of a GET route. Hooks, guards and sessions apply as to any other request, and one
 * that is no handshake gets 426. It needs the package `ws`.
 *
 * @example
 * ```ts
 * import { createRouter } from '@dispatchkit/router'
 * import { websocket } from '@dispatchkit/router/websocket'
 *
 * createRouter().get('/echo/:name', (c) =>
 *   websocket({
 *     open: (socket) => socket.send(`Hello, ${c.params.name}`),
 *     message: (socket, data) => socket.send(data),
 *   }),
 * )
 * ```
 */
export function websocket(handlers: WebSocketHandlers, options: WebSocketOptions = {}): Reply {
  checkHandlers(handlers)
  const settings = parseOptions(options)
  const reply = new Reply(null)
  reply.suggestStatus(101)
  reply.prepare = async (_own, request) => {
    const exchange = request as Exchange
    checkHandshake(exchange, settings)
    WebSocketServer ??= await loadWs()
    const Acceptor = WebSocketServer
    exchange.takeOver = (final) => {
      // Middleware or a hook may still have put another reply in this one's place.
      if (final.status === 101) accept(Acceptor, exchange, final, handlers, settings)
      return final.status === 101
    }
  }
  return reply
}

async function loadWs(): Promise<typeof Ws.WebSocketServer> {
  // With a `catch` right on it, bundlers let the import of a package that is not installed pass.
  const ws = await importCommonJs(() =>
    import('ws').catch((cause: unknown) => {
      throw new RouterError('ROUTER_MISSING_PEER', 'websocket() needs the package ws. Run: npm install ws', {
        cause,
      })
    }),
  )
  return ws.WebSocketServer
}

function accept(
  Acceptor: typeof Ws.WebSocketServer,
  exchange: Exchange,
  reply: Reply,
  handlers: WebSocketHandlers,
  settings: Settings,
): void {
  const incoming = exchange.incoming as NodeIncoming
  const request = incoming.request as UpgradeRequest
  const { socket } = request
  if (!socket.readable || !socket.writable) {
    socket.destroy()
    return
  }
  const acceptor = new Acceptor({
    noServer: true,
    clientTracking: false,
    autoPong: false,
    maxPayload: settings.maxMessageSize,
    handleProtocols: (offered) => settings.protocols.find((name) => offered.has(name)) ?? false,
  })
  const lines = headerLines(incoming.response as ServerResponse, reply)
  acceptor.on('headers', (headers) => headers.push(...lines))
  acceptor.handleUpgrade(request, socket, detach(request), (ws) => {
    const connection = new Connection(ws, socket, handlers, settings, exchange)
    const server = serverOf<Server>(socket)
    if (server !== undefined) closeWithServer(connection, server, incoming.own)
  })
}

/** The reply's headers and those of a host, so that a session's cookie and the request's ID go out with the 101. */
function headerLines(response: ServerResponse, reply: Reply): string[] {
  mergeHeaders(response, reply.headers.flat)
  return Object.entries(response.getHeaders())
    .filter(([name]) => !RESERVED_HEADERS.test(name))
    .flatMap(([name, value]) => [value].flat().map((item) => `${name}: ${item}`))
}
