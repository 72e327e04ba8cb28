import { checkOptions, TEXT, WEIGHT } from './input/options.js'
import type { Bus } from './manager/bus.js'
import { BYTES } from './provider/create-provider.js'
import { type Provider, retryAfterOf } from './provider/provider.js'
import { RestartGuard } from './provider/restart-guard.js'
import { StoreBackend } from './provider/store-backend.js'
import { RedisBusConnection } from './stores/redis/bus-connection.js'
import { CONNECTION_RULES, RedisEndpoint } from './stores/redis/endpoint.js'
import type { RedisBusOptions, RedisOptions } from './stores/redis/options.js'
import { RedisStore } from './stores/redis/redis-store.js'

export type {
  NodeRedisClient,
  RedisBusOptions,
  RedisClient,
  RedisNode,
  RedisOptions,
} from './stores/redis/options.js'

/** Keeps entries in Redis: one server, a Cluster, or a master behind sentinels. Needs `ioredis`, or a `client`. */
export function redis(options: RedisOptions = {}): Provider {
  checkOptions('redis()', options, { ...CONNECTION_RULES, weight: WEIGHT })
  const endpoint = new RedisEndpoint(options)
  const { weight, retryAfter } = options
  const store = new RedisStore(endpoint)
  const runIds = async (): Promise<string> => (await store.instanceIds()).join()
  const guard = new RestartGuard(runIds, endpoint.deadlines.connectTimeout)
  store.onConnect = () => guard.reconnected()
  const settings = {
    guard,
    ...endpoint.deadlines,
    weight,
    retryAfter,
    label: endpoint.label,
    load: () => endpoint.load(),
  }
  return new StoreBackend(store, BYTES, settings)
}

/** Creates a manager's bus over Redis pub/sub. It checks its connection, or tries to reconnect, every `retryAfter`. */
export function redisBus(options: RedisBusOptions = {}): Bus {
  checkOptions('redisBus()', options, { ...CONNECTION_RULES, channel: TEXT })
  const endpoint = new RedisEndpoint(options)
  const { channel = 'dispatchkit:cache' } = options
  const heartbeatMs = retryAfterOf(options) ?? 1000
  return {
    name: 'redis',
    connect: (listener) => new RedisBusConnection(endpoint, channel, heartbeatMs, listener),
  }
}
