import { TTL_SECONDS } from '../inputs/cache-calls.js'
import { type Profile, profileOf } from '../inputs/profiles.js'
import { bentoOnRedis, ourRedisCache } from '../setups/redis.js'
import { type Operation, OURS, operation, type Place, versus, type Workload } from '../workload.js'

const TASK = 'Remember on a miss'
const COUNT = 100

function misses(
  remember: (key: string, load: () => Promise<Profile>) => Promise<unknown>,
  get: (key: string) => Promise<unknown>,
): Operation[] {
  // No key is used twice, so every call misses. The check reads back the latest key of an input.
  const latestKeys: string[] = []
  let serial = 0
  return [
    operation({
      task: TASK,
      count: COUNT,
      callers: 50,
      input(index) {
        const key = Buffer.from(`profile:${serial++}`).toString()
        const value = profileOf(index)
        latestKeys[index] = key
        return { key, load: async () => value }
      },
      run: ({ key, load }) => remember(key, load),
      read: async (returned, index) => ({ returned, stored: await get(latestKeys[index] ?? '') }),
      expected: (index) => ({ returned: profileOf(index), stored: profileOf(index) }),
    }),
  ]
}

async function ours(place: Place): Promise<Operation[]> {
  const cache = await ourRedisCache(place)
  return misses(
    (key, load) => cache.remember(key, load, TTL_SECONDS),
    (key) => cache.get(key),
  )
}

async function bentoCache(place: Place): Promise<Operation[]> {
  const cache = await bentoOnRedis(place)
  return misses(
    (key, factory) => cache.getOrSet({ key, factory, ttl: TTL_SECONDS * 1000 }),
    (key) => cache.get({ key }),
  )
}

/** Looking a key up, loading its value and storing it. */
export default function redisRemember(): Workload {
  return {
    kind: 'calls',
    title: 'Redis: remember on a miss, 50 callers',
    needs: 'redis',
    contenders: [
      { name: OURS, packages: ['@dispatchkit/cache'], setUp: ours },
      { name: 'BentoCache', packages: ['bentocache', 'ioredis'], setUp: bentoCache },
    ],
    comparisons: [versus(TASK, 'BentoCache', 1)],
  }
}
