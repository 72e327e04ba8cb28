import { existsSync, readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { describeWith, startMemcached, startRedis, tempFolder, waitFor } from '@dispatchkit/test-support'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createProvider, filesystem, manager, memory } from '../src/index.js'
import { redis } from '../src/redis.js'
import { deferred, open, recovered, switchable } from './support/caches.js'
import { mapStore } from './support/map-store.js'
import { startScript } from './support/processes.js'
import { startProxy } from './support/proxy.js'
import { startCluster, withRedis } from './support/redis.js'
import { PATIENT, useServers } from './support/servers.js'

const json = JSON.stringify
/** A process sums the increments that wait together. With LONG set, each is a write of its own. */
const CALLERS = process.env.LONG ? 1 : 20

/** `provider` returns the source text of one, for the scripts to make. */
function countsAcrossProcesses(title: string, provider: () => string) {
  it(`four processes increment one key 1,000 times each: ${title}`, { timeout: 300_000 }, async () => {
    const source = `
      const cache = createCache(${provider()}, { failSilently: false, prefix: ${json(title)} })
      await cache.has('connected')
      say('ready')
      await hear()
      const counts = []
      await Promise.all(Array.from({ length: ${CALLERS} }, async () => {
        for (let call = 0; call < ${1000 / CALLERS}; call++) counts.push(await cache.increment('n', 1, '1h'))
      }))
      say(counts)
      await hear()
      say(await cache.get('n'))
      await cache.close()`
    const scripts = Array.from({ length: 4 }, () => startScript(source))
    const next = () => Promise.all(scripts.map((script) => script.tell() && script.next()))
    await Promise.all(scripts.map((script) => script.next()))
    const counts = (await next()).flat().sort((a, b) => a - b)
    expect(counts).toEqual(Array.from({ length: 4000 }, (_, index) => index + 1))
    expect(await next()).toEqual([4000, 4000, 4000, 4000])
  })
}

const inMemory = () => tempFolder({}, existsSync('/dev/shm') ? '/dev/shm' : tmpdir())
countsAcrossProcesses('filesystem', () => `filesystem({ folder: ${json(tempFolder())} })`)
countsAcrossProcesses('shared, in memory', () => `shared({ path: ${json(inMemory())} })`)
countsAcrossProcesses('shared, on disk', () => `shared({ path: ${json(tempFolder())} })`)

describeWith(['memcached'], 'on memcached', () => {
  const server = useServers(() => startMemcached())
  countsAcrossProcesses('one server', () => `memcached(${json({ servers: [server().address], ...PATIENT })})`)
})

describeWith(['redis-server'], 'on Redis', () => {
  const server = useServers(() => startRedis())
  const cluster = useServers(startCluster)
  const options = () => json({ url: server().url, ...PATIENT })
  const connect = (prefix: string) => open(redis({ url: server().url, ...PATIENT }), { prefix })
  countsAcrossProcesses('one server', () => `redis(${options()})`)
  countsAcrossProcesses('a cluster', () => `redis(${json({ cluster: [cluster()[0].address], ...PATIENT })})`)
  countsAcrossProcesses(
    'behind memory',
    () =>
      `manager({ pick: 'traverse', providers: [memory(), redis(${options()})], bus: redisBus(${options()}) })`,
  )

  it('an increment is one round trip, however busy the key is', async () => {
    const proxy = await startProxy(server().port)
    const [cache, rival] = [
      open(redis({ url: proxy.url, ...PATIENT }), { prefix: 'trips' }),
      connect('trips'),
    ]
    await cache.has('connected')
    let racing = true
    const race = (async () => {
      while (racing) await rival.increment('n')
    })()
    const trips = await proxy.roundTripsOf(async () => {
      for (let call = 0; call < 50; call++) await cache.increment('n')
    })
    racing = false
    await race
    expect([trips, (await cache.get<number>('n')) > 50]).toEqual([50, true])
  })

  it('a counter expires in the server too, and a full server refuses it without losing it', async () => {
    const cache = connect('full')
    await cache.increment('n', 1, 600)
    await cache.increment('n')
    await withRedis(server().port, async (client) => {
      expect(await client.ttl('full:GLOBAL:n')).toBeGreaterThan(500)
      await client.config('SET', 'maxmemory', '1')
      const refused = await cache.increment('n')
      await client.config('SET', 'maxmemory', '0')
      expect([refused, cache.errors[0].code, await cache.get('n')]).toEqual([undefined, 'WRITE_REFUSED', 2])
    })
  })

  it('reads and writes the counter record of the fixture', async () => {
    const { count, expires, bytes } = JSON.parse(
      readFileSync(new URL('fixtures/counter-1.json', import.meta.url), 'utf8'),
    )
    const cache = connect('fixture')
    await withRedis(server().port, async (client) => {
      await client.set('fixture:GLOBAL:n', Buffer.from(bytes, 'hex'))
      expect(await cache.get('n')).toBe(count)
      expect(Math.round((Date.now() + (await cache.ttl('n')) * 1000 - expires) / 60_000)).toBeCloseTo(0)
      expect([await cache.increment('n', 5), await cache.increment('n', -5)]).toEqual([count + 5, count])
      expect((await client.getBuffer('fixture:GLOBAL:n')).toString('hex')).toBe(bytes)
    })
  })

  it("a tag's record expires soon after its entries, and not before the longest of them", async () => {
    const cache = connect('tags')
    const left = (tag: string) => withRedis(server().port, (client) => client.ttl(`tags:@tags:${tag}`))
    await cache.set('brief', 1, { ttl: '50ms', tags: ['brief'] })
    for (const ttl of [600, 6000, 60]) await cache.set(`for ${ttl}`, 1, { ttl, tags: ['mixed'] })
    await cache.remember('loaded', () => 1, { ttl: 600, stale: 600, tags: ['loaded'] })
    await cache.add('touched', 1, { ttl: 600, tags: ['touched'] })
    await cache.touch('touched', 6000)
    await cache.set('for ever', 1, { tags: ['kept'] })
    for (const [tag, seconds] of Object.entries({ mixed: 6000, loaded: 1200, touched: 6000 })) {
      expect(await left(tag)).toBeGreaterThan(seconds)
      expect(await left(tag)).toBeLessThan(seconds * 1.2)
    }
    expect([await cache.has('for 600'), await cache.has('touched'), await left('kept')]).toEqual([
      true,
      true,
      -1,
    ])
    await waitFor('the record to expire', async () => (await left('brief')) === -2)
  })
})

