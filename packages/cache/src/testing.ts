import { randomUUID } from 'node:crypto'
import { createCache } from './cache/create-cache.js'
import type { Cache, CacheOptions } from './cache/types.js'
import type { Provider } from './provider/provider.js'
import { ARGUMENT_CHECKS } from './testing/arguments.js'
import type { Check } from './testing/check.js'
import { COUNTER_CHECKS } from './testing/counters.js'
import { EXPIRY_CHECKS } from './testing/expiry.js'
import { EXTENSION_CHECKS } from './testing/extensions.js'
import { PSR6_CHECKS } from './testing/psr6.js'
import { PSR16_CHECKS } from './testing/psr16.js'

/** One check of the suite. Hand both fields to your test runner. */
export interface ConformanceCheck {
  /** Describes the rule, for use as a test title. */
  readonly name: string
  /** Rejects if the provider breaks the rule. */
  readonly run: () => Promise<void>
}

/** Options of `conformance`. */
export interface ConformanceOptions {
  /**
   * Says whether the provider keeps values. With `false`, as for `vacuum`, only the checks that need no hit are
   * returned.
   */
  keeps?: boolean | undefined
}

/**
 * Returns the checks that every provider passes, for any test runner. Each makes its own provider with `create`,
 * works under a random prefix, and clears and closes what it used.
 */
export function conformance(
  create: () => Provider | Promise<Provider>,
  { keeps = true }: ConformanceOptions = {},
): ConformanceCheck[] {
  const checks = keeps
    ? {
        ...ARGUMENT_CHECKS,
        ...PSR16_CHECKS,
        ...PSR6_CHECKS,
        ...EXPIRY_CHECKS,
        ...EXTENSION_CHECKS,
        ...COUNTER_CHECKS,
      }
    : ARGUMENT_CHECKS
  return Object.entries(checks).map(([name, check]) => ({
    name,
    run: async () => runCheck(check, await create()),
  }))
}

async function runCheck(check: Check, provider: Provider): Promise<void> {
  const base = `check-${randomUUID().slice(0, 8)}`
  const caches: Cache[] = []
  const open = ({ prefix = '', ...options }: CacheOptions = {}): Cache => {
    const cache = createCache(provider, { ...options, prefix: base + prefix, failSilently: false })
    caches.push(cache)
    return cache
  }
  try {
    await check(open(), open)
  } finally {
    // Through new caches, since a check may have closed its own.
    for (const prefix of new Set(caches.map((cache) => cache.prefix))) {
      const sweeper = createCache(provider, { prefix })
      caches.push(sweeper)
      await sweeper.clearAll()
    }
    await Promise.allSettled(caches.map((cache) => cache.close()))
  }
}
