import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, test } from 'vitest'
import { tempFolder } from '../../test/scratch.js'
import { versus } from '../workload.js'
import { renderChart } from './chart.js'
import { renewPage } from './page.js'
import { publish, readResults, republish } from './publish.js'

const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url))
const page = readFileSync(inRepository('docs/benchmarks.md'), 'utf8')
const [result] = readResults(inRepository('bench/test/fixtures/results-format-1.jsonl'))

function project(files = {}) {
  const root = tempFolder({ 'docs/benchmarks.md': page, 'bench/results.jsonl': '', ...files })
  return { root, read: (path) => readFileSync(join(root, path), 'utf8') }
}

test('the committed page holds the stored results and no other figures', () => {
  expect(renewPage(page, readResults(inRepository('bench/results.jsonl')))).toBe(page)
})

test('a miss stands in the one table with its spread, and the prose stays', () => {
  const renewed = renewPage(page.replace('<!-- end: results -->', '$&\n\nOur $& analysis.'), [result])
  expect(renewed).toContain('1 of 2 measured targets are met.')
  expect(renewed).toMatch(
    /\| template \| Render vs Eta \| 1\.00 k\/s ±5\.0% \| 2\.00 k\/s ±[\d.]+% \| 0\.50× \| at least 1\.4× \| \*\*missed\*\*/,
  )
  expect(renewed).toContain('analysis.')
  expect(renewed).toContain('Not measured: match; http-json;')
})

test('a loss is shown even where there is no target', () => {
  const untargeted = { ...result, comparisons: result.comparisons.map(({ atLeast: _, ...rest }) => rest) }
  expect(renewPage(page, [untargeted])).toContain('| 0.50× | none | slower |')
  expect(renderChart([untargeted])).toContain('0.50×, no target')
})

test('a loss is listed until the page gives its reason', () => {
  const without = page.replaceAll('- **template, Render.**', '-')
  expect(renewPage(without, [result])).toContain('No reason is given yet for: template, Render.')
  expect(renewPage(`${without}- **template, Render.** Escaping.`, [result])).not.toContain(
    'No reason is given',
  )
})

test('a ratio is marked when a server had time to spare', () => {
  const busy = (share) => ({ task: 'Server busy', contender: 'Eta', unit: 'share', samples: [share] })
  const row = (share) =>
    /.*Render vs Eta.*/.exec(renewPage(page, [{ ...result, series: [...result.series, busy(share)] }]))[0]
  expect(row(0.6)).toContain('server not busy')
  expect(row(0.99)).not.toContain('server not busy')
})

test('stored samples are judged by the present targets, and a new comparison is not measured', async () => {
  const { root, read } = project({ 'bench/results.jsonl': JSON.stringify(result) })
  const comparisons = [versus('Render', 'Eta', 0.25), versus('Render', 'Pug', 1)]
  await republish(root, async () => ({ comparisons }))
  expect(read('docs/benchmarks.md')).toContain('| 0.50× | at least 0.25× | met |')
  expect(read('docs/benchmarks.md')).toContain('template (Render vs Pug)')
  expect(readResults(join(root, 'bench/results.jsonl'))).toEqual([{ ...result, comparisons }])
})

test('publishing replaces the result of one workload and keeps the others', () => {
  const { root, read } = project()
  publish(result, root)
  publish({ ...result, name: 'match' }, root)
  publish({ ...result, quick: true }, root)
  const stored = readResults(join(root, 'bench/results.jsonl'))
  expect(stored).toEqual([
    { ...result, name: 'match' },
    { ...result, quick: true },
  ])
  expect(read('docs/benchmarks.md')).toContain('From a quick run only: template.')
  expect(read('docs/benchmarks.svg')).toBe(renderChart(stored))
})

test('a page without its markers is left alone, and the result is kept', () => {
  const { root, read } = project({ 'docs/benchmarks.md': 'Prose.' })
  expect(() => publish(result, root)).toThrow('needs the lines <!-- generated: results -->')
  expect(read('docs/benchmarks.md')).toBe('Prose.')
  expect(readResults(join(root, 'bench/results.jsonl'))).toEqual([result])
})

test('a store that cannot be read is named, and not overwritten', () => {
  const { root, read } = project({ 'bench/results.jsonl': '{"format":2}\n' })
  expect(() => publish(result, root)).toThrow('results.jsonl:1 is not a result in format 1')
  expect(read('bench/results.jsonl')).toBe('{"format":2}\n')
})

test('the chart draws a loss left of 1× and a win right of it, on one log scale', () => {
  const svg = renderChart([result])
  const level = Number(/class="level" d="M(\d+)/.exec(svg)[1])
  const bar = (kind) =>
    new RegExp(`<rect class="${kind}" x="(\\d+)".*? width="(\\d+)"`).exec(svg).slice(1).map(Number)
  const [lossX, halving] = bar('missed')
  expect(lossX + halving).toBe(level)
  expect(bar('met')).toEqual([level, 2 * halving])
  expect(svg).toContain('Rows &lt;&amp; cells>')
})
