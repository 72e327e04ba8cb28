import { keyPrefixOf, rootOf, tagPrefixOf } from '../../input/keys.js'
import type { Store, StoreSwap, StoreWrite } from '../../provider/store.js'
import { type Entry, isFresh } from '../../values/entry.js'

/** About what a slot and its entry take, apart from the key and the value. */
const NODE_BYTES = 240

/** One namespace's slots. */
interface Bucket {
  readonly keyPrefix: string
  readonly tagPrefix: string
  readonly nodes: Map<string, LruNode>
}

/** A link in the ring that runs from the most recently used entry to the least. */
class LruNode {
  newer: LruNode = this
  older: LruNode = this
  readonly bucket: Bucket
  readonly key: string
  readonly entry: Entry

  constructor(bucket: Bucket, key: string, entry: Entry) {
    this.bucket = bucket
    this.key = key
    this.entry = entry
  }
}

/**
 * A least-recently-used store. Slots are found by namespace and then by key, so that a hit hashes no new
 * string: joining the two would cost about as much as copying the value.
 */
export class Lru implements Store<Entry> {
  readonly name = 'memory'
  readonly scope = 'process'
  readonly #buckets = new Map<string, Bucket>()
  /** Closes the ring, and holds nothing: `older` is the newest slot, `newer` the oldest. */
  readonly #sentinel = new LruNode(undefined as never, '', undefined as never)
  readonly #maxItems: number
  readonly #maxBytes: number
  #items = 0
  #bytes = 0

  constructor(maxItems: number, maxBytes: number) {
    this.#maxItems = maxItems
    this.#maxBytes = maxBytes
  }

  /** The entry, if it is fresh and its tags hold. */
  peek(keyPrefix: string, key: string): Entry | undefined {
    const node = this.#use(keyPrefix, key)
    if (node === undefined || !isFresh(node.entry)) return undefined
    const { tags, versions } = node.entry
    for (let index = 0; index < tags.length; index++) {
      if (this.#use(node.bucket.tagPrefix, tags[index] as string)?.entry.value !== versions[index])
        return undefined
    }
    return node.entry
  }

  get(ids: readonly string[]): (Entry | undefined)[] {
    return ids.map((id) => this.#find(id)?.entry)
  }

  set(writes: readonly StoreWrite<Entry>[]): (Error | undefined)[] {
    return writes.map(({ key, value }) => this.#put(key, value))
  }

  swap(swaps: readonly StoreSwap<Entry>[]): (Entry | undefined | Error)[] {
    return swaps.map(({ key, expected, value }) => {
      const node = this.#find(key)
      if (node?.entry !== expected) return node?.entry
      if (value !== undefined) return this.#put(key, value) ?? expected
      this.#remove(node)
      return expected
    })
  }

  delete(ids: readonly string[]): void {
    for (const id of ids) this.#remove(this.#find(id))
  }

  clear(start: string): void {
    const buckets = start === rootOf(start) ? this.#buckets.values() : [this.#buckets.get(start)]
    for (const bucket of buckets) {
      if (bucket?.keyPrefix.startsWith(start)) for (const node of bucket.nodes.values()) this.#remove(node)
    }
  }

  count(): number {
    return this.#items
  }

  #find(id: string): LruNode | undefined {
    const keyPrefix = keyPrefixOf(id)
    return this.#use(keyPrefix, id.slice(keyPrefix.length))
  }

  #use(keyPrefix: string, key: string): LruNode | undefined {
    const node = this.#buckets.get(keyPrefix)?.nodes.get(key)
    if (node !== undefined && node !== this.#sentinel.older) this.#moveToFront(node)
    return node
  }

  #put(id: string, entry: Entry): Error | undefined {
    const keyPrefix = keyPrefixOf(id)
    const key = id.slice(keyPrefix.length)
    const bytes = bytesOf(key, entry)
    if (bytes > this.#maxBytes)
      return new Error(`a value of about ${bytes} bytes is over maxBytes (${this.#maxBytes})`)
    this.#remove(this.#buckets.get(keyPrefix)?.nodes.get(key))
    let bucket = this.#buckets.get(keyPrefix)
    if (bucket === undefined) {
      bucket = { keyPrefix, tagPrefix: tagPrefixOf(keyPrefix), nodes: new Map() }
      this.#buckets.set(keyPrefix, bucket)
    }
    const node = new LruNode(bucket, key, entry)
    bucket.nodes.set(key, node)
    this.#moveToFront(node)
    this.#items++
    this.#bytes += bytes
    while (this.#items > this.#maxItems || this.#bytes > this.#maxBytes) this.#remove(this.#sentinel.newer)
    return undefined
  }

  #remove(node: LruNode | undefined): void {
    if (node === undefined) return
    unlink(node)
    node.bucket.nodes.delete(node.key)
    if (node.bucket.nodes.size === 0) this.#buckets.delete(node.bucket.keyPrefix)
    this.#items--
    this.#bytes -= bytesOf(node.key, node.entry)
  }

  #moveToFront(node: LruNode): void {
    unlink(node)
    const sentinel = this.#sentinel
    node.newer = sentinel
    node.older = sentinel.older
    sentinel.older.newer = node
    sentinel.older = node
  }
}

function unlink(node: LruNode): void {
  node.newer.older = node.older
  node.older.newer = node.newer
}

function bytesOf(key: string, entry: Entry): number {
  return NODE_BYTES + key.length + entry.size
}
