import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { connect, createServer } from 'node:net'
import { join } from 'node:path'
import { promisify } from 'node:util'
import {
  describeWith,
  freePort,
  programPath,
  startRedis,
  tempFolder,
  waitFor,
} from '@dispatchkit/test-support'
import { Cluster, type Redis } from 'ioredis'
import { describe, expect, it, onTestFinished } from 'vitest'
import { sessionStore } from '../src/express-session.js'
import { type Cache, manager, memory } from '../src/index.js'
import { type RedisBusOptions, redis, redisBus } from '../src/redis.js'
import { open, recovered } from './support/caches.js'
import { startProxy } from './support/proxy.js'
import { startCluster, withRedis } from './support/redis.js'
import { PATIENT, useServers } from './support/servers.js'

const QUICK = { ...PATIENT, retryAfter: '20ms' }
const USER = { username: 'app', password: 'secret' }
const PAIRS = Array.from({ length: 90 }, (_, index) => [`k${index}`, index] as const)

async function ownRedis(args: string[] = []) {
  const server = await startRedis(args)
  onTestFinished(() => server.stop())
  return { ...server, run: (...command: [string, ...unknown[]]) => run(server.port, ...command) }
}

function run(port: number, ...command: [string, ...unknown[]]) {
  return withRedis(port, (client) => client.call(...(command as Parameters<Redis['call']>)))
}

/** Memory before Redis, with a bus, as one process has it. */
function tiers(options: RedisBusOptions, busOptions: RedisBusOptions = {}) {
  const [local, remote] = [memory(), redis({ ...QUICK, ...options })]
  const bus = redisBus({ ...QUICK, ...options, ...busOptions })
  const cache = open(manager({ pick: 'traverse', providers: [local, remote], bus }))
  return Object.assign(cache, { local: open(local), remote })
}

async function expectHeard(writer: Cache, reader: ReturnType<typeof tiers>) {
  await reader.has('subscribed')
  await reader.local.set('heard', 1)
  await writer.delete('heard')
  await waitFor('the message', async () => !(await reader.local.has('heard')))
}

/** The manual's ACL command, with what its table adds for `features`. */
function printedAcl(...features: string[]): [string, ...string[]] {
  const manual = readFileSync(new URL('../../../docs/cache-providers.md', import.meta.url), 'utf8')
  const rows = features.map(
    (name) => new RegExp(`^\\| \`${name}\`[^|]*\\| \`([+&~].*)\` \\|$`, 'm').exec(manual)[1],
  )
  return [/^ACL SETUSER .*/m.exec(manual)[0], ...rows].join(' ').replaceAll('\\|', '|').split(' ') as never
}

async function useEverything(cache: ReturnType<typeof open>) {
  const results = [
    await cache.set('a', 1, { ttl: 60, tags: ['t'] }),
    await cache.setMultiple(PAIRS),
    (await cache.getMultiple(['k2', 'absent', 'absent too'])).get('k2') === 2,
    await cache.add('b', 1),
    await cache.replace('b', 2),
    await cache.touch('b', 60),
    (await cache.increment('n')) === 1,
    (await cache.remember('c', () => 3, { lock: true })) === 3,
    await cache.invalidateTags(['t']),
    await cache.delete('b'),
    (await cache.stats()).providers.at(-1).objects > 90,
    await cache.provider.test(),
    await cache.clearAll(),
  ]
  expect([cache.errors, results]).toEqual([[], results.map(() => true)])
}

/** What the server has refused, apart from the CLIENT command by which a driver introduces itself. */
async function refusals(port: number) {
  const log = (await run(port, 'ACL', 'LOG')) as string[][]
  return log.map((entry) => entry[entry.indexOf('object') + 1]).filter((name) => !name.startsWith('client'))
}

/** The commands that an ACL permits, and that none of the servers has run. */
async function unused(servers: { port: number }[], acl: string[]) {
  const ran = String(await Promise.all(servers.map(({ port }) => run(port, 'INFO', 'commandstats'))))
  return acl.filter((rule) => rule.startsWith('+') && !ran.includes(`cmdstat_${rule.slice(1)}:`))
}

