import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import type { RawData, WebSocket } from 'ws'
import { serveApp } from '../setups/app.js'
import { ANY_PORT } from '../setups/listen.js'
import { ECHOES, OURS, versus, type Workload } from '../workload.js'

const PATH = '/echo'
const UNDECODED = 'bare ws, not decoding'

async function ours(): Promise<number> {
  const { websocket } = await import('@dispatchkit/dispatcher')
  return serveApp((app) => {
    app.get(PATH, () => websocket({ message: (socket, data) => socket.send(data) }))
  })
}

async function bare(echo: (socket: WebSocket, data: RawData) => void): Promise<number> {
  const { WebSocketServer } = await import('ws')
  const server = new WebSocketServer({ ...ANY_PORT, path: PATH, perMessageDeflate: false })
  server.on('connection', (socket) => socket.on('message', (data) => echo(socket, data)))
  await once(server, 'listening')
  return (server.address() as AddressInfo).port
}

/** Small text messages, each sent back as it came. */
export default function websocketEcho(): Workload {
  return {
    kind: 'websocket',
    title: 'WebSocket: echo of a short text',
    path: PATH,
    messages: Array.from({ length: 200 }, (_, index) =>
      JSON.stringify({ type: 'chat', room: 1000 + index, text: 'Is the walnut desk still in stock?' }),
    ),
    contenders: [
      { name: OURS, packages: ['@dispatchkit/dispatcher', 'ws'], setUp: ours },
      // Our handler gets a string, so equal work has ws make one too.
      {
        name: 'bare ws',
        packages: ['ws'],
        setUp: () => bare((socket, data) => socket.send(data.toString())),
      },
      {
        name: UNDECODED,
        packages: ['ws'],
        setUp: () => bare((socket, data) => socket.send(data, { binary: false })),
      },
    ],
    comparisons: [versus(ECHOES, 'bare ws', 0.95), versus(ECHOES, UNDECODED)],
  }
}
