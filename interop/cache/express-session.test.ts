import { join } from 'node:path'
import { promisify } from 'node:util'
import { createCache, filesystem, manager, memory, vacuum } from '@dispatchkit/cache'
import { sessionStore } from '@dispatchkit/cache/express-session'
import { redis } from '@dispatchkit/cache/redis'
import { describeWith, startRedis, startServer, tempFolder, waitFor } from '@dispatchkit/test-support'
import session from 'express-session'
import { Redis } from 'ioredis'
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import { listen, secret, visitor } from '../cookies/support.js'
import { cacheModule, recipeFolder } from '../recipes/support.js'
import { sessionApp } from './session-app.mjs'

const HOUR = 3_600_000

afterEach(() => void vi.useRealTimers())

async function serve(cache, options = {}) {
  onTestFinished(() => cache.close())
  const store = sessionStore(cache, session)
  const url = await listen(
    sessionApp(session({ store, secret, resave: false, saveUninitialized: false, ...options })),
  )
  return { url, store }
}

async function signIn(url: string) {
  const client = visitor()
  await client.text(`${url}/set?user=ada`)
  return client
}

const show = async (client, url: string) => JSON.parse(await client.text(`${url}/show`))
const call = (store, method: string, ...args) => promisify(store[method]).call(store, ...args)

/** Runs `meanwhile` while a request to `url` has the client's session loaded. */
async function duringSlowRequest(client, url: string, query: string, meanwhile: () => Promise<unknown>) {
  const slow = visitor(new Map(client.jar)).text(`${url}/slow${query}`)
  await waitFor('the slow request', async () => (await visitor().text(`${url}/held`)) === '1')
  await meanwhile()
  await visitor().text(`${url}/release`)
  await slow
}

async function expectSafeRaces(one: string, two: string) {
  for (const ending of ['destroy', 'regenerate']) {
    for (const query of ['', '?theme=dark']) {
      const ada = await signIn(one)
      const oldCookie = visitor(new Map(ada.jar))
      expect(await show(ada, two)).toEqual({ user: 'ada' })
      await duringSlowRequest(ada, one, query, () => ada.text(`${two}/${ending}`))
      expect([await show(oldCookie, one), await show(oldCookie, two)]).toEqual([{}, {}])
    }
  }
  const ada = await signIn(one)
  await duringSlowRequest(ada, one, '', () => ada.text(`${two}/set?cart=1`))
  for (let round = 0; round < 20; round++) {
    await Promise.all([show(ada, one), ada.text(`${two}/set?round=${round}`), show(ada, one)])
    expect(await show(ada, one)).toEqual({ user: 'ada', cart: '1', round: String(round) })
  }
}

it.each([
  ['memory', () => memory()],
  ['files', () => filesystem({ folder: tempFolder() })],
])('in %s, a logout stands and a touch loses no write', async (_, provider) => {
  const info = vi.fn()
  const { url } = await serve(createCache(provider(), { logger: { info, debug() {}, warn() {} } }))
  await expectSafeRaces(url, url)
  expect(info.mock.calls).toEqual(Array(2).fill([{}, expect.stringContaining('A session was not saved')]))
})

it('a logout stands with resave: true', async () => {
  const { url } = await serve(createCache(), { resave: true })
  const ada = await signIn(url)
  await duringSlowRequest(ada, url, '', () => ada.text(`${url}/destroy`))
  expect(await show(ada, url)).toEqual({})
})

it('a session that was saved or read outside a request stays ended, and so does a copy of it', async () => {
  const store = sessionStore(createCache(), session)
  const created = { cookie: {}, user: 'ada' }
  await call(store, 'set', 'id', created)
  const read = await call(store, 'get', 'id')
  await call(store, 'destroy', 'id')
  for (const data of [created, read, { ...read }]) await call(store, 'set', 'id', data)
  expect(await call(store, 'get', 'id')).toBeNull()
  await call(store, 'set', 'another id', read)
  expect(await call(store, 'get', 'another id')).toEqual(created)
})

