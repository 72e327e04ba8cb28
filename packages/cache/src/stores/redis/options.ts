import type { ConnectionOptions } from 'node:tls'
import type { NetworkOptions } from '../../provider/provider.js'

/** A server, as `'host:port'` or in parts. */
export type RedisNode = string | { host: string; port?: number | undefined }

/** An ioredis `Redis` or `Cluster`, version 5 or 6. Described by shape, so that these types need no ioredis. */
export interface RedisClient {
  readonly status: string
  mgetBuffer(...keys: never[]): unknown
}

/** How to reach Redis. Give one of `url`, `host` and `port`, `cluster`, `sentinels`, or `client`. */
export interface RedisConnectionOptions
  extends Pick<NetworkOptions, 'timeout' | 'connectTimeout' | 'retryAfter'> {
  /** `redis://user:password@host:port/db`, `rediss://…` for TLS, or the path of a Unix socket. */
  url?: string | undefined
  /** Default `'127.0.0.1'`. */
  host?: string | undefined
  /** Default 6379. */
  port?: number | undefined
  username?: string | undefined
  password?: string | undefined
  db?: number | undefined
  tls?: boolean | ConnectionOptions | undefined
  /** Some nodes of a Redis Cluster. The rest are discovered. */
  cluster?: readonly RedisNode[] | undefined
  /** The sentinels that know the master. */
  sentinels?: readonly RedisNode[] | undefined
  /** The master's name at the sentinels. Default `'mymaster'`. */
  name?: string | undefined
  sentinelPassword?: string | undefined
  /** A client of your own. It is never closed. */
  client?: RedisClient | undefined
}

/** Options of `redis`. */
export interface RedisOptions extends RedisConnectionOptions, NetworkOptions {}

/** Options of `redisBus`. */
export interface RedisBusOptions extends RedisConnectionOptions {
  /** Default `'dispatchkit:cache'`. */
  channel?: string | undefined
}
