import type { CacheError } from '../../input/errors.js'
import {
  allOf,
  type Backend,
  type Change,
  type Counted,
  type Failure,
  type Found,
  type Increment,
  type Lease,
  type LeaseRequest,
  type LockStore,
  type Report,
} from '../../provider/backend.js'
import { Group } from '../../provider/group.js'
import type { Entry } from '../../values/entry.js'
import { Ring } from './ring.js'

/**
 * Several servers as one provider. Each is suspended and replayed by itself, and keeps its own copy of every
 * tag. The keys of one that is down are not moved to another, where they would outlive later writes.
 */
export class Shards extends Group {
  readonly scope = 'network'
  readonly byReference = false
  protected readonly members: readonly Backend[]
  readonly #ring: Ring<Backend>

  constructor(
    name: string,
    weight: number | undefined,
    shards: readonly { name: string; weight: number; node: Backend }[],
  ) {
    super(name, weight)
    this.members = shards.map(({ node }) => node)
    this.#ring = new Ring(shards)
  }

  async read(ids: readonly string[], report: Report): Promise<Found[]> {
    if (ids.length === 1) return this.#ring.nodeFor(ids[0] as string).read(ids, report)
    const found = new Map<string, Found>()
    const reads = [...this.#split(ids, (id) => id)].map(async ([shard, own]) => {
      for (const [index, each] of (await shard.read(own, report)).entries())
        found.set(own[index] as string, each)
    })
    await Promise.all(reads)
    return ids.map((id) => found.get(id))
  }

  write(changes: readonly Change[], report: Report): Promise<Failure> {
    return allOf([...this.#split(changes, ({ id }) => id)].map(([shard, own]) => shard.write(own, report)))
  }

  writeIf(id: string, entry: Entry, present: boolean, report: Report): Promise<boolean | CacheError> {
    return this.#ring.nodeFor(id).writeIf(id, entry, present, report)
  }

  increment(id: string, increment: Increment, report: Report): Promise<Counted | CacheError> {
    return this.#ring.nodeFor(id).increment(id, increment, report)
  }

  touch(id: string, freshUntil: number, report: Report): Promise<Found> {
    return this.#ring.nodeFor(id).touch(id, freshUntil, report)
  }

  lease(request: LeaseRequest, report: Report): Promise<Lease | CacheError> {
    return this.#ring.nodeFor(request.id).lease(request, report)
  }

  invalidate(tagIds: readonly string[], report: Report): Promise<Failure> {
    return allOf(this.members.map((shard) => shard.invalidate(tagIds, report)))
  }

  clear(keyPrefix: string, report: Report): Promise<Failure> {
    return allOf(this.members.map((shard) => shard.clear(keyPrefix, report)))
  }

  lockStore(id: string): LockStore | undefined {
    return this.#ring.nodeFor(id).lockStore(id)
  }

  #split<Item>(items: readonly Item[], idOf: (item: Item) => string): Map<Backend, Item[]> {
    const shares = new Map<Backend, Item[]>()
    for (const item of items) {
      const shard = this.#ring.nodeFor(idOf(item))
      const share = shares.get(shard)
      if (share === undefined) shares.set(shard, [item])
      else share.push(item)
    }
    return shares
  }
}
