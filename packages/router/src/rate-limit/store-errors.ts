/** What is used here of a cache from `@dispatchkit/cache`. */
interface ReportingCache {
  on?(event: 'error', listener: (error: unknown) => void): unknown
}

/** The latest error of each cache. All limiters on a cache share one listener, which lives as long as the cache. */
const latestByCache = new WeakMap<object, { error: unknown }>()

export function isCache(store: object): store is ReportingCache {
  return 'invalidateTags' in store
}

/**
 * A cache does not reject when its server fails: it emits the error, and then resolves to `undefined` or `false`.
 * Call this before using the store. After such a result, `error` has the cause. For other stores it stays undefined.
 */
export function watchErrors(store: object): { readonly error: unknown } {
  const known = latestByCache.get(store)
  if (known !== undefined) return known
  const latest: { error: unknown } = { error: undefined }
  latestByCache.set(store, latest)
  if (isCache(store)) {
    store.on?.('error', (error) => {
      latest.error = error
    })
  }
  return latest
}
