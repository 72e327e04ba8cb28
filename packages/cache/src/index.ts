export { createCache } from './cache/create-cache.js'
export { Item } from './cache/item.js'
export type { Pool } from './cache/pool.js'
export type {
  Cache,
  CacheEvents,
  CacheOptions,
  CacheStats,
  IncrementOptions,
  Logger,
  RememberOptions,
  SetOptions,
} from './cache/types.js'
export { CacheError, type CacheErrorCode } from './input/errors.js'
export { type Lifetime, toSeconds } from './input/lifetime.js'
export type { Bus } from './manager/bus.js'
export { manager } from './manager/manager.js'
export type { PickStrategy } from './manager/pick.js'
export type { Manager, ManagerOptions } from './manager/types.js'
export { createProvider } from './provider/create-provider.js'
export type {
  NetworkOptions,
  Provider,
  ProviderOptions,
  ProviderState,
  ProviderStats,
} from './provider/provider.js'
export type { Scope, Store, StoreSwap, StoreWrite } from './provider/store.js'
export {
  type FilesystemOptions,
  type FilesystemProvider,
  filesystem,
} from './stores/filesystem/filesystem.js'
export { type MemoryOptions, memory } from './stores/memory/memory.js'
export { vacuum } from './stores/vacuum.js'
