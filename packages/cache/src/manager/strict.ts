import type { Backend, Change, Found, Report } from '../provider/backend.js'
import { type Entry, isFresh } from '../values/entry.js'
import type { OnHit } from './reads.js'

// Under `consistency: 'strict'`, the provider of widest scope is the authority. Every other provider holds only
// copies, which expire `maxStaleness` after the authority was asked. That bound needs no bus and no living writer.

/** How a manager treats one call of a strict cache. */
export interface Strictness {
  readonly authority: Backend
  /** When copies expire. It is fixed before the authority is asked, so that a slow reply cannot extend it. */
  readonly copiesExpire: number
  readonly maxStalenessMs: number
}

/** A copy is told from other entries by being discarded before its value stops being fresh. */
export function isCopy(entry: Entry): boolean {
  return entry.expires < entry.freshUntil
}

/** The entry as `backend` may keep it: itself, a copy with a bounded life, or nothing if that life is over. */
export function entryFor(
  backend: Backend,
  entry: Entry | undefined,
  strict: Strictness | undefined,
): Entry | undefined {
  if (entry === undefined || strict === undefined || backend === strict.authority) return entry
  const expires = Math.min(strict.copiesExpire, entry.expires, entry.freshUntil - 1)
  return expires > Date.now() ? { ...entry, expires } : undefined
}

export function changesFor(
  backend: Backend,
  changes: readonly Change[],
  strict: Strictness | undefined,
): readonly Change[] {
  if (strict === undefined || backend === strict.authority) return changes
  return changes.map(({ id, entry }) => ({ id, entry: entryFor(backend, entry, strict) }))
}

/**
 * Asks the `tiers` in turn, then the authority, whose miss is final. Only if it fails are the `fallbacks` asked.
 */
export async function readStrictly(
  strict: Strictness,
  { tiers, fallbacks }: { tiers: readonly Backend[]; fallbacks: readonly Backend[] },
  ids: readonly string[],
  report: Report,
  onHit: OnHit,
): Promise<Found[]> {
  const results = new Map<string, Found>()
  const copies: unknown[] = []
  let wanted = ids
  for (const [depth, backend] of [...tiers, strict.authority, ...fallbacks].entries()) {
    const found = await backend.read(wanted, report)
    const isAuthority = backend === strict.authority
    wanted = wanted.filter((id, index) => {
      const answer = found[index]
      const entry = answer instanceof Error ? undefined : answer
      if (!isAuthority && !isValidCopy(entry, strict)) {
        // A provider that answers turns the authority's failure into a miss, as in any failover.
        if (!(answer instanceof Error)) results.set(id, undefined)
        return true
      }
      if (answer instanceof Error) {
        if (!results.has(id)) results.set(id, answer)
        return true
      }
      results.set(id, entry)
      if (entry !== undefined && isFresh(entry) && depth > 0 && depth <= tiers.length) {
        copies.push(onHit(id, entry, backend, tiers.slice(0, depth)))
      }
      return false
    })
    if (wanted.length === 0) break
  }
  await Promise.all(copies)
  return ids.map((id) => results.get(id))
}

/** A folder or a shared store may also hold entries of a cache that is not strict, or has a longer bound. */
function isValidCopy(entry: Entry | undefined, { maxStalenessMs }: Strictness): boolean {
  return entry !== undefined && isCopy(entry) && entry.expires <= Date.now() + maxStalenessMs
}
