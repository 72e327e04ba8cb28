import { CacheError, show } from '../input/errors.js'
import { after, type Lifetime, toSeconds } from '../input/lifetime.js'
import { PARSED } from '../input/options.js'
import { deletions } from '../provider/backend.js'
import { NONE } from '../values/entry.js'
import type { Core } from './core.js'
import type { IncrementOptions } from './types.js'

const INCREMENT_RULES = { ttl: PARSED }

export async function increment(
  core: Core,
  id: string,
  by: number,
  options: Lifetime | IncrementOptions | undefined,
): Promise<number | undefined> {
  if (!Number.isSafeInteger(by)) {
    throw new CacheError(
      'INVALID_VALUE',
      `increment(key, by, options) needs a whole number as by, not ${show(by)}.`,
    )
  }
  const { expires } = core.metadata(core.policy(options, INCREMENT_RULES, 'increment()'))
  core.checkOpen()
  core.backend.pendingWrites.cancel(id)
  const result = await core.track(core.backend.increment(id, { by, expires }, core.monitor.report))
  if (!(result instanceof Error)) return result.count
  if (result.code === 'INVALID_VALUE') throw result
  core.succeeded(result)
  return undefined
}

export async function ttl(core: Core, id: string): Promise<number | undefined> {
  const [entry] = await core.readFresh([id])
  // The entry was fresh a moment ago, and a result of zero would mean "delete" if it were passed to `set`.
  return entry && Math.max(1, entry.freshUntil - Date.now()) / 1000
}

export async function touch(core: Core, id: string, lifetime: Lifetime): Promise<boolean> {
  const seconds = toSeconds(lifetime)
  if (seconds <= 0) {
    // The conditional write only tells a hit from a miss. The delete also ends a stale entry, and a load's lease.
    const expired = core.entry(id, null, core.metadata({ seconds, tags: NONE }))
    const results = await Promise.all([core.writeIf(id, expired, true), core.write(deletions([id]))])
    return results.every(Boolean)
  }
  core.checkOpen()
  const touching = core.backend.touch(id, after(Date.now(), seconds), core.monitor.report)
  return core.accept(await core.track(touching)) !== undefined
}
