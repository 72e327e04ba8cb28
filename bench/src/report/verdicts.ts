import type { Comparison, SeriesKey } from '../workload.js'
import type { Result } from './result.js'
import { median, quantile } from './statistics.js'

/** A comparison, worked out. */
export interface Verdict extends Comparison {
  ratio: number
  /** It sets our speed against another's, so that under 1 is a loss. */
  race: boolean
  /** Absent when there is no target. */
  met?: boolean
  /** A quarter of the rounds or more point the other way, so another run may well disagree. */
  close: boolean
}

/** Works out every comparison whose two sides were measured. */
export function judge({ series, comparisons }: Pick<Result, 'series' | 'comparisons'>): Verdict[] {
  const seriesOf = ({ task, contender }: SeriesKey) =>
    series.find((each) => each.task === task && each.contender === contender)

  return comparisons.flatMap((comparison): Verdict[] => {
    const of = seriesOf(comparison.of)
    const over = seriesOf(comparison.over)
    if (of === undefined || over === undefined) return []
    const race = of.contender !== over.contender
    // Of two contenders, the one that takes less time is the faster.
    const [upper, lower] = race && of.unit === 'seconds' ? [over, of] : [of, over]
    // Both sides of a round met the same machine, so its drift cancels out.
    const byRound = upper.samples.map((sample, round) => sample / (lower.samples[round] ?? Number.NaN))
    const ratio = median(byRound)
    const { atLeast, atMost } = comparison
    if (atLeast === undefined && atMost === undefined) return [{ ...comparison, ratio, race, close: false }]

    const meets = (value: number) => value >= (atLeast ?? 0) && value <= (atMost ?? Infinity)
    const close = [0.25, 0.75].some((fraction) => meets(quantile(byRound, fraction)) !== meets(ratio))
    return [{ ...comparison, ratio, race, met: meets(ratio), close }]
  })
}

/** Whether we lose a race that has no target. */
export function isSlower({ met, race, ratio }: Verdict): boolean {
  return met === undefined && race && ratio < 1
}

/** The ratio, rounded against us, so that a near miss never reads as its target. */
export function formatRatio({ ratio, atMost }: Verdict): string {
  const digits = ratio < 10 ? 2 : 1
  const scaled = Number((ratio * 10 ** digits).toPrecision(12))
  return `${((atMost === undefined ? Math.floor(scaled) : Math.ceil(scaled)) / 10 ** digits).toFixed(digits)}×`
}

/** The target in words, or nothing. */
export function formatTarget({ atLeast, atMost }: Comparison): string {
  if (atLeast !== undefined) return `at least ${atLeast}×`
  return atMost === undefined ? '' : `at most ${atMost}×`
}
