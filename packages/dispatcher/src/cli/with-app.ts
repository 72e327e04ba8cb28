import type { Server } from '@dispatchkit/router'
import { INTERNALS, internalsOf } from '../app/internals.js'
import { type Entry, loadEntry } from './entry.js'
import { withStdoutDiverted } from './stdout.js'
import { type StartedProject, withProject } from './with-project.js'

/** An app that is ready and does not serve. */
export interface InspectedApp extends Pick<Entry, 'app' | 'exports'> {
  /** The project that made the app, unless `--entry` did. */
  project?: StartedProject
}

/**
 * Starts the app of `entry`, or else of the project, and returns what `use` makes of it.
 * Whatever the app prints goes to standard error.
 */
export function withApp<T>(
  root: string,
  entry: string | undefined,
  use: (inspected: InspectedApp) => T | Promise<T>,
): Promise<T> {
  return withStdoutDiverted(async () => {
    if (entry === undefined)
      return withProject(root, (project) => use({ app: project.app, exports: {}, project }))

    process.on('uncaughtException', ignoreListenError)
    process.on('exit', reportEarlyExit)
    let loaded: Entry | undefined
    try {
      // No port is opened, and what the program does once it is listening never runs.
      loaded = await loadEntry(root, entry, () => new Promise<Server>(() => {}))
      await loaded.app.ready()
      return await use(loaded)
    } finally {
      process.off('exit', reportEarlyExit)
      if (loaded && INTERNALS in loaded.app) await internalsOf(loaded.app).components.close()
    }
  })
}

/** Without this, an app that calls `process.exit(0)` would pass `check`, and give an empty document. */
function reportEarlyExit(code: number): void {
  if (code !== 0) return
  console.error('The app ended the process before the command was done.')
  process.exitCode = 1
}

/** A module may start a server of its own, with node:http or Express, on a port that the running app holds. */
function ignoreListenError(error: NodeJS.ErrnoException): void {
  if (error?.syscall === 'listen') return
  console.error(error)
  process.exit(1)
}
