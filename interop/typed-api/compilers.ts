import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { tempFolder } from '@dispatchkit/test-support'

export const root = join(import.meta.dirname, '../..')

export const compilers = [
  { version: '5.9', bin: join(root, 'interop/node_modules/typescript/bin/tsc') },
  { version: '6.0', bin: join(root, 'interop/node_modules/typescript6/bin/tsc') },
  { version: '7.', bin: join(root, 'node_modules/typescript/bin/tsc') },
]

/** Runs a compiler, and resolves to what it printed. */
export function tsc(bin: string, ...args: string[]): Promise<string> {
  return new Promise((resolve) => {
    execFile(process.execPath, [bin, ...args], (error, stdout) => resolve(stdout || (error?.message ?? '')))
  })
}

/** Writes a strict TypeScript project that can import the packages and their peers. */
export function project(files: Record<string, string>): string {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: 'nodenext',
    types: ['node'],
  }
  return tempFolder(
    { ...files, 'package.json': '{"type":"module"}', 'tsconfig.json': JSON.stringify({ compilerOptions }) },
    join(root, 'interop/.scratch'),
  )
}
