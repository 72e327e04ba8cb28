import { seeded } from '@dispatchkit/test-support'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { expandDots, findByName } from '../tree.js'
import { parseIni } from './ini.js'

// Few words, so that names often repeat, and one often begins another.
const name = fc.array(fc.constantFrom('a', 'b', 'é', '__proto__', 'constructor'), {
  minLength: 1,
  maxLength: 4,
})
const text = fc.string({ unit: fc.constantFrom(...'a1 =;#[]."\'\\$é表\t\u2028', 'yes', '😀') })
const value = fc.oneof(
  text.map((value) => ({ value, written: `"${value.replace(/["\\]/g, '\\$&')}"` })),
  text.filter((value) => !value.includes("'")).map((value) => ({ value, written: `'${value}'` })),
  fc
    .constantFrom('007', '1.10', '#fff', 'a;b', 'C:\\new', 'x = y')
    .map((value) => ({ value, written: value })),
  fc.constantFrom(
    { value: true, written: 'On' },
    { value: false, written: 'NO' },
    { value: null, written: 'null' },
  ),
)
const space = fc.constantFrom('', ' ', '\t', '  ')
const comment = fc.oneof(
  fc.constant(''),
  text.map((words) => ` ; ${words}`),
)
/** A file, with the value and the line of each name. A name is split at random between section and key. */
const file = fc.array(fc.record({ name, value, space, comment, split: fc.nat(3) })).map((entries) => {
  const lines: string[] = []
  const expected = new Map<string, { value: unknown; line: number }>()
  const placed = entries.map((entry) => ({ ...entry, split: entry.split % entry.name.length }))
  for (const { name, value, space, comment, split } of placed.sort(
    (a, b) => Math.sign(a.split) - Math.sign(b.split),
  )) {
    if (split > 0) lines.push('', `[${space}${name.slice(0, split).join('.')}]${comment}`)
    lines.push(`${space}${name.slice(split).join('.')}${space}=${space}${value.written}${comment}`)
    expected.set(name.join('.'), { value: value.value, line: lines.length })
  }
  return { content: lines.join('\n'), expected }
})

it('reads back every name with the value that was written last', () => {
  fc.assert(
    fc.property(file, ({ content, expected }) => {
      const { data, lineOf } = parseIni(content, 'a.ini')
      const tree = expandDots(data)
      for (const [name, { value, line }] of expected) {
        // A name that is null may stand for the section of the longer names.
        if (value === null && [...expected.keys()].some((other) => other.startsWith(`${name}.`))) continue
        expect(findByName(tree, name.split('.'))).toBe(value)
        expect(lineOf(name.split('.'))).toBe(line)
      }
    }),
    { ...seeded, numRuns: 1000 },
  )
})

it('reads a damaged file, or refuses it at a line that is wrong by itself', () => {
  const edit = fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom('', ...'[]"\'=.\\\n;“', '[]', '[a]'))
  let refused = 0
  fc.assert(
    fc.property(file, fc.array(edit, { minLength: 1, maxLength: 4 }), ({ content }, edits) => {
      const damaged = edits.reduce((text, [position, removed, added]) => {
        const at = position % (text.length + 1)
        return text.slice(0, at) + added + text.slice(at + removed)
      }, content)
      try {
        expandDots(parseIni(damaged, 'a.ini').data)
      } catch (error) {
        refused++
        expect(error.code).toBe('INVALID_CONFIG')
        const [, line, cause] = /^a\.ini:(\d+): (.+)/s.exec(error.message)
        expect(() => parseIni(damaged.split('\n')[line - 1], 'a.ini')).toThrow(`a.ini:1: ${cause}`)
      }
    }),
    { ...seeded, numRuns: 1000 },
  )
  expect(refused).toBeGreaterThan(100)
  expect(Object.keys(Object.prototype)).toEqual([])
})

// Quadratic backtracking on a line of this length would outlast the test's time limit many times over.
it.each([' ', '\\', '"', "'", '[', ']', '.', '=', ' ;', 'a.'])('survives a very long run of %j', (piece) => {
  const run = piece.repeat(300_000)
  for (const line of [
    `a${run}b = 1`,
    `a = b${run}c`,
    `a = "${run}`,
    `a = "b"${run}c`,
    `[a${run}b`,
    `[a]${run}b`,
  ]) {
    let outcome: unknown
    try {
      outcome = Object.keys(parseIni(line, 'a.ini').data).length
    } catch (error) {
      outcome = error.code
    }
    expect([1, 'INVALID_CONFIG']).toContain(outcome)
  }
})
