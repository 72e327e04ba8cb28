import { parseArgs } from 'node:util'
import { type BuiltInCommand, failure } from './command.js'
import { stopRequested } from './signals.js'
import { serveWatching } from './watch.js'
import { openProject } from './with-project.js'

export const serve: BuiltInCommand = {
  summary: 'Serve the project until SIGTERM or Ctrl-C',
  usage: '[--port <number>] [--host <address>] [--watch]',
  details: [
    '--port <number>   Default: PORT, else 3000. 0 takes any free port',
    '--host <address>  Default: HOST, else 127.0.0.1. In a container, use 0.0.0.0',
    '--watch           Restart when a file of the project changes',
  ],
  async run(args, root) {
    const options = {
      port: { type: 'string' },
      host: { type: 'string' },
      watch: { type: 'boolean' },
    } as const
    const { values } = parseArgs({ args, options })
    const { port = process.env.PORT || '3000', host = process.env.HOST || undefined, watch } = values
    if (!/^\d+$/.test(port) || Number(port) > 65_535)
      throw failure(`The port is a number up to 65535, not "${port}".`)
    if (watch) return serveWatching(root, ['--port', port, ...(host === undefined ? [] : ['--host', host])])

    const { app } = await openProject(root)
    const server = await app.listen({ port, host })
    const stopped = stopRequested()
    console.log(`Serving at ${server.url}${app.basePath}`)
    await stopped
    await server.close()
  },
}
