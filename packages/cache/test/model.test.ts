import { setImmediate, setTimeout as sleep } from 'node:timers/promises'
import { describeWith, seeded, startMemcached, startRedis, waitFor } from '@dispatchkit/test-support'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { createCache, createProvider, type ManagerOptions, manager, memory } from '../src/index.js'
import { memcached } from '../src/memcached.js'
import { MissedWrites } from '../src/provider/missed-writes.js'
import { redis } from '../src/redis.js'
import { open, STRATEGIES } from './support/caches.js'
import { mapStore } from './support/map-store.js'
import { KEYS, Model, randomFrom } from './support/model.js'
import { startProxy } from './support/proxy.js'
import { PATIENT, useServers } from './support/servers.js'

const RUNS = Number(process.env.MODEL_RUNS ?? 8)
const SETUPS = STRATEGIES.flatMap((pick) => [true, false].map((align) => ({ pick, align })))

afterEach(() => vi.restoreAllMocks())

/** Stores that lag by random numbers of turns, and in an outage fail before a call takes effect or after. No timer decides anything. */
async function simulate(options: ManagerOptions | 'alone', seed: number) {
  const random = randomFrom(seed)
  vi.spyOn(Math, 'random').mockImplementation(randomFrom(seed + 1))
  const lag = async () => {
    while (random() < 0.55) await setImmediate()
  }
  const down = [false, false]
  const providers = down.map((_, index) => {
    const travel = async () => {
      await lag()
      if (down[index] && random() < 0.7) throw new Error('outage')
    }
    return createProvider(mapStore(travel, travel), { ...PATIENT, retryAfter: '1h', weight: index + 1 })
  })
  const members = seed % 2 === 0 ? providers : providers.toSpliced(Math.floor(random() * 3), 0, memory())
  const cache = createCache(options === 'alone' ? providers[0] : manager({ ...options, providers: members }))
  const model = new Model(cache, random, lag)

  const caller = async () => {
    for (let step = 0; step < 120; step++) {
      const index = Math.floor(random() * down.length)
      if (random() < (down[index] ? 0.12 : 0.03)) down[index] = !down[index]
      if (random() < 0.3 && providers[index].state === 'error') void providers[index].test()
      await model.step()
      await lag()
    }
  }
  await Promise.all(Array.from({ length: 6 }, caller))

  down.fill(false)
  for (const provider of providers) while (!(await provider.test()));
  await model.readEverything()
  await cache.setMultiple(
    KEYS.map((key) => [key, key] as const),
    { tags: ['x'] },
  )
  const healthy = await Promise.all(KEYS.map((key) => cache.get(key)))
  await cache.close()
  vi.mocked(Math.random).mockRestore()
  return { violations: model.violations.map((each) => `seed ${seed}: ${each}`), hits: model.hits, healthy }
}

describe.each([...SETUPS, 'alone' as const])('random calls and outages: %j', (options) => {
  it('a read gives the latest value or a miss, and hits when healthy', async () => {
    for (let run = 0; run < RUNS; run++) {
      const { violations, hits, healthy } = await simulate(options, seeded.seed + run)
      expect(violations).toEqual([])
      expect(hits).toBeGreaterThan(30)
      if (options === 'alone' || options.pick !== 'random' || options.align) expect(healthy).toEqual(KEYS)
    }
  })

  it('fails with the replay turned off', async () => {
    vi.spyOn(MissedWrites.prototype, 'add').mockImplementation(() => {})
    let violations: string[] = []
    for (let run = 0; run < 50 && violations.length === 0; run++) {
      violations = (await simulate(options, seeded.seed + run)).violations
    }
    expect(violations).not.toEqual([])
  })
})

describeWith(['redis-server', 'memcached'], 'random calls and outages on real servers', () => {
  const servers = useServers(async () => [await startRedis(), await startMemcached(), await startMemcached()])

  it.each(SETUPS)('%j', async (options) => {
    const proxies = []
    for (const { port } of servers()) proxies.push(await startProxy(port))
    const settings = { ...PATIENT, retryAfter: '2ms' }
    const providers = [
      redis({ url: proxies[0].url, ...settings }),
      memory(),
      memcached({ servers: [proxies[1].address, proxies[2].address], weight: 9, ...settings }),
    ]
    const cache = open(manager({ ...options, providers }), { prefix: `${options.pick}-${options.align}` })
    const random = randomFrom(seeded.seed)
    const model = new Model(cache, random, () => sleep(random() * 2))
    let running = true
    const callers = Array.from({ length: 4 }, async () => {
      while (running) await model.step().then(() => setImmediate())
    })
    for (let outage = 0; outage < 9; outage++) {
      const proxy = proxies[outage % proxies.length]
      proxy[random() < 0.5 ? 'cut' : 'reset']()
      await sleep(20)
      await proxy.heal()
      await sleep(25)
    }
    await waitFor('hits and failures', () => model.hits > 30 && cache.errors.length > 0)
    running = false
    await Promise.all(callers)
    for (const provider of providers) await waitFor('recovery', () => provider.test())
    await model.readEverything()
    expect(model.violations).toEqual([])
  })
})
