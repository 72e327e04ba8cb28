import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describeWith } from '@dispatchkit/test-support'
import { describe, expect, it } from 'vitest'
import { type Call, check, hits } from './checker.js'
import { type Setup, startFleet } from './fleet.js'
import { DIST, mutate, SAFEGUARDS, SETUPS, SRC } from './setups.js'

// HISTORY_RUNS=10 is the long mode: every set-up meets each of its faults that many times, and each safeguard is
// taken out in turn. HISTORY_SEED changes the calls and the faults' victims. The timing differs in every run.
const RUNS = Number(process.env.HISTORY_RUNS ?? 0)
const SEED = Number(process.env.HISTORY_SEED ?? 1)
const QUICK = ['Redis alone', 'a shared tier and a bus', 'strict, Redis alone', 'strict, tiers']
const MAX_MUTANT_ROUNDS = 400
const HOUR = 3_600_000

describeWith(['redis-server'], 'the joint history of three processes', () => {
  it.each(RUNS > 0 ? Object.keys(SETUPS) : QUICK)(
    'keeps the promise, and still hits: %s',
    async (name) => {
      const setup: Setup = SETUPS[name]
      const fleet = await startFleet(setup, DIST, SEED)
      const faults = Array.from({ length: Math.max(1, RUNS) }, () => setup.faults).flat()
      for (const [round, fault] of faults.entries()) await fleet.round(round, fault)
      const history = fleet.history()
      expect(check(history, setup.guarantee)).toEqual([])
      // A cache that never hit would keep every promise. Each round also ends by waiting for a hit in every worker.
      expect(hits(history).length).toBeGreaterThan(history.length / 20)
    },
    RUNS > 0 ? HOUR : 120_000,
  )

  it.each(RUNS > 0 ? Object.keys(SAFEGUARDS) : ['the check of run_id, after a restart'])(
    'breaks the promise without %s',
    async (name) => {
      const { setup, fault, edits } = SAFEGUARDS[name]
      const fleet = await startFleet(SETUPS[setup], await mutate(edits), SEED)
      const violations = () => check(fleet.history(), SETUPS[setup].guarantee)
      for (let round = 0; round < MAX_MUTANT_ROUNDS && violations().length === 0; round++)
        await fleet.round(round, fault)
      expect(violations()).not.toEqual([])
    },
    RUNS > 0 ? HOUR : 120_000,
  )
})

it('finds each safeguard in the source', () => {
  for (const [file, text] of Object.values(SAFEGUARDS).flatMap(({ edits }) => edits)) {
    expect(readFileSync(join(SRC, file), 'utf8').split(text), `${text} in ${file}`).toHaveLength(2)
  }
})

describe('the checker', () => {
  const place = { namespace: 'n', key: 'k' }
  const value = { ...place, id: 'set', tags: ['t'] }
  function violations(guarantee, { set = {}, write = {}, read = {} } = {}) {
    const history = [
      { ...place, id: 'set', worker: 'a', kind: 'set', start: 0, end: 10, result: true, ...set },
      { ...place, id: 'write', worker: 'b', kind: 'delete', start: 20, end: 30, result: true, ...write },
      { ...place, id: 'read', worker: 'c', kind: 'get', start: 40, end: 50, result: value, ...read },
    ]
    return check(history as Call[], guarantee).length
  }

  it.each([
    ['a delete', { lag: 0 }, {}],
    ['a clear', { lag: 0 }, { write: { kind: 'clear', key: 'other' } }],
    ['an invalidation', { lag: 0 }, { write: { kind: 'invalidate', tag: 't' } }],
    ["the reader's own write, whatever the lag", { lag: 100 }, { read: { worker: 'b' } }],
    ['the bus has delivered', { lag: 'bus' }, { read: { settled: true } }],
    ['a failed write was fenced', { lag: 0, fenced: true }, { set: { result: false } }],
    [
      'a write during its load',
      { lag: 0 },
      { set: { end: 35 }, read: { result: { ...value, loadedAt: 5 } } },
    ],
  ])('refuses an old value after %s', (_, guarantee, changes) => {
    expect(violations(guarantee, changes)).toBe(1)
  })

  it.each([
    ['within the lag', { lag: 11 }, {}],
    ['before the bus has delivered', { lag: 'bus' }, {}],
    ['after a write that failed', { lag: 0 }, { write: { result: false } }],
    ['after a write to another key', { lag: 0 }, { write: { key: 'other' } }],
    ['that was written at the same time', { lag: 0 }, { set: { end: 25 } }],
  ])('accepts a value %s', (_, guarantee, changes) => {
    expect(violations(guarantee, changes)).toBe(0)
  })
})
