import { waitFor } from '@dispatchkit/test-support'
import { afterEach, describe, expect, it, vi } from 'vitest'
import { createCache } from '../src/index.js'
import { open, slowLoader, switchable } from './support/caches.js'

afterEach(() => vi.restoreAllMocks().useRealTimers())

const never = () => new Promise<string>(() => {})

describe('timeout', () => {
  it('rejects every caller, aborts the signal, and stores no late value', async () => {
    const store = switchable()
    const cache = open(store.provider)
    const slow = slowLoader<string>()
    const calls = [1, 2].map(() =>
      cache.remember('a', slow.load, { timeout: '20ms', lock: '1h' }).catch((error) => error),
    )
    const [error, shared] = await Promise.all(calls)
    expect(error).toMatchObject({ code: 'TIMEOUT', message: expect.stringContaining('"a" took over 20 ms') })
    expect(shared).toBe(error)
    expect(slow.load.mock.calls).toEqual([[expect.objectContaining({ aborted: true, reason: error })]])
    slow.finish('late')
    expect([await cache.get('a'), store.map.size]).toEqual([undefined, 0])
    expect(await cache.remember('a', (signal) => signal.aborted, { timeout: '1h', lock: true })).toBe(false)
  })

  it("also limits the wait for another caller's load", async () => {
    const cache = open()
    void cache.remember('a', never)
    await expect(cache.remember('a', never, { timeout: '10ms' })).rejects.toMatchObject({ code: 'TIMEOUT' })
  })

  it('is reported for a refresh, and the stale value stays', async () => {
    const cache = open()
    const options = { ttl: '1ms', stale: '1h', timeout: '10ms' }
    await cache.remember('a', () => 'old', options)
    await waitFor('the entry to go stale', async () => !(await cache.has('a')))
    expect(await cache.remember('a', never, options)).toBe('old')
    await waitFor('the report', () => cache.errors.length)
    expect(cache.errors[0]).toMatchObject({ code: 'REFRESH_FAILED', cause: { code: 'TIMEOUT' } })
  })

  it('needs a unit, and without it the loader gets no argument', async () => {
    const cache = open()
    await expect(cache.remember('a', never, { timeout: 5 as never })).rejects.toThrow('a time with a unit')
    expect(await cache.remember('a', (limit = 10) => limit)).toBe(10)
  })
})

describe('waitUntil', () => {
  it('gets a promise that lasts until a refresh has been stored, and never rejects', async () => {
    const held = []
    const cache = open(switchable().provider, { waitUntil: (work) => held.push(work) })
    await cache.remember('a', () => 'old', { ttl: '1ms', stale: '1h' })
    await waitFor('the entry to go stale', async () => !(await cache.has('a')))
    await cache.remember('a', () => Promise.reject(new Error('no database')), { stale: '1h' })
    await Promise.all(held)
    expect(await cache.remember('a', () => 'new', { stale: '1h' })).toBe('old')
    await Promise.all(held)
    expect([held.length, await cache.get('a')]).toEqual([3, 'new'])
  })

  it('must be a function, and its failure is reported', async () => {
    expect(() => createCache(undefined, { waitUntil: true as never })).toThrow('must be a function')
    const cache = open(undefined, { waitUntil: () => JSON.parse('{') })
    expect([await cache.remember('a', () => 1), cache.errors[0].code]).toEqual([1, 'LISTENER_FAILED'])
  })
})

describe('a load that the runtime has dropped with its timers', () => {
  /** Returns the function that drops every interval that is running. */
  function fakeTimers() {
    vi.useFakeTimers({ toFake: ['Date', 'performance', 'setInterval', 'clearInterval'] })
    const started = vi.spyOn(globalThis, 'setInterval')
    return () => {
      for (const { value } of started.mock.results) clearInterval(value)
    }
  }

  it('is taken over by those who wait for it, unlike one that is only slow', async () => {
    const dropTimers = fakeTimers()
    const cache = open()
    const [slow, dead] = [slowLoader<string>(), slowLoader<string>()]
    const patient = [cache.remember('slow', slow.load), cache.remember('slow', slow.load)]
    await vi.advanceTimersByTimeAsync(60_000)
    slow.finish('slow')
    expect([await Promise.all(patient), slow.load.mock.calls.length]).toEqual([['slow', 'slow'], 1])

    void cache.remember('a', dead.load)
    await dead.started
    dropTimers()
    const load = vi.fn(() => 'new')
    const waiting = [cache.remember('a', load), cache.remember('a', load)]
    await vi.advanceTimersByTimeAsync(2000)
    expect([await Promise.all(waiting), load.mock.calls.length]).toEqual([['new', 'new'], 1])
  })

  it('does not block the next refresh, nor a caller who comes after the stale period', async () => {
    const dropTimers = fakeTimers()
    const cache = open()
    const options = { ttl: '1m', stale: '1h' }
    for (const key of ['a', 'b']) await cache.remember(key, () => 'old', options)
    await vi.advanceTimersByTimeAsync(60_000)
    for (const key of ['a', 'b']) await cache.remember(key, never, options)
    await vi.advanceTimersByTimeAsync(0)
    dropTimers()
    await vi.advanceTimersByTimeAsync(3000)
    expect(await cache.remember('a', () => 'new', options)).toBe('old')
    await vi.advanceTimersByTimeAsync(0)
    expect(await cache.get('a')).toBe('new')
    await vi.advanceTimersByTimeAsync(3_600_000)
    expect(await cache.remember('b', () => 'new', options)).toBe('new')
  })
})
