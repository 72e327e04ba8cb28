import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { Readable } from 'node:stream'
import { setImmediate as turn } from 'node:timers/promises'
import {
  brotliCompressSync,
  brotliDecompressSync,
  createBrotliDecompress,
  createGunzip,
  gunzipSync,
  gzipSync,
} from 'node:zlib'
import { tempFolder, waitFor } from '@dispatchkit/test-support'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { compress } from '../../src/compress.js'
import { createRouter, HttpError, html, response, serveStatic, sse } from '../../src/index.js'
import { openFiles } from '../support/leftovers.js'
import { gate, quietRouter, summary, transports } from '../support/wire.js'

const TEXT = 'Größe matters. '.repeat(200)
const PLAIN = { 'content-type': 'text/plain' }
const accepting = (encoding: string, headers = {}, method = 'GET') => ({
  method,
  headers: { 'accept-encoding': encoding, ...headers },
})
const header = (reply: Response, ...names: string[]) => names.map((name) => reply.headers.get(name))

/** Returns the coding and the decoded text. */
async function decoded(pending: Response | Promise<Response>) {
  const reply = await pending
  const encoding = reply.headers.get('content-encoding')
  const bytes = Buffer.from(await reply.arrayBuffer())
  return [encoding, String({ br: brotliDecompressSync, gzip: gunzipSync }[encoding]?.(bytes) ?? bytes)]
}

