import { createHook } from 'node:async_hooks'
import { IncomingMessage, ServerResponse } from 'node:http'
import { Socket } from 'node:net'
import { setImmediate as tick } from 'node:timers/promises'
import { describe, expect, it, vi } from 'vitest'
import {
  cors,
  createRouter,
  HttpError,
  isHttpError,
  isReply,
  RouterError,
  redirect,
  response,
  serveStatic,
} from '../src/index.js'
import { summary } from './support/wire.js'

const ok = () => 'ok'

describe('mistakes in set-up', () => {
  it.each([
    ['/a/*/b', 'must be the last segment'],
    ['/*.txt', 'no other text'],
    ['/:id/:id', 'names "id" twice'],
    ['/:a:b', 'nothing separates'],
    ['/a:b?', 'must fill its segment'],
    ['/:a?/:b?/:c?/:d?/:e?/:f?/:g?/:h?/:i?', 'optional'],
    ['/<id', 'not closed'],
    ['/<id:>', 'regex is empty'],
    ['/<id:+>', 'Invalid regular expression'],
    ['/<id:a)|(b>', 'Invalid regular expression'],
    ['/:__proto__', 'cannot be called'],
    ['/a/../b', '".." segment'],
    ['/{"a":1}', 'must be a regex'],
    ['/{"a":"x"', 'must be closed'],
  ])('refuses the pattern %s', (pattern, message) => {
    expect(() => createRouter().get(pattern, ok)).toThrow(
      expect.objectContaining({ code: 'ROUTER_INVALID_PATTERN', message: expect.stringContaining(message) }),
    )
  })

  it.each<[string, () => unknown]>([
    [
      'GET /u/:b is already registered, as /u/:a',
      () => createRouter().get('/u/:a', ok).route('get', '/u/:b/', ok),
    ],
    [
      'already registered',
      () =>
        createRouter()
          .get('/a/b', ok)
          .resource('/a', (group) => group.get('b', ok)),
    ],
    ['A prefix starts with "/"', () => createRouter().apply('^/admin', ok)],
    ['must be a function', () => createRouter().apply('/admin')],
    ['must be a function', () => createRouter().get('/', undefined as never, ok)],
    ['must be a function', () => createRouter().get('/', { name: 'a' } as never)],
    ['not an HTTP method', () => createRouter().route('/a', 'GET', ok)],
    ['bare name', () => createRouter().bind(':id', ok)],
    ['400 to 599', () => createRouter().error(302, ok)],
    ['no option "limit"', () => createRouter({ limit: {} } as never)],
    ['limits.body is a number of bytes', () => createRouter({ limits: { body: 'big' as never } })],
    ['limits.files is a count', () => createRouter({ limits: { files: Number.NaN } })],
    ['trustProxy takes', () => createRouter({ trustProxy: true as never })],
    ['trustProxy takes', () => createRouter({ trustProxy: ['10.0.0.0/99'] })],
    ['baseUrl is a URL', () => createRouter({ baseUrl: 'example.com/app' })],
    ['cannot have a wildcard', () => createRouter().mount('/a/*', createRouter())],
    ['inside itself', () => createRouter().use((router) => router.mount('/a', router))],
    ["credentials from '*'", () => cors({ credentials: true })],
    ['not an origin', () => cors({ origin: 'example.com' })],
    ['needs a folder', () => serveStatic('public', undefined as never)],
    ['needs a folder', () => serveStatic('public', { maxAge: '1h' } as never)],
    ['no such folder', () => serveStatic('/', '/no/such/folder')],
    ['200 to 599', () => response('', 99)],
    ["A redirect's status", () => redirect('/', 200)],
  ])('says "%s" at once', (message, act) => {
    expect(act).toThrow(message)
    expect(act).toThrow(RouterError)
  })

  it.each([
    ['already registered', createRouter().get('/a/b', ok).mount('/a', createRouter().get('/b', ok))],
    [
      'is given to both',
      createRouter()
        .get('/a', { name: 'x' }, ok)
        .get('/b', { name: 'x' }, () => 'b'),
    ],
    [
      'different values for "db"',
      createRouter({ deps: { db: 1 } }).mount('/', createRouter({ deps: { db: 2 } })),
    ],
  ])('says "%s" before it listens', async (message, router) => {
    await expect(router.listen({ port: 0 })).rejects.toThrow(message)
  })
})

