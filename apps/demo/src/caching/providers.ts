import { join } from 'node:path'
import {
  type Cache,
  createCache,
  filesystem,
  manager,
  memcached,
  memory,
  redis,
} from '@dispatchkit/dispatcher'
import type { Settings } from '../settings.js'

const PRUNE_EVERY_MS = 10 * 60_000

/**
 * The site's cache. Reads ask the first provider that is up, and writes go to all, so the next is warm when
 * its turn comes. Files come before memory because the processes of one machine share them.
 */
export function openCache(settings: Settings): Cache {
  const { redisUrl, redisCluster, memcachedServers } = settings
  const files = filesystem({ folder: join(settings.dataFolder, 'cache') })
  const providers = [
    (redisUrl ?? redisCluster) && redis({ url: redisUrl, cluster: redisCluster }),
    memcachedServers && memcached({ servers: memcachedServers }),
    files,
    memory(),
  ].filter((provider) => typeof provider === 'object')

  // An expired file that nobody asks for again would stay for good.
  setInterval(() => files.prune().catch(console.error), PRUNE_EVERY_MS).unref()

  // Strict, so that a Redis that restarts from an old snapshot cannot bring a deleted post back.
  const options = { prefix: 'dispatches', consistency: 'strict', maxStaleness: '30s' } as const
  return createCache(manager({ pick: 'first', providers }), options)
}
