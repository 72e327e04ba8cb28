import { resolve } from 'node:path'
import { SILENT } from '../config/logger.js'
import { isError, messageOf } from '../error.js'
import type { BUILT_IN_COMMANDS, Command } from '../project/contribution.js'
import { loadProject } from '../project/load-project.js'
import { cacheClear, cacheStats } from './cache.js'
import { check } from './check.js'
import { type BuiltInCommand, columns, failure } from './command.js'
import { info } from './info.js'
import { ownPackage } from './installation.js'
import { create } from './new.js'
import { openapi } from './openapi.js'
import { routes } from './routes.js'
import { secret } from './secret.js'
import { serve } from './serve.js'
import { withStdoutDiverted } from './stdout.js'
import { withStartedProject } from './with-project.js'

const COMMANDS: Record<Exclude<(typeof BUILT_IN_COMMANDS)[number], 'help'>, BuiltInCommand> = {
  new: create,
  serve,
  routes,
  check,
  'cache:stats': cacheStats,
  'cache:clear': cacheClear,
  secret,
  info,
}

/** A project or a bundle may have a command with one of these names, which then runs in its place. */
const REPLACEABLE_COMMANDS: Record<string, BuiltInCommand> = { openapi }

/** Runs the `dispatchkit` command, and ends the process: a service's module may hold a connection open. */
export async function main(argv: string[]): Promise<never> {
  let code = 1
  try {
    code = await run(argv)
  } catch (error) {
    console.error(describe(error))
  }
  const flush = (stream: NodeJS.WriteStream): Promise<unknown> =>
    new Promise((done) => stream.write('', done))
  await Promise.all([flush(process.stdout), flush(process.stderr)])
  process.exit(code || process.exitCode)
}

async function run(argv: string[]): Promise<number> {
  const { root, rest } = takeProjectOption(argv)
  const [name = 'help', ...args] = rest
  if (name === 'help' && args[0] !== undefined) return run(['--project', root, args[0], '--help'])

  const builtIn = await findBuiltIn(name, root)
  if (name === 'help' || isHelp(name)) console.log(await overview(root))
  else if (name === '--version') console.log(ownPackage().version)
  else if (builtIn === undefined) return runProjectCommand(name, args, root)
  else if (args.some(isHelp)) console.log(helpFor(name, builtIn))
  else await builtIn.run(args, root)
  return 0
}

/** Read here, and not by parseArgs, since the other arguments may be those of a project's own command. */
function takeProjectOption(argv: string[]): { root: string; rest: string[] } {
  const at = argv.findIndex((arg) => /^--project(?:=|$)/.test(arg))
  if (at === -1) return { root: resolve(), rest: argv }
  const inline = /=(.*)/s.exec(argv[at] as string)?.[1]
  const folder = inline ?? argv[at + 1]
  if (folder === undefined) throw failure('--project takes a folder, as in: --project my-site')
  return { root: resolve(folder), rest: argv.toSpliced(at, inline === undefined ? 2 : 1) }
}

async function findBuiltIn(name: string, root: string): Promise<BuiltInCommand | undefined> {
  if (Object.hasOwn(COMMANDS, name)) return COMMANDS[name as keyof typeof COMMANDS]
  if (!Object.hasOwn(REPLACEABLE_COMMANDS, name)) return undefined
  // The command that runs loads the project again, and reports its warnings and errors.
  const project = await withStdoutDiverted(() => loadProject(root, { logger: SILENT })).catch(() => undefined)
  return project?.commands.some((one) => one.name === name) ? undefined : REPLACEABLE_COMMANDS[name]
}

/** A command of the project or of one of its bundles. */
async function runProjectCommand(name: string, args: string[], root: string): Promise<number> {
  const project = await loadProject(root)
  const command = project.commands.find((one) => one.name === name)
  if (command === undefined) throw failure(`There is no command "${name}". See: dispatchkit --help`)
  if (args.some(isHelp)) {
    console.log(helpFor(name, { summary: command.description, usage: '[arguments]' }))
    return 0
  }
  const result = await withStartedProject(project, () => command.run(args, project.app))
  return Number.isInteger(result) ? (result as number) : 0
}

function isHelp(arg: string): boolean {
  return arg === '--help' || arg === '-h'
}

function helpFor(name: string, { summary, usage = '', details = [] }: Omit<BuiltInCommand, 'run'>): string {
  const options = columns(details, '  ')
  return `${`Usage: dispatchkit ${name} ${usage}`.trimEnd()}\n\n${summary}\n\n${options}`.trimEnd()
}

async function overview(root: string): Promise<string> {
  let own: Command[] = []
  let note = 'Each command takes --help.'
  try {
    own = (await loadProject(root)).commands
  } catch (error) {
    note += `\n\nThe project's own commands are not listed, since it does not load:\n${messageOf(error)}`
  }
  const builtIn = Object.entries({ ...COMMANDS, ...REPLACEABLE_COMMANDS })
  const rows = [
    ...builtIn
      .filter(([name]) => !own.some((one) => one.name === name))
      .map(([name, { summary }]) => [name, summary]),
    ...own.map(({ name, description }) => [name, description]),
  ]
  return `Usage: dispatchkit [--project <folder>] <command> [options]\n\n${columns(rows, '  ')}\n\n${note}`
}

/** The message, and for a module that failed, the place in it. DEBUG=dispatchkit shows the whole stack. */
function describe(error: unknown): unknown {
  if (process.env.DEBUG?.includes('dispatchkit')) return error
  let origin = error
  while (isError(origin) && isError(origin.cause)) origin = origin.cause
  const isUnexpected = isError(origin) && !('code' in origin)
  const frame = isUnexpected
    ? (origin as Error).stack?.split('\n').find((line) => /^\s+at .*(?:file:|\s\(?\/)/.test(line))
    : undefined
  return frame === undefined ? messageOf(error) : `${messageOf(error)}\n${frame}`
}
