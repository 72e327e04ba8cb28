import { EventEmitter, on, once } from 'node:events'
import { createServer } from 'node:http'
import { connect, createServer as createHttp2Server } from 'node:http2'
import type { AddressInfo, Socket } from 'node:net'
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { waitFor } from '@dispatchkit/test-support'
import express from 'express'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { type Context, createRouter, response, sse } from '../src/index.js'
import { watchSpool } from './support/leftovers.js'
import {
  FORM_TYPE,
  gate,
  head,
  JSON_TYPE,
  listening,
  MULTIPART_TYPE,
  multipart,
  overSocket,
  post,
  quietRouter,
  rawSocket,
  summary,
} from './support/wire.js'

const MB = 2 ** 20

describe('connections', () => {
  it('takes the host and path from a target in absolute form', async () => {
    const { port } = await listening(
      createRouter().get('/*', (c) => `<${c.host} ${c.path} ${c.query.get('q')}>`),
    )
    const peer = await rawSocket(port)
    peer.socket.write(
      head('GET HTTP://a.example:81/x/../y?q=1') +
        head('GET http://a.example?q=2') +
        head('GET /%C3%A9?q=%C3%A9'),
    )
    await waitFor('three answers', () => peer.received.match(/>/g)?.length === 3)
    expect(Buffer.from(peer.received, 'latin1').toString().match(/<.*?>/g)).toEqual([
      '<a.example:81 /y 1>',
      '<a.example / 2>',
      '<localhost /é é>',
    ])
  })

  it('answers OPTIONS *', async () => {
    const send = overSocket((await listening(createRouter())).port)
    expect([await summary(send('*', { method: 'OPTIONS' })), (await send('*')).status]).toEqual(['204', 400])
  })

  it('gives an idle connection a time-out, and takes it back for the next request', async () => {
    vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] })
    onTestFinished(() => void vi.useRealTimers())
    const server = await listening(createRouter().get('/:n', (c) => `<${c.params.n}>`))
    const accepted = once(server.raw, 'connection')
    const peer = await rawSocket(server.port)
    const [socket] = (await accepted) as [Socket]
    for (const round of [1, 2]) {
      peer.socket.write(head(`GET /${round}`))
      await waitFor('the answer', () => peer.received.includes(`<${round}>`))
      expect(socket.timeout || 0).toBe(0)
      vi.advanceTimersByTime(5000)
      expect(socket.timeout).toBe(72_000)
    }
    server.raw.keepAliveTimeout = 90_000
    peer.socket.write(head('GET /3'))
    await waitFor("the app's own time-out", () => (socket.timeout ?? 0) >= 90_000)
    socket.setTimeout(1)
    await peer.closed
  })

  it('goes on after a small body that nobody read', async () => {
    const { port } = await listening(createRouter().route('*', '/', (c) => `<${c.method}>`))
    const peer = await rawSocket(port)
    peer.socket.write(`${head('POST /', 'Content-Length: 3')}abc${head('GET /')}`)
    await waitFor('both answers', () => /<POST>.*<GET>/s.test(peer.received))
  })

  it('goes on after a small body that was half read, and refuses a read that comes too late', async () => {
    const contexts: Context[] = []
    const { port } = await listening(
      createRouter().route('*', '/', (c) => `<${contexts.push(c)} ${c.method}>`),
    )
    const peer = await rawSocket(port)
    const body = multipart(['name=_method', 'PUT'], ['name=f; filename=a', 'x'.repeat(200_000)])
    peer.socket.write(
      `${head('POST /', `Content-Type: ${MULTIPART_TYPE}`, `Content-Length: ${body.length}`)}${body}`,
    )
    peer.socket.write(`${head('PATCH /', 'Content-Length: 3')}abc`)
    await waitFor('both answers', () => /<1 PUT>.*<2 PATCH>/s.test(peer.received))
    for (const c of contexts) await expect(c.text()).rejects.toMatchObject({ code: 'ROUTER_BODY_ABORTED' })
  })

  it.each<[string, (c: Context) => Promise<object> | object, boolean, number]>([
    ['past the limit, with a length', (c) => c.bytes(), false, 413],
    ['past the limit, in chunks', (c) => c.bytes(), true, 413],
    ['past the limit of a spool, in chunks', (c) => c.bodyFile(), true, 413],
    ['that a guard refused', () => response('no', 403), true, 403],
    ['that got a stream for an answer', () => Readable.from(['ok']), false, 200],
  ])(
    'answers an endless body %s, and hangs up without reading on',
    async (_name, handler, chunked, status) => {
      const server = await listening(createRouter({ limits: { uploads: '1mb' } }).post('/', handler))
      const accepted = once(server.raw, 'connection')
      const peer = await rawSocket(server.port)
      const [socket] = (await accepted) as [Socket]
      peer.socket.write(head('POST /', chunked ? 'Transfer-Encoding: chunked' : `Content-Length: ${2 ** 40}`))
      const piece = chunked ? `10000\r\n${'x'.repeat(65_536)}\r\n` : 'x'.repeat(65_536)
      new Readable({
        read() {
          this.push(piece)
        },
      }).pipe(peer.socket)
      await peer.closed
      await waitFor('the server to let go', () => socket.destroyed)
      expect(peer.received).toContain(`HTTP/1.1 ${status}`)
      expect(socket.bytesRead).toBeLessThan(8 * MB)
    },
  )

  it('asks for a body only when something reads it', async () => {
    const { port } = await listening(createRouter().post('/', (c) => c.text()))
    const [wanted, refused] = [await rawSocket(port), await rawSocket(port)]
    wanted.socket.write(head('POST /', 'Expect: 100-continue', 'Content-Length: 4'))
    refused.socket.write(head('POST /', 'Expect: 100-continue', `Content-Length: ${2 * MB}`))
    await waitFor('both to hear', () => wanted.received && refused.received)
    expect([wanted.received.slice(9, 12), refused.received.slice(9, 12)]).toEqual(['100', '413'])
    wanted.socket.write('body')
    await waitFor('the echo', () => wanted.received.endsWith('body'))
  })

  it.each<[string, string, (c: Context) => Promise<unknown>, number]>([
    ['an upload', MULTIPART_TYPE, (c) => c.uploads(), 2],
    ['a spooled body', 'image/png', (c) => c.bodyFile(), 2],
    ['a buffered body', 'text/plain', (c) => c.text(), 0],
  ])('rejects the read of half %s, and leaves nothing', async (_name, type, read, files) => {
    const leftovers = watchSpool()
    const { router, logged } = quietRouter()
    const reads: Promise<unknown>[] = []
    router.post('/', async (c) => [await reads[reads.push(read(c)) - 1]])
    const peer = await rawSocket((await listening(router)).port)
    peer.socket.write(head('POST /', `Content-Type: ${type}`, 'Content-Length: 900000'))
    peer.socket.write(multipart(['name="f"; filename="a"', 'x'.repeat(200_000)]).subarray(0, 150_000))
    await waitFor(
      'the read to be under way',
      () => reads.length === 1 && leftovers().length >= Math.min(files, 1),
    )
    peer.socket.destroy()
    await expect(reads[0]).rejects.toMatchObject({ code: 'ROUTER_BODY_ABORTED' })
    await waitFor('the files to go', () => leftovers().length === 0)
    expect(logged).toEqual([])
  })

  it('aborts the signal of a waiting handler, and frees the stream that it returns too late', async () => {
    const { router, logged } = quietRouter()
    const sources: Readable[] = []
    let waiting = 0
    router
      .get('/sleep', (c) => sleep(60_000, String(++waiting), { signal: c.signal }))
      .get('/stream', async (c) => {
        waiting++
        await once(c.signal, 'abort')
        return sources[sources.push(new Readable({ read() {} })) - 1] as Readable
      })
    const peer = await rawSocket((await listening(router)).port)
    peer.socket.write(head('GET /sleep') + head('GET /stream'))
    await waitFor('both handlers', () => waiting === 2)
    peer.socket.destroy()
    await waitFor('the stream to be freed', () => sources[0]?.destroyed)
    expect(logged).toEqual([])
  })
})

