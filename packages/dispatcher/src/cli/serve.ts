import { parseArgs } from 'node:util'
import type { ListenOptions, Router, Server } from '@dispatchkit/router'
import { type BuiltInCommand, ENTRY_OPTION, failure } from './command.js'
import { type Entry, loadEntry, parseEntry } from './entry.js'
import { stopRequested } from './signals.js'
import { serveWatching } from './watch.js'
import { openProject } from './with-project.js'

interface Serving {
  app: Pick<Router, 'basePath'>
  server: Server
  /** Rejects if the entry throws after its `listen()`. */
  loaded?: Promise<unknown>
}

export const serve: BuiltInCommand = {
  summary: 'Serve the project until SIGTERM or Ctrl-C',
  usage: '[--entry <file>] [--port <number>] [--host <address>] [--watch]',
  details: [
    ENTRY_OPTION,
    ['--port <number>', 'Default: PORT, else 3000. 0 takes any free port'],
    ['--host <address>', 'Default: HOST, else 127.0.0.1. In a container, use 0.0.0.0'],
    ['--watch', 'Restart when a file of the project changes'],
  ],
  async run(args, root) {
    const options = {
      entry: { type: 'string' },
      port: { type: 'string' },
      host: { type: 'string' },
      watch: { type: 'boolean' },
    } as const
    const { entry, watch, ...flags } = parseArgs({ args, options }).values
    checkPort(flags.port ?? (process.env.PORT || '0'))
    if (watch) {
      const passed = Object.entries({ entry, ...flags }).flatMap(([name, value]) =>
        value === undefined ? [] : `--${name}=${value}`,
      )
      return serveWatching(root, passed, entry && parseEntry(root, entry).path)
    }

    const {
      app,
      server,
      loaded = Promise.resolve(),
    } = await (entry === undefined ? serveProject(root, flags) : serveEntry(root, entry, flags))
    const stopped = stopRequested()
    console.log(`Serving at ${server.url}${app.basePath}`)
    try {
      await Promise.race([stopped, loaded.then(() => stopped)])
    } finally {
      await server.close()
    }
  },
}

async function serveProject(root: string, flags: ListenOptions): Promise<Serving> {
  const { app } = await openProject(root)
  return { app, server: await app.listen(addressFrom(flags)) }
}

/** The app gets one server, whether the module calls `listen()` while it loads, later or never. */
async function serveEntry(root: string, entry: string, flags: ListenOptions): Promise<Serving> {
  let server: Promise<Server> | undefined
  const loading: Promise<Entry> = loadEntry(root, entry, async (caller, own, start) => {
    // Any other app, such as one for metrics, keeps its own address.
    if (caller !== (await loading).app) return start(own)
    server ??= start(addressFrom(flags, own))
    return server
  })
  const { app, loaded } = await loading
  return { app, loaded, server: await app.listen() }
}

/** Flags win over the app's own options, and those over the environment. */
function addressFrom(flags: ListenOptions, own: ListenOptions = {}): ListenOptions {
  return {
    ...own,
    port: flags.port ?? own.port ?? (process.env.PORT || undefined),
    host: flags.host ?? own.host ?? (process.env.HOST || undefined),
  }
}

function checkPort(port: string): void {
  if (!/^\d+$/.test(port) || Number(port) > 65_535)
    throw failure(`The port is a number up to 65535, not "${port}".`)
}
