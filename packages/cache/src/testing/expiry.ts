import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import { Item } from '../cache/item.js'
import type { Cache } from '../cache/types.js'
import { type Checks, valuesOf } from './check.js'

/** Polls keys that `write` gave `ms` to live. Each read is judged by the clock around it, so a slow machine cannot fail it. */
async function assertLives(
  cache: Cache,
  keys: string[],
  ms: number,
  write: () => Promise<unknown>,
): Promise<void> {
  const earliest = Date.now() + ms
  await write()
  const latest = Date.now() + ms
  for (let over = false; !over; await sleep(15)) {
    over = Date.now() >= latest
    const hits = (await valuesOf(cache, ...keys)).filter((value) => value !== undefined)
    if (over) assert.equal(hits.length, 0, 'An entry outlived its lifetime.')
    else if (Date.now() < earliest) assert.equal(hits.length, keys.length, 'An entry expired early.')
  }
}

export const EXPIRY_CHECKS: Checks = {
  async 'a lifetime of 0.4 seconds is exactly that, however it is given'(cache, open) {
    const brief = open({ ttl: 0.4 })
    const pool = brief.pool()
    await cache.set('replaced', 0)
    const keys = [
      'seconds',
      'text',
      'batch',
      'added',
      'replaced',
      'loaded',
      'default',
      'after',
      'at',
      'reset',
    ]
    await assertLives(cache, keys, 400, () =>
      Promise.all([
        cache.set('seconds', 1, 0.4),
        cache.set('text', 1, { ttl: '400ms' }),
        cache.setMultiple({ batch: 1 }, '0.4s'),
        cache.add('added', 1, 0.4),
        cache.replace('replaced', 1, 0.4),
        cache.remember('loaded', () => 1, 0.4),
        brief.set('default', 1),
        brief.set('for ever', 1, Infinity),
        pool.save(new Item('after').set(1).expiresAfter(0.4)),
        pool.save(new Item('at').set(1).expiresAt(new Date(Date.now() + 400))),
        pool.save(new Item('reset').set(1).expiresAfter(600).expiresAfter(null)),
      ]),
    )
    assert.equal(await cache.has('for ever'), true)
    assert.deepEqual([await cache.replace('text', 2), await cache.add('seconds', 2)], [false, true])
  },

  async 'long lifetimes are kept, and an overwrite drops the old one'(cache) {
    const lifetimes = [90, 600, '31d', '5000w', 1e300]
    for (const ttl of lifetimes) await cache.set(`for ${ttl}`, 1, ttl)
    await cache.set('renewed', 0, '30ms')
    await cache.set('renewed', 1)
    await sleep(40)
    assert.deepEqual(
      await valuesOf(cache, 'renewed', ...lifetimes.map((ttl) => `for ${ttl}`)),
      [1, 1, 1, 1, 1, 1],
    )
  },

  async 'a lifetime of zero or less deletes'(cache) {
    await cache.setMultiple({ a: 1, b: 1, c: 1, d: 1 })
    assert.deepEqual([await cache.set('a', 2, 0), await cache.set('b', 2, -1)], [true, true])
    await cache.setMultiple({ c: 2 }, 0)
    assert.equal(await cache.replace('d', 2, 0), true)
    assert.deepEqual(await valuesOf(cache, 'a', 'b', 'c', 'd'), [undefined, undefined, undefined, undefined])
  },

  async 'a stale value is served by remember alone, while one refresh runs'(cache) {
    // If remember stored nothing, the calls below would wait for their loader for ever.
    await cache.remember('kept', () => 1)
    assert.equal(await cache.get('kept'), 1)
    const options = { ttl: '1ms', stale: '1h' }
    await cache.remember('a', () => 'old', options)
    await sleep(5)
    assert.equal(await cache.get('a'), undefined)
    let finish = (_: string): void => {}
    const pending = new Promise<string>((resolve) => {
      finish = resolve
    })
    let loads = 0
    const refresh = (): Promise<string> => {
      loads++
      return pending
    }
    for (let call = 0; call < 3; call++)
      assert.equal(await cache.remember('a', refresh, { stale: '1h' }), 'old')
    finish('new')
    for (let polls = 0; polls < 1000 && !(await cache.has('a')); polls++) await sleep(5)
    assert.deepEqual([await cache.get('a'), loads], ['new', 1])
  },
}