describe('close()', () => {
  it('does not wait for idle or unused connections, and runs the close hooks once', async () => {
    const trail: string[] = []
    const router = createRouter()
      .extend({ close: () => void trail.push('first') })
      .extend({ close: async () => void trail.push('second') })
    const server = await listening(router)
    const [idle, unused] = [await rawSocket(server.port), await rawSocket(server.port)]
    idle.socket.write(head('GET /'))
    await waitFor('the answer', () => idle.received)
    await Promise.all([
      server.close({ timeout: '1h' }),
      server.close({ timeout: '1h' }),
      idle.closed,
      unused.closed,
    ])
    expect(trail).toEqual(['second', 'first'])
    await expect(fetch(server.url)).rejects.toThrow()
  })

  it.each(['a new', 'a used'])(
    'answers a request whose headers are arriving on %s connection',
    async (kind) => {
      const server = await listening(createRouter().get('/:n', (c) => `<${c.params.n}>`))
      const accepted = once(server.raw, 'connection')
      const peer = await rawSocket(server.port)
      const [socket] = (await accepted) as [Socket]
      if (kind === 'a used') {
        peer.socket.write(head('GET /1'))
        await waitFor('the first answer', () => peer.received.endsWith('<1>'))
      }
      peer.socket.write(head('GET /2').slice(0, -2))
      await waitFor('the start to arrive', () => socket.bytesRead === peer.socket.bytesWritten)
      const closed = server.close({ timeout: '1h' })
      await sleep(60)
      peer.socket.write('\r\n')
      await Promise.all([closed, peer.closed])
      expect(peer.received).toMatch(/Connection: close.*<2>$/s)
    },
  )

  it("closes the sockets of the app's own upgrade listener at once", async () => {
    const server = await listening(createRouter())
    const upgraded = once(server.raw, 'upgrade')
    const peer = await rawSocket(server.port)
    peer.socket.write(head('GET /', 'Connection: Upgrade', 'Upgrade: other'))
    const [, socket] = await upgraded
    await server.close({ timeout: '1h' })
    expect(socket.destroyed).toBe(true)
  })

  it("does not run a mounted router's close hook", async () => {
    const close = vi.fn()
    await (await listening(createRouter().mount('/in', createRouter().extend({ close })))).close()
    expect(close).not.toHaveBeenCalled()
  })

  it('lets a slow handler finish', async () => {
    const [entered, release] = [gate(), gate()]
    const server = await listening(
      createRouter().get('/', () => entered.open() ?? release.opened.then(() => 'whole')),
    )
    const peer = await rawSocket(server.port)
    peer.socket.write(head('GET /'))
    await entered.opened
    const closed = server.close({ timeout: '1h' })
    await sleep(60)
    release.open()
    await Promise.all([closed, peer.closed])
    expect(peer.received).toMatch(/Connection: close.*whole$/s)
  })

  it('lets a large reply reach a slow client', async () => {
    const server = await listening(createRouter().get('/', () => Buffer.alloc(32 * MB)))
    const reply = await overSocket(server.port)('/', { headers: { connection: 'keep-alive' } })
    const closed = server.close({ timeout: '1h' })
    await sleep(60)
    expect((await reply.arrayBuffer()).byteLength).toBe(32 * MB)
    await closed
  })

  it('cuts an endless event stream at the deadline', async () => {
    let ended = false
    async function* ticks() {
      try {
        for (;;) yield await sleep(5, 'tick')
      } finally {
        ended = true
      }
    }
    const server = await listening(createRouter().get('/', () => sse(ticks())))
    const outcome = (await fetch(server.url)).text().catch(() => 'cut')
    await server.close({ timeout: '100ms' })
    expect(await outcome).toBe('cut')
    await waitFor('the generator to end', () => ended)
  })

  it('does not wait for an event stream that listens for it', async () => {
    const emitter = new EventEmitter()
    const server = await listening(
      createRouter().get('/', (c) => sse(on(emitter, 'x'), { signal: c.shutdown })),
    )
    const reply = await fetch(server.url)
    await server.close({ timeout: '1h' })
    expect([await summary(reply), emitter.listenerCount('x')]).toEqual(['200', 0])
  })

  it('refuses a time-out with no unit, and names a port that is taken', async () => {
    const server = await listening(createRouter())
    await expect(server.close({ timeout: 250 as never })).rejects.toThrow('needs a unit')
    await expect(createRouter().listen({ port: String(server.port) })).rejects.toThrow(
      `:${server.port}: the port is in use`,
    )
  })
})

