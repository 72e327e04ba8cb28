import { seeded } from '@dispatchkit/test-support'
import fc from 'fast-check'
import Negotiator from 'negotiator'
import { expect, it } from 'vitest'
import { acceptedEncodings, ENCODINGS } from '../src/plugins/encodings.js'
import { preferredType } from '../src/reply/negotiation.js'

const TYPES = ['text/plain', 'application/problem+json', 'application/json']
const RUNS = { ...seeded, numRuns: 2000 }

function headerOf(names: string[]) {
  const weight = fc.constantFrom('', ';q=0', ';q=0.5', '; q=0.9', ';Q=0.900', ';q=1.0')
  const item = fc.tuple(fc.constantFrom(...names), fc.boolean(), weight)
  return fc
    .tuple(fc.uniqueArray(item, { selector: ([name]) => name, minLength: 1 }), fc.constantFrom(',', ' , '))
    .map(([items, comma]) =>
      items.map(([name, upper, q]) => (upper ? name.toUpperCase() : name) + q).join(comma),
    )
}

it('picks the media type that negotiator picks', () => {
  const property = fc.property(
    headerOf([...TYPES, 'text/html', 'text/*', 'application/*', '*/*']),
    (accept) => {
      expect(preferredType(accept, TYPES)).toBe(new Negotiator({ headers: { accept } }).mediaType(TYPES))
    },
  )
  fc.assert(property, RUNS)
})

it('ranks codings as negotiator does, down to identity', () => {
  const preferred = [...ENCODINGS, 'identity']
  const property = fc.property(headerOf([...preferred, 'zstd', '*']), (header) => {
    const ranked = new Negotiator({ headers: { 'accept-encoding': header } }).encodings(preferred, {
      preferred,
    })
    expect(acceptedEncodings(header, ENCODINGS)).toEqual(
      ranked.slice(0, [...ranked, 'identity'].indexOf('identity')),
    )
  })
  fc.assert(property, RUNS)
})

it('takes a type with a charset for that type', () => {
  expect(preferredType('application/json; charset=utf-8', TYPES)).toBe('application/json')
})
