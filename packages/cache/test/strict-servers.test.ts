import { describeWith, startMemcached, startRedis, type TestServer, waitFor } from '@dispatchkit/test-support'
import { Redis } from 'ioredis'
import { expect, it, onTestFinished } from 'vitest'
import { manager, memory } from '../src/index.js'
import { memcached } from '../src/memcached.js'
import { redis } from '../src/redis.js'
import { open, recovered } from './support/caches.js'
import { startProxy } from './support/proxy.js'
import { startCluster, stopAll, withRedis } from './support/redis.js'
import { PATIENT } from './support/servers.js'

const STRICT = { consistency: 'strict' } as const
const QUICK = { ...PATIENT, retryAfter: '10ms' }
const KEYS = Array.from({ length: 60 }, (_, index) => `k${index}`)
const OLD = KEYS.map((key) => [key, 'old'] as const)

const countHits = async (cache) => [...(await cache.getMultiple(KEYS)).values()].filter(Boolean).length
const save = ({ port }: TestServer) => withRedis(port, (client) => client.save())

async function started<T extends TestServer | TestServer[]>(starting: Promise<T>) {
  const servers = await starting
  onTestFinished(() => stopAll([servers].flat()))
  return servers
}

async function restart(server: TestServer) {
  await server.kill()
  await server.start()
  await waitFor('the data to load', () => withRedis(server.port, (client) => client.dbsize()).catch(() => 0))
}

