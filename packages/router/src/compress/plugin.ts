import { Readable } from 'node:stream'
import type { Plugin } from '../api/router-types.js'
import { type Awaitable, andThen } from '../awaitable.js'
import { memoizeBody, onSend, untracked } from '../caching.js'
import { invalid, show } from '../errors.js'
import { checkFunctions, checkOptions, withPurpose } from '../options.js'
import { onEachRequest } from '../plugins/each-request.js'
import { acceptedEncodings, ENCODINGS, type Encoding } from '../plugins/encodings.js'
import type { ReplyHeaders } from '../reply/headers.js'
import { isStream, type Reply } from '../reply/reply.js'
import { knownLength } from '../reply/streams.js'
import type { Context } from '../request/context-types.js'
import { parseSize, type Size } from '../units.js'
import { type Codec, createCodecs } from './codecs.js'
import { isCompressible, mustStayAsItIs } from './eligibility.js'
import { compressStream } from './stream.js'

/** Options of `compress()`. */
export interface CompressOptions {
  /** Lists the codings to offer, the preferred one first. `['br', 'gzip']` by default. */
  encodings?: readonly ('br' | 'gzip')[] | undefined
  /** Sets the size under which a body is sent as it is. `'1kb'` by default. */
  threshold?: Size | undefined
  /** Sets gzip's level, from 1 to 9. 6 by default. */
  gzipLevel?: number | undefined
  /** Sets Brotli's quality, from 0 to 11. 4 by default. */
  brotliQuality?: number | undefined
  /** Decides by a reply's Content-Type whether to compress it. `byDefault` is true for text, JSON, SVG and the like. */
  filter?: ((type: string, byDefault: boolean) => boolean) | undefined
}

type Settings = ReturnType<typeof parseOptions>

/** Browsers send a handful of different Accept-Encoding values, so their outcomes are remembered. */
const MAX_REMEMBERED_HEADERS = 64
/** Keys, on a context, the compressor of the innermost router that has the plugin. */
const COMPRESSOR = Symbol('compressor')

/**
 * Compresses replies with Brotli or gzip, as the client's Accept-Encoding allows. Streams are flushed as they go.
 *
 * @example
 * ```ts
 * import { createRouter } from '@dispatchkit/router'
 * import { compress } from '@dispatchkit/router/compress'
 *
 * createRouter().use(compress())
 * ```
 */
export function compress(options: CompressOptions = {}): Plugin {
  const settings = parseOptions(options)
  const plugin: Plugin = async (router) => {
    // That runtime compresses a body that has a Content-Encoding, and so would do it twice.
    if ((globalThis as { navigator?: { userAgent?: string } }).navigator?.userAgent === 'Cloudflare-Workers')
      return
    let compressor: Compressor
    onEachRequest(router, (c: Context & { [COMPRESSOR]?: Compressor }) => {
      if (c[COMPRESSOR] === undefined) onSend(c, (reply) => c[COMPRESSOR]?.apply(c, reply))
      c[COMPRESSOR] = compressor
    })
    // Loaded here, so that importing this module costs nothing. No request is served before a plugin has settled.
    compressor = new Compressor(settings, createCodecs(await import('node:zlib'), settings.levels))
  }
  return withPurpose(plugin, { name: 'compress()', kind: 'plugin' })
}

function parseOptions(options: CompressOptions) {
  checkOptions('compress()', options, ['encodings', 'threshold', 'gzipLevel', 'brotliQuality', 'filter'])
  const { encodings = ENCODINGS, threshold = '1kb', gzipLevel = 6, brotliQuality = 4, filter } = options
  if (
    !Array.isArray(encodings) ||
    encodings.length === 0 ||
    !encodings.every((name) => ENCODINGS.includes(name))
  ) {
    throw invalid("encodings is a list of 'br', 'gzip' or both.")
  }
  if (filter !== undefined) checkFunctions('The filter of compress()', [filter])
  const levels = {
    gzip: inRange('gzipLevel', gzipLevel, 1, 9),
    br: inRange('brotliQuality', brotliQuality, 0, 11),
  }
  return {
    encodings: encodings as readonly Encoding[],
    threshold: parseSize('threshold', threshold),
    levels,
    filter,
  }
}