it('the tags of a slow load outlast it', async () => {
  vi.useFakeTimers({ toFake: ['Date', 'setInterval', 'clearInterval'] })
  onTestFinished(() => void vi.useRealTimers())
  const cache = open(memory())
  await cache.remember('a', () => vi.advanceTimersByTimeAsync(25_000).then(() => 'slow'), {
    ttl: 1,
    tags: ['t'],
  })
  await vi.advanceTimersByTimeAsync(900)
  expect(await cache.get('a')).toBe('slow')
})

describe('touch', () => {
  it.each([
    ['set', (cache) => cache.set('a', 'new', 60), 'new'],
    ['delete', (cache) => cache.delete('a'), undefined],
  ])("does not undo another process's %s between its read and its write", async (_, write, expected) => {
    let beforeSwap = () => {}
    const store = mapStore((method) => method === 'swap' && beforeSwap())
    const [toucher, writer] = [open(createProvider(store, PATIENT)), open(createProvider(store, PATIENT))]
    await writer.set('a', 'old', 60)
    beforeSwap = () => {
      beforeSwap = () => {}
      return write(writer)
    }
    expect([await toucher.touch('a', 600), await writer.get('a')]).toEqual([expected !== undefined, expected])
  })

  it('does not undo a set on the filesystem', async () => {
    const folder = tempFolder()
    const [toucher, writer] = [open(filesystem({ folder })), open(filesystem({ folder }))]
    let writing = true
    const touching = (async () => {
      while (writing) await toucher.touch('a', 600)
    })()
    const undone = []
    for (let version = 0; version < 150; version++) {
      await writer.set('a', version, 60)
      for (const _ of [1, 2]) if ((await writer.get('a')) !== version) undone.push(version)
    }
    writing = false
    await touching
    expect(undone).toEqual([])
  })

  it('keeps the length of the stale period', async () => {
    const cache = open(memory())
    await cache.remember('a', () => 'old', { ttl: '1h', stale: '1h' })
    await cache.touch('a', '1ms')
    await waitFor('the entry to go stale', async () => !(await cache.has('a')))
    expect(await cache.remember('a', () => deferred().promise, { stale: '1h' })).toBe('old')
  })
})

describe('when the store fails', () => {
  it('the calls say so, and the count and the entry are there afterwards', async () => {
    const store = switchable()
    const cache = open(store.provider)
    await cache.increment('n', 5, 600)
    store.down = true
    expect([await cache.increment('n'), await cache.ttl('n'), await cache.touch('n', 60)]).toEqual([
      undefined,
      undefined,
      false,
    ])
    await expect(open(store.provider, { failSilently: false }).increment('n')).rejects.toMatchObject({
      code: 'SUSPENDED',
    })
    store.down = false
    await recovered(store.provider)
    expect(await cache.increment('n')).toBe(6)
  })

  it('a manager counts in its fallback, and then continues from the shared count', async () => {
    const store = switchable()
    const [cache, other] = [open(manager({ providers: [store.provider, memory()] })), open(store.provider)]
    await cache.increment('n', 5)
    await other.increment('n', 100)
    store.down = true
    expect([await cache.increment('n'), await cache.increment('n'), await cache.get('n')]).toEqual([6, 7, 7])
    store.down = false
    await recovered(store.provider)
    expect(await cache.increment('n')).toBe(106)
  })

  it('a provider that missed a touch loses the entry only if its life was shortened', async () => {
    const store = switchable()
    const cache = open(manager({ providers: [store.provider, memory()] }))
    await cache.setMultiple({ shorter: 1, longer: 1 }, 600)
    store.down = true
    expect([await cache.touch('shorter', 300), await cache.touch('longer', 900)]).toEqual([true, true])
    store.down = false
    await recovered(store.provider)
    expect([await cache.has('shorter'), await cache.has('longer')]).toEqual([false, true])
  })
})

it('managers that read from memory first still share one count', async () => {
  const store = mapStore()
  const [one, two] = [1, 2].map(() =>
    open(manager({ providers: [memory(), createProvider(store, PATIENT)] })),
  )
  expect([await one.increment('n'), await two.increment('n'), await one.increment('n')]).toEqual([1, 2, 3])
  expect(await one.get('n')).toBe(3)
})

it('without align, a manager counts in the provider that reads ask', async () => {
  const store = switchable()
  const cache = open(manager({ align: false, providers: [memory(), store.provider] }))
  expect([await cache.increment('n'), await cache.get('n'), store.map.size]).toEqual([1, 1, 0])
})
