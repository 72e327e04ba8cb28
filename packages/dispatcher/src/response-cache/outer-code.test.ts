import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { memoizeBody, onSend } from '@dispatchkit/router/caching'
import { tempFolder } from '@dispatchkit/test-support'
import { describe, expect, it, vi } from 'vitest'
import { control, counting, useClock, warnings } from '../../test/cached-app.js'
import { status, text } from '../../test/support.js'
import { cached, createApp, file, markPersonal, rateLimit, redirect, response, untracked } from '../index.js'
import { Service, services } from '../services.js'

const PUBLIC = 'public, max-age=60'

describe('a read ahead of cached()', () => {
  it('keeps the page personal, with one warning for the route that names both remedies', async () => {
    const { app, get, logger } = counting({ mode: 'both' }, (c) => `${c.locals.user}`)
    app.before((c) => void Object.assign(c.locals, { user: c.header('X-Key'), ip: c.ip }))
    for (const user of ['alice', 'bob']) expect(await text(get(`/${user}`, { 'x-key': user }))).toBe(user)
    expect(await control(get())).toBe('private')
    expect(warnings(logger)).toEqual([
      'warn: GET /* is not cached: a hook, listener or middleware read the header X-Key and the IP. ' +
        "If the page depends on that, give cached() vary: ['x-key']. " +
        "If it does not, give cached() ignore: ['x-key', 'ip'].",
    ])
  })

  it('warns for each route', async () => {
    const { app, get, logger } = counting()
    app.before((c) => void c.ip).get('/other', cached({ ttl: 60 }), () => '')
    for (const path of ['/', '/other', '/', '/other']) await get(path)
    expect(warnings(logger).map((line) => line.split(' ')[2])).toEqual(['/*', '/other'])
  })

  it('is part of the key once vary names it', async () => {
    const { app, get, seen, logger } = counting({ vary: 'accept-language' }, (c) => c.locals.language)
    app.before((c) => void Object.assign(c.locals, { language: c.header('accept-language') }))
    for (const language of ['de', 'en', 'de']) {
      expect(await text(get('/', { 'accept-language': language }))).toBe(language)
    }
    expect([seen.renders, warnings(logger)]).toEqual([2, []])
  })

  it('is not made safe by a Vary that an after hook adds', async () => {
    const { app, get } = counting({}, (c) => c.locals.language)
    app.before((c) => void Object.assign(c.locals, { language: c.header('accept-language') }))
    app.after((_, reply) => reply.headers.append('vary', 'Accept-Language'))
    for (const language of ['de', 'en'])
      expect(await text(get('/', { 'accept-language': language }))).toBe(language)
  })

  it.each([
    [['IP', 'User-Agent'], (c) => [c.ip, c.headers['user-agent']]],
    [['headers', 'cookie'], (c) => [JSON.stringify(c.headers), c.request]],
    [[], (c) => [untracked(c).ip, untracked(c).header('Cookie'), c.headers, c.url, c.host]],
  ])('does not count with ignore: %j', async (ignore, read) => {
    const { app, get, seen, logger } = counting({ mode: 'both', ignore })
    app.before((c) => void read(c))
    await get('/', { cookie: 'a=1' })
    expect([await control(get('/', { cookie: 'a=2' })), seen.renders, warnings(logger)]).toEqual([
      PUBLIC,
      1,
      [],
    ])
  })

  it('of all headers still counts the cookie, unless that is ignored too', async () => {
    const { app, get } = counting({ mode: 'both', ignore: 'headers' })
    app.before((c) => void c.request)
    expect([await control(get()), await control(get('/', { cookie: 'a=1' }))]).toEqual([PUBLIC, 'private'])
  })

  it.each([
    ['a cookie', (c) => c.cookies.get('a')],
    ['the session', (c) => c.session()],
    ['the Cookie header', (c) => c.header('cookie')],
    ['markPersonal', (c) => markPersonal(c, 'a nonce was used')],
  ])('of %s is not overridden by ignore', async (_, read) => {
    const { app, get, seen, logger } = counting({ mode: 'both', ignore: ['cookie', 'headers', 'ip'] })
    app.before(async (c) => void (await read(c)))
    await get('/', { cookie: 'a=1' })
    expect([await control(get('/', { cookie: 'a=1' })), seen.renders]).toEqual(['private', 2])
    expect(warnings(logger)).toEqual([expect.stringContaining('Neither vary nor ignore overrides that')])
  })

  it('of Authorization may be ignored, and a request that has it still bypasses the cache', async () => {
    const { app, get } = counting({ ignore: 'authorization' })
    app.before((c) => void c.header('authorization'))
    const pages = [await text(get()), await text(get('/', { authorization: 'a' })), await text(get())]
    expect(pages).toEqual(['render 1', 'render 2', 'render 1'])
  })

  it.each([
    ['derive', (app, read) => app.derive((c) => void read(c))],
    ['the key of a rate limit', (app, key) => app.apply(rateLimit({ limit: 9, window: 60, key }))],
    ['an around', (app, read) => app.extend({ around: (c, run) => read(c) && run() })],
    [
      'a request listener',
      (app, read) => app.events.on('dispatcher.request', ({ context }) => void read(context)) && app,
    ],
  ])('counts in %s', async (_, install) => {
    const { app, get } = counting()
    let renders = 0
    install(app, (c) => c.header('x-user')).get('/page', cached({ ttl: 60 }), () => `${++renders}`)
    const user = { 'x-user': 'ada' }
    expect([await control(get('/page', user)), await text(get('/page', user))]).toEqual(['private', '2'])
  })

  it('can be ignored by a service route', async () => {
    let renders = 0
    class Page extends Service {
      get() {
        return `render ${++renders}`
      }
    }
    const routes = [{ route: 'a', class: Page, parameters: { cache: 'SERVER', ignore: 'ip' } }]
    const app = createApp()
      .before((c) => void c.ip)
      .use(services({ routes }))
    expect([await text(app.request('/a')), await text(app.request('/a'))]).toEqual(['render 1', 'render 1'])
  })
})

