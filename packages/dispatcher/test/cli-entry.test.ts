import { readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { freePort, tempFolder, waitFor } from '@dispatchkit/test-support'
import { describe, expect, it, onTestFinished } from 'vitest'
import { parse } from 'yaml'
import { cli, link, packageFolder, project, service, startCli, text } from './support.js'

const IMPORT = "import { createApp, createRouter, HttpError, openapi } from '@dispatchkit/dispatcher'\n"
const APP = "createApp().get('/here', () => 'one')"
const OTHER = "createRouter().get('/other', () => 'other')"
const TABLE = 'METHOD  PATTERN  NAME  SUMMARY\nGET     /here\n'

const withApp = (code: string, files = {}) => project({ 'app.js': IMPORT + code, ...files })

function withTsx(files) {
  const folder = project(files)
  link(join(packageFolder, 'node_modules/tsx'), join(folder, 'node_modules/tsx'))
  return folder
}

async function takenPort() {
  const server = createServer()
  await new Promise((done) => server.listen(0, '127.0.0.1', done))
  onTestFinished(() => void server.close())
  return server.address().port
}

describe('routes --entry', () => {
  it.each([
    [
      'a factory, and calls nothing else',
      `export const buildApp = () => ${APP}, dropTables = () => process.exit(9)`,
    ],
    [
      'an app that prints and holds a timer',
      `console.log('noise'); setInterval(() => {}, 999); export default ${APP}`,
    ],
    ['an app that awaits listen()', `await ${APP}.listen({ port: PORT }); process.exit(9)`],
    [
      'routes that follow listen()',
      "const app = createApp(); app.listen({ port: PORT }); app.get('/here', () => 1)",
    ],
    ['an app that listens later', `setTimeout(() => ${APP}.listen({ port: PORT }), 50)`],
    ['a main() that listens', `export default async function main() { await ${APP}.listen({ port: PORT }) }`],
    [
      'an app on a server of its own',
      `export const app = ${APP}; (await import('node:http')).createServer(app.handler).listen(PORT, '127.0.0.1')
       await new Promise((done) => setTimeout(done, 50))`,
    ],
    [
      'the function style',
      "import { dispatch, route } from '@dispatchkit/dispatcher/functions'\nroute('GET', '/here', () => 1); await dispatch()",
    ],
  ])('finds %s', async (_, code) => {
    const folder = withApp(code.replace('PORT', await takenPort()))
    expect(await cli(folder, 'routes', '--entry', 'app.js')).toMatchObject({ code: 0, stdout: TABLE })
  })

  it.each([
    [
      'CommonJS',
      'app.cjs',
      `const { createApp } = require('@dispatchkit/dispatcher'); module.exports = { app: ${APP} }`,
    ],
    [
      'TypeScript',
      'app.ts',
      `${IMPORT}import { path } from './path.js'\nexport default createApp().get(path, () => 1)`,
    ],
    ['TypeScript as CommonJS', 'app.cts', `${IMPORT}const app: object = ${APP}\nexport default app`],
  ])('loads %s', async (_, file, code) => {
    const folder = withTsx({ [file]: code, 'path.ts': "export const path: string = '/here'" })
    expect(await cli(folder, 'routes', '--entry', file)).toMatchObject({ code: 0, stdout: TABLE })
  })

  it('takes a named export, in another folder, with its .env under the real environment', async () => {
    const folder = withApp(
      `export const app = ${OTHER}
       export const admin = () => createApp().get('/' + process.env.WORD + process.env.PORT, { name: 'n', meta: { summary: 'Sums up' } }, () => 1)`,
      { '.env': 'WORD=word\nPORT=1' },
    )
    const { stdout } = await cli(tempFolder(), 'routes', '--project', folder, '--entry', 'app.js#admin')
    expect(stdout).toMatch(/\nGET +\/word0 +n +Sums up\n$/)
  })

  it.each([
    ['nope.js', '', 'There is no file nope.js'],
    ['node_modules', '', 'node_modules is a folder'],
    ['app.js', 'export const port = 1', 'exports no app, and does not call listen(). It exports: port.'],
    [
      'app.js',
      `export const a = ${APP}, b = ${OTHER}`,
      'several apps: a, b. Choose one, as in: --entry app.js#a',
    ],
    ['app.js#b', `export const a = ${APP}`, 'app.js has no export b. It exports: a.'],
    ['app.js#a', `export const a = ${APP}; await ${OTHER}.listen()`, 'waits in listen()'],
    ['app.js', 'export default () => {}', 'The export default of app.js is not an app'],
    ['app.js', 'export const buildApp = (deps) => deps.db', 'It is called with no arguments'],
    ['app.js', `export default ${APP}.derive(() => {})`, 'The export default is a group of routes'],
    ['app.js', `export default ${APP}; process.exit(0)`, 'ended the process before the command was done'],
    ['app.js', 'await new Promise(() => {})', 'does not finish loading'],
    ['app.js', "throw new Error('no database')", 'app.js could not be loaded: no database'],
    ['app.js', 'export default {', 'app.js:2: SyntaxError'],
  ])('says what is wrong with %s: %s', async (entry, code, message) => {
    expect(await cli(withApp(code), 'routes', '--entry', entry)).toEqual({
      code: 1,
      stdout: '',
      stderr: expect.stringContaining(message),
    })
  })
})

describe('check --entry', () => {
  it("checks the templates of the app's folder and extension", async () => {
    const files = { 'views/a.phtml': 'fine', 'pages/b.html': '<?= 1 + ?>' }
    expect(await cli(withApp(`export default ${APP}`, files), 'check', '--entry', 'app.js')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('No problems. Routes: 1. Templates: 1.'),
    })
    const moved = withApp("export default createApp({ views: { root: 'pages', extension: 'html' } })", files)
    expect(await cli(moved, 'check', '--entry', 'app.js')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/^pages\/b\.html:1:/),
    })
  })

  it('fails if a router does not start', async () => {
    const folder = withApp(`export default ${OTHER}.use(async () => { throw new Error('no plugin') })`)
    expect(await cli(folder, 'check', '--entry', 'app.js')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('no plugin'),
    })
  })
})

