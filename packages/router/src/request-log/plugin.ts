import { randomUUID } from 'node:crypto'
import type { ContextClass, ContextPlugin, Router } from '../api/router-types.js'
import { type Awaitable, andThen, attempt } from '../awaitable.js'
import { afterSend, markPersonal, onSend } from '../caching.js'
import { consoleLogger, type Logger } from '../logger.js'
import { checkFunctions, checkOptions, withPurpose } from '../options.js'
import { onEachRequest } from '../plugins/each-request.js'
import { exchangeOf } from '../request/context.js'
import type { Context } from '../request/context-types.js'
import type { Exchange } from '../request/exchange.js'
import type { NodeIncoming } from '../server/node-incoming.js'
import { jsonLogger, type RequestLogger, withId } from './loggers.js'

/** Options of `requestLog()`. */
export interface RequestLogOptions<C = Context> {
  /** Receives the lines. By default that is the router's `logger`, or without one, standard output as JSON. */
  logger?: Logger | undefined
  /** Leaves out the line of a request for which it returns true, such as a health check. */
  skip?: ((c: C & RequestLogMembers, status: number) => Awaitable<boolean>) | undefined
  /** Returns more fields for a request's line. It runs after the reply, so what it reads does not affect caching. */
  fields?: ((c: C & RequestLogMembers) => Awaitable<object | undefined>) | undefined
}

/** What `requestLog()` adds to the context. */
export interface RequestLogMembers {
  /** Returns the request's ID: its X-Request-Id if that is well formed, or else a new UUID. A page that reads it is not cached. */
  get id(): string
  /** Returns a logger whose lines carry the request's ID. */
  get log(): RequestLogger
}

/** Fits UUIDs, ULIDs, Base64 and the trace IDs of load balancers, and nothing that could break a line or a page. */
const WELL_FORMED_ID = /^[\w.:=+/@|-]{1,200}$/
/** nginx's status for a request whose client left before there was a reply. */
const CLIENT_CLOSED_REQUEST = 499
const LINE = Symbol('request line')

type LoggedContext = Context & { [LINE]?: RequestLine }

/**
 * Logs one structured line for each request, and adds `c.id` and `c.log`. The line has no header and no query string.
 *
 * @example
 * ```ts
 * import { createRouter } from '@dispatchkit/router'
 * import { requestLog } from '@dispatchkit/router/request-log'
 *
 * createRouter()
 *   .use(requestLog())
 *   .post('/orders', (c) => {
 *     c.log.info({ items: 3 }, 'Order placed')
 *     return { reference: c.id }
 *   })
 * ```
 */
export function requestLog<C extends Context<unknown> = Context>(
  options: RequestLogOptions<C> = {},
): ContextPlugin<RequestLogMembers> {
  checkOptions('requestLog()', options, ['logger', 'skip', 'fields'])
  const { logger, skip, fields } = options
  if (logger !== undefined) checkFunctions("The info method of requestLog()'s logger", [logger?.info])
  if (skip !== undefined) checkFunctions('The skip option of requestLog()', [skip])
  if (fields !== undefined) checkFunctions('The fields option of requestLog()', [fields])
  const plugin = (router: Router): void => {
    router.extend({ context: withLog })
    onEachRequest(router, (c: LoggedContext) => {
      c[LINE] ??= new RequestLine(c)
      // A mounted router's options replace those of the outer one, and there is still one line.
      c[LINE].options = options as RequestLogOptions<unknown>
    })
  }
  return withPurpose(plugin, { name: 'requestLog()', kind: 'plugin' }) as ContextPlugin<RequestLogMembers>
}

function withLog(Base: ContextClass): ContextClass<Context & RequestLogMembers> {
  return class extends Base {
    #log: RequestLogger | undefined

    get id(): string {
      markPersonal(this, 'c.id was used')
      return idOf(exchangeOf(this))
    }

    get log(): RequestLogger {
      this.#log ??= withId(loggerOf(this), idOf(exchangeOf(this)))
      return this.#log
    }
  }
}

function idOf(exchange: Exchange): string {
  if (exchange.requestId === undefined) {
    const given = exchange.header('x-request-id')
    exchange.requestId = given !== undefined && WELL_FORMED_ID.test(given) ? given : randomUUID()
  }
  return exchange.requestId
}

function loggerOf(c: LoggedContext): Logger {
  const logger = c[LINE]?.options.logger ?? exchangeOf(c).environment.logger
  return logger === consoleLogger ? jsonLogger : logger
}

/** Follows one request, and writes its line as soon as the reply is out or the client is gone. */
class RequestLine {
  options: RequestLogOptions = {}
  readonly #c: Context
  readonly #exchange: Exchange
  readonly #startedAt = performance.now()
  /** Read at once, since a closed socket has no address. */
  readonly #ip: string | undefined
  #status: number | undefined
  #written = false

  constructor(c: Context) {
    const exchange = exchangeOf(c)
    const id = idOf(exchange)
    this.#c = c
    this.#exchange = exchange
    this.#ip = exchange.client.ip
    onSend(c, (reply) => {
      this.#status = reply.status
      reply.headers.set('x-request-id', id)
    })
    if (exchange.incoming.node === undefined) this.#watchFetch()
    else this.#watchNode(exchange.incoming as NodeIncoming)
  }

  #watchFetch(): void {
    const { signal } = this.#c
    signal.addEventListener('abort', () => this.#write(true))
    afterSend(this.#c, () => this.#write(signal.aborted))
  }

  #watchNode(incoming: NodeIncoming): void {
    const { response } = incoming
    incoming.onClose(() => {
      // Connect middleware may have answered, or the reply may have failed at the last moment.
      if (response.headersSent) this.#status = response.statusCode
      this.#write(!incoming.replyDelivered)
    })
    // The response of a WebSocket closes only with its socket.
    if (incoming.header('upgrade') === undefined) return
    afterSend(this.#c, () => {
      if (this.#status === 101) this.#write(false)
    })
  }

  #write(aborted: boolean): void {
    if (this.#written) return
    this.#written = true
    const c = this.#c as Context & RequestLogMembers
    const { method, path, requestId: id } = this.#exchange
    const status = this.#status ?? CLIENT_CLOSED_REQUEST
    const duration = Math.round((performance.now() - this.#startedAt) * 100) / 100
    const line: Record<string, unknown> = {
      id,
      method,
      path,
      route: c.route?.pattern,
      status,
      duration,
      ip: this.#ip,
    }
    if (aborted) line.aborted = true
    const { skip, fields } = this.options
    const write = (more: object | undefined): void =>
      loggerOf(c).info(Object.assign(line, more), aborted ? 'Request aborted' : 'Request completed')
    attempt(
      () => andThen(skip?.(c, status), (skipped) => (skipped ? undefined : andThen(fields?.(c), write))),
      // This runs in an event listener, where a throw would end the process.
      (error) => this.#exchange.log(error, 'could not be logged'),
    )
  }
}
