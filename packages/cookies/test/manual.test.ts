import { CookieManager } from '@dispatchkit/cookies'
import { createSessions } from '@dispatchkit/cookies/session'
import { describeWith, startRedis, startServer } from '@dispatchkit/test-support'
import { Redis } from 'ioredis'
import { expect, it, onTestFinished, vi } from 'vitest'
import { block, importBlock, transpile } from './manual.js'
import { begin, peek, visit } from './test-store.js'
import { next, oldSecret, secret, Visitor } from './visitor.js'

it.each(['Quick start', 'Express', 'Fastify', 'Hono'])(
  'the README app under "%s" counts visits',
  async (heading) => {
    const code = block('packages/cookies/README.md', heading).replace('3000', 'Number(process.env.PORT)')
    const main = transpile(code)
    const server = await startServer('node', ({ port }) => ({
      args: [main],
      env: { PORT: String(port), COOKIE_SECRET: secret },
    }))
    onTestFinished(() => server.stop())
    const get = async (visitor: Visitor) => {
      const response = await fetch(`http://${server.address}/`, { headers: { cookie: visitor.header } })
      const lines = response.headers.getSetCookie()
      expect(lines).toEqual([expect.stringMatching(/; Path=\/; HttpOnly; SameSite=Lax$/)])
      visitor.receive(lines)
      return response.text()
    }

    const [ada, bob] = [new Visitor(), new Visitor()]
    expect([await get(ada), await get(ada), await get(bob), await get(ada)]).toEqual(
      [1, 2, 1, 3].map((n) => `Visit ${n}`),
    )
    for (const [name, value] of ada.jar) ada.jar.set(name, value.slice(0, -1))
    expect(await get(ada)).toBe('Visit 1')
  },
)

it("the Hono middleware adds its cookie to a handler's own Response, immutable or with cookies", async () => {
  const routes = `
    app.get('/redirect', (c) => c.var.session.set('visits', 1) && Response.redirect('http://localhost/'))
    app.get('/own', (c) => c.var.session.set('visits', 1) && new Response('', { headers: { 'set-cookie': 'a=1' } }))
    app.get('/public', (c) => c.var.session.set('visits', 1) && c.text('', 200, { 'cache-control': 'public' }))
    export { app }`
  const code = block('packages/cookies/README.md', 'Hono').replace(/^serve\(.*/m, routes)
  vi.stubEnv('COOKIE_SECRET', secret)
  onTestFinished(() => void vi.unstubAllEnvs())
  const { app } = await import(transpile(code))
  const names = async (path) => [
    ...new Visitor().receive((await app.request(path)).headers.getSetCookie()).jar.keys(),
  ]
  expect([await names('/redirect'), await names('/own')]).toEqual([['session'], ['a', 'session']])
  expect((await app.request('/public')).headers.get('cache-control')).toBe('no-store')
})

it('the custom type of the manual works, through a change of secret too', async () => {
  const { TagsCookie } = await importBlock('docs/cookies.md', 'A custom type')
  const tags = new Set(['a', 'b'])
  const cookies = next(new CookieManager().set(new TagsCookie('tags', { secret: oldSecret }), tags))
  expect(cookies.get(new TagsCookie('tags', { secret: [secret, oldSecret] }))).toEqual(tags)
  expect(next(cookies).get(new TagsCookie('tags', { secret }))).toEqual(tags)
})

describeWith(['redis-server'], 'the Redis store of the manual', () => {
  it('keeps a session, revokes it under a slow request, and reports an outage', async () => {
    const server = await startRedis()
    const redis = new Redis(server.url, { lazyConnect: true, retryStrategy: () => null }).on(
      'error',
      () => {},
    )
    onTestFinished(async () => {
      redis.disconnect()
      await server.stop()
    })
    const { redisStore } = await importBlock('docs/cookie-sessions.md', 'A store of your own')
    const sessions = createSessions({ secret, store: redisStore(redis) })
    const visitor = new Visitor()
    await visit(sessions, visitor, (session) => session.set('cart', ['ż']))
    await visit(sessions, visitor, (session) => session.regenerate().set('user', 7))
    const thief = visitor.copy()
    expect(await peek(sessions, thief, 'cart')).toEqual(['ż'])

    const slow = await begin(sessions, visitor)
    await visit(sessions, visitor, (session) => session.destroy())
    slow.session.set('cart', [])
    await slow.finish()
    expect(await peek(sessions, thief, 'user')).toBeUndefined()

    await server.kill()
    expect(await visit(sessions, thief)).toEqual([])
    const write = visit(sessions, thief, (session) => session.set('user', 8))
    await expect(write).rejects.toMatchObject({ code: 'SESSION_STORE_FAILED' })
  })
})
