import { describeWith, startMemcached, startRedis, type TestServer, waitFor } from '@dispatchkit/test-support'
import { Redis } from 'ioredis'
import { describe, expect, it, onTestFinished } from 'vitest'
import { type Cache, manager, memory, type NetworkOptions, type Provider } from '../src/index.js'
import { memcached } from '../src/memcached.js'
import { redis } from '../src/redis.js'
import { open, recovered } from './support/caches.js'
import { startProxy } from './support/proxy.js'
import { PATIENT, useServers } from './support/servers.js'

const QUICK = { timeout: '400ms', connectTimeout: '600ms', retryAfter: '20ms' }
/** Far above the deadlines and far below "for ever": this tells a hang from a loaded machine. */
const HANG_MS = 4000
const FAULTS = ['refuse', 'freeze', 'cut', 'reset'] as const

let prefixes = 0
const fresh = () => ({ prefix: `fault${prefixes++}` })

function settled<T>(call: Promise<T>): Promise<T> {
  const hang = new Promise<never>((_, reject) =>
    setTimeout(reject, HANG_MS, new Error('A call hung.')).unref(),
  )
  return Promise.race([call, hang])
}

/** Writes until every provider has it, so that a stall of the machine during set-up fails nothing. */
function seed(cache: Cache, write: () => Promise<unknown>) {
  return waitFor('the first writes', async () => {
    const before = (await cache.stats()).errors
    await write()
    const { errors, providers } = await cache.stats()
    return errors === before && providers.every(({ state }) => state === 'ok')
  })
}

