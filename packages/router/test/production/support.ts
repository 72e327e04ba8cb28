import { once } from 'node:events'
import { onTestFinished } from 'vitest'
import { WebSocket } from 'ws'
import { createRouter } from '../../src/index.js'

/** A router whose log lines, of every level, go to a list. */
export function loggingRouter(options = {}) {
  const lines = []
  const level = (name) => (details, msg) => void lines.push({ level: name, ...details, msg })
  const logger = { debug: level('debug'), info: level('info'), warn: level('warn'), error: level('error') }
  return { router: createRouter({ logger, ...options }), lines, logger }
}

/** A WebSocket client that records what it gets. `opened` resolves to the handshake's response, even a refusal. */
export function dial(port: number, path = '/', options = {}, protocols: string[] = []) {
  const ws = new WebSocket(`ws://127.0.0.1:${port}${path}`, protocols, options).on('error', () => {})
  onTestFinished(() => ws.terminate())
  const received = []
  ws.on('message', (data, isBinary) => received.push(isBinary ? [...(data as Buffer)] : String(data)))
  const opened = new Promise<import('node:http').IncomingMessage>((resolve) => {
    ws.on('upgrade', (response) => ws.on('open', () => resolve(response)))
    ws.on('unexpected-response', (_, response) => resolve(response))
  })
  const closed = new Promise((resolve) =>
    ws.on('close', (code, reason) => resolve(`${code} ${reason}`.trim())),
  )
  const ask = async (message) => {
    await opened
    ws.send(message)
    return String((await once(ws, 'message'))[0])
  }
  return { ws, received, opened, closed, ask }
}

export const HANDSHAKE = [
  'Connection: Upgrade',
  'Upgrade: websocket',
  'Sec-WebSocket-Version: 13',
  'Sec-WebSocket-Key: AAAAAAAAAAAAAAAAAAAAAA==',
]
