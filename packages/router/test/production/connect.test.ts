import { AsyncLocalStorage } from 'node:async_hooks'
import { waitFor } from '@dispatchkit/test-support'
import express from 'express'
import { describe, expect, it } from 'vitest'
import { untracked } from '../../src/caching.js'
import { compress } from '../../src/compress.js'
import { fromConnect } from '../../src/connect.js'
import { createRouter, response } from '../../src/index.js'
import { requestLog } from '../../src/request-log.js'
import { secureHeaders } from '../../src/secure-headers.js'
import { FORM_TYPE, head, listening, post, rawSocket, summary, transports } from '../support/wire.js'
import { loggingRouter } from './support.js'

const pass = (change) => (req, res, next) => {
  change(req, res)
  setImmediate(next)
}

describe.each(transports.filter(({ name }) => name !== 'fetch'))('over $name', ({ open }) => {
  async function serve(...middleware) {
    const { router, lines } = loggingRouter()
    router.use(fromConnect(...middleware)).error((_, error) => `handled: ${error.message}`)
    return { send: await open(router.get('/', () => 'route')), lines, router }
  }

  it('runs middleware in order, keeps its headers, and shows the request as c.node', async () => {
    const { send, router } = await serve(
      pass((req) => (req.user = 'ada')),
      pass((req, res) => res.setHeader('set-cookie', `user=${req.user}`)),
    )
    router.get('/me', (c) => response([c.node.req.user, untracked(c).hosted], 200, { 'set-cookie': 'own=1' }))
    const reply = await send('/me')
    expect([await reply.json(), reply.headers.getSetCookie()]).toEqual([
      ['ada', true],
      ['user=ada', 'own=1'],
    ])
    expect((await send('/none')).headers.getSetCookie()).toEqual(['user=ada'])
  })

  it('lets middleware answer, and logs its status', async () => {
    const { router, lines } = loggingRouter()
    const answer = (_, res) => setImmediate(() => res.writeHead(418, { 'x-powered-by': 'tea' }).end('teapot'))
    router.use(requestLog()).use(secureHeaders()).use(fromConnect(answer))
    router.before(() => void lines.push('hook'))
    expect(await summary((await open(router))('/'))).toBe('418 teapot')
    await waitFor('a line', () => lines.length)
    expect(lines).toMatchObject([{ status: 418, msg: 'Request completed' }])
  })

  it.each([
    ['next(error)', (_req, _res, next) => next(new Error('secret'))],
    ['a rejection', () => Promise.reject(new Error('secret'))],
    ['a throw', () => JSON.parse('secret')],
  ])('takes %s to the error handlers, past later middleware', async (_, failing) => {
    const { send, lines, router } = await serve(failing, (_req, res) => res.end('second'))
    router.use(fromConnect((_req, res) => res.end('third')))
    expect(await summary(send('/'))).toBe('500 handled: Internal Server Error')
    expect(lines).toMatchObject([{ level: 'error', err: { message: expect.stringContaining('secret') } }])
  })

  it("keeps an error's status, and shows its message only if it is meant for the client", async () => {
    const { send } = await serve((req, _, next) =>
      next(Object.assign(new Error('why'), { status: 401, expose: req.url === '/open' })),
    )
    expect([await summary(send('/open')), await summary(send('/'))]).toEqual([
      '401 handled: why',
      '401 handled: Unauthorized',
    ])
  })

  it('passes on the error of an inner extension', async () => {
    const { send, lines, router } = await serve(pass(() => {}))
    router.extend({ around: () => Promise.reject(new Error('inner')) })
    expect((await send('/')).status).toBe(500)
    expect(lines).toMatchObject([{ err: { message: 'inner' } }])
  })

  it('breaks off a reply that fails halfway', async () => {
    const { send, lines } = await serve((_, res, next) => res.write('half', () => next(new Error('broken'))))
    await expect(summary(send('/'))).rejects.toThrow()
    expect(lines).toMatchObject([{ err: { message: 'broken' } }])
  })

  it('gives a body parser the whole form, and the router what it parsed', async () => {
    const { send, router } = await serve(express.urlencoded())
    router.put('/form', (c) => c.body())
    expect(await summary(send('/form', post(FORM_TYPE, '_method=PUT&a=1')))).toBe(
      '200 {"_method":"PUT","a":"1"}',
    )
  })

  it('routes by a rewritten req.url, behind the guards of the new path', async () => {
    const { send, router } = await serve(pass((req) => (req.url = req.url.replace('/old', ''))))
    router.apply('/admin', () => response('guarded', 403)).get('/admin', () => 'admin')
    expect([await summary(send('/old/?a=1')), await summary(send('/old/%61dmin'))]).toEqual([
      '200 route',
      '403 guarded',
    ])
  })

  it('shows middleware the base path and the prefix of a mount', async () => {
    const inner = createRouter().use(fromConnect((req, res) => res.end(req.url)))
    const send = await open(createRouter({ baseUrl: '/app' }).mount('/in', inner))
    expect(await summary(send('/app/in/a?b'))).toBe('200 /app/in/a?b')
  })

  it("merges its Vary, and gives way to the reply's headers and to secureHeaders()", async () => {
    const set = { vary: 'Origin', 'x-both': 'theirs', 'x-frame-options': 'DENY', 'x-powered-by': 'them' }
    const { send, router } = await serve(
      pass((_, res) => Object.entries(set).map((pair) => res.setHeader(...pair))),
    )
    router.use(secureHeaders()).get('/page', () => response('', 200, { vary: 'Cookie', 'x-both': 'ours' }))
    const { headers } = await send('/page')
    expect(Object.keys(set).map((name) => headers.get(name))).toEqual([
      'Origin, Cookie',
      'ours',
      'SAMEORIGIN',
      null,
    ])
  })

  it('follows a rewritten query, even if the old one was read', async () => {
    const inner = createRouter()
      .use(fromConnect(pass((req) => (req.url = '/in/new?id=7'))))
      .get('/new', (c) => [c.query.get('id'), c.url.search])
    const router = createRouter().before((c) => void [c.query, c.url])
    const send = await open(router.mount('/in', inner))
    expect(await summary(send('/in/old?id=1'))).toBe('200 ["7","?id=7"]')
  })

  it('follows a changed method of a POST, and of nothing else', async () => {
    const { send, router } = await serve(pass((req) => (req.method = 'DELETE')))
    router.delete('/', () => 'deleted')
    expect(await summary(send('/', { method: 'POST' }))).toBe('200 deleted')
    expect(await summary(send('/'))).toBe('200 route')
  })

  it('has its Cache-Control respected by compress() and by a nonce', async () => {
    const { send, router } = await serve(
      pass((_, res) => {
        res.setHeader('cache-control', 'no-store, no-transform')
        res.setHeader('cdn-cache-control', 'max-age=60')
      }),
    )
    router.use(secureHeaders()).use(compress())
    router.get('/page', (c) => c.nonce.repeat(100))
    const { headers } = await send('/page', { headers: { 'accept-encoding': 'gzip' } })
    const found = ['content-encoding', 'cache-control', 'cdn-cache-control'].map((name) => headers.get(name))
    expect(found).toEqual([null, 'private, no-store, no-transform', null])
  })

  it("runs the route inside the middleware's AsyncLocalStorage scope", async () => {
    const storage = new AsyncLocalStorage()
    const { send, router } = await serve((_req, _res, next) => storage.run('inside', next))
    router.get('/scope', () => storage.getStore() ?? 'outside')
    expect(await summary(send('/scope'))).toBe('200 inside')
  })

  it("in a mounted router, runs once, for every path under the router's prefix", async () => {
    const count = (req, res, next) => {
      req.runs = (req.runs ?? 0) + 1
      if (req.url.endsWith('/own')) res.end('own')
      else next()
    }
    const inner = createRouter()
      .use(fromConnect(count))
      .get('/a', (c) => [c.node.req.runs])
    const { router, lines } = loggingRouter()
    const send = await open(router.mount('/in', inner))
    const replies = await Promise.all(['/in/a', '/in/own', '/own'].map((path) => summary(send(path))))
    expect([replies, lines]).toEqual([['200 [1]', '200 own', '404 Not Found'], []])
  })
})

