import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { tempFolder } from '@dispatchkit/test-support'
import { root } from './repository.js'

/** Type-checks the files as one strict program that can import our packages, and returns what tsc printed. */
export function typeErrors(files: Record<string, string>): string {
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, moduleDetection: 'force' }
  const tsconfig = { compilerOptions: { ...compilerOptions, module: 'nodenext', types: ['node'] } }
  const folder = tempFolder(
    { ...files, 'package.json': '{"type":"module"}', 'tsconfig.json': JSON.stringify(tsconfig) },
    join(root, 'tests/.scratch'),
  )
  const tsc = spawnSync(join(root, 'node_modules/.bin/tsc'), { cwd: folder, encoding: 'utf8' })
  return tsc.status === 0 ? '' : `${tsc.stdout}${tsc.stderr}${tsc.error ?? ''}`
}
