import { expect, it } from 'vitest'
import { Ring } from './ring.js'

const KEYS = Array.from({ length: 20_000 }, (_, index) => `dk:GLOBAL:user:${index}`)

function spread(weights: Record<string, number>) {
  const ring = new Ring(Object.entries(weights).map(([name, weight]) => ({ name, weight, node: name })))
  return KEYS.map((key) => ring.nodeFor(key))
}

it('shares keys by weight, whatever the order of the servers', () => {
  const owners = spread({ a: 1, b: 1, c: 2 })
  const share = (name: string) => owners.filter((owner) => owner === name).length / KEYS.length
  for (const [name, expected] of Object.entries({ a: 0.25, b: 0.25, c: 0.5 }))
    expect(share(name)).toBeCloseTo(expected, 1)
  expect(spread({ c: 2, b: 1, a: 1 })).toEqual(owners)
})

it('moves keys only to a new server', () => {
  const before = spread({ a: 1, b: 1, c: 1 })
  const moved = spread({ a: 1, b: 1, c: 1, d: 1 }).filter((owner, index) => owner !== before[index])
  expect(new Set(moved)).toEqual(new Set('d'))
})
