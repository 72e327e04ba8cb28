import { show } from '../input/errors.js'
import { invalidOption } from '../input/options.js'
import type { Core } from './core.js'
import type { Cache } from './types.js'

/** Registered, since an adapter may come from another copy of the package. */
export const INTERNALS = Symbol.for('dispatchkit.cache.internals')

/** What the adapters need of a cache beyond its public methods. */
export interface CacheInternals {
  readonly core: Core
  readonly namespace: string
}

export function internalsOf(caller: string, cache: Cache): CacheInternals {
  const internals = (cache as { [INTERNALS]?: CacheInternals } | undefined)?.[INTERNALS]
  if (internals !== undefined) return internals
  throw invalidOption(`${caller} takes a cache, not ${show(cache)}. Wrap a provider in createCache().`)
}
