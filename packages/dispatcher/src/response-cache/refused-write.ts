import type { CacheError } from '@dispatchkit/cache'
import type { CachedRequest } from './cached-request.js'

/**
 * Warns if the cache refuses the page that is about to be stored, as it does one that is too large. `remember` resolves
 * to the page all the same, and only emits an error. `stored` is that call.
 */
export async function warnIfRefused(
  request: CachedRequest,
  key: string,
  stored: Promise<unknown>,
): Promise<void> {
  const { cache } = request.c
  let refusal: CacheError | undefined
  const stopListening = cache.on('error', (error) => {
    if (error.code === 'WRITE_REFUSED') refusal = error
  })
  await Promise.allSettled([stored])
  stopListening()
  // The error may be about another key, or about one tier while another tier has kept the page.
  if (refusal === undefined || (await cache.has(key))) return
  request.explain(refusal.message)
  request.route.warnOfRefusal(refusal.message)
}
