import { describeWith, startMemcached, startRedis, tempFolder, waitFor } from '@dispatchkit/test-support'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { type Cache, createProvider, filesystem, manager, memory, type Provider } from '../src/index.js'
import { memcached } from '../src/memcached.js'
import { redis, redisBus } from '../src/redis.js'
import { shared } from '../src/shared.js'
import { deferred, open, STRATEGIES, slowLoader, switchable } from './support/caches.js'
import { mapStore } from './support/map-store.js'
import { startProxy } from './support/proxy.js'
import { withRedis } from './support/redis.js'
import { PATIENT, useServers } from './support/servers.js'

afterEach(() => vi.useRealTimers())

const WRITES: [string, (cache: Cache) => Promise<unknown>, unknown][] = [
  ['set', (cache) => cache.set('a', 'newer'), 'newer'],
  ['add', (cache) => cache.add('a', 'newer'), 'newer'],
  ['increment', (cache) => cache.increment('a'), 1],
  ['delete', (cache) => cache.delete('a'), undefined],
  ['touch with no lifetime left', (cache) => cache.touch('a', 0), undefined],
  ['clear', (cache) => cache.clear(), undefined],
  ['clearAll', (cache) => cache.clearAll(), undefined],
  ['invalidateTags', (cache) => cache.invalidateTags(['t']), undefined],
]

/** Two providers over one store share nothing else, and so stand for two processes. */
function keepsLeases(name: string, store: () => () => Provider, wrap = (provider: Provider) => provider) {
  it(`${name}: a load does not undo a write by another process, on a miss or in a refresh`, async () => {
    const connect = store()
    for (const [method, write, expected] of WRITES) {
      for (const refresh of [false, true]) {
        const loads = []
        const prefix = crypto.randomUUID()
        const here = open(wrap(connect()), { prefix, waitUntil: (load) => loads.push(load) })
        const there = open(connect(), { prefix })
        if (refresh) await there.remember('a', () => 'stale', { ttl: '1ms', stale: '1h' })
        await waitFor('the entry to go stale', async () => !(await there.has('a')))
        await here.remember('a', () => write(there).then(() => 'old'), { tags: ['t'], stale: '1h' })
        await Promise.all(loads)
        expect([method, await there.get('a')]).toEqual([method, expected])
        expect([method, await here.get('a')]).not.toEqual([method, 'old'])
        await here.delete('a')
        await here.remember('a', () => 'kept', { tags: ['t'] })
        expect([await here.get('a'), here.errors.filter(({ code }) => code !== 'DISAGREEMENT')]).toEqual([
          'kept',
          [],
        ])
      }
    }
  })
}

function custom() {
  const store = mapStore()
  return () => createProvider(store, PATIENT)
}

keepsLeases('a custom store', custom)
keepsLeases('filesystem', () => {
  const folder = tempFolder()
  return () => filesystem({ folder })
})
keepsLeases('shared', () => {
  const path = tempFolder()
  return () => shared({ path })
})
for (const pick of STRATEGIES) {
  keepsLeases(`manager, ${pick}`, custom, (provider) => manager({ pick, providers: [memory(), provider] }))
}
keepsLeases('manager, unaligned', custom, (provider) =>
  manager({ align: false, providers: [memory(), provider] }),
)

describeWith(['memcached'], 'memcached', () => {
  const servers = useServers(() => Promise.all([startMemcached(), startMemcached()]))
  keepsLeases(
    'two servers',
    () => () => memcached({ servers: servers().map(({ address }) => address), ...PATIENT }),
  )
})

describeWith(['redis-server'], 'Redis', () => {
  const server = useServers(() => startRedis())
  keepsLeases('one server', () => () => redis({ url: server().url, ...PATIENT }))

  it.each(['delete', 'clear', 'invalidateTags'] as const)(
    'with only a bus to share, %s cancels a load',
    async (method) => {
      const prefix = crypto.randomUUID()
      const [here, there] = [1, 2].map(() =>
        open(manager({ providers: [memory()], bus: redisBus({ url: server().url, ...PATIENT }) }), {
          prefix,
        }),
      )
      await here.namespace('other').set('sentinel', 1)
      const load = async () => {
        await (method === 'delete' ? there.delete('a') : there[method](['t']))
        await there.namespace('other').delete('sentinel')
        await waitFor('the messages', async () => !(await here.namespace('other').has('sentinel')))
        return 'old'
      }
      expect([await here.remember('a', load, { tags: ['t'] }), await here.get('a')]).toEqual([
        'old',
        undefined,
      ])
    },
  )

  it('stores without a lease if it may not run scripts, and says so once', async () => {
    const user = ['plain', 'on', '>secret', '~*', '+@all', '-@scripting']
    await withRedis(server().port, (client) => client.call('ACL', 'SETUSER', ...user))
    const cache = open(redis({ url: server().url, username: 'plain', password: 'secret', ...PATIENT }), {
      prefix: 'plain',
    })
    for (const key of ['a', 'b']) await cache.remember(key, () => 1)
    expect([await cache.get('a'), await cache.get('b')]).toEqual([1, 1])
    expect(cache.errors).toMatchObject([{ message: expect.stringContaining('does not permit leases') }])
  })

  it('keeps a lock for 10 seconds and a lease for a minute, which a failed replace leaves in place', async () => {
    const [here, there] = [1, 2].map(() => open(redis({ url: server().url, ...PATIENT }), { prefix: 'life' }))
    const load = async () => {
      await there.replace('a', 1)
      const keys = ['life:@locks:GLOBAL:a', 'life:GLOBAL:a']
      return withRedis(server().port, (client) => Promise.all(keys.map((key) => client.ttl(key))))
    }
    await here.remember('a', load, { lock: true })
    expect(await there.get('a')).toEqual([expect.closeTo(10, -1), expect.closeTo(60, -1)])
  })

  it('takes one round trip for a hit, and three for a miss, with or without tags', async () => {
    const proxy = await startProxy(server().port)
    const cache = open(redis({ url: proxy.url, ...PATIENT }))
    const tripsOf = (key: string, tags = []) =>
      proxy.roundTripsOf(() => cache.remember(key, () => 1, { tags }))
    await tripsOf('connects')
    expect([await tripsOf('a'), await tripsOf('a')]).toEqual([3, 1])
    // The commit and the check of the tags leave together, but the proxy may see a reply between the two.
    expect(await tripsOf('b', ['t'])).toBeOneOf([3, 4])
  })
})

