import { tagPrefixOf } from '../input/keys.js'

/** A write that is yet to be made: a running load, or a deferred item. */
export interface PendingWrite {
  /** The cache that it belongs to. */
  readonly owner: object
  readonly tags: readonly string[]
  /** Whether it holds a value that a caller has saved. Unlike a loaded value, that cannot be fetched again. */
  readonly saved?: true
  cancel(): void
}

/** The writes to come on one provider, so that a later write, clear or invalidation can cancel them. */
export class PendingWrites {
  readonly #byId = new Map<string, Set<PendingWrite>>()

  /** Registers a write, and returns the function to call once it has been made or cancelled. */
  add(id: string, pendingWrite: PendingWrite): () => void {
    const pendingWrites = this.#byId.get(id) ?? new Set()
    this.#byId.set(id, pendingWrites.add(pendingWrite))
    return () => {
      if (pendingWrites.delete(pendingWrite) && pendingWrites.size === 0) this.#byId.delete(id)
    }
  }

  cancel(id: string): void {
    if (this.#byId.size > 0) for (const pendingWrite of this.#byId.get(id) ?? []) pendingWrite.cancel()
  }

  /** For a write that may not take place: cancels the loads, and returns the saved values to cancel if it does. */
  cancelLoads(id: string): PendingWrite[] {
    const pendingWrites = [...(this.#byId.get(id) ?? [])]
    for (const pendingWrite of pendingWrites) if (!pendingWrite.saved) pendingWrite.cancel()
    return pendingWrites.filter(({ saved }) => saved)
  }

  /** Cancels the loads that another process has outdated. `ids` may include the ids of tag records. */
  cancelOutdatedLoads({
    ids,
    keyPrefixes,
  }: {
    ids: readonly string[]
    keyPrefixes: readonly string[]
  }): void {
    if (this.#byId.size === 0) return
    for (const id of ids) this.cancelLoads(id)
    const tagIds = new Set(ids.filter((id) => id.startsWith(tagPrefixOf(id))))
    if (tagIds.size === 0 && keyPrefixes.length === 0) return
    this.cancelWhere(
      (id, { saved, tags }) =>
        !saved &&
        (keyPrefixes.some((keyPrefix) => id.startsWith(keyPrefix)) ||
          tags.some((tag) => tagIds.has(tagPrefixOf(id) + tag))),
    )
  }

  cancelWhere(matches: (id: string, pendingWrite: PendingWrite) => boolean): void {
    for (const [id, pendingWrites] of this.#byId) {
      for (const pendingWrite of pendingWrites) if (matches(id, pendingWrite)) pendingWrite.cancel()
    }
  }
}