it('sends 100 Continue when middleware reads the body', async () => {
  const router = createRouter()
    .use(fromConnect(express.json()))
    .post('/', (c) => c.body())
  const peer = await rawSocket((await listening(router)).port)
  peer.socket.write(
    head('POST /', 'Expect: 100-continue', 'Content-Type: application/json', 'Content-Length: 3'),
  )
  await waitFor('100 Continue', () => peer.received.includes('100 Continue'))
  peer.socket.write('[1]')
  await waitFor('the reply', () => peer.received.endsWith('[1]'))
  expect(peer.received).toContain('200 OK')
})

it("runs a whole Express app, for middleware that needs Express's additions", async () => {
  const legacy = express().get('/old', (req, res) => res.redirect(`/new?from=${req.query.from}`))
  const router = createRouter()
    .use(fromConnect(legacy))
    .get('/new', (c) => `from ${c.query.get('from')}`)
  expect(await summary(fetch(`${(await listening(router)).url}/old?from=a`))).toBe('200 from a')
})

it('fails clearly under Fetch', async () => {
  const { router, lines } = loggingRouter()
  router.use(fromConnect(pass(() => {}))).get('/', () => 'unguarded')
  expect(await summary(router.request('/'))).toBe('500 Internal Server Error')
  expect(lines).toMatchObject([{ err: { code: 'ROUTER_NEEDS_NODE' } }])
})

it('refuses what is not middleware', () => {
  expect(() => fromConnect({})).toThrow(/must be a function/)
  expect(() => fromConnect((_error, _req, _res, _next) => {})).toThrow(/router.error/)
})
