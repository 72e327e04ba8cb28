import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { BENCH } from './installed.js'

// `npm run test:runtimes` keeps its Bun in the same folder, so there is one download for both.
const FOLDER = join(BENCH, '../.tools/bun')
const PROGRAM = join(FOLDER, 'node_modules/.bin/bun')

/** Returns the path of Bun, which it gets from npm the first time. */
export function bunPath(): string {
  if (!existsSync(PROGRAM)) {
    console.log('Getting Bun into .tools/')
    execFileSync('npm', ['install', '--prefix', FOLDER, '--no-audit', '--no-fund', 'bun@1'], {
      stdio: 'inherit',
    })
  }
  return PROGRAM
}
