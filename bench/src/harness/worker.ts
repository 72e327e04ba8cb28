// The process of one contender, or of its WebSocket client. It does nothing until it is asked, so it never disturbs another's turn.
import { Session } from 'node:inspector/promises'
import { loadWorkload } from '../catalogue.js'
import type { Operation, Place, Settings } from '../workload.js'
import { checkOperation } from './equivalence.js'
import type { LoadReport } from './load.js'
import { createStopwatch } from './stopwatch.js'

const stopwatches = new Map<string, (ms: number) => Promise<number>>()
const inspector = new Session()
let echo: ((ms: number) => Promise<LoadReport>) | undefined

async function setUp(name: string, settings: Settings, index: number, place: Place): Promise<unknown> {
  const contender = (await loadWorkload(name, settings)).contenders[index]
  if (contender === undefined || !('setUp' in contender)) throw new Error('There is nothing to set up.')
  return contender.setUp(place)
}

const commands = {
  /** Sets a server up, and gives its port. */
  async serve(...args: Parameters<typeof setUp>) {
    return (await setUp(...args)) as number
  },
  /** Sets operations up, checks their outputs, and gives their tasks. */
  async prepare(...args: Parameters<typeof setUp>) {
    for (const operation of (await setUp(...args)) as Operation[]) {
      await checkOperation(operation)
      stopwatches.set(operation.task, createStopwatch(operation))
    }
    return [...stopwatches.keys()]
  },
  async time(task: string, ms: number) {
    const stopwatch = stopwatches.get(task)
    if (stopwatch === undefined) throw new Error(`No task is named "${task}".`)
    return stopwatch(ms)
  },
  async connectEcho(url: string, messages: string[]) {
    echo = await (await import('./echo-client.js')).connectEchoClient(url, messages)
  },
  async echo(ms: number) {
    if (echo === undefined) throw new Error('No WebSocket is connected.')
    return echo(ms)
  },
  async cpuSeconds() {
    const { user, system } = process.cpuUsage()
    return (user + system) / 1e6
  },
  /** Resident memory is read first, as an operator would see it, with the garbage still in it. */
  async memory() {
    const resident = process.memoryUsage.rss()
    inspector.connect()
    await inspector.post('HeapProfiler.collectGarbage')
    inspector.disconnect()
    return { resident, liveHeap: process.memoryUsage().heapUsed }
  },
  /** The profiler behind `--cpu-prof`, started by hand so that set-up and warm-up stay out of the profile. */
  async startProfile() {
    inspector.connect()
    await inspector.post('Profiler.enable')
    await inspector.post('Profiler.setSamplingInterval', { interval: 500 })
    await inspector.post('Profiler.start')
  },
  async stopProfile() {
    const { profile } = await inspector.post('Profiler.stop')
    inspector.disconnect()
    return profile
  },
}

/** What a contender's process can be asked. */
export type Commands = typeof commands

process.on('message', async ({ command, args }: { command: keyof Commands; args: unknown[] }) => {
  try {
    process.send?.({ value: await Reflect.apply(commands[command], undefined, args) })
  } catch (error) {
    process.send?.({ error: error instanceof Error ? error.stack : String(error) })
  }
})
process.on('disconnect', () => process.exit())