describe('router.handler', () => {
  it('answers over HTTP/2 without a Connection header, which Node would warn of', async () => {
    const warn = vi.spyOn(process, 'emitWarning')
    const server = createHttp2Server(createRouter().get('/', () => 'ok').handler as never)
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const client = connect(`http://127.0.0.1:${(server.address() as AddressInfo).port}`)
    onTestFinished(() => {
      warn.mockRestore()
      client.destroy()
      server.close()
    })
    expect((await client.request({ ':path': '/' }).toArray()).join('')).toBe('ok')
    expect(warn).not.toHaveBeenCalled()
  })

  async function host(listener: Parameters<typeof createServer>[1]) {
    const server = createServer(listener).listen(0, '127.0.0.1')
    onTestFinished(() => void server.close())
    await once(server, 'listening')
    return overSocket((server.address() as AddressInfo).port)
  }
  const api = () =>
    createRouter()
      .get('/users/:id', (c) => response(c.params, 200, { 'set-cookie': ['a=1', 'b=2'] }))
      .get('/gone', () => response('gone', 404))
      .route(['POST', 'PUT'], '/echo', async (c) => [c.method, await c.body()])

  it('holds requests until the plugins are done, and gives a 500 if one failed', async () => {
    const slow = createRouter().use((router) => sleep(30).then(() => router.get('/', () => 'late')))
    expect(await summary((await host(slow.handler))('/'))).toBe('200 late')
    const { router, logged } = quietRouter()
    router.use(() => Promise.reject(new Error('no database')))
    expect(await summary((await host(router.handler))('/'))).toBe('500 Internal Server Error')
    expect(logged[0]?.message).toBe('no database')
  })

  it('works in Express, and hands back the paths that it does not know, unread', async () => {
    const app = express()
      .use((_request, reply, next) => reply.cookie('host', '1') && next())
      .use('/api', api().handler)
      .use('/own', createRouter().error(404, () => 'its own').handler)
      .post('/api/express', express.urlencoded(), (request, reply) => void reply.json(request.body))
    const send = await host(app)
    const user = await send('/api/users/a%20b')
    expect([user.headers.getSetCookie(), await user.json()]).toEqual([
      ['host=1; Path=/', 'a=1', 'b=2'],
      { id: 'a b' },
    ])
    expect(await summary(send('/api/echo', post(JSON_TYPE, '[1]')))).toBe('200 ["POST",[1]]')
    expect(await summary(send('/api/express', post(FORM_TYPE, 'a=1')))).toBe('200 {"a":"1"}')
    expect(await summary(send('/api/gone'))).toBe('404 gone')
    expect(await summary(send('/own/x'))).toBe('404 its own')
  })

  it('lets the host see the request close', async () => {
    const { handler } = api()
    let closed = 0
    const send = await host((request, reply) =>
      handler(
        request.once('close', () => closed++),
        reply,
      ),
    )
    for (const _round of [1, 2])
      await summary(send('/echo', post(JSON_TYPE, '[1]', { connection: 'keep-alive' })))
    await waitFor('both to close', () => closed === 2)
  })

  it('has no raw form of a body that Express has parsed', async () => {
    const router = createRouter().post('/', async (c) => {
      const reads = [c.input('a'), c.text(), c.bytes(), c.bodyFile()]
      return Promise.all(reads.map((read) => read.catch((error) => error.code)))
    })
    const send = await host(express().use(express.json(), router.handler))
    const failures = Array(3).fill('ROUTER_BODY_USED')
    expect(await (await send('/', post(JSON_TYPE, '{"a":1}'))).json()).toEqual([1, ...failures])
  })

  it('takes a body that Express has parsed already', async () => {
    const send = await host(express().use(express.json(), express.urlencoded(), api().handler))
    expect(await summary(send('/echo', post(JSON_TYPE, '{"a":1}')))).toBe('200 ["POST",{"a":1}]')
    expect(await summary(send('/echo', post(FORM_TYPE, '_method=PUT')))).toBe('200 ["PUT",{"_method":"PUT"}]')
  })
})
