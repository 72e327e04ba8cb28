import { describeWith, startRedis, waitFor } from '@dispatchkit/test-support'
import { expect, it } from 'vitest'
import { manager, memory } from '../src/index.js'
import { redis, redisBus } from '../src/redis.js'
import { open, slowLoader, switchable } from './support/caches.js'
import { startProxy } from './support/proxy.js'
import { PATIENT, useServers } from './support/servers.js'

const losses = ({ errors }) =>
  errors.filter(({ code }) => code === 'WRITES_LOST').map(({ message }) => message)

it.each(['alone', 'under a manager'])(
  'reports what a store did not get, without the keys: %s',
  async (how) => {
    const store = switchable({ retryAfter: '1h' })
    const provider = how === 'alone' ? store.provider : manager({ providers: [memory(), store.provider] })
    const [cache, other, idle] = [
      open(provider),
      open(provider, { prefix: 'other' }),
      open(provider, { prefix: 'idle' }),
    ]
    store.down = true
    await cache.deleteMultiple(['secret-1', 'secret-2'])
    await other.namespace('pages').clear()
    await Promise.all([cache.close(), other.close(), idle.close()])
    expect([cache, other, idle].map(losses)).toEqual([
      [expect.stringContaining('(2 under dk:GLOBAL:)')],
      [expect.stringContaining('(all under other:pages:)')],
      [],
    ])
    expect(losses(cache)[0]).not.toContain('secret')
  },
)

it('leaves the report to the last cache with that prefix, which may still deliver', async () => {
  const store = switchable({ retryAfter: '1h' })
  const [first, last] = [open(store.provider), open(store.provider)]
  await first.set('a', 1)
  store.down = true
  await first.delete('a')
  await first.close()
  store.down = false
  await last.close()
  expect([losses(first), losses(last), store.map.size]).toEqual([[], [], 0])
})

it('does not report a load that could not be stored', async () => {
  const store = switchable({ retryAfter: '1h' })
  const cache = open(store.provider)
  store.down = true
  await cache.remember('a', () => 1)
  await cache.close()
  expect(losses(cache)).toEqual([])
})

it('releases the lock of a load that is still running, and stores nothing for it', async () => {
  const store = switchable()
  const [leaving, staying] = [open(store.provider), open(store.provider)]
  const slow = slowLoader<string>()
  const unfinished = leaving.remember('a', slow.load, { lock: '1h' })
  await slow.started
  await leaving.close()
  expect(await staying.remember('a', () => 'next', { lock: '1h' })).toBe('next')
  slow.finish('late')
  expect([await unfinished, await staying.get('a')]).toEqual(['late', 'next'])
})

describeWith(['redis-server'], 'with a bus', () => {
  const server = useServers(() => startRedis())

  /** A writer that has deleted a key while cut off from Redis, and a peer that has a copy of it. */
  async function afterDelete(deadlines = PATIENT) {
    const proxy = await startProxy(server().port)
    const prefix = crypto.randomUUID()
    const [writer, peer] = [proxy.url, server().url].map((url, index) => {
      const options = { url, ...(index === 0 ? deadlines : PATIENT), retryAfter: '1h' }
      const providers = [memory(), redis(options)]
      return open(manager({ pick: 'traverse', providers, bus: redisBus(options) }), { prefix })
    })
    await peer.set('a', 'old')
    await writer.has('subscribed')
    proxy.cut()
    await writer.delete('a')
    expect(await peer.get('a')).toBe('old')
    return { proxy, writer, peer }
  }

  it('tells the other processes of a delete that it replays', async () => {
    const { proxy, writer, peer } = await afterDelete()
    await proxy.heal()
    await writer.close()
    await waitFor('the copy to go', async () => !(await peer.has('a')))
    expect(losses(writer)).toEqual([])
  })

  it('gives up on a frozen server, and reports both the store and the bus', async () => {
    const { proxy, writer } = await afterDelete({ timeout: '500ms', connectTimeout: '500ms' })
    proxy.freeze()
    await writer.close()
    expect(losses(writer)).toEqual([
      expect.stringContaining('Redis at'),
      expect.stringContaining('The redis bus'),
    ])
  })
})
