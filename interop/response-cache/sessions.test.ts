import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import { cached, createApp } from '@dispatchkit/dispatcher'
import cookieSession from 'cookie-session'
import express from 'express'
import expressSession from 'express-session'
import { describe, expect, it, onTestFinished } from 'vitest'

const secret = 'a secret that is long enough for the tests'
const logger = { debug() {}, info() {}, warn() {}, error() {} }

// Both set their cookie only while the headers are being written.
describe.each([
  ['express-session', () => expressSession({ secret, resave: false, saveUninitialized: false })],
  ['cookie-session', () => cookieSession({ secret })],
])('a cached page behind %s', (_, session) => {
  async function start(options = {}) {
    const current = new AsyncLocalStorage()
    let renders = 0
    const page = () => `render ${++renders} for ${current.getStore() ?? 'nobody'}`
    const app = createApp({ logger }).get('/', cached({ ttl: 60, mode: 'both', ...options }), page)
    const signIn = (req, _, next) => {
      if (req.headers['x-sign-in']) req.session.user = req.headers['x-sign-in']
      current.run(req.session.user, next)
    }
    const server = express().use(session(), signIn, app.handler).listen(0, '127.0.0.1')
    onTestFinished(() => server.close().closeAllConnections())
    await once(server, 'listening')
    return async (headers = {}) => {
      const reply = await fetch(`http://127.0.0.1:${server.address().port}/`, { headers })
      const cookies = reply.headers.getSetCookie().map((line) => line.split(';')[0])
      return {
        seen: `${await reply.text()}: ${reply.headers.get('cache-control')}`,
        cookie: cookies.join('; '),
      }
    }
  }

  it('is shared among anonymous visitors, and never with or from one who has a session', async () => {
    const get = await start()
    const { seen, cookie } = await get({ 'x-sign-in': 'alice' })
    expect([seen, (await get()).seen, (await get({ cookie })).seen, (await get()).seen]).toEqual([
      'render 1 for alice: private',
      'render 2 for nobody: public, max-age=60',
      'render 3 for alice: private',
      'render 2 for nobody: public, max-age=60',
    ])
  })

  it('is not public on the reply that carries the cookie, even where cookies are ignored', async () => {
    const get = await start({ ignore: 'cookie' })
    await get()
    const { seen, cookie } = await get({ 'x-sign-in': 'alice' })
    expect([seen, cookie === '']).toEqual(['render 1 for nobody: private', false])
  })
})
