import type { Item } from './item.js'

/** Reads and saves the items of one namespace, as a PSR-6 pool does. */
export interface Pool {
  /** Returns an item for the key, on a miss too. Its `isHit()` tells which. */
  getItem<T = unknown>(key: string): Promise<Item<T>>
  /** Returns an item for every key, in order. */
  getItems<T = unknown>(keys: Iterable<string> & object): Promise<Map<string, Item<T>>>
  /** Checks whether a key has a fresh value. */
  hasItem(key: string): Promise<boolean>
  /** Stores the item. Resolves to `false` if the store failed. */
  save(item: Item): Promise<boolean>
  /** Queues the item, as it is now, until `commit` or the cache's `close`. A later write or delete of its key wins. */
  saveDeferred(item: Item): Promise<boolean>
  /** Saves the deferred items as one batch. */
  commit(): Promise<boolean>
  /** Removes a key, and its deferred item if it has one. */
  deleteItem(key: string): Promise<boolean>
  /** Removes several keys at once. */
  deleteItems(keys: Iterable<string> & object): Promise<boolean>
  /** Empties the namespace, deferred items included. */
  clear(): Promise<boolean>
}
