import { type Lifetime, toSeconds } from '@dispatchkit/cache'
import { checkOptions, invalidOption } from '../error.js'
import { ALL_HEADERS, IP } from './dependencies.js'

/** Options of `cached()`. */
export interface CachedOptions {
  /** Sets how long a page stays fresh: seconds, or a string such as `'5m'`. */
  ttl: Lifetime
  /** Chooses who keeps pages: the `'server'` (the default), the `'client'` (browsers and proxies), or `'both'`. */
  mode?: 'server' | 'client' | 'both' | undefined
  /** Enables stale-while-revalidate: for this long after `ttl`, the old page is served during a refresh, or if that fails. */
  stale?: Lifetime | undefined
  /** Lists the request headers that the page depends on. They become part of the key. */
  vary?: string | readonly string[] | undefined
  /**
   * Lists what the request reads but the page does not depend on, so that the page can still be cached: header names,
   * `'ip'`, `'headers'` for code that reads all headers at once, and `'cookie'` for a cookie that such code or a host
   * framework may see. A page for which the app itself uses a cookie or the session is still not cached.
   */
  ignore?: string | readonly string[] | undefined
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
  ignore: readonly string[]
  tags: readonly string[]
}

const MODES = ['server', 'client', 'both']
const IGNORE_WORDS = new Map([
  ['ip', IP],
  ['headers', ALL_HEADERS],
])
const HEADER_NAME = /^[\w!#$%&'+.^`|~-]+$/

export function policyOf(options: CachedOptions): Policy {
  checkOptions('cached()', options, ['ttl', 'mode', 'stale', 'vary', 'ignore', 'tags'])
  const { ttl, mode = 'server', stale = 0, tags = [] } = options
  const vary = [options.vary ?? []].flat()
  const ignore = [options.ignore ?? []].flat()
  if (ttl === undefined || !(toSeconds(ttl) > 0))
    throw invalidOption("cached() needs a ttl above zero, such as '1m'.")
  if (!MODES.includes(mode))
    throw invalidOption(`cached() has no mode "${mode}". Use one of: ${MODES.join(', ')}.`)
  if (!vary.every(isHeaderName)) {
    throw invalidOption("The vary of cached() lists header names, as in ['accept-language'].")
  }
  if (!ignore.every(isHeaderName)) {
    throw invalidOption(
      "The ignore of cached() lists header names, 'ip' or 'headers', as in ['ip', 'user-agent'].",
    )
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
    ignore: ignore.map((name) => IGNORE_WORDS.get(name.toLowerCase()) ?? name.toLowerCase()),
    tags: [...tags],
  }
}

/** Returns the word by which `ignore` names an input. */
export function ignoreWord(input: string): string {
  return [...IGNORE_WORDS].find(([, special]) => special === input)?.[0] ?? input.toLowerCase()
}

function isHeaderName(name: unknown): boolean {
  return typeof name === 'string' && HEADER_NAME.test(name)
}
