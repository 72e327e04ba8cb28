import { type Awaitable, attempt } from '../awaitable.js'
import { RequestBody } from '../body/body.js'
import type { Limits } from '../body/limits.js'
import { noRoute } from '../errors.js'
import type { HostMount, Incoming } from '../incoming.js'
import { type Logger, logError } from '../logger.js'
import { isPlain, normalize } from '../match/path.js'
import { toReply } from '../reply/convert.js'
import { PendingHeaders } from '../reply/pending-headers.js'
import { type BodyStream, isStream, type Reply } from '../reply/reply.js'
import { deferErrors, release } from '../reply/streams.js'
import type { Context, ReplyListener } from './context-types.js'
import { type ClientAddress, findClient, type TrustPredicate } from './proxy.js'
import type { RouterScope, RouteSettings } from './scope.js'
import { authorityOf, type BasePath, originFormOf } from './target.js'

/** What all requests to one router have in common. */
export interface Environment {
  readonly base: BasePath
  readonly trust: TrustPredicate | undefined
  readonly logger: Logger
  readonly root: RouterScope
  /** The router's `handler`, by which it tells its server from a host framework. */
  readonly listener: unknown
  readonly Context: new (exchange: Exchange) => Context
}

/**
 * The state of one request. The app sees it through `context`, whose members an extension may override;
 * the router itself works on this object alone. Whatever a request may not need starts out undefined.
 */
export class Exchange {
  readonly incoming: Incoming
  readonly environment: Environment
  readonly context: Context
  method: string
  /** The path and query as they were sent. */
  target: string
  /** The parsed forms of `target`, once the app has asked for them. */
  query: URLSearchParams | undefined = undefined
  url: URL | undefined = undefined
  path = '/'
  /** The prefix of a host framework's mount, which links need ahead of the base path. */
  mountPath = ''
  /** Whether `path` is known to hold no escapes. */
  plain = true
  /** Why no route can be looked for. It is raised once the before hooks have run. */
  failure: unknown = undefined
  /** Whether the path lies outside the base path. */
  outside = false
  /** Whether the before hooks are over. */
  routed = false
  /** The router, mounted or not, whose deps and error handlers apply; and all whose hooks do. */
  scope: RouterScope
  scopes: readonly RouterScope[] | undefined = undefined
  endpoint: RouteSettings | undefined = undefined
  params: Record<string, unknown> | undefined = undefined
  /** This request's own copy of the latest reply. */
  reply: Reply | undefined = undefined
  pendingHeaders: PendingHeaders | undefined = undefined
  listeners: ReplyListener[] | undefined = undefined
  /** The listeners of `onSend` that have yet to run. */
  sendListeners: ReplyListener[] | undefined = undefined
  /** Whether a plugin has declared that foreign code had the raw request. */
  markedHosted = false
  /** The default 404, if no route knew the path. A host framework may then take the request back. */
  notFound: Reply | undefined = undefined
  /** The ID that `requestLog` gave the request. Error lines carry it. */
  requestId: string | undefined = undefined
  /** Offered the final reply on a Node server. It returns true if the router must not write to the response. */
  takeOver: ((reply: Reply) => boolean) | undefined = undefined
  #headersOnReply = 0
  #body: RequestBody | undefined = undefined
  #client: ClientAddress | undefined = undefined
  #stream: BodyStream | undefined = undefined
  #cleanups: (() => Awaitable<void>)[] | undefined = undefined
  #ended = false

  constructor(incoming: Incoming, environment: Environment) {
    this.incoming = incoming
    this.environment = environment
    this.scope = environment.root
    this.method = incoming.method
    this.target = incoming.target
    try {
      this.#locate()
    } catch (error) {
      this.failure = error
    }
    this.context = new environment.Context(this)
  }

