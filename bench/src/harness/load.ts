import { execFile, spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { findProgram } from '@dispatchkit/test-support/programs'
import type { Exchange } from '../workload.js'
import { canPin, onCore } from './cores.js'
import { versionOf } from './installed.js'

/** What a load generator prints as its last line, in JSON. */
export interface LoadReport {
  replies: number
  seconds: number
  non2xx: number
  socketErrors: number
}

/** How many connections every load keeps open. */
export const CONNECTIONS = 50
const GRACE_MS = 20_000
const WRK_SCRIPT = fileURLToPath(new URL('../../src/harness/wrk.lua', import.meta.url))
const AUTOCANNON = fileURLToPath(new URL('autocannon.js', import.meta.url))
// wrk looks for a reason to stop ten times a second, so it is told half a tick early.
const WRK_HALF_TICK_MS = 50
const wrk = findProgram('wrk')

/** Whether the load comes from wrk, which can run for tenths of a second. autocannon runs for whole ones. */
export const usesWrk = wrk !== undefined

/** Gives a function that sends the requests in turn for a while. One bad reply or socket error fails it. */
export function createLoad(
  origin: string,
  exchanges: Exchange[],
  folder: string,
): (ms: number) => Promise<LoadReport> {
  const file = join(folder, 'requests')
  const requests = exchanges.map(({ reply: _, ...request }) => request)
  writeFileSync(
    file,
    wrk ? requests.map((each) => onTheWire(origin, each)).join('\0') : JSON.stringify(requests),
  )

  return async (ms) => {
    const seconds = Math.ceil(ms / 1000)
    const command = wrk
      ? [wrk, '-t1', `-c${CONNECTIONS}`, `-d${seconds}s`, '-s', WRK_SCRIPT, origin, '--', file]
      : [process.execPath, AUTOCANNON, origin, file, `${CONNECTIONS}`, `${seconds}`]
    const running = promisify(execFile)(...onCore('other', command), {
      timeout: ms + GRACE_MS,
      killSignal: 'SIGKILL',
    })
    // wrk's duration is in whole seconds, but it ends in good order at Ctrl-C. Its script prints when the load begins.
    const interrupt = () => setTimeout(() => running.child.kill('SIGINT'), ms - WRK_HALF_TICK_MS).unref()
    if (wrk) running.child.stdout?.once('data', interrupt)
    const { stdout } = await running
    const report: LoadReport = JSON.parse(stdout.trim().split('\n').at(-1) ?? '')
    const { replies, non2xx, socketErrors } = report
    if (replies > 0 && non2xx === 0 && socketErrors === 0) return report
    throw new Error(
      `Under load: ${replies} replies, ${non2xx} of them not 2xx, and ${socketErrors} socket errors.`,
    )
  }
}

/** The load generator and its settings, in words. */
export function describeLoad(tool = describeHttpTool()): string {
  return `${tool} with ${CONNECTIONS} connections, ${canPin ? 'server and client on a core each' : 'not pinned'}`
}

function describeHttpTool(): string {
  return wrk
    ? `wrk ${/\d+\.\d+\.\d+/.exec(spawnSync(wrk, ['-v'], { encoding: 'utf8' }).stdout)?.[0] ?? ''}`.trim()
    : `autocannon ${versionOf('autocannon')}`
}

function onTheWire(origin: string, { method, path, headers, body = '' }: Omit<Exchange, 'reply'>): string {
  const length = body === '' ? {} : { 'content-length': Buffer.byteLength(body) }
  const lines = Object.entries({ host: new URL(origin).host, ...headers, ...length })
  return `${method} ${path} HTTP/1.1\r\n${lines.map(([name, value]) => `${name}: ${value}\r\n`).join('')}\r\n${body}`
}
