import type { Settings, Workload } from './workload.js'

/** The files of `workloads/`, in the order in which they run and are reported. */
export const WORKLOADS = [
  'match',
  'http-json',
  'http-bun',
  'http-post',
  'http-schemas',
  'http-page',
  'http-production',
  'http-cached',
  'websocket',
  'template',
  'template-table',
  'memory-get',
  'redis',
  'redis-single',
  'redis-increment',
  'redis-remember',
  'memcached',
  'filesystem',
  'seal',
  'returning',
  'scaling',
  'footprint',
  'resident',
]

/** Loads one workload's description. No contender's library is imported yet. */
export async function loadWorkload(name: string, settings: Settings): Promise<Workload> {
  const module: { default(settings: Settings): Workload } = await import(`./workloads/${name}.js`)
  return module.default(settings)
}
