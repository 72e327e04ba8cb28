import type { Provider, ProviderOptions } from '../provider/provider.js'
import type { Bus } from './bus.js'
import type { PickStrategy } from './pick.js'

/** Options of `manager`. Its `retryAfter` applies to each provider that has none of its own. */
export interface ManagerOptions extends ProviderOptions {
  /** Lists the providers, in the order that `pick` goes by. */
  providers?: readonly Provider[] | undefined
  /** Chooses which provider a read asks. Default `'first'`. */
  pick?: PickStrategy | undefined
  /**
   * Writes each value to every provider. `false` writes it to the picked one and deletes it from the others.
   * Default `true`.
   */
  align?: boolean | undefined
  /** Turns on pub/sub invalidation: a write in one process removes the entry from the local providers of the others. */
  bus?: Bus | undefined
}

/** Combines several providers into one. Its `state` is `'ok'` while any of them can serve. */
export interface Manager extends Provider {
  /** Lists the providers, in the order in which they were added. */
  readonly providers: readonly Provider[]
  /** Adds a provider at the end. `weight` overrides its own. One that was removed earlier is cleared first. */
  addProvider(provider: Provider, weight?: number): this
  /** Takes a provider out, and closes it unless a cache still uses it. `false` if there is none with that id. */
  removeProvider(id: string): Promise<boolean>
}
