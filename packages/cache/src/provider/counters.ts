import { CacheError, show } from '../input/errors.js'
import { keyPrefixOf } from '../input/keys.js'
import { expiringAt, numberEntry } from '../values/counter.js'
import { type Entry, NONE, toStoredEntry } from '../values/entry.js'
import type { Counted, Increment } from './backend.js'
import type { Records } from './records.js'
import type { KeyedWriteQueue } from './write-queue.js'

/** Larger steps are not summed, so that a sum stays exact and one that overflows fails alone. */
const MAX_COMBINED_STEP = 2 ** 32

/**
 * Runs `apply` in the id's turn. Increments that wait for the same turn are applied as their sum, and each caller
 * still gets a number of its own. So a busy counter costs one write for each round trip, not for each call.
 */
export function queueIncrement(
  queue: KeyedWriteQueue,
  id: string,
  increment: Increment,
  apply: (sum: Increment) => Promise<Counted | CacheError>,
): Promise<Counted | CacheError> {
  const alone = !queue.has(id) || Math.abs(increment.by) > MAX_COMBINED_STEP || increment.expires === 0
  if (alone) return queue.run([id], () => apply(increment))
  return queue.combine<Increment, Counted | CacheError>(id, increment, async (increments) => {
    const by = increments.reduce((sum, each) => sum + each.by, 0)
    const total = await apply({ by, expires: increment.expires })
    if (total instanceof CacheError) return increments.map(() => total)
    let count = total.count - by
    return increments.map((each) => {
      count += each.by
      return { ...total, count }
    })
  })
}

/** Adds to the number under `id`: inside the store if it can count, else by compare-and-swap. */
export async function incrementIn<Value>(
  records: Records<Value>,
  id: string,
  increment: Increment,
  byReference: boolean,
): Promise<Counted> {
  const native = records.access.countsNatively
  for (;;) {
    const held = native
      ? await records.access.increment(id, increment)
      : (await records.access.fetch([id]))[0]
    if (native && !Buffer.isBuffer(held)) return held as Counted
    const { after } = await records.update(id, held as Value | undefined, (before) => {
      const next = incremented(id, before, increment, native)
      // Another process has just turned the value into a counter record, so the store can count again.
      if (before?.counter) return undefined
      return next.counter ? next : toStoredEntry(next, before?.versions ?? NONE, byReference)
    })
    if (after !== undefined) return { count: after.value as number, metadata: after, inPlace: false }
  }
}

function incremented(
  id: string,
  before: Entry | undefined,
  { by, expires }: Increment,
  native: boolean,
): Entry {
  const held = before === undefined ? 0 : before.value
  if (!Number.isSafeInteger(held)) {
    const what = typeof held === 'number' ? held : `a value of type ${held === null ? 'null' : typeof held}`
    throw cannotIncrement(id, `it holds ${what}, not a whole number. Delete it first, or use another key.`)
  }
  const count = (held as number) + by
  if (!Number.isSafeInteger(count)) throw cannotIncrement(id, 'the result would not be a safe integer.')
  const metadata = before ?? expiringAt(expires)
  // A counter record has no room for tags or for a stale period.
  const plain = metadata.tags.length === 0 && metadata.freshUntil === metadata.expires
  return numberEntry(count, metadata, native && plain)
}

function cannotIncrement(id: string, reason: string): CacheError {
  return new CacheError(
    'INVALID_VALUE',
    `Cannot increment ${show(id.slice(keyPrefixOf(id).length))}: ${reason}`,
  )
}
