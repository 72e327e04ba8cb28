import { after } from '../input/lifetime.js'
import type { TagVersions } from '../provider/backend.js'
import type { Core } from './core.js'

const RENEWAL_MS = 5000
/** Covers the time until the next renewal, and one that is late. */
const MARGIN_MS = 3 * RENEWAL_MS

/**
 * Reads the versions of `tags` into `tagVersions`, for an entry that is about to be loaded and will live `seconds`.
 * Nobody knows how long the load will take, so the tags' records are renewed until the returned function is called.
 */
export async function holdTagVersions(
  core: Core,
  id: string,
  tags: readonly string[],
  seconds: number,
  tagVersions: TagVersions,
): Promise<() => void> {
  const read = (into: TagVersions): Promise<void> => {
    const expires = after(Date.now() + MARGIN_MS, seconds)
    return core.track(core.backend.readTagVersions(id, tags, expires, into, core.monitor.report))
  }
  await read(tagVersions)
  const timer = setInterval(() => (core.closed ? clearInterval(timer) : void read(new Map())), RENEWAL_MS)
  timer.unref?.()
  return () => clearInterval(timer)
}
