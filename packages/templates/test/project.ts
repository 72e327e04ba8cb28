import { spawnSync } from 'node:child_process'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { tempFolder } from '@dispatchkit/test-support'

export const PACKAGE = fileURLToPath(new URL('..', import.meta.url))

export const TYPESCRIPT = {
  6: join(PACKAGE, 'node_modules/typescript6'),
  7: join(PACKAGE, '../../node_modules/typescript'),
}

/** A user's project, with the built package installed and, if asked, one version of TypeScript. */
export function projectOf(files, version?) {
  const folder = tempFolder({ 'package.json': '{ "type": "module" }', ...files })
  mkdirSync(join(folder, 'node_modules/@dispatchkit'), { recursive: true })
  symlinkSync(PACKAGE, join(folder, 'node_modules/@dispatchkit/templates'))
  if (version) symlinkSync(TYPESCRIPT[version], join(folder, 'node_modules/typescript'))

  const node = (...args) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' })
    return { status, output: stdout + stderr }
  }
  return {
    folder,
    node,
    phtml: (...args) => node(join(PACKAGE, 'bin/phtml.js'), ...args),
    // Our declarations are checked. TypeScript's own, which take it seconds, are not.
    tsc: () =>
      node('node_modules/typescript/bin/tsc', '--noEmit', '--skipDefaultLibCheck', '--pretty', 'false'),
  }
}