describeWith(['redis-server'], 'Redis as it is deployed', () => {
  describe('with an ACL', () => {
    it.each([
      [[], (options) => open(redis({ ...QUICK, ...options }))],
      [[], (options) => open(redis({ ...QUICK, ...options }), { consistency: 'strict' })],
      [['db'], (options) => open(redis({ ...QUICK, ...options, db: 2 }))],
      [['redisBus'], tiers],
    ])("the manual's list is enough, and all of it is used (%#): %j", async (features, create) => {
      const server = await ownRedis()
      await server.run(...printedAcl(...features))
      await useEverything(create({ url: server.url, ...USER }))
      expect(await refusals(server.port)).toEqual([])
      expect(await unused([server], printedAcl(...features))).toEqual([])
    })

    it("the manual's row for sessions lets express-session keep them", async () => {
      const server = await ownRedis()
      const store = sessionStore(open(redis({ url: server.url, ...USER, ...QUICK })), { Store: class {} })
      const save = () => promisify(store.set.bind(store))('id', { cookie: {} })
      await server.run(...printedAcl())
      await expect(save()).rejects.toThrow('NOPERM')
      await server.run(...printedAcl('sessionStore'))
      await waitFor('the save', () => save().then(() => true))
    })

    it('a user limited to its prefix recovers from an outage', async () => {
      const server = await ownRedis()
      await server.run(...printedAcl())
      const proxy = await startProxy(server.port)
      const cache = open(redis({ url: proxy.url, ...USER, ...QUICK }))
      await cache.set('a', 1)
      proxy.cut()
      expect(await cache.delete('a')).toBe(false)
      await proxy.heal()
      await recovered(cache.provider)
      await waitFor('the replay', async () => (await server.run('DBSIZE')) === 0)
      expect(await refusals(server.port)).toEqual([])
    })

    it('without SCAN, a clear costs only its namespace, until SCAN is allowed', async () => {
      const server = await ownRedis()
      await server.run(...printedAcl(), '-scan')
      const cache = open(redis({ url: server.url, ...USER, ...QUICK }))
      const pages = cache.namespace('pages')
      await Promise.all([cache.set('a', 1), pages.setMultiple({ a: 1, b: 1, c: 1 })])
      expect([await pages.clear(), await pages.get('a'), await pages.set('b', 2)]).toEqual([
        false,
        undefined,
        false,
      ])
      expect(cache.errors.at(-1).message).toMatch(/could not clear dk:pages:.*NOPERM.*scan/)
      expect([await pages.delete('c'), await server.run('EXISTS', 'dk:pages:b', 'dk:pages:c')]).toEqual([
        true,
        0,
      ])
      expect([cache.provider.state, await cache.get('a'), await cache.set('b', 1)]).toEqual(['ok', 1, true])
      await server.run('ACL', 'SETUSER', 'app', '+scan')
      await waitFor('the namespace to return', () => pages.set('b', 3))
      expect([await pages.get('a'), await pages.get('b')]).toEqual([undefined, 3])
    })

    it('without UNLINK, a delete costs only its key', async () => {
      const server = await ownRedis()
      await server.run(...printedAcl(), '-unlink')
      const cache = open(redis({ url: server.url, ...USER, ...QUICK }))
      await cache.setMultiple({ a: 1, b: 1 })
      expect([await cache.delete('a'), await cache.get('a'), await cache.get('b')]).toEqual([
        false,
        undefined,
        1,
      ])
      await server.run('ACL', 'SETUSER', 'app', '+unlink')
      await waitFor('the retry', async () => (await server.run('DBSIZE')) === 1)
    })

    it('without EVAL, a batch is still written', async () => {
      const server = await ownRedis()
      await server.run(...printedAcl(), '-eval')
      const cache = open(redis({ url: server.url, ...USER, ...QUICK }))
      expect([await cache.setMultiple(PAIRS), await cache.get('k7'), cache.errors]).toEqual([true, 7, []])
      expect([await cache.add('new', 1), cache.provider.state]).toEqual([false, 'ok'])
      expect(cache.errors[0].message).toMatch(/NOPERM.*eval/)
      const strict = open(redis({ url: server.url, ...USER, ...QUICK }), { consistency: 'strict' })
      expect([await strict.set('a', 1), await strict.remember('b', () => 1), await strict.has('b')]).toEqual([
        false,
        1,
        false,
      ])
    })

    it('a cache with a forbidden prefix does not harm another on the same provider', async () => {
      const server = await ownRedis()
      await server.run(...printedAcl())
      const provider = redis({ url: server.url, ...USER, ...QUICK })
      const [forbidden, cache] = [open(provider, { prefix: 'other' }), open(provider)]
      expect([await forbidden.get('a'), await forbidden.set('a', 1)]).toEqual([undefined, false])
      expect(forbidden.errors[0].message).toContain('NOPERM')
      expect([await cache.set('a', 1), await cache.get('a'), await provider.test()]).toEqual([true, 1, true])
    })
  })

  it('sends the writes of one tick as one command, each with its own lifetime', async () => {
    const server = await ownRedis()
    const cache = open(redis({ url: server.url, ...PATIENT }))
    await Promise.all(
      PAIRS.map(([key, index]) => cache.set(key, index, index === 0 ? Infinity : index * 1000)),
    )
    expect(String(await server.run('INFO', 'commandstats'))).toContain('cmdstat_eval:calls=1,')
    expect(await server.run('TTL', 'dk:GLOBAL:k0')).toBe(-1)
    expect(Math.ceil(Number(await server.run('TTL', 'dk:GLOBAL:k89')) / 1000)).toBe(89)
    await server.run('CONFIG', 'SET', 'maxmemory', '1')
    expect(await Promise.all([cache.set('k1', 'new'), cache.set('k2', 'new')])).toEqual([false, false])
    expect([await cache.get('k1'), await cache.get('k3'), cache.provider.state]).toEqual([undefined, 3, 'ok'])
  })

  it('says at once that a cluster is down', async () => {
    const server = await ownRedis(['--cluster-enabled', 'yes', '--cluster-port', String(await freePort())])
    await server.run('CLUSTER', 'ADDSLOTS', 0)
    const cache = open(redis({ cluster: [server.address], ...PATIENT }), { failSilently: false })
    await expect(cache.get('a')).rejects.toThrow('the cluster is down')
  })

  it('the bus is quiet when the server closes idle connections', async () => {
    const server = await ownRedis(['--timeout', '1'])
    const [writer, reader] = [1, 2].map(() => tiers({ url: server.url }, { retryAfter: '1h' }))
    await expectHeard(writer, reader)
    await reader.local.set('kept', 1)
    await waitFor('all but the subscribers to be closed', async () => {
      return (
        String(await server.run('CLIENT', 'LIST', 'TYPE', 'normal'))
          .trim()
          .split('\n').length === 1
      )
    })
    await expectHeard(writer, reader)
    expect([await reader.local.get('kept'), writer.errors, reader.errors]).toEqual([1, [], []])
  })

  it('the bus follows the master to which its address has moved', async () => {
    const [one, two] = [await ownRedis(), await ownRedis()]
    let master = one.port
    const balancer = createServer((near) => {
      const far = connect(master, '127.0.0.1')
      near
        .on('error', () => {})
        .pipe(far)
        .on('error', () => {})
        .pipe(near)
    })
    const port = await freePort()
    await once(balancer.listen(port, '127.0.0.1'), 'listening')
    onTestFinished(() => void balancer.close())
    const writer = tiers({ port })
    await writer.set('a', 1)
    master = two.port
    const reader = tiers({ port })
    await reader.has('subscribed')
    await reader.local.set('heard', 1)
    await one.run('REPLICAOF', '127.0.0.1', two.port)
    await writer.delete('heard')
    await waitFor('the message', async () => !(await reader.local.has('heard')))
    expect(writer.errors.find(({ code }) => code === 'BUS_FAILED').message).toContain('replica')
    await expectHeard(reader, writer)
  })

  describe('a cluster', () => {
    const nodes = useServers(startCluster)
    const runOnAll = (...command: [string, ...unknown[]]) =>
      Promise.all(nodes().map(({ port }) => run(port, ...command)))
    const seeds = () => ({ cluster: [nodes()[0].address] })

    /** Runs `work` while the slot of the key "moving" migrates, so that its old node redirects with ASK. */
    async function whileMigrating(work: () => Promise<unknown>) {
      const [from, to] = nodes().map(({ port }) => port)
      const slot = await run(from, 'CLUSTER', 'KEYSLOT', 'dk:GLOBAL:moving')
      await run(to, 'CLUSTER', 'SETSLOT', slot, 'IMPORTING', await run(from, 'CLUSTER', 'MYID'))
      await run(from, 'CLUSTER', 'SETSLOT', slot, 'MIGRATING', await run(to, 'CLUSTER', 'MYID'))
      await work().finally(() => runOnAll('CLUSTER', 'SETSLOT', slot, 'STABLE'))
    }

    it("needs the manual's ACL, and no more", async () => {
      const acl = printedAcl('cluster', 'redisBus')
      await runOnAll('CONFIG', 'RESETSTAT')
      await runOnAll(...acl)
      const cache = tiers({ ...seeds(), ...USER })
      await whileMigrating(() => cache.get('moving'))
      await useEverything(cache)
      for (const { port } of nodes()) expect(await refusals(port)).toEqual([])
      // MGET cannot span slots.
      expect(await unused(nodes(), acl)).toEqual(['+mget'])
    })

    it('an ASKING that fails is a miss, and not an unhandled rejection', async () => {
      await runOnAll(...printedAcl('cluster'), '-asking')
      const cache = open(redis({ ...seeds(), ...USER, ...QUICK }))
      await whileMigrating(() => cache.get('moving'))
      expect(cache.errors[0].code).toBe('STORE_FAILED')
    })

    it('is read and cleared whole after idle connections were closed', async () => {
      const client = new Cluster([{ host: '127.0.0.1', port: nodes()[0].port }])
      onTestFinished(() => client.disconnect())
      for (const options of [seeds(), { client }]) {
        const cache = open(redis({ ...options, ...PATIENT }))
        const closeIdle = async () => {
          for (const { port } of nodes().slice(1)) await run(port, 'CLIENT', 'KILL', 'TYPE', 'normal')
          await runOnAll('PING')
        }
        await cache.setMultiple(PAIRS)
        await closeIdle()
        expect([...(await cache.getMultiple(PAIRS.map(([key]) => key)))]).toEqual(PAIRS)
        await closeIdle()
        expect([await cache.clear(), await runOnAll('DBSIZE'), cache.errors]).toEqual([true, [0, 0, 0], []])
      }
    })

    it('a clear is false while a slot migrates, and is made afterwards', async () => {
      const cache = open(redis({ ...seeds(), ...QUICK }))
      await cache.setMultiple(PAIRS)
      await run(
        nodes()[0].port,
        'CLUSTER',
        'SETSLOT',
        0,
        'MIGRATING',
        await run(nodes()[1].port, 'CLUSTER', 'MYID'),
      )
      expect([await cache.clear(), await cache.get('k1')]).toEqual([false, undefined])
      expect(cache.errors[0].message).toContain('migrating')
      await run(nodes()[0].port, 'CLUSTER', 'SETSLOT', 0, 'STABLE')
      await waitFor('the retry', async () => (await runOnAll('DBSIZE')).join() === '0,0,0')
    })

    it('names a wrong password', async () => {
      const cache = open(redis({ ...seeds(), ...PATIENT, username: 'nobody', password: 'wrong' }))
      await cache.get('a')
      expect(cache.errors[0].message).toContain('WRONGPASS')
    })
  })
})

