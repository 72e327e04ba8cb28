import type { Awaitable } from '../awaitable.js'
import type { Schema } from '../body/schema.js'
import type { Upload } from '../body/spool.js'
import type { HeaderRecord } from '../header-types.js'
import type { Result } from '../reply/convert.js'
import type { Reply } from '../reply/reply.js'
import type { RouteMeta, RouteSchema } from '../schema/types.js'

/** A result, or nothing, which leaves things as they are. */
// biome-ignore lint/suspicious/noConfusingVoidType: a function with no return statement has to fit
export type MaybeResult = Awaitable<Result | undefined | void>

/** Sees the reply that is about to go out. It may change it, or return another. */
export type ReplyListener = (reply: Reply) => MaybeResult

/** One method and one pattern of the table. The pattern includes the prefixes of groups and mounts. */
export interface RouteInfo {
  /** Holds the method in upper case, or `'*'`. */
  readonly method: string
  /** Holds the whole pattern. */
  readonly pattern: string
  /** Holds the route's `name` option. */
  readonly name: string | undefined
  /** Lists the names of the pattern's params, in order. */
  readonly params: readonly string[]
  /** Holds the route's `schema` option, if it has one. */
  readonly schema?: Readonly<RouteSchema> | undefined
  /** Holds the route's `meta` option, with the defaults that `derive` gave. */
  readonly meta?: Readonly<RouteMeta> | undefined
  /** Holds the route's values for the options that extensions added with `routeOptions`, if it has any. */
  readonly options?: Readonly<Record<string, unknown>> | undefined
}

/**
 * One request, as handlers, middleware and hooks see it. Nothing in it is computed until it is read.
 * What `derive` adds is an intersection: `Context & { user: User }`.
 *
 * @typeParam Params The type of `c.params`, such as `{ id: string }`.
 * @typeParam Deps The type of `c.deps`, which is that of the router's `deps` option.
 */
export interface Context<Params = Record<string, unknown>, Deps = unknown> {
  /** Returns the method in upper case, after any method override. */
  get method(): string
  /**
   * Returns the normalised path that routes and guards see, without the base path. It is decoded, except for `%
   * / ? # \` and control characters.
   */
  get path(): string
  /** Returns the query as it was sent, with its `?`, or an empty string. */
  get search(): string
  /** Returns the parsed query. It is made once, and may be changed. */
  get query(): URLSearchParams
  /** Returns the scheme that the client used. Behind a trusted proxy, it comes from X-Forwarded-Proto. */
  get protocol(): 'http' | 'https'
  /** Returns the host in lower case, with the port if the client gave one. Reading a malformed one is a 400. */
  get host(): string
  /** Returns the URL that the client asked for. */
  get url(): URL
  /** Returns the path's params, decoded and replaced by their bound values. */
  get params(): Params
  /** Returns the route that matched, or undefined before matching. */
  get route(): RouteInfo | undefined
  /** Returns all request headers, by their lower-case names. */
  get headers(): HeaderRecord
  /** Returns the client's address. Under `fetch` it is undefined, unless one was given. */
  get ip(): string | undefined
  /** Returns the router's `deps` option. */
  get deps(): Deps
  /** Returns a Map for values that the steps of one request share. */
  get stash(): Map<unknown, unknown>
  /** Aborts if the client leaves before it has the whole reply. */
  get signal(): AbortSignal
  /** Aborts when a server from `listen` begins to close, so that long-lived replies can end. On other servers, never. */
  get shutdown(): AbortSignal
  /** Returns the request as a Fetch Request. Its body is subject to the `body` limit. */
  get request(): Request
  /** Tells whether the route's CORS setting names the request's Origin. `'*'` names none. */
  get isNamedOrigin(): boolean
  /** Tells whether the route's CORS setting allows every origin, as `'*'` does. */
  readonly allowsAnyOrigin?: boolean

  /** Returns a request header, by its name in any letter case. */
  header(name: string): string | undefined
  /** Sets a header on whichever reply goes out, unless a later reply has its own. */
  setHeader(name: string, value: string | number): void
  /** Adds a value to a header of whichever reply goes out. */
  appendHeader(name: string, value: string | number): void
  /** Calls `listener` after the after hooks, with whichever reply goes out. */
  onReply(listener: ReplyListener): void
  /** Changes the path that is matched, and that guards see. It works in a before hook only. The query stays. */
  rewrite(path: string): void

  /** Parses the body as JSON or a form, by its content type. Resolves to undefined if there is no body. */
  body(): Promise<unknown>
  /** Parses the body and validates it with a Standard Schema. A failure is a 422 that lists the issues. */
  body<Output>(schema: Schema<Output>): Promise<Output>
  /** Reads the body as text, decoded by its charset. */
  text(): Promise<string>
  /** Reads the body exactly as it was sent. */
  bytes(): Promise<Uint8Array>
  /** Streams the body as it arrives, up to the `uploads` limit. It can be called once. */
  stream(): ReadableStream<Uint8Array>
  /** Writes the whole body to a temporary file, up to the `uploads` limit. */
  bodyFile(): Promise<Upload>
  /** Merges the params, the body and the query, with that precedence. */
  input(): Promise<Record<string, unknown>>
  /** Reads a value from the params, else the body, else the query, else returns `fallback`. */
  input(name: string, fallback?: unknown): Promise<unknown>
  /**
   * Reads the first file of a multipart field.
   *
   * @example
   * ```ts
   * import { createRouter, HttpError } from '@dispatchkit/router'
   *
   * createRouter().post('/avatar', async (c) => {
   *   const avatar = await c.upload('avatar')
   *   if (!avatar) throw new HttpError(400, 'Choose a picture.')
   *   await avatar.saveTo(`avatars/${crypto.randomUUID()}`)
   *   return null
   * })
   * ```
   */
  upload(name: string): Promise<Upload | undefined>
  /** Reads the files of a multipart field, or of all fields. */
  uploads(name?: string): Promise<Upload[]>
}