describe('url()', () => {
  const router = createRouter({ baseUrl: '/my app' })
    .get('/@:user', { name: 'profile' }, ok)
    .get(['/posts', '/posts/<page:\\d+>'], { name: 'posts' }, ok)
    .get('/docs/*rest', { name: 'docs' }, ok)
    .get('/range/:from-:to', { name: 'range' }, ok)
    .get('/at/{"a*":"\\\\d","b":"x"}', { name: 'json' }, ok)
    .mount('/orgs/:org', createRouter().get('/:a?/:b?', { name: 'mounted' }, ok))

  it.each([
    ['profile', { user: "a/b ü?'" }, '/@a%2Fb%20%C3%BC%3F%27'],
    ['posts', { tag: ['a&b', 2], none: undefined }, '/posts?tag=a%26b&tag=2'],
    ['posts', { page: 0 }, '/posts/0'],
    ['docs', {}, '/docs'],
    ['docs', { rest: '/a//b c' }, '/docs/a/b%20c'],
    ['json', { a: 1, b: 'x' }, '/at/1x'],
    ['mounted', { org: 'o', a: 1 }, '/orgs/o/1'],
  ])('writes %s with %j', (name, params, path) => {
    expect(router.url(name, params)).toBe(`/my%20app${path}`)
  })

  it.each([
    ['nope', {}, 'The names are: profile, posts'],
    ['profile', { user: '' }, 'needs a value for "user"'],
    ['profile', { user: {} as never }, 'not an object'],
    ['posts', { page: 'x' }, 'would not match with page = "x"'],
    ['docs', { rest: 'a/../b' }, 'cannot hold a ".." segment'],
    ['mounted', { org: '.' }, 'resolve the segment "."'],
    ['range', { from: 'a', to: 'b-c' }, 'would not match'],
    ['mounted', { org: 'o', b: 1 }, 'would not match'],
  ])('refuses %s with %j', (name, params, message) => {
    expect(() => router.url(name, params)).toThrow(message)
  })

  it('lists the same table as routes', () => {
    expect(router.routes).toHaveLength(7)
    expect(router.routes.at(-1)).toEqual({
      method: 'GET',
      pattern: '/orgs/:org/:a?/:b?',
      name: 'mounted',
      params: ['org', 'a', 'b'],
    })
  })
})

it('runs start hooks once, in order, between the plugins and the first request', async () => {
  const trail: string[] = []
  const later = (step: string) => () => tick().then(() => trail.push(step))
  const router = createRouter()
  router
    .extend({ start: () => trail.push('start') && router.get('/', ok).use(later('its plugin')) })
    .extend({ start: later('next start') })
    .use(later('plugin'))
  expect(await Promise.all([summary(router.request('/')), summary(router.request('/'))])).toEqual([
    '200 ok',
    '200 ok',
  ])
  await router.get('/more', ok).ready()
  expect(trail).toEqual(['plugin', 'start', 'its plugin', 'next start'])
  await expect(
    createRouter()
      .extend({ start: () => JSON.parse('{') })
      .ready(),
  ).rejects.toThrow(SyntaxError)
})

it('keeps an extension to its own router', async () => {
  let reads = 0
  const members = {
    get count() {
      return ++reads
    },
  }
  const app = createRouter().extend({
    members,
    context: (Base) =>
      class extends Base {
        extra = 1
      },
  })
  const other = createRouter().get('/', (c) => ['extra' in c])
  expect([reads, app.count, app.count, 'count' in other]).toEqual([0, 1, 2, false])
  expect(await summary(other.request('/'))).toBe('200 [false]')
})

it('knows the replies, errors, plugins and routers of another copy of the package', async () => {
  vi.resetModules()
  const copy = await import('../src/index.js')
  expect(copy.HttpError).not.toBe(HttpError)
  expect([isReply(copy.response('')), isHttpError(new copy.HttpError(400))]).toEqual([true, true])
  expect([isReply({ status: 200 }), isReply(null), isHttpError(new Error('x'))]).toEqual([
    false,
    false,
    false,
  ])
  const child = copy
    .createRouter()
    .get('/a', () => copy.json(1, 201))
    .get('/b', () => Promise.reject(new copy.HttpError(409)))
  const router = createRouter().use(copy.cors()).mount('/', child)
  const reply = await router.request('/a')
  expect([reply.headers.get('access-control-allow-origin'), await summary(reply)]).toEqual(['*', '201 1'])
  expect(await summary(router.request('/b'))).toBe('409 Conflict')
})

it('answers through a synchronous chain without making a promise', async () => {
  const router = createRouter()
    .before((c) => c.setHeader('x-a', 1))
    .bind('id', Number)
    .apply(/^\/\d/, (_c, next) => next())
    .get('/:id', (c) => c.params)
    .after(() => {})
  await router.ready()
  const request = Object.assign(new IncomingMessage(new Socket()), { method: 'GET', url: '/1' })
  const reply = new ServerResponse(request)
  const made: string[] = []
  const hook = createHook({ init: (_id, type) => made.push(type) }).enable()
  router.handler(request, reply)
  hook.disable()
  expect([reply.statusCode, reply.writableEnded, made.includes('PROMISE')]).toEqual([200, true, false])
})

it('prints an error to the console by default, and when the logger itself fails', async () => {
  const print = vi.spyOn(console, 'error').mockImplementation(() => {})
  const error = new Error('boom')
  const broken = { ...console, error: () => JSON.parse('{') }
  for (const logger of [undefined, broken]) {
    const router = createRouter({ logger }).get('/', () => Promise.reject(error))
    expect((await router.request('/')).status).toBe(500)
  }
  expect(print.mock.calls.map((call) => call.slice(1))).toEqual(Array(2).fill(['GET / failed', error]))
  print.mockRestore()
})
