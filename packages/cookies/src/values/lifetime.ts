import { invalidOption, show } from '../errors.js'

/** Seconds, or a string such as `'10m'`. Its units are `ms`, `s` (the default), `m`, `h`, `d`, `w` and `y`. */
export type Lifetime = number | string

// The cache and the router read the same grammar, and tests/lifetimes.test.ts holds the three together.
const UNITS: Record<string, number> = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5, y: 31_536e6 }
const LIFETIME = /^\s*(-?\d+(?:\.\d+)?|-?\.\d+)\s*(ms|[smhdwy])?\s*$/i
const MAX_LIFETIME = 36_525 * 864e5

/** A lifetime in whole milliseconds. It is zero or less only if the number given was. */
export function milliseconds(lifetime: Lifetime, option: string, name: string): number {
  let length = Number.NaN
  if (typeof lifetime === 'number') length = lifetime * 1000
  else if (typeof lifetime === 'string') {
    const [, amount, unit = 's'] = LIFETIME.exec(lifetime) ?? []
    length = Number(amount) * (UNITS[unit.toLowerCase()] ?? Number.NaN)
  }
  if (Math.abs(length) <= MAX_LIFETIME) return length > 0 ? Math.max(1, Math.round(length)) : 0
  throw invalidOption(
    name,
    `${option} is ${show(lifetime)}. Give seconds, or a string such as '10m' or '7d', of at most 100 years.`,
  )
}

/** As {@link milliseconds}, where a lifetime of nothing can only be a mistake. */
export function positiveMilliseconds(lifetime: Lifetime, option: string, name: string): number {
  const length = milliseconds(lifetime, option, name)
  if (length === 0) throw invalidOption(name, `${option} is ${show(lifetime)}, and must be more than zero.`)
  return length
}