describe.each(transports)('over $name', ({ open }) => {
  const serve = (handler, options = {}) => open(quietRouter().router.use(compress(options)).get('/', handler))

  it('chooses the coding by Accept-Encoding', async () => {
    const send = await serve(() => html(TEXT, 200, { vary: 'Origin' }))
    const cases = {
      'gzip, deflate, br, zstd': 'br',
      GZIP: 'gzip',
      'br;q=0.5, gzip': 'gzip',
      '*': 'br',
      '*, br;q=0': 'gzip',
      'gzip;q=0.5, identity': null,
      'gzip;q=0': null,
      deflate: null,
      '': null,
    }
    for (const [accepted, encoding] of Object.entries(cases)) {
      const reply = await send('/', accepting(accepted))
      expect([accepted, ...header(reply, 'vary'), ...(await decoded(reply))]).toEqual([
        accepted,
        'Origin, Accept-Encoding',
        encoding,
        TEXT,
      ])
    }
  })

  it('gives HEAD the headers of GET', async () => {
    const send = await serve(() => TEXT)
    const [get, head] = [await send('/', accepting('gzip')), await send('/', accepting('gzip', {}, 'HEAD'))]
    const size = String((await get.arrayBuffer()).byteLength)
    expect([...header(head, 'content-encoding', 'content-length'), await head.text()]).toEqual([
      'gzip',
      size,
      '',
    ])
  })

  it("keeps a file's validators and ranges right", async () => {
    const folder = tempFolder({ 'a.css': TEXT })
    const send = await open(createRouter().use(compress()).use(serveStatic('/', folder)))
    const [strong] = header(await send('/a.css', { method: 'HEAD' }), 'etag')
    const names = ['etag', 'vary', 'accept-ranges', 'content-length']
    const expected = [`W/${strong}`, 'Accept-Encoding', null, null]
    const whole = await send('/a.css', accepting('br'))
    expect([header(whole, ...names), await decoded(whole)]).toEqual([expected, ['br', TEXT]])
    expect(header(await send('/a.css', accepting('br', {}, 'HEAD')), ...names)).toEqual(expected)
    const current = await send('/a.css', accepting('br', { 'if-none-match': `W/${strong}` }))
    expect([current.status, ...header(current, ...names)]).toEqual([304, ...expected])
    const part = await send('/a.css', accepting('br', { range: 'bytes=8-2007' }))
    expect([part.status, ...header(part, 'etag', 'content-encoding', 'content-length')]).toEqual([
      206,
      strong,
      null,
      '2000',
    ])
    await part.arrayBuffer()
    const resumed = await send('/a.css', accepting('br', { range: 'bytes=8-', 'if-range': `W/${strong}` }))
    expect([resumed.status, await decoded(resumed)]).toEqual([200, ['br', TEXT]])
    await waitFor('the file to be closed', () => openFiles(folder).length === 0)
  })

  it.each([
    ['gzip', createGunzip],
    ['br', createBrotliDecompress],
  ])('flushes each event as %s, and stops the source when the client leaves', async (encoding, decoder) => {
    const [second, stopped] = [gate(), gate()]
    const send = await serve((c) => {
      async function* events() {
        try {
          yield 'one'
          await second.opened
          yield 'two'
          await once(c.signal, 'abort')
          yield 'unheard'
        } finally {
          stopped.open()
        }
      }
      return sse(events())
    })
    const reply = await send('/', accepting(encoding))
    const wire = Readable.fromWeb(reply.body as never)
    const text = wire.pipe(decoder())
    expect(String(await once(text, 'data'))).toBe('data: one\n\n')
    second.open()
    expect(String(await once(text, 'data'))).toBe('data: two\n\n')
    wire.unpipe().destroy()
    await stopped.opened
  })

  it('breaks the reply off, and logs it, when its stream fails', async () => {
    const { router, logged } = quietRouter()
    const failing = gate()
    async function* chunks() {
      yield TEXT
      await failing.opened
      throw new Error('source failed')
    }
    const send = await open(router.use(compress()).get('/', () => response(chunks(), 200, PLAIN)))
    const reply = await send('/', accepting('gzip'))
    failing.open()
    await expect(reply.arrayBuffer()).rejects.toThrow()
    expect(logged.map(({ message }) => message)).toEqual(['source failed'])
  })

  it('serves precompressed files', async () => {
    const outside = tempFolder({ secret: gzipSync('secret') })
    const folder = tempFolder({
      'a.js': TEXT,
      'a.js.br': brotliCompressSync(TEXT),
      'a.js.gz': gzipSync(TEXT),
      'docs/index.html': 'plain',
      'docs/index.html.gz': gzipSync('packed'),
      'b.js': 'b',
      'gone.js.gz': gzipSync('gone'),
    })
    symlinkSync(join(outside, 'secret'), join(folder, 'b.js.gz'))
    const send = await open(
      createRouter()
        .use(compress())
        .use(serveStatic('/', folder, { precompressed: true })),
    )
    const br = await send('/a.js', accepting('gzip, br'))
    expect(header(br, 'content-type', 'vary', 'cache-control', 'content-length')).toEqual([
      'text/javascript; charset=utf-8',
      'Accept-Encoding',
      'no-cache',
      String(brotliCompressSync(TEXT).length),
    ])
    expect(await decoded(br)).toEqual(['br', TEXT])
    expect(await decoded(send('/docs/', accepting('br, gzip')))).toEqual(['gzip', 'packed'])
    expect(await decoded(send('/a.js'))).toEqual([null, TEXT])
    expect(await decoded(send('/b.js', accepting('gzip')))).toEqual([null, 'b'])
    expect(await summary(send('/gone.js', accepting('gzip')))).toBe('404 Not Found')
    const known = { 'if-none-match': br.headers.get('etag') }
    expect(await summary(send('/a.js', accepting('br', known)))).toBe('304')
    expect(await decoded(send('/a.js', accepting('gzip', known)))).toEqual(['gzip', TEXT])
  })
})

const get = (handler, options = {}, encoding = 'gzip, br') =>
  createRouter().use(compress(options)).get('/', handler).request('/', accepting(encoding))

it.each([
  ['a small body', () => 'short', null],
  ['an image', () => response(TEXT, 200, { 'content-type': 'image/png' }), null],
  ['no-transform', () => response(TEXT, 200, { 'cache-control': 'public, No-Transform' }), null],
  ['a body with a digest', () => response(TEXT, 200, { 'content-digest': 'sha-256=:AA==:' }), null],
  ['an encoded body', () => response(TEXT, 200, { 'content-encoding': 'zstd' }), 'zstd'],
  ['a body that would grow', () => response(randomBytes(2000), 200, PLAIN), null],
  ['no body', () => null, null],
])('leaves %s alone', async (_, handler, encoding) => {
  expect(header(await get(handler), 'content-encoding')).toEqual([encoding])
})

