import { once } from 'node:events'
import type { Socket } from 'node:net'
import { Readable } from 'node:stream'
import { waitFor } from '@dispatchkit/test-support'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { type Context, createRouter, redirect, response } from '../src/index.js'
import { FORM_TYPE, head, listening, MULTIPART_TYPE, multipart, rawSocket } from './support/wire.js'

const MB = 2 ** 20

async function connectTo(router) {
  const server = await listening(router)
  const accepted = once(server.raw, 'connection')
  const peer = await rawSocket(server.port)
  return { peer, served: (await accepted)[0] as Socket }
}

describe('a client that sends its whole body whatever the reply', () => {
  it.each<[string, number, string, (c: Context) => Promise<object> | object, number]>([
    ['a redirect', 12 * MB, 'keep-alive', () => redirect('/login', 303), 303],
    ['a 413', 12 * MB, 'close', (c) => c.bytes(), 413],
    ['an empty reply', 12 * MB, 'close', () => response(null), 204],
    ['a stream', 12 * MB, 'keep-alive', () => Readable.from(['ok']), 200],
    ['a stream', 12 * MB, 'close', () => Readable.from(['ok']), 200],
    ['a refusal', 100_000, 'close', () => response('no', 403), 403],
  ])('gets %s for %i bytes with Connection: %s', async (_name, size, connection, handler, status) => {
    const { peer, served } = await connectTo(createRouter().post('/', handler))
    const opening = head('POST /', `Content-Length: ${size}`, `Connection: ${connection}`)
    peer.socket.write(opening)
    await waitFor('the reply', () => peer.received.startsWith(`HTTP/1.1 ${status}`))
    expect(await new Promise((resolve) => peer.socket.write(Buffer.alloc(size), resolve))).toBeFalsy()
    await waitFor('the whole body to be read', () => served.bytesRead === opening.length + size)
  })

  it.each([
    ['stalls', 10_000, 10_000],
    ['trickles', 4000, 64_000],
  ])('is cut off if it %s', async (_name, pause, cutAfter) => {
    const { peer, served } = await connectTo(createRouter().post('/', () => response('no', 403)))
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => void vi.useRealTimers())
    peer.socket.write(head('POST /', `Content-Length: ${MB}`))
    await waitFor('the reply', () => peer.received.endsWith('no'))
    for (let elapsed = 0; elapsed < cutAfter; elapsed += pause) {
      const before = served.bytesRead
      peer.socket.write('x')
      await waitFor('the byte to arrive', () => served.bytesRead > before)
      await vi.advanceTimersByTimeAsync(pause)
    }
    await peer.closed
  })

  it('has not aborted if it leaves once it has the reply', async () => {
    const signals: AbortSignal[] = []
    const { peer, served } = await connectTo(createRouter().post('/', (c) => String(signals.push(c.signal))))
    peer.socket.write(head('POST /', `Content-Length: ${MB}`))
    await waitFor('the reply', () => peer.received.endsWith('1'))
    peer.socket.destroy()
    await waitFor('the server to notice', () => served.closed)
    expect(signals[0].aborted).toBe(false)
  })
})

it.each([
  [`Content-Length: ${256 * 1024}`, false],
  [`Content-Length: ${256 * 1024 + 1}`, true],
  ['Transfer-Encoding: chunked', true],
])('an early reply to a body with %s closes the connection: %s', async (header, closes) => {
  const { peer } = await connectTo(createRouter().post('/', () => response('no', 403)))
  peer.socket.write(head('POST /', header))
  await waitFor('the reply', () => peer.received.endsWith('no'))
  expect(/^connection: close/im.test(peer.received)).toBe(closes)
})

describe('Expect: 100-continue', () => {
  const read = async (c: Context) => [c.method, await c.body()]
  const router = () =>
    createRouter()
      .post('/post', read)
      .put('/put', read)
      .route(['POST', 'PUT'], '/both', read)
      .post('/large', read)
      .put('/large', { limits: { uploads: '2gb' } }, read)

  it.each([
    ['/post', MULTIPART_TYPE, 1024 * MB, '413'],
    ['/put', MULTIPART_TYPE, 1024 * MB, '413'],
    ['/both', MULTIPART_TYPE, 1024 * MB, '413'],
    ['/both', FORM_TYPE, 1024 * MB, '413'],
    ['/post', FORM_TYPE, 2 * MB, '413'],
    ['/post', MULTIPART_TYPE, 2 * MB, '100'],
    ['/large', MULTIPART_TYPE, 1024 * MB, '100'],
  ])('to %s with %s of %i bytes is first answered with %s', async (path, type, size, status) => {
    const { peer } = await connectTo(router())
    peer.socket.write(
      head(`POST ${path}`, 'Expect: 100-continue', `Content-Type: ${type}`, `Content-Length: ${size}`),
    )
    expect((await waitFor('an answer', () => peer.received)).slice(9, 12)).toBe(status)
  })

  it("passes through the server's request event, and keeps the method override", async () => {
    const server = await listening(router())
    const seen: unknown[] = []
    server.raw.on('request', (request) => seen.push(request.url))
    const peer = await rawSocket(server.port)
    const body = multipart(['name=_method', 'PUT'])
    peer.socket.write(
      head(
        'POST /put',
        'Expect: 100-continue',
        `Content-Type: ${MULTIPART_TYPE}`,
        `Content-Length: ${body.length}`,
      ),
    )
    await waitFor('the invitation', () => peer.received.includes(' 100 '))
    peer.socket.write(body)
    await waitFor('the answer', () => peer.received.includes('["PUT"'))
    expect(seen).toEqual(['/put'])
  })
})
