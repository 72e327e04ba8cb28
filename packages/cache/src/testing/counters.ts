import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Cache } from '../cache/types.js'
import { type Checks, valuesOf } from './check.js'

/** Allows a minute for a slow machine. */
async function assertTtl(cache: Cache, key: string, seconds: number): Promise<void> {
  const left = await cache.ttl(key)
  assert.ok(
    left !== undefined && left <= seconds && left >= seconds - 60,
    `${key} has ${left} of ${seconds} seconds.`,
  )
}

export const COUNTER_CHECKS: Checks = {
  async 'increment counts from zero, get reads the number, and delete and clear reset it'(cache) {
    const steps = [undefined, 5, -8, 0, 2 ** 40]
    const counts = []
    for (const by of steps) counts.push(await cache.increment('n', by))
    assert.deepEqual(counts, [1, 6, -2, -2, 2 ** 40 - 2])
    assert.deepEqual([await cache.get('n'), await cache.add('n', 0)], [2 ** 40 - 2, false])
    await cache.delete('n')
    assert.deepEqual([await cache.increment('n', 3), await cache.namespace('other').increment('n')], [3, 1])
    await cache.clear()
    assert.equal(await cache.increment('n'), 1)
  },

  async 'concurrent increments each get a number of their own, in the order of the calls'(cache) {
    const burst = (): Promise<unknown>[] => Array.from({ length: 40 }, () => cache.increment('n'))
    const upTo40 = Array.from({ length: 40 }, (_, index) => index + 1)
    const results = await Promise.all([...burst(), cache.delete('n'), ...burst(), cache.get('n')])
    assert.deepEqual(results, [...upTo40, true, ...upTo40, 40])
    assert.deepEqual(await Promise.all(upTo40.map((n) => cache.increment(`key${n}`, n))), upTo40)
  },

  async 'the lifetime of a counter runs from its first increment'(cache, open) {
    await cache.increment('n', 1, { ttl: '1h' })
    await cache.increment('n', 1, { ttl: '9h' })
    await assertTtl(cache, 'n', 3600)
    await open({ ttl: 600 }).increment('default')
    await assertTtl(cache, 'default', 600)
    await cache.increment('brief', 7, '20ms')
    await sleep(30)
    assert.deepEqual([await cache.get('brief'), await cache.increment('brief')], [undefined, 1])
    assert.equal(await cache.ttl('brief'), Infinity)
    assert.deepEqual([await cache.increment('over', 2, 0), await cache.get('over')], [2, undefined])
  },

  async 'increment continues from a number that was set, and keeps its lifetime and tags'(cache) {
    await cache.set('plain', 10, 600)
    await cache.set('tagged', 20, { ttl: 600, tags: ['t'] })
    for (const key of ['plain', 'tagged', 'plain', 'tagged']) await cache.increment(key, 1, '9h')
    assert.deepEqual(await valuesOf(cache, 'plain', 'tagged'), [12, 22])
    await assertTtl(cache, 'plain', 600)
    await cache.invalidateTags(['t'])
    await cache.set('plain', 0)
    assert.deepEqual([await cache.increment('plain'), await cache.increment('tagged')], [1, 1])
  },

  async 'increment refuses what is not a whole number, and changes nothing'(cache) {
    const values = { text: '5', fraction: 1.5, nothing: null }
    await cache.setMultiple(values)
    await cache.increment('full', Number.MAX_SAFE_INTEGER)
    const keys = [...Object.keys(values), 'full']
    for (const key of keys) await assert.rejects(cache.increment(key), { code: 'INVALID_VALUE' })
    for (const by of [0.5, Number.NaN, '1', null, { ttl: 1 }]) {
      await assert.rejects(cache.increment('n', by as number), { code: 'INVALID_VALUE' })
    }
    assert.deepEqual(await valuesOf(cache, ...keys, 'n'), [
      '5',
      1.5,
      null,
      Number.MAX_SAFE_INTEGER,
      undefined,
    ])
  },

  async 'touch changes the lifetime alone, and ttl reads it'(cache) {
    const value = { at: new Date(0), bytes: Buffer.from('x') }
    await cache.set('a', value, 600)
    await cache.increment('n', 4, 600)
    for (const seconds of [7200, 90, Infinity, 600]) {
      assert.deepEqual([await cache.touch('a', seconds), await cache.touch('n', seconds)], [true, true])
      await assertTtl(cache, 'a', seconds)
      await assertTtl(cache, 'n', seconds)
    }
    assert.deepEqual([await cache.get('a'), await cache.increment('n')], [value, 5])
    assert.deepEqual([await cache.touch('a', '10ms'), await cache.touch('n', 0)], [true, true])
    await sleep(20)
    for (const key of ['a', 'n', 'never set']) {
      assert.deepEqual(
        [await cache.touch(key, 60), await cache.ttl(key), await cache.has(key)],
        [false, undefined, false],
      )
    }
    await assert.rejects(cache.touch('a', undefined as never), { code: 'INVALID_TTL' })
  },

  async 'touch keeps tags, and undoes no write around it'(cache) {
    await cache.set('tagged', 1, { ttl: 600, tags: ['t'] })
    await cache.touch('tagged', '1d')
    await cache.setMultiple({ a: 'old', b: 'old' })
    await Promise.all([
      ...['a', 'b', 'tagged'].map((key) => cache.touch(key, 600)),
      cache.set('a', 'new'),
      cache.delete('b'),
      cache.invalidateTags(['t']),
    ])
    assert.deepEqual(await valuesOf(cache, 'a', 'b', 'tagged'), ['new', undefined, undefined])
  },
}
