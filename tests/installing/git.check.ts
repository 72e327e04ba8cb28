// These install the last commit, not the working tree.
import { delimiter, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { beforeAll, expect, it } from 'vitest'
import { PACKAGES, withAllInOneNames } from '../../scripts/packages.mjs'
import { root } from '../repository.js'
import {
  APP_USAGE,
  entriesOf,
  expectOneCopy,
  expectPhtmlToWork,
  expectToBeWorkingSite,
  expectToLoad,
  expectToPassLinters,
  expectToWorkInJest,
  expectTypesToCheck,
  JEST,
  TYPESCRIPT,
} from './expectations.js'
import { emptyFolder, emptyProject, userEnv } from './folder.js'

const SPEC = `git+${pathToFileURL(root).href.replace(/\/$/, '')}`
/** Programs that a user need not have. Each is shadowed by one that fails. */
const ABSENT = ['pnpm', 'cc', 'c++', 'gcc', 'g++', 'make']

const shadows = emptyFolder().write(Object.fromEntries(ABSENT.map((name) => [name, '#!/bin/sh\nexit 127\n'])))
const env = { ...userEnv, PATH: shadows.path + delimiter + userEnv.PATH }
const project = emptyProject(env)
const elsewhere = emptyFolder(env)
const entries = entriesOf(PACKAGES, withAllInOneNames)

beforeAll(async () => {
  await shadows.run('chmod', '+x', ...ABSENT)
  await project.run('npm', 'install', SPEC, ...TYPESCRIPT)
})

it('is one package, and brings nothing to compile', () => {
  const installed = Object.entries(project.installed())
  expect(installed.map(([name]) => name).filter((name) => name.includes('dispatchkit'))).toEqual([
    'dispatchkit',
  ])
  expect(installed.filter(([, { hasInstallScript }]) => hasInstallScript)).toEqual([])
})

it('loads', () => expectToLoad(project, entries))

it('has one copy of each package', async () => {
  const same = await project.evaluate(`import { Cookie } from 'dispatchkit'
    import * as cookies from 'dispatchkit/cookies'
    console.log(Cookie === cookies.Cookie)`)
  expect(same).toBe('true')
})

it('has sound types', () => expectTypesToCheck(project, entries, withAllInOneNames(APP_USAGE)))

it('has one copy for import and require', () => expectOneCopy(project, entries))

it('works in Jest', async () => {
  await project.run('npm', 'install', '--ignore-scripts', ...JEST)
  await expectToWorkInJest(project, entries, withAllInOneNames)
})

it('has a working phtml command', () => expectPhtmlToWork(project))

it('passes publint and attw', async () => {
  // As it was installed: npm would build it again to pack it.
  const tarball = join(elsewhere.path, 'dispatchkit.tgz')
  await project.run('cp', '-R', 'node_modules/dispatchkit', 'package')
  await project.run('tar', '-czf', tarball, 'package')
  await expectToPassLinters(tarball)
})

it('makes a project that works, from the same repository', async () => {
  const site = elsewhere.at('site')
  await project.npx('dispatchkit', 'new', site.path)
  expect(JSON.parse(site.read('package.json')).dependencies).toEqual({ dispatchkit: SPEC })
  await expectToBeWorkingSite(site)
})
