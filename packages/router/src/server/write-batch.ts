import type { AsyncResource } from 'node:async_hooks'
import type { Server } from 'node:http'

/**
 * Writes the replies of a busy server in bursts. A write wakes the reader at the other end and evicts the app's code
 * from the CPU's caches, so handling many requests and then writing their replies is quicker than alternating.
 *
 * A reply waits only if another was written in the same millisecond and the same turn of the event loop. So a quiet
 * server and a slow handler write at once, and nothing waits beyond the end of its turn.
 */
export class WriteBatch {
  readonly #asyncHooks = process.getBuiltinModule('node:async_hooks')
  /** Its `yield()` is a `setImmediate` that the fake timers of test runners leave alone. */
  readonly #scheduler = process.getBuiltinModule('node:timers/promises').scheduler
  #waiting: { write: () => void; context: AsyncResource }[] = []
  /** The millisecond of the latest write, or undefined if this turn has had none. */
  #writtenAt: number | undefined = undefined

  constructor(server: Server) {
    // Node destroys a connection at stray bytes, so the reply to the request before them must be out first.
    // A listener for this event would replace Node's own handling of it.
    server.emit = (event: string, ...args: unknown[]): boolean => {
      if (event === 'clientError') this.#flush()
      return Object.getPrototypeOf(server).emit.call(server, event, ...args)
    }
  }

  /** Calls `write`, which must not throw, now or later in this turn. Writes keep their order. */
  add(write: () => void): void {
    const now = Date.now()
    if (now === this.#writtenAt) {
      // The app may call process.exit() before the turn ends.
      if (this.#waiting.length === 0) process.on('exit', this.#flush)
      // The response's listeners must see the AsyncLocalStorage of their own request.
      this.#waiting.push({ write, context: new this.#asyncHooks.AsyncResource('dispatchkit.reply') })
      return
    }
    if (this.#writtenAt === undefined) void this.#scheduler.yield().then(this.#endTurn)
    this.#flush()
    write()
    this.#writtenAt = Date.now()
  }

  readonly #endTurn = (): void => {
    this.#writtenAt = undefined
    this.#flush()
  }

  readonly #flush = (): void => {
    const waiting = this.#waiting
    if (waiting.length === 0) return
    this.#waiting = []
    process.off('exit', this.#flush)
    for (const { write, context } of waiting) context.runInAsyncScope(write)
  }
}
