import { hash } from 'node:crypto'
import { type Awaitable, andThen } from '../awaitable.js'
import { onSend } from '../caching.js'
import { HttpError, invalid, show } from '../errors.js'
import { checkFunctions, checkOptions, withPurpose } from '../options.js'
import type { Reply } from '../reply/reply.js'
import { exchangeOf } from '../request/context.js'
import type { Context } from '../request/context-types.js'
import type { Middleware } from '../request/handler-types.js'
import { type Lifetime, parseExactLifetime } from '../units.js'
import { Counter, type RateLimitStore, type Usage } from './counter.js'
import { networkOf } from './network.js'

/** Options of `rateLimit()`. */
export interface RateLimitOptions<C = Context> {
  /** Sets how many requests a client may make in one window. */
  limit: number
  /** Sets the length of a window, which begins with a client's first request: seconds, or a string such as `'1m'`. */
  window: Lifetime
  /** Returns what to count by, such as a user's ID. Without it, or if it returns nothing, that is the client's IP. */
  key?: ((c: C) => Awaitable<string | number | null | undefined>) | undefined
  /** Shares the counts between processes. By default they stay in the process, or in an app of the dispatcher, in its cache. */
  store?: RateLimitStore | undefined
  /** Names the counts in the store. By default the name comes from the settings and the order of creation. */
  name?: string | undefined
  /** Sets how many leading bits of an IPv6 address identify a client. 64 by default. */
  ipv6Prefix?: number | undefined
}

/** The middleware that `rateLimit()` returns. */
export type RateLimiter<C = Context> = Middleware<C> & {
  /** Forgets the count of this request's client, in this process and in the store. Call it after a successful sign-in. */
  reset(c: C): Promise<void>
}

/** Keys the default store, on the context of a framework that has one. */
const DEFAULT_STORE = Symbol.for('dispatchkit.rate-limit-store')

/** How many unnamed limiters there are with each limit and window. Processes that run the same code count alike. */
const unnamed = new Map<string, number>()

/**
 * Creates middleware that answers 429 once a client has made `limit` requests in a `window`.
 *
 * @example
 * ```ts
 * import { createRouter } from '@dispatchkit/router'
 * import { rateLimit } from '@dispatchkit/router/rate-limit'
 *
 * createRouter()
 *   .apply(rateLimit({ limit: 300, window: '1m' }))
 *   .post('/sign-in', rateLimit({ limit: 5, window: '15m' }), () => null)
 * ```
 */
export function rateLimit<C extends Context<unknown> = Context>(
  options: RateLimitOptions<C>,
): RateLimiter<C> {
  const { limit, length, name, ipv6Prefix } = parseOptions(options)
  const { key, store } = options
  const counter = new Counter(name, limit, length)
  const addressOf = addressReader(ipv6Prefix)
  const policy = `"${name}";q=${limit};w=${Math.ceil(length / 1000)}`

  const storeOf = (c: C) => store ?? (c as { [DEFAULT_STORE]?: RateLimitStore })[DEFAULT_STORE]

  function count(c: C, chosen: unknown): Awaitable<Usage> {
    return counter.hit(digestOf(chosen) ?? addressOf(c), storeOf(c), (err) =>
      warn(
        c,
        { err },
        `The store of the rate limit ${name} failed. Until it is back, each process counts alone.`,
      ),
    )
  }

  function enforce(c: C, usage: Usage): void {
    const remaining = Math.max(0, limit - usage.count)
    const reset = Math.max(1, Math.ceil((usage.endsAt - Date.now()) / 1000))
    onSend(c, ({ headers }) => {
      if (isTighter(headers, remaining)) return
      // The first two are the IETF draft's. The other three, from its earlier versions, are what most clients read.
      headers.set('ratelimit-policy', policy)
      headers.set('ratelimit', `"${name}";r=${remaining};t=${reset}`)
      headers.set('ratelimit-limit', limit)
      headers.set('ratelimit-remaining', remaining)
      headers.set('ratelimit-reset', reset)
    })
    if (usage.count <= limit) return
    throw new HttpError(429, undefined, {
      code: 'ROUTER_RATE_LIMITED',
      headers: { 'retry-after': reset },
      data: { retryAfter: reset },
    })
  }

  async function resetCount(c: C): Promise<void> {
    if (store !== undefined)
      checkFunctions("For reset(), the delete method of rateLimit()'s store", [store.delete])
    await counter.reset(digestOf(await key?.(c)) ?? addressOf(c), storeOf(c), (err) =>
      warn(c, { err }, `The store of the rate limit ${name} failed, so a count was not reset.`),
    )
  }

  const COUNTED = Symbol('counted')
  const limitRate: Middleware<C> = (c: C & { [COUNTED]?: true }, next) => {
    // A route may meet one limiter twice, as through two patterns of apply().
    if (c[COUNTED]) return next()
    c[COUNTED] = true
    const usage = andThen(key?.(c), (chosen) => count(c, chosen))
    return andThen(usage, (counted) => {
      enforce(c, counted)
      return next()
    })
  }
  // A key function may need what `derive` or a bind would have added.
  withPurpose(limitRate, { name: 'rateLimit()', kind: 'middleware', seesRefusals: key === undefined })
  return Object.assign(limitRate, { reset: resetCount })
}

