import { HttpError, RouterError, requestError } from '../errors.js'
import type { Exchange } from '../request/exchange.js'
import type { NodeIncoming } from '../server/node-incoming.js'
import { type Settings, TOKEN } from './settings.js'

const KEY = /^[+/\dA-Za-z]{22}==$/

/**
 * Throws unless the request can become a WebSocket (RFC 6455, 4.2.1). ws checks much of this too, but would write its
 * refusal straight to the socket, past the error handlers and the log.
 */
export function checkHandshake(exchange: Exchange, settings: Settings): void {
  const { incoming } = exchange
  const asksForUpgrade =
    incoming.method === 'GET' &&
    exchange.header('upgrade')?.toLowerCase() === 'websocket' &&
    /(?:^|,)\s*upgrade\s*(?:,|$)/i.test(exchange.header('connection') ?? '')
  if (!asksForUpgrade) throw upgradeRequired('This address takes WebSocket connections only.')
  if (incoming.node === undefined) {
    throw new RouterError(
      'ROUTER_NEEDS_NODE',
      'websocket() needs the socket of a Node server, which a Fetch request lacks. Serve with listen() or router.handler.',
    )
  }
  if (exchange.header('sec-websocket-version') !== '13')
    throw upgradeRequired('The WebSocket version must be 13.')
  const protocols = exchange.header('sec-websocket-protocol')?.split(/[ \t]*,[ \t]*/) ?? []
  const isWellFormed =
    KEY.test(exchange.header('sec-websocket-key') ?? '') &&
    protocols.every((name) => TOKEN.test(name)) &&
    new Set(protocols).size === protocols.length &&
    !incoming.hasBody
  if (!isWellFormed) throw requestError(400, 'ROUTER_BAD_HANDSHAKE', 'The WebSocket handshake is malformed.')
  // A response has no socket while it is queued behind another.
  if ((incoming as NodeIncoming).response.socket === null) {
    const message =
      'A WebSocket handshake cannot be pipelined. Send it once the earlier replies have arrived.'
    throw requestError(400, 'ROUTER_BAD_HANDSHAKE', message)
  }
  const origin = exchange.header('origin')
  // Browsers always send an Origin, and send cookies whichever page asks. Other clients have no visitor to act for.
  if (
    origin !== undefined &&
    !isOwnOrigin(exchange, origin.toLowerCase()) &&
    !settings.allowsOrigin(origin)
  ) {
    const message = 'This WebSocket was opened by another site, which the origin option does not allow.'
    throw requestError(403, 'ROUTER_CROSS_ORIGIN', message)
  }
  if (incoming.shutdown?.aborted) throw new HttpError(503, 'The server is shutting down.')
}

function upgradeRequired(message: string): HttpError {
  const headers = { upgrade: 'websocket', connection: 'Upgrade', 'sec-websocket-version': '13' }
  return new HttpError(426, message, { code: 'ROUTER_UPGRADE_REQUIRED', headers })
}

function isOwnOrigin({ context, environment }: Exchange, origin: string): boolean {
  const { baseUrl = '' } = environment.base
  if (URL.canParse(baseUrl) && new URL(baseUrl).origin === origin) return true
  const host = context.host.replace(/:(?:80|443)$/, '')
  // Where a proxy ends TLS, an https page arrives as http. An http page must not reach an https server.
  const schemes = context.protocol === 'https' ? ['https'] : ['https', 'http']
  return schemes.some((scheme) => origin === `${scheme}://${host}`)
}
