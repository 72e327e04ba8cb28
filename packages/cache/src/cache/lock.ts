import { setTimeout as sleep } from 'node:timers/promises'
import { lockIdOf } from '../input/keys.js'
import { after } from '../input/lifetime.js'
import type { Backend } from '../provider/backend.js'
import { type Entry, isFresh } from '../values/entry.js'
import type { Core } from './core.js'

const FIRST_PAUSE_MS = 10
const MAX_PAUSE_MS = 100

/** How a wait for the lock ended: with another process's value, or with permission to load. */
export interface LockResult {
  readonly loaded?: Entry | undefined
  readonly unlock?: (() => Promise<void>) | undefined
}

/** Waits until this process holds the lock on `id`, or another has stored the value. Without a store, it waits for nobody. */
export async function acquireLock(core: Core, id: string, seconds: number): Promise<LockResult> {
  const { backend, monitor } = core
  // Holders whose loads fail pass the lock along, and the last in line must not wait for them all.
  const giveUpAt = after(Date.now(), 2 * seconds)
  for (let pause = FIRST_PAUSE_MS; !core.closed; pause = Math.min(pause * 2, MAX_PAUSE_MS)) {
    const lockStore = backend.lockStore(id)
    if (lockStore === undefined) break
    const lock = await lockStore.lock(lockIdOf(id), after(Date.now(), seconds), monitor.report)
    if (lock instanceof Error) {
      if (backend.lockStore(id) === lockStore) break
      continue
    }
    const unlock = lock || undefined
    if (unlock !== undefined) core.unlocks.add(unlock)
    // Also with the lock in hand: its last holder may have stored the value a moment ago.
    // A strict manager reads from its authority anyway, and knows which local entries may be served.
    const first = core.isStrict ? backend : lockStore
    let loaded = await readFresh(core, first, id)
    if (first !== backend) loaded ??= await readFresh(core, backend, id)
    if (loaded !== undefined || unlock !== undefined || Date.now() >= giveUpAt) return { loaded, unlock }
    await sleep(pause)
  }
  return {}
}

async function readFresh(core: Core, backend: Backend, id: string): Promise<Entry | undefined> {
  if (core.closed) return undefined
  const [found] = await backend.read([id], core.monitor.report)
  return found === undefined || found instanceof Error || !isFresh(found) ? undefined : found
}
