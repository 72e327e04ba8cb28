// The load for a WebSocket server. It sends ready-made frames over plain sockets, since a client
// that masks and parses each one is slower than the servers, and would set the pace.
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { request } from 'node:http'
import type { Socket } from 'node:net'
import { CONNECTIONS, type LoadReport } from './load.js'

/** How many messages a connection sends before it waits for their echoes. */
export const BURST = 4

const FINAL_TEXT_FRAME = 0x81
const MASKED = 0x80
/** A longer payload needs a longer frame header. */
const MAX_PAYLOAD_BYTES = 125

/** Connects to `url`, and returns a function that exchanges `messages` for a while. A wrong echo fails it. */
export async function connectEchoClient(
  url: string,
  messages: string[],
): Promise<(ms: number) => Promise<LoadReport>> {
  const connections = await Promise.all(
    Array.from({ length: CONNECTIONS }, async (_, index) => {
      const own = Array.from({ length: BURST }, (_, at) => messages[(index * BURST + at) % messages.length])
      const payloads = own.map((text) => Buffer.from(text ?? ''))
      return echoLoop(await upgrade(url), payloads)
    }),
  )
  return async (ms) => {
    const start = performance.now()
    const counts = await Promise.all(connections.map((runUntil) => runUntil(start + ms)))
    const replies = counts.reduce((sum, count) => sum + count, 0)
    return { replies, seconds: (performance.now() - start) / 1000, non2xx: 0, socketErrors: 0 }
  }
}

async function upgrade(url: string): Promise<Socket> {
  const headers = {
    connection: 'Upgrade',
    upgrade: 'websocket',
    'sec-websocket-version': '13',
    'sec-websocket-key': randomBytes(16).toString('base64'),
  }
  const handshake = request(url, { headers, agent: false }).end()
  handshake.once('response', ({ statusCode }) =>
    handshake.destroy(new Error(`The WebSocket handshake got status ${statusCode}.`)),
  )
  const [, socket] = await once(handshake, 'upgrade')
  return (socket as Socket).setNoDelay()
}

function echoLoop(socket: Socket, payloads: Buffer[]): (deadline: number) => Promise<number> {
  const sent = Buffer.concat(payloads.map(clientFrame))
  const expected = Buffer.concat(payloads.map(serverFrame))
  let round: { deadline: number; resolve(echoes: number): void; reject(error: Error): void } | undefined
  let failure: Error | undefined
  let received = 0
  let echoes = 0

  const fail = (error: Error) => {
    failure ??= error
    round?.reject(failure)
    socket.destroy()
  }
  socket.on('error', fail).on('close', () => fail(new Error('The server closed a WebSocket.')))
  socket.on('data', (chunk: Buffer) => {
    const end = received + chunk.length
    if (end > expected.length || chunk.compare(expected, received, end) !== 0) {
      return fail(new Error(`Wrong echo: ${JSON.stringify(chunk.toString('latin1', 0, 80))}.`))
    }
    received = end % expected.length
    if (received > 0 || round === undefined) return
    echoes += payloads.length
    if (performance.now() < round.deadline) socket.write(sent)
    else round.resolve(echoes)
  })

  return (deadline) =>
    new Promise((resolve, reject) => {
      if (failure !== undefined) return reject(failure)
      round = { deadline, resolve, reject }
      echoes = 0
      socket.write(sent)
    })
}

function clientFrame(payload: Buffer): Buffer {
  if (payload.length > MAX_PAYLOAD_BYTES) throw new Error(`A message has up to ${MAX_PAYLOAD_BYTES} bytes.`)
  const mask = randomBytes(4)
  const masked = payload.map((byte, index) => byte ^ mask.readUInt8(index % 4))
  return Buffer.concat([Buffer.of(FINAL_TEXT_FRAME, MASKED | payload.length), mask, masked])
}

function serverFrame(payload: Buffer): Buffer {
  return Buffer.concat([Buffer.of(FINAL_TEXT_FRAME, payload.length), payload])
}