describe('a read after cached()', () => {
  it.each([
    ['the status', (_, reply) => Object.assign(reply, { status: 203 })],
    ['bytes, in place', (_, reply) => void reply.body.fill(7)],
    ['Cache-Control', (_, reply) => reply.headers.set('cache-control', 'public, s-maxage=9')],
    ['a CORS header, without Vary', (c) => c.setHeader('access-control-allow-origin', 'https://a.test')],
    ['the whole reply', () => redirect('/elsewhere')],
  ])('makes the one reply private if it changes %s', async (_, change) => {
    const { app, get, seen, logger } = counting({ mode: 'both' }, () => new Uint8Array([1]))
    app.after((c, reply) => (c.header('origin') ? change(c, reply) : undefined))
    const origin = { origin: 'https://a.test' }
    expect([await control(get('/', origin)), await control(get('/', origin))]).toEqual(['private', 'private'])
    const plain = await get()
    expect([await control(plain), await text(plain), seen.renders]).toEqual([PUBLIC, '\x01', 1])
    expect(warnings(logger)).toEqual([
      expect.stringContaining('is sent as private: code after cached() read the header origin'),
    ])
  })

  it('leaves the reply public if every change came before it', async () => {
    const { app, get } = counting({ mode: 'both' })
    app.before((c) => c.setHeader('x-early', '1'))
    app.after((_, reply) => reply.headers.set('x-frame-options', 'DENY')).after((c) => void c.ip)
    expect([await control(get()), await control(get())]).toEqual([PUBLIC, PUBLIC])
  })

  it('in around, which changes the body, gives that body its own ETag', async () => {
    const { app, get } = counting({ mode: 'both' })
    app.extend({
      async around(c, run) {
        const reply = await run()
        if (c.header('x-user')) reply.body = `${reply.body} for ${c.header('x-user')}`
        return reply
      },
    })
    const [plain, personal] = [await get(), await get('/', { 'x-user': 'ford' })]
    expect([await text(personal), await control(personal)]).toEqual(['render 1 for ford', 'private'])
    expect(personal.headers.get('etag')).not.toBe(plain.headers.get('etag'))
  })

  it('by the source of a stream cannot be seen in time, so only a file is public', async () => {
    async function* lazy(c) {
      yield c.header('x-user')
    }
    const path = `${tempFolder({ 'a.txt': 'a' })}/a.txt`
    const { get, logger } = counting({ mode: 'client' }, (c) =>
      c.path === '/file' ? file(path) : Readable.from(lazy(c)),
    )
    expect([await control(get('/', { 'x-user': 'ford' })), await control(get('/file'))]).toEqual([
      'private',
      PUBLIC,
    ])
    expect(warnings(logger)).toEqual([expect.stringContaining('its body is a stream')])
  })

  it('never reaches a refresh, which from then on runs before its request is answered', async () => {
    const pass = useClock()
    let fails = false
    const { app, get, logger } = counting({ stale: '1h' }, (c, count) =>
      fails ? response('down', 503) : `render ${count}${c.locals.user ?? ''}`,
    )
    app.after((c) => void Object.assign(c.locals, { user: c.header('x-user') }))
    await get()
    pass(61)
    expect(await text(get('/', { 'x-user': 'ford' }))).toBe('render 1')
    await expect.poll(() => text(get('/', { 'x-user': 'ford' }))).toBe('render 2')
    expect(warnings(logger)).toContainEqual(
      expect.stringContaining('refreshes a stale page while one request waits'),
    )

    pass(61)
    expect((await Promise.all([text(get()), text(get())])).sort()).toEqual(['render 2', 'render 3'])
    expect(await text(get())).toBe('render 3')
    pass(61)
    fails = true
    expect(await text(get())).toBe('render 3')
  })
})

