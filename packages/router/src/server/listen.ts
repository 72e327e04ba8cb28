import { once } from 'node:events'
import { createServer, type Server as HttpServer, type IncomingMessage, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { Awaitable } from '../awaitable.js'
import { invalid, RouterError, show } from '../errors.js'
import { type Logger, logError } from '../logger.js'
import { checkOptions } from '../options.js'
import { type Duration, parseTimeout } from '../units.js'
import { Connections } from './connections.js'
import { declaredLength, type OwnServer } from './node-incoming.js'
import { WriteBatch } from './write-batch.js'

/** Options of `listen()`. */
export interface ListenOptions {
  /** Sets the port: 3000 by default, and 0 for any free one. A string of digits is accepted. */
  port?: number | string | undefined
  /** Sets the address. Other machines cannot reach the default, `'127.0.0.1'`; in a container, use `'0.0.0.0'`. */
  host?: string | undefined
  /** Lets a busy server write its replies in bursts, as it does by default. With `false`, each is written at once. */
  batchWrites?: boolean | undefined
}

/** A running server. */
export interface Server {
  /** Holds the server's address, such as `http://127.0.0.1:3000`, with no trailing slash. */
  readonly url: string
  /** Holds the port that the server listens on. */
  readonly port: number
  /** Holds the node:http server, for its time-outs and its `upgrade` event. */
  readonly raw: HttpServer
  /** Shuts down gracefully: stops accepting, and lets requests finish until `timeout`, `'10s'` by default. */
  close(options?: { timeout?: Duration | undefined }): Promise<void>
}

type Serve = (request: IncomingMessage, response: ServerResponse, next: undefined, own: OwnServer) => void

export async function listen(
  options: ListenOptions,
  serve: Serve,
  logger: Logger,
  closeHooks: readonly (() => Awaitable<void>)[],
): Promise<Server> {
  checkOptions('listen()', options, ['port', 'host', 'batchWrites'])
  const { batchWrites = true } = options
  if (typeof batchWrites !== 'boolean')
    throw invalid(`batchWrites is true or false, not ${show(batchWrites)}.`)
  const wanted = options.port ?? 3000
  const host = options.host || '127.0.0.1'
  if (!/^\d+$/.test(String(wanted)) || Number(wanted) > 65_535) {
    throw invalid(`port is a whole number from 0 to 65535, not ${show(wanted)}.`)
  }
  const raw = createServer()
  const connections = new Connections(raw)
  const { shutdown, waitUntil } = connections
  const writes = batchWrites ? new WriteBatch(raw) : undefined
  const immediate: OwnServer = { shutdown, waitUntil, awaitsContinue: false, writes }
  const deferred: OwnServer = { ...immediate, awaitsContinue: true }
  const expecting = new WeakSet<IncomingMessage>()
  raw.on('request', (request, response) => {
    connections.track(request, response)
    // Node runs an unread request through to its end, at the cost of several ticks and events even if it has
    // no body. It leaves alone one that somebody has begun to read.
    if (declaredLength(request) === 0) request.read(0)
    const awaitsContinue = request.headers.expect !== undefined && expecting.has(request)
    serve(request, response, undefined, awaitsContinue ? deferred : immediate)
  })
  // The body is asked for only when something reads it, so a refused upload is never sent.
  // A POSTed form is the exception: the method override reads its start ahead of the guards.
  raw.on('checkContinue', (request, response) => {
    expecting.add(request)
    // Tracing libraries, OpenTelemetry among them, see only requests that pass through this event.
    raw.emit('request', request, response)
  })

  await once(raw.listen(Number(wanted), host), 'listening').catch((cause: NodeJS.ErrnoException) => {
    const reason =
      cause.code === 'EADDRINUSE'
        ? 'the port is in use. Stop what holds it, or choose another'
        : cause.message
    throw new RouterError('ROUTER_LISTEN_FAILED', `Cannot listen on ${host}:${wanted}: ${reason}.`, { cause })
  })
  raw.on('error', (err) => logError(logger, { err }, 'The server could not accept a connection'))

  const { address, port } = raw.address() as AddressInfo
  const name = address === '0.0.0.0' || address === '::' ? 'localhost' : address
  let closed: Promise<void> | undefined
  return {
    url: `http://${name.includes(':') ? `[${name}]` : name}:${port}`,
    port,
    raw,
    async close(closing = {}): Promise<void> {
      checkOptions('close()', closing, ['timeout'])
      const deadline = setTimeout(() => connections.cut(), parseTimeout('timeout', closing.timeout ?? '10s'))
      closed ??= connections.drain().then(() => runAll(closeHooks))
      await closed.finally(() => clearTimeout(deadline))
    },
  }
}

/** One that fails does not keep the others from running. */
async function runAll(closeHooks: readonly (() => Awaitable<void>)[]): Promise<void> {
  const failures: unknown[] = []
  for (const close of closeHooks) {
    try {
      await close()
    } catch (error) {
      failures.push(error)
    }
  }
  if (failures.length > 0) throw failures[0]
}
