import type { ConnectionOptions } from 'node:tls'
import type { NetworkOptions } from '../../provider/provider.js'

/** A server, as `'host:port'` or in parts. */
export type RedisNode = string | { host: string; port?: number | undefined }

/** An ioredis `Redis` or `Cluster`, version 5 or 6. Described by shape, so that these types need no ioredis. */
export interface RedisClient {
  /** Tells the state of the client's connection. */
  readonly status: string
  /** Reads several keys as bytes. */
  mgetBuffer(...keys: never[]): unknown
}

/** A client or a cluster of node-redis, the `redis` package. Described by shape, so that these types do not need it. */
export interface NodeRedisClient {
  /** Tells whether the client has been connected, and not closed. */
  readonly isOpen: boolean
  /** Sends a command. */
  sendCommand(...args: never[]): unknown
}

/** How to reach Redis. Give one of `url`, `host` and `port`, `cluster`, `sentinels`, or `client`. */
export interface RedisConnectionOptions
  extends Pick<NetworkOptions, 'timeout' | 'connectTimeout' | 'retryAfter'> {
  /** Locates the server: `redis://user:password@host:port/db`, `rediss://…` for TLS, or the path of a Unix socket. */
  url?: string | undefined
  /** Names the server's host. Default `'127.0.0.1'`. */
  host?: string | undefined
  /** Sets the server's port. Default 6379. */
  port?: number | undefined
  /** Names the ACL user to sign in as. */
  username?: string | undefined
  /** Sets the password to sign in with. */
  password?: string | undefined
  /** Selects the database. Default 0. */
  db?: number | undefined
  /** Turns on TLS, with Node's defaults or with these options. */
  tls?: boolean | ConnectionOptions | undefined
  /** Lists some nodes of a Redis Cluster. The rest are discovered. */
  cluster?: readonly RedisNode[] | undefined
  /** Lists the sentinels that know the master. */
  sentinels?: readonly RedisNode[] | undefined
  /** Names the master at the sentinels. Default `'mymaster'`. */
  name?: string | undefined
  /** Sets the password for the sentinels. */
  sentinelPassword?: string | undefined
  /** Uses a client of your own, which is never closed. */
  client?: RedisClient | NodeRedisClient | undefined
}

/** Options of `redis`. */
export interface RedisOptions extends RedisConnectionOptions, NetworkOptions {}

/** Options of `redisBus`. */
export interface RedisBusOptions extends RedisConnectionOptions {
  /** Names the pub/sub channel. Default `'dispatchkit:cache'`. */
  channel?: string | undefined
}
