import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import {
  attachWebSockets,
  cached,
  createApp,
  fromConnect,
  html,
  secureHeaders,
  websocket,
} from '@dispatchkit/dispatcher'
import { tempFolder } from '@dispatchkit/test-support'
import express from 'express'
import session from 'express-session'
import helmet from 'helmet'
import passport from 'passport'
import { Strategy as Bearer } from 'passport-http-bearer'
import { createServer as createVite } from 'vite'
import { expect, it, onTestFinished } from 'vitest'
import { WebSocket } from 'ws'

async function listen(app) {
  const server = await app.listen({ port: 0 })
  onTestFinished(() => server.close({ timeout: '0ms' }))
  return server
}

async function firstMessage(url: string, ...rest) {
  const socket = new WebSocket(url.replace('http', 'ws'), ...rest).on('error', () => {})
  onTestFinished(() => socket.terminate())
  return String((await once(socket, 'message'))[0])
}

it("helmet's headers reach pages and errors", async () => {
  const { url } = await listen(
    createApp()
      .use(fromConnect(helmet()))
      .get('/', () => 'ok'),
  )
  for (const [path, status] of Object.entries({ '/': 200, '/none': 404 })) {
    const reply = await fetch(url + path)
    expect([reply.status, reply.headers.get('referrer-policy')]).toEqual([status, 'no-referrer'])
  }
})

it('secureHeaders() sends what helmet does, but for the Referrer-Policy', async () => {
  const headersWith = async (plugin) => {
    const { url } = await listen(
      createApp({ baseUrl: 'https://example.com' })
        .use(plugin)
        .get('/', () => 'ok'),
    )
    return { ...Object.fromEntries((await fetch(url)).headers), date: '' }
  }
  const theirs = await headersWith(fromConnect(helmet()))
  expect(await headersWith(secureHeaders())).toEqual({ ...theirs, 'referrer-policy': 'same-origin' })
})

it('passport signs a visitor in, for pages and WebSockets, and no cached page crosses over', async () => {
  const auth = new passport.Passport()
  auth.use(new Bearer((token, done) => done(null, token === 'good' && { name: 'ada' })))
  auth.serializeUser((user, done) => done(null, user.name))
  auth.deserializeUser((name, done) => done(null, { name }))
  const signIn = auth.authenticate('bearer')
  const app = createApp({ logger: { debug() {}, info() {}, warn() {}, error: console.error } })
    .use(
      fromConnect(
        express.urlencoded(),
        session({ secret: 'a secret', resave: false, saveUninitialized: false }),
        auth.session(),
        (req, res, next) => (req.url === '/sign-in' ? signIn(req, res, next) : next()),
      ),
    )
    .post('/sign-in', (c) => `Welcome, ${c.node.req.user.name}`)
    .get('/me', cached({ ttl: 60 }), (c) => c.node.req.user?.name ?? 'nobody')
    .get('/socket', (c) => websocket({ open: (socket) => socket.send(c.node.req.user.name) }))
  const { url } = await listen(app)
  const post = (token) =>
    fetch(`${url}/sign-in`, { method: 'POST', body: new URLSearchParams({ access_token: token }) })
  const me = async (headers = {}) => (await fetch(`${url}/me`, { headers })).text()

  const refused = await post('bad')
  expect([refused.status, refused.headers.get('www-authenticate')]).toEqual([
    401,
    expect.stringContaining('Bearer'),
  ])
  const accepted = await post('good')
  expect(await accepted.text()).toBe('Welcome, ada')
  const headers = { cookie: accepted.headers.getSetCookie()[0].split(';')[0] }
  expect([await me(), await me(headers), await me()]).toEqual(['nobody', 'ada', 'nobody'])
  expect(await firstMessage(`${url}/socket`, { headers })).toBe('ada')
})

it("Vite's dev middleware serves modules, and its HMR socket shares the server", async () => {
  const root = tempFolder({ 'main.ts': 'export const answer: number = 42' })
  const app = createApp().get('/socket', () => websocket({ open: (socket) => socket.send('ours') }))
  const server = await listen(app)
  const vite = await createVite({
    root,
    configFile: false,
    appType: 'custom',
    logLevel: 'error',
    server: { middlewareMode: true, hmr: { server: server.raw } },
  })
  onTestFinished(() => vite.close())
  attachWebSockets(server)
  app
    .use(fromConnect(vite.middlewares))
    .get('/', async (c) =>
      html(await vite.transformIndexHtml(c.path, '<script type="module" src="/main.ts"></script>')),
    )
  const text = async (path) => (await fetch(server.url + path)).text()

  expect(await text('/')).toContain('/@vite/client')
  expect(await text('/main.ts')).toContain('const answer = 42')
  expect(await text('/none')).toBe('Not Found')
  expect(await firstMessage(server.url, 'vite-hmr')).toBe('{"type":"connected"}')
  expect(await firstMessage(`${server.url}/socket`)).toBe('ours')
  writeFileSync(join(root, 'main.ts'), 'export const answer: number = 43')
  await expect.poll(() => text('/main.ts'), { timeout: 20_000 }).toContain('const answer = 43')
})
