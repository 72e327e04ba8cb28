import { CacheError } from '../input/errors.js'
import { type Backend, type Change, deletions, type Failure, type Report } from '../provider/backend.js'
import type { Entry } from '../values/entry.js'
import { changesFor, type Strictness } from './strict.js'

/** The providers of a manager, as one write uses them. */
export interface WritePlan {
  readonly members: readonly Backend[]
  /** Whether all providers get the value. If not, one does, and the others get a delete. */
  readonly align: boolean
  /** The tiers that reads copy into and that other processes share, in the order in which reads ask them. */
  readonly sharedTiers: readonly Backend[]
  readonly strict: Strictness | undefined
}

/**
 * Applies a change to every provider. It counts if one took it, since the others have it on record and will not
 * serve the old value. That record dies with this process, so for a strict cache only the authority counts.
 */
export async function applyToAll(
  { members, sharedTiers, strict }: WritePlan,
  apply: (member: Backend) => Promise<Failure>,
): Promise<Failure> {
  const first = sharedTiers.length === 0 ? members : members.filter((member) => !sharedTiers.includes(member))
  const failures = await Promise.all(first.map(apply))
  // Each after the providers behind it, or another process could copy the old value back from those.
  for (const tier of sharedTiers.toReversed()) failures.push(await apply(tier))
  if (strict !== undefined) return failures[first.indexOf(strict.authority)]
  return failures.includes(undefined) ? undefined : (failures[0] ?? noProviders())
}

export function writeAligned(plan: WritePlan, changes: readonly Change[], report: Report): Promise<Failure> {
  return applyToAll(plan, (member) => member.write(changesFor(member, changes, plan.strict), report))
}

/** Writes to the first of `candidates` that takes it, and deletes the keys from the providers that it did not try. */
export async function writeToOne(
  { members }: WritePlan,
  candidates: readonly Backend[],
  changes: readonly Change[],
  report: Report,
): Promise<Failure> {
  const untouched = new Set(members)
  let failure: Failure = untouched.size === 0 ? noProviders() : undefined
  for (const backend of candidates) {
    untouched.delete(backend)
    failure = await backend.write(changes, report)
    if (failure === undefined) break
  }
  const deletes = deletions(changes.map(({ id }) => id))
  await Promise.all([...untouched].map((member) => member.write(deletes, report)))
  return failure
}

/** Lets the first of `primaries` that works decide an add or a replace, and brings the other providers in line. */
export async function writeIfAcross(
  { members, align, strict }: WritePlan,
  primaries: readonly Backend[],
  { id, entry, present }: { id: string; entry: Entry; present: boolean },
  report: Report,
): Promise<boolean | CacheError> {
  let result: boolean | CacheError | undefined
  let primary: Backend | undefined
  for (primary of primaries) {
    result = await primary.writeIf(id, entry, present, report)
    if (typeof result === 'boolean') break
  }
  // A replace that failed has still outdated the old value, wherever that is kept.
  if (result === true || (present && result !== false)) {
    const changes = [{ id, entry: result === true && align ? entry : undefined }]
    const others = members.filter((member) => member !== primary)
    await Promise.all(others.map((other) => other.write(changesFor(other, changes, strict), report)))
  }
  return result ?? noProviders()
}

export function noProviders(): CacheError {
  return new CacheError('SUSPENDED', 'This manager has no providers. Give it one with addProvider().')
}
