import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { WORKLOADS } from './catalogue.js'
import type { Settings } from './workload.js'

/** What the command line asks for. */
export interface Options extends Settings {
  names: string[]
  /** Parts of contenders' names, in lower case. Empty means all. */
  only: string[]
  profile: boolean
  write: boolean
  report: boolean
  help: boolean
}

/** The text of `--help`. */
export const USAGE = `Usage: npm run bench -- [name...] [options]

Workloads (all by default; "http" stands for every http-*):
  ${WORKLOADS.join(' ')}

  --quick        Fewer, shorter rounds and smaller sizes
  --only A,B     Only the contenders whose names contain A or B
  --routes FILE  The table for "match": one "METHOD /path/:param" a line
  --profile      Profile dispatchkit's side, list its hottest functions, and save a .cpuprofile
  --write        Store the results, and renew the table and chart of docs/benchmarks.md
  --report       Measure nothing, and renew that page from the stored samples`

/** Reads the command line, and refuses what it cannot honour before anything runs. */
export function parseOptions(args: string[]): Options {
  const flag = { type: 'boolean', default: false } as const
  const text = { type: 'string' } as const
  const { values, positionals } = parseArgs({
    // npm needs a "--" before the options, and pnpm passes it on.
    args: args.filter((arg) => arg !== '--'),
    allowPositionals: true,
    options: { quick: flag, profile: flag, write: flag, report: flag, help: flag, routes: text, only: text },
  })
  if (values.write && (values.profile || values.only !== undefined)) {
    throw new Error('--write needs every contender, unprofiled. Leave out --profile and --only.')
  }
  return {
    ...values,
    names: positionals.length > 0 ? [...new Set(positionals.flatMap(expand))] : WORKLOADS,
    only: values.only?.toLowerCase().split(',') ?? [],
    // Package scripts run in the root; INIT_CWD is where the command was typed.
    routes: values.routes && resolve(process.env.INIT_CWD ?? '', values.routes),
  }
}

function expand(name: string): string[] {
  const found = WORKLOADS.includes(name) ? [name] : WORKLOADS.filter((each) => each.startsWith(`${name}-`))
  if (found.length === 0)
    throw new Error(`No workload is named "${name}". There are: ${WORKLOADS.join(', ')}.`)
  return found
}
