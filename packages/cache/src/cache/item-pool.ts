import { CacheError, show } from '../input/errors.js'
import { checkKey, listKeys } from '../input/keys.js'
import { type Change, deletions } from '../provider/backend.js'
import { type Entry, isFresh, NONE, readValue } from '../values/entry.js'
import type { Core } from './core.js'
import { Item } from './item.js'
import type { Pool } from './pool.js'

/** @internal */
export class ItemPool implements Pool {
  readonly #core: Core
  readonly #namespace: string
  readonly #keyPrefix: string
  readonly #deferred = new Map<string, { entry: Entry; cancel(): void }>()

  constructor(core: Core, namespace: string, keyPrefix: string) {
    this.#core = core
    this.#namespace = namespace
    this.#keyPrefix = keyPrefix
  }

  async getItem<T>(key: string): Promise<Item<T>> {
    return (await this.getItems<T>([key])).get(key) as Item<T>
  }

  async getItems<T>(keys: Iterable<string>): Promise<Map<string, Item<T>>> {
    const list = listKeys(keys, this.#core.strictKeys)
    const entries = await this.#find(list)
    return new Map(
      list.map((key, index) => {
        const entry = entries[index]
        this.#core.monitor[entry === undefined ? 'miss' : 'hit'](this.#namespace, key)
        return [key, entry === undefined ? new Item<T>(key) : Item.hit(key, readValue(entry) as T)]
      }),
    )
  }

  async hasItem(key: string): Promise<boolean> {
    checkKey(key, this.#core.strictKeys)
    return (await this.#find([key]))[0] !== undefined
  }

  async save(item: Item): Promise<boolean> {
    return this.#core.write([this.#changeFor(item)])
  }

  async saveDeferred(item: Item): Promise<boolean> {
    this.#core.checkOpen()
    const { id, entry } = this.#changeFor(item)
    this.#deferred.get(id)?.cancel()
    const cancel = (): void => {
      if (this.#deferred.get(id)?.entry !== entry) return
      withdraw()
      this.#deferred.delete(id)
      if (this.#deferred.size === 0) this.#core.uncommitted.delete(this)
    }
    const withdraw = this.#core.backend.pendingWrites.add(id, {
      owner: this.#core,
      tags: NONE,
      saved: true,
      cancel,
    })
    this.#deferred.set(id, { entry, cancel })
    this.#core.uncommitted.add(this)
    return true
  }

  commit(): Promise<boolean> {
    // Like any write, this one cancels the deferred items of its keys, and so empties the queue.
    return this.#core.write([...this.#deferred].map(([id, { entry }]) => ({ id, entry })))
  }

  deleteItem(key: string): Promise<boolean> {
    return this.deleteItems([key])
  }

  async deleteItems(keys: Iterable<string>): Promise<boolean> {
    return this.#core.write(
      deletions(listKeys(keys, this.#core.strictKeys).map((key) => this.#keyPrefix + key)),
    )
  }

  async clear(): Promise<boolean> {
    return this.#core.clear(this.#keyPrefix)
  }

  async #find(keys: readonly string[]): Promise<(Entry | undefined)[]> {
    const ids = keys.map((key) => this.#keyPrefix + key)
    const deferred = ids.map((id) => this.#deferred.get(id)?.entry)
    const stored = (
      await this.#core.readFresh(ids.filter((_, index) => deferred[index] === undefined))
    ).values()
    return deferred.map((entry) =>
      entry === undefined ? stored.next().value : isFresh(entry) ? entry : undefined,
    )
  }

  #changeFor(item: Item): Change & { entry: Entry } {
    if (typeof item?.getKey !== 'function') {
      throw new CacheError(
        'INVALID_VALUE',
        `A pool saves an Item, not ${show(item)}. Use new Item(key).set(value).`,
      )
    }
    const core = this.#core
    const key = item.getKey()
    checkKey(key, core.strictKeys)
    const { expires } = item
    const metadata =
      expires === undefined
        ? core.metadata(core.policy(undefined))
        : { freshUntil: expires, expires, tags: NONE }
    return { id: this.#keyPrefix + key, entry: core.entry(key, item.get(), metadata) }
  }
}
