import { toTimeout } from '../input/lifetime.js'
import { PARSED, WEIGHT } from '../input/options.js'
import type { Scope } from './store.js'

/** `'error'` while a provider is suspended. */
export type ProviderState = 'ok' | 'error'

/** One provider's line in the statistics. */
export interface ProviderStats {
  /** Identifies the provider: its name and a random suffix. */
  id: string
  /** Names its kind, such as `'redis'`. */
  name: string
  /** Tells whether it is in service or suspended. */
  state: ProviderState
  /** Counts the records in its store, under any prefix. `undefined` if it is down or cannot count. */
  objects: number | undefined
  /** Counts the reads that it answered with a fresh entry, for any cache. */
  hits: number
  /** Counts the reads that it answered without one. */
  misses: number
}

/** Where a cache keeps its entries. Make one with `memory`, `redis` and their like, or with `createProvider`. */
export interface Provider {
  /** Identifies the provider: its name and a random suffix. */
  readonly id: string
  /** Names its kind, such as `'redis'`. */
  readonly name: string
  /** Tells who shares its entries: one process, one machine or the network. */
  readonly scope: Scope
  /** Ranks it under a manager's `pick: 'weight'`. */
  readonly weight: number
  /** Tells whether it is in service, or suspended by its circuit breaker. */
  readonly state: ProviderState
  /** Tells when `state` last changed. */
  readonly stateSince: Date
  /** Tries the store now, and sets `state` by the result. Never rejects. */
  test(): Promise<boolean>
  /** Reports its state, its number of records, and its hits and misses. */
  stats(): Promise<ProviderStats>
  /** Disconnects until the next use. The last cache to close over a provider does this for you. */
  close(): Promise<void>
}

/** What every provider accepts. */
export interface ProviderOptions {
  /** Ranks it under a manager's `pick: 'weight'`. Default 0. */
  weight?: number | undefined
  /** Sets how long it is suspended after a failure, before backoff. Default: its manager's setting, else `'1s'`. */
  retryAfter?: string | undefined
}

/** What every provider that talks to a server accepts. */
export interface NetworkOptions extends ProviderOptions {
  /** Limits the time of each round trip. Default `'250ms'`. */
  timeout?: string | undefined
  /** Limits the time to connect. Default `'2s'`. */
  connectTimeout?: string | undefined
}

export const PROVIDER_RULES = { weight: WEIGHT, retryAfter: PARSED }
export const NETWORK_RULES = { ...PROVIDER_RULES, timeout: PARSED, connectTimeout: PARSED }

/** Deadlines, in milliseconds. */
export interface Deadlines {
  readonly timeout: number
  readonly connectTimeout: number
}

export const NO_DEADLINES: Deadlines = { timeout: Infinity, connectTimeout: Infinity }

export function deadlinesOf({ timeout = '250ms', connectTimeout = '2s' }: NetworkOptions): Deadlines {
  return {
    timeout: toTimeout('timeout', timeout),
    connectTimeout: toTimeout('connectTimeout', connectTimeout),
  }
}

export function retryAfterOf({ retryAfter }: ProviderOptions): number | undefined {
  return retryAfter === undefined ? undefined : toTimeout('retryAfter', retryAfter)
}
