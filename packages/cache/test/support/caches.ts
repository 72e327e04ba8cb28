import { waitFor } from '@dispatchkit/test-support'
import { onTestFinished, vi } from 'vitest'
import {
  type CacheError,
  type CacheOptions,
  createCache,
  createProvider,
  type NetworkOptions,
  type Provider,
} from '../../src/index.js'
import { mapStore } from './map-store.js'
import { PATIENT } from './servers.js'

export const STRATEGIES = ['first', 'last', 'random', 'weight', 'all', 'traverse'] as const

/** A cache that is closed when the test ends, with the errors that it has reported. */
export function open(provider?: Provider, options?: CacheOptions) {
  const cache = createCache(provider, options)
  const errors: CacheError[] = []
  cache.on('error', (error) => errors.push(error))
  onTestFinished(() => cache.close())
  return Object.assign(cache, { errors })
}

/** A provider whose store fails while `down` is set, and waits while `gate` is. It records each call. */
export function switchable(options: NetworkOptions = {}) {
  const control = {
    down: false,
    gate: undefined as ((method: string) => unknown) | undefined,
    calls: [] as string[],
  }
  const store = mapStore(
    (method) => {
      control.calls.push(method)
      if (control.down) throw new Error('switched off')
    },
    (method) => control.gate?.(method),
  )
  const provider = createProvider(store, { ...PATIENT, retryAfter: '10ms', ...options })
  return Object.assign(control, { provider, map: store.map })
}

export function recovered(provider: Provider) {
  return waitFor(`${provider.name} to recover`, () => provider.state === 'ok')
}

export function deferred<T = void>() {
  let resolve!: (value: T) => void
  const promise = new Promise<T>((settle) => {
    resolve = settle
  })
  return { promise, resolve }
}

/** A loader that the test finishes. */
export function slowLoader<T>() {
  const [started, result] = [deferred(), deferred<T>()]
  const load = vi.fn((..._signal: AbortSignal[]) => {
    started.resolve()
    return result.promise
  })
  return { load, started: started.promise, finish: result.resolve }
}