describeWith(['redis-server', 'openssl'], 'a cluster with a certificate for a host name', () => {
  it.each(['hostname', 'ip'])(
    'connects when nodes are announced by %s, and else says why',
    async (endpoint) => {
      const folder = tempFolder()
      const request =
        'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key -out cert'
      execFileSync(programPath('openssl'), request.split(' '), { cwd: folder, stdio: 'pipe' })
      const port = await freePort()
      const settings = {
        bind: '127.0.0.1 -::1',
        'tls-port': port,
        'tls-cert-file': join(folder, 'cert'),
        'tls-key-file': join(folder, 'key'),
        'tls-ca-cert-file': join(folder, 'cert'),
        'tls-auth-clients': 'no',
        'tls-cluster': 'yes',
        'cluster-enabled': 'yes',
        'cluster-port': await freePort(),
        'cluster-announce-ip': '127.0.0.1',
        'cluster-announce-hostname': 'localhost',
        'cluster-preferred-endpoint-type': endpoint,
      }
      const server = await ownRedis(
        Object.entries(settings).flatMap(([name, value]) => `--${name} ${value}`.split(' ')),
      )
      await server.run('CLUSTER', 'ADDSLOTSRANGE', 0, 16_383)
      await waitFor('the cluster', async () =>
        String(await server.run('CLUSTER', 'INFO')).includes('state:ok'),
      )
      const tls = { ca: readFileSync(join(folder, 'cert')) }
      const [writer, reader] = [1, 2].map(() => tiers({ cluster: [`localhost:${port}`], tls }))
      await expectHeard(writer, reader)
      expect([await writer.set('a', 1), await reader.get('a'), writer.errors]).toEqual([true, 1, []])
      for (const [options, reason] of [
        [{ cluster: [`localhost:${port}`], tls: true }, /self.signed/],
        [{ cluster: [`127.0.0.1:${port}`], tls }, /does not match/],
      ] as const) {
        await expect(
          open(redis({ ...options, ...PATIENT }), { failSilently: false }).get('a'),
        ).rejects.toThrow(reason)
      }
    },
  )
})
