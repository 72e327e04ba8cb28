import { toSeconds } from '../input/lifetime.js'
import { BOOLEAN, checkOptions, invalidOption, PARSED, type Rule, TEXT } from '../input/options.js'
import { backendOf } from '../provider/backend.js'
import type { Provider } from '../provider/provider.js'
import { memory } from '../stores/memory/memory.js'
import { Core } from './core.js'
import { NamespacedCache } from './namespaced-cache.js'
import { SingleFlight } from './remember.js'
import type { Cache, CacheOptions, Logger } from './types.js'

const LOGGER: Rule = [
  'an object with debug, info and warn methods',
  (value) =>
    (['debug', 'info', 'warn'] as const).every((level) => typeof (value as Logger)?.[level] === 'function'),
]
const RULES = { prefix: TEXT, ttl: PARSED, strictKeys: BOOLEAN, failSilently: BOOLEAN, logger: LOGGER }

/**
 * Creates a cache over a provider, by default bounded memory. Nothing connects until the first call.
 *
 * @example
 * ```ts
 * import { createCache } from '@dispatchkit/cache'
 * import { redis } from '@dispatchkit/cache/redis'
 *
 * const cache = createCache(redis({ url: 'redis://127.0.0.1:6379' }), { prefix: 'blog', ttl: '10m' })
 * ```
 */
export function createCache(provider: Provider = memory(), options: CacheOptions = {}): Cache {
  const backend = backendOf(provider)
  checkOptions('createCache()', options, RULES)
  if (toSeconds(options.ttl ?? Infinity) <= 0) {
    throw invalidOption(
      'createCache(): a default ttl of zero or less would keep nothing. Leave it out for no expiry.',
    )
  }
  const core = new Core(backend, options)
  return new NamespacedCache(core, new SingleFlight(core), 'GLOBAL')
}
