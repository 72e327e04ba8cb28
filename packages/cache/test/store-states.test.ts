import { once } from 'node:events'
import { existsSync, readFileSync, rmSync, truncateSync } from 'node:fs'
import { connect } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import {
  describeWith,
  describeWithMount,
  seeded,
  startMemcached,
  tempFolder,
  waitFor,
} from '@dispatchkit/test-support'
import { describe, expect, it, onTestFinished } from 'vitest'
import { createProvider } from '../src/index.js'
import { memcached } from '../src/memcached.js'
import { shared } from '../src/shared.js'
import { isDamaged } from '../src/stores/shared/integrity.js'
import { open, recovered } from './support/caches.js'
import { mapStore } from './support/map-store.js'
import { randomFrom } from './support/model.js'
import { runScript, startScript } from './support/processes.js'
import { PATIENT } from './support/servers.js'

const json = JSON.stringify
const inMemory = () => tempFolder({}, existsSync('/dev/shm') ? '/dev/shm' : tmpdir())

/** Options for a script that runs after `mount`, in a mount namespace of its own. */
const after = (mount: string) => ({
  shell: `ulimit -c 0; exec unshare -m sh -c '${mount} && exec "$0" "$@"' "$0" "$@"`,
})

describe('a clear that cannot succeed', () => {
  it.each([
    ['throws', () => Promise.reject(new Error('not supported')), /not supported/],
    ['never ends', () => new Promise(() => {}), /no answer/],
  ])('costs only its namespace if it %s', async (_, fault, reason) => {
    let broken = true
    const store = mapStore((method) => method === 'clear' && broken && fault())
    const cache = open(createProvider(store, { timeout: '200ms', retryAfter: '10ms' }))
    const pages = cache.namespace('pages')
    await Promise.all([cache.set('a', 1), pages.set('a', 1)])
    expect(await pages.clear()).toBe(false)
    await recovered(cache.provider)
    expect([
      await cache.get('a'),
      await pages.get('a'),
      await pages.add('b', 1),
      await pages.increment('n'),
    ]).toEqual([1, undefined, false, undefined])
    expect(cache.errors.at(-1).message).toMatch(reason)
    broken = false
    await waitFor('the retry', () => pages.set('b', 1))
    expect(await pages.get('a')).toBeUndefined()
  })
})

describe('shared', () => {
  const harms: Record<string, (path: string) => void> = {
    'its folder is removed': (path) => rmSync(path, { recursive: true }),
    'its data file is removed': (path) => rmSync(join(path, 'data.mdb')),
    'its lock file is removed': (path) => rmSync(join(path, 'lock.mdb')),
    'its data file is emptied': (path) => truncateSync(join(path, 'data.mdb')),
  }

  it.each(Object.entries(harms))('is one store again after %s under a running process', async (_, harm) => {
    const path = inMemory()
    const worker = startScript(`
      const cache = createCache(shared({ path: ${json(path)} }), { failSilently: false })
      say(await cache.set('a', 'old'))
      await hear()
      say([await cache.get('a', 'miss'), await cache.increment('n')])
      await hear()
      say(await cache.increment('n'))
      await cache.close()`)
    await worker.next()
    harm(path)
    const cache = open(shared({ path }))
    await cache.delete('a')
    worker.tell()
    expect([await worker.next(), await cache.increment('n')]).toEqual([['miss', 1], 2])
    worker.tell()
    expect(await worker.next()).toBe(3)
    await worker.ended()
  })

  it('starts anew from a data file that is cut short or garbled, and never dies of one', async () => {
    const random = randomFrom(seeded.seed)
    const below = (limit: number) => Math.floor(random() * limit)
    const original = inMemory()
    const cache = open(shared({ path: original }))
    await cache.setMultiple(
      Array.from({ length: 500 }, (_, index) => [`k${index}`, 'x'.repeat(index % 50 ? 100 : 9000)] as const),
    )
    await cache.close()
    const sound = readFileSync(join(original, 'data.mdb'))
    const noise = Buffer.from(Array.from({ length: 20_000 }, () => below(256)))
    const overwritten = (bytes: Buffer) => {
      const copy = Buffer.from(sound)
      bytes.copy(copy, below(sound.length))
      return copy
    }
    const damaged = [noise, ...[100, 4200, 8192].map((length) => sound.subarray(0, length))]
    for (let round = 0; round < 10; round++) {
      damaged.push(
        sound.subarray(0, below(sound.length)),
        overwritten(noise),
        overwritten(Buffer.alloc(9000)),
      )
    }
    const parent = tempFolder(
      Object.fromEntries(damaged.map((bytes, index) => [`${index}/data.mdb`, bytes])),
      original,
    )
    const script = startScript(
      `
      const working = []
      for (let index = 0; index < ${damaged.length}; index++) {
        const cache = createCache(shared({ path: ${json(parent)} + '/' + index }))
        await cache.getMultiple(Array.from({ length: 500 }, (_, index) => 'k' + index))
        await cache.clear()
        working.push((await cache.provider.test()) && (await cache.set('a', 1)))
        await cache.close()
      }
      say(working)`,
      { shell: 'ulimit -c 0' },
    )
    expect(await script.next()).toEqual(damaged.map(() => true))
    expect(readFileSync(join(parent, '0', 'data.mdb.damaged')).equals(noise)).toBe(true)
  })

  it('takes no sound data file for a damaged one', async () => {
    const random = randomFrom(seeded.seed)
    const below = (limit: number) => Math.floor(random() * limit)
    const keys = (count: number) => Array.from({ length: below(count) }, () => `k${below(600)}`)
    for (const maxBytes of [1e5, 1e6, 8e6]) {
      const path = inMemory()
      const cache = open(shared({ path, maxBytes }))
      for (let step = 0; step < 30; step++) {
        await cache.setMultiple(
          keys(200).map((key) => [key, 'x'.repeat(below(below(20) ? 300 : 60_000))] as const),
        )
        await (below(8) ? cache.deleteMultiple(keys(400)) : cache.clear())
        expect(isDamaged(join(path, 'data.mdb'))).toBe(false)
      }
    }
  })
})

