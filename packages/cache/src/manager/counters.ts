import type { CacheError } from '../input/errors.js'
import {
  type Backend,
  type Counted,
  deletions,
  type Found,
  type Increment,
  type Report,
} from '../provider/backend.js'
import { numberEntry } from '../values/counter.js'
import { byScope } from './pick.js'

/** The providers of a manager, as an increment or a touch uses them. */
export interface Replicas {
  /** Those that may decide, best first. There is at least one. */
  readonly primaries: readonly Backend[]
  readonly all: readonly Backend[]
  /** Whether the others are kept up to date. If not, their copies are deleted. */
  readonly mirrored: boolean
}

/** Counts in the first primary that works, and brings the other providers in line. */
export async function incrementAcross(
  { primaries, all, mirrored }: Replicas,
  id: string,
  increment: Increment,
  report: Report,
): Promise<Counted | CacheError> {
  let failure: CacheError | undefined
  const failed: Backend[] = []
  for (const primary of primaries) {
    const result = await primary.increment(id, increment, report)
    if (result instanceof Error) {
      if (result.code === 'INVALID_VALUE') return result
      failure ??= result
      failed.push(primary)
      continue
    }
    // A provider that is down keeps its count. A missed write would delete it, and with it every other process's.
    const others = all.filter(
      (each) => each !== primary && !failed.includes(each) && !holdsSharedCount(each, primary),
    )
    const changes = [{ id, entry: mirrored ? numberEntry(result.count, result.metadata, false) : undefined }]
    await Promise.all(others.map((other) => other.write(changes, report)))
    return result
  }
  return failure as CacheError
}

/** Whether `other` is suspended, and may be where other processes count. */
function holdsSharedCount(other: Backend, primary: Backend): boolean {
  return other.state !== 'ok' && byScope([other, primary])[0] === other
}

/** Changes the lifetime in the first primary that works, and then in the others. No value is copied. */
export async function touchAcross(
  { primaries, all, mirrored }: Replicas,
  id: string,
  freshUntil: number,
  report: Report,
): Promise<Found> {
  let found: Found
  for (const primary of primaries) {
    found = await primary.touch(id, freshUntil, report)
    if (found === undefined) return undefined
    if (found instanceof Error) continue
    const shortened = freshUntil < found.freshUntil
    const follow = async (other: Backend): Promise<void> => {
      // A tier's copy may be outdated, and must not get a longer life. It is fetched again when it is next read.
      const isCopy = !mirrored && other.state === 'ok'
      if (isCopy || ((await other.touch(id, freshUntil, report)) instanceof Error && shortened)) {
        await other.write(deletions([id]), report)
      }
    }
    await Promise.all(all.filter((each) => each !== primary).map(follow))
    break
  }
  return found
}
