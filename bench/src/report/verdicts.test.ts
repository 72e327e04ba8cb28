import { expect, test } from 'vitest'
import { versus } from '../workload.js'
import { formatValue } from './format.js'
import { median, quantile, spread } from './statistics.js'
import { formatRatio, judge } from './verdicts.js'

function verdictOf(ours: number[], peer: number[], bounds: { atLeast?: number; atMost?: number }) {
  const series = [
    { task: 'Get', contender: 'dispatchkit', unit: 'rate' as const, samples: ours },
    { task: 'Get', contender: 'peer', unit: 'rate' as const, samples: peer },
  ]
  return judge({ series, comparisons: [{ ...versus('Get', 'peer'), ...bounds }] })[0]
}

test('the median and spread sort by value and ignore an outlier', () => {
  expect(median([100, 9, 10])).toBe(10)
  expect(median([4, 1, 3, 2])).toBe(2.5)
  expect(quantile([0, 10], 0.25)).toBe(2.5)
  expect(spread([1, 90, 100, 110, 9000])).toBe(0.1)
  expect(() => median([])).toThrow('no samples')
})

test('a machine that slows down between two turns does not decide the ratio', () => {
  expect(verdictOf([30, 30, 15, 15, 15], [20, 20, 20, 10, 10], {}).ratio).toBe(1.5)
})

test('a target is judged by the ratio', () => {
  expect(verdictOf([29, 30, 31], [20, 20, 20], { atLeast: 1.2 })).toMatchObject({
    ratio: 1.5,
    met: true,
    close: false,
  })
  expect(verdictOf([29, 30, 31], [20, 20, 20], { atLeast: 2 })).toMatchObject({ met: false, close: false })
  expect(verdictOf([30], [20], { atMost: 1.4 }).met).toBe(false)
  expect(verdictOf([30], [20], { atMost: 1.5 }).met).toBe(true)
  expect(verdictOf([30], [20], {}).met).toBeUndefined()
})

test('of two contenders, the one that takes less time wins', () => {
  const series = [
    { task: 'Import', contender: 'dispatchkit', unit: 'seconds' as const, samples: [2] },
    { task: 'Import', contender: 'peer', unit: 'seconds' as const, samples: [1] },
  ]
  expect(judge({ series, comparisons: [versus('Import', 'peer', 1)] })).toMatchObject([
    { ratio: 0.5, met: false },
  ])
})

test('rounds that disagree with the verdict make it close', () => {
  expect(verdictOf([90, 101, 110], [100, 100, 100], { atLeast: 1 })).toMatchObject({ met: true, close: true })
})

test('a near miss is never printed as its target', () => {
  expect(formatRatio(verdictOf([1199], [1000], { atLeast: 1.2 }))).toBe('1.19×')
  expect(formatRatio(verdictOf([1501], [1000], { atMost: 1.5 }))).toBe('1.51×')
  expect(formatRatio(verdictOf([115], [100], { atLeast: 1.15 }))).toBe('1.15×')
})

test.each([
  [999_600, 'rate', '1.00 M/s'],
  [886, 'rate', '886/s'],
  [0.000_012_34, 'seconds', '12.3 µs'],
  [45_678, 'bytes', '45.7 kB'],
  [1_000_000, 'count', '1,000,000'],
] as const)('%d as %s reads %s', (value, unit, text) => {
  expect(formatValue(value, unit)).toBe(text)
})
