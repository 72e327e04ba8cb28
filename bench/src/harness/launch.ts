import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { bunPath } from './bun.js'
import { onCore } from './cores.js'
import type { Commands } from './worker.js'

const WORKER = fileURLToPath(new URL('worker.js', import.meta.url))
const ANSWER_WITHIN_MS = 300_000

/** A contender's process, seen from the harness. It takes one question at a time. */
export interface ContenderProcess {
  ask<Name extends keyof Commands>(
    command: Name,
    ...args: Parameters<Commands[Name]>
  ): ReturnType<Commands[Name]>
  stop(): Promise<void>
}

/** Starts a process in production mode. `name` is put before its errors. */
export function launch(name: string, core: 'contender' | 'other' | 'any', runtime?: 'bun'): ContenderProcess {
  const program = runtime === 'bun' ? [bunPath(), '--no-install'] : [process.execPath]
  const child = spawn(...onCore(core, [...program, WORKER]), {
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, NODE_ENV: 'production', DO_NOT_TRACK: '1' },
  })
  const kill = () => child.kill('SIGKILL')
  process.prependOnceListener('exit', kill)
  const ended = once(child, 'exit').then(([code, signal]) => [
    { error: `Its process ended (${signal ?? code}).` },
  ])

  async function ask(command: keyof Commands, ...args: unknown[]): Promise<unknown> {
    const deadline = setTimeout(kill, ANSWER_WITHIN_MS)
    // A send fails only when the process is gone, which `ended` reports.
    child.send({ command, args }, () => {})
    const [{ value, error }] = await Promise.race([once(child, 'message'), ended])
    clearTimeout(deadline)
    if (error !== undefined) throw new Error(`${name}: ${error}`)
    return value
  }

  return {
    ask: ask as ContenderProcess['ask'],
    async stop() {
      process.off('exit', kill)
      kill()
      await ended
    },
  }
}
