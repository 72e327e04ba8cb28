import { hostname } from 'node:os'
import { resolve } from 'node:path'
import { CacheError, messageOf } from '../../input/errors.js'
import { BOOLEAN, checkOptions, invalidOption, oneOf, TEXT } from '../../input/options.js'
import { BYTES } from '../../provider/create-provider.js'
import { NO_DEADLINES, PROVIDER_RULES, type Provider, type ProviderOptions } from '../../provider/provider.js'
import { StoreBackend } from '../../provider/store-backend.js'
import { FileStore } from './file-store.js'

/** Options of `filesystem`. */
export interface FilesystemOptions extends ProviderOptions {
  /** Names the folder, which is created if it is missing. Other files in it are left alone. */
  folder: string
  /** Chooses where expiry is kept: in an extended attribute (through fs-xattr), or in a second file. Default `'auto'`. */
  driver?: 'auto' | 'xattr' | 'ghost' | undefined
  /** Uses blocking file calls, which are several times faster on a local disk. Default `false`. */
  blocking?: boolean | undefined
}

/** A provider that keeps entries in files. */
export interface FilesystemProvider extends Provider {
  /** Names the driver in use, once the first call has probed the folder. */
  readonly driver: 'xattr' | 'ghost' | undefined
  /** Removes expired entries and what killed processes left behind. Gives the number of entries removed. */
  prune(): Promise<number>
}

class FilesystemBackend extends StoreBackend<Buffer> implements FilesystemProvider {
  readonly #store: FileStore

  constructor(options: FilesystemOptions) {
    const folder = resolve(options.folder)
    const store = new FileStore(folder, options.driver ?? 'auto', options.blocking ?? false)
    const location = `${hostname()}:${folder}`
    super(store, BYTES, { ...options, ...NO_DEADLINES, label: `The cache folder ${folder}`, location })
    this.#store = store
  }

  get driver(): 'xattr' | 'ghost' | undefined {
    return this.#store.driver
  }

  prune(): Promise<number> {
    return this.#store.prune().catch((cause) => {
      if (cause instanceof CacheError) throw cause
      throw new CacheError('STORE_FAILED', `Pruning the cache folder failed: ${messageOf(cause)}`, {
        cause,
        provider: this.id,
      })
    })
  }
}

const RULES = { ...PROVIDER_RULES, folder: TEXT, driver: oneOf('auto', 'xattr', 'ghost'), blocking: BOOLEAN }

/** Keeps entries in a folder, which any number of processes may share. */
export function filesystem(options: FilesystemOptions): FilesystemProvider {
  checkOptions('filesystem()', options, RULES)
  if (options.folder === undefined)
    throw invalidOption(`filesystem() needs a folder, as in { folder: './cache' }.`)
  return new FilesystemBackend(options)
}
