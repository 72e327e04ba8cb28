import { checkOptions } from '../input/options.js'
import { BYTES } from '../provider/create-provider.js'
import { NO_DEADLINES, PROVIDER_RULES, type Provider, type ProviderOptions } from '../provider/provider.js'
import type { Store } from '../provider/store.js'
import { StoreBackend } from '../provider/store-backend.js'

const nothingFor = (items: readonly unknown[]): undefined[] => items.map(() => undefined)

const VACUUM: Store = {
  name: 'vacuum',
  scope: 'process',
  get: nothingFor,
  set: nothingFor,
  swap: nothingFor,
  delete() {},
  clear() {},
  count: () => 0,
}

/** Accepts every write and keeps nothing: caching, switched off. */
export function vacuum(options: ProviderOptions = {}): Provider {
  checkOptions('vacuum()', options, PROVIDER_RULES)
  return new StoreBackend(VACUUM, BYTES, { ...options, ...NO_DEADLINES, label: 'vacuum' })
}
