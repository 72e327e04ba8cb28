import { hostname } from 'node:os'
import { checkOptions, invalidOption, LIMIT, type Rule, TEXT } from './input/options.js'
import { BYTES } from './provider/create-provider.js'
import { NO_DEADLINES, PROVIDER_RULES, type Provider, type ProviderOptions } from './provider/provider.js'
import { StoreBackend } from './provider/store-backend.js'
import { locationAt, locationNamed } from './stores/shared/location.js'
import { SharedStore } from './stores/shared/shared-store.js'

/** Options of `shared`. Give `name` or `path`. */
export interface SharedOptions extends ProviderOptions {
  /** Names the store, which processes of one user share, in shared memory where there is any. Default `'default'`. */
  name?: string | undefined
  /** Puts the store in this folder. */
  path?: string | undefined
  /** Limits the size of all entries. The oldest writes are evicted first. Default 32 MiB. */
  maxBytes?: number | undefined
}

const NAME: Rule = [
  'up to 100 letters, digits, dots, dashes and underscores, not starting with a dot',
  (value) => typeof value === 'string' && /^[\w-][\w.-]{0,99}$/.test(value),
]

/**
 * Keeps entries in one store for all processes and threads of a machine, with no server, like PHP's APCu. Needs
 * `lmdb`.
 */
export function shared(options: SharedOptions = {}): Provider {
  checkOptions('shared()', options, { ...PROVIDER_RULES, name: NAME, path: TEXT, maxBytes: LIMIT })
  const { name, path, maxBytes = 32 * 2 ** 20 } = options
  if (name !== undefined && path !== undefined)
    throw invalidOption('shared(): give a name or a path, not both.')
  const location = path === undefined ? locationNamed(name ?? 'default') : locationAt(path)
  return new StoreBackend(new SharedStore(location, maxBytes), BYTES, {
    ...options,
    ...NO_DEADLINES,
    label: `The shared store at ${location.folder}`,
    location: `${hostname()}:shared:${location.folder}`,
  })
}
