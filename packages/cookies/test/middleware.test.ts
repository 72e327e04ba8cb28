import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect, createServer as createHttp2Server } from 'node:http2'
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { tempFolder } from '@dispatchkit/test-support'
import express from 'express'
import { describe, expect, it, onTestFinished } from 'vitest'
import { createSessions } from '../src/session.js'
import { peek, TestStore } from './test-store.js'
import { failure, secret, Visitor } from './visitor.js'

const LARGE = 'x'.repeat(64 * 1024)
const large = () => Readable.from(Array(40).fill(LARGE))
const slowStore = () => Object.assign(new TestStore(), { before: () => sleep(2) })

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    server.closeAllConnections?.()
  })
  return `http://127.0.0.1:${server.address().port}/`
}

async function serve(store, handler, prepare = (app) => app) {
  const errors = []
  const sessions = createSessions({ secret, store, onError: (error) => errors.push(error) })
  const url = await listen(
    createServer(prepare(express()).use(sessions.middleware(), sessions.middleware(), handler)),
  )
  const visitor = new Visitor()
  const go = async (headers = {}) => {
    const response = await fetch(url, { redirect: 'manual', headers: { cookie: visitor.header, ...headers } })
    visitor.receive(response.headers.getSetCookie())
    return response
  }
  return { go, errors, visitor, read: (key) => peek(sessions, visitor, key) }
}

const ENDINGS = {
  send: [(res) => res.status(201).send('ok'), 201, 'ok'],
  redirect: [(res) => res.redirect(303, '/next'), 303, 'See Other. Redirecting to /next'],
  end: [(res) => res.end(), 200, ''],
  'write and end': [(res) => res.write('o') && res.end('k'), 200, 'ok'],
  writeHead: [(res) => res.writeHead(202, 'Fine').end('ok'), 202, 'ok'],
  flushHeaders: [(res) => [res.flushHeaders(), setTimeout(() => res.end('ok'), 20)], 200, 'ok'],
  'a large stream': [(res) => large().pipe(res), 200, LARGE.repeat(40)],
  sendFile: [(res) => res.sendFile('a.txt', { root: tempFolder({ 'a.txt': 'ok' }) }), 200, 'ok'],
  'no route': [(_, next) => next(), 404, expect.stringContaining('Cannot GET')],
  'an error': [(_, next) => next({ status: 418 }), 418, expect.any(String)],
}

describe.each(['a cookie', 'a store'])('with the session in %s', (where) => {
  const start = (handler, prepare?) => serve(where === 'a store' ? slowStore() : undefined, handler, prepare)

  it.each(Object.entries(ENDINGS))('it is committed when the reply is %s', async (_, [end, status, body]) => {
    const { go, read, errors } = await start((req, res, next) => {
      req.session.set('n', (req.session.get('n') ?? 0) + 1)
      end(res, next)
    })
    for (const n of [1, 2]) {
      const response = await go()
      expect([await read('n'), response.status, await response.text()]).toEqual([n, status, body])
    }
    expect(errors).toEqual([])
  })

  it.each([
    [{ 'Set-Cookie': ['a=1', 'b=2'] }],
    [['set-cookie', 'a=1', 'set-cookie', 'b=2']],
    [[['set-cookie', ['a=1', 'b=2']]]],
  ])('the cookies of writeHead(200, %j) stay beside it', async (headers) => {
    const { go, visitor } = await start(
      (req, res) => req.session.set('n', 1) && res.writeHead(200, headers).end(),
    )
    await go()
    expect([...visitor.jar.keys()]).toEqual(['a', 'b', 'session'])
  })

  it('a request that only reads sets no cookie, and a logout need not be awaited', async () => {
    const { go, visitor } = await start((req, res) => {
      if (req.headers['x-do'] === 'out') req.session.destroy()
      if (req.headers['x-do'] === 'in') req.session.regenerate().set('user', 7)
      res.json(req.session.get('user') ?? null)
    })
    await go({ 'x-do': 'in' })
    const response = await go()
    expect([await response.json(), response.headers.getSetCookie()]).toEqual([7, []])
    await go({ 'x-do': 'out' })
    expect(visitor.header).toBe('')
  })

  it.each([null, undefined])('req.session = %s logs out, and drops pending changes', async (session) => {
    const { go, visitor, errors } = await start((req, res) => {
      const user = req.session.get('user') ?? null
      if (req.headers['x-do']) req.session.set('user', 7)
      if (req.headers['x-do'] === 'out') req.session = session
      res.json(user)
    })
    await go({ 'x-do': 'in' })
    const cookie = visitor.header
    await go({ 'x-do': 'out' })
    expect([visitor.header, errors]).toEqual(['', []])
    expect(await (await go({ cookie })).json()).toBe(where === 'a store' ? null : 7)
  })

  it('a held reply looks sent, so a second one cannot change it', async () => {
    const seen = []
    const { go } = await start((req, res) => {
      req.session.set('n', 1)
      res.send('first')
      seen.push(res.headersSent, res.writableEnded)
      try {
        res.status(400).send('the second')
      } catch (error) {
        seen.push(error.code)
      }
    })
    const response = await go()
    expect([response.status, await response.text()]).toEqual([200, 'first'])
    expect(seen).toEqual([true, true, 'ERR_HTTP_HEADERS_SENT'])
  })

  it("follows 'trust proxy', and keeps a reply with its cookie out of shared caches", async () => {
    const { go } = await start(
      (req, res) =>
        req.session.set('n', 1) && res.set('cache-control', 'public, max-age=60, s-maxage=9').end(),
      (app) => app.set('trust proxy', 'loopback'),
    )
    const { headers } = await go({ 'x-forwarded-proto': 'https' })
    expect(headers.get('set-cookie')).toContain('; Secure')
    expect(headers.get('cache-control')).toBe('private, max-age=60')
  })

  it('a bad status code is a 500, and does not end the process', async () => {
    const { go, errors } = await start((req, res) => req.session.set('n', 1) && res.writeHead(5).end())
    expect([(await go()).status, errors[0].cause.code]).toEqual([500, 'ERR_HTTP_INVALID_STATUS_CODE'])
  })
})

