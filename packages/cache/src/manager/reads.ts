import { CacheError, show } from '../input/errors.js'
import type { Backend, Found, Report } from '../provider/backend.js'
import { type Entry, isFresh, sameValue } from '../values/entry.js'

/** Receives an entry, the provider that had it, and the earlier providers that lacked it. */
export type OnHit = (
  id: string,
  entry: Entry,
  source: Backend,
  earlier: Backend[],
) => Promise<unknown> | undefined

/** Asks the first provider. Only the ids that it fails on go to the next. */
export async function readPicked(
  backends: readonly Backend[],
  ids: readonly string[],
  report: Report,
): Promise<Found[]> {
  const found = await (backends[0] as Backend).read(ids, report)
  if (backends.length === 1 || !found.some((each) => each instanceof Error)) return found
  const failed = ids.filter((_, index) => found[index] instanceof Error)
  const retried = (await readPicked(backends.slice(1), failed, report)).values()
  return found.map((each) => (each instanceof Error ? retried.next().value : each))
}

/** Asks every provider, and returns an entry only where all that answer agree. `settled` says that no write overlapped. */
export async function readAll(
  backends: readonly Backend[],
  ids: readonly string[],
  report: Report,
  settled: (id: string) => boolean,
): Promise<Found[]> {
  const results = await Promise.all(backends.map((backend) => backend.read(ids, report)))
  return ids.map((id, index) => {
    const found = results.map((result) => result[index])
    const answers = found.filter((each): each is Entry | undefined => !(each instanceof Error))
    if (answers.length === 0) return found[0]
    const [first, ...others] = answers
    if (others.every((other) => sameValue(other, first))) return first
    if (settled(id) && answers.some((answer) => answer !== undefined && isFresh(answer))) {
      report(
        new CacheError('DISAGREEMENT', `The providers disagree about ${show(id)}, so it counts as a miss.`),
      )
    }
    return undefined
  })
}

/** Asks each provider in turn for the ids without a fresh entry yet. */
export async function readThrough(
  backends: readonly Backend[],
  ids: readonly string[],
  report: Report,
  onHit: OnHit,
): Promise<Found[]> {
  const best = new Map<string, Found>()
  const copies: unknown[] = []
  let wanted = ids
  for (const [depth, backend] of backends.entries()) {
    const found = await backend.read(wanted, report)
    wanted = wanted.filter((id, index) => {
      const answer = found[index]
      if (depth === 0 || rankOf(answer) >= rankOf(best.get(id))) best.set(id, answer)
      if (answer === undefined || answer instanceof Error || !isFresh(answer)) return true
      if (depth > 0) copies.push(onHit(id, answer, backend, backends.slice(0, depth)))
      return false
    })
    if (wanted.length === 0) break
  }
  await Promise.all(copies)
  return ids.map((id) => best.get(id))
}

/** An entry beats a miss, and a miss beats a failure. */
function rankOf(found: Found): number {
  return found instanceof Error ? 0 : found === undefined ? 1 : 2
}
