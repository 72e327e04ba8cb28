import { describe, expect, it } from 'vitest'
import { type Context, createRouter } from '../../src/index.js'
import {
  FORM_TYPE,
  JSON_TYPE,
  MULTIPART_TYPE,
  multipart,
  post,
  summary,
  transports,
} from '../support/wire.js'

const latin1 = (text: string) => Buffer.from(text, 'latin1')
const read = async (c: Context) => [await c.body()]

describe.each(transports)('the route option charset over $name', ({ open }) => {
  it.each<[string, string, string | Buffer]>([
    ['latin1', FORM_TYPE, 'name=J%F6rg'],
    ['latin1', FORM_TYPE, 'name=J%C3%B6rg'],
    ['latin1', JSON_TYPE, latin1('{"name":"Jörg"}')],
    ['latin1', MULTIPART_TYPE, multipart(['name=name', latin1('Jörg')])],
    ['iso-8859-15', FORM_TYPE, 'name=J%C3%B6rg'],
    ['macintosh', FORM_TYPE, 'name=J%9Arg'],
    ['utf-16le', JSON_TYPE, Buffer.from('{"name":"Jörg"}', 'utf16le')],
    ['koi8-r', `${FORM_TYPE}; charset=latin1`, 'name=J%F6rg'],
    ['koi8-r', FORM_TYPE, '\ufeffname=Jörg'],
    ['koi8-r', JSON_TYPE, '\ufeff{"name":"Jörg"}'],
    ['koi8-r', MULTIPART_TYPE, multipart(['name=name\r\nContent-Type: text/plain; charset=utf-8', 'Jörg'])],
  ])('is the fallback only: %s for %s (%#)', async (charset, type, body) => {
    const send = await open(createRouter().post('/', { charset }, read))
    expect(await summary(send('/', post(type, body)))).toBe('200 [{"name":"Jörg"}]')
  })

  it('applies to text, to mounted routes, and to its own route alone', async () => {
    const hooks = createRouter().post('/a', { charset: 'windows-1251' }, (c) => c.text())
    const send = await open(createRouter().mount('/hooks', hooks).post('/b', read))
    // These two bytes are valid UTF-8 as well.
    expect(await summary(send('/hooks/a', post('text/plain', latin1('\xc5\xb8'))))).toBe('200 Её')
    expect(await summary(send('/b', post(FORM_TYPE, 'a=%F6')))).toMatch(/^400 .*route option "charset"/)
  })

  const mail = multipart(
    ['name=subject', 'Grüße'],
    ['name=text', latin1('Jörg')],
    ['name=f; filename=a', 'x'],
  )

  it('reads a form that mixes UTF-8 and Latin-1 fields', async () => {
    const send = await open(createRouter().post('/', { charset: 'iso-8859-1' }, read))
    expect(await summary(send('/', post(MULTIPART_TYPE, mail)))).toBe(
      '200 [{"subject":"Grüße","text":"Jörg"}]',
    )
  })

  it('is not needed to read the files beside a field that cannot be decoded', async () => {
    const send = await open(
      createRouter().post('/', async (c) => [
        await c.body().catch((e) => e.status),
        (await c.upload('f'))?.size,
      ]),
    )
    expect(await summary(send('/', post(MULTIPART_TYPE, mail)))).toBe('200 [400,1]')
  })

  it('applies to a file name that is not UTF-8', async () => {
    const send = await open(
      createRouter().post('/', { charset: 'shift_jis' }, async (c) => [(await c.upload('f'))?.name]),
    )
    const body = latin1(
      multipart(['name=f; filename="NAME.txt"', 'x']).toString().replace('NAME', '\x95\x5c'),
    )
    expect(await summary(send('/', post(MULTIPART_TYPE, body)))).toBe('200 ["表.txt"]')
  })
})

const announcing = (charset: string, header = '') =>
  multipart([`name=name${header}`, latin1('Jörg')], ['name=_charset_', charset])

it.each<[string, string, string | Buffer]>([
  ['a byte-order mark over the content type', `${JSON_TYPE}; charset=koi8-r`, '\ufeff{"name":"Jörg"}'],
  ['the content type over _charset_', `${FORM_TYPE}; charset=latin1`, '_charset_=koi8-r&name=J%F6rg'],
  ['the multipart type over _charset_', `${MULTIPART_TYPE}; charset=latin1`, announcing('koi8-r')],
  [
    "a part's type over the body's",
    `${MULTIPART_TYPE}; charset=koi8-r`,
    announcing('koi8-r', '\r\nContent-Type: text/plain; charset=latin1'),
  ],
  ['_charset_ over the option', FORM_TYPE, 'name=J%F6rg&_charset_=latin1'],
  ['a multipart _charset_ over the option', MULTIPART_TYPE, announcing('latin1')],
])('prefers %s', async (_name, type, body) => {
  const router = createRouter().post('/', { charset: 'koi8-r' }, (c) => c.input('name'))
  expect(await summary(router.request('/', post(type, body)))).toBe('200 Jörg')
})

it('reads a file name that is not UTF-8 as windows-1252, if the route has no charset', async () => {
  const router = createRouter().post('/', async (c) => (await c.upload('f'))?.name)
  const body = latin1(multipart(['name=f; filename="NAME"', 'x']).toString().replace('NAME', '\x80\xe9'))
  expect(await summary(router.request('/', post(MULTIPART_TYPE, body)))).toBe('200 €é')
})

it('rejects an unknown charset when the route is added', () => {
  expect(() => createRouter().post('/', { charset: 'klingon' }, read)).toThrow('not "klingon"')
})
