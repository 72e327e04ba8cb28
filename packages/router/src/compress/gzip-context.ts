import type * as Zlib from 'node:zlib'

/** The parts of a zlib stream that Node's own `gzipSync` drives. */
interface Internals {
  _handle: {
    reset(): void
    writeSync(
      flush: number,
      input: Uint8Array,
      inputOffset: number,
      inputLength: number,
      output: Uint8Array,
      outputOffset: number,
      outputLength: number,
    ): void
  }
  /** After a write, its first item is the room that is left in the output. */
  _writeState: Uint32Array
}

/** More than gzip can add to a body of up to 32 kB that does not compress. */
const MAX_GROWTH = 256

/**
 * Returns a `gzipSync` for bodies of up to `maxBytes`. Node's own makes a stream and a native context for each call,
 * and setting those up and collecting them takes a tenth of a request for a page. This one keeps a single context.
 * That takes Node's internals, so on another runtime, or if they give a different result, Node's own is returned.
 */
export function createGzipSync(
  zlib: typeof Zlib,
  level: number,
  maxBytes: number,
): (bytes: Uint8Array) => Buffer {
  const standard = (bytes: Uint8Array): Buffer => zlib.gzipSync(bytes, { level })
  if ('Bun' in globalThis || 'Deno' in globalThis) return standard
  const stream = zlib.createGzip({ level }) as unknown as Internals
  const output = Buffer.allocUnsafeSlow(maxBytes + MAX_GROWTH)
  const reusing = (bytes: Uint8Array): Buffer => {
    stream._handle.reset()
    stream._handle.writeSync(zlib.constants.Z_FINISH, bytes, 0, bytes.length, output, 0, output.length)
    return Buffer.from(output.subarray(0, output.length - (stream._writeState[0] as number)))
  }
  try {
    const sample = Buffer.from('sample '.repeat(8))
    return reusing(sample).equals(standard(sample)) ? reusing : standard
  } catch {
    return standard
  }
}
