import type { Cache } from '@dispatchkit/cache'
import { ourStore, type Store, TTL_SECONDS } from '../inputs/cache-calls.js'
import { HOST, type Place } from '../workload.js'

/** The address of the Redis that the harness started. Without one, a driver would try its default port. */
export function redisAddress({ port }: Place): { host: string; port: number; url: string } {
  if (port === undefined) throw new Error('This workload must say that it needs Redis.')
  return { host: HOST, port, url: `redis://${HOST}:${port}` }
}

/** Our cache on Redis. */
export async function ourRedisCache(place: Place, consistency?: 'strict'): Promise<Cache> {
  const { createCache } = await import('@dispatchkit/cache')
  const { redis } = await import('@dispatchkit/cache/redis')
  // The deadline costs the same at any length. With the default, one stall of the machine would end the run.
  const cache = createCache(redis({ url: redisAddress(place).url, timeout: '10s' }), { consistency })
  // A failed call only resolves to a falsy value. This says why.
  cache.on('error', (error) => console.error(error))
  return cache
}

/** Our cache on Redis, as a store. */
export async function ourRedis(place: Place, consistency?: 'strict'): Promise<Store> {
  return ourStore(await ourRedisCache(place, consistency))
}

/** BentoCache with no memory tier, which would answer in place of Redis. */
export async function bentoOnRedis(place: Place) {
  const { BentoCache, bentostore } = await import('bentocache')
  const { redisDriver } = await import('bentocache/drivers/redis')
  const { host, port } = redisAddress(place)
  const stores = { redis: bentostore().useL2Layer(redisDriver({ connection: { host, port } })) }
  return new BentoCache({ default: 'redis', stores })
}

/** ioredis at the version that our cache uses, with JSON and nothing else. */
export async function bareRedis(place: Place, enableAutoPipelining: boolean): Promise<Store> {
  const { Redis } = await import('ioredis6')
  const client = new Redis(redisAddress(place).url, { enableAutoPipelining })
  return {
    get: async (key) => JSON.parse((await client.get(key)) ?? 'null'),
    set: (key, value) => client.set(key, JSON.stringify(value), 'EX', TTL_SECONDS),
  }
}
