import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describeWith, startMemcached, startRedis, tempFolder } from '@dispatchkit/test-support'
import { describe, expect, it } from 'vitest'
import { entries } from '../../tests/repository.js'
import { buildViews, bundle, expectSiteToWork, node, PACKAGES, project, SECRET, serve } from './support.js'

const LINE = "import '@dispatchkit/dispatcher/bundle'"
const YAML = `
secret: ${SECRET}
templates: views
dispatch: { layout: layout }
log: { target: app.log }
cache:
  providers:
    near: { type: Memory }
    far: { type: Filesystem, folder: entries }
`
const FILES = { 'app.yaml': YAML, 'public/style.css': 'body {}' }
const ANSWERS = {
  page: '<main><a href="/">&lt;Ada&gt;</a> 1 </main>',
  style: [206, 'text/css; charset=utf-8', 'body'],
  isPino: true,
  leftRequire: false,
}

describe.each(['esm', 'cjs'])('as %s', (format) => {
  const bundleOf = (code, files) => bundle(join(project({ 'main.js': code }), 'main.js'), format, { files })

  it('hello-world is under 250 kB, holds no driver or parser, and serves', async () => {
    const app = await bundle(join(project(), 'hello.js'), format)
    expect(app.bytes).toBeLessThan(250_000)
    expect(
      app.modules.filter((name) => /redis|memjs|memcached|lmdb|acorn|yaml|pino|mime/.test(name)),
    ).toEqual([])
    expect(await (await fetch(await serve(app))).text()).toBe('Hello')
  })

  it('an app with precompiled views and sessions needs no compiler', async () => {
    const folder = project({
      'main.js': `import { createSite } from './site.js'
        createSite({ secret: '${SECRET}' }).listen({ port: 0, host: '127.0.0.1' }).then(({ port }) => console.log(port))`,
    })
    await buildViews(folder)
    const app = await bundle(join(folder, 'main.js'), format)
    expect(app.modules.filter((name) => name.includes('acorn'))).toEqual([])
    const url = await serve(app)
    await expectSiteToWork((path, init) => fetch(url + path, init))
  })

  it('an app has a folder of views, YAML, a log, static files and configured providers', async () => {
    const app = await bundleOf(`${LINE}\nimport './configured.js'`, FILES)
    cpSync(join(import.meta.dirname, 'fixtures/views'), join(app.folder, 'views'), { recursive: true })
    expect(JSON.parse(await app.run())).toEqual(ANSWERS)
    expect(JSON.parse(readFileSync(join(app.folder, 'app.log'), 'utf8'))).toMatchObject({ msg: 'Rendered' })
  })

  it('without the bundle entry, each error names it', async () => {
    const app = await bundleOf(
      `import { createApp } from '@dispatchkit/dispatcher'
      const uses = [
        () => createApp({ config: 'app.yaml' }),
        () => createApp({ config: { log: true } }),
        () => createApp({ config: { cache: { providers: { far: { type: 'Redis' } } } } }),
        () => createApp({ views: { layout: 'layout' } }),
        () => createApp().views,
      ]
      for (const use of uses) try { console.log(use()) } catch (error) { console.log(error.message) }`,
      FILES,
    )
    const names = [
      'yaml',
      'pino',
      '@dispatchkit/cache/redis',
      '@dispatchkit/templates',
      '@dispatchkit/templates',
    ]
    expect((await app.run()).split('\n')).toEqual(
      names.map((name) => expect.stringMatching(`needs ${name}, .*${LINE}`)),
    )
  })

  it('the debug page is text where there is no compiler', async () => {
    const app = await bundleOf(`import { createApp } from '@dispatchkit/dispatcher'
      createApp({ debug: true, logger: { warn() {}, error() {}, info() {}, debug() {} } })
        .get('/', () => { throw new Error('On purpose') })
        .request('/').then((response) => response.text()).then((text) => console.log(text.slice(0, 100)))`)
    expect(await app.run()).toMatch(/^Error: On purpose/)
  })

  it('every entry loads', async () => {
    const imports = entries.map(({ specifier }, at) => `import * as entry${at} from '${specifier}'`)
    const counts = entries.map((_, at) => `Object.keys(entry${at}).length`)
    const app = await bundleOf(`${imports.join('\n')}\nconsole.log(JSON.stringify([${counts}]))`)
    const expected = await Promise.all(
      entries.map(async ({ script }) => Object.keys(await import(script)).length),
    )
    expect(JSON.parse(await app.run())).toEqual(expected)
  })

  it('services work as classes, and the error for a name says so', async () => {
    const app = await bundleOf(`import { createApp } from '@dispatchkit/dispatcher'
      import { Service, services } from '@dispatchkit/dispatcher/services'
      class Hello extends Service { get() { return 'Hello' } }
      const ask = (service) => createApp().use(services({ routes: [{ route: 'hello', class: service }] })).request('/hello')
        .then((response) => response.text(), (error) => error.message)
      Promise.all([ask(Hello), ask('./Hello.js')]).then((answers) => console.log(JSON.stringify(answers)))`)
    expect(JSON.parse(await app.run())).toEqual(['Hello', expect.stringMatching(/bundle.*import the class/)])
  })

  describeWith(['redis-server', 'memcached'], 'drivers', () => {
    it('ioredis and memjs work', async () => {
      const [redis, memcached] = await Promise.all([startRedis(), startMemcached()])
      try {
        const app = await bundleOf(`import { createCache, memcached, redis } from '@dispatchkit/dispatcher'
          const options = { timeout: '20s', connectTimeout: '20s' }
          const providers = [redis({ url: '${redis.url}', ...options }), memcached({ servers: ['${memcached.address}'], ...options })]
          Promise.all(providers.map(async (provider) => {
            const cache = createCache(provider, { failSilently: false })
            await cache.set('word', provider.name)
            return cache.get('word').finally(() => cache.close())
          })).then((words) => console.log(...words, 'require' in globalThis))`)
        expect(await app.run()).toBe('redis memcached false')
      } finally {
        await Promise.all([redis.stop(), memcached.stop()])
      }
    })
  })

  it('the cache builds with no peer installed, and each provider names its driver', async () => {
    const folder = tempFolder({
      'main.js': `import { createCache, filesystem } from '@dispatchkit/cache'
        import { memcached } from '@dispatchkit/cache/memcached'
        import { redis } from '@dispatchkit/cache/redis'
        import { shared } from '@dispatchkit/cache/shared'
        const providers = [redis({ port: 1 }), memcached({ servers: ['127.0.0.1:1'] }), shared({ path: 'shared' })]
        providers.push(filesystem({ folder: 'xattr', driver: 'xattr' }), filesystem({ folder: 'auto' }))
        Promise.all(providers.map((provider) => createCache(provider).set('a', 1).catch((error) => error.message)))
          .then((results) => console.log(JSON.stringify(results)))`,
    })
    for (const name of ['package.json', 'dist']) {
      const target = join(folder, 'node_modules/@dispatchkit/cache', name)
      cpSync(join(PACKAGES, 'cache', name), target, { recursive: true })
    }
    const app = await bundle(join(folder, 'main.js'), format)
    const wanted = ['ioredis$', 'memjs$', 'lmdb .*beside the bundle', 'fs-xattr .*beside the bundle']
    expect(JSON.parse(await app.run())).toEqual([
      ...wanted.map((ending) => expect.stringMatching(`is not installed. Run: npm install ${ending}`)),
      true,
    ])
  })
})

it.each([
  ['with the bundle entry', `${LINE}\nimport './configured.js'`, []],
  [
    'where require() cannot load ES modules',
    "require('./configured.js')",
    ['--no-experimental-require-module'],
  ],
])('the same app runs unbundled, %s', async (_name, code, flags) => {
  const main = flags.length > 0 ? 'main.cjs' : 'main.js'
  const folder = project({ ...FILES, [main]: code })
  if (flags.length > 0) {
    const { file } = await bundle(join(folder, main), 'cjs', { packages: 'external' })
    cpSync(file, join(folder, main))
  }
  expect(JSON.parse(await node(folder, ...flags, main))).toEqual(ANSWERS)
})
