import { randomUUID } from 'node:crypto'
import { describeWith, startRedis, tempFolder, waitFor } from '@dispatchkit/test-support'
import { Redis } from 'ioredis'
import { expect, it, onTestFinished } from 'vitest'
import {
  type Cache,
  createProvider,
  filesystem,
  type Manager,
  manager,
  memory,
  type Provider,
} from '../src/index.js'
import { type RedisBusOptions, redis, redisBus } from '../src/redis.js'
import { open, recovered } from './support/caches.js'
import { mapStore } from './support/map-store.js'
import { startProxy } from './support/proxy.js'
import { startCluster, stopAll, withRedis } from './support/redis.js'
import { PATIENT, useServers } from './support/servers.js'

describeWith(['redis-server'], 'the bus', () => {
  const server = useServers(() => startRedis())

  /** Makes managers that share a channel and a Redis, as processes would. */
  function fleet() {
    const channel = randomUUID()
    const join = ({
      bus = { url: server().url } as RedisBusOptions,
      url = server().url,
      local = memory() as Provider,
    } = {}) => {
      const remote = redis({ url, ...PATIENT, retryAfter: '20ms' })
      const line = redisBus({ ...PATIENT, retryAfter: '20ms', channel, ...bus })
      const cache = open(manager({ pick: 'traverse', providers: [local, remote], bus: line }), {
        prefix: channel,
      })
      return Object.assign(cache, { remote, local: open(local, { prefix: channel }) })
    }
    return { channel, join }
  }

  /** Copies `a` into the reader's local provider. The announcement of its write may drop it once. */
  async function warm(writer: Cache, reader: Cache & { local: Cache }) {
    await reader.has('subscribed')
    await reader.local.set('marker', 1)
    await writer.set('a', 'v1', { tags: ['t'] })
    await writer.delete('marker')
    await waitFor('the announcements', async () => !(await reader.local.has('marker')))
    expect([await reader.get('a'), await reader.local.get('a')]).toEqual(['v1', 'v1'])
  }

  const dropped = (reader: { local: Cache }) =>
    waitFor('the local copy to go', async () => !(await reader.local.has('a')))

  const writes: Record<string, (cache: Cache) => Promise<boolean>> = {
    set: (cache) => cache.set('a', 'v2'),
    replace: (cache) => cache.replace('a', 'v2'),
    delete: (cache) => cache.delete('a'),
    invalidateTags: (cache) => cache.invalidateTags(['t']),
    clear: (cache) => cache.clear(),
    clearAll: (cache) => cache.clearAll(),
  }
  it.each(Object.keys(writes))("%s drops the others' local copies", async (name) => {
    const { join } = fleet()
    const [writer, reader] = [join(), join()]
    await warm(writer, reader)
    expect(await writer.local.get('a')).toBe('v1')
    await writes[name](writer)
    await dropped(reader)
    expect(await reader.get('a')).toBe(await writer.get('a'))
  })

  it.each(['cut', 'freeze'] as const)(
    'after a %s, local providers are emptied, but for other prefixes',
    async (fault) => {
      const proxy = await startProxy(server().port)
      const { join } = fleet()
      const [writer, reader] = [
        join(),
        join({ bus: { url: proxy.url, timeout: '1s', connectTimeout: '1s' } }),
      ]
      const sessions = open(reader.local.provider, { prefix: 'sessions' })
      await sessions.set('s', 1)
      await warm(writer, reader)
      proxy[fault]()
      await waitFor('the report', () => reader.errors.some(({ code }) => code === 'BUS_FAILED'))
      await writer.set('a', 'v2')
      await proxy.heal()
      await dropped(reader)
      expect([await reader.get('a'), await sessions.get('s')]).toEqual(['v2', 1])
    },
  )

  it('a write that could not be published is published when the bus reconnects', async () => {
    const proxy = await startProxy(server().port)
    const { join } = fleet()
    const [writer, reader] = [join({ bus: { url: proxy.url } }), join()]
    await warm(writer, reader)
    proxy.cut()
    expect(await writer.set('a', 'v2')).toBe(true)
    expect(await reader.get('a')).toBe('v1')
    await proxy.heal()
    await dropped(reader)
  })

  it('an old value that another process copied before the replay is dropped after it', async () => {
    const proxy = await startProxy(server().port)
    const { join } = fleet()
    const [writer, reader] = [join({ url: proxy.url }), join()]
    await warm(writer, reader)
    proxy.cut()
    await writer.delete('a')
    await dropped(reader)
    expect(await reader.get('a')).toBe('v1')
    await proxy.heal()
    await recovered(writer.remote)
    await dropped(reader)
    expect(await reader.get('a')).toBeUndefined()
  })

  it('spares a folder that the writer has written itself, and drops from any other', async () => {
    const { join } = fleet()
    const [one, two] = [tempFolder(), tempFolder()]
    const [writer, sibling, stranger] = [one, one, two].map((folder) =>
      join({ local: filesystem({ folder }) }),
    )
    await sibling.has('subscribed')
    await warm(writer, stranger)
    await writer.set('a', 'v2')
    await dropped(stranger)
    await sibling.close()
    expect(await writer.local.get('a')).toBe('v2')
  })

  it('a folder does not serve what was deleted while its process was down', async () => {
    const { join } = fleet()
    const folder = tempFolder()
    const [writer, reader] = [join(), join({ local: filesystem({ folder }) })]
    await warm(writer, reader)
    await writer.set('b', 'kept')
    await reader.close()
    await writer.delete('a')
    const restarted = join({ local: filesystem({ folder }) })
    expect([await restarted.get('a'), await restarted.get('b')]).toEqual([undefined, 'kept'])
  })

  it('nor does a folder that is added later', async () => {
    const { join, channel } = fleet()
    const files = filesystem({ folder: tempFolder() })
    await open(files, { prefix: channel }).set('a', 'old')
    const reader = join()
    await reader.has('subscribed')
    ;(reader.provider as Manager).addProvider(files)
    await recovered(files)
    expect(await reader.get('a')).toBeUndefined()
  })

  it.each([
    ['closed', false],
    ['serving another prefix', true],
  ])('a manager does not serve what was deleted while it was %s', async (_, held) => {
    const { join, channel } = fleet()
    const [writer, reader] = [join(), join()]
    const other = { prefix: `${channel}-other` }
    const [near, far] = [open(reader.provider, other), open(writer.provider, other)]
    await warm(writer, reader)
    await near.set('marker', 1)
    if (!held) await near.close()
    await reader.close()
    await writer.delete('a')
    await far.delete('marker')
    if (held) await waitFor('the announcements', async () => !(await near.has('marker')))
    expect(await open(reader.provider, { prefix: channel }).get('a')).toBeUndefined()
  })

  it('connects the providers while it waits for the bus, so that their deadlines do not add up', async () => {
    const proxy = await startProxy(server().port)
    const provider = createProvider({ ...mapStore(), open: () => Promise.reject(new Error('no route')) })
    proxy.freeze()
    const bus = redisBus({ url: proxy.url, connectTimeout: '1h' })
    const cache = open(manager({ providers: [memory(), provider], bus }))
    const read = cache.get('a')
    await waitFor('the report', () => cache.errors.some(({ message }) => message.includes('no route')))
    proxy.cut()
    expect(await read).toBeUndefined()
  })

  it('ignores messages that are not its own kind', async () => {
    const { join, channel } = fleet()
    const [writer, reader] = [join(), join()]
    await reader.has('subscribed')
    await reader.local.set('kept', 1)
    const junk = [
      '',
      'null',
      '{',
      '{"v":1,"at":[],"ids":[7],"spaces":null}',
      '{"v":1,"at":[],"ids":["x"],"spaces":["","/"]}',
    ]
    await withRedis(server().port, (client) => Promise.all(junk.map((text) => client.publish(channel, text))))
    await warm(writer, reader)
    expect([await reader.local.get('kept'), reader.errors]).toEqual([1, []])
  })

  it("works through a user's client, and through a cluster", async () => {
    const nodes = await startCluster()
    const client = new Redis(server().url)
    onTestFinished(() => stopAll(nodes).finally(() => client.disconnect()))
    for (const bus of [{ client }, { cluster: [nodes[0].address] }]) {
      const { join } = fleet()
      const [writer, reader] = [join({ bus }), join({ bus })]
      await warm(writer, reader)
      await writer.delete('a')
      await dropped(reader)
      expect([...writer.errors, ...reader.errors]).toEqual([])
      await Promise.all([writer.close(), reader.close()])
    }
    expect(await client.ping()).toBe('PONG')
  })
})
