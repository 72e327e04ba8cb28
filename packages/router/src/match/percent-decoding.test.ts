import { seeded } from '@dispatchkit/test-support'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { decode } from './percent-decoding.js'

const outcome = (read, text: string) => {
  try {
    return read(text)
  } catch {
    return 'refused'
  }
}
const agrees = (text: string) => outcome(decode, text) === outcome(decodeURIComponent, text)

it('reads a pair of escaped bytes as decodeURIComponent does', () => {
  const escapes = Array.from({ length: 256 }, (_, byte) => `%${byte.toString(16).padStart(2, '0')}`)
  const seconds = [0x00, 0x25, 0x7f, 0x80, 0xa9, 0xbf, 0xc0, 0xff].map((byte) => escapes[byte].toUpperCase())
  const pairs = escapes.flatMap((first) => ['', ...seconds].map((second) => first + second))
  expect(pairs.filter((text) => !agrees(text))).toEqual([])
})

it('reads any mix of text and escapes, whole or broken, as decodeURIComponent does', () => {
  const piece = fc.oneof(
    fc.constantFrom('%', '%C3', '%a9', '%25', ...'09afAFgG@`/:é\u0141'),
    fc.string({ unit: 'binary', maxLength: 2 }).map(encodeURIComponent),
  )
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => agrees(pieces.join(''))),
    { ...seeded, numRuns: 3000 },
  )
})
