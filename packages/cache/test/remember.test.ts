import { setImmediate } from 'node:timers/promises'
import { waitFor } from '@dispatchkit/test-support'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { createProvider, manager, memory } from '../src/index.js'
import { open, slowLoader, switchable } from './support/caches.js'
import { mapStore } from './support/map-store.js'
import { PATIENT } from './support/servers.js'

afterEach(() => vi.useRealTimers())

it('gives each of its callers a copy of their own', async () => {
  const cache = open()
  const [one, two] = await Promise.all([1, 2].map(() => cache.remember('a', () => ({ list: [1] }))))
  one.list.push(2)
  expect([two, await cache.get('a')]).toEqual([{ list: [1] }, { list: [1] }])
})

it('is named, as increment is, in the error for an unknown option', async () => {
  const [cache, options] = [open(), { tll: 1 } as never]
  await expect(cache.remember('a', () => 1, options)).rejects.toThrow('remember() has no option "tll"')
  await expect(cache.increment('a', 1, options)).rejects.toThrow('increment() has no option "tll"')
})

it("shares a loader's failure, and does not keep it", async () => {
  const cache = open()
  const load = vi.fn(() => JSON.parse('{'))
  await Promise.all(
    [1, 2].map(() => expect(cache.remember('a', load, { lock: '1h' })).rejects.toThrow(SyntaxError)),
  )
  expect(load).toHaveBeenCalledOnce()
  expect(await cache.remember('a', () => 1, { lock: '1h' })).toBe(1)
})

it('returns undefined without storing it, and refuses what cannot be kept', async () => {
  const cache = open()
  expect([await cache.remember('a', () => undefined), await cache.has('a')]).toEqual([undefined, false])
  await expect(cache.remember('a', () => ({ url: new URL('a:b') }))).rejects.toThrow(
    'value.url is an instance of URL',
  )
  await expect(cache.remember('a', Promise.resolve(1) as never)).rejects.toThrow('needs a function')
  await expect(cache.remember('a', () => 1, { lock: Infinity })).rejects.toThrow('finite life')
})

it('starts a new load for a caller who comes after a delete', async () => {
  const provider = memory()
  const cache = open(provider)
  const slow = slowLoader<string>()
  const first = cache.remember('a', slow.load)
  await slow.started
  await open(provider).delete('a')
  expect(await cache.remember('a', () => 'new')).toBe('new')
  slow.finish('old')
  expect([await first, await cache.get('a')]).toEqual(['old', 'new'])
})

it('does not keep a value whose tag another process invalidated during the load', async () => {
  const store = mapStore()
  const [here, there] = [open(createProvider(store, PATIENT)), open(createProvider(store, PATIENT))]
  await here.remember('a', () => there.invalidateTags(['t']), { tags: ['t'] })
  expect(await here.has('a')).toBe(false)
})

it('takes its lock on the shared provider, even where reads ask memory', async () => {
  const store = mapStore()
  const caches = [1, 2, 3].map(() => open(manager({ providers: [memory(), createProvider(store, PATIENT)] })))
  const load = vi.fn(() => setImmediate('value'))
  expect(await Promise.all(caches.map((cache) => cache.remember('a', load, { lock: true })))).toEqual(
    Array(3).fill('value'),
  )
  expect([load.mock.calls.length, [...store.map.keys()]]).toEqual([1, ['dk:GLOBAL:a']])
})

it('does not release a lock that has passed to another holder', async () => {
  const store = mapStore()
  const [one, two] = [open(createProvider(store, PATIENT)), open(createProvider(store, PATIENT))]
  const [first, second] = [slowLoader<undefined>(), slowLoader<number>()]
  const overdue = one.remember('a', first.load, { lock: '20ms' })
  await first.started
  const current = two.remember('a', second.load, { lock: '1h' })
  await second.started
  first.finish(undefined)
  await overdue
  expect([...store.map.keys()]).toEqual(['dk:@locks:GLOBAL:a'])
  second.finish(1)
  expect(await current).toBe(1)
})

describe('with stale', () => {
  const options = { ttl: '1m', stale: '1h', tags: ['t'] }
  async function expired() {
    vi.useFakeTimers({ toFake: ['Date'] })
    const cache = open(switchable().provider)
    await cache.remember('a', () => 'old', options)
    vi.setSystemTime(Date.now() + 60_000)
    return cache
  }

  it('serves the old value when the loader fails, until its time is up', async () => {
    const cache = await expired()
    const fail = () => Promise.reject(new Error('no database'))
    expect(await cache.remember('a', fail, options)).toBe('old')
    await waitFor('the report', () => cache.errors.length)
    expect(cache.errors[0]).toMatchObject({ code: 'REFRESH_FAILED', cause: { message: 'no database' } })
    expect(await cache.remember('a', fail, options)).toBe('old')
    vi.setSystemTime(Date.now() + 3_600_000)
    await expect(cache.remember('a', fail, options)).rejects.toThrow('no database')
  })

  it.each(['delete', 'invalidateTags', 'clear'] as const)('never serves it after %s', async (method) => {
    const cache = await expired()
    await (method === 'delete' ? cache.delete('a') : cache[method](['t']))
    expect(await cache.remember('a', () => 'new', options)).toBe('new')
  })

  it('does not serve it to a caller who did not ask for stale values', async () => {
    const cache = await expired()
    expect(await cache.remember('a', () => 'new', '1m')).toBe('new')
  })

  it('drops it when the loader gives undefined', async () => {
    const cache = await expired()
    const remember = () => cache.remember('a', () => undefined, options)
    expect(await remember()).toBe('old')
    await waitFor('the stale copy to go', async () => (await remember()) === undefined)
    expect(await cache.remember('a', () => 'new', options)).toBe('new')
    expect(cache.errors).toEqual([])
  })
})
