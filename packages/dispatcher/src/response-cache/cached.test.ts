import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { createCache } from '@dispatchkit/cache'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { counting, useClock } from '../../test/cached-app.js'
import { recordingLogger, secret, status, text } from '../../test/support.js'
import { cached, cors, createApp, createRouter, HttpError, redirect, response } from '../index.js'

describe('a public page', () => {
  it('is rendered once until it expires or its tag is invalidated', async () => {
    const pass = useClock()
    const { app, get } = counting({ tags: ['posts'] })
    expect([await text(get()), await text(get('/', { cookie: 'unread=1' }))]).toEqual([
      'render 1',
      'render 1',
    ])
    pass(61)
    expect(await text(get())).toBe('render 2')
    await app.cache.invalidateTags(['posts'])
    expect(await text(get())).toBe('render 3')
  })

  it('is keyed on scheme, host, path, query and vary, even under strictKeys', async () => {
    const cache = createCache(undefined, { strictKeys: true })
    const { get, seen } = counting({ vary: ['Accept-Language'] }, (c) => c.header('accept-language') ?? '', {
      cache,
    })
    const urls = [
      '/',
      '/?a',
      '/?b',
      '/a/b',
      '/a%2Fb',
      '/(a)',
      '/%3Fa',
      'http://other.test/',
      'https://localhost/',
    ]
    for (const _ of [1, 2]) {
      for (const url of urls) await get(url)
      for (const value of ['', 'de']) expect(await text(get('/', { 'accept-language': value }))).toBe(value)
    }
    expect(seen.renders).toBe(urls.length + 2)
    expect((await get()).headers.get('vary')).toBe('accept-language')
  })

  it('is rendered once for concurrent misses', async () => {
    const { get } = counting({}, (_, count) => sleep(30, `render ${count}`))
    expect(new Set(await Promise.all(Array.from({ length: 50 }, () => text(get()))))).toEqual(
      new Set(['render 1']),
    )
  })

  it('keeps its status, bytes and own headers, and not those of outer code', async () => {
    let id = 0
    const { app, get, seen } = counting({}, (c) => {
      c.setHeader('x-inner', 'kept')
      return response(new Uint8Array([0, 255]), 404)
    })
    app.apply((c, next) => {
      if (id++ === 0) c.setHeader('x-first-only', 'yes')
      return next()
    })
    await get()
    const hit = await get()
    expect([seen.renders, hit.status, hit.headers.get('x-inner'), hit.headers.get('x-first-only')]).toEqual([
      1,
      404,
      'kept',
      null,
    ])
    expect([...new Uint8Array(await hit.arrayBuffer())]).toEqual([0, 255])
  })

  it('serves HEAD, which never fills the cache, and ignores POST', async () => {
    const { app, get, seen } = counting({}, (c) => (c.method === 'HEAD' ? '' : c.method))
    await app.request('/', { method: 'HEAD' })
    expect(await text(get())).toBe('GET')
    expect((await app.request('/', { method: 'HEAD' })).headers.get('content-length')).toBe('3')
    expect([await text(app.request('/', { method: 'POST' })), seen.renders]).toEqual(['POST', 3])
  })

  it.each(['server', 'client', 'both'])('answers 304 in the mode %s', async (mode) => {
    const { get } = counting({ mode }, () => 'same')
    const etag = (await get()).headers.get('etag')
    const known = await get('/', { 'if-none-match': `"other", ${etag}` })
    expect([known.status, known.headers.get('etag'), await known.text()]).toEqual([304, etag, ''])
    expect(await status(get('/', { 'if-none-match': '"other"' }))).toBe(200)
  })

  it.each([
    ['server', 1, null, null],
    ['client', 2, 'public, max-age=60', null],
    ['both', 1, 'public, max-age=60', '20'],
  ])('in the mode %s takes %i renders, and says %s', async (mode, renders, control, age) => {
    const pass = useClock()
    const { get, seen } = counting({ mode })
    await get()
    pass(20)
    const { headers } = await get()
    expect([seen.renders, headers.get('cache-control'), headers.get('age')]).toEqual([renders, control, age])
  })

  it('stays public when CORS looks at the client, and hooks and listeners read what it ignores', async () => {
    const { app, get, seen } = counting({ mode: 'both', ignore: ['ip', 'user-agent'] })
    const look = (c) => void [c.ip, c.header('user-agent'), c.headers]
    app
      .before(look)
      .after(look)
      .use(cors({ origin: ['https://a.test', 'https://b.test'] }))
    app.events.on('dispatcher.serviceroute', ({ context }) => look(context))
    await get('/', { origin: 'https://a.test' })
    const { headers } = await get('/', { origin: 'https://b.test' })
    expect([seen.renders, headers.get('cache-control'), headers.get('access-control-allow-origin')]).toEqual([
      1,
      'public, max-age=60',
      'https://b.test',
    ])
  })

  it('may read a header of the key through c.headers', async () => {
    const { get, seen } = counting({ vary: 'x-a' }, (c) => c.headers['x-a'])
    for (const value of ['1', '2', '1']) expect(await text(get('/', { 'x-a': value }))).toBe(value)
    expect(seen.renders).toBe(2)
  })

  it('is keyed on the path before a rewrite too', async () => {
    const { app, get, seen } = counting({}, (c) => c.locals.tenant)
    app.before((c) => {
      c.locals.tenant = c.path
      c.rewrite('/home')
    })
    for (const path of ['/a', '/b', '/a']) expect(await text(get(path))).toBe(path)
    expect(seen.renders).toBe(2)
  })

  it('is not blocked for good by a render that hangs', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => void vi.useRealTimers())
    const { get, seen } = counting({}, (_, count) =>
      count === 1 ? new Promise(() => {}) : `render ${count}`,
    )
    void get()
    const waiting = text(get())
    while (seen.renders === 0) await sleep(1)
    await vi.advanceTimersByTimeAsync(30_000)
    expect([await waiting, await text(get()), await text(get())]).toEqual([
      'render 2',
      'render 3',
      'render 3',
    ])
  })

  it('may pass through two cached()', async () => {
    const { app, get } = counting()
    app.apply(cached({ ttl: 5 }))
    expect([await text(get()), await text(get())]).toEqual(['render 1', 'render 1'])
  })
})

