import { join } from 'node:path'
import { inspect } from 'node:util'
import { describeWith, startRedis, tempFolder, waitFor } from '@dispatchkit/test-support'
import { Cluster, Redis } from 'ioredis'
import { describe, expect, it, onTestFinished } from 'vitest'
import { redis } from '../src/redis.js'
import { open } from './support/caches.js'
import { startCluster, startSentinel, stopAll, withRedis } from './support/redis.js'
import { PATIENT, useServers } from './support/servers.js'

describe('options', () => {
  it.each([
    [{ url: 'localhost:1' }, /must look like redis:\/\//],
    [{ url: 'redis://h', port: 1 }, /only one of/],
    [{ timeout: 250 }, /with a unit/],
    [{ timeout: '250' }, /with a unit/],
    [{ port: '1' }, /port from 1 to 65535/],
    [{ cluster: ['a:b'] }, /'host:port'/],
    [{ cluster: ['a:1'], db: 2 }, /only database 0/],
    [{ client: {} }, /an ioredis client/],
    [{ passwd: 'x' }, /no option "passwd"/],
  ])('%j is refused at start-up', (options, message) => {
    expect(() => redis(options as never)).toThrow(message)
  })
})

describeWith(['redis-server'], 'Redis', () => {
  const server = useServers(() => startRedis(['--enable-debug-command', 'local']))
  const direct = <T>(use: (client: Redis) => Promise<T>) => withRedis(server().port, use)
  const connect = (prefix: string) => open(redis({ url: server().url, ...PATIENT }), { prefix })
  const own = async (args: string[]) => {
    const started = await startRedis(args)
    onTestFinished(() => started.stop())
    return started
  }

  it('says that the connection closed, before the client has noticed', async () => {
    await direct(async (client) => {
      const cache = open(redis({ client, ...PATIENT }), { prefix: 'ended' })
      await cache.has('a')
      Object.defineProperty(client.stream, 'writable', { value: false, configurable: true })
      expect(await cache.has('a')).toBe(false)
      expect(cache.errors[0].message).toContain('failed: the connection closed')
    })
  })

  it('gives the server each lifetime', async () => {
    const cache = connect('ttl')
    for (const seconds of [90, 600, 31 * 86_400]) {
      const before = Date.now()
      await cache.set('a', 1, seconds)
      const expires = await direct((client) => client.pexpiretime('ttl:GLOBAL:a'))
      expect(expires - seconds * 1000).toBeGreaterThanOrEqual(before - 1)
      expect(expires - seconds * 1000).toBeLessThanOrEqual(Date.now())
    }
  })

  it('sends the reads of one tick as one MGET', async () => {
    const cache = connect('mget')
    await cache.set('k1', 1)
    await direct((client) => client.config('RESETSTAT'))
    const values = await Promise.all(Array.from({ length: 50 }, (_, index) => cache.get(`k${index}`)))
    expect(values.filter(Boolean)).toEqual([1])
    expect(await direct((client) => client.info('commandstats'))).toContain('cmdstat_mget:calls=1,')
  })

  it('takes a foreign or damaged key for a miss, and can write over it', async () => {
    const cache = connect('odd')
    await cache.set('damaged', 'a long enough value')
    await direct(async (client) => {
      await client.setrange('odd:GLOBAL:damaged', 40, 'X')
      await client.mset('odd:GLOBAL:text', '{"value":1}', 'odd:GLOBAL:empty', '', 'odd:@tags:t', 'junk')
      await client.lpush('odd:GLOBAL:list', 'a')
    })
    for (const key of ['damaged', 'text', 'empty', 'list']) {
      expect([await cache.get(key), await cache.add(key, 1, { tags: ['t'] }), await cache.get(key)]).toEqual([
        undefined,
        true,
        1,
      ])
    }
    expect(cache.errors).toEqual([])
  })

  it('removes an invalidated entry when it is next read', async () => {
    const cache = connect('tagged')
    await cache.set('a', 1, { tags: ['t'] })
    await cache.invalidateTags(['t'])
    expect(await direct((client) => client.exists('tagged:GLOBAL:a'))).toBe(1)
    await cache.get('a')
    await waitFor('the removal', () =>
      direct(async (client) => (await client.exists('tagged:GLOBAL:a')) === 0),
    )
  })

  it('clears a million keys in small steps, spares the rest, and gives the space back', async () => {
    const used = async () =>
      Number(/used_memory:(\d+)/.exec(await direct((client) => client.info('memory')))?.[1])
    const cache = connect('big')
    await cache.namespace('other').set('a', 1)
    const [keysBefore, usedBefore] = [await direct((client) => client.dbsize()), await used()]
    await direct(async (client) => {
      await client.call('DEBUG', 'POPULATE', 1_000_000, 'big:GLOBAL')
      await client.config('RESETSTAT')
    })
    expect(await used()).toBeGreaterThan(usedBefore + 50e6)
    expect(await cache.clear()).toBe(true)
    const commands = await direct((client) => client.info('commandstats'))
    expect(commands).not.toMatch(/cmdstat_(keys|flush|eval)/)
    expect(Number(/cmdstat_unlink:calls=(\d+)/.exec(commands)?.[1])).toBeGreaterThan(900)
    expect(await direct((client) => client.dbsize())).toBe(keysBefore)
    await waitFor('the space to return', async () => (await used()) < usedBefore + 10e6)
  })

  it('takes a batch, or a burst, far larger than one pipeline', async () => {
    const cache = connect('burst')
    const keys = Array.from({ length: 5500 }, (_, index) => `k${index}`)
    expect(await Promise.all(keys.map((key) => cache.set(key, key)))).not.toContain(false)
    expect([...(await cache.getMultiple(keys)).values()]).toEqual(keys)
    expect(await cache.deleteMultiple(keys)).toBe(true)
    expect(await cache.has('k5499')).toBe(false)
  })

  it('fails only that write when the server is full, and does not serve the value that it replaced', async () => {
    const full = await own([])
    const cache = open(redis({ url: full.url, ...PATIENT }))
    await cache.setMultiple({ a: 'v1', b: 'v1', c: 'v1' })
    await withRedis(full.port, (client) => client.config('SET', 'maxmemory', '1'))
    expect([await cache.set('a', 'v2'), await cache.replace('b', 'v2')]).toEqual([false, false])
    expect([...(await cache.getMultiple(['a', 'b', 'c'])).values()]).toEqual([undefined, undefined, 'v1'])
    expect([cache.provider.state, cache.errors[0].code]).toEqual(['ok', 'WRITE_REFUSED'])
    expect(inspect(cache.errors, { depth: 9 })).not.toContain('dk:GLOBAL:a')
  })

  it('signs in, picks a database, and keeps the password out of its errors', async () => {
    const socket = join(tempFolder(), 'redis.sock')
    const { port } = await own(['--requirepass', 'p@ss', '--unixsocket', socket])
    const strict = (options: object) => open(redis({ ...options, ...PATIENT }), { failSilently: false })
    await strict({ url: ` REDIS://:p%40ss@127.0.0.1:${port}/3\n` }).set('a', 1)
    expect(await strict({ port, password: 'p@ss', db: 3 }).get('a')).toBe(1)
    expect(await strict({ url: socket, password: 'p@ss', db: 3 }).get('a')).toBe(1)
    expect(await strict({ port, password: 'p@ss' }).get('a')).toBeUndefined()
    await expect(strict({ port, password: 'p@ss', db: 99 }).get('a')).rejects.toThrow(/DB index/)
    const error = await strict({ url: `redis://:hunter2@127.0.0.1:${port}` })
      .get('a')
      .catch((thrown) => thrown)
    expect(error.message).toMatch(/WRONGPASS/)
    expect(inspect(error, { depth: 9 })).not.toContain('hunter2')
  })

  it("connects a user's lazy client, and clears under its keyPrefix only", async () => {
    const client = new Redis(server().url, { lazyConnect: true, keyPrefix: 'app:' })
    onTestFinished(() => client.disconnect())
    const [prefixed, plain] = [open(redis({ client, ...PATIENT }), { prefix: 'kp' }), connect('kp')]
    await Promise.all([prefixed.set('a', 1), plain.set('a', 2)])
    await prefixed.clear()
    expect([await direct((raw) => raw.exists('app:kp:GLOBAL:a')), await plain.get('a')]).toEqual([0, 2])
  })

  it('follows a Sentinel failover, and replays onto the new master', async () => {
    const { master, replica, sentinel } = await startSentinel()
    onTestFinished(() => stopAll([master, replica, sentinel]))
    const cache = open(
      redis({ sentinels: [sentinel.address], name: 'main', timeout: '2s', retryAfter: '50ms' }),
    )
    await waitFor('the first write', () => cache.setMultiple({ kept: 1, deleted: 1 }))
    await waitFor('replication', () =>
      withRedis(replica.port, async (client) => (await client.dbsize()) === 2),
    )
    await master.kill()
    expect(await cache.delete('deleted')).toBe(false)
    await waitFor('a hit on the new master', () => cache.get('kept'), 40_000)
    expect([await cache.get('deleted'), await cache.set('new', 1)]).toEqual([undefined, true])
    expect(await withRedis(replica.port, (client) => client.exists('dk:GLOBAL:new'))).toBe(1)
  })

  describe('a cluster', () => {
    const nodes = useServers(startCluster)
    const sizes = () => Promise.all(nodes().map(({ port }) => withRedis(port, (client) => client.dbsize())))
    const pairs = Array.from({ length: 90 }, (_, index) => [`k${index}`, index] as const)
    const keys = pairs.map(([key]) => key)

    it("spreads keys over its nodes and clears them all, also through a user's client with a keyPrefix", async () => {
      const client = new Cluster([{ host: '127.0.0.1', port: nodes()[0].port }], { keyPrefix: 'app:' })
      onTestFinished(() => client.disconnect())
      for (const options of [{ client }, { cluster: [nodes()[1].address] }]) {
        const cache = open(redis({ ...options, ...PATIENT }))
        await cache.setMultiple(pairs)
        expect(Math.min(...(await sizes()))).toBeGreaterThan(10)
        expect((await cache.stats()).providers[0].objects).toBe(90)
        await cache.clear()
        expect(await sizes()).toEqual([0, 0, 0])
      }
    })

    it('outlives the death of a node, and revives nothing', async () => {
      const cache = open(
        redis({ cluster: nodes().map(({ address }) => address), timeout: '1s', retryAfter: '50ms' }),
      )
      await waitFor('the first write', () => cache.setMultiple(pairs))
      await withRedis(nodes()[2].port, (client) => client.save())
      await nodes()[2].kill()
      expect(await cache.deleteMultiple(keys)).toBe(false)
      await nodes()[2].start()
      await waitFor('a write', () => cache.set('new', 1), 40_000)
      expect(new Set((await cache.getMultiple(keys)).values())).toEqual(new Set([undefined]))
      await waitFor('the replay', async () => (await sizes()).reduce((sum, size) => sum + size) === 1)
    })
  })
})
