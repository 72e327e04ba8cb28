import type { IncomingMessage, ServerResponse } from 'node:http'
import { type HttpError, requestError } from './errors.js'
import type { HeaderRecord } from './header-types.js'

/** The part of a URL that a host framework took off before it called the router. */
export interface HostMount {
  /** Safe to put at the start of a link: one leading slash, and no trailing one. */
  readonly path: string
  /** Whether the client asked for the mount itself with no slash after it, which Express passes on as `/`. */
  readonly isBare: boolean
}

/** A request as a server adapter presents it. This is all that differs between node:http and Fetch. */
export interface Incoming {
  readonly method: string
  /** As on the request line: a path and query, or a whole URL. */
  readonly target: string
  /** What a host framework has taken off the start of `target`. */
  readonly mount?: HostMount | undefined
  /** The peer's address. */
  readonly address: string | undefined
  /** Whether the peer, which then has no address, connected through a unix socket. */
  readonly overUnixSocket?: boolean
  readonly secure: boolean
  readonly headers: HeaderRecord
  /** Aborts if the client leaves before it has the whole reply. */
  readonly signal: AbortSignal
  /** Aborts when the server begins to close, if the server is the router's own. */
  readonly shutdown: AbortSignal | undefined
  /** The Request, if it came as one. */
  readonly original: Request | undefined
  /** What a host framework made of the body, if it has consumed it. */
  readonly preParsed: unknown
  readonly hasBody: boolean
  /** Node's own objects, if it came from a Node server. */
  readonly node: { req: IncomingMessage; res: ServerResponse } | undefined
  /** Whether other code had the request before the router. `listener` is the router's `handler`. */
  isHosted(listener: unknown): boolean
  /** Takes a lower-case name. */
  header(name: string): string | undefined
  /** The next piece of the body, or undefined at its end. */
  read(): Promise<Buffer | undefined>
  /** The whole body in one step, where that is quicker than `read`. It stops as soon as `limit` is passed. */
  collect?(limit: number): Promise<Buffer>
}

export function bodyAborted(): HttpError {
  return requestError(400, 'ROUTER_BODY_ABORTED', 'The request ended before its body was read.')
}
