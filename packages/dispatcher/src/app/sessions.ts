import { type Cache, createCache } from '@dispatchkit/cache'
import { createFlash, createSessions, type Flashes, type Sessions } from '@dispatchkit/cookies/session'
import type { Router } from '@dispatchkit/router'
import type { AppOptions } from '../contracts/options.js'
import { DispatcherError, invalidOption } from '../error.js'
import { providersOf } from './providers.js'

/** The errors with which a call to the session store rejects. The request that made the call logs them. */
const CALL_FAILURES = ['STORE_FAILED', 'TIMEOUT', 'SUSPENDED', 'WRITE_REFUSED', 'DRIVER_MISSING']

/** Creates the app's sessions, if it has a secret. `defaultStore` is called only for `store: true`. */
export function createAppSessions(
  router: Router,
  { secret, session }: AppOptions,
  defaultStore: () => Cache,
): Sessions | undefined {
  if (secret === undefined)
    return session === undefined ? undefined : throwMissingSecret('The session option')
  return createSessions({
    ...session,
    path: session?.path ?? cookiePath(router.basePath, session?.name),
    secret,
    store: session?.store === true ? defaultStore() : session?.store || undefined,
    onError(err) {
      // The failure that suspended the provider was a warning. Each request after it would flood the log.
      const isRepeat = (err.cause as { code?: unknown } | undefined)?.code === 'SUSPENDED'
      const message =
        err.code === 'SESSION_STORE_FAILED' ? 'A session could not be read or renewed' : err.message
      router.logger[isRepeat ? 'debug' : 'warn']({ err }, message)
    },
  })
}

/** Creates the app's flash messages, if it has a secret. Their cookie has the same scope as the session's. */
export function createAppFlashes(
  basePath: string,
  { secret, session }: AppOptions,
  name: string | undefined,
): Flashes | undefined {
  if (secret === undefined) return undefined
  const { path = cookiePath(basePath, name), domain, secure, sameSite, partitioned } = session ?? {}
  return createFlash({ path, domain, secure, sameSite, partitioned, secret, name })
}

/** Uses one provider of the cache, never its manager: behind a fallback or a tier, a logout could be undone. */
export function createSessionStore(cache: Cache, logger: Router['logger']): Cache {
  const candidates = providersOf(cache.provider).filter(({ name }) => name !== 'vacuum')
  const provider =
    candidates.find(({ scope }) => scope === 'network') ??
    candidates.find(({ scope }) => scope === 'machine') ??
    candidates[0]
  if (provider === undefined) throw invalidOption('Sessions cannot be kept in a cache that stores nothing.')
  // A prefix of its own keeps sessions out of clearAll(), and a failure must not look like a logout.
  const store = createCache(provider, { prefix: `${cache.prefix}.sessions`, failSilently: false })
  // With a logger of its own it would repeat each failed call, and each change of the shared provider's state.
  store.on('error', (err) => {
    if (!CALL_FAILURES.includes(err.code)) logger.warn({ err }, err.message)
  })
  return store
}

/** Returns the base path, which separates two apps on one host. Browsers accept a __Host- cookie only for `/`. */
function cookiePath(basePath: string, name = ''): string {
  return /^__Host-/i.test(name) ? '/' : basePath || '/'
}

export function throwMissingSecret(subject: string): never {
  throw new DispatcherError(
    'NO_SECRET',
    `${subject} needs a secret. Make one with \`dispatchkit secret\`, keep it out of the code, and pass it as ` +
      'createApp({ secret }) or set `secret` in the configuration.',
  )
}
