import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { createRouter } from '../../src/index.js'
import {
  FORM_TYPE,
  inChunks,
  JSON_TYPE,
  MULTIPART_TYPE,
  multipart,
  post,
  quietRouter,
  summary,
  transports,
} from '../support/wire.js'

const latin1 = (text: string) => Buffer.from(text, 'latin1')
const echo = (limits = {}) => createRouter({ limits }).route('*', '/', async (c) => [await c.body()])

describe.each(transports)('bodies over $name', ({ open }) => {
  it.each<[string, string, string | Buffer]>([
    ['plain JSON', JSON_TYPE, '{"a":"€é"}'],
    ['JSON with a BOM', JSON_TYPE, '\ufeff{"a":"€é"}\r\n'],
    ['JSON in UTF-16', JSON_TYPE, Buffer.from('\ufeff{"a":"€é"}', 'utf16le')],
    ['JSON in UTF-16BE', JSON_TYPE, Buffer.from('\ufeff{"a":"€é"}', 'utf16le').swap16()],
    ['a vendor type', 'application/vnd.api+json', '{"a":"€é"}'],
    ['charset=utf8', 'Application/JSON; Charset="utf8"', '{"a":"€é"}'],
    ['a form', FORM_TYPE, 'a=%E2%82%ac%C3%A9'],
    ['a form that is not escaped', FORM_TYPE, '\ufeffa=€é\r\n'],
    ['a form saved in UTF-16', FORM_TYPE, Buffer.from('\ufeffa=€%C3%A9\r\n', 'utf16le')],
    ['a form with blank lines after it', FORM_TYPE, 'a=€é\r\n\n  \r'],
    ['a form in windows-1252', `${FORM_TYPE}; charset=windows-1252`, 'a=%80%E9'],
    ['a form in ISO-8859-15', `${FORM_TYPE};charset=ISO-8859-15`, latin1('a=\xa4%E9')],
    ['multipart', MULTIPART_TYPE, multipart(['name="a"', '€é'])],
    [
      'multipart in windows-1252',
      `${MULTIPART_TYPE}; charset=cp1252`,
      multipart(['name=a', latin1('\x80\xe9')]),
    ],
    [
      'a part with its own charset',
      'Multipart/Form-Data; BOUNDARY="edge"',
      multipart(['name="a"\r\ncontent-TYPE: text/plain; charset=iso-8859-15', latin1('\xa4\xe9')]),
    ],
  ])('reads %s, whole or byte by byte', async (_name, type, body) => {
    const send = await open(echo())
    expect(await summary(send('/', post(type, body)))).toBe('200 [{"a":"€é"}]')
    expect(await summary(send('/', post(type, inChunks(Buffer.from(body), 1))))).toBe('200 [{"a":"€é"}]')
  })

  it.each<[string, string | Buffer, string]>([
    [`${JSON_TYPE}; charset=klingon`, '{}', '415 The charset "klingon" is not supported'],
    [`${FORM_TYPE}; charset=klingon`, 'a=1', '415 The charset "klingon" is not supported'],
    ['text/plain', '{}', '415 The body is "text/plain"'],
    [JSON_TYPE, '{"a":', '400 The body is not valid JSON'],
    [JSON_TYPE, latin1('"\xe9"'), '400 The body is not valid UTF-8'],
    [FORM_TYPE, 'a=%E9', '400 The body is not valid UTF-8'],
    [FORM_TYPE, 'a=1&a[b]=2', '400 The field "a[b]" clashes'],
    ['multipart/form-data', 'x', '400 The multipart Content-Type has no usable boundary'],
    [MULTIPART_TYPE, multipart(['name=a', 'x']).subarray(0, -6), '400 The multipart body ends before'],
    [MULTIPART_TYPE, multipart(['x=y', 'x']), '400 A part of the form has no name'],
    [MULTIPART_TYPE, multipart([`name=${'a'.repeat(20_000)}`, '']), '400 The headers of a part are longer'],
  ])('refuses a bad %s body (%#)', async (type, body, message) => {
    expect((await summary((await open(echo()))('/', post(type, body)))).slice(0, message.length)).toBe(
      message,
    )
  })

  it('runs the handler of a DELETE with a JSON type and no bytes', async () => {
    const send = await open(echo())
    expect(await summary(send('/', { method: 'DELETE', headers: { 'content-type': JSON_TYPE } }))).toBe(
      '200 [null]',
    )
  })

  it.each([
    ['tags[]=a&tags[]=b&user[name]=x', { tags: ['a', 'b'], user: { name: 'x' } }],
    ['a=1&a=2&b&c=&&d=x=y+%2B%', { a: ['1', '2'], b: '', c: '', d: 'x=y +%' }],
    ['r[1][n]=b&r[0][n]=a&r[][n]=c', { r: [{ n: 'a' }, { n: 'b' }, { n: 'c' }] }],
    ['a[999999999]=x&b[length]=9', { a: { 999999999: 'x' }, b: { length: '9' } }],
    ['a[=1&[b]=2&c[d]e=3', { 'a[': '1', '[b]': '2', 'c[d]e': '3' }],
    ['_charset_=windows-1252&a=%80', { _charset_: 'windows-1252', a: '€' }],
  ])('nests the form %s', async (body, expected) => {
    expect(await (await (await open(echo()))('/', post(FORM_TYPE, body))).json()).toEqual([expected])
  })

  it.each([
    [
      FORM_TYPE,
      '__proto__[x]=1&a[__proto__][x]=1&constructor[prototype][x]=1&constructor=c',
      '{"constructor":"c"}',
    ],
    [
      JSON_TYPE,
      '{"\\u005f_proto__":{"x":1},"a":[{"constructor":{"prototype":{"x":1}}}],"constructor":1}',
      '{"a":[{}],"constructor":1}',
    ],
  ])('drops what would reach a prototype from %s', async (type, body, expected) => {
    expect(await summary((await open(echo()))('/', post(type, body)))).toBe(`200 [${expected}]`)
    expect('x' in {}).toBe(false)
  })

  it.each([
    ['body', 413, JSON_TYPE, '"12345678"', '"123456789"', 10],
    ['fields', 413, FORM_TYPE, 'a=1&b=2', 'a=1&b=2&c=3', 2],
    ['nesting', 400, FORM_TYPE, 'a[b]=1', 'a[b][c]=1', 2],
    ['nesting', 400, JSON_TYPE, '[{"a":1}]', '[{"a":[]}]', 2],
  ])('holds to the %s limit with a %i for %s', async (name, status, type, within, beyond, limit) => {
    const send = await open(echo({ [name]: limit }))
    expect((await send('/', post(type, within))).status).toBe(200)
    for (const body of [beyond, inChunks(Buffer.from(beyond), 3)]) {
      expect(await summary(send('/', post(type, body)))).toMatch(new RegExp(`^${status} .*limits\\.${name}`))
    }
  })

  it('has default limits, which a route can change', async () => {
    const send = await open(
      echo().post('/big', { limits: { body: '2mb' } }, async (c) => [(await c.text()).length]),
    )
    const big = post(JSON_TYPE, `"${'x'.repeat(2 ** 20)}"`)
    expect(await summary(send('/', big))).toContain('413 The body is larger than 1048576 bytes')
    expect(await summary(send('/big', big))).toBe('200 [1048578]')
    expect(await summary(send('/', post(FORM_TYPE, 'a=1&'.repeat(1001))))).toContain('more than 1000 fields')
    expect(await summary(send('/', post(JSON_TYPE, '['.repeat(1e5) + ']'.repeat(1e5))))).toContain(
      'than 32 levels',
    )
  })

  it('inflates a compressed body, up to the limit', async () => {
    const send = await open(echo())
    const encoded = (body: Buffer, name: string) =>
      summary(send('/', post(JSON_TYPE, body, { 'content-encoding': name })))
    expect(await encoded(gzipSync('{"a":1}'), 'GZIP')).toBe('200 [{"a":1}]')
    expect(await encoded(deflateSync('{"a":1}'), 'deflate')).toBe('200 [{"a":1}]')
    expect(await encoded(brotliCompressSync('{"a":1}'), 'br')).toBe('200 [{"a":1}]')
    expect(await encoded(gzipSync(Buffer.alloc(2 ** 24)), 'gzip')).toMatch(/^413/)
    expect(await encoded(Buffer.from('{}'), 'gzip')).toBe('400 The body is not valid gzip data.')
    expect(await encoded(Buffer.from('{}'), 'constructor')).toMatch(/^415/)
  })

  it('inflates text, and leaves bytes as they were sent', async () => {
    const send = await open(createRouter().post('/', async (c) => [await c.text(), (await c.bytes()).length]))
    const packed = gzipSync('é')
    const reply = await send('/', post('text/plain', packed, { 'content-encoding': 'gzip' }))
    expect(await reply.json()).toEqual(['é', packed.length])
  })

  it('has no value for an empty body of another type', async () => {
    expect(await summary((await open(echo()))('/', post('text/csv', '')))).toBe('200 [null]')
  })

  it('checks the body against a schema', async () => {
    const schema = z.object({ age: z.coerce.number(), tags: z.array(z.string('Text, please')).default([]) })
    const send = await open(createRouter().post('/', (c) => c.body(schema)))
    expect(await summary(send('/', post(FORM_TYPE, 'age=7')))).toBe('200 {"age":7,"tags":[]}')
    const bad = '{"age":1,"tags":["a",2]}'
    expect(await summary(send('/', post(JSON_TYPE, bad)))).toBe(
      '422 The body is not valid. tags.1: Text, please',
    )
    expect(await (await send('/', post(JSON_TYPE, bad, { accept: JSON_TYPE }))).json()).toMatchObject({
      status: 422,
      data: { issues: [{ path: ['tags', 1], message: 'Text, please' }] },
    })
  })

  it('lets the buffered readers be called again and at once', async () => {
    const send = await open(
      createRouter().post('/', async (c) => [
        ...(await Promise.all([c.text(), c.body(), c.text()])),
        (await c.bytes()).length,
        await new Response(c.stream()).text(),
        (await c.bodyFile()).size,
      ]),
    )
    expect(await summary(send('/', post(FORM_TYPE, 'a=1')))).toBe('200 ["a=1",{"a":"1"},"a=1",3,"a=1",3]')
  })

  it('lets a handler await a failing read late', async () => {
    const send = await open(
      createRouter({ limits: { body: 1, uploads: 1 } }).post('/', async (c) => {
        const reads = [
          c.body(),
          c.body(z.any()),
          c.text(),
          c.bytes(),
          c.input(),
          c.upload('f'),
          c.uploads(),
          c.bodyFile(),
        ]
        await new Promise((resolve) => setTimeout(resolve, 20))
        return (await Promise.allSettled(reads)).map(({ status }) => status[0]).join('')
      }),
    )
    expect(await summary(send('/', post(MULTIPART_TYPE, 'too long')))).toBe('200 rrrrrrrr')
    expect(await summary(send('/', post(JSON_TYPE, '{')))).toBe('200 rrffrfff')
  })

  it('streams a body through, and says who took it', async () => {
    const { router, logged } = quietRouter()
    router.post('/echo', (c) => c.stream()).post('/twice', (c) => c.stream() && c.text())
    const send = await open(router)
    const text = 'abc'.repeat(500_000)
    expect((await (await send('/echo', post('text/plain', text))).text()) === text).toBe(true)
    expect((await send('/twice', post('text/plain', 'x'))).status).toBe(500)
    expect(logged[0]?.message).toContain('consumed by c.stream()')
  })

  it('looks for input in the params, then the body, then the query', async () => {
    const names = ['a', 'b', 'c', 'd', 'toString']
    const send = await open(
      createRouter().post('/:a', async (c) => [
        await c.input(),
        ...(await Promise.all(names.map((name) => c.input(name, '-')))),
      ]),
    )
    expect(await (await send('/p?a=q&b=q&c[]=q', post(JSON_TYPE, '{"a":1,"b":0}'))).json()).toEqual([
      { a: 'p', b: 0, c: ['q'] },
      ...['p', 0, ['q'], '-', '-'],
    ])
    expect(await summary(send('/p?b=q', post('text/plain', 'b=1')))).toContain('"p","q","-"')
  })
})
