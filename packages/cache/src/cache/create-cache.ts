import { show } from '../input/errors.js'
import { toSeconds } from '../input/lifetime.js'
import { BOOLEAN, checkOptions, invalidOption, oneOf, PARSED, type Rule, TEXT } from '../input/options.js'
import { backendOf } from '../provider/backend.js'
import type { Provider } from '../provider/provider.js'
import { memory } from '../stores/memory/memory.js'
import { Core } from './core.js'
import { NamespacedCache } from './namespaced-cache.js'
import { SingleFlight } from './remember.js'
import type { Cache, CacheOptions, Logger } from './types.js'

/** It also sets a timer, and Node fires a longer one at once. */
const MAX_STALENESS_SECONDS = 24 * 86_400
const LOGGER: Rule = [
  'an object with debug, info and warn methods',
  (value) =>
    (['debug', 'info', 'warn'] as const).every((level) => typeof (value as Logger)?.[level] === 'function'),
]
const RULES = {
  prefix: TEXT,
  ttl: PARSED,
  strictKeys: BOOLEAN,
  failSilently: BOOLEAN,
  logger: LOGGER,
  consistency: oneOf('eventual', 'strict'),
  maxStaleness: PARSED,
  waitUntil: ['a function', (value: unknown) => typeof value === 'function'] as const,
}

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
  const core = new Core(backend, options, maxStalenessOf(options))
  return new NamespacedCache(core, new SingleFlight(core), 'GLOBAL')
}

/** The bound of a strict cache in milliseconds, or `undefined` for any other. */
function maxStalenessOf({ consistency, maxStaleness }: CacheOptions): number | undefined {
  if (consistency !== 'strict') {
    if (maxStaleness === undefined) return undefined
    throw invalidOption(
      "createCache(): maxStaleness applies only with consistency: 'strict'. Add that, or leave it out.",
    )
  }
  const seconds = toSeconds(maxStaleness ?? '5s')
  if (seconds >= 0 && seconds <= MAX_STALENESS_SECONDS) return Math.floor(seconds * 1000)
  throw invalidOption(
    `createCache(): maxStaleness must be from zero up to 24 days. It is ${show(maxStaleness)}.`,
  )
}
