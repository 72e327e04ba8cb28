import type { CacheError } from '../input/errors.js'
import type { Backend, Lease, LeaseRequest, Report } from '../provider/backend.js'
import type { Entry } from '../values/entry.js'
import { entryFor, type Strictness } from './strict.js'

/** What a manager's lease needs from the manager. */
export interface LeaseOwner {
  /** The providers, widest scope first. */
  readonly members: readonly Backend[]
  /** The providers that may get the value, best first, if it goes to one only. */
  readonly picked: readonly Backend[] | undefined
  /** The rules for a call that starts now. */
  strictness(): Strictness | undefined
  /** Runs `apply` in the key's turn, and publishes the key afterwards if `publish` is set. */
  change(publish: boolean, apply: () => Promise<boolean | CacheError>): Promise<boolean | CacheError>
}

/**
 * Takes a lease from each provider. The one of widest scope decides: the others get the value only if its lease
 * still stood. A provider that gave no lease gets nothing. Resolves to `undefined` if there are no providers.
 */
export async function leaseAcross(
  owner: LeaseOwner,
  request: LeaseRequest,
  report: Report,
): Promise<Lease | CacheError | undefined> {
  const { members, picked } = owner
  const strictAtStart = owner.strictness()
  const results = await Promise.all(members.map((member) => member.lease(request, report)))
  const held = members.flatMap((backend, index) => {
    const lease = results[index] as Lease | CacheError
    return lease instanceof Error ? [] : [{ backend, lease }]
  })
  const [primary, ...others] = held
  if (primary === undefined) return results[0]
  const fromWidest = primary.backend === members[0]
  const target = picked?.find((backend) => held.some((each) => each.backend === backend))

  async function commit(
    first: (typeof held)[number],
    entry: Entry | undefined,
  ): Promise<boolean | CacheError> {
    // If the authority cannot confirm the value, its age counts from the start of the load.
    const strict = fromWidest ? owner.strictness() : strictAtStart
    const commitTo = ({ backend, lease }: typeof first): Promise<boolean | CacheError> =>
      lease.commit(target === undefined || target === backend ? entryFor(backend, entry, strict) : undefined)
    const result = await commitTo(first)
    if (result === true || (result !== false && result.code === 'WRITE_REFUSED')) {
      return (await Promise.all(others.map(commitTo))).includes(true) || result
    }
    await Promise.all(others.map(({ lease }) => lease.release()))
    // The failure has been reported, and the next call fails over to the others.
    return others.length > 0 ? false : result
  }

  const { replacesEntry } = primary.lease
  return {
    guarded: fromWidest && primary.lease.guarded,
    replacesEntry,
    // A value that fills a miss outdates no copy in another process, so nobody needs to hear of it.
    commit: (entry) => owner.change(replacesEntry || entry === undefined, () => commit(primary, entry)),
    release: async () => (await Promise.all(held.map(({ lease }) => lease.release())))[0] as boolean,
    renew: () => Promise.all(held.map(({ lease }) => lease.renew())),
  }
}
