import { CacheError, show } from './errors.js'

/** Seconds, fractions allowed, or a string with a unit: `ms`, `s`, `m`, `h`, `d`, `w` or `y`, as in `'10m'`. */
export type Lifetime = number | string

// The cookies and the router read the same grammar, and tests/lifetimes.test.ts holds the three together.
const UNIT_MS: Record<string, number> = { ms: 1, s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5, y: 31_536e6 }
const DURATION = /^\s*(-?\d+(?:\.\d+)?|-?\.\d+)\s*(ms|[smhdwy])?\s*$/i
/** The last moment that a Date can hold. */
const MAX_DATE_MS = 8.64e15
/** Node fires a longer timer at once. */
const MAX_TIMER_MS = 2 ** 31 - 1

/** Converts a lifetime to seconds. Throws `INVALID_TTL` for anything that is not one. */
export function toSeconds(lifetime: Lifetime): number {
  if (typeof lifetime === 'number' && !Number.isNaN(lifetime)) return lifetime
  const match = typeof lifetime === 'string' ? DURATION.exec(lifetime) : null
  if (match !== null) return millisecondsOf(match) / 1000
  throw new CacheError(
    'INVALID_TTL',
    `${show(lifetime)} is not a lifetime. Give seconds, or a number and a unit (ms, s, m, h, d, w, y) such as '10m'.`,
  )
}

/** The moment, in epoch milliseconds, that lies `seconds` after `from`. A positive lifetime lasts at least 1 ms. */
export function after(from: number, seconds: number): number {
  if (seconds <= 0) return from
  const moment = from + Math.max(1, Math.round(seconds * 1000))
  return moment > MAX_DATE_MS ? Infinity : moment
}

/** A time-out in milliseconds. The unit is required, since a bare 250 would be misread. */
export function toTimeout(option: string, value: unknown): number {
  const match = typeof value === 'string' ? DURATION.exec(value) : null
  const ms = match?.[2] === undefined ? 0 : millisecondsOf(match)
  if (ms > 0 && ms <= MAX_TIMER_MS) return ms
  throw new CacheError(
    'INVALID_OPTION',
    `${option} must be a time with a unit, above zero and up to 24 days, such as '250ms'. It is ${show(value)}.`,
  )
}

function millisecondsOf([, amount, unit = 's']: RegExpExecArray): number {
  return Number(amount) * (UNIT_MS[unit.toLowerCase()] as number)
}
