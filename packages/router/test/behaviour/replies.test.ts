import { EventEmitter, on } from 'node:events'
import { Readable } from 'node:stream'
import { gzipSync } from 'node:zlib'
import { waitFor } from '@dispatchkit/test-support'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import {
  createRouter,
  type Handler,
  html,
  json,
  jsonp,
  noCache,
  redirect,
  response,
  sse,
} from '../../src/index.js'
import { gate, listening, quietRouter, summary, transports } from '../support/wire.js'

const trusted = { [Symbol.for('dispatchkit.html')]: true, toString: () => '<p>' }
const TEXT = 'text/plain; charset=utf-8'
const HTML = 'text/html; charset=utf-8'
const JSON_TYPE = 'application/json; charset=utf-8'
const BYTES = 'application/octet-stream'

async function* items<T>(...list: T[]) {
  yield* list
}

describe.each(transports)('replies over $name', ({ open }) => {
  const reply = async (handler: Handler, init?: RequestInit) =>
    (await open(quietRouter().router.get('/', handler)))('/', init)

  it.each<[string, Handler, string | null, string]>([
    ['"0"', () => '0', TEXT, '200 0'],
    ['an empty string', () => '', TEXT, '200'],
    ['markup in a string', () => '<p>', TEXT, '200 <p>'],
    ['trusted HTML', () => trusted, HTML, '200 <p>'],
    ['trusted HTML with a status', () => response(trusted, 201), HTML, '201 <p>'],
    ['html()', () => html('<p>', 202), HTML, '202 <p>'],
    ['an object', () => ({ pipe: 1, status: 5 }), JSON_TYPE, '200 {"pipe":1,"status":5}'],
    [
      'an instance',
      () =>
        new (class Pipeline {
          pipe = 1
          getReader = 2
        })(),
      JSON_TYPE,
      '200 {"pipe":1,"getReader":2}',
    ],
    ['json()', () => json('a'), JSON_TYPE, '200 "a"'],
    ['bytes', () => new Uint8Array([96, 97, 98]).subarray(1), BYTES, '200 ab'],
    ['an ArrayBuffer', () => new Uint8Array([97]).buffer, BYTES, '200 a'],
    ['a Blob', () => new Blob(['a'], { type: 'text/csv' }), 'text/csv', '200 a'],
    ['a Node stream', () => Readable.from(['a', Buffer.from('b')]), BYTES, '200 ab'],
    ['a web stream', () => new Blob(['ab']).stream(), BYTES, '200 ab'],
    ['an async generator', () => items('a', 'b'), BYTES, '200 ab'],
    ['a Response', () => Response.json([1], { status: 201 }), 'application/json', '201 [1]'],
    ['null', () => null, null, '204'],
    ['a 204 with a body', () => response('x', 204), TEXT, '204'],
    [
      'a wrong length',
      () => response('abc', 200, { 'Content-Length': 1, 'Content-Type': 'a/b' }),
      'a/b',
      '200 abc',
    ],
  ])('sends %s', async (_name, handler, type, expected) => {
    const sent = await reply(handler)
    expect([sent.headers.get('content-type'), await summary(sent)]).toEqual([type, expected])
  })

  it.each([
    [undefined, 'The handler of GET /:id returned nothing'],
    [7, '7 cannot be sent'],
    [new Map(), 'This Map would be sent as "{}"'],
    [new Set([1]).values(), 'This Set Iterator would be sent as "{}"'],
    [new URLSearchParams('a=1'), 'This URLSearchParams would be sent as "{}"'],
    [new Error('returned'), 'returned'],
    [{ n: 1n }, 'BigInt'],
  ])('fails clearly on %s', async (value, message) => {
    const { router, logged } = quietRouter()
    expect((await (await open(router.get('/:id', () => value as never)))('/1')).status).toBe(500)
    expect(logged[0]?.message).toContain(message)
  })

  it('refuses to make "{}" of a value that holds more', () => {
    expect(() => json(Promise.resolve(1))).toThrow('Await it first')
    expect(() => json(new Map([[1, 2]]))).toThrow('This Map would be sent')
    expect([json({}).body, json(Object.assign(new Map(), { toJSON: () => ({}) })).body]).toEqual(['{}', '{}'])
  })

  it.each([
    ['/ü/字?q=a%20b', '/%C3%BC/%E5%AD%97?q=a%20b'],
    ['/a\r\nSet-Cookie: x=1', '/a%0D%0ASet-Cookie:%20x=1'],
    ['/\\other.example/100%', '/%5Cother.example/100%25'],
    ['http://[::1]:80/\ud800#a', 'http://[::1]:80/%EF%BF%BD#a'],
  ])('redirects to %j', async (location, expected) => {
    const { status, headers } = await reply(() => redirect(location))
    expect([status, headers.get('location'), headers.get('set-cookie')]).toEqual([302, expected, null])
  })

  it('sends two cookies as two lines', async () => {
    const cookies = ['a=1; Expires=Wed, 21 Oct 2026 07:28:00 GMT', 'b=2']
    expect((await reply(() => response('', 200, { 'set-cookie': cookies }))).headers.getSetCookie()).toEqual(
      cookies,
    )
  })

  it('keeps a header’s Latin-1 bytes, whatever the body', async () => {
    for (const body of ['é', Buffer.from('é'), Readable.from(['é'])]) {
      expect((await reply(() => response(body, 200, { 'x-name': 'née' }))).headers.get('x-name')).toBe('née')
    }
  })

  it('forbids caching', async () => {
    expect((await reply(() => noCache(json(1)))).headers.get('cache-control')).toContain('no-store')
  })

  it('sends JSONP only to a plain name', async () => {
    expect(await summary(reply(() => jsonp('</script>\u2028', 'app.cb[0]')))).toBe(
      '200 /**/app.cb[0]("\\u003c/script>\\u2028");',
    )
    expect(await summary(reply(() => jsonp([1], null)))).toBe('200 [1]')
    for (const name of ['alert(1)//', 'a b', 'a.', '<b>', 'a\n'])
      expect((await reply(() => jsonp(1, name))).status).toBe(400)
  })

  it('passes on a fetched Response without the headers of its compressed form', async () => {
    const packed = response(gzipSync('hello'), 200, { 'content-encoding': 'gzip' })
    const upstream = await listening(createRouter().get('/', () => packed))
    const sent = await reply(() => fetch(upstream.url))
    expect([sent.headers.get('content-encoding'), await sent.text()]).toEqual([null, 'hello'])
  })

  describe('streams', () => {
    it('cancels the source once, and aborts the signal, when the client leaves', async () => {
      const { router, logged } = quietRouter()
      const events: string[] = []
      router.get('/', (c) => {
        c.signal.addEventListener('abort', () => events.push('abort'))
        return new ReadableStream({
          start: (to) => to.enqueue('a'),
          cancel: () => void events.push('cancel'),
        })
      })
      const reader = (await (await open(router))('/')).body?.getReader()
      await reader?.read()
      await reader?.cancel()
      await waitFor('the source to hear of it', () => events.length >= 2)
      expect([events.sort(), logged]).toEqual([['abort', 'cancel'], []])
    })

    it('does not abort the signal of a request that was answered', async () => {
      const signals: AbortSignal[] = []
      const send = await open(createRouter().get('/', (c) => signals.push(c.signal) && items('a')))
      for (const _round of [1, 2]) await (await send('/')).text()
      expect(signals[0]?.aborted).toBe(false)
    })

    it('breaks the reply off when the source fails', async () => {
      const { router, logged } = quietRouter()
      const started = gate()
      router.get('/', async function* () {
        yield 'a'
        await started.opened
        throw new Error('disk')
      })
      const sent = await (await open(router))('/')
      started.open()
      await expect(sent.text()).rejects.toThrow()
      expect(logged.map((error) => error.message)).toEqual(['disk'])
    })

    it.each([1, 3])('breaks it off when two bytes were declared as %i', async (length) => {
      const sent = reply(() => response(Readable.from(['ab']), 200, { 'content-length': length }))
      await expect(summary(sent)).rejects.toThrow()
    })

    it('frees a stream that is replaced, thrown over, or asked for by HEAD', async () => {
      const streams: Readable[] = []
      const source = () => streams[streams.push(new Readable({ read() {} })) - 1] as Readable
      const send = await open(
        quietRouter()
          .router.get('/head', source)
          .get('/replaced', async (_c, next) => (await next()) && 'other', source)
          .get('/thrown', async (_c, next) => Promise.reject(await next().status), source),
      )
      await Promise.all([send('/head', { method: 'HEAD' }), send('/replaced'), send('/thrown')])
      await waitFor(
        'all three to be destroyed',
        () => streams.filter((stream) => stream.destroyed).length === 3,
      )
    })
  })

  describe('server-sent events', () => {
    it('keeps each value inside its field', async () => {
      const sent = await reply(() =>
        sse(items('a\r\n\revent: b', { event: 'tick', id: 7, retry: 50, data: { n: 1 } } as never)),
      )
      expect(sent.headers.get('content-type')).toBe('text/event-stream')
      expect(await sent.text()).toBe(
        'data: a\ndata: \ndata: event: b\n\nevent: tick\nid: 7\nretry: 50\ndata: {"n":1}\n\n',
      )
      await expect(summary(reply(() => sse(items({ event: 'a\ndata: b' }))))).rejects.toThrow()
    })

    it('beats while it is quiet, and lets the source go with the client', async () => {
      const emitter = new EventEmitter()
      const reader = (await reply(() => sse(on(emitter, 'x'), { heartbeat: '5ms' }))).body?.getReader()
      expect(Buffer.from((await reader?.read())?.value).toString()).toMatch(/^:\n\n/)
      expect(emitter.listenerCount('x')).toBe(1)
      await reader?.cancel()
      await waitFor('the listener to go', () => emitter.listenerCount('x') === 0)
    })
  })
})

it.each([
  [undefined, 14_999, 'data: a\n\n'],
  [undefined, 15_000, ':\n\n'],
  [false, 60_000, 'data: a\n\n'],
])(
  'with heartbeat: %s, an event stream that is idle for %i ms first sends %j',
  async (heartbeat, idle, first) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] })
    onTestFinished(() => void vi.useRealTimers())
    const release = gate()
    async function* events() {
      yield await release.opened.then(() => 'a')
    }
    const reply = await createRouter()
      .get('/', () => sse(events(), { heartbeat }))
      .request('/')
    const received = reply.text()
    await vi.advanceTimersByTimeAsync(idle)
    release.open()
    expect((await received).slice(0, first.length)).toBe(first)
  },
)
