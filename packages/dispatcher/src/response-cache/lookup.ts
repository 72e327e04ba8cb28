import { setImmediate as nextTurn } from 'node:timers/promises'
import { isHttpError, isReply, type Next, type Reply } from '@dispatchkit/router'
import { DispatcherError } from '../error.js'
import { COMPONENTS } from '../symbols.js'
import { isStorable, personalReply, variesBeyond } from './cacheability.js'
import type { CachedRequest } from './cached-request.js'
import { describeInputs } from './dependencies.js'
import { personalHeader } from './headers.js'
import { HOST_SETS_COOKIE } from './host.js'
import { pageKey } from './key.js'
import { isBuffered, type Page, toPage } from './page.js'
import { warnIfRefused } from './refused-write.js'

/** How long requests wait for another's render. Without a bound, one that hangs would block its URL for good. */
const RENDER_TIMEOUT_MS = 30_000
/** How long a foreground refresh waits for the cache to call its loader. It never does while another's load runs. */
const LOADER_WAIT_MS = 250
const STREAM_PROBLEM = 'is not cached: its body is a stream, as that of a Response or a Blob always is'

/** Finds the page of one request in the cache, or renders and stores it. */
export class Lookup {
  readonly #request: CachedRequest
  readonly #next: Next
  /** Whether a page that this request renders is offered to the cache. */
  #fills = false
  /** This request's own render, once it has begun. Only a Page is ever shared, never a reply or an error. */
  #rendering: Promise<Reply> | undefined = undefined
  /** The result of that render, if it may be shared. It is taken before outer code can change the reply. */
  #rendered: Page | undefined = undefined
  /** Answers with this request's own render, without waiting for the cache to store it. */
  #answerAlone: (() => void) | undefined = undefined
  /** Whether the cache has called this request's loader, and so notices any invalidation from here on. */
  #isLoading = false
  #onLoading: (() => void) | undefined = undefined

  constructor(request: CachedRequest, next: Next) {
    this.#request = request
    this.#next = next
  }

