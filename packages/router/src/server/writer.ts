import type { Limits } from '../body/limits.js'
import type { NodeIncoming } from './node-incoming.js'
import type { NodeResponse } from './node-types.js'

/** A reply whose body is in memory. */
export interface BufferedReply {
  status: number
  /** Names and values in turn. */
  headers: string[]
  body: string | Uint8Array | null
  length: number | undefined
}

/** The part of sending a reply that differs between HTTP/1 and HTTP/2. */
export interface Writer {
  send(incoming: NodeIncoming, reply: BufferedReply, limits: Limits): void
  beginStream(incoming: NodeIncoming, status: number, headers: string[]): void
  endStream(incoming: NodeIncoming, limits: Limits): void
  /** Tells the client that a reply whose status is already sent is incomplete. */
  abort(response: NodeResponse): void
}

/** Adds the reply's headers to those that a host has set. Cookies and Vary add up; otherwise the reply's win. */
export function mergeHeaders(response: NodeResponse, headers: string[]): void {
  for (let at = 0; at < headers.length; at += 2) {
    const name = headers[at] as string
    const value = headers[at + 1] as string
    const earlier = name === 'set-cookie' || name === 'vary' ? response.getHeader(name) : undefined
    if (earlier === undefined) response.setHeader(name, value)
    // A new list, since the host's may be one that it uses for every request.
    else if (name === 'set-cookie') response.setHeader(name, [earlier, value].flat().map(String))
    else response.setHeader(name, mergeVary(`${earlier},${value}`))
  }
}

function mergeVary(list: string): string {
  const names = list.match(/[^\s,]+/g) ?? []
  const keys = names.map((name) => name.toLowerCase())
  return names.filter((name, at) => keys.indexOf(name.toLowerCase()) === at).join(', ')
}
