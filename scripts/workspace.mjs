// Sets the workspace up on a machine that has only Node and npm, so it imports nothing but Node.
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { manifestOf, root } from './packages.mjs'

const pnpmVersion = manifestOf(root).packageManager.split('@')[1]
/** Workspaces of third-party peers. They are most of the download, so only their own commands install them. */
const EXTRAS = ['bench', 'interop']
const tools = join(root, '.tools')
// On Windows, npm and the programs in .bin are batch files, which only a shell can run.
const shell = process.platform === 'win32'

process.env.TURBO_TELEMETRY_DISABLED = '1'
process.env.PATH = [join(tools, 'node_modules/.bin'), join(root, 'node_modules/.bin'), process.env.PATH].join(
  delimiter,
)

/** Runs a program in the repository's root, and ends this process if it fails. */
export function run(program, ...args) {
  runWith('inherit', program, args)
}

/** Like `run`, but shows the program's standard output only if it fails. */
export function runQuietly(program, ...args) {
  runWith('pipe', program, args)
}

function runWith(output, program, args) {
  const words = shell ? args.map((arg) => `"${arg}"`) : args
  const options = { cwd: root, stdio: ['inherit', output, 'inherit'], encoding: 'utf8', shell }
  const { status, error, stdout } = spawnSync(program, words, options)
  if (status === 0) return
  if (stdout) console.error(stdout)
  if (error) console.error(`Could not run ${program}: ${error.message}`)
  process.exit(status ?? 1)
}

function checkNode() {
  const [major, minor] = process.versions.node.split('.').map(Number)
  if (major > 20 || (major === 20 && minor >= 19)) return
  console.error(`dispatchkit needs Node 20.19 or later; this is ${process.versions.node}.`)
  process.exit(1)
}

function getPnpm() {
  // Asked outside the project: inside it, another version of pnpm would try to switch itself.
  const found = spawnSync('pnpm', ['--version'], { cwd: join(root, '..'), encoding: 'utf8', shell })
  if (found.stdout?.trim() === pnpmVersion) return
  console.log(`Getting pnpm ${pnpmVersion} into .tools/`)
  run('npm', 'install', '--prefix', '.tools', '--no-audit', '--no-fund', `pnpm@${pnpmVersion}`)
}

function install(extras, filter) {
  const lockfile = readFileSync(join(root, 'pnpm-lock.yaml'))
  const digest = createHash('sha256').update(lockfile).digest('hex')
  const stamp = join(root, 'node_modules', ['.installed', ...extras].join('-'))
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return
  console.log('Installing the dependencies. The first time, this can take a minute.')
  // Without a compiler the optional fs-xattr fails at length, though the install succeeds.
  runQuietly('pnpm', 'install', '--frozen-lockfile', '--config.confirmModulesPurge=false', ...filter)
  writeFileSync(stamp, digest)
}

/** Gets pnpm, installs and runs a turbo task. Each step is skipped when its result is current. */
export function setUp({ task = 'build', extras = [] } = {}) {
  const filter = EXTRAS.filter((name) => !extras.includes(name)).map(
    (name) => `--filter=!@dispatchkit/${name}`,
  )
  checkNode()
  getPnpm()
  install(extras, filter)
  run('turbo', 'run', task, ...filter)
}
