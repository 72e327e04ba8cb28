import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { isFolder } from '../project/layout.js'
import { type BuiltInCommand, failure } from './command.js'
import { filesFor, findStarter } from './starters.js'

export const create: BuiltInCommand = {
  summary: 'Make a project that runs at once',
  usage: '<folder> [--template api|site] [--no-install]',
  details: [
    ['--template api', 'A JSON API in TypeScript, with schemas and an OpenAPI reference'],
    ['--template site', 'A server-rendered site in TypeScript, with typed templates and a form'],
    ['--no-install', 'Leave "npm install" to you'],
  ],
  run(args, root) {
    const options = { template: { type: 'string' }, 'no-install': { type: 'boolean' } } as const
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
    const [given] = positionals
    if (given === undefined || positionals.length > 1)
      throw failure('Name one folder, as in: dispatchkit new my-site')
    const starter = findStarter(values.template)
    const folder = resolve(root, given)
    if (existsSync(folder) && !(isFolder(folder) && readdirSync(folder).every((name) => name === '.git'))) {
      throw failure(`${given} is already there, and is not an empty folder. Nothing was written.`)
    }

    for (const [name, text] of Object.entries(filesFor(starter, folder))) {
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

function install(folder: string): void {
  const { status } = spawnSync('npm install --no-fund --no-audit', {
    cwd: folder,
    stdio: 'inherit',
    shell: true,
  })
  if (status !== 0)
    throw failure(`The project is in ${folder}, but "npm install" failed. Run it there again.`)
}