describe('two processes that load at once', () => {
  function pair() {
    const store = mapStore()
    return { store, one: open(createProvider(store, PATIENT)), two: open(createProvider(store, PATIENT)) }
  }

  it('store the first value, and neither waits for the other', async () => {
    const { one, two } = pair()
    const slow = slowLoader<string>()
    const first = one.remember('a', slow.load)
    await slow.started
    expect(await two.remember('a', () => 'two')).toBe('two')
    slow.finish('one')
    expect([await first, await one.get('a')]).toEqual(['one', 'two'])
  })

  it("do not lose the first one's value when the second fails, and leave no lease behind", async () => {
    const { store, one, two } = pair()
    const fail = () => Promise.reject(new Error('no database'))
    await one.remember('a', () => two.remember('a', fail).catch(() => 'one'))
    await one.remember('b', fail).catch(() => {})
    await one.remember('c', () => undefined)
    expect([await two.get('a'), [...store.map.keys()]]).toEqual(['one', ['dk:GLOBAL:a']])
  })

  it('load again for callers who came after a delete by the other', async () => {
    const { one, two } = pair()
    const slow = slowLoader<string>()
    const early = [one.remember('a', slow.load), one.remember('a', slow.load)]
    await slow.started
    await two.delete('a')
    const reload = vi.fn(() => 'new')
    const late = [one.remember('a', reload), one.remember('a', reload)]
    await one.has('the late callers have read')
    slow.finish('old')
    expect(await Promise.all([...early, ...late])).toEqual(['old', 'old', 'new', 'new'])
    expect([reload.mock.calls.length, await two.get('a')]).toEqual([1, 'new'])
  })
})

it('renews the lease of a long load', async () => {
  vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'] })
  const store = mapStore()
  let expires = 0
  const swap = (swaps) => {
    expires = swaps[0].expires
    return store.swap(swaps)
  }
  const cache = open(createProvider({ ...store, swap }, PATIENT))
  const slow = slowLoader<number>()
  const result = cache.remember('a', slow.load)
  await slow.started
  await vi.advanceTimersByTimeAsync(120_000)
  expect(expires).toBeGreaterThan(Date.now() + 30_000)
  slow.finish(1)
  expect([await result, await cache.get('a')]).toEqual([1, 1])
})

it('does not store in a store that was down when the load began, but does in a fallback', async () => {
  const store = switchable()
  const cache = open(manager({ providers: [store.provider, memory()] }))
  store.down = true
  await cache.remember('a', () => 'fallback')
  expect(await cache.get('a')).toBe('fallback')
  await cache.remember('b', async () => {
    store.down = false
    await waitFor('recovery', () => store.provider.test())
    return 'unguarded'
  })
  expect([...store.map.keys()]).toEqual([])
})

describe('a tier that two workers share', () => {
  const ends = WRITES.filter(([method]) => !['add', 'increment'].includes(method))
  it.each(ends)('does not get the old value copied back after %s', async (_, write, expected) => {
    for (const heldRead of [1, 2]) {
      const folder = tempFolder()
      const [reached, resume] = [deferred(), deferred()]
      let reads = Number.NEGATIVE_INFINITY
      const store = mapStore()
      // The reply with the old value is held up: in the first read, or in the one that confirms it.
      const get = async (keys) => {
        const values = await store.get(keys)
        if (keys[0] === 'dk:@tags:t' && ++reads === heldRead) {
          reached.resolve()
          await resume.promise
        }
        return values
      }
      const [writer, reader] = [store, { ...store, get }].map((each) =>
        open(
          manager({ pick: 'traverse', providers: [filesystem({ folder }), createProvider(each, PATIENT)] }),
        ),
      )
      await open(createProvider(store, PATIENT)).set('a', 'old', { tags: ['t'] })
      reads = 0
      const read = reader.get('a')
      await reached.promise
      await write(writer)
      resume.resolve()
      expect([await read, await writer.get('a')]).toEqual(['old', expected])
    }
  })
})
