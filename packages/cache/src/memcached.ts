import { addressText, toAddress } from './input/address.js'
import { show } from './input/errors.js'
import { checkOptions, invalidOption, LIST, TEXT } from './input/options.js'
import { BYTES } from './provider/create-provider.js'
import { deadlinesOf, NETWORK_RULES, type NetworkOptions, type Provider } from './provider/provider.js'
import { RestartGuard } from './provider/restart-guard.js'
import { StoreBackend } from './provider/store-backend.js'
import { MemcachedStore } from './stores/memcached/memcached-store.js'
import { Shards } from './stores/memcached/shards.js'

/** A server, as `'host:port'` or in parts. `weight` is its share of the keys, up to 100; the default is 1. */
export type MemcachedServer =
  string | { host: string; port?: number | undefined; weight?: number | undefined }

/** Options of `memcached`. */
export interface MemcachedOptions extends NetworkOptions {
  /** Lists the servers. Every process must name them alike, in any order. Default `['127.0.0.1:11211']`. */
  servers?: readonly MemcachedServer[] | undefined
  /** Names the SASL user. It needs `password`. */
  username?: string | undefined
  /** Sets the SASL password. It needs `username`. */
  password?: string | undefined
}

/** Keeps entries on one or more memcached servers, chosen by consistent hashing. Needs `memjs`. */
export function memcached(options: MemcachedOptions = {}): Provider {
  checkOptions('memcached()', options, { ...NETWORK_RULES, servers: LIST, username: TEXT, password: TEXT })
  const { servers = ['127.0.0.1'], username, password, weight, retryAfter } = options
  if ((username === undefined) !== (password === undefined)) {
    throw invalidOption('memcached(): give both username and password, or neither.')
  }
  const list = servers.map((server) => {
    const address = toAddress('servers', server, 11211)
    return { address, name: addressText(address).toLowerCase(), share: shareOf(server) }
  })
  const deadlines = deadlinesOf(options)
  // Another list puts keys on other servers, and leaves their old values behind for a rollback to find.
  const identity = list
    .map(({ name, share }) => `${name}*${share}`)
    .sort()
    .join()
  const settings = {
    ...deadlines,
    weight,
    retryAfter,
    guard: new RestartGuard(identity, deadlines.connectTimeout),
  }
  const shards = list.map(({ address, name, share }) => {
    const store = new MemcachedStore(address, { username, password })
    const node = new StoreBackend(store, BYTES, {
      ...settings,
      label: `memcached at ${name}`,
      load: () => store.load(),
    })
    return { name, weight: share, node }
  })
  if (new Set(shards.map(({ name }) => name)).size < shards.length) {
    throw invalidOption('memcached(): a server is listed twice. Give it a weight instead.')
  }
  const [only, ...others] = shards
  return only !== undefined && others.length === 0 ? only.node : new Shards('memcached', weight, shards)
}

function shareOf(server: MemcachedServer): number {
  const weight = typeof server === 'string' ? 1 : (server.weight ?? 1)
  if (typeof weight === 'number' && weight > 0 && weight <= 100) return weight
  throw invalidOption(
    `memcached(): a server's weight must be above 0 and at most 100. It is ${show(weight)}.`,
  )
}