  #locate(): void {
    if (!this.target.startsWith('/')) {
      this.target = '/'
      // It asks about the server as a whole, and so about no route.
      if (this.method === 'OPTIONS' && this.incoming.target === '*') throw toReply(null)
      this.target = originFormOf(this.incoming.target)
    }
    const query = this.target.indexOf('?')
    this.path = query === -1 ? this.target : this.target.slice(0, query)
    if (!isPlain(this.path)) {
      this.plain = false
      this.path = this.#normalized(this.path)
    }
    const { mount } = this.incoming
    const inside = mount === undefined ? this.environment.base.strip(this.path) : this.#locateUnder(mount)
    this.outside = inside === undefined
    if (inside === undefined) throw noRoute()
    this.path = inside
  }

  /** Puts a host's prefix back on the target, and returns the path as the routes see it. */
  #locateUnder({ path: prefix, isBare }: HostMount): string | undefined {
    const { base } = this.environment
    this.target = prefix + (isBare && prefix !== '' ? this.target.replace(/^\/(?=\?|$)/, '') : this.target)
    const inside = base.strip(this.path)
    // The base path may include the mount, as the app's public URL does. Links then have it already.
    if (inside === undefined) return base.strip(this.#normalized(prefix) + this.path.replace(/^\/$/, ''))
    this.mountPath = prefix
    return inside
  }

  #normalized(path: string): string {
    try {
      return normalize(path)
    } catch (error) {
      // Hooks and error handlers still need a canonical path, so they get one with the escapes taken as text.
      this.failure = error
      return normalize(path.replaceAll('%', '%25'))
    }
  }

  /** The host, if the target named one. */
  get authority(): string | undefined {
    return authorityOf(this.incoming.target)
  }

  get body(): RequestBody {
    this.#body ??= new RequestBody(this)
    return this.#body
  }

  get bodyTouched(): boolean {
    return this.#body !== undefined
  }

  get limits(): Limits {
    return this.endpoint?.limits ?? this.scope.limits
  }

  get charset(): string | undefined {
    return this.endpoint?.charset
  }

  get client(): ClientAddress {
    this.#client ??= findClient(this.incoming, this.environment.trust)
    return this.#client
  }

  /** The number of pending headers so far. A step reads it as it begins, and passes it to `adopt`. */
  get headerMark(): number {
    return this.pendingHeaders === undefined ? 0 : this.pendingHeaders.count
  }

  header(name: string): string | undefined {
    return this.incoming.header(name)
  }

  addHeader(name: string, value: string | number, appending: boolean): void {
    this.pendingHeaders ??= new PendingHeaders()
    this.pendingHeaders.add(name, value, appending)
    if (this.reply === undefined) return
    if (appending || name.toLowerCase() === 'set-cookie') this.reply.headers.append(name, value)
    else this.reply.headers.set(name, value)
  }

  /**
   * Makes what a step returned this request's reply, with the headers added since `headerMark` on it.
   * `status` applies if the reply has none of its own.
   */
  adopt(result: unknown, headerMark: number, status?: number): Awaitable<Reply> {
    const reply = result === this.reply ? (result as Reply) : toReply(result)
    if (status !== undefined) reply.suggestStatus(status)
    if (reply !== this.reply) {
      this.reply = reply
      this.#headersOnReply = this.headerMark
    }
    if (headerMark < this.#headersOnReply) {
      this.pendingHeaders?.copyTo(reply, headerMark, this.#headersOnReply)
      this.#headersOnReply = headerMark
    }
    return reply.prepare === undefined ? this.watch(reply) : this.#prepare(reply)
  }

  async #prepare(reply: Reply): Promise<Reply> {
    const { prepare } = reply
    reply.suggestStatus(200)
    reply.prepare = undefined
    await prepare?.(reply, this)
    return this.watch(reply)
  }

  /** Ensures that a reply's stream is freed, even if the reply is replaced and never sent. */
  watch(reply: Reply): Reply {
    const { body } = reply
    if (isStream(body) && body !== this.#stream) this.#own(body)
    return reply
  }

  #own(stream: BodyStream): void {
    this.#stream = stream
    deferErrors(stream)
    this.onEnd(() => release(stream))
  }

  onEnd(cleanup: () => Awaitable<void>): void {
    this.#cleanups ??= []
    this.#cleanups.push(cleanup)
    if (this.#ended) this.end()
  }

  /** Called by the server once the pipeline is done, and the reply is out or the client is gone. */
  end(): void {
    this.#ended = true
    if (this.#cleanups === undefined) return
    for (const cleanup of this.#cleanups.splice(0)) {
      attempt(cleanup, (error) => this.log(error, 'could not be cleaned up'))
    }
  }

  log(error: unknown, what = 'failed'): void {
    // Work that was stopped because the client left has not gone wrong.
    if ((error as Error | undefined)?.name === 'AbortError' && this.incoming.signal.aborted) return
    const { method, path, requestId: id } = this
    const details = { err: error, method, path, ...(id && { id }) }
    // The ID is in the message too, since the default logger prints only that and the error.
    logError(this.environment.logger, details, `${method} ${path} ${what}${id ? ` (request ${id})` : ''}`)
  }
}
