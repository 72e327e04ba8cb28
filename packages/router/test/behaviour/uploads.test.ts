import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { tempFolder, waitFor } from '@dispatchkit/test-support'
import { describe, expect, it } from 'vitest'
import { type Context, createRouter, response } from '../../src/index.js'
import { watchSpool } from '../support/leftovers.js'
import {
  formData,
  MULTIPART_TYPE,
  multipart,
  post,
  quietRouter,
  summary,
  transports,
} from '../support/wire.js'

const list = async (c: Context) =>
  (await c.uploads('f')).map(({ name, type, size, path }) => [name, type, size, readFileSync(path, 'utf8')])
const file = (content: string): [string, File] => ['f', new File([content], 'a.txt')]

describe.each(transports)('uploads over $name', ({ open }) => {
  it('gives the files of a field, beside the other fields, and removes them', async () => {
    const leftovers = watchSpool()
    const send = await open(createRouter().post('/', async (c) => [await list(c), await c.body()]))
    const form = formData(
      ['f[]', new File(['one'], 'żółć.txt', { type: 'text/plain' })],
      ['title', 'x'],
      ['other', new File(['no'], 'no')],
      ['f[]', new File([], 'say "hi"')],
    )
    expect(await (await send('/', form)).json()).toEqual([
      [
        ['żółć.txt', 'text/plain', 3, 'one'],
        ['say "hi"', 'application/octet-stream', 0, ''],
      ],
      { title: 'x' },
    ])
    await waitFor('the files to go', () => leftovers().length === 0)
  })

  it.each([
    ['filename="C:\\Users\\x\\a.txt"', 'a.txt'],
    ['filename="../../a.txt"', 'a.txt'],
    ['filename=".."', ''],
    ['filename="say \\"hi\\"; ok.txt"', 'say "hi"; ok.txt'],
    ['filename="5\\""; size=1', '5"'],
    ['other="a\\"; filename="b.txt"', 'b.txt'],
    ['filename="a\0b%0A.txt"', 'ab.txt'],
    ['filename="x"; filename*=UTF-8\'\'%E8%A1%A8.pdf', '表.pdf'],
  ])('names %j as %j', async (parameter, name) => {
    const send = await open(createRouter().post('/', async (c) => [(await c.upload('f'))?.name]))
    expect(
      await (await send('/', post(MULTIPART_TYPE, multipart([`name="f"; ${parameter}`, 'x'])))).json(),
    ).toEqual([name])
  })

  it('finds the files of a field that numbers them', async () => {
    const send = await open(
      createRouter().post('/', async (c) => (await c.uploads('f')).map(({ name }) => name)),
    )
    const form = formData(
      ...['f[0]', 'f[1]', 'f[a]', 'f[0][1]', 'ff[0]'].map((name) => [name, new File([], name)]),
    )
    expect(await (await send('/', form)).json()).toEqual(['f[0]', 'f[1]'])
  })

  const field = (header = '') => `--B\r\nContent-Disposition: form-data; name=a${header}\r\n\r\nx\r\n--B--`
  it.each([
    ['a byte-order mark', `\ufeff${field()}`, {}, '200 {"a":"x"}'],
    ['8bit', field('\r\nContent-Transfer-Encoding: 8bit'), {}, '200 {"a":"x"}'],
    ['base64', field('\r\nContent-Transfer-Encoding: BASE64'), {}, /^415 .*BASE64/],
    ['nested files', field('\r\nContent-Type: multipart/mixed; boundary=C'), {}, /^415 .*several files/],
    ['bare line feeds', field().replaceAll('\r', ''), {}, /^400 .*CR LF/],
    ['bare carriage returns', field().replaceAll('\n', ''), {}, /^400 .*CR LF/],
    ['one bare line feed between parts', field().replace('\r\n--B--', `\n${field()}`), {}, /^400 .*CR LF/],
    [
      'bare line feeds after headers',
      field().replace('\r\n\r\n', '\n\n').replace(/--B--/, field()),
      {},
      /^400 .*CR LF/,
    ],
    ['another boundary', field().replaceAll('B', 'C'), {}, /^400 .*does not hold the boundary/],
    ['compression', field(), { 'content-encoding': 'gzip' }, /^415 .*Content-Encoding/],
  ])('never misreads a form with %s', async (_name, body, extra, expected) => {
    const send = await open(createRouter().post('/', (c) => c.body()))
    const headers = { 'content-type': 'multipart/form-data; boundary=B', ...extra }
    expect(await summary(send('/', { method: 'POST', headers, body }))).toMatch(expected)
  })

  it('takes a blank file input for no upload', async () => {
    const send = await open(
      createRouter({ limits: { files: 0 } }).post('/', async (c) => [await list(c), await c.body()]),
    )
    expect(await summary(send('/', post(MULTIPART_TYPE, multipart(['name="f"; filename=""', '']))))).toBe(
      '200 [[],{}]',
    )
  })

  it('keeps what was saved', async () => {
    const folder = tempFolder({ b: 'replaced' })
    const leftovers = watchSpool()
    const send = await open(
      createRouter().post('/', async (c) => {
        const upload = (await c.upload('f')) ?? (await c.bodyFile())
        for (const name of ['new/a', 'b']) await upload.saveTo(join(folder, name))
        return null
      }),
    )
    for (const [init, content] of [
      [formData(file('form')), 'form'],
      [post('image/png', 'raw'), 'raw'],
    ] as const) {
      await send('/', init)
      await waitFor('the spool to go', () => leftovers().length === 0)
      expect(['new/a', 'b'].map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual([
        content,
        content,
      ])
    }
  })

  it.each([
    ['uploads', 6, formData(file('abc'), file('def')), formData(file('abc'), file('defg'))],
    ['files', 1, formData(file('a')), formData(file('a'), file('b'))],
    ['fields', 1, formData(['a', '1'], file('a')), formData(['a', '1'], file('a'), ['b', '2'])],
    ['body', 500, formData(file('x'.repeat(900))), formData(file('a'), ['a', 'x'.repeat(900)])],
  ])('holds to the %s limit, and leaves nothing', async (name, limit, within, beyond) => {
    const leftovers = watchSpool()
    const send = await open(createRouter({ limits: { [name]: limit } }).post('/', list))
    expect((await send('/', within)).status).toBe(200)
    expect(await summary(send('/', beyond))).toMatch(new RegExp(`^413 .*limits\\.${name}`))
    await waitFor('the files to go', () => leftovers().length === 0)
  })

  it('removes the files when the handler throws, or never waits for them', async () => {
    const leftovers = watchSpool()
    const { router } = quietRouter()
    const reads: Promise<unknown>[] = []
    router.post('/throw', (c) => list(c).then(() => Promise.reject(new Error('x'))))
    router.post('/early', (c) => String(reads.push(c.uploads().catch((error) => error.code))))
    const send = await open(router)
    expect((await send('/throw', formData(file('a')))).status).toBe(500)
    expect((await send('/early', formData(file('a')))).status).toBe(200)
    expect(await Promise.all(reads)).toEqual(['ROUTER_BODY_ABORTED'])
    await waitFor('the files to go', () => leftovers().length === 0)
  })

  it('spools nothing before the guards have run', async () => {
    const leftovers = watchSpool()
    const send = await open(createRouter().put('/', () => response(leftovers(), 403), list))
    expect(await summary(send('/', formData(['_method', 'PUT'], file('x'.repeat(200_000)))))).toBe('403 []')
  })
})
