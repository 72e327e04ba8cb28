import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Cache } from '@dispatchkit/cache'
import { isHttpError, isReply, type Logger, type Next, type Reply } from '@dispatchkit/router'
import { DispatcherError } from '../error.js'
import { COMPONENTS } from '../symbols.js'
import { isStorable, personalReply, personalRequest, variesBeyond } from './cacheability.js'
import { isBuffered, type Page, pageKey, toPage } from './page.js'
import type { Policy } from './policy.js'
import type { Prepared, PreparedReplies } from './prepared-replies.js'
import { type Outcome, publish } from './publish.js'
import { DEPENDENCIES, type TrackedContext } from './tracked-context.js'

/** How long requests wait for another's render. Without a bound, one that hangs would block its URL for good. */
const RENDER_TIMEOUT_MS = 30_000

/** What the response cache needs of an app's context. */
export interface CachingContext extends TrackedContext {
  get cache(): Cache
  get [COMPONENTS](): { router: { logger: Logger }; replies: PreparedReplies; caches: boolean }
}

/** One request's way through one `cached()`. */
export class Lookup implements Outcome {
  page: Page | undefined = undefined
  personal: string | undefined
  readonly #c: CachingContext
  readonly #next: Next
  readonly #policy: Policy
  #prepared: Prepared | undefined = undefined
  /** This request's own render, once it has begun. Only a Page is ever shared, never a reply or an error. */
  #rendering: Promise<Reply> | undefined = undefined
  /** Set once the reply has gone out, or before that to whatever waits for it. */
  #sent: true | (() => void) | undefined = undefined

  constructor(c: CachingContext, next: Next, policy: Policy) {
    this.#c = c
    this.#next = next
    this.#policy = policy
    this.personal = personalRequest(c, policy.vary)
  }

  run(): Promise<Reply> {
    const c = this.#c
    const { stores, vary, ttl, stale, tags } = this.#policy
    if (!stores || this.personal !== undefined) return this.#render()
    const key = pageKey(c, vary, c[DEPENDENCIES])
    c[DEPENDENCIES].layers++
    // A handler may leave the body out for HEAD, so HEAD reads the page of GET and never writes it.
    const found =
      c.method === 'HEAD'
        ? c.cache.get<Page>(key)
        : c.cache.remember(key, () => this.#load(), { ttl, stale, tags })
    return found.then(
      (page) => {
        if (page === undefined) return this.#render()
        this.page = page
        this.#prepared = c[COMPONENTS].replies.of(page)
        return this.#prepared.reply
      },
      // Either this request's render failed, and gives its failure again, or another's did, and it has its own try.
      () => this.#render(),
    )
  }

  /** Takes the reply that is about to go out. */
  finish(reply: Reply): Reply {
    if (typeof this.#sent === 'function') this.#sent()
    this.#sent = true
    const published = publish(this.#c, reply, this.#policy, this)
    // Only now, since middleware, hooks and listeners expect the text that the handler gave.
    const encoded = this.#prepared?.encoded
    if (encoded !== undefined && published.body === this.page?.body) published.body = encoded
    return published
  }

  /** Gives a page to share, or nothing. Only a failure of the server throws, which keeps a stale page in use. */
  async #load(): Promise<Page | undefined> {
    if (this.#policy.stale > 0) await this.#waitIfRefreshing()
    let reply: Reply
    try {
      reply = await withDeadline(this.#render())
    } catch (thrown) {
      if ((isReply(thrown) || isHttpError(thrown)) && thrown.status < 500) return undefined
      throw thrown
    }
    if (this.personal === undefined && this.#isStorable(reply)) return toPage(reply)
    if (reply.status < 500) return undefined
    throw new DispatcherError('RENDER_FAILED', `The page answered ${reply.status}.`)
  }

  /**
   * A refresh borrows the context of the request that got the stale page. It lets that reply go out first,
   * so that the headers and reads of the two never mix.
   */
  async #waitIfRefreshing(): Promise<void> {
    await nextTurn()
    if (this.page === undefined) return
    if (this.#sent !== true) {
      await new Promise<void>((resolve) => {
        this.#sent = resolve
      })
      await nextTurn()
    }
    Object.assign(this.#c[DEPENDENCIES], { counting: true, afterwards: undefined })
  }

  #render(): Promise<Reply> {
    this.#rendering ??= this.#runNext()
    return this.#rendering
  }

  async #runNext(): Promise<Reply> {
    const { vary } = this.#policy
    const reads = this.#c[DEPENDENCIES]
    const { rendering } = reads
    let reply: Reply
    try {
      reads.rendering = true
      reply = await this.#next()
    } catch (thrown) {
      this.personal ??= 'it was thrown, not returned'
      this.#explain(this.personal)
      throw thrown
    } finally {
      reads.rendering = rendering
    }
    this.personal ??= reads.beyond(vary) ?? personalReply(reply) ?? variesBeyond(reply, vary)
    if (this.personal !== undefined) this.#explain(this.personal)
    return reply
  }

  #isStorable(reply: Reply): boolean {
    if (!isStorable(reply.status)) this.#explain(`its status is ${reply.status}`)
    else if (!isBuffered(reply.body)) this.#explain('its body is a stream')
    else return true
    return false
  }

  #explain(reason: string): void {
    const { path } = this.#c
    this.#c[COMPONENTS].router.logger.debug({ path, reason }, `${path} was not cached: ${reason}`)
  }
}

function withDeadline(render: Promise<Reply>): Promise<Reply> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void =>
      reject(new DispatcherError('RENDER_FAILED', `The page took over ${RENDER_TIMEOUT_MS} ms.`))
    const timer = setTimeout(giveUp, RENDER_TIMEOUT_MS).unref()
    render.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
