import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { loadWorkload, WORKLOADS } from '../catalogue.js'
import { renderChart } from './chart.js'
import { renewPage } from './page.js'
import type { Result } from './result.js'

const STORE = 'bench/results.jsonl'
const ROOT = fileURLToPath(new URL('../../..', import.meta.url))

/** Stores a result in place of its workload's last one, and renews the page and the chart from the store. */
export function publish(result: Result, root = ROOT): void {
  save([result, ...readResults(join(root, STORE))], root)
}

/** Judges the stored samples by the workloads' comparisons and targets, and renews the page and the chart. */
export async function republish(root = ROOT, load = loadWorkload): Promise<void> {
  const results: Result[] = []
  for (const result of readResults(join(root, STORE))) {
    if (!WORKLOADS.includes(result.name)) continue
    const { comparisons } = await load(result.name, { quick: result.quick })
    results.push({ ...result, comparisons })
  }
  save(results, root)
}

function save(known: Result[], root: string): void {
  const store = join(root, STORE)
  const page = join(root, 'docs/benchmarks.md')
  const results = WORKLOADS.flatMap((name) => known.find((each) => each.name === name) ?? [])
  // Stored first: a page that has lost a marker must not cost the measurement.
  writeFileSync(store, results.map((each) => `${JSON.stringify(each, fiveDigits)}\n`).join(''))
  const stored = readResults(store)
  writeFileSync(page, renewPage(readFileSync(page, 'utf8'), stored))
  writeFileSync(join(root, 'docs/benchmarks.svg'), renderChart(stored))
}

/** The stored results, one a line. */
export function readResults(store: string): Result[] {
  if (!existsSync(store)) return []
  return readFileSync(store, 'utf8')
    .split('\n')
    .flatMap((line, index) => (line.trim() === '' ? [] : [parseResult(line.trim(), `${store}:${index + 1}`)]))
}

function parseResult(line: string, place: string): Result {
  try {
    const result = JSON.parse(line)
    if (result?.format === 1) return result
  } catch {
    // Reported below, with its place.
  }
  throw new Error(`${place} is not a result in format 1. Remove the line, and measure that workload again.`)
}

function fiveDigits(_key: string, value: unknown): unknown {
  return typeof value === 'number' && !Number.isInteger(value) ? Number(value.toPrecision(5)) : value
}
