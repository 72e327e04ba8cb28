import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { basename, dirname, join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { isFolder } from '../project/layout.js'
import { type BuiltInCommand, failure } from './command.js'
import { installationSpecs } from './installation.js'
import { randomSecret } from './secret.js'

const STARTER = fileURLToPath(new URL('../../starter', import.meta.url))

export const create: BuiltInCommand = {
  summary: 'Make a project that runs at once',
  usage: '<folder> [--no-install]',
  details: [['--no-install', 'Leave "npm install" to you']],
  run(args, root) {
    const options = { 'no-install': { type: 'boolean' } } as const
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
    const [given] = positionals
    if (given === undefined || positionals.length > 1)
      throw failure('Name one folder, as in: dispatchkit new my-site')
    const folder = resolve(root, given)
    if (existsSync(folder) && !(isFolder(folder) && readdirSync(folder).every((name) => name === '.git'))) {
      throw failure(`${given} is already there, and is not an empty folder. Nothing was written.`)
    }

    for (const [name, text] of Object.entries(filesFor(folder))) {
      mkdirSync(dirname(join(folder, name)), { recursive: true })
      writeFileSync(join(folder, name), text, { mode: name === '.env' ? 0o600 : 0o666 })
    }
    if (!values['no-install']) install(folder)
    const steps = [
      `cd ${/^[\w./-]+$/.test(given) ? given : `"${given}"`}`,
      values['no-install'] ? 'npm install' : [],
      'npm run dev',
    ]
    console.log(`Made ${folder}. Next:\n\n  ${steps.flat().join('\n  ')}`)
  },
}

function filesFor(folder: string): Record<string, string> {
  const copied = readdirSync(STARTER, { recursive: true, encoding: 'utf8' })
    .filter((file) => statSync(join(STARTER, file)).isFile())
    .map((file) => [file, readFileSync(join(STARTER, file), 'utf8')])
  const manifest = {
    name:
      basename(folder)
        .toLowerCase()
        .match(/[a-z\d]+/g)
        ?.join('-') ?? 'site',
    private: true,
    type: 'module',
    scripts: {
      // Debian's shell would not pass SIGTERM on. Windows has no exec, and takes the second command.
      start: 'exec dispatchkit serve || dispatchkit serve',
      dev: 'dispatchkit serve --watch',
      check: 'dispatchkit check',
      test: 'node --test',
    },
    ...installationSpecs(),
  }
  return {
    ...Object.fromEntries(copied),
    'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
    '.env': `APP_SECRET=${randomSecret()}\nDEBUG_PAGE=true\n`,
    // npm leaves a .gitignore out of a package, so it cannot be one of the starter's files.
    '.gitignore': 'node_modules/\ncache/\nlogs/\n.env\n',
    // Editors that take these files for HTML would let Prettier rewrite the code in their tags.
    '.prettierignore': '*.phtml\n',
  }
}

function install(folder: string): void {
  const { status } = spawnSync('npm install --no-fund --no-audit', {
    cwd: folder,
    stdio: 'inherit',
    shell: true,
  })
  if (status !== 0)
    throw failure(`The project is in ${folder}, but "npm install" failed. Run it there again.`)
}
