import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import { tempFolder } from '@dispatchkit/test-support'
import { expect, it, onTestFinished } from 'vitest'
import { shared } from '../src/shared.js'
import { locationNamed } from '../src/stores/shared/location.js'
import { open } from './support/caches.js'
import { PACKAGE, runScript } from './support/processes.js'

const inMemory = () => tempFolder({}, existsSync('/dev/shm') ? '/dev/shm' : tmpdir())

it('is one store for every process and thread that gives its name', async () => {
  const name = `test-${randomUUID()}`
  const { folder } = locationNamed(name)
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  const cache = open(shared({ name }))
  await cache.set('count', 1)
  const increment = `const cache = createCache(shared({ name: '${name}' }))
    await cache.set('count', (await cache.get('count')) + 1)
    await cache.close()`
  await runScript(`${increment}; say('done')`)
  const dist = pathToFileURL(join(PACKAGE, 'dist'))
  const thread = `import { createCache } from '${dist}/index.js'; import { shared } from '${dist}/shared.js'; ${increment}`
  await once(new Worker(new URL(`data:text/javascript,${encodeURIComponent(thread)}`)), 'exit')
  expect(await cache.get('count')).toBe(3)
  expect(statSync(join(folder, 'data.mdb')).mode & 0o077).toBe(0)
})

it('stays bounded by evicting the oldest writes, and reuses the space of a clear', async () => {
  const path = inMemory()
  const cache = open(shared({ path, maxBytes: 2 ** 20 }))
  for (let batch = 0; batch < 200; batch++) {
    await cache.setMultiple(
      Array.from({ length: 100 }, (_, index) => [`${batch}:${index}`, 'x'.repeat(index * 30)] as const),
    )
    await cache.set('rewritten', batch)
    if (batch === 100) await cache.clear()
  }
  expect([await cache.has('150:0'), await cache.has('197:0'), await cache.get('rewritten')]).toEqual([
    false,
    true,
    199,
  ])
  expect(statSync(join(path, 'data.mdb')).size).toBeLessThan(4 * 2 ** 20)
  expect([await cache.set('rewritten', 'x'.repeat(2 ** 20)), await cache.has('rewritten')]).toEqual([
    false,
    false,
  ])
})

it('clears more entries than one step takes', async () => {
  const cache = open(shared({ path: inMemory() }))
  await cache.setMultiple(Array.from({ length: 2500 }, (_, index) => [`字${index}`, 1] as const))
  await cache.clear()
  expect((await cache.stats()).providers[0].objects).toBe(0)
})

it('two providers on one path can close in any order', async () => {
  const path = tempFolder()
  const [one, two] = [open(shared({ path })), open(shared({ path }))]
  await Promise.all([one.set('a', 1), two.set('b', 2)])
  await one.close()
  expect([await two.get('a'), await two.set('c', 3), two.errors]).toEqual([1, true, []])
})

it('refuses a name that is a path, or both at once', () => {
  expect(() => shared({ name: '../x' })).toThrow('name must be')
  expect(() => shared({ name: 'a', path: 'b' })).toThrow('not both')
})
