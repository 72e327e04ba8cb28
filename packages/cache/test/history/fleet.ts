import { fork } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { startRedis, tempFolder, waitFor } from '@dispatchkit/test-support'
import { onTestFinished } from 'vitest'
import { randomFrom } from '../support/model.js'
import { type Proxy as FaultyLink, startProxy } from '../support/proxy.js'
import { withRedis } from '../support/redis.js'
import type { Call, Guarantee } from './checker.js'

const WORKER = fileURLToPath(new URL('worker.mjs', import.meta.url))
const WORKERS = 3
const KEYS = 12
const STEPS = 8

export type Fault = 'none' | 'kill' | 'cut' | 'cut and kill' | 'freeze' | 'snapshot' | 'promote'

/** How each worker builds its cache, what that promises, and under which faults. */
export interface Setup {
  providers: ('memory' | 'files' | 'redis')[]
  pick?: string
  bus?: boolean
  options?: object
  timeout: string
  guarantee: Guarantee
  faults: Fault[]
}

const now = () => Number(process.hrtime.bigint()) / 1e6

async function startServer() {
  const server = await startRedis(['--repl-diskless-sync-delay', '0'])
  onTestFinished(server.stop)
  return server
}

/** Starts a Redis and workers that run the package in `dist`. Each reaches Redis through a proxy of its own. */
export async function startFleet(setup: Setup, dist: string, seed: number) {
  const folder = tempFolder()
  const random = randomFrom(seed)
  const logs: { log: string; diedAt: number }[] = []
  let server = await startServer()

  function spawn(proxy: FaultyLink) {
    const name = `w${logs.length}`
    const life = { log: join(folder, `${name}.log`), diedAt: Infinity }
    logs.push(life)
    const config = { name, log: life.log, url: proxy.url, setup, keys: KEYS, folder: join(folder, 'tier') }
    const argument = { ...config, dist: pathToFileURL(dist).href, seed: Math.floor(random() * 2 ** 32) }
    const child = fork(WORKER, [JSON.stringify(argument)], { execArgv: [] })
    const exited = once(child, 'exit')
    let killed = false
    const died = exited.then(() => (killed ? [{}] : Promise.reject(new Error(`Worker ${name} crashed.`))))
    const kill = async () => {
      killed = true
      child.kill('SIGKILL')
      await exited
      life.diedAt = Math.min(life.diedAt, now())
    }
    onTestFinished(kill)
    const ask = async (...command: unknown[]) => {
      child.send(command)
      return (await Promise.race([once(child, 'message'), died]))[0].result
    }
    return { proxy, ask, kill }
  }

  const proxies = await Promise.all(Array.from({ length: WORKERS }, () => startProxy(() => server.port)))
  const workers = proxies.map(spawn)
  const all = (...command: unknown[]) => Promise.all(workers.map((worker) => worker.ask(...command)))
  await all('connect')

  /** Waits until the lag that the mode allows has passed. */
  async function settle() {
    const { lag, ownOnly } = setup.guarantee
    if (lag !== 'bus') return sleep(lag)
    if (ownOnly) return
    await all('placeSentinel')
    const message = JSON.stringify({ v: 1, from: 'test', at: [], ids: [], spaces: ['dk:sentinel:'] })
    await withRedis(server.port, (client) => client.publish('dispatchkit:cache', message))
    await waitFor('the bus to deliver', async () => !(await all('hasSentinel')).includes(true))
  }

  /** A fault begins while the workers are busy, and ends once they have finished. */
  async function begin(fault: Fault, index: number, replica) {
    const { proxy, kill } = workers[index]
    if (fault === 'cut' || fault === 'cut and kill') proxy.cut()
    if (fault === 'freeze') proxy.freeze()
    if (fault === 'kill') await kill()
    if (fault === 'snapshot') await withRedis(server.port, (client) => client.save())
    if (fault === 'promote') await withRedis(replica.port, (client) => client.replicaof('NO', 'ONE'))
  }

  async function end(fault: Fault, index: number, replica, round: number) {
    const { proxy, kill } = workers[index]
    if (fault === 'kill' || fault === 'cut and kill') {
      await kill()
      await proxy.heal()
      workers[index] = spawn(proxy)
      await workers[index].ask('connect')
    } else if (fault === 'freeze') {
      await proxy.heal()
      await all('run', round, STEPS)
      proxy.deliverLate()
    } else if (fault === 'snapshot') {
      await server.kill()
      await server.start()
    } else if (fault === 'promote') {
      const master = server
      server = replica
      await master.stop()
    }
  }

  async function startReplica() {
    const replica = await startServer()
    // By a command and not an argument, so that it stays a master when it restarts after its promotion.
    await withRedis(replica.port, (client) => client.replicaof('127.0.0.1', server.port))
    const info = () => withRedis(replica.port, (client) => client.info('replication'))
    await waitFor('the replica to sync', async () => (await info()).includes('master_link_status:up'))
    return replica
  }

  /** Resolves once every worker reads what the first has written. */
  async function recover(round: number) {
    let attempt = 0
    await waitFor('every worker to hit', async () => {
      const key = `probe-${round}-${attempt++}`
      return (await workers[0].ask('set', key, 1)) && (await all('get', key)).every((value) => value === 1)
    })
  }

  return {
    /** Runs random calls on keys of its own, before and during a fault, and then has every worker read every key. */
    async round(round: number, fault: Fault) {
      const index = Math.floor(random() * WORKERS)
      const replica = fault === 'promote' ? await startReplica() : undefined
      await all('run', round, STEPS)
      await Promise.all([
        all('run', round, STEPS),
        sleep(random() * 20).then(() => begin(fault, index, replica)),
      ])
      await end(fault, index, replica, round)
      await settle()
      await all('audit', round)
      await workers[index].proxy.heal()
      await recover(round)
      await all('audit', round)
    },

    history(): Call[] {
      const calls = new Map<string, Call>()
      for (const { log, diedAt } of logs) {
        for (const line of readFileSync(log, 'utf8').split('\n').slice(0, -1)) {
          const event = JSON.parse(line)
          calls.set(event.id, { end: diedAt, ...calls.get(event.id), ...event })
        }
      }
      return [...calls.values()]
    },
  }
}