describe('when the commit fails', () => {
  const down = () => Object.assign(slowStore(), { fails: () => true })

  it.each(Object.entries(ENDINGS))('%s becomes a 500', async (_, [end]) => {
    const { go, errors } = await serve(down(), (req, res, next) => req.session.set('n', 1) && end(res, next))
    const response = await go()
    expect([response.status, await response.text()]).toEqual([500, 'Internal Server Error'])
    expect([response.headers.get('location'), errors]).toEqual([null, [failure('SESSION_STORE_FAILED')]])
  })

  it('a handler that commits by itself can send its own error page', async () => {
    const { go } = await serve(down(), (req, res) =>
      req.session
        .set('n', 1)
        .commit()
        .catch(() => res.status(503).send('Try later')),
    )
    const response = await go()
    expect([response.status, await response.text()]).toEqual([503, 'Try later'])
  })

  it('req.session = null becomes a 500 too, and still removes the cookie', async () => {
    const store = slowStore()
    const { go, visitor, errors } = await serve(store, (req, res) => {
      if (req.session.get('user')) {
        store.fails = () => true
        req.session = null
      } else req.session.set('user', 7)
      res.end()
    })
    await go()
    expect([(await go()).status, visitor.header, errors]).toEqual([
      500,
      '',
      [failure('SESSION_STORE_FAILED')],
    ])
  })

  it('so does a session too large for its cookie', async () => {
    const { go, errors } = await serve(undefined, (req, res) => req.session.set('n', LARGE) && res.send('ok'))
    expect([(await go()).status, errors]).toEqual([500, [failure('COOKIE_TOO_LARGE')]])
  })
})

it('a change after the headers reaches a store, and is reported if it needs a cookie', async () => {
  const late = (req, res) => {
    req.session.set('early', 1)
    res.write('o', () => req.session.set('late', 1) && res.end('k'))
  }
  const stored = await serve(slowStore(), late)
  expect([await (await stored.go()).text(), await stored.read('late'), stored.errors]).toEqual(['ok', 1, []])
  const sealed = await serve(undefined, late)
  expect([await (await sealed.go()).text(), sealed.errors]).toEqual(['ok', [failure('COOKIE_HEADERS_SENT')]])
})

it('an assigned property is reported', async () => {
  const { go, errors } = await serve(
    undefined,
    (req, res) => Object.assign(req.session, { user: 7 }) && res.end(),
  )
  await go()
  expect(errors).toEqual([failure('COOKIE_INVALID_VALUE', "req.session.set('user', value)")])
})

it.each([{}, { user: 7 }])('req.session = %j is reported', async (session) => {
  const { go, errors } = await serve(undefined, (req, res) => Object.assign(req, { session }) && res.end())
  await go()
  expect(errors).toEqual([failure('COOKIE_INVALID_VALUE', 'req.session was replaced')])
})

it.each(['destroy', 'regenerate', 'commit'])('%s(callback) is an error, not a hang', async (method) => {
  const { go } = await serve(undefined, (req, res) => void req.session[method](() => res.end()))
  const response = await go()
  expect(response.status).toBe(500)
  expect(await response.text()).toContain(`req.session.${method}()`)
})

it("refuses to replace another library's session", async () => {
  const other = (req, _, next) => Object.assign(req, { session: { cookie: {} } }) && next()
  const { go } = await serve(
    undefined,
    (_, res) => res.end(),
    (app) => app.use(other),
  )
  expect(await (await go()).text()).toContain('set by other middleware')
})

it('may follow the middleware of other sessions of ours, which its logout does not end', async () => {
  const errors = []
  const outer = createSessions({ secret, name: 'outer', onError: (error) => errors.push(error) })
  const { go, read, visitor } = await serve(
    undefined,
    (req, res) => {
      if (req.session.get('n')) req.session = null
      else req.session.set('n', 1)
      res.end()
    },
    (app) => app.use(outer.middleware(), (req, _, next) => req.session.set('cart', 1) && next()),
  )
  await go()
  expect(await read('n')).toBe(1)
  await go()
  expect([[...visitor.jar.keys()], errors]).toEqual([['outer'], []])
})

it('says so when middleware is passed without being called', async () => {
  const url = await listen(createServer(express().use(createSessions({ secret }).middleware)))
  expect(await (await fetch(url)).text()).toContain('app.use(sessions.middleware())')
})

it('works on a bare HTTP/2 server', async () => {
  const sessions = createSessions({ secret, store: slowStore() })
  const server = createHttp2Server((req, res) =>
    sessions.middleware()(req, res, () => req.session.set('n', 1) && res.end('ok')),
  )
  const client = connect(await listen(server))
  onTestFinished(() => client.destroy())
  const stream = client.request({ ':path': '/' })
  const [headers] = await once(stream, 'response')
  expect((await stream.toArray()).join('')).toBe('ok')
  expect(await peek(sessions, new Visitor().receive(headers['set-cookie']), 'n')).toBe(1)
})
