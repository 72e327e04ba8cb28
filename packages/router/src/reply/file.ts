import { constants, type Stats } from 'node:fs'
import { type FileHandle, open } from 'node:fs/promises'
import { basename, extname, isAbsolute, relative, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { create as contentDisposition } from 'content-disposition'
import { HttpError } from '../errors.js'
import { wellFormed } from '../match/url.js'
import { checkOptions } from '../options.js'
import { type Lifetime, parseLifetime } from '../units.js'
import { BINARY } from './convert.js'
import type { ReplyHeaders } from './headers.js'
import { Reply, type RequestHead } from './reply.js'
import { withLength } from './streams.js'

/** Options of `file()` and `download()`. */
export interface FileOptions {
  /** How long a client may use its copy without asking again. By default it asks each time. */
  maxAge?: Lifetime
  /** A folder that the path is relative to and may not leave. Give it whenever the path comes from a request. */
  root?: string | URL
}

const NOT_FOUND_CODES = ['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG', 'ELOOP']

/** A file, with its type, ETag, 304 and ranges. It is opened once the reply is returned; a missing one is a 404. */
export function file(path: string | URL, options: FileOptions = {}): Reply {
  return fileReply(path, undefined, options)
}

/** As `file()`, but the browser saves it, under `name` or else under its own. */
export function download(path: string | URL, name?: string, options: FileOptions = {}): Reply {
  return fileReply(path, basename((name || toPath(path)).replaceAll('\\', '/')), options)
}

export function toPath(path: string | URL): string {
  return typeof path === 'string' ? path : fileURLToPath(path)
}

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path)
  return route.split(sep)[0] !== '..' && !isAbsolute(route)
}

export function isNotFound(error: unknown): boolean {
  return NOT_FOUND_CODES.includes((error as NodeJS.ErrnoException).code ?? '')
}

function fileReply(source: string | URL, saveAs: string | undefined, options: FileOptions): Reply {
  checkOptions(saveAs === undefined ? 'file()' : 'download()', options, ['maxAge', 'root'])
  const root = options.root === undefined ? undefined : resolve(toPath(options.root))
  const path = resolve(root ?? '', toPath(source))
  const reply = new Reply(null)
  if (options.maxAge !== undefined) {
    reply.headers.set('cache-control', `max-age=${parseLifetime('maxAge', options.maxAge)}`)
  }
  reply.prepare = async (own, request) => {
    if (path.includes('\0') || (root !== undefined && !isInside(root, path))) throw new HttpError(404)
    // Without O_NONBLOCK, opening a named pipe would hold a thread for ever.
    const handle = await open(path, constants.O_RDONLY | constants.O_NONBLOCK).catch((cause: unknown) => {
      throw isNotFound(cause) ? new HttpError(404, undefined, { cause }) : cause
    })
    try {
      const stats = await handle.stat()
      if (!stats.isFile()) throw new HttpError(404)
      await describe(own, stats, path, saveAs)
      await attach(own, request, handle, stats.size)
    } finally {
      if (own.body === null || own.body === '') await handle.close()
    }
  }
  return reply
}

/** The table of types is large, so it is loaded on first use. */
async function describe(reply: Reply, stats: Stats, path: string, saveAs: string | undefined): Promise<void> {
  const { headers } = reply
  const fill = (name: string, value: string): void => {
    if (!headers.has(name)) headers.set(name, value)
  }
  const { contentType } = (await import('mime-types')).default
  if (!headers.has('content-type')) {
    reply.impliedType = contentType(extname(saveAs ?? '')) || contentType(extname(path)) || BINARY
    headers.set('content-type', reply.impliedType)
  }
  fill('x-content-type-options', 'nosniff')
  if (saveAs !== undefined) {
    const name = wellFormed(saveAs).replace(/\p{Control}/gu, '_')
    const fallback = name
      .normalize('NFD')
      .replace(/\p{Mark}/gu, '')
      .replace(/[^ -~]/gu, '_')
    fill('content-disposition', contentDisposition(name, { fallback }))
  }
  if (reply.status !== 200) return
  fill('etag', `"${stats.size.toString(36)}-${Math.round(stats.mtimeMs * 1000).toString(36)}"`)
  fill('last-modified', stats.mtime.toUTCString())
  fill('accept-ranges', 'bytes')
}

/** Applies the conditional and range headers, and sets the status and the body. */
async function attach(reply: Reply, request: RequestHead, handle: FileHandle, size: number): Promise<void> {
  const { headers } = reply
  const conditional = reply.status === 200 && (request.method === 'GET' || request.method === 'HEAD')
  if (conditional && (await isFresh(request, headers))) {
    reply.status = 304
    headers.delete('content-type')
    return
  }
  const range = conditional ? await requestedRange(request, headers, size) : undefined
  if (range !== undefined) {
    reply.status = 206
    headers.set('content-range', `bytes ${range.start}-${range.end}/${size}`)
  }
  const { start, end } = range ?? { start: 0, end: size - 1 }
  reply.body = size === 0 ? '' : withLength(handle.createReadStream({ start, end }), end - start + 1)
}

async function isFresh(request: RequestHead, headers: ReplyHeaders): Promise<boolean> {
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
async function requestedRange(
  request: RequestHead,
  headers: ReplyHeaders,
  size: number,
): Promise<{ start: number; end: number } | undefined> {
  const header = request.header('range')
  if (header === undefined || !/^bytes=/i.test(header) || size === 0) return undefined
  const version = request.header('if-range')
  if (version !== undefined && version !== headers.get('etag') && version !== headers.get('last-modified')) {
    return undefined
  }
  const { default: parseRange } = await import('range-parser')
  // Asking for more last bytes than there are means all of them, but the parser takes it for unsatisfiable.
  const clamped = header.replace(/(?<=[=,] ?)-(\d+)/g, (_, count) => `-${Math.min(Number(count), size)}`)
  const ranges = parseRange(size, clamped, { combine: true })
  if (ranges === -1) throw new HttpError(416, undefined, { headers: { 'content-range': `bytes */${size}` } })
  return ranges !== -2 && ranges.length === 1 ? ranges[0] : undefined
}
