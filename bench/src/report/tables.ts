import type { SeriesKey } from '../workload.js'
import { formatTable, formatValue } from './format.js'
import { type Result, SERVER_BUSY, type Series } from './result.js'
import { median, spread } from './statistics.js'
import { formatRatio, formatTarget, isSlower, judge, type Verdict } from './verdicts.js'

/** Below this use of its core, a server was waiting for the client. */
const MIN_BUSY_SHARE = 0.9
const VERDICT_HEAD = ['Reached', 'Target', 'Result']

/** A workload's figures, ratios and method, for the terminal. */
export function renderResult(result: Result): string {
  const rows = judge(result).map((verdict) => [verdict.label, ...verdictCells(result, verdict)])
  const ratios = rows.length > 0 && formatTable([['Comparison', ...VERDICT_HEAD], ...rows])
  const facts = [
    result.quick && '**A quick run, for orientation only.**',
    result.note,
    `${result.method}.`,
    `${result.machine}, ${result.date}.`,
    `${result.versions.join(', ')}.`,
  ]
  return [figures(result.series), ratios, facts.filter(Boolean).join(' ')].filter(Boolean).join('\n\n')
}

/** The one table of the page: a row for each comparison that has samples. */
export function renderComparisons(results: Result[]): string {
  const rows = results.flatMap((result) =>
    judge(result).map((verdict, index) => [
      index === 0 ? result.name : '',
      verdict.label,
      figure(result.series, verdict.of),
      figure(result.series, verdict.over),
      ...verdictCells(result, verdict),
    ]),
  )
  const head = ['Workload', 'Comparison', 'dispatchkit', 'Against', ...VERDICT_HEAD]
  // Unpadded, so that one long label does not widen, and so change, every line of the page.
  return [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
}

function verdictCells({ series }: Result, verdict: Verdict): string[] {
  const untargeted = isSlower(verdict) ? 'slower' : ''
  const outcome = verdict.met === undefined ? untargeted : verdict.met ? 'met' : '**missed**'
  const waited = series.some(
    ({ task, contender, samples }) =>
      task === SERVER_BUSY &&
      (contender === verdict.of.contender || contender === verdict.over.contender) &&
      median(samples) < MIN_BUSY_SHARE,
  )
  const remarks = [outcome, verdict.close && 'within the noise', waited && 'server not busy']
  return [formatRatio(verdict), formatTarget(verdict) || 'none', remarks.filter(Boolean).join(', ')]
}

function figures(series: Series[]): string {
  const tasks = [...new Set(series.map(({ task }) => task))]
  const contenders = [...new Set(series.map(({ contender }) => contender))]
  const cell = (task: string, contender: string) => figure(series, { task, contender })
  // The longer list runs down the page.
  return formatTable(
    tasks.length > contenders.length
      ? [['', ...contenders], ...tasks.map((task) => [task, ...contenders.map((name) => cell(task, name))])]
      : [['', ...tasks], ...contenders.map((name) => [name, ...tasks.map((task) => cell(task, name))])],
  )
}

/** The median of one series with its spread, or nothing if it was not measured. */
export function figure(series: Series[], { task, contender }: SeriesKey): string {
  const found = series.find((each) => each.task === task && each.contender === contender)
  if (found === undefined) return ''
  const { samples, unit } = found
  const middle = formatValue(median(samples), unit)
  return samples.length === 1 || unit === 'share'
    ? middle
    : `${middle} ±${(spread(samples) * 100).toFixed(1)}%`
}
