import { once } from 'node:events'
import { TTL_SECONDS } from '../inputs/cache-calls.js'
import { freshCopies } from '../inputs/fresh.js'
import { itemAt } from '../inputs/item-at.js'
import { ourRedisCache, redisAddress } from '../setups/redis.js'
import { type Operation, OURS, operation, type Place, versus, type Workload } from '../workload.js'

const TASK = 'Increment'
const PEER = 'rate-limiter-flexible'
const PIPELINED = `${PEER}, auto-pipelined`

function increments<Output>(
  run: (key: string) => Promise<Output>,
  countOf: (output: Output) => unknown,
): Operation[] {
  const keys = Array.from({ length: 1000 }, (_, index) => freshCopies(`client:${index}`))
  const input = (index: number) => itemAt(keys, index)()
  return [
    operation({
      task: TASK,
      count: keys.length,
      callers: 50,
      input,
      run,
      read: async (first, index) => [countOf(first), countOf(await run(input(index)))],
      expected: () => [1, 2],
    }),
  ]
}

async function ours(place: Place): Promise<Operation[]> {
  const cache = await ourRedisCache(place)
  return increments(
    (key) => cache.increment(key, 1, TTL_SECONDS),
    (count) => count,
  )
}

async function rateLimiterFlexible(place: Place, enableAutoPipelining: boolean): Promise<Operation[]> {
  const { RateLimiterRedis } = await import('rate-limiter-flexible')
  const { Redis } = await import('ioredis6')
  // Its manual advises against the offline queue, so the connection has to be up first.
  const storeClient = new Redis(redisAddress(place).url, { enableOfflineQueue: false, enableAutoPipelining })
  await once(storeClient, 'ready')
  const limiter = new RateLimiterRedis({ storeClient, points: 1_000_000_000, duration: TTL_SECONDS })
  return increments(
    (key) => limiter.consume(key),
    (usage) => usage.consumedPoints,
  )
}

/** Counters with a lifetime, as a rate limit keeps them. */
export default function redisIncrement(): Workload {
  const packages = [PEER, 'ioredis6']
  return {
    kind: 'calls',
    title: 'Redis: counters, 50 callers',
    needs: 'redis',
    contenders: [
      { name: OURS, packages: ['@dispatchkit/cache'], setUp: ours },
      { name: PEER, packages, setUp: (place) => rateLimiterFlexible(place, false) },
      { name: PIPELINED, packages, setUp: (place) => rateLimiterFlexible(place, true) },
    ],
    comparisons: [versus(TASK, PEER, 1.2), versus(TASK, PIPELINED, 1.2)],
  }
}
