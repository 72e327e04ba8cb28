import type { Transform } from 'node:stream'
import type * as Zlib from 'node:zlib'
import type { Awaitable } from '../awaitable.js'
import type { Encoding } from '../plugins/encodings.js'
import { borrowUtf8 } from '../reply/utf8.js'
import { createGzipSync } from './gzip-context.js'

/** Up to this size a body is compressed in place, in about a millisecond. A larger one goes to the thread pool. */
const MAX_SYNC_BYTES = 32 * 1024
/** Brotli's default window of 4 MB would be held for as long as each stream is open. This one is 256 kB. */
const BROTLI_STREAM_WINDOW_BITS = 18

/** One content coding at one level. */
export interface Codec {
  /** Identifies its output. */
  readonly id: string
  /** The kind of flush that makes all input so far decodable, and keeps the history. */
  readonly flush: number
  /** Compresses a body that takes `length` bytes. */
  compress(body: string | Uint8Array, length: number): Awaitable<Uint8Array>
  createStream(): Transform & Zlib.Zlib
}

export function createCodecs(zlib: typeof Zlib, levels: Record<Encoding, number>): Record<Encoding, Codec> {
  const { constants } = zlib
  const brotli = (param: number, value: number): Zlib.BrotliOptions => ({
    params: { [constants.BROTLI_PARAM_QUALITY]: levels.br, [param]: value },
  })
  let gzipSync: ((bytes: Uint8Array) => Uint8Array) | undefined
  return {
    br: {
      id: `br-${levels.br}`,
      flush: constants.BROTLI_OPERATION_FLUSH,
      compress(body, length) {
        const options = brotli(constants.BROTLI_PARAM_SIZE_HINT, length)
        // The two highest qualities are some fifty times as slow as the default.
        if (length > MAX_SYNC_BYTES || levels.br >= 10)
          return promised((done) => zlib.brotliCompress(snapshot(body), options, done))
        return zlib.brotliCompressSync(borrowBytes(body, length), options)
      },
      createStream: () =>
        zlib.createBrotliCompress(brotli(constants.BROTLI_PARAM_LGWIN, BROTLI_STREAM_WINDOW_BITS)),
    },
    gzip: {
      id: `gzip-${levels.gzip}`,
      flush: constants.Z_SYNC_FLUSH,
      compress(body, length) {
        if (length > MAX_SYNC_BYTES)
          return promised((done) => zlib.gzip(snapshot(body), { level: levels.gzip }, done))
        gzipSync ??= createGzipSync(zlib, levels.gzip, MAX_SYNC_BYTES)
        return gzipSync(borrowBytes(body, length))
      },
      createStream: () => zlib.createGzip({ level: levels.gzip }),
    },
  }
}

function borrowBytes(body: string | Uint8Array, length: number): Uint8Array {
  return typeof body === 'string' ? borrowUtf8(body, length) : body
}

/** The thread pool reads its input later, by when the app may have reused its buffer. */
function snapshot(body: string | Uint8Array): string | Uint8Array {
  return typeof body === 'string' ? body : Buffer.from(body)
}

function promised(start: (done: Zlib.CompressCallback) => void): Promise<Uint8Array> {
  return new Promise((resolve, reject) => start((error, result) => (error ? reject(error) : resolve(result))))
}
