import type { ConnectionOptions } from 'node:tls'
import type { RedisOptions as DriverOptions } from 'ioredis'
import { type Address, addressText, toAddress } from '../../input/address.js'
import { invalidOption, LIST, PARSED, PORT, type Rule, STRING, TEXT } from '../../input/options.js'
import { loadIoredis } from '../../provider/driver.js'
import { type Deadlines, deadlinesOf } from '../../provider/provider.js'
import type { RedisDriver } from './connection.js'
import { type Client, duplicateOf, ioredisDriver, NO_RETRIES } from './ioredis.js'
import { isNodeRedis, nodeRedisDriver } from './node-redis.js'
import type { RedisClient, RedisConnectionOptions } from './options.js'

type Ioredis = typeof import('ioredis')

export const CONNECTION_RULES: Record<string, Rule> = {
  url: TEXT,
  host: TEXT,
  port: PORT,
  username: STRING,
  password: STRING,
  db: ['a whole number, zero or more', (value) => Number.isInteger(value) && Number(value) >= 0],
  tls: ['true, false or TLS options', (value) => typeof value === 'boolean' || typeof value === 'object'],
  cluster: LIST,
  sentinels: LIST,
  name: TEXT,
  sentinelPassword: STRING,
  client: ['an ioredis client or a node-redis client', (value) => isIoredis(value) || isNodeRedis(value)],
  timeout: PARSED,
  connectTimeout: PARSED,
  retryAfter: PARSED,
}

/** A Redis server, cluster or set of sentinels, and how to make a connection to it. */
export class RedisEndpoint {
  readonly label: string
  readonly deadlines: Deadlines
  readonly #create: (ioredis: Ioredis) => Client
  readonly #isCluster: boolean
  #driver: RedisDriver | undefined

  constructor(options: RedisConnectionOptions) {
    const { url, host = '127.0.0.1', port = 6379, cluster, sentinels, client, tls } = options
    const ways = [url, options.host ?? options.port, cluster, sentinels, client].filter(
      (way) => way !== undefined,
    )
    if (ways.length > 1)
      throw invalidOption('Give Redis only one of: url, host and port, cluster, sentinels, client.')
    this.deadlines = deadlinesOf(options)
    this.#isCluster = cluster !== undefined
    if (client !== undefined) this.#driver = driverOver(client)
    const { username, password, db } = options
    const settings = {
      ...NO_RETRIES,
      ...{ username, password, db, tls: tls === true ? {} : tls || undefined },
      connectTimeout: this.deadlines.connectTimeout,
    } satisfies DriverOptions

    if (cluster !== undefined) {
      if (db) throw invalidOption('A Redis Cluster has only database 0. Leave db out.')
      const nodes = cluster.map((node) => toAddress('cluster', node, 6379))
      this.label = `Redis Cluster at ${nodes.map(addressText).join(', ')}`
      this.#create = ({ Cluster }) =>
        new Cluster(nodes, {
          lazyConnect: true,
          enableOfflineQueue: false,
          enableAutoPipelining: true,
          clusterRetryStrategy: () => null,
          retryDelayOnFailover: 0,
          retryDelayOnClusterDown: 0,
          slotsRefreshTimeout: this.deadlines.connectTimeout / 2,
          // By default the names are resolved first, and a certificate would be checked against the IP address.
          ...(settings.tls && { dnsLookup: (host, done) => done(null, host) }),
          // The connection to each node opens with its first command, which has to wait for it.
          redisOptions: {
            ...settings,
            tls: trustingSeeds(settings.tls, nodes),
            enableOfflineQueue: true,
          } as DriverOptions,
        })
    } else if (sentinels !== undefined) {
      const nodes = sentinels.map((node) => toAddress('sentinels', node, 26379))
      const { name = 'mymaster', sentinelPassword } = options
      this.label = `Redis master "${name}"`
      let turn = 0
      this.#create = ({ Redis }) => {
        // Each attempt starts at another sentinel, so that silent ones cannot use up every deadline.
        const first = turn++ % nodes.length
        return new Redis({
          ...settings,
          ...{ name, sentinelPassword, sentinels: [...nodes.slice(first), ...nodes.slice(0, first)] },
          ...(settings.tls && {
            enableTLSForSentinelMode: true,
            sentinelTLS: settings.tls,
            tls: trustingSeeds(settings.tls, nodes),
          }),
          sentinelRetryStrategy: () => null,
          sentinelCommandTimeout: this.deadlines.connectTimeout / 2,
          failoverDetector: true,
        })
      }
    } else if (url !== undefined) {
      this.label = `Redis at ${displayAddress(url.trim())}`
      // ioredis knows the TLS scheme in lower case only, and would connect in the clear.
      const normal = url.trim().replace(/^rediss?:/i, (scheme) => scheme.toLowerCase())
      this.#create = ({ Redis }) => new Redis(normal, settings)
    } else {
      this.label = client === undefined ? `Redis at ${addressText({ host, port })}` : 'Redis'
      this.#create = ({ Redis }) => new Redis({ ...settings, host, port })
    }
  }

  /** `load` comes first. */
  get driver(): RedisDriver {
    return this.#driver as RedisDriver
  }

  async load(): Promise<void> {
    if (this.#driver !== undefined) return
    // Early versions of ioredis 5 have no named exports, but `default` holds them in every version.
    const { default: main } = (await loadIoredis()) as { default: Ioredis }
    const ioredis = { Redis: main.default, Cluster: main.Cluster } as Ioredis
    this.#driver = ioredisDriver(() => this.#create(ioredis), this.#isCluster)
  }
}

function isIoredis(client: unknown): client is Client {
  return typeof (client as RedisClient | null)?.mgetBuffer === 'function'
}

function driverOver(client: object): RedisDriver {
  return isIoredis(client)
    ? ioredisDriver(() => duplicateOf(client), client.isCluster, client)
    : nodeRedisDriver(client)
}

/**
 * A cluster or a sentinel may name its nodes by IP address, while their certificate has only the host name that
 * the user gave. Such a node is accepted if its certificate is valid for one of those names.
 */
function trustingSeeds(
  tls: ConnectionOptions | undefined,
  seeds: readonly Address[],
): ConnectionOptions | undefined {
  if (tls === undefined) return undefined
  return {
    checkServerIdentity(host, certificate) {
      const { checkServerIdentity } = process.getBuiltinModule('node:tls')
      const error = checkServerIdentity(host, certificate)
      if (error === undefined || !process.getBuiltinModule('node:net').isIP(host)) return error
      return seeds.some((seed) => !checkServerIdentity(seed.host, certificate)) ? undefined : error
    },
    ...tls,
  }
}

/** The part of a URL that may be shown. */
function displayAddress(url: string): string {
  if (url.startsWith('/')) return url
  if (/^rediss?:\/\/./i.test(url) && URL.canParse(url)) return new URL(url).host
  throw invalidOption(
    'The Redis url must look like redis://host:port or rediss://user:password@host:port/db, with special characters percent-encoded.',
  )
}
