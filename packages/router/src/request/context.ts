import { suppressUnhandledRejection, thenSuppressed } from '../awaitable.js'
import { buildForm } from '../body/form.js'
import { type Schema, validate } from '../body/schema.js'
import type { Upload } from '../body/spool.js'
import { HttpError, invalid, isHttpError, show } from '../errors.js'
import type { HeaderRecord } from '../header-types.js'
import { normalize } from '../match/path.js'
import { checkFunctions } from '../options.js'
import type { Context, ReplyListener, RouteInfo } from './context-types.js'
import type { Exchange } from './exchange.js'
import { forwardedValue } from './proxy.js'
import { badHost, checkedHost } from './target.js'

/** Keys a context's exchange. Registered, so that a plugin may come from another copy of the package. */
export const EXCHANGE = Symbol.for('dispatchkit.exchange')

/** Returns the state behind a context, for the package's own plugins. */
export function exchangeOf(c: Context<unknown>): Exchange {
  const exchange = (c as { [EXCHANGE]?: Exchange } | undefined)?.[EXCHANGE]
  if (exchange === undefined) throw invalid(`The context of a request is needed here, not ${show(c)}.`)
  return exchange
}

/** Its members are documented on {@link Context}. None reads `header`, `headers`, `ip` or `request` for another. */
export class RequestContext implements Context {
  readonly #exchange: Exchange
  #stash: Map<unknown, unknown> | undefined
  #request: Request | undefined

  constructor(exchange: Exchange) {
    this.#exchange = exchange
  }

  get [EXCHANGE](): Exchange {
    return this.#exchange
  }

  get method(): string {
    return this.#exchange.method
  }

  get path(): string {
    return this.#exchange.path
  }

  get search(): string {
    const { target } = this.#exchange
    const start = target.indexOf('?')
    if (start === -1) return ''
    const fragment = target.indexOf('#')
    const search = fragment === -1 ? target.slice(start) : target.slice(start, fragment)
    return search.length > 1 ? search : ''
  }

  get query(): URLSearchParams {
    this.#exchange.query ??= new URLSearchParams(this.search)
    return this.#exchange.query
  }

  get protocol(): 'http' | 'https' {
    const forwarded = this.#forwarded('x-forwarded-proto')?.toLowerCase()
    if (forwarded === 'http' || forwarded === 'https') return forwarded
    return this.#exchange.incoming.secure ? 'https' : 'http'
  }

  get host(): string {
    const exchange = this.#exchange
    return checkedHost(
      this.#forwarded('x-forwarded-host') ?? exchange.authority ?? (exchange.header('host') || 'localhost'),
    )
  }

