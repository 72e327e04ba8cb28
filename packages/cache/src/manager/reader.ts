import type { Backend, Found, Report } from '../provider/backend.js'
import type { KeyedWriteQueue } from '../provider/write-queue.js'
import { createEntry, type Entry, sameEntry } from '../values/entry.js'
import type { PickStrategy } from './pick.js'
import type { ProviderList } from './provider-list.js'
import { type OnHit, readAll, readPicked, readThrough } from './reads.js'
import { entryFor, readStrictly, type Strictness } from './strict.js'
import type { WriteTracker } from './write-tracker.js'
import { noProviders } from './writes.js'

/** An entry that a read found behind some tiers. */
interface Hit {
  readonly id: string
  readonly entry: Entry
  readonly source: Backend
  readonly strict: Strictness | undefined
  readonly report: Report
}

/** Reads through a manager's providers by its strategy, and copies hits into the tiers that lacked them. */
export class Reader {
  readonly #pick: PickStrategy
  readonly #providerList: ProviderList
  readonly #queue: KeyedWriteQueue
  readonly #writeTracker: WriteTracker

  constructor(
    pick: PickStrategy,
    providerList: ProviderList,
    queue: KeyedWriteQueue,
    writeTracker: WriteTracker,
  ) {
    this.#pick = pick
    this.#providerList = providerList
    this.#queue = queue
    this.#writeTracker = writeTracker
  }

  read(ids: readonly string[], strict: Strictness | undefined, report: Report): Found[] | Promise<Found[]> {
    const backends = this.#providerList.candidates()
    if (backends.length === 0) return ids.map(noProviders)
    const asksOne = strict === undefined && this.#pick !== 'all' && this.#pick !== 'traverse'
    return asksOne ? readPicked(backends, ids, report) : this.#readSeveral(backends, ids, strict, report)
  }

  async #readSeveral(
    backends: readonly Backend[],
    ids: readonly string[],
    strict: Strictness | undefined,
    report: Report,
  ): Promise<Found[]> {
    const watch = this.#writeTracker.watch(ids)
    // A counter record changes with no message on the bus, so no tier may keep a copy.
    const copy: OnHit = (id, entry, source, tiers) =>
      watch.settled(id) && !entry.counter
        ? this.#copy({ id, entry, source, strict, report }, tiers)
        : undefined
    try {
      if (strict !== undefined)
        return await readStrictly(strict, this.#route(backends, strict), ids, report, copy)
      if (this.#pick === 'all') return await readAll(backends, ids, report, watch.settled)
      return await readThrough(backends, ids, report, copy)
    } finally {
      watch.end()
    }
  }

  /** The providers that a strict read asks before the authority, and those that it asks if the authority fails. */
  #route(
    backends: readonly Backend[],
    { authority }: Strictness,
  ): { tiers: Backend[]; fallbacks: Backend[] } {
    const others = backends.filter((backend) => backend !== authority)
    const ahead = backends.includes(authority) ? backends.indexOf(authority) : others.length
    const count = this.#pick === 'traverse' ? ahead : this.#pick === 'all' ? 0 : Math.min(1, ahead)
    return { tiers: others.slice(0, count), fallbacks: others.slice(count) }
  }

  #copy(hit: Hit, tiers: readonly Backend[]): Promise<unknown> | undefined {
    const { id, entry: found } = hit
    let entry: Entry
    try {
      const byReference = this.#providerList.all.every((member) => member.byReference)
      entry = createEntry(id, found.value, found, byReference)
    } catch {
      // Only a provider that keeps references can hold this value.
      return undefined
    }
    const copyTo = (tier: Backend): Promise<unknown> =>
      (tier.scope === 'process' ? copyToOwnTier : copyToSharedTier)(tier, { ...hit, entry })
    return this.#queue.run([id], () => Promise.all(tiers.map(copyTo)))
  }
}

function copyToOwnTier(tier: Backend, { id, entry, strict, report }: Hit): Promise<unknown> {
  // A strict read may have passed over an entry there, which an add would leave in place.
  if (strict === undefined) return tier.writeIf(id, entry, false, report)
  return tier.write([{ id, entry: entryFor(tier, entry, strict) }], report)
}

/**
 * Another process may be deleting the key from both stores, the source first. So the tier is leased and the source
 * is read again: either that read sees the delete, or the delete from the tier is still to come and takes the lease.
 */
async function copyToSharedTier(tier: Backend, { id, entry, source, strict, report }: Hit): Promise<unknown> {
  const lease = await tier.lease({ id, tags: entry.tags, tagsExpire: () => entry.expires }, report)
  if (lease instanceof Error) return
  const [current] = await source.read([id], report)
  if (current instanceof Error || !sameEntry(entry, current)) return lease.release()
  return lease.commit(entryFor(tier, entry, strict))
}
