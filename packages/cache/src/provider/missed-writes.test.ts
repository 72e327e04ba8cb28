import { expect, it } from 'vitest'
import { describeLoss, MissedWrites } from './missed-writes.js'

const ids = (count: number, idOf: (index: number) => string) => ({
  ids: Array.from({ length: count }, (_, index) => idOf(index)),
  keyPrefixes: [],
})

it('keeps 10,000 ids, and past that gives up the busiest namespace only', () => {
  const missed = new MissedWrites()
  missed.add(ids(10_000, (index) => `p:busy:${index}`))
  expect(missed.nextKeyPrefix).toBeUndefined()
  missed.add(ids(2, (index) => `p:quiet:${index}`))
  missed.add(ids(50_000, (index) => `p:busy:more${index}`))
  expect(missed.take()).toEqual({ ids: ['p:quiet:0', 'p:quiet:1'], keyPrefixes: ['p:busy:'] })
  expect(missed.isEmpty).toBe(true)
})

it('is bounded by the length of its ids too', () => {
  const missed = new MissedWrites()
  missed.add(ids(30, (index) => `p:long:${index}${'k'.repeat(100_000)}`))
  expect(missed.take()).toEqual({ ids: [], keyPrefixes: ['p:long:'] })
})

it('widens too many namespaces to their prefix, and spares another', () => {
  const missed = new MissedWrites()
  missed.add({ ids: [], keyPrefixes: ['other:n:'] })
  missed.add(ids(30_000, (index) => `p:n${index}:key`))
  const { ids: left, keyPrefixes } = missed.take()
  expect(keyPrefixes).toEqual(['other:n:', 'p:'])
  expect(left.length).toBeLessThanOrEqual(10_000)
})

it('describes each loss once', () => {
  const part = { ids: ['p:a:1', 'p:b:1'], keyPrefixes: ['p:a:'] }
  expect(describeLoss([part, part])).toBe('1 under p:b:, all under p:a:')
})