function faultTests(
  start: () => Promise<TestServer>,
  connect: (port: number, options: NetworkOptions) => Provider,
) {
  const server = useServers(start)
  const setUp = async (options: NetworkOptions = QUICK) => {
    const proxy = await startProxy(server().port)
    return { proxy, provider: connect(proxy.port, options) }
  }

  describe.each(FAULTS)('%s', (fault) => {
    it('every call settles, nothing outdated returns, and service resumes without traffic', async () => {
      const { proxy, provider } = await setUp()
      const cache = open(provider, fresh())
      const other = cache.namespace('other')
      await seed(cache, async () => {
        await cache.setMultiple({ set: 'v1', deleted: 'v1', replaced: 'v1', untouched: 'v1'.repeat(5000) })
        await cache.set('tagged', 'v1', { tags: ['t'] })
        await other.set('cleared', 'v1')
      })

      proxy[fault]()
      const calls = [
        cache.get('untouched'),
        cache.has('untouched'),
        cache.remember('loaded', () => 'v2', { lock: true }),
      ]
      const writes = [cache.set('set', 'v2'), cache.delete('deleted'), cache.replace('replaced', 'v2')]
      writes.push(cache.add('added', 'v2'), cache.invalidateTags(['t']), other.clear())
      expect(await settled(Promise.all(calls))).toEqual([undefined, false, 'v2'])
      expect(await settled(Promise.all(writes))).toEqual(writes.map(() => false))
      expect(provider.state).toBe('error')
      expect(cache.errors.at(-1)).toMatchObject({
        provider: provider.id,
        message: expect.stringContaining('127.0.0.1'),
      })

      await proxy.heal()
      await recovered(provider)
      await waitFor(
        'an untouched key to hit',
        async () => (await cache.get('untouched')) === 'v1'.repeat(5000),
      )
      const found = await cache.getMultiple(['set', 'deleted', 'replaced', 'tagged'])
      expect([...found.values(), await other.get('cleared')]).toEqual(Array(5).fill(undefined))
    })

    it('a manager serves the same call from its next provider, and never v1 again', async () => {
      const { proxy, provider } = await setUp()
      const cache = open(manager({ providers: [provider, memory()] }), { ...fresh(), failSilently: false })
      await seed(cache, () => cache.setMultiple({ set: 'v1', deleted: 'v1', untouched: 'v1' }))
      proxy[fault]()
      expect(await settled(cache.get('untouched'))).toBe('v1')
      expect([await cache.set('set', 'v2'), await cache.delete('deleted')]).toEqual([true, true])
      expect(await cache.get('set')).toBe('v2')
      await proxy.heal()
      await recovered(provider)
      expect([undefined, 'v2']).toContain(await cache.get('set'))
      expect(await cache.get('deleted')).toBeUndefined()
    })

    it('an app starts during the fault, and recovers', async () => {
      const { proxy, provider } = await setUp()
      proxy[fault]()
      const cache = open(provider, { ...fresh(), failSilently: false })
      await expect(settled(cache.get('a'))).rejects.toMatchObject({
        code: expect.stringMatching(/STORE_FAILED|TIMEOUT/),
      })
      await expect(cache.replace('a', 1)).rejects.toMatchObject({ code: 'SUSPENDED' })
      expect(await settled(provider.test())).toBe(false)
      await proxy.heal()
      await recovered(provider)
      await waitFor('a hit', async () => (await cache.set('a', 1)) && (await cache.get('a')) === 1)
    })
  })

  it('the default deadline is 250 ms, and it fires under steady traffic', async () => {
    const { proxy, provider } = await setUp({ connectTimeout: '5s' })
    const cache = open(provider, fresh())
    await seed(cache, () => cache.set('a', 1))
    proxy.freeze()
    const traffic = setInterval(() => void cache.get('b'), 10)
    expect(await settled(cache.get('a')).finally(() => clearInterval(traffic))).toBeUndefined()
    expect(cache.errors).toContainEqual(
      expect.objectContaining({ code: 'TIMEOUT', message: expect.stringContaining('250 ms') }),
    )
  })

  it('a write that timed out is not served when it lands after all', async () => {
    const { proxy, provider } = await setUp()
    const options = fresh()
    const cache = open(provider, options)
    const direct = open(connect(server().port, PATIENT), options)
    await seed(cache, () => cache.set('a', 'v1'))
    proxy.freeze()
    expect(await cache.set('a', 'late')).toBe(false)
    await proxy.heal()
    await recovered(provider)
    await seed(cache, () => cache.set('a', 'v3'))
    proxy.deliverLate()
    await waitFor('the late write to land', async () => (await direct.get('a')) === 'late')
    expect(await cache.get('a')).toBeUndefined()
  })

  it('a failed session write signs out, and never back in', async () => {
    const { proxy, provider } = await setUp()
    const pages = open(manager({ providers: [memory(), provider] }), fresh())
    const sessions = open(provider, { ...fresh(), failSilently: false })
    await seed(sessions, () => sessions.setMultiple({ leaving: 'ann', staying: 'bob' }))
    proxy.cut()
    await expect(sessions.delete('leaving')).rejects.toThrow()
    await expect(sessions.replace('leaving', 'ann')).rejects.toThrow()
    await expect(sessions.get('staying')).rejects.toThrow()
    await pages.setMultiple(Array.from({ length: 12_000 }, (_, index) => [`page${index}`, 1] as const))
    await proxy.heal()
    await waitFor('the other session', async () => (await sessions.get('staying')) === 'bob')
    expect([await sessions.replace('leaving', 'ann'), await sessions.get('leaving')]).toEqual([
      false,
      undefined,
    ])
  })

  it('a connection that closed while idle is reopened without a failure', async () => {
    const { proxy, provider } = await setUp(PATIENT)
    const cache = open(provider, fresh())
    await cache.set('a', 1)
    proxy.cut()
    await proxy.heal()
    await new Promise((resolve) => setTimeout(resolve, 100))
    expect([await cache.get('a'), cache.errors]).toEqual([1, []])
  })

  it('a batch is one round trip, and one more with tags', async () => {
    const { proxy, provider } = await setUp(PATIENT)
    const cache = open(provider, fresh())
    const keys = Array.from({ length: 50 }, (_, index) => `k${index}`)
    const pairs = keys.map((key) => [key, 1] as const)
    const tagged = { tags: ['x', 'y'] }
    await cache.setMultiple({ warm: 1 }, tagged)
    expect(await proxy.roundTripsOf(() => cache.setMultiple(pairs))).toBe(1)
    expect(await proxy.roundTripsOf(() => cache.getMultiple(keys))).toBe(1)
    expect(await proxy.roundTripsOf(() => Promise.all(keys.map((key) => cache.get(key))))).toBe(1)
    expect(await proxy.roundTripsOf(() => cache.setMultiple(pairs, tagged))).toBe(2)
    expect(await proxy.roundTripsOf(() => cache.getMultiple(keys))).toBe(2)
    expect(await proxy.roundTripsOf(() => cache.invalidateTags(['x']))).toBe(1)
    expect(await proxy.roundTripsOf(() => cache.deleteMultiple(keys))).toBe(1)
  })

  it('kill and restart under traffic: no call hangs or gives a wrong value', async () => {
    const provider = connect(server().port, QUICK)
    const cache = open(provider, fresh())
    let running = true
    let hits = 0
    const callers = Array.from({ length: 10 }, async (_, caller) => {
      for (let version = 0; running; version++) {
        await settled(cache.set(`k${caller}`, `${caller}:${version}`))
        const value = await settled(cache.get(`k${caller}`))
        expect([undefined, `${caller}:${version}`]).toContain(value)
        if (value !== undefined) hits++
        await new Promise((resolve) => setTimeout(resolve, 1))
      }
    })
    await waitFor('hits', () => hits > 50)
    await server().kill()
    await waitFor('the suspension', () => provider.state === 'error')
    await server().start()
    hits = 0
    await waitFor('hits again', () => hits > 50)
    running = false
    await Promise.all(callers)
  })
}

describeWith(['redis-server'], 'Redis', () => {
  faultTests(startRedis, (port, options) => redis({ host: '127.0.0.1', port, ...options }))

  describe("with a user's client on its default settings", () => {
    const server = useServers(() => startRedis())
    it('calls settle, a deleted value stays gone, and the client is left open', async () => {
      const proxy = await startProxy(server().port)
      const client = new Redis(proxy.url).on('error', () => {})
      onTestFinished(() => client.disconnect())
      const cache = open(redis({ client, ...QUICK }))
      await seed(cache, () => cache.setMultiple({ a: 1, b: 1 }))
      proxy.cut()
      expect(await settled(cache.delete('a'))).toBe(false)
      await proxy.heal()
      await waitFor('a hit', () => cache.get('b'))
      expect(await cache.get('a')).toBeUndefined()
      await cache.close()
      expect(await client.ping()).toBe('PONG')
    })
  })
})

describeWith(['memcached'], 'memcached', () => {
  faultTests(startMemcached, (port, options) =>
    memcached({ servers: [{ host: '127.0.0.1', port }], ...options }),
  )
})