describe('lifetimes', () => {
  it.each([
    [{ maxAge: HOUR }, HOUR],
    [{}, 24 * HOUR],
  ])('with the cookie %o, use renews a session and rest ends it', async (cookie, lifetime) => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const { url } = await serve(createCache(memory(), { ttl: 1 }), { cookie, rolling: true })
    const ada = await signIn(url)
    // By the save, the date that was stored with the session has passed.
    for (const path of ['show', 'show', 'save', 'show']) {
      vi.advanceTimersByTime(lifetime * 0.4)
      await ada.text(`${url}/${path}`)
    }
    expect(await show(ada, url)).toEqual({ user: 'ada' })
    vi.advanceTimersByTime(lifetime + 1)
    expect(await show(ada, url)).toEqual({})
  })

  it('a slow request does not shorten a lifetime that another has extended', async () => {
    vi.useFakeTimers({ toFake: ['Date'] })
    const { url } = await serve(createCache(), { cookie: { maxAge: HOUR } })
    const ada = await signIn(url)
    await duringSlowRequest(ada, url, '', () => ada.text(`${url}/set?remember=1&maxAge=${100 * HOUR}`))
    vi.advanceTimersByTime(50 * HOUR)
    expect(await show(ada, url)).toEqual({ user: 'ada', remember: '1' })
  })
})

it('survives clearAll(), ends with its own clear(), and closes with the cache', async () => {
  const cache = createCache(memory(), { strictKeys: true })
  const { url, store } = await serve(cache)
  const ada = await signIn(url)
  await cache.clearAll()
  await call(sessionStore(cache.namespace('admin'), session), 'clear')
  expect(await show(ada, url)).toEqual({ user: 'ada' })
  await call(store, 'clear')
  expect(await show(ada, url)).toEqual({})
  await cache.close()
  await expect(call(store, 'get', 'id')).rejects.toMatchObject({ code: 'CLOSED' })
})

it('names each mistake in the set-up', () => {
  expect(() => sessionStore(memory(), session)).toThrow('Wrap a provider in createCache()')
  expect(() => sessionStore(createCache())).toThrow('the express-session module')
  expect(() => sessionStore(createCache(vacuum()), session)).toThrow('stores nothing')
  expect(() => sessionStore(createCache(), session, { ttl: 0 })).toThrow('ttl')
  expect(() => sessionStore(createCache(), session, { tll: 1 })).toThrow('tll')
})

describeWith(['redis-server'], 'on Redis', () => {
  async function start() {
    const server = await startRedis()
    onTestFinished(() => server.stop())
    const provider = () => redis({ url: server.url, timeout: '10s', retryAfter: '50ms' })
    return { server, provider }
  }

  it("the manual's recipe holds in two processes", async () => {
    const { server } = await start()
    const folder = recipeFolder('cache-adapters', 'express-session', {
      'cache.js': cacheModule,
      'main.js': `import { sessionApp } from ${JSON.stringify(join(import.meta.dirname, 'session-app.mjs'))}
        import { sessions } from './recipe.js'
        sessionApp(sessions).listen(process.env.PORT, '127.0.0.1')`,
    })
    async function launch() {
      const env = { REDIS_URL: server.url, COOKIE_SECRET: secret }
      const app = await startServer('node', ({ port }) => ({
        args: [join(folder, 'main.js')],
        env: { ...env, PORT: String(port) },
      }))
      onTestFinished(() => app.stop())
      return `http://${app.address}`
    }
    await expectSafeRaces(...(await Promise.all([launch(), launch()])))
  })

  it.each(['traverse', 'first'])(
    'with pick %s and no bus, no local provider serves an ended session',
    async (pick) => {
      const { provider } = await start()
      const app = () => serve(createCache(manager({ pick, providers: [memory(), provider()] })))
      await expectSafeRaces((await app()).url, (await app()).url)
    },
  )

  it('an outage is an error, and neither a logout nor a reason to use the fallback', async () => {
    const { server, provider } = await start()
    const cache = createCache(manager({ providers: [provider(), memory()] }), { failSilently: true })
    const { url, store } = await serve(cache)
    const ada = await signIn(url)
    // The renewal of the slow request fails, and its reply still arrives whole.
    await duringSlowRequest(ada, url, '', () => server.kill())
    expect((await ada.send(`${url}/show`)).status).toBe(500)
    await expect(call(store, 'destroy', 'id')).rejects.toMatchObject({ name: 'CacheError' })
    await expect(call(store, 'set', 'id', {})).rejects.toMatchObject({ name: 'CacheError' })
    expect((await cache.stats()).errors).toBeGreaterThan(0)
  })

  it.each([
    ['strict', {}],
    ['eventual', { user: 'ada' }],
  ])('after a restart from before a logout, a %s cache finds %o', async (consistency, expected) => {
    const { server, provider } = await start()
    const { url } = await serve(createCache(provider(), { consistency }))
    const ada = await signIn(url)
    const admin = new Redis(server.url)
    await admin.save()
    admin.disconnect()
    await ada.text(`${url}/destroy`)
    await server.kill()
    await server.start()
    await waitFor('the store', async () => (await ada.send(`${url}/show`)).ok)
    expect(await show(ada, url)).toEqual(expected)
  })
})
