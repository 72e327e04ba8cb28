import type { Cluster, RedisOptions as DriverOptions, Redis } from 'ioredis'
import { addressText, toAddress } from '../../input/address.js'
import { invalidOption, LIST, PARSED, PORT, type Rule, STRING, TEXT } from '../../input/options.js'
import { loadDriver } from '../../provider/driver.js'
import { type Deadlines, deadlinesOf } from '../../provider/provider.js'
import type { RedisClient, RedisConnectionOptions } from './options.js'

export type Client = Redis | Cluster
type Driver = typeof import('ioredis')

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
  client: ['an ioredis client', (value) => typeof (value as RedisClient | null)?.mgetBuffer === 'function'],
  timeout: PARSED,
  connectTimeout: PARSED,
  retryAfter: PARSED,
}

/** Left to itself, ioredis queues, retries and resends, and so can apply a write long after it was given up. */
const NO_RETRIES = {
  lazyConnect: true,
  enableOfflineQueue: false,
  autoResendUnfulfilledCommands: false,
  autoResubscribe: false,
  maxRetriesPerRequest: 0,
  retryStrategy: () => null,
  disconnectTimeout: 0,
}

/** A Redis server, cluster or set of sentinels, and how to make a connection to it. */
export class RedisEndpoint {
  readonly label: string
  readonly deadlines: Deadlines
  readonly borrowed: Client | undefined
  readonly #create: (driver: Driver) => Client
  #driver: Driver | undefined

  constructor(options: RedisConnectionOptions) {
    const { url, host = '127.0.0.1', port = 6379, cluster, sentinels, client, tls } = options
    const ways = [url, options.host ?? options.port, cluster, sentinels, client].filter(
      (way) => way !== undefined,
    )
    if (ways.length > 1)
      throw invalidOption('Give Redis only one of: url, host and port, cluster, sentinels, client.')
    this.deadlines = deadlinesOf(options)
    this.borrowed = client as Client | undefined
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
          // The connection to each node opens with its first command, which has to wait for it.
          redisOptions: { ...settings, enableOfflineQueue: true } as DriverOptions,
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
          ...(settings.tls && { enableTLSForSentinelMode: true, sentinelTLS: settings.tls }),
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

  async load(): Promise<void> {
    if (this.borrowed !== undefined) return
    // Early versions of ioredis 5 have no named exports, but `default` holds them in every version.
    this.#driver ??= await loadDriver('ioredis', async () => {
      const { default: main } = (await import('ioredis')) as unknown as { default: Driver }
      return { Redis: main.default, Cluster: main.Cluster } as Driver
    })
  }

  /** A new client, not yet connected. `load` comes first. */
  create(): Client {
    const { borrowed } = this
    if (borrowed === undefined) return this.#create(this.#driver as Driver)
    return isCluster(borrowed)
      ? borrowed.duplicate([], {
          lazyConnect: true,
          enableOfflineQueue: false,
          clusterRetryStrategy: () => null,
        })
      : borrowed.duplicate(NO_RETRIES)
  }
}

export function isCluster(client: Client): client is Cluster {
  return client.isCluster
}

/** Connects, and rejects with the real reason: ioredis reports that as an event, and may even carry on in the wrong database. */
export function connect(client: Client): Promise<void> {
  return new Promise((resolve, reject) => {
    client.on('error', reject)
    client.connect().then(resolve, reject)
  })
}

/** The part of a URL that may be shown. */
function displayAddress(url: string): string {
  if (url.startsWith('/')) return url
  if (/^rediss?:\/\/./i.test(url) && URL.canParse(url)) return new URL(url).host
  throw invalidOption(
    'The Redis url must look like redis://host:port or rediss://user:password@host:port/db, with special characters percent-encoded.',
  )
}
