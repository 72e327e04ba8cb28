import { once } from 'node:events'
import { createServer } from 'node:http'
import { expect, onTestFinished, test } from 'vitest'
import { BURST, connectEchoClient } from './echo-client.js'

/** Answers each burst of two-byte messages with what `reply` makes of their text. */
async function serve(reply) {
  const seen = { messages: 0 }
  const sockets = []
  const server = createServer().on('upgrade', (_request, socket) => {
    sockets.push(socket.on('error', () => {}))
    socket.write('HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n')
    socket.on('data', (frames) => {
      for (let at = 0; at < frames.length; at += 8) {
        const text = Buffer.of(frames[at + 6] ^ frames[at + 2], frames[at + 7] ^ frames[at + 3]).toString()
        seen.messages++
        socket.write(Buffer.concat([Buffer.of(0x81, 2), Buffer.from(reply(text))]))
      }
    })
  })
  onTestFinished(() => {
    for (const socket of sockets) socket.destroy()
    server.close()
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { seen, load: await connectEchoClient(`http://127.0.0.1:${server.address().port}`, ['ab', 'cd']) }
}

test('the client counts the echoes that the server sent', async () => {
  const { seen, load } = await serve((text) => text)
  const counts = [(await load(20)).replies, (await load(20)).replies]
  expect(counts[1]).toBeGreaterThanOrEqual(BURST)
  expect(counts[0] + counts[1]).toBe(seen.messages)
})

test('a wrong echo fails the round', async () => {
  const { load } = await serve((text) => text.replace('d', 'x'))
  await expect(load(20)).rejects.toThrow('Wrong echo')
})