describe('a personal reply is not stored, shared or public', () => {
  const reads = {
    'a cookie': (c) => c.cookies.get('a'),
    'the session': (c) => c.session(),
    'the flash': (c) => c.flash.all(),
    'the Cookie header': (c) => c.header('Cookie'),
    'the IP': (c) => c.ip,
    'c.request': (c) => c.request,
    'a header': (c) => c.header('x-user'),
    'c.headers.name': (c) => c.headers['x-user'],
    'whether a header is there': (c) => 'x-user' in c.headers,
    'all headers': (c) => ({ ...c.headers }),
    'the origin': (c) => c.isNamedOrigin,
  }
  const places = {
    'the handler': (app, read, page) =>
      app.get('/:id', cached({ ttl: 60, mode: 'both' }), async (c) => page(await read(c))),
    'a bind': (app, read, page) =>
      app.bind('id', async (_, c) => [await read(c)]).get('/:id', cached({ ttl: 60, mode: 'both' }), page),
    'outer middleware': (app, read, page) =>
      app
        .apply(async (c, next) => [await read(c)] && next())
        .get('/:id', cached({ ttl: 60, mode: 'both' }), page),
    'the handler behind a wrapped cached()': (app, read, page) => {
      const inner = cached({ ttl: 60, mode: 'both' })
      return app.get(
        '/:id',
        (c, next) => inner(c, next),
        async (c) => page(await read(c)),
      )
    },
  }

  async function expectPersonal(get) {
    const replies = [...(await Promise.all([get(), get(), get()])), await get()]
    expect(new Set(await Promise.all(replies.map(text))).size).toBe(4)
    for (const { headers } of replies) expect(headers.get('cache-control') ?? '').not.toContain('public')
  }

  describe.each(Object.entries(places))('if %s reads', (_, place) => {
    it.each(Object.entries(reads))('%s', async (_, read) => {
      let count = 0
      const app = place(createApp({ secret, logger: recordingLogger() }), read, () =>
        sleep(5, `render ${++count}`),
      )
      await expectPersonal(() => app.request('/a'))
    })
  })

  it.each([
    ['c.cookies', (c) => c.cookies.get('a')],
    ['c.header', (c) => c.header('cookie')],
    ['c.headers', (c) => c.headers.cookie],
    ['c.request', (c) => c.request.headers.get('cookie')],
  ])('if a hook reads a cookie through %s', async (_, read) => {
    const { app, get } = counting({ mode: 'both' })
    app.before((c) => void read(c))
    await expectPersonal(() => get('/', { cookie: 'a=1' }))
  })

  it.each([
    ['Set-Cookie', 'a=1'],
    ['Cache-Control', 'no-store'],
    ['Vary', 'accept-language'],
  ])('if a hook or outer middleware has already set %s', async (name, value) => {
    const [hooked, wrapped] = [counting({ mode: 'both' }), counting({ mode: 'both' })]
    hooked.app.before((c) => c.setHeader(name, value))
    wrapped.app.apply((c, next) => c.appendHeader(name, value) ?? next())
    await expectPersonal(hooked.get)
    await expectPersonal(wrapped.get)
  })

  it('if the handler leaves work to a reply listener', async () => {
    const handler = (c, count) =>
      c.onReply((reply) => reply.headers.append('set-cookie', 'a=1')) ?? `${count}`
    await expectPersonal(counting({ mode: 'both' }, handler).get)
  })

  it.each([
    [{ 'set-cookie': 'a=1' }, 'the reply sets a cookie'],
    [{ 'cache-control': 'max-age=5, Private' }, 'the reply says "max-age=5, Private"'],
    [{ 'cache-control': 'no-store' }, 'the reply says "no-store"'],
    [{ vary: 'X-User' }, 'it depends on the header X-User'],
    [{ vary: '*' }, 'it depends on the header *'],
  ])('if it has %j, and the log says why', async (headers, reason) => {
    const ways = [
      (_, count) => response(`${count}`, 200, headers),
      (c, count) => `${count}${c.appendHeader(...Object.entries(headers)[0])}`,
    ]
    for (const handler of ways) {
      const { get, logger } = counting({ mode: 'both' }, handler)
      await expectPersonal(get)
      expect(logger.lines[0]).toContain(`debug: / was not cached: ${reason}`)
    }
  })

  it('if the request has Authorization', async () => {
    const { get } = counting({ mode: 'both', vary: 'authorization' })
    await expectPersonal(() => get('/', { authorization: 'Bearer a' }))
  })

  it.each([
    ['a 500', (_, count) => response(`${count}`, 500)],
    ['a 403', (_, count) => response(`${count}`, 403)],
    ['a thrown error', (_, count) => Promise.reject(new HttpError(404, `for ${count}`))],
    ['a thrown reply', (_, count) => Promise.reject(response(`for ${count}`, 200))],
  ])('if it is %s', async (_, handler) => {
    await expectPersonal(counting({ mode: 'both' }, handler).get)
  })

  it('and a stream is sent whole to each', async () => {
    const { get } = counting({}, (_, count) => Readable.from([`${count}`]))
    await expectPersonal(get)
  })
})

