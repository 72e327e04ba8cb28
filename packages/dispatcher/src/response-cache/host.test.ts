import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { connect, createServer as createHttp2Server } from 'node:http2'
import { text as readText } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { markHosted } from '@dispatchkit/router/caching'
import express from 'express'
import { describe, expect, it, onTestFinished } from 'vitest'
import { control, counting, useClock, warnings } from '../../test/cached-app.js'
import { listen, text } from '../../test/support.js'
import { fromConnect } from '../index.js'

const PUBLIC = 'public, max-age=60'

async function start(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    server.closeAllConnections?.()
  })
  return `http://127.0.0.1:${server.address().port}`
}

const client =
  (url) =>
  (headers = {}, path = '/') =>
    fetch(url + path, { headers })
const serve = async (listener) => client(await start(createServer(listener)))

async function serveHttp2(listener) {
  const session = connect(await start(createHttp2Server(listener)))
  onTestFinished(() => session.destroy())
  return async (headers = {}, body?: string) => {
    const stream = session.request(headers, { endStream: body === undefined })
    if (body !== undefined) stream.end(body)
    const [received] = await once(stream, 'response')
    return new Response(await readText(stream), {
      headers: { 'cache-control': received['cache-control'] ?? '' },
    })
  }
}

it.each([
  ['listen()', async (app) => client((await listen(app)).url)],
  ['node:http', (app) => serve(app.handler)],
  ['node:http2', (app) => serveHttp2(app.handler)],
])('an unread cookie is harmless where %s itself calls the app', async (_, connectTo) => {
  const { app, seen, logger } = counting({ mode: 'both' })
  const get = await connectTo(app)
  await get({ cookie: 'a=1' })
  const hit = await get({ cookie: 'a=2' })
  expect([await control(hit), hit.headers.get('vary'), seen.renders, logger.lines]).toEqual([
    PUBLIC,
    null,
    1,
    [],
  ])
})

describe.each([
  ['Express', (app) => serve(express().use(app.handler))],
  ['a wrapper', (app) => serve((req, res) => app.handler(req, res))],
  ['a wrapper on HTTP/2', (app) => serveHttp2((req, res) => app.handler(req, res))],
  ['a caller of fetch', (app) => (headers) => app.fetch(new Request('http://localhost/', { headers }))],
  [
    'fromConnect',
    async (app) => client((await listen(app.use(fromConnect((_req, _res, next) => next())))).url),
  ],
  ['markHosted', async (app) => client((await listen(app.before(markHosted))).url)],
])('behind %s', (_, connectTo) => {
  it('a request with a cookie is personal, with one warning; one without is cached', async () => {
    const { app, logger } = counting({ mode: 'both' })
    const get = await connectTo(app)
    const seen = []
    for (const headers of [{ cookie: 'a=1' }, {}, { cookie: 'a=1' }, {}]) {
      const reply = await get(headers)
      seen.push(`${await text(reply)}: ${await control(reply)}`)
    }
    expect(seen).toEqual([
      'render 1: private',
      `render 2: ${PUBLIC}`,
      'render 3: private',
      `render 2: ${PUBLIC}`,
    ])
    expect(warnings(logger)).toEqual([
      expect.stringMatching(/cookie.* vary: \['cookie'\].* ignore: \['cookie'\]/),
    ])
  })

  it.each([
    [{ ignore: 'cookie' }, 1],
    [{ vary: 'cookie' }, 2],
  ])('%j restores the cache', async (options, renders) => {
    const { app, seen, logger } = counting(options)
    const get = await connectTo(app)
    for (const cookie of ['a=1', 'a=2', 'a=1']) await get({ cookie })
    expect([seen.renders, warnings(logger)]).toEqual([renders, []])
  })
})

it('a page that reads c.node is not stored', async () => {
  const { app } = counting({}, (c, count) => `${c.node.req.method} ${count}`)
  const get = client((await listen(app.use(fromConnect()))).url)
  expect([await text(get()), await text(get())]).toEqual(['GET 1', 'GET 2'])
})

