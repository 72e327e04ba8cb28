import { fork } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { describeWith, startMemcached, startRedis, tempFolder } from '@dispatchkit/test-support'
import { expect, it, onTestFinished } from 'vitest'
import { root } from './repository.js'

const ROUNDS = 25

// For each message, a process loads the session, or sets a key in the one that it has loaded and commits.
const worker = (provider: string) => `
import { createCache, filesystem, memcached, redis, shared } from '@dispatchkit/dispatcher'
import { CookieManager } from '@dispatchkit/cookies'
import { createSessions } from '@dispatchkit/cookies/session'

const store = createCache(${provider}, { failSilently: false })
const sessions = createSessions({ secret: 'a secret that is long enough for the tests', store })
let cookies
process.on('message', async ({ load, set, get = [] }) => {
  if (load !== undefined) cookies = new CookieManager(load)
  const session = await sessions.load(cookies)
  if (set !== undefined) await session.set(set, true).commit()
  process.send({ cookie: cookies.toHeaders()[0]?.split(';')[0], kept: get.filter((key) => session.get(key)) })
})`

async function expectBothChangesKept(provider: string) {
  const main = join(
    tempFolder({ 'worker.mjs': worker(provider) }, join(root, 'tests/.scratch')),
    'worker.mjs',
  )
  const processes = [0, 1].map(() => {
    const child = fork(main, { execArgv: [] })
    const exit = once(child, 'exit')
    onTestFinished(() => child.kill() && exit)
    const crash = exit.then(() => Promise.reject(new Error('The worker ended.')))
    crash.catch(() => {})
    return async (message) => {
      child.send(message)
      return (await Promise.race([once(child, 'message'), crash]))[0]
    }
  })
  const { cookie } = await processes[0]({ load: '', set: 'first' })
  const keys = ['first']
  for (let round = 0; round < ROUNDS; round++) {
    await Promise.all(processes.map((ask) => ask({ load: cookie })))
    await Promise.all(processes.map((ask, index) => ask({ set: `${round}.${index}` })))
    keys.push(`${round}.0`, `${round}.1`)
  }
  expect((await processes[1]({ load: cookie, get: keys })).kept).toEqual(keys)
}

const TITLE = 'two processes that change different keys of one session keep both'

it.each([
  ['filesystem', 'folder'],
  ['shared', 'path'],
])(`${TITLE}, on %s`, (type, option) =>
  expectBothChangesKept(`${type}({ ${option}: ${JSON.stringify(tempFolder())} })`),
)

describeWith(['redis-server'], 'on Redis', () => {
  it(TITLE, async () => {
    const server = await startRedis()
    onTestFinished(() => server.stop())
    await expectBothChangesKept(`redis({ url: '${server.url}', timeout: '20s' })`)
  })
})

describeWith(['memcached'], 'on memcached', () => {
  it(TITLE, async () => {
    const server = await startMemcached()
    onTestFinished(() => server.stop())
    await expectBothChangesKept(`memcached({ servers: ['${server.address}'], timeout: '20s' })`)
  })
})