function parseOptions(options: RateLimitOptions<never>) {
  checkOptions('rateLimit()', options, ['limit', 'window', 'key', 'store', 'name', 'ipv6Prefix'])
  const { limit, window, key, store, name, ipv6Prefix = 64 } = options
  if (!Number.isSafeInteger(limit) || limit < 0)
    throw invalid(`limit is a whole number of requests, not ${show(limit)}.`)
  const length = Math.ceil(parseExactLifetime('window', window))
  if (length === 0) throw invalid('window must be longer than zero.')
  if (key !== undefined) checkFunctions('The key of rateLimit()', [key])
  if (store !== undefined) checkFunctions("The increment method of rateLimit()'s store", [store?.increment])
  if (name !== undefined && (typeof name !== 'string' || !/^[\w.-]{1,64}$/.test(name))) {
    throw invalid(
      `A rate limit's name has up to 64 letters, digits, dots, dashes and underscores, but is ${show(name)}.`,
    )
  }
  if (!Number.isInteger(ipv6Prefix) || ipv6Prefix < 1 || ipv6Prefix > 128) {
    throw invalid(`ipv6Prefix is a whole number from 1 to 128, not ${show(ipv6Prefix)}.`)
  }
  return { limit, length, ipv6Prefix, name: name ?? nextName(`${limit}-in-${length / 1000}s`) }
}

/** A `+` keeps these apart from the names that users give. */
function nextName(settings: string): string {
  const ordinal = (unnamed.get(settings) ?? 0) + 1
  unnamed.set(settings, ordinal)
  return `${settings}+${ordinal}`
}

/** A key is hashed, so that a long one takes no more memory, and a secret one does not reach the store. */
function digestOf(key: unknown): string | undefined {
  if (key === undefined || key === null || key === '') return undefined
  if (typeof key !== 'string' && typeof key !== 'number') {
    throw invalid(`The key of rateLimit() must return a string, a number or nothing, not ${show(key)}.`)
  }
  return hash('sha256', String(key), 'base64url')
}

/** Reads the address past the response cache, and warns once if all clients seem to have the same. */
function addressReader(ipv6Prefix: number): (c: Context<unknown>) => string {
  let warned = false
  return (c) => {
    const exchange = exchangeOf(c)
    const { ip, hops } = exchange.client
    if (!warned && (ip === undefined || (hops === 0 && exchange.header('x-forwarded-for') !== undefined))) {
      warned = true
      const problem =
        ip === undefined ? 'A request has no IP address' : 'X-Forwarded-For came from an untrusted peer'
      const advice = 'Behind a proxy, set trustProxy. Under Fetch, call router.fetch(request, { ip }).'
      warn(c, {}, `${problem}, so rateLimit() may be counting many clients as one. ${advice}`)
    }
    return ip === undefined ? 'unknown' : networkOf(ip, ipv6Prefix)
  }
}

/** Whether the reply already reports another limit that leaves the client no more requests than this one. */
function isTighter(headers: Reply['headers'], remaining: number): boolean {
  const reported = headers.get('ratelimit-remaining')
  return reported !== null && Number(reported) <= remaining
}

function warn(c: Context<unknown>, details: object, message: string): void {
  // Only `logger.error` is sure to exist.
  exchangeOf(c).environment.logger.warn?.(details, message)
}
