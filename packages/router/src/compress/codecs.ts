import type { Transform } from 'node:stream'
import type * as Zlib from 'node:zlib'
import type { Awaitable } from '../awaitable.js'
import type { Encoding } from '../plugins/encodings.js'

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
  compress(bytes: Uint8Array): Awaitable<Uint8Array>
  createStream(): Transform & Zlib.Zlib
}

export function createCodecs(zlib: typeof Zlib, levels: Record<Encoding, number>): Record<Encoding, Codec> {
  const { constants } = zlib
  const brotli = (param: number, value: number): Zlib.BrotliOptions => ({
    params: { [constants.BROTLI_PARAM_QUALITY]: levels.br, [param]: value },
  })
  return {
    br: {
      id: `br-${levels.br}`,
      flush: constants.BROTLI_OPERATION_FLUSH,
      compress(bytes) {
        const options = brotli(constants.BROTLI_PARAM_SIZE_HINT, bytes.length)
        // The two highest qualities are some fifty times as slow as the default.
        if (bytes.length <= MAX_SYNC_BYTES && levels.br < 10) return zlib.brotliCompressSync(bytes, options)
        return promised((done) => zlib.brotliCompress(bytes, options, done))
      },
      createStream: () =>
        zlib.createBrotliCompress(brotli(constants.BROTLI_PARAM_LGWIN, BROTLI_STREAM_WINDOW_BITS)),
    },
    gzip: {
      id: `gzip-${levels.gzip}`,
      flush: constants.Z_SYNC_FLUSH,
      compress(bytes) {
        const level = levels.gzip
        if (bytes.length > MAX_SYNC_BYTES) return promised((done) => zlib.gzip(bytes, { level }, done))
        // An output buffer under 4 kB comes from Node's pool. The default one is 16 kB of fresh memory for each call.
        const chunkSize = 256 + (bytes.length >> 2)
        const windowBits = windowBitsFor(bytes.length)
        return zlib.gzipSync(bytes, { level, chunkSize, windowBits, memLevel: windowBits - 7 })
      },
      createStream: () => zlib.createGzip({ level: levels.gzip }),
    },
  }
}

/**
 * Returns the smallest gzip window that spans a body. zlib allocates and clears its tables on each call, 256 kB with
 * the default window, and a window beyond the body finds no more matches.
 */
function windowBitsFor(length: number): number {
  const lookahead = 262
  return Math.min(15, Math.max(11, Math.ceil(Math.log2(length + lookahead))))
}

function promised(start: (done: Zlib.CompressCallback) => void): Promise<Uint8Array> {
  return new Promise((resolve, reject) => start((error, result) => (error ? reject(error) : resolve(result))))
}
