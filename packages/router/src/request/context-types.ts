import type { Awaitable } from '../awaitable.js'
import type { Schema } from '../body/schema.js'
import type { Upload } from '../body/spool.js'
import type { HeaderRecord } from '../header-types.js'
import type { Result } from '../reply/convert.js'
import type { Reply } from '../reply/reply.js'

/** A result, or nothing, which leaves things as they are. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement has to fit
export type MaybeResult = Awaitable<Result | undefined | void>

/** Sees the reply that is about to go out. It may change it, or return another. */
export type ReplyListener = (reply: Reply) => MaybeResult

/** One method and one pattern of the table. The pattern includes the prefixes of groups and mounts. */
export interface RouteInfo {
  readonly method: string
  readonly pattern: string
  readonly name: string | undefined
  /** The names of the pattern's params, in order. */
  readonly params: readonly string[]
}

/** One request, as handlers, middleware and hooks see it. Nothing in it is computed until it is read. */
export interface Context<Params = Record<string, unknown>, Deps = unknown> {
  /** In upper case, after any method override. */
  get method(): string
  /** The path that routes and guards see: normalised, decoded but for `% / ? # \` and controls, less the base path. */
  get path(): string
  /** The query as it was sent, with its `?`; or an empty string. */
  get search(): string
  /** The parsed query. It is made once, and may be changed. */
  get query(): URLSearchParams
  get protocol(): 'http' | 'https'
  /** In lower case, with the port if the client gave one. Reading a malformed one is a 400. */
  get host(): string
  /** The URL that the client asked for. */
  get url(): URL
  /** Decoded, and replaced by their bound values. */
  get params(): Params
  /** Undefined until a route has matched. */
  get route(): RouteInfo | undefined
  get headers(): HeaderRecord
  /** The client's address. Undefined under `fetch` unless one was given. */
  get ip(): string | undefined
  get deps(): Deps
  /** For values that the steps of one request share. */
  get stash(): Map<unknown, unknown>
  /** Aborts if the client leaves before it has the whole reply. */
  get signal(): AbortSignal
  /** Aborts when a server from `listen` begins to close, so that long-lived replies can end. On other servers, never. */
  get shutdown(): AbortSignal
  /** A real Request. Its body is held to the `body` limit. */
  get request(): Request
  /** Whether the CORS setting that covers this route names the request's Origin. `'*'` names none. */
  get isNamedOrigin(): boolean

  /** A request header, by its name in any letter case. */
  header(name: string): string | undefined
  /** Sets a header on whichever reply goes out, unless a later reply has its own. */
  setHeader(name: string, value: string | number): void
  /** Adds a value to a header of whichever reply goes out. */
  appendHeader(name: string, value: string | number): void
  /** Calls `listener` after the after hooks, with whichever reply goes out. */
  onReply(listener: ReplyListener): void
  /** In a before hook: changes the path that is matched, and that guards see. The query stays. */
  rewrite(path: string): void

  /** The JSON or form, by its content type; undefined if there is no body. */
  body(): Promise<unknown>
  /** The body as checked and typed by a Standard Schema. A failure is a 422 that lists the issues. */
  body<Output>(schema: Schema<Output>): Promise<Output>
  /** The body, decoded by its charset. */
  text(): Promise<string>
  /** The body exactly as it was sent. */
  bytes(): Promise<Uint8Array>
  /** The body as it arrives, held to the `uploads` limit. It can be taken once. */
  stream(): ReadableStream<Uint8Array>
  /** The whole body in a temporary file, held to the `uploads` limit. */
  bodyFile(): Promise<Upload>
  /** The params, body and query merged, with that precedence. */
  input(): Promise<Record<string, unknown>>
  /** A value from the params, else the body, else the query, else `fallback`. */
  input(name: string, fallback?: unknown): Promise<unknown>
  /** The first file of a multipart field. */
  upload(name: string): Promise<Upload | undefined>
  /** The files of a multipart field, or of all fields. */
  uploads(name?: string): Promise<Upload[]>
}
