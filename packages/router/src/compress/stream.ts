import type { Readable } from 'node:stream'
import type { BodyStream } from '../reply/reply.js'
import { StreamReader } from '../reply/streams.js'
import type { Codec } from './codecs.js'

/** Each write is a trip to the thread pool, so chunks that are ready together are gathered up to this size. */
const BATCH_BYTES = 16 * 1024

/**
 * Compresses a stream at its reader's pace. Whenever the source has nothing more ready, the output is flushed, so
 * the client gets each event at once. Destroying the result cancels the source, and an error passes the other way.
 */
export function compressStream(source: BodyStream, length: number | undefined, codec: Codec): Readable {
  const reader = new StreamReader(source, length)
  const compressor = codec.createStream().once('close', reader.cancel)
  let batch: Uint8Array[] = []
  let size = 0

  const writeBatch = (): void => {
    if (size > 0) compressor.write(batch.length === 1 ? batch[0] : Buffer.concat(batch))
    batch = []
    size = 0
  }
  const flush = (): void => {
    if (compressor.destroyed) return
    writeBatch()
    compressor.flush(codec.flush)
  }
  const pump = async (): Promise<void> => {
    for (let chunk = await reader.read(); chunk !== undefined && !compressor.destroyed; ) {
      batch.push(chunk)
      size += chunk.length
      if (size >= BATCH_BYTES) writeBatch()
      // If the compressor is destroyed meanwhile, this never settles, and is collected with it.
      if (compressor.writableNeedDrain) await new Promise((resolve) => compressor.once('drain', resolve))
      const idle = setImmediate(flush)
      chunk = await reader.read().finally(() => clearImmediate(idle))
    }
    if (compressor.destroyed) return
    writeBatch()
    compressor.end()
  }
  pump().catch((error) => compressor.destroy(error ?? new Error('The stream failed.')))
  return compressor
}
