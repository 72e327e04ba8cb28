import type { Item } from './item.js'

/** A PSR-6 pool over one namespace. */
export interface Pool {
  /** Always an item; ask it `isHit()`. */
  getItem<T = unknown>(key: string): Promise<Item<T>>
  /** An item for every key asked for, in order. */
  getItems<T = unknown>(keys: Iterable<string> & object): Promise<Map<string, Item<T>>>
  hasItem(key: string): Promise<boolean>
  save(item: Item): Promise<boolean>
  /** Holds the item, as it is now, until `commit` or the cache's `close`. A later write or delete of its key wins. */
  saveDeferred(item: Item): Promise<boolean>
  /** Saves the deferred items as one batch. */
  commit(): Promise<boolean>
  deleteItem(key: string): Promise<boolean>
  deleteItems(keys: Iterable<string> & object): Promise<boolean>
  /** Empties the namespace, deferred items included. */
  clear(): Promise<boolean>
}
