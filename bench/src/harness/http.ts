import type { Options } from '../options.js'
import { type Measurement, SERVER_BUSY } from '../report/result.js'
import {
  ECHOES,
  type EnduranceWorkload,
  HOST,
  type HttpWorkload,
  REQUESTS,
  type WebSocketWorkload,
} from '../workload.js'
import { BURST } from './echo-client.js'
import { checkExchanges } from './equivalence.js'
import { createLoad, describeLoad, usesWrk } from './load.js'
import { profile } from './profile.js'
import { describePlan, type Entrant, interleave, type Plan, Samples } from './rounds.js'
import { chosen, type Stage, withStage } from './stage.js'

const SHORT_ROUNDS = {
  full: { launches: 3, rounds: 9, roundMs: 200, warmUpRounds: 7 },
  quick: { launches: 1, rounds: 7, roundMs: 200, warmUpRounds: 6 },
} satisfies Record<string, Plan>
// autocannon is a Node process, and needs a long round to warm up itself.
const LONG_ROUNDS = {
  full: { launches: 3, rounds: 2, roundMs: 2000, warmUpRounds: 2 },
  quick: { launches: 1, rounds: 1, roundMs: 2000, warmUpRounds: 1 },
} satisfies Record<string, Plan>

type ServedWorkload = HttpWorkload | WebSocketWorkload | EnduranceWorkload

/** Starts each contender's server, checks its replies, and readies the load for it. */
export async function startServers(stage: Stage, name: string, workload: ServedWorkload, options: Options) {
  const servers = []
  for (const [index, { name: contender }] of chosen(workload.contenders, options)) {
    const child = stage.launch(
      contender,
      'contender',
      workload.kind === 'http' ? workload.runtime : undefined,
    )
    const port = await child.ask('serve', name, options, index, { folder: stage.folder() })
    const origin = `http://${HOST}:${port}`
    const blame = (error: Error): never => {
      throw new Error(`${contender}: ${error.message}`, { cause: error })
    }
    const load = await prepareLoad(stage, workload, origin).catch(blame)
    servers.push({ contender, child, load: (ms: number) => load(ms).catch(blame) })
  }
  return servers
}

async function prepareLoad(stage: Stage, workload: ServedWorkload, origin: string) {
  if (workload.kind === 'websocket') {
    const client = stage.launch('WebSocket client', 'other')
    await client.ask('connectEcho', origin + workload.path, workload.messages)
    return (ms: number) => client.ask('echo', ms)
  }
  const exchanges = await workload.exchanges(origin)
  await checkExchanges(origin, exchanges)
  return createLoad(origin, exchanges, stage.folder())
}

/** Counts the replies per second of a workload's servers, or profiles them. */
export async function measureHttp(
  name: string,
  workload: HttpWorkload | WebSocketWorkload,
  options: Options,
): Promise<Measurement> {
  const echoes = workload.kind === 'websocket'
  const usual = (echoes || usesWrk ? SHORT_ROUNDS : LONG_ROUNDS)[options.quick ? 'quick' : 'full']
  const plan = { ...usual, warmUpRounds: usual.warmUpRounds * (echoes ? 1 : (workload.warmUpFactor ?? 1)) }
  const samples = new Samples()
  // A server with time to spare would mean that the client set the pace, and that the ratios say little.
  const busy = new Samples()
  for (let launch = 0; launch < (options.profile ? 1 : plan.launches); launch++) {
    await withStage(async (stage) => {
      const entrants: Entrant[] = []
      for (const { contender, child, load } of await startServers(stage, name, workload, options)) {
        const measure = async (ms: number) => {
          const before = await child.ask('cpuSeconds')
          const { replies, seconds } = await load(ms)
          const used = (await child.ask('cpuSeconds')) - before
          // Closing the connections falls just outside the client's clock, so a full core can read a little over.
          busy.add({ task: SERVER_BUSY, contender, unit: 'share' }, Math.min(1, used / seconds))
          return replies / seconds
        }
        const entrant: Entrant = { task: echoes ? ECHOES : REQUESTS, contender, unit: 'rate', measure }
        if (options.profile) await profile(name, entrant, child, plan)
        else entrants.push(entrant)
      }
      await interleave(entrants, plan, launch, samples)
    })
  }
  const client = echoes ? describeLoad(`bursts of ${BURST} messages`) : describeLoad()
  return { series: [...samples.series, ...busy.series], method: `${describePlan(plan)}, ${client}` }
}
