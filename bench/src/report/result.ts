import type { Comparison, SeriesKey } from '../workload.js'

/** `rate` is per second, and `share` is a part of one. */
export type Unit = 'rate' | 'seconds' | 'bytes' | 'count' | 'share'

/** The task under which a server's use of its core is stored. */
export const SERVER_BUSY = 'Server busy'

/** What one contender scored at one task, round by round. */
export interface Series extends SeriesKey {
  unit: Unit
  samples: number[]
}

/** The figures of a workload, and how they were taken. */
export interface Measurement {
  series: Series[]
  method: string
}

/** One line of `results.jsonl`: all that the report says of a workload. */
export interface Result extends Measurement {
  format: 1
  name: string
  title: string
  note?: string
  quick: boolean
  date: string
  machine: string
  versions: string[]
  comparisons: Comparison[]
}
