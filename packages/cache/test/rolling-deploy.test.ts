import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describeWith, startMemcached, startRedis, tempFolder, waitFor } from '@dispatchkit/test-support'
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest'
import * as main from '../src/index.js'
import { memcached } from '../src/memcached.js'
import { redis, redisBus } from '../src/redis.js'
import { shared } from '../src/shared.js'
import { slowLoader } from './support/caches.js'
import { PACKAGE } from './support/processes.js'
import { PATIENT, useServers } from './support/servers.js'

const RELEASE = '760b4d5'
const current = { ...main, memcached, redis, redisBus, shared }

/** A shallow clone or a source archive does not have the release. */
function archive(): Buffer | undefined {
  try {
    return execFileSync('git', ['archive', RELEASE, 'src'], {
      cwd: PACKAGE,
      stdio: 'pipe',
      maxBuffer: 2 ** 26,
    })
  } catch {
    return undefined
  }
}
const source = archive()

describeWith(['redis-server', 'memcached'], 'beside the released code', () => {
  describe.skipIf(source === undefined)(`with commit ${RELEASE} in the clone`, () => {
    const servers = useServers(() => Promise.all([startRedis(), startMemcached()]))
    let released: typeof current
    let folder: string

    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), 'dispatchkit-release-'))
      execFileSync('tar', ['-x', '-C', folder], { input: source })
      symlinkSync(join(PACKAGE, 'node_modules'), join(folder, 'node_modules'))
      const entries = ['index', 'memcached', 'redis', 'shared'].map(
        (name) => import(join(folder, `src/${name}.ts`)),
      )
      released = Object.assign({}, ...(await Promise.all(entries)))
    })
    afterAll(() => rmSync(folder, { recursive: true }))

    /** The same set-up in each version. Only the current one gets `options`. */
    function deploy(provider: (version: typeof current, folder: string) => main.Provider, options = {}) {
      const [prefix, folder, errors] = [crypto.randomUUID(), tempFolder(), []]
      const [before, after] = [released, current].map((version) => {
        const cache = version.createCache(provider(version, folder), {
          prefix,
          ...(version === current && options),
        })
        cache.on('error', (error) => errors.push(error))
        onTestFinished(() => cache.close())
        return cache
      })
      onTestFinished(() => void expect(errors).toEqual([]))
      return { before, after }
    }

    const onRedis = (version) => version.redis({ url: servers()[0].url, ...PATIENT })
    const stores = {
      redis: onRedis,
      memcached: (version) => version.memcached({ servers: [servers()[1].address], ...PATIENT }),
      filesystem: (version, folder) => version.filesystem({ folder }),
      shared: (version, path) => version.shared({ path }),
    }

    describe.each(Object.keys(stores))('on %s', (name) => {
      it.each(['eventual', 'strict'])(
        "each reads and invalidates the other's entries: %s",
        async (consistency) => {
          const { before, after } = deploy(stores[name], { consistency })
          expect('increment' in before).toBe(false)
          await after.get('connects')
          const value = { at: new Date(0), list: [1n] }
          for (const [writer, reader] of [
            [before, after],
            [after, before],
          ]) {
            await writer.set('set', value, { ttl: '1h', tags: ['t'] })
            await writer.remember('loaded', () => value, { tags: ['t'], lock: true })
            expect([await reader.get('set'), await reader.get('loaded')]).toEqual([value, value])
            await reader.invalidateTags(['t'])
            expect([await writer.has('set'), await writer.has('loaded')]).toEqual([false, false])
          }
        },
      )

      it('the release takes a lease for a miss, and its writes take the lease away', async () => {
        const { before, after } = deploy(stores[name])
        const writes = [
          [() => before.add('a', 'added'), 'added'],
          [() => before.remember('a', () => 'loaded'), 'loaded'],
          [() => before.delete('a'), undefined],
          [() => before.clear(), undefined],
        ] as const
        for (const [write, expected] of writes) {
          await after.delete('a')
          const slow = slowLoader<string>()
          const loading = after.remember('a', slow.load)
          await slow.started
          expect([await before.get('a'), await before.replace('a', 1)]).toEqual([undefined, false])
          await write()
          slow.finish('old')
          await loading
          expect(await after.get('a')).toBe(expected)
        }
      })
    })

    it('the release takes a counter record for a miss, and can reset it', async () => {
      const { before, after } = deploy(onRedis)
      await after.increment('n', 5)
      expect([await before.get('n'), await after.increment('n')]).toEqual([undefined, 6])
      await before.delete('n')
      expect(await after.increment('n')).toBe(1)
    })

    it("each drops its local copies on the other's messages", async () => {
      const { before, after } = deploy((version) => {
        const bus = version.redisBus({ url: servers()[0].url, ...PATIENT })
        return version.manager({ pick: 'traverse', providers: [version.memory(), onRedis(version)], bus })
      })
      for (const [writer, reader] of [
        [before, after],
        [after, before],
      ]) {
        for (const remove of [
          () => writer.delete('a'),
          () => writer.clear(),
          () => writer.invalidateTags(['t']),
        ]) {
          await reader.set('a', 'old', { tags: ['t'] })
          await remove()
          await waitFor('the copy to go', async () => !(await reader.has('a')))
        }
      }
    })
  })
})