function inRange(name: string, value: number, min: number, max: number): number {
  if (Number.isInteger(value) && value >= min && value <= max) return value
  throw invalid(`${name} is a whole number from ${min} to ${max}, not ${show(value)}.`)
}

class Compressor {
  readonly #settings: Settings
  readonly #codecs: Record<Encoding, Codec>
  readonly #chosen = new Map<string, Encoding | undefined>()

  constructor(settings: Settings, codecs: Record<Encoding, Codec>) {
    this.#settings = settings
    this.#codecs = codecs
  }

  apply(c: Context, reply: Reply): Awaitable<void> {
    const { status, body, headers } = reply
    if (mustStayAsItIs(c, headers)) return
    if (status === 304) return matchStoredReply(headers, untracked(c).header('if-none-match'))
    if (
      body === null ||
      status === 204 ||
      status === 205 ||
      !this.#accepts(headers.get('content-type') ?? '')
    )
      return
    // A range counts bytes of the plain body.
    if (status === 206) return addVary(headers)
    const length = lengthOf(body, headers)
    if (length !== undefined && length < this.#settings.threshold) return
    addVary(headers)
    const encoding = this.#choose(untracked(c).header('accept-encoding') ?? '')
    if (encoding === undefined) return
    const codec = this.#codecs[encoding]
    if (isStream(body)) {
      return setBody(
        reply,
        c.method === 'HEAD' ? Readable.from([]) : compressStream(body, length, codec),
        encoding,
      )
    }
    const make = (): Awaitable<Uint8Array> => codec.compress(body, length as number)
    return andThen(memoizeBody(c, reply, codec.id, make), (compressed) => {
      if (compressed.length < (length as number)) setBody(reply, compressed, encoding)
    })
  }

  #accepts(type: string): boolean {
    const byDefault = isCompressible(type)
    return this.#settings.filter?.(type, byDefault) ?? byDefault
  }

  #choose(header: string): Encoding | undefined {
    if (!this.#chosen.has(header)) {
      if (this.#chosen.size >= MAX_REMEMBERED_HEADERS) this.#chosen.clear()
      this.#chosen.set(header, acceptedEncodings(header, this.#settings.encodings)[0])
    }
    return this.#chosen.get(header)
  }
}

function lengthOf(body: NonNullable<Reply['body']>, headers: ReplyHeaders): number | undefined {
  if (!isStream(body)) return Buffer.byteLength(body)
  const declared = headers.get('content-length') ?? ''
  return knownLength(body) ?? (/^\d{1,15}$/.test(declared) ? Number(declared) : undefined)
}

function setBody(reply: Reply, body: Uint8Array | Readable, encoding: Encoding): void {
  const { headers } = reply
  reply.body = body
  headers.set('content-encoding', encoding)
  headers.delete('content-length')
  headers.delete('accept-ranges')
  // A strong ETag promises the same bytes, and would let a client join a range of the plain body to this one.
  const etag = headers.get('etag')
  if (etag !== null && !etag.startsWith('W/')) headers.set('etag', `W/${etag}`)
}

/** A 304 updates the headers that the client has stored, so it repeats those of the compressed reply. */
function matchStoredReply(headers: ReplyHeaders, ifNoneMatch = ''): void {
  addVary(headers)
  const weakened = `W/${headers.get('etag')}`
  if (!ifNoneMatch.includes(weakened)) return
  headers.set('etag', weakened)
  headers.delete('accept-ranges')
}

function addVary(headers: ReplyHeaders): void {
  const vary = headers.get('vary')
  if (vary === null || !/(?:^|,)\s*(?:\*|accept-encoding)\s*(?:,|$)/i.test(vary))
    headers.append('vary', 'Accept-Encoding')
}