describe('in Express', () => {
  it('a public reply varies on the cookie, unless that is ignored', async () => {
    const vary = async (options) => {
      const get = await serve(express().use(counting({ mode: 'both', ...options }).app.handler))
      return (await get()).headers.get('vary')
    }
    expect([await vary({}), await vary({ ignore: 'cookie' })]).toEqual(['cookie', null])
  })

  describe.each([
    ['at once', (res, cookie) => res.setHeader('set-cookie', cookie)],
    [
      'as the headers are written',
      (res, cookie) => {
        const { writeHead } = res
        res.writeHead = (...args) => writeHead.apply(res.setHeader('set-cookie', cookie), args)
      },
    ],
  ])('a cookie that the host sets %s', (_, setCookie) => {
    const storage = new AsyncLocalStorage()
    function host(app) {
      let token = 0
      const addToken = (_, res, next) => {
        setCookie(res, `token=${++token}`)
        storage.run(`token ${token}`, next)
      }
      return serve(express().use(addToken, app.handler))
    }

    it('keeps its value out of the cache', async () => {
      const { app, logger } = counting({ mode: 'both' }, () => storage.getStore())
      const get = await host(app)
      expect([await text(get()), await text(get()), await control(get())]).toEqual([
        'token 1',
        'token 2',
        'private',
      ])
      expect(warnings(logger)).toEqual([expect.stringContaining('sets a cookie')])
    })

    it('keeps its value from requests that wait for the render', async () => {
      const get = await host(counting({}, () => sleep(20, storage.getStore())).app)
      for (const reply of await Promise.all([get(), get(), get()])) {
        expect(await text(reply)).toBe(reply.headers.get('set-cookie').replace('=', ' '))
      }
    })

    it('is never on a public reply, even where cookies are ignored', async () => {
      const { app, seen } = counting({ mode: 'both', ignore: 'cookie' })
      const get = await host(app)
      for (const token of [1, 2]) {
        const reply = await get()
        expect([reply.headers.get('set-cookie'), await control(reply)]).toEqual([`token=${token}`, 'private'])
      }
      expect(seen.renders).toBe(1)
    })
  })

  it('a host that wraps writeHead and sets no cookie leaves pages cached and refreshed', async () => {
    const pass = useClock()
    const { app, seen } = counting({ mode: 'both', stale: 60 })
    const wrap = (_, res, next) => Object.assign(res, { writeHead: res.writeHead.bind(res) }) && next()
    const get = await serve(express().use(wrap, app.handler))
    for (const reply of [...(await Promise.all([get(), get()])), await get()]) {
      expect([await text(reply), await control(reply)]).toEqual([
        'render 1',
        expect.stringMatching(/^public/),
      ])
    }
    pass(61)
    await expect.poll(() => text(get())).toBe('render 2')
    expect(seen.renders).toBe(2)
  })

  it("the host's no-store is not replaced", async () => {
    const noStore = (_, res, next) => res.set('cache-control', 'no-store') && next()
    const get = await serve(express().use(noStore, counting({ mode: 'both' }).app.handler))
    expect(await control(get())).toBe('no-store')
  })

  it('each prefix of a mount has its own pages', async () => {
    const storage = new AsyncLocalStorage()
    const { app, seen } = counting({}, () => storage.getStore())
    const get = await serve(
      express().use('/:tenant', (req, _, next) => storage.run(req.params.tenant, next), app.handler),
    )
    for (const tenant of ['a', 'b', 'a']) expect(await text(get({}, `/${tenant}/page`))).toBe(tenant)
    expect(seen.renders).toBe(2)
  })
})

it('a reply is private where a host on HTTP/2 could still add a cookie', async () => {
  const { app } = counting({ mode: 'both' })
  const get = await serveHttp2((req, res) => {
    res.writeHead = res.writeHead.bind(res)
    app.handler(req, res)
  })
  expect(await control(get())).toBe('private')
})

it('a GET over HTTP/2, whose body needs no header, cannot plant a page', async () => {
  const get = await serveHttp2(counting({}, (c) => c.input('q', 'none')).app.handler)
  await get({ 'content-type': 'application/x-www-form-urlencoded' }, 'q=planted')
  expect(await text(get())).toBe('none')
})
