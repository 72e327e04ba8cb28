import type { Provider, ProviderOptions } from '../provider/provider.js'
import type { Bus } from './bus.js'
import type { PickStrategy } from './pick.js'

/** Options of `manager`. Its `retryAfter` applies to each provider that has none of its own. */
export interface ManagerOptions extends ProviderOptions {
  providers?: readonly Provider[] | undefined
  /** Default `'first'`. */
  pick?: PickStrategy | undefined
  /** `false` writes a value to the picked provider only, and drops its key from the others. Default `true`. */
  align?: boolean | undefined
  /** Lets a write in one process drop the entry from the local providers of the others. */
  bus?: Bus | undefined
}

/** A provider made of providers. Its `state` is `'ok'` while any of them can serve. */
export interface Manager extends Provider {
  /** In the order they were added. */
  readonly providers: readonly Provider[]
  /** Adds a provider at the end. `weight` overrides its own. One that was removed earlier is cleared first. */
  addProvider(provider: Provider, weight?: number): this
  /** Takes a provider out, and closes it unless a cache still uses it. `false` if there is none with that id. */
  removeProvider(id: string): Promise<boolean>
}