describe('outer code', () => {
  it.each([
    ['middleware', (app, set) => app.apply(async (c, next) => set(c, await next()))],
    ['an after hook', (app, set) => app.after(set)],
    ['a reply listener', (app, set) => app.after((c) => c.onReply((reply) => set(c, reply)))],
  ])('such as %s adds a cookie that is never stored, and makes that reply private', async (_, install) => {
    for (const add of [
      (c) => c.cookies.set('a', '1'),
      (_, reply) => reply.headers.append('set-cookie', 'a=1'),
    ]) {
      const { app, get, seen } = counting({ mode: 'both' })
      let first = true
      install(app, (c, reply) => {
        if (first) add(c, reply)
        first = false
        return reply
      })
      const [one, two] = [(await get()).headers, (await get()).headers]
      expect([one.has('set-cookie'), one.get('cache-control')]).toEqual([true, 'private'])
      expect([two.has('set-cookie'), two.get('cache-control'), seen.renders]).toEqual([
        false,
        'public, max-age=60',
        1,
      ])
    }
  })

  it.each([
    ['a guard', (app, deny) => app.apply((_, next) => deny() ?? next())],
    ['a request listener', (app, deny) => app.events.on('dispatcher.request', deny)],
    ['a route listener', (app, deny) => app.events.on('dispatcher.serviceroute', deny)],
  ])('such as %s denies a request whose page is cached', async (_, install) => {
    let open = true
    const { app, get, seen } = counting()
    install(app, () => (open ? undefined : redirect('/denied')))
    await get()
    await get()
    open = false
    expect([seen.renders, await status(get())]).toEqual([1, 302])
  })

  it('changes a cached reply once, leaves the stored copy alone, and gets an ETag of its own', async () => {
    const { app, get } = counting()
    app.events.on('dispatcher.result', ({ context, reply }) => {
      if (context.header('x-wrap')) reply.body = `[${reply.body}]`
    })
    const wrap = { 'x-wrap': '1' }
    expect([await text(get('/', wrap)), await text(get('/', wrap)), await text(get())]).toEqual([
      '[render 1]',
      '[render 1]',
      'render 1',
    ])
    const etag = (await get('/', wrap)).headers.get('etag')
    expect(await status(get('/', { 'if-none-match': etag }))).toBe(200)
    expect(await status(get('/', { ...wrap, 'if-none-match': etag }))).toBe(304)
  })

  it('that tailors the body to the client makes that reply private', async () => {
    const { app, get, seen } = counting({ mode: 'both' })
    app.after((c, reply) => (c.header('x-user') ? `${reply.body} for ${c.header('x-user')}` : reply))
    const control = async (headers) => (await get('/', headers)).headers.get('cache-control')
    expect([await control({ 'x-user': 'a' }), await control({}), seen.renders]).toEqual([
      'private',
      'public, max-age=60',
      1,
    ])
  })

  it('swaps the target for one request, which neither reads nor fills the cache', async () => {
    const { app, get } = counting()
    app.events.on('dispatcher.serviceroute', ({ context, route }) => {
      if (context.header('x-beta')) route.target = () => 'beta'
    })
    const beta = () => text(get('/', { 'x-beta': '1' }))
    expect([await beta(), await text(get()), await beta()]).toEqual(['beta', 'render 1', 'beta'])
  })
})