describeWithMount('tmpfs', 'on a full disk', () => {
  const FILL = `import { rmSync, writeFileSync } from 'node:fs'
    const fill = (folder) => { try { writeFileSync(folder + '/fill', Buffer.alloc(4e6)) } catch {} }`

  // A store under /dev/shm commits on the calling thread, and any other on lmdb's own.
  describe.each([
    ['in memory', inMemory],
    ['on disk', tempFolder],
  ])('shared, %s,', (_, newFolder) => {
    it.each([
      ['from the start', ''],
      ['later', `await cache.set('old', 1)`],
    ])('fails if it is full %s, and recovers', async (_, before) => {
      const folder = newFolder()
      const script = startScript(
        `${FILL}
        const cache = createCache(shared({ path: ${json(join(folder, 'store'))} }))
        ${before}
        fill(${json(folder)})
        const whileFull = [await cache.set('old', 'x'.repeat(200_000)), await cache.get('old', 'miss')]
        await cache.provider.test()
        await cache.set('more', 'x'.repeat(200_000))
        rmSync(${json(join(folder, 'fill'))})
        say([...whileFull, await cache.provider.test(), await cache.set('a', 1), await cache.get('old', 'miss')])
        await cache.close()
        say('closed')`,
        after(`mount -t tmpfs -o size=2m none ${folder}`),
      )
      expect([await script.next(), await script.next()]).toEqual([
        [false, 'miss', true, true, 'miss'],
        'closed',
      ])
    })
  })

  it('filesystem refuses writes, and makes room by a clear', async () => {
    const folder = tempFolder()
    const said = await runScript(
      `${FILL}
      const cache = createCache(filesystem({ folder: ${json(folder)} }))
      await cache.setMultiple({ a: 'old', b: 'old' })
      fill(${json(folder)})
      say([await cache.set('a', 'new'), await cache.get('a', 'miss'), await cache.clear(), await cache.set('a', 1)])`,
      after(`mount -t tmpfs -o size=2m none ${folder}`),
    )
    expect(said).toEqual([false, 'miss', true, true])
  })
})

describeWithMount('overlay', "in a lower layer of a container's image", () => {
  it.each(['clear', 'clearAll'])('filesystem can %s', async (method) => {
    const folder = tempFolder()
    const layers = 'lowerdir=low,upperdir=up,workdir=work,redirect_dir=off'
    const said = await runScript(
      `import { execSync } from 'node:child_process'
      process.chdir(${json(folder)})
      const image = createCache(filesystem({ folder: 'low' }))
      await Promise.all([image.set('a', 'old'), image.namespace('other').set('a', 'old')])
      execSync('mkdir up work merged && mount -t overlay -o ${layers} none merged')
      const cache = createCache(filesystem({ folder: 'merged' }), { failSilently: false })
      const read = async () => [await cache.get('a', 'miss'), await cache.namespace('other').get('a', 'miss')]
      say([await read(), await cache.${method}(), await read(), await cache.set('b', 1)])`,
      after(`mount -t tmpfs none ${folder}`),
    )
    expect(said).toEqual([['old', 'old'], true, ['miss', method === 'clear' ? 'old' : 'miss'], true])
  })
})

describeWith(['memcached'], 'memcached', () => {
  it('refuses writes when it is full and may not evict', async () => {
    const server = await startMemcached(['-m', '2', '-M', '-I', '512k', '-o', 'slab_automove=0'])
    onTestFinished(() => server.stop())
    const cache = open(memcached({ servers: [server.address], ...PATIENT }))
    // This leaves room for values of this size, while the small items below take all the room for tokens.
    const value = 'x'.repeat(2000)
    await cache.set('seed', value)
    const socket = connect(server.port, '127.0.0.1').setEncoding('latin1')
    onTestFinished(() => void socket.destroy())
    for (let batch = 0, reply = ''; !reply.includes('SERVER_ERROR'); batch++) {
      const quiet = Array.from(
        { length: 2000 },
        (_, index) => `set o${batch}-${index} 0 0 8 noreply\r\n12345678\r\n`,
      )
      socket.write(`${quiet.join('')}set last${batch} 0 0 8\r\n12345678\r\n`)
      ;[reply] = await once(socket, 'data')
    }
    const jobs = cache.namespace('jobs')
    expect([await jobs.set('a', value), await jobs.add('b', value), await jobs.add('b', value)]).toEqual([
      false,
      false,
      false,
    ])
    expect(cache.errors[0].message).toContain('out of memory')
    expect([await cache.set('a', value), await cache.get('seed')]).toEqual([true, value])
  })

  it('counts cleared entries, and the items of prefixes and namespaces, as objects', async () => {
    const server = await startMemcached()
    onTestFinished(() => server.stop())
    const cache = open(memcached({ servers: [server.address], ...PATIENT }))
    await cache.setMultiple({ a: 1, b: 1, c: 1 })
    await cache.clear()
    await cache.set('live', 1)
    expect((await cache.stats()).providers[0].objects).toBe(1 + 3 + 2)
  })
})
