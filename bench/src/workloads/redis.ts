import { cacheCalls, fill, filledGets, type Store, TTL_SECONDS } from '../inputs/cache-calls.js'
import { bareRedis, bentoOnRedis, ourRedis, redisAddress } from '../setups/redis.js'
import { OURS, type Place, versus, type Workload } from '../workload.js'

const KEYS = 1000
const STRICT = `${OURS}, strict`
const BARE = 'ioredis, auto-pipelined'

function getsAndSets(connect: (place: Place) => Promise<Store>) {
  return async (place: Place) => {
    const store = await connect(place)
    await fill(store, KEYS)
    const calls = cacheCalls(store, KEYS, 50)
    return [calls.get('Get'), calls.set('Set')]
  }
}

async function keyv(place: Place): Promise<Store> {
  const cache = (await import('@keyv/redis')).createKeyv(redisAddress(place).url)
  // Keyv connects on first use, and callers that arrive meanwhile would race it.
  await cache.get('connect')
  return { get: (key) => cache.get(key), set: (key, value) => cache.set(key, value, TTL_SECONDS * 1000) }
}

async function bentoCache(place: Place): Promise<Store> {
  const cache = await bentoOnRedis(place)
  return {
    get: (key) => cache.get({ key }),
    set: (key, value) => cache.set({ key, value, ttl: TTL_SECONDS * 1000 }),
  }
}

/** Many callers sharing one connection to Redis. */
export default function redis(): Workload {
  return {
    kind: 'calls',
    title: 'Redis, 50 callers',
    needs: 'redis',
    contenders: [
      { name: OURS, packages: ['@dispatchkit/cache'], setUp: getsAndSets(ourRedis) },
      {
        name: STRICT,
        packages: ['@dispatchkit/cache'],
        setUp: async (place) => filledGets(await ourRedis(place, 'strict'), 50),
      },
      { name: 'Keyv', packages: ['keyv', '@keyv/redis'], setUp: getsAndSets(keyv) },
      { name: 'BentoCache', packages: ['bentocache', 'ioredis'], setUp: getsAndSets(bentoCache) },
      { name: BARE, packages: ['ioredis6'], setUp: getsAndSets((place) => bareRedis(place, true)) },
    ],
    comparisons: [
      versus('Get', 'Keyv', 2),
      versus('Get', 'Keyv', 1.8, STRICT),
      { ...versus('Get', OURS, 0.9, STRICT), label: 'Get, strict vs the default' },
      versus('Get', 'BentoCache'),
      versus('Get', BARE),
      versus('Set', 'Keyv', 1.1),
      versus('Set', 'BentoCache'),
      versus('Set', BARE),
    ],
  }
}