it('follows its options', async () => {
  expect(await decoded(get(() => TEXT, { encodings: ['gzip', 'br'], gzipLevel: 1 }))).toEqual(['gzip', TEXT])
  expect(await decoded(get(() => TEXT, { brotliQuality: 11 }))).toEqual(['br', TEXT])
  expect(await decoded(get(() => TEXT, { threshold: '1mb' }))).toEqual([null, TEXT])
  expect(await decoded(get(() => Buffer.from(TEXT), { filter: () => true }))).toEqual(['br', TEXT])
  expect(() => compress({ encodings: ['zip'] })).toThrow(/encodings is a list/)
  expect(() => compress({ gzipLevel: 10 })).toThrow(/gzipLevel is a whole number from 1 to 9/)
})

it.each([
  ['Cloudflare-Workers', null],
  ['Node.js/22', 'br'],
])('where the runtime calls itself %s, sends the coding %s', async (userAgent, encoding) => {
  vi.stubGlobal('navigator', { userAgent })
  onTestFinished(() => void vi.unstubAllGlobals())
  expect(await decoded(get(() => TEXT))).toEqual([encoding, TEXT])
})

it('compresses an error page', async () => {
  expect(await decoded(get(() => Promise.reject(new HttpError(400, TEXT))))).toEqual(['br', TEXT])
})

it('lets the event loop turn while it compresses a large body', async () => {
  const large = TEXT.repeat(300)
  let turned = false
  const reply = await get(() => {
    setImmediate(() => (turned = true))
    return large
  })
  expect(turned).toBe(true)
  expect((await decoded(reply))[1] === large).toBe(true)
})

it('compresses many small chunks about as well as one', async () => {
  const rows = Array.from({ length: 5000 }, (_, n) => `${n},a row of a report\n`)
  const reply = await get(() => response(Readable.from(rows), 200, PLAIN), {}, 'gzip')
  const bytes = Buffer.from(await reply.arrayBuffer())
  expect(String(gunzipSync(bytes))).toBe(rows.join(''))
  expect(bytes.length).toBeLessThan(gzipSync(rows.join('')).length * 1.1)
})

it("reads a stream at the client's pace", async () => {
  let chunks = 0
  async function* endless() {
    for (; ; chunks++) yield randomBytes(16_384)
  }
  const reply = await get(() => response(endless(), 200, PLAIN), {}, 'gzip')
  for (let n = 0; n < 3000; n++) await turn()
  expect(chunks).toBeLessThan(60)
  await reply.body.cancel()
})

it("on a mounted router, covers that router's routes alone", async () => {
  const inner = createRouter()
    .use(compress())
    .get('/inner', () => TEXT)
  const router = createRouter()
    .mount('/', inner)
    .get('/outer', () => TEXT)
  expect(await decoded(router.request('/inner', accepting('gzip')))).toEqual(['gzip', TEXT])
  expect(await decoded(router.request('/outer', accepting('gzip')))).toEqual([null, TEXT])
})

it("lets a mounted router's options replace those of the outer one", async () => {
  const inner = createRouter()
    .use(compress({ filter: () => false }))
    .get('/', () => TEXT)
  const router = createRouter()
    .use(compress())
    .mount('/in', inner)
    .get('/', () => TEXT)
  expect(await decoded(router.request('/in', accepting('gzip')))).toEqual([null, TEXT])
  expect(await decoded(router.request('/', accepting('gzip')))).toEqual(['gzip', TEXT])
})

it.each(['gzip', 'br'])('%s compresses what a large buffer held when it was returned', async (encoding) => {
  const reused = Buffer.alloc(200_000)
  const router = createRouter()
    .use(compress())
    .get('/:digit', (c) => response(reused.fill(c.params.digit), 200, PLAIN))
  await router.ready()
  const digits = [...'0123456789']
  const replies = await Promise.all(
    digits.map((digit) => decoded(router.request(`/${digit}`, accepting(encoding)))),
  )
  expect(replies.map(([, text]) => [...new Set(text)].join(''))).toEqual(digits)
})
