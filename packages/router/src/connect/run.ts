import type { IncomingMessage, ServerResponse } from 'node:http'
import { isThenable } from '../awaitable.js'
import type { NodeIncoming } from '../server/node-incoming.js'

export type NodeMiddleware = (
  req: IncomingMessage,
  res: ServerResponse,
  next: (error?: unknown) => void,
) => unknown

/** How a list of middleware ended. `answered` also stands for a client that left. */
export type Outcome = { kind: 'passed' } | { kind: 'answered' } | { kind: 'failed'; error: unknown }

/**
 * Runs Connect middleware in order, and calls `done` once. That is a callback, so that what follows stays inside any
 * AsyncLocalStorage scope in which a middleware called `next`. `onLateError` gets what fails after that.
 */
export function runMiddleware(
  stack: readonly NodeMiddleware[],
  incoming: NodeIncoming,
  done: (outcome: Outcome) => void,
  onLateError: (error: unknown) => void,
): void {
  const req = incoming.request as IncomingMessage & { originalUrl?: string | undefined }
  const res = incoming.response as ServerResponse
  let settled = false

  const settle = (outcome: Outcome): void => {
    if (settled) return
    settled = true
    req.off('newListener', inviteBody)
    done(outcome)
  }
  const fail = (error: unknown): void => (settled ? onLateError(error) : settle({ kind: 'failed', error }))
  // `listen` holds 100 Continue back until something reads the body.
  const inviteBody = (event: string | symbol): void => {
    if ((event !== 'data' && event !== 'readable') || !incoming.awaitsContinue || res.headersSent) return
    incoming.awaitsContinue = false
    res.writeContinue()
  }
  const runFrom = (index: number): void => {
    if (settled) return
    const middleware = stack[index]
    if (middleware === undefined) {
      settle({ kind: res.writableEnded ? 'answered' : 'passed' })
      return
    }
    let called = false
    const next = (signal?: unknown): void => {
      if (signal && signal !== 'route' && signal !== 'router') fail(signal)
      else if (!called) {
        called = true
        // As in Express, 'router' skips the rest of the list.
        runFrom(signal === 'router' ? stack.length : index + 1)
      }
    }
    try {
      const result = middleware(req, res, next)
      if (isThenable(result)) result.then(undefined, fail)
    } catch (error) {
      fail(error)
    }
  }

  req.originalUrl ??= req.url
  if (incoming.awaitsContinue) req.on('newListener', inviteBody)
  runFrom(0)
  // Middleware that answers never calls next().
  if (!settled) incoming.onClose(() => settle({ kind: 'answered' }))
}
