import { deepStrictEqual } from 'node:assert'
import { runInNewContext } from 'node:vm'
import { seeded } from '@dispatchkit/test-support'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { createEntry, NO_EXPIRY, readValue } from './entry.js'
import { decodeEntry, encodeEntry } from './format.js'

const entryOf = (value: unknown) => createEntry('key', value, NO_EXPIRY)
const bothWays = (value: unknown) => [
  readValue(entryOf(value)),
  decodeEntry(encodeEntry(entryOf(value)))?.value,
]

it('any value that can be kept comes back equal, from memory and from bytes', () => {
  const leaves = [
    fc.string({ unit: 'binary' }),
    fc.double(),
    fc.bigInt(),
    fc.constantFrom(null, undefined, true, 'array', '\ud800'),
    fc.date({ noInvalidDate: true }),
    fc.uint8Array(),
    fc.uint8Array().map((bytes) => Buffer.from(bytes)),
  ]
  const key = fc.oneof(fc.string(), fc.constantFrom('__proto__', 'constructor', 'toJSON', '0'))
  const anything = fc.anything({
    key,
    values: leaves,
    withMap: true,
    withSet: true,
    withNullPrototype: true,
    maxDepth: 3,
  })
  const property = fc.property(anything, (value) => {
    for (const copy of bothWays([value])) deepStrictEqual(copy, [value])
  })
  fc.assert(property, { ...seeded, numRuns: 500 })
})

it('takes values from another realm, and dictionaries from query parsers', () => {
  const foreign = runInNewContext(
    '({ list: [new Date(1)], map: new Map([[1, new Set([2])]]), bytes: Uint8Array.of(3) })',
  )
  const expected = { list: [new Date(1)], map: new Map([[1, new Set([2])]]), bytes: Uint8Array.of(3) }
  deepStrictEqual(bothWays(foreign), [expected, expected])
  deepStrictEqual(bothWays(Object.assign(Object.create(Object.create(null)), { a: 1 })), [{ a: 1 }, { a: 1 }])
})

class User {}
class Tags extends Set {}
class Rows extends Array {}
const circular: Record<string, unknown> = {}
circular.self = circular

it.each([
  [{ post: { author: new User() } }, 'value.post.author is an instance of User'],
  [{ 'a b': [0, Symbol('s')] }, 'value["a b"][1] is a symbol'],
  [new Map([['k', () => 1]]), 'value[0][1] is a function'],
  [[new Tags()], 'value[0] is an instance of Tags'],
  [{ rows: new Rows() }, 'value.rows is an instance of Rows'],
  [{ later: Promise.resolve() }, 'value.later is an instance of Promise'],
  [new Float64Array(1), 'value is an instance of Float64Array'],
  [Object.create({ inherited: 1 }), 'value is an instance of a class'],
  [circular, '.self… is circular'],
])('names the place of what cannot be kept (%#)', (value, message) => {
  expect(() => entryOf(value)).toThrow(message)
})

it('takes any change to one byte, and any cut, for damage', () => {
  const bytes = encodeEntry({ ...entryOf({ at: new Date(1), text: 'abc' }), tags: ['t'], versions: ['v'] })
  expect(decodeEntry(bytes)).toBeDefined()
  for (let at = 0; at < bytes.length; at++) {
    const changed = Buffer.from(bytes)
    changed[at] ^= 1
    expect([decodeEntry(changed), decodeEntry(bytes.subarray(0, at))]).toEqual([undefined, undefined])
  }
})

it('nests 200 deep, splits an object that appears twice, and drops what the manual says', () => {
  const nested = (depth: number) => (depth === 0 ? 1 : [nested(depth - 1)])
  deepStrictEqual(bothWays(nested(200)), [nested(200), nested(200)])
  expect(() => entryOf(nested(300))).toThrow('200')
  const twice = {}
  const list = Object.assign(Array(1), { named: 1 })
  for (const copy of bothWays({ one: twice, two: twice, list, [Symbol('key')]: 1 })) {
    deepStrictEqual(copy, { one: {}, two: {}, list: [undefined] })
    expect(copy.one).not.toBe(copy.two)
  }
})
