import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { examples, tempFolder } from '@dispatchkit/test-support'

const ROOT = fileURLToPath(new URL('../../../', import.meta.url))
const SCRATCH = join(ROOT, 'packages/cookies/.scratch')

/** Runs tsc on a module that imports the built package, and gives the path of its output. */
export function compile(code: string, ...flags: string[]): string {
  const folder = tempFolder({ 'main.ts': code }, SCRATCH)
  const options = ['--ignoreConfig', '--module', 'nodenext', '--target', 'es2023', '--rootDir', '.', ...flags]
  try {
    const tsc = join(ROOT, 'node_modules/typescript/bin/tsc')
    execFileSync(process.execPath, [tsc, ...options, 'main.ts'], { cwd: folder, encoding: 'utf8' })
  } catch (error) {
    throw new Error((error as { stdout: string }).stdout, { cause: error })
  }
  return join(folder, 'main.js')
}

/** Only strips the types, so tsc need not read the declarations of what the module imports. */
export function transpile(code: string): string {
  return compile(code, '--noCheck', '--noResolve', '--lib', 'es2023')
}

/** The first block under a heading of a page of the repository. */
export function block(page: string, heading: string): string {
  const found = examples(join(ROOT, page)).find((example) => example.heading === heading)
  if (found === undefined) throw new Error(`${page} has no block under "${heading}".`)
  return found.code
}

/** The exports of that block. */
export function importBlock(page: string, heading: string) {
  return import(transpile(block(page, heading)))
}
