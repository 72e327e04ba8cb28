import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { tempFolder } from '@dispatchkit/test-support'
import { expect, it } from 'vitest'
import { cli, link, packageFolder, startNode } from './support.js'

const BORROWED = {
  '@dispatchkit/dispatcher': '.',
  '@types/node': '../../node_modules/@types/node',
  typescript: '../../node_modules/typescript',
  tsx: 'node_modules/tsx',
  zod: '../router/node_modules/zod',
}

/** Makes a project on the workspace's packages. tests/installing/templates.check.ts installs and serves one. */
async function make(template: string) {
  const folder = tempFolder()
  expect((await cli(folder, 'new', '.', '--template', template, '--no-install')).code).toBe(0)
  for (const [name, path] of Object.entries(BORROWED))
    link(join(packageFolder, path), join(folder, 'node_modules', name))
  expect(statSync(join(folder, '.env')).mode & 0o077).toBe(0)
  return folder
}

const typeCheck = (folder: string) => startNode(folder, ['node_modules/typescript/bin/tsc']).ended

it('makes a site that passes its own check and tests', async () => {
  const folder = await make('site')
  expect(readFileSync(join(folder, '.prettierignore'), 'utf8')).toBe('*.phtml\n')
  expect(await cli(folder, 'check', '--entry', 'src/app.ts', '--declaration', 'src/views.d.ts')).toEqual({
    code: 0,
    stdout: 'No problems. Routes: 3. Templates: 5.\n',
    stderr: '',
  })
  expect(await typeCheck(folder)).toMatchObject({ code: 0, stdout: '' })
  const tests = ['test/guestbook.test.ts', 'test/pages.test.ts']
  expect(await startNode(folder, ['--import', 'tsx', '--test', ...tests]).ended).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('pass 4'),
  })
})

it('makes an API that type-checks', async () => {
  expect(await typeCheck(await make('api'))).toMatchObject({ code: 0, stdout: '' })
})

it('has no cast, no any and no silenced error in a template', () => {
  const starters = join(packageFolder, 'starters')
  const files = readdirSync(starters, { recursive: true }).filter((file) => /\.(?:ts|phtml)$/.test(file))
  const code = (file) =>
    readFileSync(join(starters, file), 'utf8').replace(/\/\*\*.*\*\/|\/\/ (?!@ts-).*|'.*?'/g, '')
  expect(files.length).toBeGreaterThan(20)
  expect(files.filter((file) => /\b(?:as|any)\b|@ts-|[\w)\]]!(?!=)/.test(code(file)))).toEqual([])
})

it('names the templates when given another, and writes nothing', async () => {
  const parent = tempFolder()
  expect(await cli(parent, 'new', 'shop', '--template', 'constructor')).toMatchObject({
    code: 1,
    stderr: 'There is no template "constructor". Choose one of: api, site.\n',
  })
  expect(existsSync(join(parent, 'shop'))).toBe(false)
})
