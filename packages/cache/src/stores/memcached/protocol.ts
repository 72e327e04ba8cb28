import type { Response } from 'memjs'

// The requests of memcached's binary protocol that the provider sends, and the statuses of their responses.

export const GET = 0x00
export const SET = 0x01
export const ADD = 0x02
export const DELETE = 0x04
export const STAT = 0x10

export const OK = 0x00
export const NOT_FOUND = 0x01
export const EXISTS = 0x02
export const TOO_LARGE = 0x03
export const NOT_STORED = 0x05
export const OUT_OF_MEMORY = 0x82

export const HEADER_BYTES = 24
const STORE_EXTRAS_BYTES = 8
/** memcached reads a longer life as a Unix time. */
const MAX_RELATIVE_SECONDS = 30 * 24 * 60 * 60
const MAX_UNIX_TIME = 2 ** 31 - 1

export interface Request {
  readonly opcode: number
  /** Printable ASCII, of at most 250 characters. */
  readonly key: string
  /** For SET and ADD, the value in parts. */
  readonly parts?: readonly Buffer[]
  readonly expires?: number
  /** Makes a SET or a DELETE conditional on the item being unchanged. */
  readonly cas?: Buffer | undefined
}

/** A whole pipeline in one buffer, and so one write to the socket. Requests are numbered from `firstId`. */
export function encodeRequests(requests: readonly Request[], firstId: number): Buffer {
  const bytes = Buffer.allocUnsafe(
    requests.reduce((sum, request) => sum + HEADER_BYTES + bodyBytes(request), 0),
  )
  let at = 0
  let id = firstId
  for (const request of requests) {
    const { opcode, key, parts, expires = Infinity, cas } = request
    const extras = parts === undefined ? 0 : STORE_EXTRAS_BYTES
    bytes.fill(0, at, at + HEADER_BYTES + extras)
    bytes[at] = 0x80
    bytes[at + 1] = opcode
    bytes.writeUInt16BE(key.length, at + 2)
    bytes[at + 4] = extras
    bytes.writeUInt32BE(bodyBytes(request), at + 8)
    bytes.writeUInt32BE(id++ >>> 0, at + 12)
    cas?.copy(bytes, at + 16)
    if (parts !== undefined) bytes.writeUInt32BE(expirationOf(expires), at + HEADER_BYTES + 4)
    at += HEADER_BYTES + extras
    at += bytes.write(key, at, 'latin1')
    if (parts !== undefined) for (const part of parts) at += part.copy(bytes, at)
  }
  return bytes
}

function bodyBytes({ key, parts }: Request): number {
  return key.length + (parts?.reduce((sum, part) => sum + part.length, STORE_EXTRAS_BYTES) ?? 0)
}

/** Rounded up, and a second more, since the server's clock ticks in whole seconds. The entry holds the exact time. */
function expirationOf(expires: number): number {
  const seconds = Math.max(0, Math.ceil((expires - Date.now()) / 1000)) + 1
  if (seconds <= MAX_RELATIVE_SECONDS) return seconds
  const unixTime = Math.ceil(expires / 1000) + 1
  return unixTime > MAX_UNIX_TIME ? 0 : unixTime
}

export function isFound(response: Response): boolean {
  if (response.header.status === OK) return true
  if (response.header.status === NOT_FOUND) return false
  throw unexpected(response)
}

/** The reason why the server did not store an item. Throws if that is not about this item alone. */
export function refusalOf(response: Response): Error | undefined {
  const { status } = response.header
  if (status === OK) return undefined
  if (status === TOO_LARGE) return new Error("the value is over the server's item size limit (memcached -I)")
  if (status === OUT_OF_MEMORY) return new Error('the server is out of memory')
  throw unexpected(response)
}

function unexpected({ header, val }: Response): Error {
  return new Error(`status 0x${header.status.toString(16)}, ${val.toString('latin1', 0, 100)}`)
}
