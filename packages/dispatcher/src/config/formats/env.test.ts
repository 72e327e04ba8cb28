// biome-ignore-all lint/suspicious/noTemplateCurlyInString: .env files use that syntax
import { join } from 'node:path'
import { seeded, tempFolder } from '@dispatchkit/test-support'
import dotenv from 'dotenv'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { readEnvFile } from './env.js'

const read = (content, inherited = {}) =>
  readEnvFile(join(tempFolder({ '.env': content }), '.env'), inherited)

it.each([
  ['A=1\n  \nB=2\n', '2'],
  ['A=1\n  # note\nB=2\n', '2'],
  ['A=1\n\tB=2\n', '2'],
  ['export  B=2', '2'],
  ['\uFEFFB = 2 # note\r\n', '2'],
  [Buffer.from('\uFEFFB=é\r\n', 'utf16le'), 'é'],
  ['B="one\nC=two" # note', 'one\nC=two'],
  ['A=x\nB="${A}/y"', 'x/y'],
  ['A=x\nC=${A}\nB=${C}${C}', 'xx'],
  ['B=${A}\nA=x', 'x'],
  ['B=x\nB=${B}y', 'xy'],
  ['A=\nB=${A:-y}', 'y'],
  ['A=x\nB=${C:-${A}}', 'x'],
  ['B= #note', ''],
  ['B=${FROM_PROCESS}\nFROM_PROCESS=file', 'process'],
  ["A=x\nB='${A}'", '${A}'],
  ['A=x\nB="\\${A} $${A}"', '${A} ${A}'],
  ['A=x\nB=pa$A$$word', 'pa$A$$word'],
  ["C=x\nA='${C}'\nB=${A}", '${C}'],
])('reads B of %j', async (content, value) => {
  const { environment, warnings } = await read(content, { FROM_PROCESS: 'process' })
  expect([environment.B, environment.FROM_PROCESS, warnings]).toEqual([value, 'process', []])
})

it.each([
  ['A="1\n2"\nB hunter2', undefined, '.env:3: this line is skipped'],
  ['B=${hunter2}', '${hunter2}', '.env:1: B refers to a variable that is not set'],
  ['B=${B}', '${B}', '.env:1: B refers to a variable that is not set'],
  ['B=“hunter2”', '“hunter2”', '.env:1: the quotes of B do not enclose'],
  ['B="hunter2', '"hunter2', '.env:1: the quotes of B do not enclose'],
  ['B=#hunter2', '', '.env:1: the value of B ends at its "#"'],
  ['B=hunter2#x', 'hunter2', '.env:1: the value of B ends at its "#"'],
])('warns of %j, without showing the value', async (content, value, warning) => {
  const { environment, warnings } = await read(content)
  expect([environment.B, warnings]).toEqual([value, [expect.stringContaining(warning)]])
  expect(warnings[0]).not.toContain('hunter2')
})

it('reads a file without references as dotenv does', async () => {
  const pick = fc.constantFrom
  const assignment = fc.tuple(
    pick('', ' ', '\t', 'export ', 'export  '),
    pick('A', 'B', 'c.d', 'export'),
    pick('=', ' = ', ': '),
    pick(
      'x',
      'x y',
      '"a # b"',
      "'a\nB=2'",
      '"a\\"b"',
      '"a\\nb"',
      '`a\n\nb`',
      '""',
      'a=b',
      "it's",
      '"a" b',
      '"a\\"',
    ),
    pick('', '  ', ' # note'),
  )
  const line = fc.oneof(
    assignment.map((parts) => parts.join('')),
    pick('', '  ', '  # A=1', 'E=', 'stray words'),
  )
  await fc.assert(
    fc.asyncProperty(fc.array(line), async (lines) => {
      const content = lines.join('\n')
      expect((await read(content)).environment).toEqual(dotenv.parse(content))
    }),
    { ...seeded, numRuns: 300 },
  )
})