describe('the spelling of a URL', () => {
  it('cannot plant a redirect', async () => {
    const { get } = counting({}, (c) => (c.url.pathname.endsWith('/') ? redirect('/about', 301) : 'About'))
    for (const _ of [1, 2])
      expect([await status(get('/about/')), await status(get('/about'))]).toEqual([301, 200])
  })

  it('has its own page, under a base path and a front controller too', async () => {
    const options = { baseUrl: '/app', frontController: 'index.php' }
    const { get, seen } = counting({}, (c) => c.url.href, options)
    const paths = [
      '/a/',
      '/a',
      '//a',
      '/%61',
      '/a?',
      '/index.php/a',
      '',
      '/',
      '/%c3%a9',
      '/%C3%A9',
      '/a[',
      '/a%5B',
    ]
    for (const path of [...paths, ...paths])
      expect(await text(get(`/app${path}`))).toBe(`http://localhost/app${path}`)
    expect(seen.renders).toBe(paths.length)
  })

  it.each([
    ['/caf%C3%A9', '%2Fcaf%C3%A9'],
    ['/a%2Fb', '%2Fa%252Fb'],
    ['/a%20b,c@d', '%2Fa%20b%2Cc%40d'],
  ])('adds nothing to the key of %s, which is the usual one', async (path, inKey) => {
    const { app, get } = counting({}, undefined, { baseUrl: '/app' })
    await get(`/app${path}`)
    expect(await app.cache.has(`page.1.0.http%0Alocalhost%0A${inKey}%0A`)).toBe(true)
  })
})

describe('a plugin', () => {
  it('adds headers for each visitor at onSend, which are not stored and leave the page public', async () => {
    let id = 0
    const { app, get, seen } = counting({ mode: 'both' })
    app
      .before((c) => onSend(c, (reply) => reply.headers.append('x-request-id', ++id)))
      .after((c) => void c.ip)
    await get()
    const { headers } = await get()
    expect([headers.get('x-request-id'), headers.get('cache-control'), seen.renders]).toEqual([
      '2',
      PUBLIC,
      1,
    ])
  })

  it.each([
    ['text', (body) => body],
    ['bytes', (body) => Buffer.from(body)],
  ])('derives a form of a page of %s once, and of a changed body each time', async (_, asBody) => {
    const { app, get } = counting({ tags: ['a'] }, (_, count) => asBody(`render ${count}`))
    const compress = vi.fn(gzipSync)
    app.before((c) =>
      onSend(c, (reply) => {
        reply.body = memoizeBody(c, reply, 'gzip', () => compress(reply.body))
      }),
    )
    app.after(
      (c, reply) => void (untracked(c).header('x-wrap') && Object.assign(reply, { body: `[${reply.body}]` })),
    )
    const bytes = async (headers?) => Buffer.from(await (await get('/', headers)).arrayBuffer())
    for (const _ of [1, 2, 3]) expect(await bytes()).toEqual(gzipSync('render 1'))
    expect(compress).toHaveBeenCalledTimes(1)
    expect(await bytes({ 'x-wrap': '1' })).toEqual(gzipSync('[render 1]'))
    await app.cache.invalidateTags(['a'])
    expect(await bytes()).toEqual(gzipSync('render 2'))
  })

  it('keeps what it sets late on a stale reply out of the refresh', async () => {
    const pass = useClock()
    const { app, get, logger } = counting({ stale: '1h' }, (_, count) => sleep(20, `render ${count}`))
    const stamp = async (c) => {
      await sleep(5)
      c.setHeader('x-request-id', '1')
      c.appendHeader('vary', 'Accept-Encoding')
    }
    app.before((c) => void (untracked(c).header('x-stamp') && onSend(c, () => stamp(c))))
    await get()
    pass(61)
    await get('/', { 'x-stamp': '1' })
    await expect.poll(() => text(get())).toBe('render 2')
    expect([(await get()).headers.get('x-request-id'), warnings(logger)]).toEqual([null, []])
  })

  it('tries again to derive a form that failed', async () => {
    const { app, get } = counting()
    const make = vi.fn().mockRejectedValueOnce(new Error('busy')).mockResolvedValue('derived')
    app.before((c) => onSend(c, (reply) => memoizeBody(c, reply, 'x', make)))
    expect([await status(get()), await text(get()), await text(get())]).toEqual([500, 'derived', 'derived'])
    expect(make).toHaveBeenCalledTimes(2)
  })

  it('keeps a nonce in the header and the body the same, by markPersonal', async () => {
    let made = 0
    const { app, get } = counting({ mode: 'both' }, (c) => {
      markPersonal(c, 'c.nonce was used')
      return c.stash.get('nonce')
    })
    app.before((c) => c.stash.set('nonce', `n${++made}`) && c.setHeader('x-nonce', `n${made}`))
    for (const reply of [await get(), await get()]) {
      expect([await text(reply), await control(reply)]).toEqual([reply.headers.get('x-nonce'), 'private'])
    }
  })
})

