import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { tempFolder } from '@dispatchkit/test-support'
import { root } from './repository.js'

type Files = Record<string, string>

const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, moduleDetection: 'force' }
const PROJECT = {
  'package.json': '{"type":"module"}',
  'tsconfig.json': JSON.stringify({
    compilerOptions: { ...compilerOptions, module: 'nodenext', types: ['node'] },
  }),
}

function runTsc(files: Files, ...args: string[]): string {
  const cwd = tempFolder(files, join(root, 'tests/.scratch'))
  const tsc = spawnSync(join(root, 'node_modules/.bin/tsc'), args, { cwd, encoding: 'utf8' })
  return tsc.status === 0
    ? ''
    : `${tsc.stdout}${tsc.stderr}${tsc.error ?? ''}` || `tsc ended with ${tsc.signal}`
}

/** Type-checks the files as one strict program that can import our packages, and returns what tsc printed. */
export function typeErrors(files: Files): string {
  return runTsc({ ...files, ...PROJECT })
}

/**
 * The same for many programs, each in the folder that its key names. They share no types,
 * but one run of tsc parses the libraries' declarations only once.
 */
export function typeErrorsOfEach(programs: Record<string, Files>): string {
  const files = Object.entries(programs).flatMap(([folder, own]) =>
    Object.entries({ ...own, ...PROJECT }).map(([name, text]) => [join(folder, name), text]),
  )
  return runTsc(Object.fromEntries(files), '--build', ...Object.keys(programs))
}
