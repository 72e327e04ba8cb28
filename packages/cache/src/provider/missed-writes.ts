import { keyPrefixOf, rootOf } from '../input/keys.js'
import type { Outdated } from './backend.js'

const MAX_IDS = 10_000
const MAX_CHARACTERS = 2_000_000
const MAX_LOSSES_SHOWN = 10
const MAX_KEY_PREFIXES = 1000

/**
 * The writes that a store missed during an outage. Past its bounds it widens ids to namespaces, and those to
 * prefixes.
 */
export class MissedWrites {
  #ids = new Set<string>()
  #characters = 0
  #keyPrefixes = new Set<string>()

  get isEmpty(): boolean {
    return this.#ids.size === 0 && this.#keyPrefixes.size === 0
  }

  /** A key prefix that is still to be cleared. */
  get nextKeyPrefix(): string | undefined {
    return this.#keyPrefixes.values().next().value
  }

  add({ ids, keyPrefixes }: Outdated): void {
    for (const keyPrefix of keyPrefixes) this.#addKeyPrefix(keyPrefix)
    for (const id of ids) {
      if (this.has(id)) continue
      this.#ids.add(id)
      this.#characters += id.length
      if (this.#ids.size > MAX_IDS || this.#characters > MAX_CHARACTERS) this.#widen()
    }
  }

  /** Whether `id` is on record, by itself or under a key prefix. */
  has(id: string): boolean {
    return this.#ids.has(id) || this.#covers(keyPrefixOf(id))
  }

  /** What is on record under a `prefix:`. */
  under(root: string): Outdated {
    const isUnder = (id: string): boolean => id.startsWith(root)
    return { ids: [...this.#ids].filter(isUnder), keyPrefixes: [...this.#keyPrefixes].filter(isUnder) }
  }

  cleared(keyPrefix: string): void {
    this.#keyPrefixes.delete(keyPrefix)
  }

  takeIds(): string[] {
    const ids = [...this.#ids]
    this.#ids = new Set()
    this.#characters = 0
    return ids
  }

  take(): Outdated {
    const keyPrefixes = [...this.#keyPrefixes]
    this.#keyPrefixes = new Set()
    return { ids: this.takeIds(), keyPrefixes }
  }

  /** Gives up the busiest namespaces first, so that a flood of pages does not cost everyone their session. */
  #widen(): void {
    const groups = groupByKeyPrefix(this.#ids)
    for (const [keyPrefix, ids] of [...groups].sort((a, b) => b[1].length - a[1].length)) {
      if (this.#ids.size <= MAX_IDS / 2 && this.#characters <= MAX_CHARACTERS / 2) return
      this.#addKeyPrefix(keyPrefix)
      for (const id of ids) {
        this.#ids.delete(id)
        this.#characters -= id.length
      }
    }
  }

  #addKeyPrefix(keyPrefix: string): void {
    if (this.#covers(keyPrefix)) return
    this.#keyPrefixes.add(keyPrefix)
    if (this.#keyPrefixes.size <= MAX_KEY_PREFIXES) return
    const root = rootOf(keyPrefix)
    for (const each of this.#keyPrefixes) if (each.startsWith(root)) this.#keyPrefixes.delete(each)
    this.#keyPrefixes.add(root)
  }

  #covers(keyPrefix: string): boolean {
    return (
      this.#keyPrefixes.size > 0 &&
      (this.#keyPrefixes.has(keyPrefix) || this.#keyPrefixes.has(rootOf(keyPrefix)))
    )
  }
}

export function groupByKeyPrefix(ids: Iterable<string>): Map<string, string[]> {
  const groups = new Map<string, string[]>()
  for (const id of ids) {
    const group = groups.get(keyPrefixOf(id))
    if (group === undefined) groups.set(keyPrefixOf(id), [id])
    else group.push(id)
  }
  return groups
}

/** Says what and how much was lost, without the keys, which may be secrets such as session ids. */
export function describeLoss(parts: readonly Outdated[]): string | undefined {
  const keyPrefixes = [...new Set(parts.flatMap((part) => part.keyPrefixes))]
  const isCovered = (id: string): boolean => keyPrefixes.some((keyPrefix) => id.startsWith(keyPrefix))
  const ids = new Set(parts.flatMap((part) => part.ids).filter((id) => !isCovered(id)))
  const losses = [
    ...[...groupByKeyPrefix(ids)].map(([keyPrefix, { length }]) => `${length} under ${keyPrefix}`),
    ...keyPrefixes.map((keyPrefix) => `all under ${keyPrefix}`),
  ]
  if (losses.length === 0) return undefined
  return losses.slice(0, MAX_LOSSES_SHOWN).join(', ') + (losses.length > MAX_LOSSES_SHOWN ? ', and more' : '')
}
