import { execFileSync } from 'node:child_process'
import type { Options } from '../options.js'
import type { Measurement } from '../report/result.js'
import type { FootprintWorkload } from '../workload.js'
import { BENCH, weigh } from './installed.js'
import { type Entrant, interleave, Samples } from './rounds.js'
import { chosen } from './stage.js'

const TIME_IMPORTS = `
  const start = performance.now()
  for (const name of process.argv.slice(1)) await import(name)
  process.stdout.write(String(performance.now() - start))`

/** Times each contender's import in new processes, and weighs what it installs. */
export async function measureFootprint(workload: FootprintWorkload, options: Options): Promise<Measurement> {
  const contenders = chosen(workload.contenders, options).map(([, contender]) => contender)
  const rounds = options.quick ? 3 : 15
  const samples = new Samples()
  const entrants = contenders.map(
    ({ name, packages }): Entrant => ({
      task: 'Import time',
      contender: name,
      unit: 'seconds',
      measure: async () => importSeconds(packages),
    }),
  )
  await interleave(entrants, { launches: 1, rounds, roundMs: 0, warmUpRounds: 1 }, 0, samples)
  for (const { name: contender, packages } of contenders) {
    const { bytes, dependencies } = weigh(packages)
    samples.add({ task: 'Installed size', contender, unit: 'bytes' }, bytes)
    samples.add({ task: 'Dependencies', contender, unit: 'count' }, dependencies)
  }
  return { series: samples.series, method: `${rounds} imports, each in a new process` }
}

function importSeconds(packages: string[]): number {
  const args = ['--input-type=module', '--eval', TIME_IMPORTS, ...packages]
  const env = { ...process.env, NODE_ENV: 'production' }
  return (
    Number(execFileSync(process.execPath, args, { cwd: BENCH, env, encoding: 'utf8', stdio: 'pipe' })) / 1000
  )
}