describeWith(['redis-server'], 'a strict cache on Redis', () => {
  it.each(['a running process', 'a new process', "a user's client"])(
    'does not trust an older snapshot, and spares other prefixes: %s',
    async (reader) => {
      const server = await started(startRedis())
      const client = new Redis(server.url, { retryStrategy: () => 10 }).on('error', () => {})
      onTestFinished(() => client.disconnect())
      const provider = redis({
        ...(reader === "a user's client" ? { client } : { url: server.url }),
        ...QUICK,
      })
      const [cache, sessions] = [open(provider, STRICT), open(provider, { prefix: 'dk.sessions' })]
      await Promise.all([cache.setMultiple(OLD), cache.increment('n'), sessions.set('s', 1)])
      await save(server)
      expect(await cache.deleteMultiple(KEYS)).toBe(true)
      await restart(server)
      const after = reader === 'a new process' ? open(redis({ url: server.url, ...QUICK }), STRICT) : cache
      expect([await countHits(after), await after.increment('n'), await sessions.get('s')]).toEqual([0, 1, 1])
      expect([await after.set('k0', 'new'), await cache.get('k0'), after.errors]).toEqual([true, 'new', []])
    },
  )

  it('keeps its entries across new processes, lost connections and clearAll', async () => {
    const server = await started(startRedis())
    const proxy = await startProxy(server.port)
    const join = () => open(redis({ url: proxy.url, ...QUICK }), STRICT)
    const first = join()
    await first.get('a')
    await first.clearAll()
    await first.set('a', 1)
    expect(await join().get('a')).toBe(1)
    proxy.cut()
    await first.get('a')
    await proxy.heal()
    await recovered(first.provider)
    expect(await first.get('a')).toBe(1)
  })

  it('restores a marker that was evicted, without a clear', async () => {
    const server = await started(startRedis())
    const cache = open(redis({ url: server.url, ...QUICK }), { ...STRICT, maxStaleness: '1s' })
    await cache.set('a', 1)
    await withRedis(server.port, async (client) => {
      expect(await client.del('dk:@meta:servers')).toBe(1)
      await waitFor('the marker', async () => (await cache.get('a')) && client.exists('dk:@meta:servers'))
    })
    expect(await cache.get('a')).toBe(1)
  })

  it('does not trust a lagging replica that is promoted', async () => {
    const master = await started(startRedis(['--repl-diskless-sync-delay', '0']))
    const replica = await started(startRedis(['--replicaof', '127.0.0.1', String(master.port)]))
    const cache = open(redis({ url: master.url, ...QUICK }), STRICT)
    await cache.setMultiple(OLD)
    await withRedis(replica.port, async (client) => {
      await waitFor(
        'the replica to catch up',
        async () => (await client.dbsize().catch(() => 0)) > KEYS.length,
      )
      await client.replicaof('NO', 'ONE')
    })
    await cache.deleteMultiple(KEYS)
    expect(await countHits(open(redis({ url: replica.url, ...QUICK })))).toBe(KEYS.length)
    expect(await countHits(open(redis({ url: replica.url, ...QUICK }), STRICT))).toBe(0)
  })

  it('notices a restart of any master of a Cluster', async () => {
    const nodes = await started(startCluster())
    const cache = open(redis({ cluster: [nodes[0].address], ...QUICK, connectTimeout: '3s' }), STRICT)
    await cache.setMultiple(OLD)
    expect(await countHits(cache)).toBe(KEYS.length)
    const hasMarker = ({ port }) =>
      withRedis(port, async (client) => (await client.keys('*@meta*')).length > 0)
    const node = (await hasMarker(nodes[1])) ? nodes[2] : nodes[1]
    await save(node)
    await cache.deleteMultiple(KEYS)
    await restart(node)
    let hits = 0
    await waitFor('the cluster to serve', async () => {
      hits += await countHits(cache)
      return cache.setMultiple(KEYS.map((key) => [`other-${key}`, 1] as const))
    })
    expect(hits + (await countHits(cache))).toBe(0)
    expect(await withRedis(node.port, (client) => client.keys('dk:GLOBAL:k*'))).toEqual([])
  })

  it('misses a key whose delete failed in a restart, though the writer has gone', async () => {
    const server = await started(startRedis(['--appendonly', 'yes', '--appendfsync', 'always']))
    const join = () =>
      open(manager({ pick: 'traverse', providers: [memory(), redis({ url: server.url, ...QUICK })] }), STRICT)
    const writer = join()
    await writer.set('a', 'old')
    await server.kill()
    expect(await writer.delete('a')).toBe(false)
    await writer.close()
    expect(writer.errors.at(-1).code).toBe('WRITES_LOST')
    await restart(server)
    expect(await join().get('a')).toBeUndefined()
  })

  it('says once that it cannot see restarts when INFO is denied, and carries on', async () => {
    const server = await started(startRedis(['--user', 'default', 'on', 'nopass', '~*', '+@all', '-info']))
    const cache = open(redis({ url: server.url, ...QUICK }), STRICT)
    expect([await cache.set('a', 1), await cache.get('a')]).toEqual([true, 1])
    expect(cache.errors).toMatchObject([
      { code: 'RESTART_CHECK_FAILED', message: expect.stringContaining('+info') },
    ])
  })

  it('serves nothing while it may not clear, says why, and recovers when it may', async () => {
    const server = await started(startRedis(['--user', 'default', 'on', 'nopass', '~*', '+@all', '-scan']))
    const provider = redis({ url: server.url, ...QUICK })
    const [cache, other] = [open(provider, STRICT), open(provider, { prefix: 'other' })]
    expect([await cache.set('a', 1), await other.set('a', 1)]).toEqual([false, true])
    expect(cache.errors[0].message).toMatch(/scan/i)
    await withRedis(server.port, (client) => client.acl('SETUSER', 'default', '+scan'))
    await waitFor('a write', () => cache.set('a', 2))
    expect(await cache.get('a')).toBe(2)
  })
})

describeWith(['memcached'], 'a strict cache on memcached', () => {
  it.each([
    ['added', 2, 3],
    ['removed', 3, 2],
  ])('misses deleted keys after a server is %s and the deploy is rolled back', async (_, before, during) => {
    const servers = await started(Promise.all([1, 2, 3].map(() => startMemcached())))
    const deploy = async (count: number, use, options: object = STRICT) => {
      const cache = open(
        memcached({ servers: servers.slice(0, count).map(({ address }) => address), ...QUICK }),
        options,
      )
      const result = await use(cache)
      await cache.close()
      return result
    }
    await deploy(before, (cache) => cache.setMultiple(OLD))
    expect(await deploy(before, countHits)).toBe(KEYS.length)
    await deploy(during, (cache) => cache.deleteMultiple(KEYS))
    expect(await deploy(before, countHits)).toBe(0)
  })

  it('keeps serving from the other servers while one is down', async () => {
    const servers = await started(Promise.all([1, 2].map(() => startMemcached())))
    const join = () => open(memcached({ servers: servers.map(({ address }) => address), ...QUICK }), STRICT)
    await join().setMultiple(OLD)
    await servers[0].kill()
    expect(await countHits(join())).toBeGreaterThan(0)
  })
})
