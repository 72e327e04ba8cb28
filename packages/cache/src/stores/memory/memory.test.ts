import { expect, it } from 'vitest'
import { createCache, manager, memory } from '../../index.js'

it('evicts the least recently used, across namespaces', async () => {
  const cache = createCache(memory({ maxItems: 3 }))
  const other = cache.namespace('other')
  await cache.set('a', 1)
  await other.set('b', 2)
  await cache.set('c', 3)
  await cache.get('a')
  await cache.set('d', 4)
  expect([await cache.get('a'), await other.get('b'), await cache.get('c')]).toEqual([1, undefined, 3])
})

it("keeps a tag's record for as long as its entries are read", async () => {
  const cache = createCache(memory({ maxItems: 5 }))
  await cache.set('hot', 1, { tags: ['t'] })
  for (let index = 0; index < 20; index++) {
    await cache.set(`cold${index}`, 1)
    expect(await cache.get('hot')).toBe(1)
  }
})

it('keeps within maxBytes, and refuses one larger value without evicting the rest', async () => {
  const cache = createCache(memory({ maxBytes: 35_000 }))
  for (const key of 'abcd') await cache.set(key, 'x'.repeat(10_000))
  expect(await cache.set('d', Buffer.alloc(40_000))).toBe(false)
  expect(await Promise.all([...'abcd'].map((key) => cache.has(key)))).toEqual([false, true, true, false])
})

it('keeps references with clone: false, of any class unless another provider needs a copy', async () => {
  const url = new URL('a:b')
  const alone = createCache(memory({ clone: false }))
  await alone.set('url', url)
  expect(await alone.get('url')).toBe(url)
  await expect(alone.set('a', undefined)).rejects.toMatchObject({ code: 'INVALID_VALUE' })

  const mixed = createCache(manager({ providers: [memory({ clone: false }), memory()] }))
  const plain = { a: 1 }
  await mixed.set('plain', plain)
  expect(await mixed.get('plain')).toBe(plain)
  await expect(mixed.set('url', url)).rejects.toMatchObject({ code: 'INVALID_VALUE' })
})
