import { describe, expect, it } from 'vitest'
import { type Context, createRouter, type RouterOptions } from '../../src/index.js'
import { JSON_TYPE, post, summary, transports } from '../support/wire.js'

describe.each(transports)('the context over $name', ({ open }) => {
  const ask = async (
    read: (c: Context) => unknown,
    target: string,
    init?: RequestInit,
    options?: RouterOptions,
  ) => {
    const send = await open(createRouter(options).route('*', '/*', async (c) => [await read(c)]))
    return ((await (await send(target, init)).json()) as unknown[])[0]
  }

  it('describes the request', async () => {
    const read = (c: Context) => [
      c.method,
      c.path,
      c.search,
      c.query.getAll('q'),
      c.url,
      c.host,
      c.protocol,
      c.ip,
    ]
    expect(await ask(read, '/caf%C3%A9/a%2Fb%3F/?q=a+b&q=%zz')).toEqual([
      'GET',
      '/café/a%2Fb%3F',
      '?q=a+b&q=%zz',
      ['a b', '%zz'],
      'http://localhost/caf%C3%A9/a%2Fb%3F/?q=a+b&q=%zz',
      'localhost',
      'http',
      '127.0.0.1',
    ])
    expect(await ask((c) => [c.url.host, c.search], '//other.example/x#a?b')).toEqual(['localhost', ''])
  })

  it('reads headers in any case, and finds nothing on a prototype', async () => {
    const read = (c: Context) => [
      c.header('X-One'),
      c.headers['x-one'],
      c.header('constructor'),
      c.header('a b'),
    ]
    expect(await ask(read, '/', { headers: { 'X-ONE': '1' } })).toEqual(['1', '1', null, null])
  })

  it('keeps one query and one stash per request', async () => {
    const send = await open(
      createRouter()
        .before((c) => {
          c.query.append('a', '2')
          c.stash.set('n', Number(c.stash.get('n') ?? 0) + 1)
        })
        .get('/', (c) => `${c.query} ${c.stash.get('n')}`),
    )
    for (const _round of [1, 2]) expect(await summary(send('/?a=1'))).toBe('200 a=1&a=2 1')
  })

  it('gives a real Request, which leaves the body readable', async () => {
    const read = async (c: Context) => [
      c.request instanceof Request,
      c.request.url,
      await c.request.json(),
      await c.body(),
    ]
    expect(await ask(read, '/a?b', post(JSON_TYPE, '[1]'))).toEqual([true, 'http://localhost/a?b', [1], [1]])
  })

  it.each<[RouterOptions['trustProxy'], string, string]>([
    [undefined, '192.0.2.1', '127.0.0.1 http://localhost'],
    ['10.0.0.0/8', '192.0.2.1', '127.0.0.1 http://localhost'],
    ['loopback', '198.51.100.9, 192.0.2.1', '192.0.2.1 https://shop.example'],
    [['127.0.0.1', '10.0.0.0/8'], '198.51.100.9, 192.0.2.1:4000, 10.1.1.1', '192.0.2.1 https://shop.example'],
    [2, '198.51.100.9, [2001:db8::1]:80, 10.1.1.1', '2001:db8::1 https://shop.example'],
    [1, '::ffff:192.0.2.1', '192.0.2.1 https://shop.example'],
    ['1', '198.51.100.9, 192.0.2.1', '192.0.2.1 https://shop.example'],
    [1, '<script>', '127.0.0.1 https://shop.example'],
  ])('with trustProxy %j and X-Forwarded-For %s', async (trustProxy, chain, expected) => {
    const headers = {
      'x-forwarded-for': chain,
      'x-forwarded-proto': 'HTTPS',
      'x-forwarded-host': 'Shop.example',
    }
    expect(await ask((c) => `${c.ip} ${c.url.origin}`, '/', { headers }, { trustProxy })).toBe(expected)
  })

  it('takes the forwarded host from its own proxy, not from the client, and refuses a malformed one', async () => {
    const send = await open(createRouter({ trustProxy: 1 }).get('/', (c) => c.url.host))
    const via = (host: string) => summary(send('/', { headers: { 'x-forwarded-host': host } }))
    expect(await via('forged.example, real.example')).toBe('200 real.example')
    for (const host of ['a@b.example', 'a.example/x', 'a.example:99999'])
      expect(await via(host)).toMatch(/^400 The host/)
  })
})

it('has no ip under fetch unless it is given one', async () => {
  const { fetch } = createRouter({ trustProxy: 'loopback' }).get('/', (c) => `${c.ip} ${c.protocol}`)
  const request = () => new Request('https://a.example/', { headers: { 'x-forwarded-for': '192.0.2.1' } })
  expect(await summary(fetch(request()))).toBe('200 undefined https')
  expect(await summary(fetch(request(), { ip: '192.0.2.7' }))).toBe('200 192.0.2.7 https')
})

it.each([
  ['linklocal', '169.254.0.1', '192.0.2.1'],
  ['uniquelocal', '10.0.0.1', '192.0.2.1'],
  ['uniquelocal', '198.51.100.1', '198.51.100.1'],
])(
  'with trustProxy %s, a request from %s has the ip %s, whatever Forwarded says',
  async (trustProxy, ip, expected) => {
    const headers = { 'x-forwarded-for': '192.0.2.1', forwarded: 'for=192.0.2.2' }
    const router = createRouter({ trustProxy }).get('/', (c) => c.ip)
    expect(await summary(router.request('/', { ip, headers }))).toBe(`200 ${expected}`)
  },
)
