import { seeded } from '@dispatchkit/test-support'
import fc from 'fast-check'
import { expect, it, onTestFinished, vi } from 'vitest'
import { begin, peek, TestStore, visit } from '../../test/test-store.js'
import { failure, secret, Visitor } from '../../test/visitor.js'
import { createSessions } from '../session.js'

class LockingStore extends TestStore {
  async setIfAbsent(key: string, value: string, ttl: number) {
    await this.before('set', key)
    if (this.fails('set', key) || this.keys.includes(key)) return false
    this.entries.set(key, { value, until: Date.now() + ttl * 1000 })
    return true
  }
}

async function loggedIn(store: TestStore = new LockingStore()) {
  const [here, there] = [0, 1].map(() => createSessions({ secret, store }))
  const visitor = new Visitor()
  await visit(here, visitor, (session) => session.set('user', 7))
  const read = (...keys) => Promise.all(keys.map((key) => peek(here, visitor, key)))
  return { store, here, there, visitor, read }
}

function fakeTimers() {
  vi.useFakeTimers({ toFake: ['setTimeout', 'Date', 'performance'] })
  onTestFinished(() => void vi.useRealTimers())
}

it('two processes keep both changes, in any order of the calls to the store', async () => {
  const property = fc.asyncProperty(fc.scheduler(), async (scheduler) => {
    const { store, here, there, visitor, read } = await loggedIn()
    store.before = (method, key) => scheduler.schedule(Promise.resolve(), `${method} ${key}`)
    const both = [visit(here, visitor, (s) => s.set('a', 1)), visit(there, visitor, (s) => s.set('b', 2))]
    await scheduler.waitFor(Promise.all(both))
    store.before = () => {}
    expect(await read('a', 'b')).toEqual([1, 2])
    expect(store.keys.filter((key) => key.endsWith('.lock'))).toEqual([])
  })
  await fc.assert(property, { ...seeded, numRuns: 50 })
})

it('a holder that stalls loses its lock, and then does not overwrite the next one', async () => {
  fakeTimers()
  const { store, here, there, visitor, read } = await loggedIn()
  const [slow, other] = [await begin(here, visitor), await begin(there, visitor)]
  const get = store.get.bind(store)
  let stalls = 2
  store.get = async (key) => {
    const isStalled = stalls-- > 0
    const value = await get(key)
    if (isStalled) await new Promise((resolve) => setTimeout(resolve, 8000))
    return value
  }
  const commits = [slow.session.set('a', 1).commit(), other.session.set('b', 2).commit()]
  await vi.advanceTimersByTimeAsync(7000)
  expect(await read('a', 'b')).toEqual([undefined, 2])
  await vi.advanceTimersByTimeAsync(2000)
  await Promise.all(commits)
  expect(await read('a', 'b')).toEqual([1, 2])
})

it('a lock that is never free is an error, and the change stays pending', async () => {
  fakeTimers()
  const { store, here, visitor, read } = await loggedIn()
  const { session } = await begin(here, visitor)
  store.fails = (_, key) => key.endsWith('.lock')
  const refused = expect(session.set('a', 1).commit()).rejects.toThrow(
    failure('SESSION_STORE_FAILED', 'lock'),
  )
  await vi.advanceTimersByTimeAsync(16_000)
  await refused
  store.fails = () => false
  await session.commit()
  expect(await read('a')).toEqual([1])
})

it('a store that fails silently is not mistaken for a held lock', async () => {
  fakeTimers()
  const { store, here, visitor } = await loggedIn()
  const { session } = await begin(here, visitor)
  Object.assign(store, { silent: true, fails: () => true })
  await expect(session.set('a', 1).commit()).rejects.toThrow(failure('SESSION_STORE_FAILED', 'save'))
})

it("a custom store's own add is not called", async () => {
  const add = vi.fn()
  const { here, visitor, read } = await loggedIn(Object.assign(new TestStore(), { add }))
  await visit(here, visitor, (session) => session.set('a', 1))
  expect([await read('a'), add.mock.calls]).toEqual([[1], []])
})

it('gives each key in the store the lifetime that the manual lists', async () => {
  fakeTimers()
  const store = new LockingStore()
  const writes = vi.spyOn(store.entries, 'set')
  const { here, visitor } = await loggedIn(store)
  await visit(here, visitor, (session) => session.set('a', 1))
  await visit(here, visitor, (session) => session.regenerate())
  await visit(here, visitor, (session) => session.set('a', 2) && store.entries.clear())
  const seconds = writes.mock.calls.map(([key, { until }]) => [
    key.replace(/\.[\w-]{20,}/, '.ID'),
    (until - Date.now()) / 1000,
  ])
  expect(Object.fromEntries(seconds)).toEqual({
    'session.ID': 7200,
    'session.ID.latest': 7260,
    'session.ID.moving': 30,
    'session.ID.moved': 30,
    'session.ID.lock': 5,
    'session.probe': 1,
  })
})
