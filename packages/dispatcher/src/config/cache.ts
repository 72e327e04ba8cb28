import { resolve } from 'node:path'
import {
  type Cache,
  createCache,
  type Lifetime,
  memory,
  type NetworkOptions,
  type PickStrategy,
  type Provider,
  type ProviderOptions,
  toSeconds,
  vacuum,
} from '@dispatchkit/cache'
import type { MemcachedServer } from '@dispatchkit/cache/memcached'
import type { Logger } from '@dispatchkit/router'
import { loadOptional } from '../optional-modules.js'
import type { Setting } from './setting.js'
import { isTree } from './tree.js'

/** In a project: its root, which relative folders start from, and its `cache` folder. */
export interface CacheFolders {
  root: string
  cache: string
}

interface ProviderType {
  keys: readonly string[]
  create(from: Setting, common: ProviderOptions, folders: CacheFolders | undefined): Provider
}

const KEYS = ['enable', 'pick_mode', 'align_cache', 'flap_interval', 'ttl', 'fail_silently', 'providers']
const NETWORK_KEYS = ['server', 'host', 'port', 'username', 'password', 'timeout', 'connect_timeout']

const STRATEGIES: PickStrategy[] = ['first', 'last', 'random', 'weight', 'all', 'traverse']
const PICK_MODES = Object.fromEntries(STRATEGIES.map((pick) => [pick, pick]))
/** The names of PHP's constants. */
const PHP_PICK_MODES: Record<string, PickStrategy> = {
  ...Object.fromEntries(STRATEGIES.map((pick) => [`PICK_${pick}`, pick])),
  PICK_BYWEIGHT: 'weight',
  BYWEIGHT: 'weight',
}

const Memory: ProviderType = {
  keys: ['max_items', 'max_bytes'],
  create: (from, common) =>
    memory({
      ...common,
      maxItems: from.at('max_items').integer(1),
      maxBytes: from.at('max_bytes').integer(1),
    }),
}

const Filesystem: ProviderType = {
  keys: ['cache_folder', 'folder', 'driver', 'blocking'],
  create: (from, common, folders) =>
    loadOptional('@dispatchkit/cache', 'This provider').filesystem({
      ...common,
      folder:
        from.at('cache_folder', 'folder').path(folders?.root) ??
        folders?.cache ??
        resolve(from.folder, 'cache'),
      driver: from.at('driver').choice({ auto: 'auto', xattr: 'xattr', ghost: 'ghost' } as const),
      blocking: from.at('blocking').flag(),
    }),
}

const Redis: ProviderType = {
  keys: [...NETWORK_KEYS, 'url', 'db', 'tls', 'cluster', 'sentinels', 'name', 'sentinel_password'],
  create: (from, common) =>
    loadOptional('@dispatchkit/cache/redis', 'This provider').redis({
      ...common,
      ...networkOptions(from),
      url: optionalText(from.at('url')),
      host: optionalText(from.at('server', 'host')),
      port: from.at('port').integer(1, 65_535),
      db: from.at('db').integer(),
      tls: from.at('tls').flag(),
      cluster: addressList(from.at('cluster')),
      sentinels: addressList(from.at('sentinels')),
      name: optionalText(from.at('name')),
      sentinelPassword: optionalText(from.at('sentinel_password')),
    }),
}

const Memcached: ProviderType = {
  // PHP needs a persistent_id to keep a connection between requests. Here it is always kept.
  keys: [...NETWORK_KEYS, 'servers', 'persistent_id'],
  create: (from, common) =>
    loadOptional('@dispatchkit/cache/memcached', 'This provider').memcached({
      ...common,
      ...networkOptions(from),
      servers: memcachedServers(from),
    }),
}

const Shared: ProviderType = {
  keys: ['name', 'path', 'max_bytes'],
  create: (from, common, folders) =>
    loadOptional('@dispatchkit/cache/shared', 'This provider').shared({
      ...common,
      name: from.at('name').text(),
      path: from.at('path').path(folders?.root),
      maxBytes: from.at('max_bytes').integer(1),
    }),
}

const Vacuum: ProviderType = { keys: [], create: (_, common) => vacuum(common) }

const TYPES = {
  Memory,
  Filesystem,
  Redis,
  PhpRedis: Redis,
  Memcached,
  Shared,
  Apc: Shared,
  Apcu: Shared,
  Vacuum,
}

