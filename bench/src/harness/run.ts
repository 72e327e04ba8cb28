import { spawnSync } from 'node:child_process'
import { availableParallelism, cpus, machine, totalmem, type } from 'node:os'
import { programPath } from '@dispatchkit/test-support/programs'
import { loadWorkload } from '../catalogue.js'
import type { Options } from '../options.js'
import type { Measurement, Result } from '../report/result.js'
import type { Workload } from '../workload.js'
import { bunPath } from './bun.js'
import { measureCalls } from './calls.js'
import { measureEndurance } from './endurance.js'
import { measureFootprint } from './footprint.js'
import { measureHttp } from './http.js'
import { BENCH, nameAndVersion } from './installed.js'

/** Runs one workload. A profile is printed as it is taken, and gives no result. */
export async function runWorkload(name: string, options: Options): Promise<Result | undefined> {
  const workload = await loadWorkload(name, options)
  if (options.profile && (workload.kind === 'footprint' || workload.kind === 'endurance')) {
    console.log('This workload has nothing to profile.')
    return undefined
  }
  const { series, method } = await measure(name, workload, options)
  if (options.profile) return undefined

  // Rounds rotate, so the order of the samples is not that of the workload.
  const rank = (contender: string) => workload.contenders.findIndex((each) => each.name === contender)
  return {
    format: 1,
    name,
    title: workload.title,
    note: workload.note,
    quick: options.quick,
    method,
    date: new Date().toISOString().slice(0, 10),
    machine: describeMachine(),
    versions: versions(workload),
    comparisons: workload.comparisons,
    series: series.toSorted((a, b) => rank(a.contender) - rank(b.contender)),
  }
}

function measure(name: string, workload: Workload, options: Options): Promise<Measurement> {
  switch (workload.kind) {
    case 'calls':
      return measureCalls(name, workload, options)
    case 'http':
    case 'websocket':
      return measureHttp(name, workload, options)
    case 'endurance':
      return measureEndurance(name, workload, options)
    case 'footprint':
      return measureFootprint(workload, options)
  }
}

function describeMachine(): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`
  const cpu = `${cpus()[0]?.model.trim() ?? 'unknown CPU'}, ${availableParallelism()} cores`
  return `Node ${process.versions.node} on ${type()} ${machine()}, ${cpu}, ${memory}`
}

function versions(workload: Workload): string[] {
  const packages = new Set(workload.contenders.flatMap((contender) => contender.packages))
  const found = [...packages].map(nameAndVersion)
  if (workload.kind === 'calls' && workload.needs) {
    const program = programPath(workload.needs === 'redis' ? 'redis-server' : 'memcached')
    found.push(`${workload.needs} ${/\d+\.\d+\.\d+/.exec(output(program, '--version'))?.[0]}`)
  }
  if (workload.kind === 'http' && workload.runtime === 'bun')
    found.push(`bun ${output(bunPath(), '--version')}`)
  const commit = output('git', 'rev-parse', '--short', 'HEAD')
  return commit === '' ? found : [...found, `commit ${commit}`]
}

function output(program: string, ...args: string[]): string {
  return spawnSync(program, args, { cwd: BENCH, encoding: 'utf8' }).stdout?.trim() ?? ''
}
