import { expect, it } from 'vitest'
import { TokenCache } from './token-cache.js'

const token = (index: number) => String(index).padEnd(400, '.')

function cachedIndexes(count: number): number[] {
  const cache = new TokenCache<number>()
  const indexes = Array.from({ length: count }, (_, index) => index)
  for (const index of indexes) cache.set(token(index), index)
  return indexes.filter((index) => cache.get(token(index)) === index)
}

it('holds a thousand visitors', () => {
  expect(cachedIndexes(1000)).toHaveLength(1000)
})

it('stays bounded, and keeps the newest', () => {
  const kept = cachedIndexes(50_000)
  expect(kept.length * 400).toBeLessThan(2 ** 21)
  expect(kept.slice(-1000)[0]).toBe(49_000)
})

it('passes over a token that no cookie could hold', () => {
  const cache = new TokenCache<number>()
  cache.set('x'.repeat(20_000), 1)
  expect(cache.get('x'.repeat(20_000))).toBeUndefined()
})