/** The cache that the `cache` section describes: without one, a memory cache. */
export function cacheFrom(cache: Setting, logger: Logger, folders?: CacheFolders): Cache {
  const short = cache.asFlag()
  if (short !== undefined) return createCache(short ? memory() : vacuum(), { logger })
  cache.only([...KEYS, 'enabled', 'prefix', 'bus', 'consistency', 'max_staleness'])

  const retryAfter = timeoutFrom(cache.at('flap_interval'))
  const pick = cache.at('pick_mode').choice(PICK_MODES, PHP_PICK_MODES)
  const align = cache.at('align_cache').flag()
  const url = optionalText(cache.at('bus'))
  const bus = url
    ? cache.at('bus').check(() => loadOptional('@dispatchkit/cache/redis', 'The bus').redisBus({ url }))
    : undefined
  const providers = cache
    .at('providers')
    .children()
    .map((from) => providerFrom(from, retryAfter, folders))

  const consistency = cache.at('consistency').choice({ eventual: 'eventual', strict: 'strict' } as const)
  const maxStaleness = lifetimeFrom(cache.at('max_staleness'))
  if (maxStaleness !== undefined && consistency !== 'strict')
    cache.at('max_staleness').fail('applies only with "consistency: strict". Add that, or leave it out.')

  function choose(): Provider {
    if (cache.at('enable', 'enabled').flag() === false) return vacuum()
    if (providers.length === 0) providers.push(memory())
    return providers.length === 1 && !bus
      ? (providers[0] as Provider)
      : loadOptional('@dispatchkit/cache', 'A cache of several providers').manager({
          providers,
          pick,
          align,
          bus,
        })
  }

  return cache.check(() =>
    createCache(choose(), {
      logger,
      prefix: cache.at('prefix').text(),
      // To PHP's caches, a default lifetime of 0 means no expiry.
      ttl: lifetimeFrom(cache.at('ttl')) || undefined,
      failSilently: cache.at('fail_silently').flag(),
      consistency,
      maxStaleness,
    }),
  )
}

/** A lifetime in seconds, written as seconds or as text such as `10m`. */
export function lifetimeFrom(setting: Setting): number | undefined {
  const lifetime = setting.quantity()
  return lifetime === undefined ? undefined : setting.check(() => toSeconds(lifetime as Lifetime))
}

function providerFrom(from: Setting, retryAfter: string | undefined, folders?: CacheFolders): Provider {
  const type = from.at('type').choice(TYPES) ?? from.fail(`needs a type: ${Object.keys(TYPES).join(', ')}.`)
  from.only(['type', 'weight', ...type.keys])
  return from.check(() => type.create(from, { weight: from.at('weight').integer(), retryAfter }, folders))
}

/** `servers` lists `host:port` texts or sections, by position or by name. Without it, there is one server. */
function memcachedServers(from: Setting): MemcachedServer[] {
  const address = (server: Setting) => ({
    host: optionalText(server.at('server', 'host')) ?? '127.0.0.1',
    port: server.at('port').integer(1, 65_535),
  })
  const servers = from.at('servers')
  if (typeof servers.value !== 'object') return addressList(servers) ?? [address(from)]
  return servers.children().flatMap((server): MemcachedServer[] => {
    if (!isTree(server.value)) return server.list() ?? []
    server.only(['server', 'host', 'port', 'weight'])
    // PHP's default weight of 0 means an equal share.
    return [{ ...address(server), weight: server.at('weight').integer() || undefined }]
  })
}

/** Text for which PHP's files write null or nothing when there is none. */
function optionalText(setting: Setting): string | undefined {
  return setting.isNullVariable ? undefined : setting.text() || undefined
}

/** A list of addresses, or text with commas. As for a single address, text that says "none" is not set. */
function addressList(setting: Setting): string[] | undefined {
  return typeof setting.value === 'string' && optionalText(setting) === undefined ? undefined : setting.list()
}

function networkOptions(from: Setting): NetworkOptions & { username?: string; password?: string } {
  return {
    username: optionalText(from.at('username')),
    password: optionalText(from.at('password')),
    timeout: timeoutFrom(from.at('timeout')),
    connectTimeout: timeoutFrom(from.at('connect_timeout')),
  }
}

/** PHP's files give these in seconds, with 0 for the default. */
function timeoutFrom(setting: Setting): string | undefined {
  const seconds = lifetimeFrom(setting)
  return seconds ? `${Math.ceil(seconds * 1000)}ms` : undefined
}
