import { tempFolder, waitFor } from '@dispatchkit/test-support'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { createCache, createProvider, filesystem, manager, memory } from '../src/index.js'
import { BYTES } from '../src/provider/create-provider.js'
import { NO_DEADLINES } from '../src/provider/provider.js'
import { RestartGuard } from '../src/provider/restart-guard.js'
import { StoreBackend } from '../src/provider/store-backend.js'
import { deferred, open, STRATEGIES, switchable } from './support/caches.js'
import { mapStore } from './support/map-store.js'
import { PATIENT } from './support/servers.js'

const STRICT = { consistency: 'strict' } as const

afterEach(() => vi.useRealTimers())

function frozenClock() {
  vi.useFakeTimers({ toFake: ['Date'] })
  return (ms: number) => vi.setSystemTime(Date.now() + ms)
}

it('checks its options', () => {
  expect(() => createCache(memory(), { consistency: 'strong' as never })).toThrow('one of eventual, strict')
  expect(() => createCache(memory(), { maxStaleness: '1s' })).toThrow("only with consistency: 'strict'")
  for (const maxStaleness of [-1, Infinity]) {
    expect(() => createCache(memory(), { ...STRICT, maxStaleness })).toThrow('from zero up to 24 days')
  }
})

describe.each(STRATEGIES)('under pick %s', (pick) => {
  function tiered(order: 'tier' | 'fallback', align = true) {
    const store = switchable({ retryAfter: '1h' })
    const providers = order === 'tier' ? [memory(), store.provider] : [store.provider, memory()]
    return { store, cache: open(manager({ pick, align, providers }), STRICT) }
  }

  it('a write is true only if the provider of widest scope took it', async () => {
    const { store, cache } = tiered('tier', false)
    expect([await cache.set('a', 1), store.map.size]).toEqual([true, 1])
    store.down = true
    const writes = [
      () => cache.set('a', 2),
      () => cache.add('b', 1),
      () => cache.replace('a', 3),
      () => cache.touch('a', 60),
      () => cache.delete('a'),
      () => cache.invalidateTags(['t']),
      () => cache.clear(),
    ]
    for (const write of writes) expect(await write()).toBe(false)
    expect(await cache.increment('n')).toBeUndefined()
  })

  it.each(['tier', 'fallback'] as const)(
    'a %s serves no copy for longer than maxStaleness',
    async (order) => {
      const advance = frozenClock()
      const { store, cache } = tiered(order)
      await cache.set('set', 'old')
      await cache.add('added', 'old', '1h')
      await cache.remember('loaded', () => 'old', { ttl: '1m', stale: '1h' })
      await cache.set('touched', 'old', '1m')
      await cache.touch('touched', '1h')
      await cache.increment('counted')
      const keys = ['set', 'added', 'loaded', 'touched', 'counted']
      const values = async () => [...(await cache.getMultiple(keys)).values()]
      expect([await cache.ttl('set'), await cache.ttl('added')]).toEqual([Infinity, 3600])
      advance(60_000 - 1)
      expect(await values()).toEqual(['old', 'old', 'old', 'old', 1])
      store.map.clear()
      store.down = true
      advance(5000)
      expect(await values()).toEqual(keys.map(() => undefined))
      expect(await cache.remember('loaded', () => 'new', { stale: '1h' })).toBe('new')
      expect(await cache.get('loaded')).toBe('new')
      advance(5000)
      expect(await cache.get('loaded')).toBeUndefined()
    },
  )
})

it('serves a copy with no call to the store, and fetches it again when it has expired', async () => {
  const advance = frozenClock()
  const store = switchable()
  const cache = open(manager({ providers: [memory(), store.provider] }), { ...STRICT, maxStaleness: '1s' })
  await cache.set('a', 1)
  store.calls.length = 0
  advance(999)
  expect([await cache.get('a'), store.calls]).toEqual([1, []])
  advance(1)
  expect([await cache.get('a'), await cache.get('a'), store.calls]).toEqual([1, 1, ['get']])
})

