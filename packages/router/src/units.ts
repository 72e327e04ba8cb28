import { invalid, show } from './errors.js'

/** A length of time with its unit, such as `'250ms'`, `'10s'` or `'7d'`. */
export type Duration = `${number}${TimeUnit}`

type TimeUnit = 'ms' | 's' | 'm' | 'h' | 'd' | 'w' | 'y'

/** Seconds, as a number or as text, or a {@link Duration} in either letter case. */
export type Lifetime = number | `${number}${TimeUnit | Uppercase<TimeUnit> | ''}`

/** Bytes, or a string such as `'512kb'` or `'2gb'`. A kilobyte is 1,024 bytes. */
export type Size = number | `${number}${'b' | 'kb' | 'mb' | 'gb' | 'B' | 'kB' | 'KB' | 'MB' | 'GB'}`

const DAY = 86_400_000
const TIME_UNITS = { ms: 1, s: 1000, m: 60_000, h: 3_600_000, d: DAY, w: 7 * DAY, y: 365 * DAY }
// The cache and the cookies read the same grammar, and tests/lifetimes.test.ts holds the three together.
const LIFETIME = /^\s*(-?\d+(?:\.\d+)?|-?\.\d+)\s*(ms|[smhdwy])?\s*$/i
const SIZE_UNITS = { b: 1, kb: 2 ** 10, mb: 2 ** 20, gb: 2 ** 30 }
/** A timer set for longer than this fires at once. */
const MAX_TIMER = 2 ** 31 - 1

function measure(value: unknown, units: Record<string, number>): number | undefined {
  if (typeof value !== 'string') return undefined
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) ?([a-z]+)$/.exec(value.toLowerCase()) ?? []
  return Object.hasOwn(units, unit) ? Number(amount) * (units[unit] as number) : undefined
}

export function parseTimeout(name: string, value: Duration): number {
  const time = measure(value, TIME_UNITS)
  if (time !== undefined) return Math.min(time, MAX_TIMER)
  throw invalid(`${name} needs a unit, as in '250ms' or '10s', but is ${show(value)}.`)
}

/** Returns whole seconds. */
export function parseLifetime(name: string, value: Lifetime): number {
  return Math.floor(parseExactLifetime(name, value) / 1000)
}

/** Returns milliseconds. */
export function parseExactLifetime(name: string, value: Lifetime): number {
  const time = typeof value === 'number' ? value * 1000 : lifetimeMilliseconds(value)
  if (time >= 0 && Number.isFinite(time)) return time
  throw invalid(`${name} is a number of seconds or a string such as '10m', not ${show(value)}.`)
}

function lifetimeMilliseconds(value: unknown): number {
  const [, amount, unit = 's'] = (typeof value === 'string' && LIFETIME.exec(value)) || []
  // Rounded, since 4.35 minutes come out a hair under 261 seconds.
  return Math.round(Number(amount) * TIME_UNITS[unit.toLowerCase() as TimeUnit])
}

export function parseSize(name: string, value: Size): number {
  const size = typeof value === 'number' ? value : measure(value, SIZE_UNITS)
  if (size !== undefined && size >= 0) return Math.floor(size)
  throw invalid(`${name} is a number of bytes or a string such as '10mb', not ${show(value)}.`)
}
