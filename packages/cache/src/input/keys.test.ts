import { seeded } from '@dispatchkit/test-support'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { keyPrefixOf, lockIdOf, rootOf, segment, storedKey, tagPrefixOf } from './keys.js'

const unit = fc.constantFrom(
  ':',
  '%',
  '#',
  '@',
  '003a',
  'a',
  'A',
  '*',
  '\ud800',
  '\udc00',
  '\ufffd',
  '字'.repeat(43),
)
const name = fc.string({ unit, minLength: 1, maxLength: 4 })
const place = fc.tuple(name, name, name)
const idOf = ([prefix, namespace, key]: string[]) => segment(prefix) + segment(namespace) + key

it('gives every prefix, namespace and key a stored key of its own, within 512 bytes', () => {
  const distinct = fc.uniqueArray(place, { selector: (each) => JSON.stringify(each), minLength: 200 })
  const property = fc.property(distinct, (places) => {
    const ids = places.map(idOf)
    const stored = [...ids, ...ids.map(lockIdOf)].map((id) => Buffer.from(storedKey(id)))
    expect(new Set(stored.map((key) => key.toString('hex'))).size).toBe(stored.length)
    expect(Math.max(...stored.map((key) => key.length))).toBeLessThanOrEqual(512)
  })
  fc.assert(property, { ...seeded, numRuns: 20 })
})

it('finds the prefix and the namespace of an id again', () => {
  const property = fc.property(place, (parts) => {
    const id = storedKey(idOf(parts))
    expect([rootOf(id), keyPrefixOf(id)]).toEqual([segment(parts[0]), segment(parts[0]) + segment(parts[1])])
    expect(keyPrefixOf(id)).not.toBe(tagPrefixOf(id))
  })
  fc.assert(property, seeded)
})