describe('serve --entry', () => {
  it.each([
    ['never', `export default ${APP}`],
    ['while it loads', `await ${APP}.listen({ port: PORT }); await new Promise(() => {})`],
    [
      'later',
      `export const app = ${APP}; setTimeout(() => app.listen({ port: PORT }).then(() => console.log('late')), 50)`,
    ],
  ])('serves once, on the given port, an app that calls listen() %s', async (when, code) => {
    const port = await freePort()
    const folder = withApp(code.replace('PORT', await takenPort()))
    const serving = startCli(folder, ['serve', '--entry', 'app.js', '--port', String(port)])
    expect(await serving.url()).toBe(`http://127.0.0.1:${port}`)
    if (when === 'later') await waitFor('the second call', () => serving.output.stdout.includes('late'))
    expect(await text(fetch(`http://127.0.0.1:${port}/here`))).toBe('one')
    serving.child.kill('SIGTERM')
    expect(await serving.ended).toMatchObject({ code: 0, stderr: '' })
  })

  it('gives the port to the exported app, and leaves another app its own', async () => {
    const [port, other] = [await freePort(), await freePort()]
    const folder = withApp(`${OTHER}.listen({ port: ${other} }); export default ${APP}`)
    const url = await startCli(folder, ['serve', '--entry', 'app.js', '--port', String(port)]).url()
    expect([url, await text(fetch(`${url}/here`))]).toEqual([`http://127.0.0.1:${port}`, 'one'])
    expect(await waitFor('the other app', () => text(fetch(`http://127.0.0.1:${other}/other`)))).toBe('other')
  })

  it("keeps the app's own port, and fails if the module then throws", async () => {
    const port = await freePort()
    const code = `await ${APP}.listen({ port: ${port} }); await new Promise((done) => setTimeout(done, 50)); throw new Error('late')`
    expect(await cli(withApp(code), 'serve', '--entry', 'app.js')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('late'),
      stdout: `Serving at http://127.0.0.1:${port}\n`,
    })
  })

  it('with --watch follows an imported file, and outlives a mistake', async () => {
    const folder = withTsx({
      'src/app.ts': `${IMPORT}import { word } from './word.ts'\nexport default createApp().get('/', () => word)`,
      'src/word.ts': "export const word: string = 'one'",
    })
    const serving = startCli(folder, ['serve', '--entry', 'src/app.ts', '--watch'])
    const latest = () => serving.output.stdout.match(/http:\S+/g).at(-1)
    expect(await text(fetch(await serving.url()))).toBe('one')
    writeFileSync(join(folder, 'src/word.ts'), 'export const')
    await waitFor('the mistake to be shown', () => serving.output.stderr.includes('Waiting for a change'))
    expect(serving.output.stderr).toContain('src/word.ts:1: SyntaxError')
    writeFileSync(join(folder, 'src/word.ts'), "export const word = 'two'")
    await waitFor('the edit to be served', async () => (await text(fetch(latest()))) === 'two')
    writeFileSync(join(folder, 'config.local.json'), '{}')
    await waitFor('a restart', () => serving.output.stdout.includes('config.local.json changed'))
    serving.child.kill('SIGTERM')
    expect((await serving.ended).code).toBe(0)
  })
})

