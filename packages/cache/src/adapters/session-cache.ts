import { createCache } from '../cache/create-cache.js'
import type { CacheInternals } from '../cache/internals.js'
import type { Cache } from '../cache/types.js'
import { invalidOption } from '../input/options.js'
import type { Provider } from '../provider/provider.js'

/**
 * Creates the cache that holds sessions, beside the one that the app gave. It closes and reports with that one.
 *
 * - It uses a single provider, since a tier or a fallback could serve a session that another process has ended.
 * - It never fails silently, since a failed logout must not look like one that worked, nor a failed read like a logout.
 * - It has a prefix of its own, so that `clearAll()` signs nobody out.
 */
export function createSessionCache({ core, namespace }: CacheInternals): Cache {
  core.checkOpen()
  const sessions = createCache(widestProvider(core.backend), {
    prefix: `${core.prefix}.express-session`,
    failSilently: false,
    consistency: core.isStrict ? 'strict' : 'eventual',
  })
  sessions.on('error', core.monitor.report)
  core.dependents.push(sessions)
  return sessions.namespace(namespace)
}

/** Chooses by the order of the list and not by `pick`, so that every process makes the same choice. */
function widestProvider(root: Provider): Provider {
  const candidates = flatten(root).filter(({ name }) => name !== 'vacuum')
  const provider =
    candidates.find(({ scope }) => scope === 'network') ??
    candidates.find(({ scope }) => scope === 'machine') ??
    candidates[0]
  if (provider === undefined) throw invalidOption('Sessions cannot be kept in a cache that stores nothing.')
  return provider
}

function flatten(provider: Provider & { providers?: readonly Provider[] }): Provider[] {
  return provider.providers?.flatMap(flatten) ?? [provider]
}
