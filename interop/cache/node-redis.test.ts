import { randomUUID } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createCache, manager, memory } from '@dispatchkit/cache'
import { redis, redisBus } from '@dispatchkit/cache/redis'
import { conformance } from '@dispatchkit/cache/testing'
import { describeWith, startRedis, waitFor } from '@dispatchkit/test-support'
import { createClient, createClientPool, createCluster } from 'redis'
import { describe, expect, it, onTestFinished } from 'vitest'
import { startProxy } from '../../packages/cache/test/support/proxy.js'
import { startCluster, withRedis } from '../../packages/cache/test/support/redis.js'
import { PATIENT, useServers } from '../../packages/cache/test/support/servers.js'

async function connected(client) {
  onTestFinished(() => void (client.isOpen && client.destroy()))
  return client.connect()
}

function open(provider, options = {}) {
  const cache = createCache(provider, { prefix: randomUUID(), ...options })
  const errors = []
  cache.on('error', (error) => errors.push(error))
  onTestFinished(() => cache.close())
  return Object.assign(cache, { errors })
}

describeWith(['redis-server'], 'node-redis', () => {
  const server = useServers(() => startRedis())
  const nodes = useServers(startCluster)
  const clients = {
    'a client': () => createClient({ url: server().url }),
    'a client on RESP2, with a keyPrefix': () =>
      createClient({ url: server().url, RESP: 2, keyPrefix: 'a[p]p*:' }),
    'a cluster, with a keyPrefix': () =>
      createCluster({ rootNodes: [{ url: nodes()[0].url }], keyPrefix: 'app:' }),
  }

  describe.each(Object.entries(clients))('%s', (_, create) => {
    for (const { name, run } of conformance(async () =>
      redis({ client: await connected(create()), ...PATIENT }),
    )) {
      it(name, run)
    }

    it('carries the bus, and is left open', async () => {
      const client = await connected(create())
      const [writer, reader] = [memory(), memory()].map((local) => {
        const providers = [local, redis({ client, ...PATIENT })]
        const bus = redisBus({ client, ...PATIENT, retryAfter: '10ms' })
        return open(manager({ pick: 'traverse', providers, bus }), { prefix: 'bus' })
      })
      await reader.set('a', 'old')
      await writer.set('a', 'new')
      await waitFor('the message', async () => (await reader.get('a')) === 'new')
      await Promise.all([writer.close(), reader.close()])
      expect([writer.errors, reader.errors, await client.get('none')]).toEqual([[], [], null])
    })
  })

  it('shares entries and counters with ioredis, under the same keyPrefix rule', async () => {
    const client = await connected(createClient({ url: server().url, keyPrefix: 'dk' }))
    const ours = open(redis({ client, ...PATIENT }), { prefix: 'x' })
    const theirs = open(redis({ url: server().url, ...PATIENT }), { prefix: 'dkx' })
    await Promise.all([ours.set('a', Buffer.of(255, 0)), ours.increment('n')])
    expect([await theirs.get('a'), await theirs.increment('n')]).toEqual([Buffer.of(255, 0), 2])
  })

  it('connects a new client, and does not reopen a closed one', async () => {
    const client = createClient({ url: server().url })
    const cache = open(redis({ client, ...PATIENT }))
    expect(await cache.set('a', 1)).toBe(true)
    client.destroy()
    expect([await cache.get('a'), client.isOpen]).toEqual([undefined, false])
    expect(cache.errors[0].message).toContain('not open')
  })

  it.each(['cut', 'freeze'])('outlives a %s, and a value deleted meanwhile stays gone', async (fault) => {
    const proxy = await startProxy(server().port)
    const client = await connected(createClient({ url: proxy.url, socket: { reconnectStrategy: 20 } }))
    const cache = open(redis({ client, timeout: '500ms', connectTimeout: '500ms', retryAfter: '20ms' }))
    await waitFor('the first write', () => cache.setMultiple({ a: 1, b: 1 }))
    proxy[fault]()
    expect([await cache.delete('a'), await cache.get('b')]).toEqual([false, undefined])
    proxy.cut()
    await proxy.heal()
    await waitFor('a hit', () => cache.get('b'))
    expect(await cache.get('a')).toBeUndefined()
  })

  it("needs no more than the manual's ACL, also for the bus's heartbeat", async () => {
    const manual = readFileSync(new URL('../../docs/cache-providers.md', import.meta.url), 'utf8')
    const rows = [...manual.matchAll(/^\| `redisBus`.*\| `(.*)` \|$/gm)].map(([, rules]) => rules)
    const [command, ...args] = [/^ACL SETUSER .*/m.exec(manual)[0], ...rows].join(' ').split(' ')
    await withRedis(server().port, (admin) =>
      admin
        .multi()
        .call(command, ...args)
        .config('RESETSTAT')
        .exec(),
    )
    const client = await connected(createClient({ url: server().url, username: 'app', password: 'secret' }))
    const bus = redisBus({ client, ...PATIENT, retryAfter: '10ms' })
    const cache = open(manager({ providers: [redis({ client, ...PATIENT })], bus }), { prefix: 'dk' })
    expect([await cache.add('a', 1), await cache.clear()]).toEqual([true, true])
    await waitFor('a heartbeat', () =>
      withRedis(server().port, async (admin) =>
        /cmdstat_ping:calls=[1-9]/.test(await admin.info('commandstats')),
      ),
    )
    expect(cache.errors).toEqual([])
  })

  it('refuses a pool at start-up, and names what to use', () => {
    expect(() => redis({ client: createClientPool({ url: server().url }) })).toThrow('createClient()')
    expect(() => redis({ client: Promise.resolve({}) })).toThrow('It is a promise')
  })
})
