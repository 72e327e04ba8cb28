// Builds what a page of the manual prints, and runs it.
import { execFile, spawn } from 'node:child_process'
import { mkdirSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { examples, tempFolder, waitFor } from '@dispatchkit/test-support'
import { onTestFinished } from 'vitest'
import { root } from './repository.js'

export const secret = 'a secret that is long enough for the manual'

const FILE_LABEL = /^(?:\/\/|<\?#) (?<name>[\w./-]+\.\w+)(?<continued>, continued)?(?: \?>)?\n/

/** The file that a block names in its first line, as in `// app.ts` or `<?# views/home.phtml ?>`. */
export function fileNameOf(code: string): string | undefined {
  return FILE_LABEL.exec(code)?.groups.name
}

/** The blocks of a page, whose path is relative to the root. */
export function blocksOf(page: string) {
  return examples(join(root, page))
}

/** The files that the blocks name. A block that begins `// app.ts, continued` is added to the end of its file. */
export function filesOf(blocks: { code: string }[]): Record<string, string> {
  const files = {}
  for (const { code } of blocks) {
    const { name, continued } = FILE_LABEL.exec(code)?.groups ?? {}
    if (name) files[name] = continued ? `${files[name]}\n${code}` : code
  }
  return files
}

/** A project that holds the files and can import our packages, zod and tsx. It lasts until the test ends. */
export function projectOf(files: Record<string, string>): string {
  const folder = tempFolder({ 'package.json': '{"type":"module"}', ...files }, join(root, 'tests/.scratch'))
  mkdirSync(join(folder, 'node_modules'))
  symlinkSync(join(root, 'packages/dispatcher/node_modules/tsx'), join(folder, 'node_modules/tsx'))
  return folder
}

/** The exports of one of the files that a page names. */
export function importFile(page: string, name: string) {
  return import(join(projectOf(filesOf(blocksOf(page))), name))
}

/** The exports of the first block under a heading. */
export function importExample(page: string, heading: string) {
  const { code } = blocksOf(page).find((block) => block.heading === heading)
  return import(join(projectOf({ 'main.ts': code }), 'main.ts'))
}

/** Runs Node in a project. Returns its standard output, or rejects with all that it printed. */
export function runNode(cwd: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(process.execPath, args, { cwd }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`))
      else resolve(stdout)
    })
  })
}

/** Runs a Node program until the test ends, and returns the URL that it prints. */
export function serveNode(cwd: string, ...args: string[]): Promise<string> {
  const env = { ...process.env, PORT: '0' }
  const child = spawn(process.execPath, args, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] })
  onTestFinished(() => void child.kill())
  let output = ''
  child.stdout.on('data', (chunk) => {
    output += chunk
  })
  return waitFor('a URL to be printed', () => /http:\S+/.exec(output)?.[0])
}

/** Serves an app until the test ends, and returns its URL under the given name of the loopback address. */
export async function listen(app, host = '127.0.0.1'): Promise<string> {
  const server = await app.listen({ port: 0, host: '127.0.0.1' })
  onTestFinished(() => server.close())
  return `http://${host}:${server.port}`
}
