import { constants, type Stats } from 'node:fs'
import { type FileHandle, open } from 'node:fs/promises'
import { basename, extname, isAbsolute, relative, resolve, sep } from 'node:path'
import { fileURLToPath } from 'node:url'
import { create as contentDisposition } from 'content-disposition'
import { HttpError } from '../errors.js'
import { importCommonJs } from '../import-commonjs.js'
import { wellFormed } from '../match/url.js'
import { checkOptions } from '../options.js'
import { type Lifetime, parseLifetime } from '../units.js'
import { checkPreconditions, isFresh, requestedRange } from './conditional.js'
import { BINARY } from './convert.js'
import { fileEtag } from './file-etag.js'
import { Reply, type RequestHead } from './reply.js'
import { withLength } from './streams.js'

/** Options of `file()` and `download()`. */
export interface FileOptions {
  /** Sets how long a client may use its copy without revalidating. By default it revalidates each time. */
  maxAge?: Lifetime
  /** Confines the path to a folder, against path traversal. Give it whenever the path comes from a request. */
  root?: string | URL
}

const NOT_FOUND_CODES = ['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG', 'ELOOP']
/** Reproducible builds stamp every file with one date: in 1970, 1980 or 1985, or the first day of 2000. */
const MIN_REAL_MTIME = 946_771_200_000

/**
 * Sends a file, with its type, ETag, 304 and ranges. It is opened once the reply is returned; a missing one is
 * a 404.
 */
export function file(path: string | URL, options: FileOptions = {}): Reply {
  return fileReply(path, undefined, options)
}

/** Sends a file that the browser saves, under `name` or else under its own. */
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
      await describe(own, path, saveAs)
      if (own.status === 200) await addValidators(own, path, handle, stats)
      await attach(own, request, handle, stats.size)
    } finally {
      if (own.body === null || own.body === '') await handle.close()
    }
  }
  return reply
}

/** Returns the type for the first name whose extension is known. The table is large, so it is loaded on first use. */
export async function contentTypeOf(...names: string[]): Promise<string> {
  const { contentType } = (await importCommonJs(() => import('mime-types'))).default
  return names.map((name) => contentType(extname(name))).find(Boolean) || BINARY
}

async function describe(reply: Reply, path: string, saveAs: string | undefined): Promise<void> {
  const { headers } = reply
  const fill = (name: string, value: string): void => {
    if (!headers.has(name)) headers.set(name, value)
  }
  if (!headers.has('content-type')) {
    reply.impliedType = await contentTypeOf(saveAs ?? '', path)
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
}

async function addValidators(reply: Reply, path: string, handle: FileHandle, stats: Stats): Promise<void> {
  const { headers } = reply
  if (!headers.has('etag')) headers.set('etag', await fileEtag(path, handle, stats))
  if (!headers.has('last-modified') && stats.mtimeMs >= MIN_REAL_MTIME) {
    headers.set('last-modified', stats.mtime.toUTCString())
  }
  if (!headers.has('accept-ranges')) headers.set('accept-ranges', 'bytes')
  reply.revalidate = true
}

/** Applies the conditional and range headers, and sets the status and the body. */
async function attach(reply: Reply, request: RequestHead, handle: FileHandle, size: number): Promise<void> {
  const { headers } = reply
  const conditional = reply.status === 200 && (request.method === 'GET' || request.method === 'HEAD')
  if (conditional) checkPreconditions(request, headers)
  if (conditional && (await isFresh(request, headers))) {
    reply.status = 304
    headers.delete('content-type')
    headers.delete('content-encoding')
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
