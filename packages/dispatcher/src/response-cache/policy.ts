import { type Lifetime, toSeconds } from '@dispatchkit/cache'
import { checkOptions, invalidOption } from '../error.js'

/** Options of `cached()`. */
export interface CachedOptions {
  /** Sets how long a page stays fresh. */
  ttl: Lifetime
  /** Chooses who keeps pages: the `'server'` (the default), the `'client'` (browsers and proxies), or `'both'`. */
  mode?: 'server' | 'client' | 'both' | undefined
  /** Enables stale-while-revalidate: for this long after `ttl`, the old page is served during a refresh, or if that fails. */
  stale?: Lifetime | undefined
  /** Lists the request headers that the page depends on. They become part of the key. */
  vary?: string | readonly string[] | undefined
  /** Lists the tags by which `cache.invalidateTags` invalidates the page. */
  tags?: readonly string[] | undefined
}

/** The options, checked. Times are seconds. */
export interface Policy {
  ttl: number
  stale: number
  stores: boolean
  tellsClients: boolean
  vary: readonly string[]
  tags: readonly string[]
}

const MODES = ['server', 'client', 'both']
const HEADER_NAME = /^[\w!#$%&'+.^`|~-]+$/

export function policyOf(options: CachedOptions): Policy {
  checkOptions('cached()', options, ['ttl', 'mode', 'stale', 'vary', 'tags'])
  const { ttl, mode = 'server', stale = 0, tags = [] } = options
  const vary = [options.vary ?? []].flat()
  if (ttl === undefined || !(toSeconds(ttl) > 0))
    throw invalidOption("cached() needs a ttl above zero, such as '1m'.")
  if (!MODES.includes(mode))
    throw invalidOption(`cached() has no mode "${mode}". Use one of: ${MODES.join(', ')}.`)
  if (!vary.every((name) => typeof name === 'string' && HEADER_NAME.test(name))) {
    throw invalidOption("The vary of cached() lists header names, as in ['accept-language'].")
  }
  if (!Array.isArray(tags) || !tags.every((tag) => typeof tag === 'string' && tag !== '')) {
    throw invalidOption("The tags of cached() are a list of names, as in ['posts'].")
  }
  return {
    ttl: toSeconds(ttl),
    stale: toSeconds(stale),
    stores: mode !== 'client',
    tellsClients: mode !== 'server',
    vary: vary.map((name) => name.toLowerCase()),
    tags: [...tags],
  }
}
