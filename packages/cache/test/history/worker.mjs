// One process of the history test. It makes seeded random calls, and logs the start and the end of each to a file.
import { openSync, writeSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'

const { name, dist, log, url, seed, setup, folder, keys } = JSON.parse(process.argv[2])
const { createCache, filesystem, manager, memory } = await import(`${dist}/index.js`)
const { redis, redisBus } = await import(`${dist}/redis.js`)

const CALLERS = 4
const TAGS = ['x', 'y', 'z']
const KEYS = Array.from({ length: keys }, (_, index) => `k${index}`)

const connection = { url, timeout: setup.timeout, connectTimeout: setup.timeout, retryAfter: '20ms' }
const local = memory()
const makers = { memory: () => local, files: () => filesystem({ folder }), redis: () => redis(connection) }
const providers = setup.providers.map((kind) => makers[kind]())
const bus = setup.bus ? redisBus(connection) : undefined
const cache = createCache(
  providers.length === 1 ? providers[0] : manager({ pick: setup.pick, providers, bus }),
  setup.options,
)
const sentinels = createCache(local).namespace('sentinel')

const file = openSync(log, 'a')
let state = seed
let count = 0

function random() {
  state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
  return state / 2 ** 32
}

const choose = (items) => items[Math.floor(random() * items.length)]
/** The monotonic clock, which all processes of a machine share. */
const now = () => Number(process.hrtime.bigint()) / 1e6

/** The start is on disk before the call is made, so that a call cut short by SIGKILL is in the history too. */
async function record(call, act) {
  const id = `${name}#${++count}`
  writeSync(file, `${JSON.stringify({ id, worker: name, ...call, start: now() })}\n`)
  const result = await act(id)
  writeSync(file, `${JSON.stringify({ id, result, end: now() })}\n`)
}

function step(round) {
  const namespace = `${round}${choose(['a', 'b'])}`
  const view = cache.namespace(namespace)
  // One busy key makes calls collide. The quiet ones let a wrong value last until it is read.
  const key = random() < 0.3 ? KEYS[0] : choose(KEYS)
  const tags = TAGS.filter(() => random() < 0.2).map((tag) => `${round}${tag}`)
  const call = (kind, act) => record({ kind, namespace, key }, act)
  const value = (id) => ({ id, namespace, key, tags })
  const load = (id) => async () => {
    const loadedAt = now()
    await sleep(random() * 15)
    return { ...value(id), loadedAt }
  }
  const dice = random() * 100
  if (dice < 30) return call('get', () => view.get(key))
  if (dice < 55) return call('remember', (id) => view.remember(key, load(id), { tags }))
  if (dice < 75) return call('set', (id) => view.set(key, value(id), { tags }))
  if (dice < 78) return call('add', (id) => view.add(key, value(id), { tags }))
  if (dice < 81) return call('replace', (id) => view.replace(key, value(id), { tags }))
  if (dice < 96) return call('delete', () => view.delete(key))
  if (dice < 97) return call('clear', () => view.clear())
  const tag = `${round}${choose(TAGS)}`
  return record({ kind: 'invalidate', tag }, () => cache.invalidateTags([tag]))
}

const commands = {
  connect: () => cache.get('connect'),
  run: (round, steps) =>
    Promise.all(
      Array.from({ length: CALLERS }, async () => {
        for (let done = 0; done < steps; done++) await step(round)
      }),
    ),
  audit: (round) =>
    Promise.all(
      [`${round}a`, `${round}b`].flatMap((namespace) =>
        KEYS.map((key) =>
          record({ kind: 'get', namespace, key, settled: true }, () => cache.namespace(namespace).get(key)),
        ),
      ),
    ),
  // The test removes the sentinel through the bus, which shows that all earlier messages have arrived.
  placeSentinel: () => sentinels.set('s', 1),
  hasSentinel: () => sentinels.has('s'),
  set: (key, value) => cache.set(key, value),
  get: (key) => cache.get(key),
}

process.on('message', async ([command, ...args]) =>
  process.send({ result: await commands[command](...args) }),
)
process.on('disconnect', () => process.exit())
