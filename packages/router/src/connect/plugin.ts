import type { IncomingMessage, ServerResponse } from 'node:http'
import type { ContextClass, ContextPlugin, Router } from '../api/router-types.js'
import type { Awaitable } from '../awaitable.js'
import { markHosted, markPersonal, untracked } from '../caching.js'
import { HttpError, invalid, isHttpError, RouterError } from '../errors.js'
import { normalize } from '../match/path.js'
import { checkFunctions, withPurpose } from '../options.js'
import { response } from '../reply/factories.js'
import type { Reply } from '../reply/reply.js'
import { exchangeOf } from '../request/context.js'
import type { Context } from '../request/context-types.js'
import type { Exchange } from '../request/exchange.js'
import type { NodeIncoming } from '../server/node-incoming.js'
import { type NodeMiddleware, type Outcome, runMiddleware } from './run.js'

/** Middleware for Connect or Express. `Added` is what middleware puts on the request, such as `{ user?: User }`. */
// As a method, so that middleware which is typed for Express's own request and response fits too.
export type ConnectMiddleware<Added = unknown> = {
  handle(req: IncomingMessage & Added, res: ServerResponse, next: (error?: unknown) => void): unknown
}['handle']

/** What `fromConnect()` adds to the context. */
export interface NodeMembers<Added = unknown> {
  /** Returns Node's request and response, with whatever the middleware put on them. A page that reads it is not cached. */
  get node(): { req: IncomingMessage & Added; res: ServerResponse }
}

const PROGRESS = Symbol('connect')

/** How far one request has come, through all the `fromConnect` plugins on its way. */
interface Progress {
  begun: Set<readonly NodeMiddleware[]>
  failure: { error: unknown } | undefined
}

/**
 * Runs Connect or Express middleware ahead of the before hooks and routing, and adds `c.node`. It needs a Node server.
 *
 * @example
 * ```ts
 * import { createRouter } from '@dispatchkit/router'
 * import { fromConnect } from '@dispatchkit/router/connect'
 *
 * const identify = fromConnect<{ user?: string }>((req, _res, next) => {
 *   req.user = 'ada'
 *   next()
 * })
 * createRouter().use(identify).get('/me', (c) => ({ user: c.node.req.user }))
 * ```
 */
export function fromConnect<Added = unknown>(
  ...middleware: ConnectMiddleware<NoInfer<Added>>[]
): ContextPlugin<NodeMembers<Added>> {
  const stack = middleware.flat() as NodeMiddleware[]
  if (stack.length > 0) checkFunctions('Connect middleware', stack)
  if (stack.some(({ length }) => length === 4)) {
    throw invalid(
      'fromConnect() takes no error middleware, with four parameters. Handle errors with router.error().',
    )
  }
  const plugin = (router: Router): void => {
    // `around` comes ahead of the method override, which would read the start of a form before a body parser could.
    router.extend({ context: withNode, around: (c, run) => runOnce(stack, c, run) })
    // An error has to be thrown from a hook to reach the error handlers. On a mounted router, the hook also comes first.
    router.before((c) =>
      runOnce(stack, c, () => {
        const { failure } = progressOf(c)
        if (failure !== undefined) throw failure.error
        return undefined
      }),
    )
  }
  return withPurpose(plugin, { name: 'fromConnect()', kind: 'plugin' }) as ContextPlugin<NodeMembers<Added>>
}

function withNode(Base: ContextClass): ContextClass<Context & NodeMembers> {
  return class extends Base {
    get node(): NodeMembers['node'] {
      markPersonal(this, 'c.node was used')
      const { node } = untracked(this)
      if (node === undefined) throw needsNode()
      return node
    }
  }
}

function progressOf(c: Context & { [PROGRESS]?: Progress }): Progress {
  c[PROGRESS] ??= { begun: new Set(), failure: undefined }
  return c[PROGRESS]
}

/** Runs the middleware, unless this request has met it or has failed, and then calls `proceed` unless it answered. */
function runOnce<T>(
  stack: readonly NodeMiddleware[],
  c: Context,
  proceed: () => Awaitable<T>,
): Awaitable<T | Reply> {
  const progress = progressOf(c)
  if (progress.begun.has(stack) || progress.failure !== undefined) return proceed()
  progress.begun.add(stack)
  const exchange = exchangeOf(c)
  if (exchange.incoming.node === undefined) {
    progress.failure = { error: needsNode() }
    return proceed()
  }
  markHosted(c)
  const incoming = exchange.incoming as NodeIncoming
  const { url, method } = incoming.request

  const conclude = (outcome: Outcome): Awaitable<T | Reply> => {
    if (outcome.kind === 'answered') return leaveAlone(exchange)
    if (outcome.kind === 'passed') {
      if (incoming.request.url !== url) followRewrite(exchange, incoming.request.url ?? '/', progress)
      if (incoming.request.method !== method) followOverride(exchange, incoming.request.method ?? '')
    } else if (incoming.response.headersSent) {
      exchange.log(outcome.error, 'failed in the middle of its reply')
      if (!incoming.response.writableEnded) incoming.response.destroy(new Error('The reply is incomplete.'))
      return leaveAlone(exchange)
    } else progress.failure = { error: toRouterError(exchange, outcome.error) }
    return proceed()
  }
  return new Promise((resolve, reject) => {
    const done = (outcome: Outcome): void => {
      try {
        resolve(conclude(outcome))
      } catch (error) {
        reject(error)
      }
    }
    runMiddleware(stack, incoming, done, (error) => exchange.log(error))
  })
}

/** Returns a reply that is never sent. It shows outer plugins the status of the middleware's own. */
function leaveAlone(exchange: Exchange): Reply {
  const { statusCode } = (exchange.incoming as NodeIncoming).response
  exchange.takeOver = () => true
  return response(null, statusCode >= 200 && statusCode <= 599 ? statusCode : 500)
}

/** Routes by the path and the query that middleware has put in `req.url`, as Express does. */
function followRewrite(exchange: Exchange, url: string, progress: Progress): void {
  try {
    const [, rawPath = '', search = ''] = /^([^?]*)(.*)/s.exec(url) ?? []
    const path = normalize(rawPath)
    exchange.target = exchange.target.replace(/[?#].*/s, '') + search
    exchange.query = undefined
    exchange.url = undefined
    exchange.path = exchange.environment.base.strip(path) ?? path
    exchange.plain = false
  } catch (error) {
    progress.failure = { error }
  }
}

/** Follows middleware such as method-override, as far as the router's own override would go. */
function followOverride(exchange: Exchange, method: string): void {
  if (exchange.method === 'POST' && /^(?:PUT|PATCH|DELETE)$/.test(method)) exchange.method = method
}

/** Keeps the status of an error in the style of http-errors. Its message reaches the client only if it says `expose`. */
function toRouterError(exchange: Exchange, error: unknown): unknown {
  const { statusCode, status = statusCode, expose, message, headers } = Object(error)
  if (isHttpError(error) || !Number.isInteger(status) || status < 400 || status > 599) return error
  if (status >= 500) exchange.log(error)
  return new HttpError(status, expose === true ? message : undefined, { cause: error, headers })
}

function needsNode(): RouterError {
  return new RouterError(
    'ROUTER_NEEDS_NODE',
    "fromConnect() needs Node's req and res, which a Fetch request lacks. Serve with listen() or router.handler, in tests too.",
  )
}
