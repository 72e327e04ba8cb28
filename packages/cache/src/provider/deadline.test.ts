import { setTimeout as sleep } from 'node:timers/promises'
import { expect, it } from 'vitest'
import { Deadline, TimeoutError } from './deadline.js'

const never = () => new Promise(() => {})

it('gives later work its own full time', async () => {
  const deadline = new Deadline(60)
  const first = expect(deadline.limit(never())).rejects.toThrow(TimeoutError)
  await sleep(30)
  const began = performance.now()
  await expect(deadline.limit(never())).rejects.toThrow('no answer within 60 ms')
  expect(performance.now() - began).toBeGreaterThanOrEqual(60)
  await first
})

it('does not blame the server for a stall of this process', async () => {
  const work = new Deadline(20).limit(sleep(30).then(() => sleep(1, 'answer')))
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100)
  expect(await work).toBe('answer')
})
