import { expect, it } from 'vitest'
import { toSeconds, toTimeout } from './lifetime.js'

it.each([
  [90, 90],
  [0.4, 0.4],
  [Infinity, Infinity],
  ['600', 600],
  ['250ms', 0.25],
  ['.5s', 0.5],
  [' 10 M\r\n', 600],
  ['\ufeff1.5h', 5400],
  ['31d', 2_678_400],
  ['2w', 1_209_600],
  ['-1s', -1],
])('reads the lifetime %j', (lifetime, seconds) => {
  expect(toSeconds(lifetime)).toBe(seconds)
})

it.each(['', 'm', '1,5h', '1h30m', '1mo', '1e3', Number.NaN, null, 5n])(
  'refuses the lifetime %s',
  (lifetime) => {
    expect(() => toSeconds(lifetime as never)).toThrow(/is not a lifetime\. Give seconds/)
  },
)

it('takes a time-out only with a unit, and within the range of a timer', () => {
  expect(toTimeout('timeout', '1.5s')).toBe(1500)
  for (const value of [250, '250', '0ms', '-1s', '25d'])
    expect(() => toTimeout('timeout', value)).toThrow('timeout must be')
})
