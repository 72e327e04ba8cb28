// Runs the test suites on other versions of Node, and a smoke test on Bun and Deno.
// Usage: npm run test:runtimes -- [node22] [node24] [bun] [deno] [arguments for vitest]
import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { root } from './packages.mjs'
import { run, setUp } from './workspace.mjs'

const given = process.argv.slice(2)
const SMOKE = 'tests/runtimes/smoke.mjs'
/** Slow suites whose work is done by TypeScript or Chromium, or that test no published code. */
const SAME_ON_EVERY_NODE = [
  'tests/{examples,hover,layers,skips}.test.ts',
  'packages/templates/test/{check,browser}.test.ts',
  'apps/demo/test/browser.test.ts',
  'bench/**',
]
const VITEST = [
  'node_modules/vitest/vitest.mjs',
  'run',
  ...SAME_ON_EVERY_NODE.map((glob) => `--exclude=${glob}`),
]
const RUNTIMES = {
  node22: { program: 'node', version: 22, args: VITEST },
  node24: { program: 'node', version: 24, args: VITEST },
  bun: { program: 'bun', version: 1, args: [SMOKE] },
  deno: { program: 'deno', version: 2, args: ['run', '--allow-all', '--no-lock', SMOKE] },
}
const named = given.filter((arg) => Object.hasOwn(RUNTIMES, arg))
const forVitest = given.filter((arg) => !named.includes(arg))

/** Gets the runtime from npm, once, and gives the folder that holds its program. */
function install(name, { program, version }) {
  const folder = join(root, '.tools', name)
  const bin = join(folder, 'node_modules/.bin')
  if (!existsSync(join(bin, program))) {
    run('npm', 'install', '--prefix', folder, '--no-audit', '--no-fund', `${program}@${version}`)
  }
  return bin
}

function check(name) {
  const { program, args } = RUNTIMES[name]
  const bin = install(name, RUNTIMES[name])
  // First on PATH, so that the processes which the tests start use it too.
  const env = {
    ...process.env,
    PATH: bin + delimiter + process.env.PATH,
    DENO_NO_UPDATE_CHECK: '1',
    DO_NOT_TRACK: '1',
  }
  const start = (list, stdio) => spawnSync(join(bin, program), list, { cwd: root, env, stdio })
  const label = `${program} ${/\d+\.\d+\.\d+/.exec(start(['--version']).stdout)}`
  console.log(`\n${label}`)
  const { status } = start(args === VITEST ? [...args, ...forVitest] : args, 'inherit')
  return { label, passed: status === 0 }
}

setUp()
const results = (named.length > 0 ? named : Object.keys(RUNTIMES)).map(check)
console.log()
for (const { label, passed } of results) console.log(`${label}: ${passed ? 'passed' : 'FAILED'}`)
process.exitCode = results.every(({ passed }) => passed) ? 0 : 1
