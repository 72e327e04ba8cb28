import { execFile } from 'node:child_process'
import { isAbsolute } from 'node:path'
import { fileURLToPath } from 'node:url'
import type { Origin } from '../config/origin.js'

/** Node prints a syntax error as `file:line`, the source line, and a line of carets. */
const SOURCE_EXCERPT = /^(.+):(\d+)\r?\n.*\r?\n[ \t]*\^*\r?\n/m
/** How esbuild, which tsx runs, reports one. */
const ESBUILD_ERROR = /^(.+):(\d+):\d+: ERROR: (.*)/m
const LOCATE_TIMEOUT_MS = 10_000

/** Finds the file and line of the syntax error that importing `url` failed with. It may be in any import. */
export async function locateSyntaxError(
  error: unknown,
  url: string,
): Promise<{ origin: Origin; reason: string } | undefined> {
  const { name, message = '', stack = '' } = (error ?? {}) as Partial<Error>
  const transformed = ESBUILD_ERROR.exec(message)
  const origin = originOf(transformed)
  if (origin !== undefined) return { origin, reason: transformed?.[3] as string }
  if (name !== 'SyntaxError') return undefined

  let found = originOf(SOURCE_EXCERPT.exec(stack))
  if (found === undefined) {
    const report = await uncaughtReport(url)
    if (report.includes(`SyntaxError: ${message}`)) found = originOf(SOURCE_EXCERPT.exec(report))
  }
  return found && { origin: found, reason: message }
}

function originOf(match: RegExpExecArray | null): Origin | undefined {
  const place = match?.[1] ?? ''
  const file = place.startsWith('file:') ? fileURLToPath(place) : place
  return isAbsolute(file) ? { file, line: Number(match?.[2]) } : undefined
}

/**
 * Node tells where an ES module's syntax error is only when nothing catches it, so a child process imports the
 * module again. The second import cannot be linked, which ensures that modules are parsed and none is run.
 */
function uncaughtReport(url: string): Promise<string> {
  if (process.versions.bun || process.versions.deno) return Promise.resolve('')
  const program = `import ${JSON.stringify(url)}\nimport { missing } from 'data:text/javascript,'`
  const options = { timeout: LOCATE_TIMEOUT_MS, env: { ...process.env, NODE_OPTIONS: '' } }
  return new Promise<string>((resolve) => {
    execFile(process.execPath, ['--input-type=module', '--eval', program], options, (_, __, stderr) =>
      resolve(stderr),
    )
    // Node's permission model refuses a child process by throwing. The error is then reported without its line.
  }).catch(() => '')
}