  #forwarded(name: string): string | undefined {
    const exchange = this.#exchange
    return exchange.environment.trust && forwardedValue(exchange.incoming, name, exchange.client.hops)
  }

  get url(): URL {
    if (this.#exchange.url !== undefined) return this.#exchange.url
    // URL would read a backslash as a slash, and so disagree with the matcher.
    const target = this.#exchange.target.replaceAll('\\', '%5C')
    const text = `${this.protocol}://${this.host}${target}`
    if (!URL.canParse(text)) throw badHost(this.host)
    this.#exchange.url = new URL(text)
    return this.#exchange.url
  }

  get params(): Record<string, unknown> {
    this.#exchange.params ??= {}
    return this.#exchange.params
  }

  get route(): RouteInfo | undefined {
    return this.#exchange.endpoint?.route
  }

  get headers(): HeaderRecord {
    return this.#exchange.incoming.headers
  }

  get ip(): string | undefined {
    return this.#exchange.client.ip
  }

  get deps(): unknown {
    return this.#exchange.scope.deps
  }

  get stash(): Map<unknown, unknown> {
    this.#stash ??= new Map()
    return this.#stash
  }

  get signal(): AbortSignal {
    return this.#exchange.incoming.signal
  }

  get shutdown(): AbortSignal {
    return this.#exchange.incoming.shutdown ?? new AbortController().signal
  }

  get request(): Request {
    this.#request ??= this.#buildRequest()
    return this.#request
  }

  #buildRequest(): Request {
    const exchange = this.#exchange
    const { incoming, method } = exchange
    if (method === 'TRACE') throw new HttpError(501, 'A Fetch Request cannot have the method TRACE.')
    const bodiless = method === 'GET' || method === 'HEAD'
    // Bun and Deno upgrade a connection only when they are given their own Request back.
    if (bodiless && incoming.original?.url === this.url.href) return incoming.original
    return new Request(this.url, {
      method,
      headers: Object.entries(incoming.headers).filter(([name]) => !name.startsWith(':')) as [
        string,
        string,
      ][],
      signal: incoming.signal,
      body: bodiless ? null : exchange.body.lazyCopy((error) => this.#keepTooLarge(error)),
      duplex: 'half',
    })
  }

  /** A Fetch handler catches a failed read, and cannot know that a limit caused it. Its error gets the true status. */
  #keepTooLarge(error: unknown): void {
    if (!isHttpError(error) || error.status !== 413) return
    this.#exchange.listeners ??= []
    this.#exchange.listeners.push((reply) => {
      if (reply.status === 400 || reply.status === 500) reply.status = 413
    })
  }

  get isNamedOrigin(): boolean {
    const exchange = this.#exchange
    return (exchange.endpoint ?? exchange.scope).cors?.names(exchange) ?? false
  }

  get allowsAnyOrigin(): boolean {
    const exchange = this.#exchange
    return (exchange.endpoint ?? exchange.scope).cors?.allowsAny === true
  }

  header(name: string): string | undefined {
    return this.#exchange.header(name.toLowerCase())
  }

  setHeader(name: string, value: string | number): void {
    this.#exchange.addHeader(name, value, false)
  }

  appendHeader(name: string, value: string | number): void {
    this.#exchange.addHeader(name, value, true)
  }

  onReply(listener: ReplyListener): void {
    checkFunctions('A reply listener', [listener])
    this.#exchange.listeners ??= []
    this.#exchange.listeners.push(listener)
  }

  rewrite(path: string): void {
    const exchange = this.#exchange
    if (exchange.routed)
      throw invalid('c.rewrite() works only in a before hook: the route is already chosen.')
    exchange.path = normalize(path)
    exchange.plain = false
  }

  body(): Promise<unknown>
  body<Output>(schema: Schema<Output>): Promise<Output>
  body(schema?: Schema<unknown>): Promise<unknown> {
    const parsed = this.#exchange.body.parsed()
    return schema === undefined
      ? parsed
      : suppressUnhandledRejection(parsed.then((value) => validate(schema, value)))
  }

  text(): Promise<string> {
    return suppressUnhandledRejection(this.#exchange.body.text())
  }

  bytes(): Promise<Uint8Array> {
    return suppressUnhandledRejection(this.#exchange.body.bytes())
  }

  stream(): ReadableStream<Uint8Array> {
    return this.#exchange.body.stream()
  }

  bodyFile(): Promise<Upload> {
    return suppressUnhandledRejection(this.#exchange.body.file())
  }

  input(): Promise<Record<string, unknown>>
  input(name: string, fallback?: unknown): Promise<unknown>
  input(name?: string, fallback?: unknown): Promise<unknown> {
    return suppressUnhandledRejection(this.#input(name, fallback))
  }

  async #input(name: string | undefined, fallback: unknown): Promise<unknown> {
    const { params } = this
    if (name !== undefined && Object.hasOwn(params, name)) return params[name]
    const fields = await this.#exchange.body.fields()
    if (name !== undefined && Object.hasOwn(fields, name)) return fields[name]
    const query = buildForm(this.query, this.#exchange.limits)
    if (name === undefined) return { ...query, ...fields, ...params }
    return Object.hasOwn(query, name) ? query[name] : fallback
  }

  upload(name: string): Promise<Upload | undefined> {
    return thenSuppressed(this.#exchange.body.uploads(name), ([first]) => first)
  }

  uploads(name?: string): Promise<Upload[]> {
    return suppressUnhandledRejection(this.#exchange.body.uploads(name))
  }
}
