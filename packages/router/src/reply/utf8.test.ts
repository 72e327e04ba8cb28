import { seeded } from '@dispatchkit/test-support'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { borrowUtf8, widen } from './utf8.js'

const encodes = (text: string) => borrowUtf8(text, Buffer.byteLength(text)).equals(Buffer.from(text))

it('widens a few Latin-1 characters wherever they stand', () => {
  const run = fc.tuple(fc.constantFrom(0, 1, 2, 3, 4, 5, 700), fc.integer({ min: 0x7e, max: 0xff }))
  fc.assert(
    fc.property(fc.array(run, { maxLength: 12 }), fc.nat(12), (runs, longAt) => {
      const pieces = runs.map(([gap, code]) => 'abcde'.repeat(140).slice(0, gap) + String.fromCharCode(code))
      const text = pieces.toSpliced(longAt, 0, '<p>'.repeat(700)).join('')
      return widen(text, Buffer.byteLength(text)).equals(Buffer.from(text))
    }),
    { ...seeded, numRuns: 500 },
  )
})

it.each([
  ['fills the buffer', `©${'x'.repeat(128 * 1024 - 4)}é`],
  ['is one byte too long for it', `©${'x'.repeat(128 * 1024 - 3)}é`],
  ['has many accents', 'é'.repeat(3000)],
  ['goes beyond Latin-1', `${'x'.repeat(3000)}é€\u{1f600}`],
  ['has half a surrogate pair', `${'x'.repeat(3000)}\ud800`],
])('encodes a text that %s', (_, text) => {
  expect(encodes(text)).toBe(true)
})
