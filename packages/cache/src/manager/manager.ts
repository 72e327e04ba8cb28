import { BOOLEAN, checkOptions, oneOf, type Rule } from '../input/options.js'
import { PROVIDER_RULES } from '../provider/provider.js'
import type { Bus } from './bus.js'
import { ManagerBackend } from './manager-backend.js'
import { STRATEGIES } from './pick.js'
import type { Manager, ManagerOptions } from './types.js'

const RULES: Record<string, Rule> = {
  ...PROVIDER_RULES,
  providers: ['an array of providers', Array.isArray],
  pick: oneOf(...STRATEGIES),
  align: BOOLEAN,
  bus: ['a bus, such as redisBus({ url })', (value) => typeof (value as Bus | null)?.connect === 'function'],
}

/**
 * Combines several providers into one, with failover when some of them fail.
 *
 * @example
 * ```ts
 * import { createCache, manager, memory } from '@dispatchkit/cache'
 * import { redis, redisBus } from '@dispatchkit/cache/redis'
 *
 * const url = 'redis://127.0.0.1:6379'
 * const tiers = manager({ pick: 'traverse', providers: [memory(), redis({ url })], bus: redisBus({ url }) })
 * const cache = createCache(tiers)
 * ```
 */
export function manager(options: ManagerOptions = {}): Manager {
  checkOptions('manager()', options, RULES)
  return new ManagerBackend(options)
}
