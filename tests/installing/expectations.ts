import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { freePort, waitFor } from '@dispatchkit/test-support'
import { expect, onTestFinished } from 'vitest'
import { manifestOf } from '../../scripts/packages.mjs'
import { entries, root } from '../repository.js'
import { Folder } from './folder.js'
import { jestFiles } from './jest.js'

const { devDependencies } = manifestOf(root)

/** What a user who writes TypeScript installs as well. */
export const TYPESCRIPT = [
  ...['typescript', '@types/node'].map((name) => `${name}@${devDependencies[name]}`),
  // The last major that has `node10` resolution without a warning.
  'typescript5@npm:typescript@~5.9.3',
]

/** What the tests under Jest need. */
export const JEST = ['jest@30', 'lmdb@3']

/** The entries of the named packages, with `installedAs` applied to each specifier. */
export function entriesOf(names, installedAs = (specifier) => specifier) {
  return entries
    .filter(({ name }) => names.includes(name))
    .map((entry) => ({ ...entry, specifier: installedAs(entry.specifier) }))
}

/** Each entry gives `import` and `require` what it gives in the workspace. */
export async function expectToLoad(project, wanted) {
  const expected = await Promise.all(
    wanted.map(async ({ script }) => Object.keys(await import(script)).sort()),
  )
  const specifiers = JSON.stringify(wanted.map(({ specifier }) => specifier))
  const print = (modules) => `console.log(JSON.stringify(${modules}.map((one) => Object.keys(one).sort())))`
  project.write({
    'import.mjs': print(`(await Promise.all(${specifiers}.map((name) => import(name))))`),
    'require.cjs': print(`${specifiers}.map((name) => require(name))`),
  })
  for (const script of ['import.mjs', 'require.cjs']) {
    expect(JSON.parse(await project.run('node', script)), script).toEqual(expected)
  }
}

/** On Node, `import` and `require` give the same module, so a class has one identity. */
export async function expectOneCopy(project, wanted) {
  const differing = await project.evaluate(`import { createRequire } from 'node:module'
    for (const name of ${JSON.stringify(wanted.map(({ specifier }) => specifier))}) {
      const [imported, required] = [await import(name), createRequire(import.meta.url)(name)]
      if (Object.keys(imported).some((key) => imported[key] !== required[key])) console.log(name)
    }`)
  expect(differing).toBe('')
}

/** Every entry loads and works in Jest's default mode. */
export async function expectToWorkInJest(project, wanted, installedAs) {
  project.write(await jestFiles(wanted, installedAs))
  await project.at('jest').npx('jest', '--no-cache', '--no-watchman', '--forceExit')
}

/** Each way to resolve modules, with the compiler that has it and the kinds of file that it is checked from. */
const RESOLUTIONS = [
  { compiler: 'typescript', module: 'nodenext', moduleResolution: 'nodenext', extensions: ['mts', 'cts'] },
  { compiler: 'typescript', module: 'node16', moduleResolution: 'node16', extensions: ['mts', 'cts'] },
  { compiler: 'typescript', module: 'preserve', moduleResolution: 'bundler', extensions: ['ts'] },
  { compiler: 'typescript5', module: 'commonjs', moduleResolution: 'node10', extensions: ['ts'] },
]

/** Every declaration file that the entries lead to is sound under each resolution, and so is `usage`. */
export async function expectTypesToCheck(project, wanted, usage) {
  const imports = wanted.map(({ specifier }, at) => `export * as entry${at} from '${specifier}'`).join('\n')
  for (const { compiler, extensions, ...resolution } of RESOLUTIONS) {
    const compilerOptions = {
      ...resolution,
      target: 'es2022',
      strict: true,
      skipLibCheck: false,
      // Fails when the type of something that a user exports has no public name.
      declaration: true,
      noEmit: true,
      types: ['node'],
    }
    const folder = project.at(`types-${resolution.moduleResolution}`)
    folder.write({ 'tsconfig.json': JSON.stringify({ compilerOptions }) })
    for (const extension of extensions) {
      folder.write({ [`entries.${extension}`]: imports, [`usage.${extension}`]: usage })
    }
    const tsc = join(project.path, 'node_modules', compiler, 'bin/tsc')
    expect(await folder.run('node', tsc, '--project', '.'), resolution.moduleResolution).toBe('')
  }
}

export async function expectToPassLinters(tarball) {
  const tools = new Folder(join(root, 'tests'))
  await tools.npx('publint', 'run', tarball, '--strict')
  await tools.npx('attw', tarball, '--no-definitely-typed')
}

/** The project that `dispatchkit new` made passes its own test and check, and serves until it is stopped. */
export async function expectToBeWorkingSite(site) {
  expect(await site.run('npm', 'test')).toMatch(/pass 3\b/)
  expect(await site.run('npm', 'run', 'check')).toContain('No problems')

  const PORT = String(await freePort())
  // In a group of its own, so that the server ends together with npm.
  const npm = spawn('npm', ['start'], {
    cwd: site.path,
    env: { ...site.env, PORT },
    detached: true,
    stdio: 'ignore',
  })
  onTestFinished(() => void process.kill(-npm.pid))
  const text = async (path) => (await fetch(`http://127.0.0.1:${PORT}${path}`)).text()
  expect(await waitFor('the site', () => text('/'), 60_000)).toContain('This is visit 1.')
  expect(await text('/hello/Ford')).toBe('{"greeting":"Hello Ford!"}')
  expect(await text('/style.css')).toContain('color-scheme')
}

/** `phtml check` knows the dispatcher's helpers and finds a mistake, and what `phtml build` writes runs. */
export async function expectPhtmlToWork(project) {
  project.write({
    'linked/page.phtml': `<?props { id: number } ?><a href="<?= url('post', { id }) ?>">Read</a>`,
    'wrong/page.phtml': '<?props { id: number } ?>\n<?= id.trim() ?>',
    'plain/page.phtml': '<p><?= name ?></p>',
  })
  expect(await project.npx('phtml', 'check', 'linked')).toBe('1 template, 0 problems.')
  await expect(project.npx('phtml', 'check', 'wrong')).rejects.toThrow(/page\.phtml:2:\d+: .*trim/)

  await project.npx('phtml', 'build', 'plain', '--out', 'views.js')
  const page = await project.evaluate(`import { createViews } from './views.js'
    console.log(String(createViews().render('page', { name: '<b>' })))`)
  expect(page).toBe('<p>&lt;b&gt;</p>')
}

/** Compiles only while the dispatcher's types, and those that it takes from the other packages, are not `any`. */
export const APP_USAGE = `import { createApp } from '@dispatchkit/dispatcher'
import { createCache } from '@dispatchkit/cache'

export const cache = createCache()
export const app = createApp({ cache }).get('/posts/:id', async (c) => {
  // @ts-expect-error
  c.params.slug
  // @ts-expect-error
  c.cookies.bake()
  // @ts-expect-error
  await c.cache.fetch('a')
  return c.params.id.trim()
})
export const { events, config, routes } = app
export const { get, post } = app

// Additions to our interfaces merge, with each other and with those of the dispatcher.
declare module '@dispatchkit/router' {
  interface RouteOptions { role?: 'admin' }
  interface RouteMeta { owner?: string }
}
app.post('/hook', { role: 'admin', csrf: false, meta: { owner: 'billing' } }, () => 'Done')
// @ts-expect-error
app.post('/other', { role: 'guest' }, () => 'Done')`
