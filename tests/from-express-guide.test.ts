import { once } from 'node:events'
import { createServer } from 'node:http'
import { createApp, HttpError } from '@dispatchkit/dispatcher'
import express from 'express'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { importFile, listen } from './guide.js'

const load = (name: string) => importFile('docs/from-express.md', name)

/** Serves an app of any of the three frameworks on a free port. */
async function serve(app) {
  if (app.handler) return listen(app)
  await app.ready?.()
  const server = (app.server ?? createServer(app)).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, 'listening')
  return `http://127.0.0.1:${server.address().port}`
}

const jsonPost = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{"name":"Ada"}' }

async function expectUserRoutes(url: string) {
  expect(await (await fetch(`${url}/users/7?tab=posts`)).json()).toEqual({ id: '7', tab: 'posts' })
  const added = await fetch(`${url}/users`, jsonPost)
  expect([added.status, await added.json()]).toEqual([201, { name: 'Ada' }])
}

it.each([
  // Another letter case, a trailing slash, another method, another origin, and a method override.
  ['express.js', [200, 200, 404, 201, 201]],
  ['fastify.js', [404, 404, 404, 201, 201]],
  ['app.ts', [404, 200, 405, 403, 405]],
])('%s serves the same routes, and differs as the guide says', async (name, statuses) => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const url = await serve((await load(name)).app)
  await expectUserRoutes(url)
  const post = (headers) =>
    fetch(`${url}/users`, { ...jsonPost, headers: { ...jsonPost.headers, ...headers } })
  const replies = await Promise.all([
    fetch(`${url}/USERS/7`),
    fetch(`${url}/users/7/`),
    fetch(`${url}/users/7`, { method: 'DELETE' }),
    post({ origin: 'http://127.0.0.1:5173', 'sec-fetch-site': 'same-site' }),
    post({ 'x-http-method-override': 'PUT' }),
  ])
  expect(replies.map(({ status }) => status)).toEqual(statuses)
})

it('the middleware refuses a request, or changes its reply', async () => {
  const { app } = await load('middleware.ts')
  expect((await app.request('/reports/today')).status).toBe(400)
  const reply = await app.request('/reports/today', { headers: { 'x-team': 'red' } })
  expect([await reply.text(), reply.headers.get('x-robots-tag')]).toEqual(['All is well', 'noindex'])
})

it('Express goes by order and sends HTML, and an app does neither', async () => {
  const old = express()
    .get('/:name', (_req, res) => res.send('param'))
    .get('/fixed', (_req, res) => res.send('fixed'))
    .use((_req, res, next) => res.set('x-late', 'ran') && next())
  const app = createApp()
    .get('/:name', () => 'param')
    .get('/fixed', () => 'fixed')
    .apply((c, next) => {
      c.setHeader('x-late', 'ran')
      return next()
    })
  async function answerOf(server) {
    const reply = await fetch(`${await serve(server)}/fixed`)
    return [await reply.text(), reply.headers.get('content-type'), reply.headers.get('x-late')]
  }
  expect(await answerOf(old)).toEqual(['param', 'text/html; charset=utf-8', null])
  expect(await answerOf(app)).toEqual(['fixed', 'text/plain; charset=utf-8', 'ran'])
})

it.each([
  ['returns nothing', () => {}, 500],
  ['returns null', () => null, 204],
  ['throws an HttpError', () => Promise.reject(new HttpError(404)), 404],
  [
    'throws another error',
    () => Promise.reject(Object.assign(new Error(), { status: 404, statusCode: 404 })),
    500,
  ],
])('a handler that %s', async (_, handler, status) => {
  const logger = { ...console, error: vi.fn() }
  expect((await createApp({ logger }).get('/', handler).request('/')).status).toBe(status)
  expect(logger.error).toHaveBeenCalledTimes(status === 500 ? 1 : 0)
})

// Longer than the start of a form, which the app reads in search of `_method`.
const text = 'x'.repeat(90_000)

describe.each([
  ['express-host.js', { method: 'POST', body: new URLSearchParams({ name: 'Ada', text }) }],
  ['fastify-host.js', { ...jsonPost, body: JSON.stringify({ name: 'Ada', text }) }],
])('%s', (name, post) => {
  it('serves the moved routes, and leaves the old ones their bodies', async () => {
    const url = await serve((await load(name)).host)
    await expectUserRoutes(url)
    expect(await (await fetch(`${url}/old`, post)).json()).toEqual({ name: 'Ada', text })
    expect((await fetch(`${url}/users/7`, { method: 'DELETE' })).status).toBe(405)
    expect((await fetch(`${url}/nowhere`)).status).toBe(404)
  })
})

it("a moved route skips the host's later middleware, and a handler for 404 keeps unknown paths", async () => {
  const { app } = await load('app.ts')
  const guard = (_req, res) => res.sendStatus(401)
  const keeping = createApp().error(404, () => 'Not here')
  const [url, keeper] = await Promise.all(
    [app, keeping].map(({ handler }) => serve(express().use(handler, guard))),
  )
  const replies = await Promise.all([fetch(`${url}/users/7`), fetch(`${url}/old`), fetch(`${keeper}/old`)])
  expect(replies.map(({ status }) => status)).toEqual([200, 401, 404])
})
