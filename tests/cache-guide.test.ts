import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import {
  describeWith,
  examples,
  startMemcached,
  startRedis,
  tempFolder,
  waitFor,
} from '@dispatchkit/test-support'
import { expect, it, onTestFinished } from 'vitest'
import { root } from './repository.js'

const BLOCKS = new Map(
  examples(join(root, 'docs/choosing-a-cache.md')).map(({ heading, code }) => [heading, code]),
)
const USAGE = BLOCKS.get('Using the set-up').replace(/: (string|number)\b/g, '')

/** The page's two functions over a database that is one file, called by messages. */
const PROGRAM = `
import { readFileSync, writeFileSync } from 'node:fs'
import { cache } from './cache.mjs'
let loads = 0
const db = {
  price: async () => (loads++, Number(readFileSync('price', 'utf8'))),
  setPrice: async (id, price) => writeFileSync('price', String(price)),
}
${USAGE}
process.on('message', async ({ price }) => {
  const result = await (price === undefined ? getPrice('tea') : setPrice('tea', price))
  process.send({ result, loads })
})
process.on('disconnect', () => cache.close())
`

/** Two processes that run the set-up under a heading, as it is printed. The price starts at 1. */
function deploy(heading: string, env = {}) {
  const files = { 'cache.mjs': BLOCKS.get(heading), 'main.mjs': PROGRAM, price: '1' }
  const cwd = tempFolder(files, join(root, 'tests/.scratch'))
  return [1, 2].map(() => {
    const child = fork('main.mjs', { cwd, execArgv: [], env: { ...env, CACHE_DIR: join(cwd, 'cache') } })
    const exited = once(child, 'exit')
    onTestFinished(async () => {
      child.disconnect()
      expect(await exited).toEqual([0, null])
    })
    const call = async (message: object) => {
      child.send(message)
      return (await once(child, 'message'))[0]
    }
    /** Reads until a read needs no load, since a busy machine can make a store miss its deadline. */
    const hit = () =>
      waitFor('a hit', async () => {
        const [first, second] = [await call({}), await call({})]
        return first.loads === second.loads && second
      })
    return { hit, get: () => call({}), set: async (price: number) => (await call({ price })).result }
  })
}

/** Checks that the second process reads what the first has loaded, and then changes the price in the first. */
async function shareAndChange([one, other]: ReturnType<typeof deploy>) {
  await one.hit()
  expect(await other.get()).toEqual({ result: 1, loads: 0 })
  expect(await one.set(2)).toBe(true)
}

async function withRedis(heading: string) {
  const redis = await startRedis()
  onTestFinished(redis.stop)
  const processes = deploy(heading, { REDIS_URL: redis.url })
  await shareAndChange(processes)
  return { redis, one: processes[0], other: processes[1] }
}

async function expectMisses({ get }) {
  const { loads } = await get()
  expect(await get()).toEqual({ result: 2, loads: loads + 1 })
}

it('has a test below for each set-up', () => {
  expect([...BLOCKS.keys()].slice(1).join()).toBe(
    'One process,One machine,Shared memory,Redis,memcached,Two tiers,Strict consistency,Failover',
  )
})

it('One process: a delete reaches no other process', async () => {
  const [one, other] = deploy('One process')
  await Promise.all([one.hit(), other.hit()])
  await one.set(2)
  expect([await one.get(), await other.get()]).toEqual([
    { result: 2, loads: 2 },
    { result: 1, loads: 1 },
  ])
})

it.each(['One machine', 'Shared memory'])('%s: processes share loads and deletes', async (heading) => {
  const processes = deploy(heading)
  await shareAndChange(processes)
  expect((await processes[1].get()).result).toBe(2)
})

describeWith(['memcached'], 'memcached', () => {
  it('shares loads and deletes, and misses while it is down', async () => {
    const memcached = await startMemcached()
    onTestFinished(memcached.stop)
    const processes = deploy('memcached', { MEMCACHED_SERVERS: memcached.address })
    await shareAndChange(processes)
    expect((await processes[1].get()).result).toBe(2)
    await memcached.kill()
    await expectMisses(processes[1])
  })
})

describeWith(['redis-server'], 'with Redis', () => {
  it('Redis: shares loads and deletes, and misses while it is down', async () => {
    const { redis, other } = await withRedis('Redis')
    expect((await other.get()).result).toBe(2)
    await redis.kill()
    await expectMisses(other)
  })

  it('Two tiers: the bus carries a delete, but not during an outage', async () => {
    const { redis, one, other } = await withRedis('Two tiers')
    await waitFor('the invalidation', async () => (await other.get()).result === 2)
    await redis.kill()
    await other.hit()
    expect(await one.set(3)).toBe(true)
    expect((await other.get()).result).toBe(2)
  })

  it('Strict consistency: a copy ends after maxStaleness, and a write in an outage is false', async () => {
    const { redis, one, other } = await withRedis('Strict consistency')
    await new Promise((resolve) => setTimeout(resolve, 2050))
    expect((await other.get()).result).toBe(2)
    await redis.kill()
    expect(await one.set(3)).toBe(false)
    expect((await one.hit()).result).toBe(3)
  })

  it('Failover: a delete holds at once, and the files serve during an outage', async () => {
    const { redis, one, other } = await withRedis('Failover')
    expect((await other.get()).result).toBe(2)
    await redis.kill()
    expect(await one.set(3)).toBe(false)
    expect((await other.hit()).result).toBe(3)
  })
})
