import { once } from 'node:events'
import { type ClientHttp2Session, constants, type ServerHttp2Stream } from 'node:http2'
import { Readable } from 'node:stream'
import { waitFor } from '@dispatchkit/test-support'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { type Context, createRouter, response } from '../src/index.js'
import { overHttp2, serveHttp2 } from './support/http2.js'
import { watchSpool } from './support/leftovers.js'
import { MULTIPART_TYPE, multipart, quietRouter, summary } from './support/wire.js'

const MB = 2 ** 20

function start(client: ClientHttp2Session, headers = {}) {
  const aborter = new AbortController()
  const stream = client.request({ ':path': '/', ':method': 'POST', ...headers }, { signal: aborter.signal })
  return { client, aborter, stream: stream.on('error', () => {}) }
}

describe('HTTP/2', () => {
  it('reads the host from :authority, and shows the app no pseudo-headers', async () => {
    const { client } = await serveHttp2(
      createRouter().get('/', (c) => [c.host, c.url.href, c.headers, c.request.headers.get('host')]),
    )
    for (const host of ['a.test', 'b.test:8443']) {
      const stream = client.request({ ':authority': host, host: 'other.test', cookie: ['a=1', 'b=2'] })
      expect(JSON.parse((await stream.toArray()).join(''))).toEqual([
        host,
        `http://${host}/`,
        { host, cookie: 'a=1; b=2' },
        host,
      ])
    }
  })

  it.each([() => 'ok', () => Readable.from(['ok'])])(
    'leaves out the headers that it forbids (%#)',
    async (body) => {
      const warn = vi.spyOn(process, 'emitWarning')
      onTestFinished(() => warn.mockRestore())
      const forbidden = ['connection', 'keep-alive', 'proxy-connection', 'upgrade', 'te', 'http2-settings']
      const given = { ...Object.fromEntries(forbidden.map((name) => [name, 'x'])), 'x-padded': ' a b\t' }
      const router = createRouter().get('/', () => response(body(), 200, given))
      const { client } = await serveHttp2({
        ready: () => router.ready(),
        handler: (request, reply) => router.handler(request, reply.setHeader('keep-alive', 'host') ?? reply),
      })
      const sent = await overHttp2(client)('/')
      expect([await summary(sent), sent.headers.get('x-padded')]).toEqual(['200 ok', 'a b'])
      expect([forbidden.filter((name) => sent.headers.has(name)), warn.mock.calls]).toEqual([[], []])
    },
  )

  it('answers 500 when Node refuses the headers, and goes on', async () => {
    const { router, logged } = quietRouter()
    router.get('/', () => 'ok')
    const { client } = await serveHttp2({
      ready: () => router.ready(),
      handler(request, reply) {
        if (request.url === '/?bad') reply.setHeader('etag', ['"1"', '"2"'])
        router.handler(request, reply)
      },
    })
    const send = overHttp2(client)
    expect([await summary(send('/?bad')), await summary(send('/'))]).toEqual([
      '500 Internal Server Error',
      '200 ok',
    ])
    expect(logged).toMatchObject([{ code: 'ERR_HTTP2_HEADER_SINGLE_VALUE' }])
  })

  const refusals: [string, (c: Context) => Promise<object> | object, number][] = [
    ['past the limit', (c) => c.bytes(), 413],
    ['past the limit of a spool', (c) => c.bodyFile(), 413],
    ['that a guard refused', () => response('no', 403), 403],
    ['that got a stream for an answer', () => Readable.from(['ok']), 200],
    ['that got an empty answer', () => response(null), 204],
  ]

  it.each(refusals)('lets the client finish an upload %s', async (_name, handler, status) => {
    const { client } = await serveHttp2(createRouter({ limits: { uploads: '1mb' } }).post('/', handler))
    const { stream } = start(client, { 'content-length': 3 * MB })
    const closed = once(stream.end(Buffer.alloc(3 * MB)).resume(), 'close')
    expect((await once(stream, 'response'))[0][':status']).toBe(status)
    await closed
    expect(stream.rstCode).toBe(constants.NGHTTP2_NO_ERROR)
    expect(client.socket.bytesWritten).toBeGreaterThan(3 * MB)
  })

  it('resets endless uploads once it has answered them, and keeps the connection', async () => {
    const router = createRouter({ limits: { uploads: '1mb' } }).get('/', () => 'alive')
    for (const [at, [, handler]] of refusals.entries()) router.post(`/${at}`, handler)
    const { server, client } = await serveHttp2(router)
    const served: ServerHttp2Stream[] = []
    server.on('stream', (stream) => served.push(stream))
    const upload = async (at: number) => {
      const { stream } = start(client, { ':path': `/${at}` })
      new Readable({
        read() {
          this.push(Buffer.alloc(65_536))
        },
      })
        .pipe(stream)
        .resume()
      const [headers] = await once(stream, 'response')
      await waitFor('the reset', () => stream.closed)
      return [headers[':status'], stream.rstCode]
    }
    expect(await Promise.all(refusals.map((_, at) => upload(at)))).toEqual(
      refusals.map(([, , status]) => [status, constants.NGHTTP2_NO_ERROR]),
    )
    expect(served.map((stream) => stream.destroyed)).toEqual(refusals.map(() => true))
    expect(client.socket.bytesWritten).toBeLessThan(refusals.length * 8 * MB)
    expect(await summary(overHttp2(client)('/'))).toBe('200 alive')
  })

  describe.each<[string, (request: ReturnType<typeof start>) => void]>([
    ['cancels the stream', ({ aborter }) => aborter.abort()],
    ['resets it with no error', ({ stream }) => stream.destroy()],
    ['resets it with an error', ({ stream }) => stream.destroy(new Error('x'))],
    ['drops the connection', ({ client }) => client.destroy()],
  ])('when the client %s', (_name, leave) => {
    it.each<[string, string, (c: Context) => Promise<unknown>]>([
      ['an upload', MULTIPART_TYPE, (c) => c.uploads()],
      ['a spooled body', 'image/png', (c) => c.bodyFile()],
      ['a buffered body', 'text/plain', (c) => c.text()],
      ['a body that is read late', 'text/plain', (c) => once(c.signal, 'abort').then(() => c.text())],
    ])('never takes half of %s for the whole', async (_kind, type, read) => {
      const leftovers = watchSpool()
      const { router, logged } = quietRouter({ methodOverride: false })
      const reads: Promise<unknown>[] = []
      router.post('/', async (c) => [await reads[reads.push(read(c)) - 1]])
      const { server, client } = await serveHttp2(router)
      const served = once(server, 'stream')
      const request = start(client, { 'content-type': type })
      const half = multipart(['name="f"; filename="a"', 'x'.repeat(50_000)]).subarray(0, 40_000)
      await new Promise((resolve) => request.stream.write(half, resolve))
      await waitFor('the read to begin', () => reads.length === 1)
      leave(request)
      await expect(reads[0]).rejects.toMatchObject({ code: 'ROUTER_BODY_ABORTED' })
      const [stream] = await served
      await waitFor('the files and the stream to go', () => leftovers().length === 0 && stream.destroyed)
      expect(logged).toEqual([])
    })

    it.each(['GET', 'HEAD'])('aborts a waiting %s, which still knows its client', async (method) => {
      const { router, logged } = quietRouter()
      const seen: unknown[] = []
      const source = new Readable({ read() {} })
      router.get('/', async (c) => {
        seen.push(c.signal.aborted)
        await once(c.signal, 'abort')
        seen.push(c.ip, c.protocol)
        return source
      })
      const request = start((await serveHttp2(router)).client, { ':method': method })
      await waitFor('the handler', () => seen.length > 0)
      leave(request)
      await waitFor('the stream to be freed', () => source.destroyed)
      expect([seen, logged]).toEqual([[false, '127.0.0.1', 'http'], []])
    })

    it('stops a reply that is waiting for the client to read', async () => {
      const { router, logged } = quietRouter()
      const source = new Readable({
        read() {
          this.push(Buffer.alloc(65_536))
        },
      })
      const signals: AbortSignal[] = []
      router.get('/', (c) => signals.push(c.signal) && source)
      const request = start((await serveHttp2(router)).client, { ':method': 'GET' })
      await once(request.stream, 'response')
      leave(request)
      await waitFor('the stream to be freed', () => source.destroyed)
      expect([signals[0].aborted, logged]).toEqual([true, []])
    })
  })
})