  /** Passes the reply to `leave`, which as a callback costs a hit no further promise. */
  run(leave: (reply: Reply) => Reply): Promise<Reply> {
    const { c, raw, dependencies, policy, personal } = this.#request
    // Also the answer to a rejection: this request's render fails again, or after another's, this one has a try.
    const render = (): Promise<Reply> => this.#render().then(leave)
    if (!policy.stores || personal !== undefined) return render()
    const key = pageKey(c, raw, policy.vary, dependencies, c[COMPONENTS].router.basePath)
    dependencies.layers++
    const answer = (page: Page | undefined): Reply | Promise<Reply> => {
      if (page === undefined) return render()
      return this.#refreshesNow(key, page)
        ? this.#refreshNow(key, page).then(leave)
        : leave(this.#serve(page))
    }
    // A handler may leave the body out for HEAD, so HEAD reads the page of GET and never writes it.
    if (c.method === 'HEAD') return c.cache.get<Page>(key).then(answer, render)
    this.#fills = true
    const { ttl, stale, tags } = policy
    const load = async (): Promise<Page | undefined> => {
      const page = await this.#load()
      // A failure of this check, as when the cache has closed meanwhile, must not affect the request.
      if (page !== undefined) warnIfRefused(this.#request, key, found).catch(() => {})
      return page
    }
    const found = c.cache.remember(key, load, { ttl, stale, tags })
    if (!this.#request.awaitsHostCookie) return found.then(answer, render)
    const alone = new Promise<undefined>((resolve) => {
      this.#answerAlone = () => resolve(undefined)
    })
    return Promise.race([found, alone]).then(answer, render)
  }

  #serve(page: Page): Reply {
    const prepared = this.#request.c[COMPONENTS].replies.of(page)
    this.#request.served = { page, prepared }
    return prepared.reply
  }

  /** Returns a page to share, or nothing. Only a failure of the server throws, which keeps a stale page in use. */
  async #load(): Promise<Page | undefined> {
    this.#isLoading = true
    this.#onLoading?.()
    if (this.#request.policy.stale > 0) await this.#waitIfRefreshing()
    let reply: Reply
    try {
      reply = await withDeadline(this.#render())
    } catch (thrown) {
      if (isIntended(thrown)) return undefined
      throw thrown
    }
    if (this.#rendered === undefined && reply.status >= 500)
      throw renderFailed(`The page answered ${reply.status}.`)
    return this.#rendered !== undefined && this.#request.awaitsHostCookie ? this.#afterHost() : this.#rendered
  }

  /** Holds the page back until its own reply is out, and drops it if the host set a cookie on that reply. */
  async #afterHost(): Promise<Page | undefined> {
    const { host, route } = this.#request
    this.#answerAlone?.()
    await withDeadline(this.#request.sent())
    if (!host?.setsCookie) return this.#rendered
    route.warn(`is not cached: ${HOST_SETS_COOKIE}`, ['cookie'])
    return undefined
  }

  /**
   * A refresh borrows the context of the request that got the stale page. It lets that reply go out first, so that the
   * headers of the two never mix. If code looked at the visitor meanwhile, it may have left the value where the handler
   * finds it. The context is then unfit for a shared page, and the route's later refreshes run in the foreground.
   */
  async #waitIfRefreshing(): Promise<void> {
    const request = this.#request
    await nextTurn()
    if (request.served === undefined || this.#rendering !== undefined) return
    await request.sent()
    await nextTurn()
    const { dependency, uncovered, route } = request
    if (dependency === undefined) return
    route.refreshesInForeground = true
    const problem = 'refreshes a stale page while one request waits'
    if (uncovered.length > 0)
      route.warn(`${problem}: code after cached() read ${describeInputs(uncovered)}`, uncovered)
    throw renderFailed(`The refresh is left to the next request, since after the stale reply ${dependency}.`)
  }

  #refreshesNow(key: string, page: Page): boolean {
    const { policy } = this.#request
    if (policy.stale === 0 || Date.now() - page.madeAt < policy.ttl * 1000) return false
    if (!this.#fills || this.#rendering !== undefined) return false
    const { refreshesInForeground, refreshing } = this.#request.route
    return refreshesInForeground && !refreshing.has(key)
  }

  /** Renders for this request, while others get the stale page. `#load` stores the result of this same render. */
  async #refreshNow(key: string, stale: Page): Promise<Reply> {
    const { refreshing } = this.#request.route
    refreshing.add(key)
    try {
      if (!(await this.#loaderStarts())) return this.#serve(stale)
      const reply = await withDeadline(this.#render())
      // `#load` is a turn behind. Until it has stored the page, other requests must not start a refresh.
      await nextTurn()
      if (this.#rendered !== undefined) return this.#serve(this.#rendered)
      return reply.status < 500 ? reply : this.#serve(stale)
    } catch (thrown) {
      if (isIntended(thrown)) throw thrown
      return this.#serve(stale)
    } finally {
      refreshing.delete(key)
    }
  }

  /** A render that began ahead of the load could miss an invalidation, or never be stored. */
  #loaderStarts(): boolean | Promise<boolean> {
    if (this.#isLoading) return true
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, LOADER_WAIT_MS, false)
      this.#onLoading = () => {
        clearTimeout(timer)
        resolve(true)
      }
    })
  }

  #render(): Promise<Reply> {
    this.#rendering ??= this.#runNext()
    return this.#rendering
  }

  async #runNext(): Promise<Reply> {
    const request = this.#request
    const { dependencies } = request
    const { rendering } = dependencies
    let reply: Reply
    try {
      dependencies.rendering = true
      reply = await this.#next()
    } catch (thrown) {
      request.personal ??= 'it was thrown, not returned'
      request.explain(request.personal)
      throw thrown
    } finally {
      dependencies.rendering = rendering
    }
    this.#judge(reply)
    return reply
  }

  /** Keeps a rendered reply as a page if it may be shared, and otherwise logs why not. */
  #judge(reply: Reply): void {
    const request = this.#request
    const { policy } = request
    const wasShareable = request.personal === undefined
    request.personal ??= request.dependency ?? personalReply(reply) ?? variesBeyond(reply, policy.vary)
    if (request.isOverridden) return
    const obstacle = request.personal ?? (this.#fills ? unstorable(reply) : undefined)
    if (obstacle === undefined) {
      if (this.#fills) this.#rendered = toPage(reply)
      return
    }
    request.explain(obstacle)
    // A reply that says it is private, or that has a status which is never stored, has lost nothing.
    if (!wasShareable || !isStorable(reply.status) || saysPrivate(reply)) return
    if (request.personal !== undefined) request.warnOfRender(reply)
    // A file has an ETag, and needs no page. In the mode `both`, `Publisher` warns of a stream.
    else if (!policy.tellsClients && !reply.headers.has('etag'))
      request.route.warnWithoutOptions(STREAM_PROBLEM, 'Return text, bytes, a value or response().')
  }
}

function saysPrivate({ headers }: Reply): boolean {
  return personalHeader('cache-control', headers.get('cache-control')) !== undefined
}

function unstorable({ status, body }: Reply): string | undefined {
  if (!isStorable(status)) return `its status is ${status}`
  return isBuffered(body) ? undefined : 'its body is a stream'
}

/** Whether what was thrown is an answer, such as a redirect or a 404, and not a failure of the server. */
function isIntended(thrown: unknown): boolean {
  return (isReply(thrown) || isHttpError(thrown)) && thrown.status < 500
}

function renderFailed(message: string): DispatcherError {
  return new DispatcherError('RENDER_FAILED', message)
}

function withDeadline<T>(work: Promise<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(renderFailed(`The page took over ${RENDER_TIMEOUT_MS} ms.`))
    const timer = setTimeout(giveUp, RENDER_TIMEOUT_MS).unref()
    work.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
