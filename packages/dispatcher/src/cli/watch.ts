import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import { type FSWatcher, readdirSync, watch } from 'node:fs'
import { dirname, join } from 'node:path'
import { isFolder } from '../project/layout.js'
import { stopRequested } from './signals.js'

/** What the app is made from. Leaving out the rest keeps a database or a log from causing restarts. */
const SOURCE = /\.(?:[mc]?[jt]sx?|ya?ml|ini|phtml|env)$/i
/** Other JSON files are as likely to be data that the app writes. */
const SOURCE_JSON =
  /^(?:package|tsconfig|config(?:\..+)?)\.json$|(?:configuration|routes|plugins|commands)\.json$/i
/** Static files are read on every request, and the app itself writes to the others. */
const UNWATCHED = new Set(['public', 'cache', 'logs', 'data'])
const HIDDEN = /^(?:\.|node_modules$)/
/** An editor saves in several steps. */
const DEBOUNCE_MS = 100
/** An open event stream must not hold up a restart. */
const GRACE_MS = 2000

/** Runs `serve` in a process of its own, since a module cannot be unloaded, and restarts it on each change. */
export async function serveWatching(root: string, args: string[], entry?: string): Promise<void> {
  let child: ChildProcess | undefined
  let watchers: FSWatcher[] = []
  let timer: NodeJS.Timeout | undefined
  let queue = Promise.resolve()

  function start(): void {
    // Made afresh each time, which takes in new folders.
    watchers = watchedFolders(root, entry).map((folder) =>
      watch(folder, (_, name) => onChange(folder, name ?? '')).on('error', () => {}),
    )
    const started = fork(process.argv[1] as string, ['--project', root, 'serve', ...args])
    started.once('exit', (code) => {
      if (child === started && code !== 0) console.error('Waiting for a change.')
    })
    child = started
  }

  async function stop(): Promise<void> {
    clearTimeout(timer)
    for (const watcher of watchers) watcher.close()
    const stopping = child
    child = undefined
    if (stopping === undefined || stopping.exitCode !== null || stopping.signalCode !== null) return
    stopping.kill('SIGTERM')
    const deadline = setTimeout(() => stopping.kill('SIGKILL'), GRACE_MS)
    await once(stopping, 'exit')
    clearTimeout(deadline)
  }

  function onChange(folder: string, name: string): void {
    const isSourceFolder =
      name !== '' && !UNWATCHED.has(name) && !HIDDEN.test(name) && isFolder(join(folder, name))
    if (!SOURCE.test(name) && !SOURCE_JSON.test(name) && !isSourceFolder) return
    clearTimeout(timer)
    timer = setTimeout(() => {
      console.log(`${name} changed. Restarting.`)
      queue = queue.then(stop).then(start)
    }, DEBOUNCE_MS)
  }

  const stopped = stopRequested()
  start()
  await stopped
  await queue.then(stop)
}

/** The entry's folder may lie outside the project, or in a part of it that is not watched. */
function watchedFolders(root: string, entry: string | undefined): string[] {
  const folders = foldersIn(root, UNWATCHED)
  if (entry === undefined || !isFolder(dirname(entry)) || folders.includes(dirname(entry))) return folders
  return [...new Set([...folders, ...foldersIn(dirname(entry), UNWATCHED)])]
}

/** Walked here, since a recursive watch would also take in all of node_modules. */
function foldersIn(folder: string, skipped: ReadonlySet<string> = new Set()): string[] {
  const inner = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !HIDDEN.test(entry.name) && !skipped.has(entry.name))
    .flatMap(({ name }) => foldersIn(join(folder, name)))
  return [folder, ...inner]
}
