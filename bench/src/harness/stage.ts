import { mkdtempSync, rmSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { startMemcached, startRedis } from '@dispatchkit/test-support/servers'
import type { Options } from '../options.js'
import { OURS } from '../workload.js'
import { startOnOtherCore } from './cores.js'
import { type ContenderProcess, launch } from './launch.js'

/** Lends out processes, folders and stores. */
export interface Stage {
  launch: typeof launch
  folder(): string
  /** Starts a store on a free loopback port, and gives the port. */
  store(kind: 'redis' | 'memcached'): Promise<number>
}

/** Runs `use`, and takes back everything that it borrowed, however it ends. */
export async function withStage<T>(use: (stage: Stage) => Promise<T>): Promise<T> {
  const root = mkdtempSync(join(tmpdir(), 'dispatchkit-bench-'))
  const removeRoot = () => rmSync(root, { recursive: true, force: true, maxRetries: 3 })
  process.once('exit', removeRoot)
  const running: Pick<ContenderProcess, 'stop'>[] = []
  try {
    return await use({
      launch(...args) {
        const child = launch(...args)
        running.push(child)
        return child
      },
      folder: () => mkdtempSync(join(root, 'contender-')),
      async store(kind) {
        const server = await startOnOtherCore(() => (kind === 'redis' ? startRedis() : startMemcached()))
        running.push(server)
        return server.port
      },
    })
  } finally {
    for (const each of running.reverse()) await each.stop()
    // The asynchronous form deletes in parallel, which counts with half a million files.
    await rm(root, { recursive: true, force: true })
    process.off('exit', removeRoot)
  }
}

/** The contenders that the command line asks for, each with its place in the workload's list. */
export function chosen<T extends { name: string }>(contenders: T[], options: Options): [number, T][] {
  const parts = options.profile && options.only.length === 0 ? [OURS] : options.only
  const found = [...contenders.entries()].filter(
    ([, { name }]) => parts.length === 0 || parts.some((part) => name.toLowerCase().includes(part)),
  )
  if (found.length > 0) return found
  throw new Error(`--only fits none of: ${contenders.map(({ name }) => name).join('; ')}.`)
}
