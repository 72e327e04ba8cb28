import { expect, it } from 'vitest'
import { batchPerTick } from './batch.js'

/** Lets each caller make two calls, one after the other, and returns the size of each batch. */
async function batchSizes(callers: number, stagger: boolean): Promise<number[]> {
  const sizes: number[] = []
  const negate = batchPerTick<number, number>((items, succeed) => {
    sizes.push(items.length)
    void new Promise(setImmediate).then(() => succeed(items.map((item) => -item)))
  }, stagger)
  await Promise.all(
    Array.from({ length: callers }, async (_, index) => {
      expect(await negate([index, index + 0.5])).toEqual([-index, -index - 0.5])
      expect(await negate([index])).toEqual([-index])
    }),
  )
  return sizes
}

it('joins the calls of a tick, and gives each caller its own results', async () => {
  expect(await batchSizes(1, false)).toEqual([2, 1])
  expect(await batchSizes(51, false)).toEqual([102, 51])
})

it('staggers a large group of callers, and not a small one', async () => {
  expect(await batchSizes(51, true)).toEqual([102, 25, 26])
  expect(await batchSizes(10, true)).toEqual([20, 10])
})
