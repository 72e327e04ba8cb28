import 'reflect-metadata'
import { createCache, memory } from '@dispatchkit/cache'
import { keyvStore } from '@dispatchkit/cache/keyv'
import { redis } from '@dispatchkit/cache/redis'
import { describeWith, freePort, startRedis } from '@dispatchkit/test-support'
import keyvTestSuite from '@keyv/test-suite'
import { CACHE_MANAGER, CacheInterceptor, CacheModule } from '@nestjs/cache-manager'
import { Controller, Get, Module, UseInterceptors } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { Redis } from 'ioredis'
import Keyv from 'keyv'
import * as vitest from 'vitest'
import { cacheModule, importRecipe } from '../recipes/support.js'

const { afterAll, afterEach, beforeAll, describe, expect, it, onTestFinished, vi } = vitest

afterEach(() => void vi.useRealTimers().restoreAllMocks())

describe("Keyv's own suite, in memory with strict keys", () => {
  const cache = createCache(memory(), { strictKeys: true })
  keyvTestSuite(vitest, Keyv, () => keyvStore(cache))
})

describeWith(['redis-server'], 'on Redis', () => {
  let server: Awaited<ReturnType<typeof startRedis>>
  let cache: ReturnType<typeof createCache>
  beforeAll(async () => {
    server = await startRedis()
    cache = createCache(redis({ url: server.url, timeout: '10s' }), { prefix: 'suite' })
    vi.stubEnv('REDIS_URL', server.url)
  })
  afterAll(async () => {
    await cache.close()
    await server.stop()
  })

  async function secondsLeft(pattern: string): Promise<number> {
    const client = new Redis(server.url)
    onTestFinished(() => client.disconnect())
    const [key] = await client.keys(pattern)
    return client.ttl(key)
  }

  describe("Keyv's own suite", () => keyvTestSuite(vitest, Keyv, () => keyvStore(cache)))

  it("the manual's cache-manager loads once, and clears only its own entries", async () => {
    const files = { 'cache.js': cacheModule }
    const { users, posts } = await importRecipe('cache-adapters', 'Keyv and cache-manager', files)
    onTestFinished(() => users.disconnect())
    const load = vi.fn(async () => ({ title: 'Hello' }))
    await posts.wrap('first', load, 60_000)
    expect(await posts.wrap('first', load, 60_000)).toEqual({ title: 'Hello' })
    expect(load).toHaveBeenCalledOnce()
    expect(await secondsLeft('*posts*first')).toSatisfy((left) => left > 10 && left <= 61)
    expect(await posts.mget(['first', 'none', 'first'])).toEqual([
      { title: 'Hello' },
      undefined,
      { title: 'Hello' },
    ])
    await users.set('first', 'Ada')
    await posts.clear()
    expect([await posts.get('first'), await users.get('first')]).toEqual([undefined, 'Ada'])
  })

  it("the manual's Nest module serves CacheInterceptor, and closes the cache", async () => {
    const { caching } = await importRecipe('cache-adapters', 'NestJS', { 'cache.js': cacheModule })
    let calls = 0
    class Visits {
      count() {
        return { calls: ++calls }
      }
    }
    Get('visits')(Visits.prototype, 'count', Object.getOwnPropertyDescriptor(Visits.prototype, 'count'))
    Reflect.decorate([Controller(), UseInterceptors(CacheInterceptor)], Visits)
    class Root {}
    Module({ imports: [caching], controllers: [Visits] })(Root)
    const app = await NestFactory.create(Root, { logger: false, abortOnError: false })
    await app.listen(0, '127.0.0.1')
    const [keyv] = app.get(CACHE_MANAGER).stores
    const visit = async () => (await fetch(`${await app.getUrl()}/visits`)).json()
    await visit()
    await vi.waitUntil(() => keyv.has('/visits'), 10_000)
    expect(await visit()).toEqual({ calls: 1 })
    expect(await secondsLeft('*visits')).toSatisfy((left) => left > 10 && left <= 61)
    await app.close()
    await expect(keyv.has('/visits')).rejects.toMatchObject({ code: 'CLOSED' })
  })
})

it('keeps apart the cache itself, its namespaces, and keys that look alike', async () => {
  const cache = createCache()
  const [one, two] = ['one', 'two'].map((name) => new Keyv({ store: keyvStore(cache.namespace(name)) }))
  await cache.namespace('one').set('a', 'own')
  await Promise.all([one.set('a/b', 1), one.set('a%2fb', 2), two.set('a/b', 3)])
  expect(await one.get(['a/b', 'a%2fb'])).toEqual([1, 2])
  await one.clear()
  expect([await two.get('a/b'), await cache.namespace('one').get('a')]).toEqual([3, 'own'])
})

it('counts in milliseconds, and falls back on the default lifetime', async () => {
  vi.useFakeTimers({ toFake: ['Date'] })
  const keyv = new Keyv({ store: keyvStore(createCache(memory(), { ttl: '1m' })) })
  await Promise.all([keyv.set('short', 1, 1500), keyv.set('default', 1)])
  const present = []
  for (const ms of [1400, 200, 60_000]) {
    vi.advanceTimersByTime(ms)
    present.push(await keyv.has(['short', 'default']))
  }
  expect(present.map(String)).toEqual(['true,true', 'false,true', 'false,false'])
})

it('keeps a write that follows an unawaited delete', async () => {
  const store = keyvStore(createCache())
  await store.set('a', 'old')
  expect(await Promise.all([store.delete('a'), store.set('a', 'new')])).toEqual([true, true])
  expect(await store.get('a')).toBe('new')
})

it("tells Keyv of a store's failure", async () => {
  const keyv = new Keyv({
    store: keyvStore(createCache(redis({ url: `redis://127.0.0.1:${await freePort()}` }))),
  })
  onTestFinished(() => keyv.disconnect())
  const errors = []
  keyv.on('error', (error) => errors.push(error.code))
  expect([await keyv.set('a', 1), await keyv.get('a'), await keyv.delete('a')]).toEqual([
    false,
    undefined,
    false,
  ])
  expect(errors).toContain('STORE_FAILED')
})

it('a bare cache warns in Keyv and in Nest, names the adapter, and keeps its namespace method', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  const cache = createCache()
  new Keyv({ store: keyvStore(cache) })
  expect(warn).not.toHaveBeenCalled()
  new Keyv(cache)
  class Root {}
  Module({ imports: [CacheModule.register({ stores: [cache] })] })(Root)
  await NestFactory.createApplicationContext(Root, { logger: false, abortOnError: false })
  const warning = [
    expect.stringContaining("keyvStore(cache), from '@dispatchkit/cache/keyv'"),
    { code: 'DISPATCHKIT_KEYV' },
  ]
  expect(warn.mock.calls).toEqual([warning, warning])
  expect(await cache.namespace('other').set('a', 1)).toBe(true)
})

it('a test can still spy on the namespace method', () => {
  const cache = createCache()
  const spy = vi.spyOn(cache, 'namespace')
  expect(cache.namespace('pages').prefix).toBe('dk')
  expect(spy).toHaveBeenCalledWith('pages')
})

it('refuses a provider in place of a cache', () => {
  expect(() => keyvStore(memory())).toThrow('Wrap a provider in createCache()')
})
