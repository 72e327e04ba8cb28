import { AsyncLocalStorage } from 'node:async_hooks'
import { setImmediate as tick } from 'node:timers/promises'
import { describe, expect, it, vi } from 'vitest'
import { createRouter, HttpError, jsonp, type Middleware, redirect, response } from '../../src/index.js'
import { formData, gate, JSON_TYPE, post, quietRouter, summary, transports } from '../support/wire.js'

const ok = () => 'ok'
const throwing = (value: unknown) => () => {
  throw value
}

describe.each(transports)('the chain over $name', ({ open }) => {
  it('runs its steps in order', async () => {
    const trail: string[] = []
    const around =
      (name: string): Middleware =>
      async (_c, next) => {
        trail.push(name)
        await next()
        trail.push(`/${name}`)
      }
    const send = await open(
      createRouter()
        .after(() => void trail.push('after'))
        .bind('b', () => trail.push('bind b'))
        .bind('a', () => tick().then(() => trail.push('bind a')))
        .apply(/^\/x/, around('first'))
        .get('/x/:a/:b', around('inline'), () => String(trail.push('handler')))
        .apply(around('second'))
        .apply('/other', around('never'))
        .before(async (c) => {
          c.onReply(() => void trail.push('listener'))
          trail.push('before')
        }),
    )
    await send('/x/1/2')
    expect(trail.splice(0).join()).toBe(
      'before,bind a,bind b,first,second,inline,handler,/inline,/second,/first,after,listener',
    )
    await send('/x')
    expect(trail.join()).toBe('before,after,listener')
  })

  it('takes null and undefined from a bind for a 404, but not 0, and skips an absent param', async () => {
    const values: Record<string, unknown> = { null: null, zero: 0 }
    const send = await open(
      createRouter()
        .bind('id', async (id) => values[id])
        .get('/:id?', (c) => c.params),
    )
    expect(await Promise.all(['/null', '/other', '/zero', '/'].map((path) => summary(send(path))))).toEqual([
      '404 Not Found',
      '404 Not Found',
      '200 {"id":0}',
      '200 {}',
    ])
  })

  it('lets middleware change or replace the reply, and catch what is thrown', async () => {
    const edit: Middleware = async (_c, next) => {
      const reply = await next()
      reply.status = 201
      reply.body = `${reply.body} größer`
    }
    const rescue: Middleware = (_c, next) =>
      Promise.resolve()
        .then(next)
        .catch(() => 'rescued')
    const send = await open(
      createRouter()
        .get('/a', edit, ok)
        .get('/b', rescue, throwing(new Error('x'))),
    )
    const edited = await send('/a')
    expect([edited.headers.get('content-length'), await summary(edited)]).toEqual(['11', '201 ok größer'])
    expect(await summary(send('/b'))).toBe('200 rescued')
  })

  it.each<[string, Middleware, number]>([
    ['neither called next() nor returned a reply', () => {}, 0],
    ['neither called next() nor returned a reply', async () => {}, 0],
    ['false cannot be sent', (() => false) as never, 0],
    ['called next() twice', async (_c, next) => (await next()) && next(), 1],
  ])('fails when middleware %s', async (message, middleware, runs) => {
    const { router, logged } = quietRouter()
    let count = 0
    const send = await open(router.get('/', middleware, () => String(++count)))
    expect(await summary(send('/'))).toBe('500 Internal Server Error')
    expect([logged[0]?.message, count]).toEqual([expect.stringContaining(message), runs])
  })

  it('survives a next() that goes on, and fails, behind the reply', async () => {
    const [sent, done] = [gate(), gate()]
    const early: Middleware = (_c, next) => void next() ?? 'early'
    const send = await open(
      createRouter().get('/', early, async (c) => {
        await sent.opened
        c.setHeader('x-late', 1)
        done.open()
        throw new Error('late')
      }),
    )
    expect(await summary(send('/'))).toBe('200 early')
    sent.open()
    await done.opened
    await tick()
  })

  it('applies a global regex to every request', async () => {
    const send = await open(
      createRouter()
        .apply(/^\/a/g, () => 'guard')
        .get('/:x', ok),
    )
    for (let round = 0; round < 3; round++) expect(await summary(send('/a'))).toBe('200 guard')
  })

  it('never changes a shared reply', async () => {
    const shared = response('shared', 200, { 'x-list': 'a' })
    const send = await open(
      createRouter()
        .before((c) => (c.path === '/hook' ? shared : c.appendHeader('set-cookie', 'a=1')))
        .get(
          '/',
          async (_c, next) => (await next()).headers.append('x-list', 'b'),
          () => shared,
        )
        .get('/thrown', throwing(shared))
        .error(404, () => shared)
        .after((_c, reply) => reply.headers.append('x-list', 'c')),
    )
    for (const path of ['/hook', '/thrown', '/none', '/']) await send(path)
    expect((await send('/')).headers.get('x-list')).toBe('a, b, c')
    expect([...shared.headers.values(), shared.status]).toEqual(['text/plain; charset=utf-8', 'a', 200])
  })

  describe('setHeader and appendHeader', () => {
    it('show a middleware what was set inside it, and the client everything', async () => {
      let seen: string[] = []
      const outer: Middleware = async (c, next) => {
        c.setHeader('x-outer', 1)
        c.setHeader('cache-control', 'public')
        c.appendHeader('set-cookie', 'first=1')
        const reply = await next()
        seen = [...reply.headers.keys()]
        c.setHeader('x-late', 1)
        return response(reply.body, reply.status, reply.headers)
      }
      const send = await open(
        createRouter().get('/', outer, (c) => {
          c.setHeader('Content-Type', 'text/csv')
          c.appendHeader('set-cookie', 'second=2')
          return response('a,b', 200, { 'cache-control': 'no-store', 'set-cookie': 'third=3' })
        }),
      )
      const { headers } = await send('/')
      expect(seen).toEqual(['cache-control', 'content-type', 'set-cookie', 'set-cookie'])
      expect(headers.getSetCookie()).toEqual(['first=1', 'second=2', 'third=3'])
      expect(Object.fromEntries(headers)).toMatchObject({
        'x-outer': '1',
        'x-late': '1',
        'cache-control': 'no-store',
        'content-type': 'text/csv',
      })
    })

    it('reach an error page, apart from those that described the lost body', async () => {
      const router = createRouter().error(409, () => ({ conflict: true }))
      const send = await open(
        router.get('/', (c) => {
          c.setHeader('x-id', 'a')
          c.setHeader('x-id', 'b')
          c.appendHeader('x-id', 'c')
          c.setHeader('retry-after', 1)
          c.setHeader('content-type', 'text/csv')
          c.setHeader('content-encoding', 'gzip')
          throw new HttpError(409, 'x', { headers: { 'retry-after': 9 } })
        }),
      )
      const { headers } = await send('/')
      expect(
        ['x-id', 'retry-after', 'content-type', 'content-encoding'].map((name) => headers.get(name)),
      ).toEqual(['b, c', '9', 'application/json; charset=utf-8', null])
    })

    it('refuse a line break', async () => {
      const { router, logged } = quietRouter()
      const send = await open(router.get('/', (c) => c.setHeader('x-a', 'a\r\nx-b: b') ?? 'ok'))
      const reply = await send('/')
      expect([reply.status, reply.headers.get('x-b')]).toEqual([500, null])
      expect(logged[0]?.message).toContain('line break')
    })
  })

  describe('errors', () => {
    it('hides and logs an exception, and keeps it as the cause', async () => {
      const { router, logged } = quietRouter()
      const secret = new Error('secret')
      let cause: unknown
      router.get('/', throwing(secret)).error(500, (_c, error) => {
        cause = error.cause
      })
      const send = await open(router)
      expect(await summary(send('/', { headers: { accept: JSON_TYPE } }))).toBe(
        '500 {"title":"Internal Server Error","status":500}',
      )
      expect([cause, logged]).toEqual([secret, [secret]])
    })

    it.each([undefined, null, 'text', 0, { status: 404 }])('takes a thrown %j for a 500', async (value) => {
      const send = await open(quietRouter().router.get('/', throwing(value)))
      expect(await summary(send('/'))).toBe('500 Internal Server Error')
    })

    it.each([
      ['application/json', 'application/problem+json'],
      ['application/problem+json', 'application/problem+json'],
      ['application/json, text/plain, */*', 'application/problem+json'],
      ['application/json;q=0.1, text/*', 'text/plain; charset=utf-8'],
      ['text/html,*/*;q=0.8', 'text/plain; charset=utf-8'],
    ])('follows Accept: %s', async (accept, type) => {
      const error = new HttpError(429, 'Slow down', { data: { left: 0 }, headers: { 'retry-after': '5' } })
      const reply = await (await open(createRouter().get('/', throwing(error))))('/', { headers: { accept } })
      expect([reply.headers.get('content-type'), reply.headers.get('retry-after')]).toEqual([type, '5'])
      expect(await reply.text()).toBe(
        type.includes('json')
          ? '{"title":"Too Many Requests","status":429,"detail":"Slow down","data":{"left":0}}'
          : 'Slow down',
      )
    })

    it('keeps the status and headers of the error, unless the handler sets its own', async () => {
      const send = await open(
        createRouter()
          .get('/:status', (c) => Promise.reject(new HttpError(Number(c.params.status))))
          .error(400, () => 'replaced')
          .error([400, 405], () => response('custom'))
          .error(401, () => response('fine', 200))
          .error(402, () => null)
          .error(403, throwing(redirect('/login')))
          .error((_c, error) => `any ${error.status}`),
      )
      const statuses = await Promise.all(
        [400, 401, 402, 403, 410].map((status) => summary(send(`/${status}`))),
      )
      expect(statuses).toEqual(['400 custom', '200 fine', '402', '302', '410 any 410'])
      expect((await send('/x', { method: 'PUT' })).headers.get('allow')).toBe('GET, HEAD, OPTIONS')
    })

    it('gives a plain 500 when an error handler fails', async () => {
      const { router, logged } = quietRouter()
      const send = await open(router.error(404, throwing(new Error('broken'))).error(500, () => 'unused'))
      expect(await summary(send('/'))).toBe('500 Internal Server Error')
      expect(logged.map((error) => error.message)).toEqual(['broken'])
    })

    it('sends a thrown redirect with its headers, through the hooks and listeners', async () => {
      const send = await open(
        createRouter()
          .after((_c, reply) => reply.headers.set('x-after', reply.status))
          .get('/', (c) => {
            c.onReply(async () => c.appendHeader('set-cookie', 'a=1'))
            throw redirect('/next', 303, { 'x-own': '1' })
          }),
      )
      expect(Object.fromEntries((await send('/')).headers)).toMatchObject({
        location: '/next',
        'x-after': '303',
        'x-own': '1',
        'set-cookie': 'a=1',
      })
    })

    it.each([
      [1, '500 handled'],
      [2, '500 Internal Server Error'],
    ])('asks the error handlers once when %i listeners throw, and runs the rest', async (count, expected) => {
      const { router } = quietRouter()
      router
        .error(500, () => 'handled')
        .get('/', (c) => {
          for (let added = 0; added < count; added++) c.onReply(throwing(new Error('x')))
          c.onReply((reply) => reply.headers.set('x-last', 1))
          return 'ok'
        })
      const reply = await (await open(router))('/')
      expect([reply.headers.get('x-last'), await summary(reply)]).toEqual(['1', expected])
    })
  })

  describe('extensions', () => {
    it('keep each of 100 parallel requests in its own async context', async () => {
      const storage = new AsyncLocalStorage<string>()
      const send = await open(
        createRouter()
          .extend({ around: (c, run) => storage.run(c.search, run) })
          .post('/', async (c) => (await c.body()) && `${storage.getStore()}`)
          .after((_c, reply) => reply.headers.set('x-store', `${storage.getStore()}`)),
      )
      const checks = Array.from({ length: 100 }, async (_, n) => {
        const reply = await send(
          `/?${n}`,
          n % 2 ? post(JSON_TYPE, '{}') : formData(['f', new File(['x'], 'f')]),
        )
        expect([await reply.text(), reply.headers.get('x-store')]).toEqual([`?${n}`, `?${n}`])
      })
      await Promise.all(checks)
    })

    it('see the app read the request, but never the router', async () => {
      const reads: string[] = []
      const router = createRouter({ trustProxy: 1 }).extend({
        context: (Base) =>
          class extends Base {
            override header(name: string) {
              reads.push(name)
              return super.header(name)
            }
            override get headers() {
              reads.push('headers')
              return super.headers
            }
            override get ip() {
              reads.push('ip')
              return super.ip
            }
          },
      })
      router.put('/', { cors: { origin: 'https://a.example' } }, async (c) => {
        const used = [await c.input(), c.url, c.request, c.isNamedOrigin, c.header('x-mine')]
        throw new HttpError(400, String(used.length))
      })
      expect(await summary((await open(router))('/', formData(['_method', 'PUT'])))).toBe('400 5')
      expect(reads).toEqual(['x-mine'])
    })

    it('edit each chain, mounted ones too, and are given the app’s own functions', async () => {
      const applied: Middleware = (_c, next) => next()
      const inline: Middleware = (_c, next) => next()
      const chains: unknown[] = []
      const router = createRouter()
        .apply('/m', applied)
        .mount('/m', createRouter().get('/:id', inline, ok))
        .extend({
          chain(route, chain) {
            chains.push([route.pattern, ...chain.middleware, chain.handler])
            return { ...chain, handler: (c) => `[${chain.handler(c)}]` }
          },
        })
      expect(await summary((await open(router))('/m/1'))).toBe('200 [ok]')
      expect(chains).toEqual([['/m/:id', applied, inline, ok]])
    })
  })
})

