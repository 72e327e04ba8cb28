import { once } from 'node:events'
import { connect, createServer, type Socket } from 'node:net'
import { freePort } from '@dispatchkit/test-support'
import { onTestFinished } from 'vitest'

const HOST = '127.0.0.1'

/** A loopback proxy in front of a server that the test started, with the faults of a network on demand. */
export async function startProxy(serverPort: number | (() => number)) {
  const port = await freePort()
  const sockets = new Set<Socket>()
  const held: (() => void)[] = []
  let mode: 'pass' | 'freeze' | 'cut' | 'reset' = 'pass'
  let roundTrips = 0

  const server = createServer((client) => {
    if (mode === 'cut') return void client.destroy()
    const upstream = connect(typeof serverPort === 'number' ? serverPort : serverPort(), HOST)
    let stuck = false
    let answered = true
    for (const socket of [client, upstream]) {
      sockets.add(socket.setNoDelay(true))
      socket.on('error', () => {}).on('close', () => sockets.delete(socket))
    }
    const toServer = (send: () => void) => {
      stuck ||= mode === 'freeze'
      if (stuck) held.push(send)
      else send()
    }
    client.on('data', (chunk) => {
      if (answered) roundTrips++
      answered = false
      toServer(() => upstream.write(chunk))
    })
    client.on('close', () => toServer(() => upstream.end()))
    upstream.on('close', () => client.destroy())
    upstream.on('data', (chunk) => {
      answered = true
      if (mode === 'reset') {
        upstream.pause()
        client.write(chunk.subarray(0, chunk.length >> 1), () =>
          setTimeout(() => client.resetAndDestroy(), 5),
        )
      } else if (mode !== 'freeze') client.write(chunk)
    })
  })
  const listen = () => once(server.listen(port, HOST), 'listening')
  const dropAll = () => {
    for (const socket of sockets) socket.destroy()
  }
  await listen()
  onTestFinished(() => {
    dropAll()
    server.close()
  })

  return {
    port,
    address: `${HOST}:${port}`,
    url: `redis://${HOST}:${port}`,
    /** The port is closed. */
    refuse() {
      server.close()
      dropAll()
    },
    /** Connections are accepted, and nothing gets through. */
    freeze() {
      mode = 'freeze'
    },
    /** Every connection is closed, new ones too. */
    cut() {
      mode = 'cut'
      dropAll()
    },
    /** Each reply breaks off halfway, with a reset. */
    reset() {
      mode = 'reset'
    },
    /** New connections work again. What a freeze caught stays caught. */
    async heal() {
      mode = 'pass'
      if (!server.listening) await listen()
    },
    /** Delivers what a freeze caught, as a network may long after the sender gave up. */
    deliverLate() {
      for (const send of held.splice(0)) send()
    },
    /** How many times the client spoke after the server had answered. */
    async roundTripsOf(act: () => Promise<unknown>) {
      const before = roundTrips
      await act()
      return roundTrips - before
    },
  }
}

export type Proxy = Awaited<ReturnType<typeof startProxy>>
