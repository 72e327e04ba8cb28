import { tagPrefixOf } from '../input/keys.js'
import { type Backend, deletions, type Outdated, type Report } from '../provider/backend.js'
import type { PendingWrites } from '../provider/pending-writes.js'
import type { KeyedWriteQueue } from '../provider/write-queue.js'
import { sameEntry } from '../values/entry.js'
import type { BusClientOwner } from './bus-client.js'
import type { ProviderList } from './provider-list.js'
import type { WriteTracker } from './write-tracker.js'

/** What the local tiers need from their manager. */
export interface TierOwner {
  readonly queue: KeyedWriteQueue
  readonly writeTracker: WriteTracker
  readonly onError: Report
  readonly providerList: ProviderList
  readonly pendingWrites: PendingWrites
  roots(): string[]
  isStrict(): boolean
}

/** The process and machine providers of a manager, as its bus keeps them up to date. */
export class LocalTiers implements BusClientOwner {
  readonly onError: Report
  readonly #owner: TierOwner

  constructor(owner: TierOwner) {
    this.#owner = owner
    this.onError = owner.onError
  }

  roots(): string[] {
    return this.#owner.roots()
  }

  /** The machine-wide stores that this process can write to itself. */
  locations(): string[] {
    return this.#locals().flatMap(({ state, location }) => (state === 'ok' ? (location ?? []) : []))
  }

  async prepare(roots: readonly string[], subscribed: Promise<void>): Promise<void> {
    const { onError, providerList } = this.#owner
    // Side by side, or a silent server would cost the first call one deadline for the bus and another for the store.
    await Promise.all([subscribed, ...providerList.all.map((member) => member.connect(onError))])
    // Local copies may be from before a restart, and their invalidations since then were not received.
    await Promise.all(this.#locals().flatMap((local) => roots.map((root) => local.clear(root, onError))))
  }

  /** Drops what another process has outdated. `written` has the locations that it has written to itself. */
  dropLocal(outdated: Outdated, written: readonly string[]): void {
    const { queue, writeTracker, onError, providerList } = this.#owner
    const { ids, keyPrefixes } = outdated
    const bulk = keyPrefixes.length > 0 || ids.some((id) => id.startsWith(tagPrefixOf(id)))
    this.#owner.pendingWrites.cancelOutdatedLoads(outdated)
    void writeTracker.during(outdated, bulk, async () => {
      await (bulk ? queue.drained() : queue.pending(ids))
      const tiers = providerList.sharedTiers(this.#owner.isStrict())
      for (const local of this.#locals()) {
        const isShared = written.includes(local.location ?? '')
        // The sender's write is final only in a store that nobody copies old values into.
        if (isShared && !tiers.includes(local)) continue
        const stale = isShared ? await this.#differing(local, ids) : ids
        if (stale.length > 0) await local.write(deletions(stale), onError)
        for (const keyPrefix of keyPrefixes) await local.clear(keyPrefix, onError)
      }
    })
  }

  /** The ids for which `tier` may hold something other than the provider behind it. The rest the sender has written. */
  async #differing(tier: Backend, ids: readonly string[]): Promise<readonly string[]> {
    const { onError, providerList } = this.#owner
    const source = this.#owner.isStrict() ? providerList.authority : providerList.all.at(-1)
    if (ids.length === 0 || source === undefined) return ids
    const copies = await tier.read(ids, onError)
    if (copies.every((copy) => copy === undefined)) return []
    const originals = await source.read(ids, onError)
    return ids.filter((_, index) => {
      const [copy, original] = [copies[index], originals[index]]
      if (copy === undefined) return false
      return copy instanceof Error || original instanceof Error || !sameEntry(copy, original)
    })
  }

  #locals(): Backend[] {
    return this.#owner.providerList.all.filter(({ scope }) => scope !== 'network')
  }
}