it('asks the handler of the status, then of every status, then those of the parent', async () => {
  const asked: string[] = []
  const note = (name: string) => () => void asked.push(name)
  const child = createRouter().error(note('child, any')).error(404, note('child, 404'))
  const router = createRouter().error(note('any')).error(404, note('404')).mount('/in', child)
  expect(await summary(router.request('/in/none'))).toBe('404 Not Found')
  expect(asked).toEqual(['child, 404', 'child, any', '404', 'any'])
})

it.each(['content-disposition', 'content-range', 'content-language', 'etag', 'last-modified'])(
  'drops %s after a throw',
  async (name) => {
    const router = createRouter().get(
      '/',
      (c) => c.setHeader(name, 'x') ?? Promise.reject(new HttpError(409)),
    )
    const { status, headers } = await router.request('/')
    expect([status, headers.get(name)]).toEqual([409, null])
  },
)

it('keeps the Content-Length of a HEAD reply that has no body', async () => {
  const router = createRouter().route('HEAD', '/', () => response(null, 200, { 'content-length': 7 }))
  expect((await router.request('/', { method: 'HEAD' })).headers.get('content-length')).toBe('7')
})

it.each<[string, string, RequestInit?]>([
  ['400 ROUTER_BAD_QUERY', '/query?n=x'],
  ['400 ROUTER_BAD_HOST', '/host', { headers: { 'x-forwarded-host': 'a@b' } }],
  ['400 ROUTER_BAD_BODY', '/body', post(JSON_TYPE, '{')],
  ['400 ROUTER_BAD_CALLBACK', '/jsonp'],
  ['400 ROUTER_LIMIT', '/body', post(JSON_TYPE, '[[]]')],
  ['404 ROUTER_NO_ROUTE', '/none'],
  ['409 HTTP_ERROR', '/own'],
  ['413 ROUTER_LIMIT', '/body', post(JSON_TYPE, '123456')],
  ['415 ROUTER_UNSUPPORTED_BODY', '/body', post('text/csv', 'a')],
  ['500 ROUTER_NO_REPLY', '/nothing'],
  ['500 ROUTER_INVALID_REPLY', '/number'],
  ['500 ROUTER_NEXT_TWICE', '/twice'],
  ['500 ROUTER_INVALID_URL', '/url'],
])('has the status and code %s for %s', async (expected, path, init) => {
  const { router } = quietRouter({ trustProxy: 1, limits: { body: 5, nesting: 1 } })
  router
    .get('/query/{"n":"[0-9]"}', ok)
    .get('/host', (c) => c.host)
    .post('/body', (c) => c.body())
    .get('/jsonp', () => jsonp(1, 'a b'))
    .get('/own', throwing(new HttpError(409)))
    .get('/nothing', () => undefined)
    .get('/number', () => 7)
    .get('/twice', async (_c, next) => (await next()) && next(), ok)
    .get('/url/:id?', { name: 'url' }, () => router.url('url', { id: '.' }))
    .error((_c, error) => (error.status === 500 ? error.cause.code : error.code))
  expect(await summary(router.request(path, { ...init, ip: '127.0.0.1' }))).toBe(expected)
})

it.each([
  ['returns next(error)', (_c, next) => next(new HttpError(401)), 401],
  ['calls next(error), and returns nothing', (_c, next) => void next(new HttpError(401)), 401],
  ['passes a rejection to next', (_c, next) => Promise.reject(new Error('No database')).catch(next), 500],
  ['passes a value to next', (_c, next) => Promise.resolve('a user').then(next), 200],
])('middleware that %s', async (_, middleware, status) => {
  const handler = vi.fn(ok)
  const { router } = quietRouter()
  const reply = await router.get('/', middleware, handler).request('/')
  expect([reply.status, handler.mock.calls.length]).toEqual([status, status === 200 ? 1 : 0])
})
