import { types } from 'node:util'
import { isError } from '../input/errors.js'
import { storedKey } from '../input/keys.js'
import { checkOptions, invalidOption } from '../input/options.js'
import { decodeEntry, encodeEntry } from '../values/format.js'
import { createLeaseRecord, isLeaseRecord } from '../values/lease.js'
import { deadlinesOf, NETWORK_RULES, type NetworkOptions, type Provider } from './provider.js'
import { type Store, sameBytes } from './store.js'
import type { Codec } from './store-access.js'
import { StoreBackend } from './store-backend.js'

/** @internal */
export const BYTES: Codec<Buffer> = {
  keyOf: storedKey,
  encode: encodeEntry,
  decode: decodeEntry,
  same: sameBytes,
  leases: { create: createLeaseRecord, is: isLeaseRecord },
}

/**
 * Creates a provider over a store of your own, with the same deadlines, circuit breaker and recovery as the
 * built-in ones.
 */
export function createProvider(store: Store, options: NetworkOptions = {}): Provider {
  checkOptions('createProvider()', options, NETWORK_RULES)
  for (const method of ['get', 'set', 'swap', 'delete', 'clear'] as const) {
    if (typeof store?.[method] !== 'function') throw invalidOption(`A store needs a ${method}() method.`)
  }
  if (typeof store.name !== 'string' || !['process', 'machine', 'network'].includes(store.scope)) {
    throw invalidOption(`A store needs a name, and a scope of 'process', 'machine' or 'network'.`)
  }
  return new StoreBackend(checked(store), BYTES, { ...options, ...deadlinesOf(options), label: store.name })
}

/** A store whose answers are checked, so that a mistake in it is named and never read as a value. */
function checked(store: Store): Store {
  return {
    name: store.name,
    scope: store.scope,
    open: () => store.open?.(),
    get: async (keys) => answers('get', keys, await store.get(keys)) as (Buffer | undefined)[],
    set: async (writes) => answers('set', writes, await store.set(writes)) as (Error | undefined)[],
    swap: async (swaps) => answers('swap', swaps, await store.swap(swaps)),
    delete: (keys) => store.delete(keys),
    clear: (start) => store.clear(start),
    count: store.count?.bind(store),
    close: () => store.close?.(),
  }
}

function answers(
  method: 'get' | 'set' | 'swap',
  items: readonly unknown[],
  given: unknown,
): (Buffer | Error | undefined)[] {
  if (!Array.isArray(given) || given.length !== items.length) {
    throw new TypeError(
      `its ${method}() must give an array with one result for each of the ${items.length} items`,
    )
  }
  return given.map((answer: unknown) => {
    if (answer === undefined || answer === null) return undefined
    if (isError(answer) && method !== 'get') return answer
    if (types.isUint8Array(answer) && method !== 'set')
      return Buffer.from(answer.buffer, answer.byteOffset, answer.length)
    throw new TypeError(
      `its ${method}() gave a result of type ${typeof answer}, which the Store type does not allow`,
    )
  })
}
