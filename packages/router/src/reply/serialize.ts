import { isBytes, type Reply, type ReplyBody } from './reply.js'
import { knownLength } from './streams.js'

/** A reply in the form in which it is sent. */
export interface SerializedReply {
  status: number
  /** Names and values in turn, with the true length among them. */
  headers: string[]
  /** Null where HTTP allows none. */
  body: ReplyBody
  length: number | undefined
}

export function serialize(reply: Reply, isHead: boolean): SerializedReply {
  const { status, body } = reply
  if (reply.revalidate) requireRevalidation(reply)
  const { flat } = reply.headers
  const headers: string[] = []
  let declared: number | undefined
  for (let at = 0; at < flat.length; at += 2) {
    const name = flat[at] as string
    const value = flat[at + 1] as string
    if (name === 'content-length') declared = /^\d{1,15}$/.test(value) ? Number(value) : undefined
    else if (name !== 'transfer-encoding') headers.push(name, value)
  }
  if (status === 204 || status === 304) return { status, headers, body: null, length: undefined }
  const length = status === 205 ? 0 : measure(body, declared, isHead)
  if (length !== undefined) headers.push('content-length', `${length}`)
  return { status, headers, body: isHead || status === 205 ? null : body, length }
}

/** Done last, so that a Cache-Control from any hook or middleware wins. A bare `private` sets no lifetime. */
function requireRevalidation({ headers }: Reply): void {
  if ((headers.get('cache-control') ?? 'private') === 'private' && !headers.has('expires')) {
    headers.append('cache-control', 'no-cache')
  }
}

/** A declared length counts only where the body cannot be measured. */
function measure(body: ReplyBody, declared: number | undefined, isHead: boolean): number | undefined {
  if (typeof body === 'string') return Buffer.byteLength(body)
  if (body === null) return isHead ? (declared ?? 0) : 0
  return isBytes(body) ? body.length : (knownLength(body) ?? declared)
}
