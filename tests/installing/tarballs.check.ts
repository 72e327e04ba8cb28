import { join } from 'node:path'
import { beforeAll, describe, expect, it } from 'vitest'
import { PACKAGES } from '../../scripts/packages.mjs'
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
import { emptyFolder, emptyProject } from './folder.js'

const tarballs = emptyFolder()
const tarballOf = (name) => join(tarballs.path, `${name}.tgz`)

beforeAll(() => tarballs.run('node', join(root, 'scripts/tarballs.mjs'), tarballs.path))

it.each(PACKAGES)('%s passes publint and attw, and holds no test or source', async (name) => {
  await expectToPassLinters(tarballOf(name))
  const files = (await tarballs.run('tar', '-tzf', tarballOf(name))).split('\n')
  expect(files).toEqual(expect.arrayContaining(['package/README.md', 'package/LICENSE']))
  const own = files.filter((file) => !file.startsWith('package/starters/'))
  expect(own.filter((file) => /\.test\.|(?<!\.d)\.ts$/.test(file))).toEqual([])
})

describe.each([
  {
    name: 'cache',
    brings: [],
    code: `import { createCache, filesystem } from '@dispatchkit/cache'
      const cache = createCache(filesystem({ folder: 'entries' }))
      await cache.set('word', 'works')
      console.log(await cache.get('word'))`,
  },
  {
    name: 'cookies',
    brings: ['cookie'],
    code: `import { CookieManager, EncryptedCookie } from '@dispatchkit/cookies'
      const word = new EncryptedCookie('word', { secret: 'x'.repeat(32) })
      const [url, sent] = ['http://localhost/', new Headers()]
      new CookieManager(new Request(url)).set(word, 'works').save(sent)
      const cookie = sent.getSetCookie()[0]?.split(';')[0] ?? ''
      console.log(new CookieManager(new Request(url, { headers: { cookie } })).get(word))`,
  },
  {
    name: 'templates',
    brings: ['acorn'],
    code: `import { writeFileSync } from 'node:fs'
      import { createViews } from '@dispatchkit/templates'
      writeFileSync('word.phtml', '<?= word ?>')
      console.log(String(createViews({ root: '.' }).render('word', { word: 'works' })))`,
  },
  {
    name: 'router',
    brings: expect.not.arrayContaining([expect.stringContaining('dispatchkit')]),
    code: `import { createRouter } from '@dispatchkit/router'
      const router = createRouter().get('/:word', (c) => c.params.word)
      console.log(await (await router.request('/works')).text())`,
  },
])('$name alone', ({ name, brings, code }) => {
  const project = emptyProject()
  beforeAll(() => project.run('npm', 'install', tarballOf(name)))

  it('brings no other package of ours, no driver and nothing to compile', () => {
    const installed = project.installed()
    expect(Object.keys(installed).filter((one) => one !== `@dispatchkit/${name}`)).toEqual(brings)
    expect(Object.values(installed).filter(({ hasInstallScript }) => hasInstallScript)).toEqual([])
  })

  it('loads and works', async () => {
    await expectToLoad(project, entriesOf([name]))
    expect(await project.evaluate(code)).toBe('works')
  })

  it('has sound types', async () => {
    await project.run('npm', 'install', '--save-dev', ...TYPESCRIPT)
    // In a function, since CommonJS has no top-level await.
    const usage = `${code.replace(/^(?: *import .*\n)+/, '$&export async function main() {\n')}\n}`
    await expectTypesToCheck(project, entriesOf([name]), usage)
  })
})

describe('the dispatcher, with the other four', () => {
  const project = emptyProject()
  const elsewhere = emptyFolder()
  beforeAll(() => project.run('npm', 'install', ...PACKAGES.map(tarballOf), ...TYPESCRIPT, ...JEST))

  it('loads', () => expectToLoad(project, entriesOf(PACKAGES)))

  it('has sound types', () => expectTypesToCheck(project, entriesOf(PACKAGES), APP_USAGE))

  it('has one copy for import and require', () => expectOneCopy(project, entriesOf(PACKAGES)))

  it('works in Jest', () => expectToWorkInJest(project, entriesOf(PACKAGES)))

  it('has a working phtml command', () => expectPhtmlToWork(project))

  it('makes a project that works, from the same tarballs', async () => {
    const site = elsewhere.at('site')
    await project.npx('dispatchkit', 'new', site.path)
    expect(site.installed()['@dispatchkit/router'].resolved).toMatch(/^file:.*router\.tgz$/)
    await expectToBeWorkingSite(site)
  })
})
