import { constants } from 'node:buffer'
import { promisify } from 'node:util'
import { show } from '../errors.js'
import { overLimit } from './limits.js'
import { malformed, unsupported } from './media-type.js'

const METHODS = { gzip: 'gunzip', 'x-gzip': 'gunzip', deflate: 'inflate', br: 'brotliDecompress' } as const

/** Decompresses a body. The limit applies to the output, which stops a decompression bomb early. */
export async function inflate(bytes: Buffer, encoding: string, limit: number): Promise<Buffer> {
  const name = encoding.trim().toLowerCase()
  if (name === 'identity' || name === '' || bytes.length === 0) return bytes
  if (!Object.hasOwn(METHODS, name)) {
    throw unsupported(`The Content-Encoding ${show(encoding)} is not supported. Use gzip, deflate or br.`)
  }
  const zlib = await import('node:zlib')
  const decompress = promisify<Buffer, object, Buffer>(zlib[METHODS[name as keyof typeof METHODS]])
  try {
    return await decompress(bytes, { maxOutputLength: Math.min(limit, constants.MAX_LENGTH) })
  } catch (error) {
    throw (error as Error).name === 'RangeError'
      ? overLimit('body', limit)
      : malformed(`The body is not valid ${name} data.`)
  }
}