describe("a handler's own Cache-Control", () => {
  it.each(['public, max-age=600', 'no-cache', 'max-age=0'])(
    '%s is kept, and the page is stored and has an Age',
    async (own) => {
      const pass = useClock()
      const { get, seen } = counting({ mode: 'both' }, () => response('x', 200, { 'cache-control': own }))
      await get()
      pass(20)
      const { headers } = await get()
      expect([headers.get('cache-control'), headers.get('age'), seen.renders]).toEqual([own, '20', 1])
    },
  )

  it('loses what it says to proxies and CDNs if the reply is personal', async () => {
    const headers = {
      'cache-control': 'public, max-age=5, s-maxage=60',
      'cdn-cache-control': 'max-age=60',
      'surrogate-control': 'max-age=60',
    }
    const reply = await counting({}, (c) => response(c.ip, 200, headers)).get()
    expect(Object.keys(headers).map((name) => reply.headers.get(name))).toEqual([
      'private, max-age=5',
      null,
      null,
    ])
  })
})

it('only some statuses are stored', async () => {
  const { get, seen } = counting({}, (c) => response(null, Number(c.path.slice(1))))
  const stored = []
  for (const code of [
    200, 201, 202, 203, 204, 206, 300, 301, 302, 303, 304, 307, 308, 400, 404, 405, 410, 501,
  ]) {
    await get(`/${code}`)
    const { renders } = seen
    await get(`/${code}`)
    if (seen.renders === renders) stored.push(code)
  }
  expect(stored).toEqual([200, 203, 204, 300, 301, 302, 303, 307, 308, 404, 410])
})

it("a mounted app's pages are in the cache of the outermost app", async () => {
  const inner = counting({ tags: ['a'] }).app
  const outer = createApp().mount('/in', inner)
  const pages = []
  for (const { cache } of [inner, outer, inner]) {
    pages.push(await text(outer.request('/in')))
    await cache.invalidateTags(['a'])
  }
  expect(pages).toEqual(['render 1', 'render 1', 'render 2'])
})

it('a PUT does not drop the page of its URL', async () => {
  const { app, get } = counting()
  await get()
  await app.request('/', { method: 'PUT' })
  expect(await text(get())).toBe('render 1')
})

it('an app with no cached route hands out the headers themselves, not a proxy', async () => {
  const app = createApp().get('/', (c) => structuredClone(c.headers))
  expect(await (await app.request('/', { headers: { 'x-a': '1' } })).json()).toEqual({ 'x-a': '1' })
})

it.each([{ ignore: [1] }, { ignore: 'ip, cookie' }])('cached(%j) fails at start-up', (options) => {
  expect(() => cached({ ttl: 1, ...options })).toThrow('The ignore of cached() lists header names')
})