describe('stale', () => {
  it('serves the old page during one refresh, which takes nothing from the request that began it', async () => {
    const pass = useClock()
    const { app, get, seen } = counting({ stale: '1h' }, (_, count) => sleep(20, `render ${count}`))
    let stamp = false
    app.after(async (c) => {
      await sleep(5)
      if (stamp) c.setHeader('x-visitor', c.ip)
    })
    await get()
    pass(61)
    stamp = true
    expect(await Promise.all([text(get()), text(get())])).toEqual(['render 1', 'render 1'])
    stamp = false
    await expect.poll(() => text(get())).toBe('render 2')
    expect([seen.renders, (await get()).headers.get('x-visitor')]).toEqual([2, null])
  })

  it.each([
    ['a 503', () => response('down', 503)],
    ['an exception', () => Promise.reject(new Error('down'))],
  ])('outlasts %s', async (_, fail) => {
    const pass = useClock()
    const { get, seen } = counting({ stale: '1h' }, (_, count) => (count === 1 ? 'good' : fail()))
    await get()
    pass(61)
    while (seen.renders < 3) expect(await sleep(2).then(() => text(get()))).toBe('good')
  })

  it.each([
    ['is gone', () => Promise.reject(new HttpError(404)), 'Not Found'],
    ['has become personal', (c) => c.header('x-user') ?? 'nobody', 'nobody'],
  ])('is dropped once the page %s', async (_, later, expected) => {
    const pass = useClock()
    const { get } = counting({ stale: '1h' }, (c, count) => (count === 1 ? 'old' : later(c)))
    await get()
    pass(61)
    expect(await text(get('/', { 'x-user': 'ford' }))).toBe('old')
    await expect.poll(() => text(get())).toBe(expected)
  })
})

it.each([
  [undefined, 'takes an object'],
  [{}, 'needs a ttl'],
  [{ ttl: 'soon' }, 'soon'],
  [{ ttl: 1, mode: 'SERVER ' }, 'server, client, both'],
  [{ ttl: 1, vary: ['a, b'] }, 'header names'],
  [{ ttl: 1, tags: 'posts' }, 'a list of names'],
  [{ ttl: 1, tag: [] }, 'no option "tag"'],
])('cached(%j) fails at start-up', (options, message) => {
  expect(() => cached(options)).toThrow(message)
})

it('says that a bare router has no cache', async () => {
  const router = createRouter({ logger: recordingLogger() }).get('/', cached({ ttl: 1 }), () => '')
  expect(await text(router.error(500, (_, { cause }) => cause.message).request('/'))).toContain('createApp()')
})
