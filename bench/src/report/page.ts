import { WORKLOADS } from '../catalogue.js'
import type { Result } from './result.js'
import { figure, renderComparisons } from './tables.js'
import { isSlower, judge } from './verdicts.js'

/** Fills the space between each pair of markers, and leaves the prose around them as it is. */
export function renewPage(page: string, results: Result[]): string {
  const parts = {
    results: renderResults(results),
    unexplained: listed('No reason is given yet for', unexplainedLosses(page, results), '; '),
    conditions: renderConditions(results),
  }
  return Object.entries(parts).reduce((renewed, [name, content]) => fill(renewed, name, content), page)
}

function renderResults(results: Result[]): string {
  const targets = results.flatMap(judge).filter(({ met }) => met !== undefined)
  const quick = results.filter((result) => result.quick).map(({ name }) => name)
  const counts = [
    targets.length > 0 &&
      `${targets.filter(({ met }) => met).length} of ${targets.length} measured targets are met.`,
    listed('From a quick run only', quick, ', '),
    listed('Not measured', unmeasured(results), '; '),
  ]
  return [
    results.length > 0 && '![The speed of dispatchkit over that of each peer](benchmarks.svg)',
    counts.filter(Boolean).join('\n'),
    results.length > 0 && renderComparisons(results),
    listed('Installed size, with the number of dependencies', results.flatMap(installedSizes), '; '),
  ]
    .filter(Boolean)
    .join('\n\n')
}

/** Names the workloads that have no result, and the comparisons whose result lacks one side. */
function unmeasured(results: Result[]): string[] {
  return WORKLOADS.flatMap((name) => {
    const result = results.find((each) => each.name === name)
    if (result === undefined) return [name]
    const judged = new Set(judge(result).map(({ label }) => label))
    return result.comparisons
      .filter(({ label }) => !judged.has(label))
      .map(({ label }) => `${name} (${label})`)
  })
}

function installedSizes({ series }: Result): string[] {
  return series
    .filter(({ task }) => task === 'Installed size')
    .map((size) => {
      const dependencies = figure(series, { task: 'Dependencies', contender: size.contender })
      return `${size.contender} ${figure(series, size)} (${dependencies})`
    })
}

/** A reason is a list item of the page that starts with the workload and the task in bold. */
function unexplainedLosses(page: string, results: Result[]): string[] {
  const names = results.flatMap((result) =>
    judge(result)
      .filter((verdict) => verdict.met === false || isSlower(verdict))
      .map(({ of }) => `${result.name}, ${of.task.split(',')[0]}`),
  )
  return [...new Set(names)].filter((name) => !page.includes(`- **${name}.**`))
}

function renderConditions(results: Result[]): string {
  const isCommit = (version: string) => version.startsWith('commit ')
  const versions = new Set(results.flatMap((result) => result.versions).filter((each) => !isCommit(each)))
  return [
    ...grouped(results, ({ machine, date, versions }) =>
      [machine, date, ...versions.filter(isCommit)].join(', '),
    ),
    ...grouped(results, ({ method }) => method),
    ...results.flatMap(({ name, note }) => (note === undefined ? [] : [`${name}: ${note}`])),
    listed('Versions', [...versions].sort(), ', '),
  ]
    .filter(Boolean)
    .map((line) => `- ${line}`)
    .join('\n')
}

/** States each fact once, with the workloads that it holds for. */
function grouped(results: Result[], factOf: (result: Result) => string): string[] {
  return [...new Set(results.map(factOf))].map((fact) => {
    const names = results.filter((result) => factOf(result) === fact).map(({ name }) => name)
    return names.length === results.length ? `${fact}.` : listed(fact, names, ', ')
  })
}

function listed(title: string, items: string[], separator: string): string {
  return items.length === 0 ? '' : `${title}: ${items.join(separator)}.`
}

function fill(page: string, name: string, content: string): string {
  const open = `<!-- generated: ${name} -->`
  const close = `<!-- end: ${name} -->`
  const start = page.indexOf(open)
  const end = page.indexOf(close, start)
  if (start < 0 || end < 0) throw new Error(`docs/benchmarks.md needs the lines ${open} and ${close}.`)
  return `${page.slice(0, start)}${open}\n${content && `\n${content}\n\n`}${page.slice(end)}`
}