describe('openapi', () => {
  const serves = (path: string, title: string) =>
    `app.get('${path}', () => { console.log('noise'); return openapi(app, { info: { title: '${title}', version: '1' } }) })\n`
  const guarded = `export const app = ${APP}.before(() => { throw new HttpError(401) })\n${serves('/openapi.json', 'A')}`

  it.each([
    ['package.json', `export default ${APP}`, 'shop'],
    [
      "the app's own route, under its base path",
      `export const app = createApp({ baseUrl: '/shop' }).get('/here', () => 1)\n${serves('/v1/openapi.json', 'Served')}`,
      'Served',
    ],
    [
      'openApiOptions',
      `${guarded}export const openApiOptions = { info: { title: 'Own', version: '1' } }`,
      'Own',
    ],
  ])('takes its options from %s', async (_, code, title) => {
    const folder = withApp(code, { 'package.json': '{ "name": "shop", "type": "module" }' })
    const { stdout } = await cli(folder, 'openapi', '--entry', 'app.js')
    expect(JSON.parse(stdout)).toMatchObject({
      openapi: '3.1.0',
      info: { title },
      paths: { '/here': { get: {} } },
    })
  })

  it('asks which of two documents, and writes the chosen one as YAML', async () => {
    const folder = withApp(
      `export const app = ${APP}\n${serves('/a/openapi.json', 'A')}${serves('/b/openapi.json', 'B')}`,
    )
    expect((await cli(folder, 'openapi', '--entry', 'app.js')).stderr).toContain('--route /a/openapi.json')
    await cli(folder, 'openapi', '--entry', 'app.js', '--route', '/b/openapi.json', '--out', 'docs/api.yml')
    const written = readFileSync(join(folder, 'docs/api.yml'), 'utf8')
    expect(written).toMatch(/^openapi: /)
    expect(parse(written).info.title).toBe('B')
  })

  it('leaves the file alone if the route refuses, or is not a document', async () => {
    const folder = withApp(guarded, { 'api.json': 'kept', 'open.js': `${IMPORT}export default ${APP}` })
    expect(await cli(folder, 'openapi', '--entry', 'app.js', '--out', 'api.json')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/answered 401.*openApiOptions/),
    })
    expect(
      await cli(folder, 'openapi', '--entry', 'open.js', '--route', 'here', '--out', 'api.json'),
    ).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('does not answer with an OpenAPI document'),
    })
    expect(readFileSync(join(folder, 'api.json'), 'utf8')).toBe('kept')
  })

  it('describes a project, unless that has a command of the same name', async () => {
    const files = {
      'config/routes.yml': 'home: { route: home, class: Home }',
      'services/Home.js': service('Home', "get() { return 'one' }"),
    }
    expect(Object.keys(JSON.parse((await cli(project(files), 'openapi')).stdout).paths)).toEqual(['/home'])
    const own = project({
      ...files,
      'config/commands.yml': '- class: Own',
      'commands/Own.js':
        "export default { name: 'openapi', description: 'Mine', run: (args) => console.log(...args) }",
    })
    expect(await cli(own, 'openapi', '--mine')).toMatchObject({ code: 0, stdout: '--mine\n' })
    expect((await cli(own, '--help')).stdout.match(/^ +openapi .*/gm)).toEqual([
      expect.stringContaining('Mine'),
    ])
  })
})
