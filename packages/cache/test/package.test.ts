import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { describeWith, examples, freePort, startRedis, tempFolder, waitFor } from '@dispatchkit/test-support'
import { describe, expect, it, onTestFinished } from 'vitest'
import { PACKAGE, runScript, startScript } from './support/processes.js'

const require = createRequire(import.meta.url)
const folderOf = (name: string) => dirname(require.resolve(`${name}/package.json`))
const ENTRIES = ['', '/redis', '/memcached', '/shared', '/testing'].map((path) => `@dispatchkit/cache${path}`)

/** A project outside the workspace that has the built package, and none of its peers. */
function bareProject(files: Record<string, string> = {}) {
  const folder = tempFolder({ 'package.json': '{ "type": "module" }', ...files })
  for (const name of ['package.json', 'dist']) {
    cpSync(join(PACKAGE, name), join(folder, 'node_modules/@dispatchkit/cache', name), { recursive: true })
  }
  return folder
}

describe('without any peer', () => {
  it('a provider names the command that installs its driver, and auto falls back to ghost files', async () => {
    const port = await freePort()
    const said = await runScript(
      `const auto = filesystem({ folder: 'auto' })
      const providers = [redis({ port: ${port} }), memcached({ servers: ['127.0.0.1:${port}'] }), shared({ path: 'shared' })]
      providers.push(filesystem({ folder: 'xattr', driver: 'xattr' }), auto)
      const writes = providers.map((provider) => createCache(provider).set('a', 1).catch((error) => error.message))
      say([...(await Promise.all(writes)), auto.driver])`,
      { cwd: bareProject(), env: { NODE_PATH: '' } },
    )
    const message = (name: string) =>
      expect.stringContaining(`The ${name} package is not installed. Run: npm install ${name}`)
    expect(said).toEqual([...['ioredis', 'memjs', 'lmdb', 'fs-xattr'].map(message), true, 'ghost'])
  })

  it('the published types check, and refuse mistakes', () => {
    const compilerOptions = {
      strict: true,
      exactOptionalPropertyTypes: true,
      module: 'nodenext',
      target: 'es2023',
      types: ['node'],
      noEmit: true,
    }
    const folder = bareProject({
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'main.ts': `${ENTRIES.map((entry) => `export * from '${entry}'`).join('\n')}
        import { createCache, manager } from '@dispatchkit/cache'
        const cache = createCache()
        export const sure: number = await cache.get('a', 1)
        export const loaded: string = await cache.remember('a', async () => 'x', { stale: '1h' })
        await cache.getMultiple(new Set(['a']))
        cache.on('error', (error) => error.code)
        // @ts-expect-error
        export const maybe: number = await cache.get<number>('a')
        // @ts-expect-error
        await cache.getMultiple('abc')
        // @ts-expect-error
        manager({ pick: 'best' })`,
    })
    mkdirSync(join(folder, 'node_modules/@types'))
    symlinkSync(folderOf('@types/node'), join(folder, 'node_modules/@types/node'))
    const { status, stdout } = spawnSync(process.execPath, [join(folderOf('typescript'), 'bin/tsc')], {
      cwd: folder,
      encoding: 'utf8',
    })
    expect([stdout, status]).toEqual(['', 0])
  })
})

it('every entry can be required, and making a cache loads no driver and starts nothing', async () => {
  const port = await freePort()
  const said = await runScript(`
    const { createHook } = await import('node:async_hooks')
    const require = (await import('node:module')).createRequire(process.cwd() + '/')
    const exported = ${JSON.stringify(ENTRIES)}.map((entry) => Object.keys(require(entry)).join(' '))
    const started = []
    const hook = createHook({ init: (_, type) => started.push(type) }).enable()
    const providers = [memory(), filesystem({ folder: 'unused' }), shared({ path: 'unused' }), redis({ port: ${port} })]
    providers.push(memcached({ servers: ['127.0.0.1:${port}'] }))
    createCache(manager({ providers, bus: redisBus({ port: ${port} }) }))
    hook.disable()
    say({ exported, started: started.filter((type) => !/RANDOM|HASH/.test(type)), drivers: Object.keys(require.cache).filter((path) => path.includes('node_modules')) })`)
  expect(said).toEqual({
    exported: [
      'CacheError Item createCache createProvider filesystem manager memory toSeconds vacuum',
      'redis redisBus',
      'memcached',
      'shared',
      'conformance',
    ],
    started: [],
    drivers: [],
  })
})

/** The first TypeScript block under a heading, as JavaScript. */
async function example(page: string, heading: string) {
  const block = examples(join(PACKAGE, page)).find((each) => each.heading === heading && each.lang === 'ts')
  const { transformWithOxc } = await import(
    createRequire(require.resolve('vitest/package.json')).resolve('vite')
  )
  return (await transformWithOxc(block?.code, 'example.ts')).code as string
}

function asModule(code: string) {
  return `await import(${JSON.stringify(join(tempFolder({ 'example.mjs': code }, join(PACKAGE, '.scratch')), 'example.mjs'))})`
}

describeWith(['redis-server'], 'the manual', () => {
  it("a PUT to one copy of the README's Express app makes another load again", async () => {
    const [server, ports] = [await startRedis(), [await freePort(), await freePort()]]
    onTestFinished(() => server.stop())
    const code = await example('README.md', 'Quick start')
    for (const port of ports)
      startScript(asModule(code), { env: { PORT: String(port), REDIS_URL: server.url } })
    const [one, two] = ports.map((port) => `http://127.0.0.1:${port}/posts/7`)
    const post = async (url: string) => (await fetch(url)).text()
    const before = await waitFor('both to serve one value', async () => {
      const [first, second] = [await post(one), await post(two)]
      return first === second ? first : void (await fetch(one, { method: 'PUT' }))
    })
    await fetch(one, { method: 'PUT' })
    await waitFor('the other to load again', async () => (await post(two)) !== before)
  })

  it("the README's Express app caches, invalidates, and outlives its Redis", async () => {
    const [server, port] = [await startRedis(), await freePort()]
    onTestFinished(() => server.stop())
    const code = await example('README.md', 'Quick start')
    startScript(asModule(code), { env: { PORT: String(port), REDIS_URL: server.url } })
    const call = (method: string) => fetch(`http://127.0.0.1:${port}/posts/7`, { method })
    const loadedAt = async () => ((await (await call('GET')).json()) as { loadedAt: string }).loadedAt
    await waitFor('the app', loadedAt)
    for (const outage of [false, true]) {
      if (outage) await server.kill()
      const before = await loadedAt()
      await new Promise((resolve) => setTimeout(resolve, 5))
      expect(await loadedAt()).toBe(before)
      expect((await call('PUT')).status).toBe(204)
      expect(await loadedAt()).not.toBe(before)
    }
  })
})

it("the manual's custom provider passes the suite", async () => {
  const code = await example('../../docs/cache-providers.md', 'A provider of your own')
  const passed = await runScript(`
    const { mapProvider } = ${asModule(code)}
    const checks = (await import('@dispatchkit/cache/testing')).conformance(mapProvider)
    for (const { run } of checks) await run()
    say(checks.length)`)
  expect(passed).toBeGreaterThan(30)
})
