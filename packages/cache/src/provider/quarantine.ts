import type { CacheError } from '../input/errors.js'
import type { Failure, Outdated } from './backend.js'
import { groupByKeyPrefix, MissedWrites } from './missed-writes.js'

/**
 * Keys and namespaces that a working store would not delete or clear, for want of a permission for example.
 * They are out of service until a retry succeeds, while the rest of the store is used as usual.
 */
export class Quarantine {
  readonly #waiting = new MissedWrites()
  /** What the running retry has taken from `#waiting`. */
  #retrying = new MissedWrites()
  #error: Failure

  get isEmpty(): boolean {
    return this.#waiting.isEmpty && this.#retrying.isEmpty
  }

  /** `error` is what calls on these keys fail with. */
  add(outdated: Outdated, error: CacheError): void {
    this.#waiting.add(outdated)
    this.#error = error
  }

  under(root: string): Outdated[] {
    return [this.#waiting.under(root), this.#retrying.under(root)]
  }

  cleared(keyPrefix: string): void {
    this.#waiting.cleared(keyPrefix)
  }

  /** The error for a call on these ids, if any of them is quarantined. */
  errorFor(ids: readonly string[]): Failure {
    if (this.isEmpty) return undefined
    return ids.some((id) => this.#waiting.has(id) || this.#retrying.has(id)) ? this.#error : undefined
  }

  /** Calls `remove` for each namespace by itself, since permissions may differ. What it rejects for stays. */
  async retry(remove: (outdated: Outdated) => Promise<void>): Promise<void> {
    const taken = this.#waiting.take()
    this.#retrying.add(taken)
    const parts: Outdated[] = [
      ...[...groupByKeyPrefix(taken.ids).values()].map((ids) => ({ ids, keyPrefixes: [] })),
      ...taken.keyPrefixes.map((keyPrefix) => ({ ids: [], keyPrefixes: [keyPrefix] })),
    ]
    for (const part of parts) await remove(part).catch(() => this.#waiting.add(part))
    this.#retrying = new MissedWrites()
  }
}
