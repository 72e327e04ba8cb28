import { type Context, type Reply, response } from '@dispatchkit/router'
import { snapshotReply, untracked } from '@dispatchkit/router/caching'
import { isCovered, type RequestDependencies } from './dependencies.js'
import { listOf } from './headers.js'
import { copyBody, isSameBody } from './page.js'
import type { Policy } from './policy.js'

const CORS_HEADERS = /^access-control-(?:allow-origin|allow-credentials|expose-headers)$/

/**
 * Watches the reads that happen after a reply has left `cached()`. They cannot have shaped the page, but they may
 * shape this one reply. So the reply is copied at the first such read, and compared with the one that is sent.
 */
export class LateReads {
  readonly #c: Context
  #hasRead = false
  #snapshot: Reply | undefined

  constructor(c: Context, dependencies: RequestDependencies, { vary, ignore }: Policy) {
    this.#c = c
    dependencies.observe((input) => {
      if (this.#hasRead || isCovered(input, vary, ignore)) return
      this.#hasRead = true
      this.#keep(snapshotReply(c))
    })
  }

  /** Whether the reply differs from what it was at the first read. */
  mayHaveShaped(reply: Reply): boolean {
    if (!this.#hasRead) return false
    const before = this.#snapshot
    if (before === undefined || before.status !== reply.status || !isSameBody(before.body, reply.body))
      return true
    return this.#describeHeaders(before) !== this.#describeHeaders(reply)
  }

  /** Takes the cache's own changes to the reply as the new state to compare with. */
  accept(reply: Reply): void {
    if (this.#hasRead) this.#keep(response(reply))
  }

  #keep(copy: Reply | undefined): void {
    if (copy !== undefined) copy.body = copyBody(copy.body)
    this.#snapshot = copy
  }

  /** Leaves out Vary, which only narrows who gets a reply, and the CORS headers that Vary accounts for. */
  #describeHeaders({ headers }: Reply): string {
    const allowed = headers.get('access-control-allow-origin')
    const isPlainCors =
      allowed === '*' ||
      (allowed === untracked(this.#c).header('origin') &&
        listOf(headers.get('vary')?.toLowerCase()).includes('origin'))
    return JSON.stringify(
      [...headers].filter(([name]) => name !== 'vary' && !(isPlainCors && CORS_HEADERS.test(name))),
    )
  }
}