it('counts the age of a copy from the request, not from the reply', async () => {
  const advance = frozenClock()
  const store = switchable()
  await open(store.provider).set('a', 'old')
  const cache = open(manager({ pick: 'traverse', providers: [memory(), store.provider] }), STRICT)
  store.gate = () => {
    store.map.clear()
    advance(5000)
  }
  expect([await cache.get('a'), await cache.get('a')]).toEqual(['old', undefined])
})

it('ignores what a cache with weaker rules has left in a tier', async () => {
  for (const tier of [memory(), filesystem({ folder: tempFolder() })]) {
    const store = switchable()
    const tiers = manager({ pick: 'traverse', providers: [tier, store.provider] })
    const weaker = open(tiers)
    await weaker.set('a', 'old')
    await weaker.close()
    store.map.clear()
    expect(await open(tiers, STRICT).get('a')).toBeUndefined()
  }
})

it('makes a cache with its prefix on the same manager strict, and leaves another as it was', async () => {
  const advance = frozenClock()
  const store = switchable({ retryAfter: '1h' })
  const tiers = manager({ providers: [memory(), store.provider] })
  const [strict, other] = [open(tiers, STRICT), open(tiers, { prefix: 'other' })]
  store.down = true
  expect(await open(tiers).set('same prefix', 1)).toBe(false)
  expect([await strict.set('a', 1), await other.set('a', 1)]).toEqual([false, true])
  advance(60_000)
  expect([await strict.get('a'), await other.get('a')]).toEqual([undefined, 1])
})

it.each(['set', 'add'] as const)('a %s that arrives late does not undo a later delete', async (method) => {
  for (const heldCall of [1, 2]) {
    const store = mapStore()
    const resume = deferred()
    let calls = 0
    let late: Promise<unknown>
    const delayed = (send) => (items) => {
      if (++calls !== heldCall) return send(items)
      late = resume.promise.then(() => send(items))
      return Promise.reject(new Error('the connection was reset'))
    }
    const slow = { ...store, set: delayed(store.set), swap: delayed(store.swap) }
    const writer = open(createProvider(slow, { ...PATIENT, retryAfter: '1h' }), STRICT)
    const other = open(createProvider(store, PATIENT), STRICT)
    expect(await writer[method]('a', 'old')).toBe(false)
    expect(await other.delete('a')).toBe(true)
    resume.resolve()
    await late
    expect(await other.get('a')).toBeUndefined()
  }
})

it('does not wait long for the clear after a restart, and serves other prefixes meanwhile', async () => {
  const cleared = deferred()
  const store = mapStore((method) => method === 'clear' && cleared.promise)
  await open(createProvider(store)).setMultiple({ a: 'old', b: 'old' })
  const provider = new StoreBackend(store, BYTES, {
    ...NO_DEADLINES,
    label: 'map',
    guard: new RestartGuard('new', 20),
  })
  const [cache, other] = [open(provider, STRICT), open(provider, { prefix: 'other' })]
  expect([await cache.get('a'), await cache.set('a', 1), await cache.delete('b')]).toEqual([
    undefined,
    false,
    true,
  ])
  expect([await other.set('a', 1), provider.state]).toEqual([true, 'ok'])
  expect(cache.errors[0].message).toContain('is clearing dk:')
  cleared.resolve()
  await waitFor('the clear to end', () => cache.set('c', 1))
  expect([await cache.get('a'), await cache.get('c')]).toEqual([undefined, 1])
})

it("under pick 'all', a read asks only the authority, which is the first by pick of equal scopes", async () => {
  const [one, two] = [switchable({ retryAfter: '1h' }), switchable()]
  const providers = [one.provider, two.provider]
  const cache = open(manager({ pick: 'all', providers }), STRICT)
  await cache.set('a', 1)
  one.calls.length = two.calls.length = 0
  expect([await cache.get('a'), one.calls, two.calls]).toEqual([1, ['get'], []])
  one.down = true
  const last = open(manager({ pick: 'last', providers }), { ...STRICT, prefix: 'last' })
  expect([await cache.set('a', 2), await last.set('a', 2)]).toEqual([false, true])
})
