import type { Options } from '../options.js'
import type { Measurement } from '../report/result.js'
import type { CallWorkload } from '../workload.js'
import { canPin } from './cores.js'
import type { ContenderProcess } from './launch.js'
import { profile } from './profile.js'
import { describePlan, type Entrant, interleave, type Plan, Samples } from './rounds.js'
import { chosen, type Stage, withStage } from './stage.js'

// find-my-way compiles a function for each route, and is the last to reach its full speed: after about 15 rounds.
const FULL: Plan = { launches: 3, rounds: 15, roundMs: 50, warmUpRounds: 18 }
const FULL_ONCE: Plan = { launches: 1, rounds: 30, roundMs: 50, warmUpRounds: 12 }
const QUICK: Plan = { launches: 1, rounds: 15, roundMs: 30, warmUpRounds: 10 }
const QUICK_ONCE: Plan = { launches: 1, rounds: 9, roundMs: 20, warmUpRounds: 8 }

/** Times a workload's calls, or profiles them. */
export async function measureCalls(
  name: string,
  workload: CallWorkload,
  options: Options,
): Promise<Measurement> {
  const [quick, full] = workload.launchOnce ? [QUICK_ONCE, FULL_ONCE] : [QUICK, FULL]
  const plan = options.quick ? quick : full
  const samples = new Samples()
  for (let launch = 0; launch < (options.profile ? 1 : plan.launches); launch++) {
    await withStage(async (stage) => {
      for (const heat of await prepareHeats(stage, name, workload, options)) {
        if (!options.profile) await interleave(heat, plan, launch, samples)
        else for (const entrant of heat) await profile(name, entrant, entrant.child, plan)
      }
    })
  }
  const cores = workload.needs ? `, client and ${workload.needs} on a core each` : ', all on the same core'
  const pinned = canPin && !workload.usesThreadPool ? cores : ''
  return { series: samples.series, method: describePlan(plan) + pinned }
}

/** Heat n holds the nth task of every contender. Heats run apart, so that writes do not disturb reads. */
async function prepareHeats(stage: Stage, name: string, workload: CallWorkload, options: Options) {
  const launched = []
  for (const [index, { name: contender }] of chosen(workload.contenders, options)) {
    const place = { folder: stage.folder(), port: workload.needs && (await stage.store(workload.needs)) }
    launched.push({
      index,
      contender,
      place,
      child: stage.launch(contender, workload.usesThreadPool ? 'any' : 'contender'),
    })
  }
  const prepared = await Promise.all(
    launched.map(async ({ index, contender, place, child }) => {
      return { contender, child, tasks: await child.ask('prepare', name, options, index, place) }
    }),
  )

  const heats: (Entrant & { child: ContenderProcess })[][] = []
  for (const { contender, child, tasks } of prepared) {
    for (const [position, task] of tasks.entries()) {
      const measure = async (ms: number) => {
        const rate = await child.ask('time', task, ms)
        return workload.asTime ? 1 / rate : rate
      }
      heats[position] ??= []
      heats[position].push({ task, contender, unit: workload.asTime ? 'seconds' : 'rate', measure, child })
    }
  }
  return heats
}
