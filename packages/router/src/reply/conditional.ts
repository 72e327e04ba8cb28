import { HttpError } from '../errors.js'
import type { ReplyHeaders } from './headers.js'
import type { RequestHead } from './reply.js'

/** Throws a 412 if the client asks for a version other than this one, as when it resumes a download (RFC 9110, 13.2.2). */
export function checkPreconditions(request: RequestHead, headers: ReplyHeaders): void {
  const tags = request.header('if-match')
  const changed =
    tags === undefined
      ? // A date that is missing or malformed is NaN, and so is ignored.
        Date.parse(headers.get('last-modified') ?? '') >
        Date.parse(request.header('if-unmodified-since') ?? '')
      : !tags.match(/(?:W\/)?"[^"]*"|[^\s,]+/g)?.some((tag) => tag === '*' || isStrongMatch(tag, headers))
  if (changed) throw new HttpError(412)
}

function isStrongMatch(tag: string, headers: ReplyHeaders): boolean {
  return !tag.startsWith('W/') && tag === headers.get('etag')
}

/** Whether the client's copy is current, so that a 304 will do. */
export async function isFresh(request: RequestHead, headers: ReplyHeaders): Promise<boolean> {
  const { default: fresh } = await import('fresh')
  return fresh(
    {
      'if-none-match': request.header('if-none-match'),
      'if-modified-since': request.header('if-modified-since'),
    },
    { etag: headers.get('etag') ?? undefined, 'last-modified': headers.get('last-modified') ?? undefined },
  )
}

/** The one range to send. A header that is malformed, outdated or asks for several gets the whole file. */
export async function requestedRange(
  request: RequestHead,
  headers: ReplyHeaders,
  size: number,
): Promise<{ start: number; end: number } | undefined> {
  const header = request.header('range')
  if (header === undefined || !/^bytes=/i.test(header) || size === 0) return undefined
  const version = request.header('if-range')
  if (version !== undefined && !isStrongMatch(version, headers) && version !== headers.get('last-modified')) {
    return undefined
  }
  const { default: parseRange } = await import('range-parser')
  // Asking for more last bytes than there are means all of them, but the parser takes it for unsatisfiable.
  const clamped = header.replace(/(?<=[=,] ?)-(\d+)/g, (_, count) => `-${Math.min(Number(count), size)}`)
  const ranges = parseRange(size, clamped, { combine: true })
  if (ranges === -1) throw new HttpError(416, undefined, { headers: { 'content-range': `bytes */${size}` } })
  return ranges !== -2 && ranges.length === 1 ? ranges[0] : undefined
}
