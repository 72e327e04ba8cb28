import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, it } from 'vitest'
import { project, secret, startNode } from './support.js'

const HEAVY = {
  yaml: /node_modules\/yaml\//,
  pino: /node_modules\/pino\//,
  driver: /node_modules\/(ioredis|memjs|lmdb|fs-xattr)\//,
  services: /dispatcher\/dist\/services\.js/,
  resolver: /node_modules\/import-meta-resolve\//,
  storage: /node:async_hooks/,
}

/** Runs a program after importing the main entry, and lists all that it imported, required or asked Node for. */
async function modulesOf(program: string) {
  const folder = project({
    'c.yml': 'log: { level: error }\ncache: { providers: [{ type: Shared, path: shm }] }',
    'c.ini': 'a = 1',
    'hooks.js': `import { appendFileSync } from 'node:fs'
export async function resolve(specifier, context, next) {
  const resolved = await next(specifier, context)
  appendFileSync('loaded.txt', resolved.url + '\\n')
  return resolved
}`,
    'main.js': `import { appendFileSync } from 'node:fs'
import { createRequire, register } from 'node:module'
register('./hooks.js', import.meta.url)
const { getBuiltinModule } = process
process.getBuiltinModule = (name) => (appendFileSync('loaded.txt', name + '\\n'), getBuiltinModule(name))
const { createApp, cached } = await import('@dispatchkit/dispatcher')
${program}
appendFileSync('loaded.txt', Object.keys(createRequire(import.meta.url).cache).join('\\n'))`,
  })
  expect(await startNode(folder, ['--no-deprecation', 'main.js']).ended).toMatchObject({
    code: 0,
    stderr: '',
  })
  return readFileSync(join(folder, 'loaded.txt'), 'utf8')
}

/** Names the heavy parts that a program loads. */
async function loadedBy(program: string) {
  const loaded = await modulesOf(program)
  return Object.keys(HEAVY).filter((name) => HEAVY[name].test(loaded))
}

it('importing all five packages loads three built-in modules, and another loads when it is used', async () => {
  const loaded = await modulesOf(`appendFileSync('loaded.txt', 'imported\\n')
createApp({ secret: '${secret}', config: 'c.ini' })`)
  const [atImport, atUse] = loaded.split(/^imported$/m).map((part) => [...new Set(part.match(/^node:.*/gm))])
  expect(atImport.sort()).toEqual(['node:http', 'node:module', 'node:timers/promises'])
  expect(atUse).toContain('node:fs')
})

it('createApp alone loads neither YAML, pino, the services layer nor a driver', async () => {
  const program = `const app = createApp({ secret: '${secret}', config: 'c.ini', session: { store: true } })
  .get('/cached', cached({ ttl: 1 }), () => 'Hello').get('/', (c) => c.session())
await app.request('/cached')
await app.request('/')`
  expect(await loadedBy(program)).toEqual([])
})

it('each is loaded once it is used', async () => {
  const program = `const { services } = await import('@dispatchkit/dispatcher/services')
await createApp().use(services({ routes: [{ route: 'a', class: 'some-package' }] })).ready().catch(() => {})
await import('@dispatchkit/dispatcher/functions')
const { cache } = createApp({ config: 'c.yml' })
await cache.set('a', 1)
await cache.close()`
  expect(await loadedBy(program)).toEqual(Object.keys(HEAVY))
})
