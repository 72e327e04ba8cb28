import { parse } from 'content-disposition'
import { decodePartHeaders } from './charset.js'
import { type MediaType, malformed, parseMediaType, unsupported } from './media-type.js'

/** The headers that open a part of a multipart body. */
export interface PartHead {
  name: string | undefined
  /** Undefined for a field. Empty for a file input that was left blank. */
  filename: string | undefined
  type: MediaType
  /** The bytes that the headers took. */
  size: number
}

const MAX_HEAD = 16 * 1024
const LF = 10
const CR = 13
/**
 * Browsers write a quote as %22 and leave backslashes alone, but Go, Ruby and older curl write \".
 * A quote that is followed by neither another parameter nor the end of the line cannot be the closing one.
 */
const ESCAPED_QUOTE = /\\"(?!\s*(?:;\s*(?:[\w*-]+\s*=|$)|$))/g

/**
 * Splits a multipart body into parts, as chunks of any size arrive. It is synchronous, and never writes to a buffer,
 * so the pieces that it yields stay valid for as long as the disk takes.
 */
export class PartScanner {
  readonly #delimiter: Buffer
  /** The delimiter without its CR. Searching for this also finds one after a bare LF, which would merge two parts. */
  readonly #afterCr: Buffer
  /** The first delimiter has no line break before it, and may follow a byte-order mark. */
  readonly #opening: Buffer
  readonly #charset: string | undefined
  #state: 'preamble' | 'head' | 'content' | 'done' = 'preamble'
  #held: Buffer = Buffer.alloc(0)

  /** `charset` is for names that are not valid UTF-8. */
  constructor(boundary: string | undefined, charset?: string) {
    if (boundary === undefined || boundary.length > 200) {
      throw malformed(
        'The multipart Content-Type has no usable boundary. Let the client set that header itself.',
      )
    }
    this.#delimiter = Buffer.from(`\r\n--${boundary}`, 'latin1')
    this.#charset = charset
    this.#afterCr = this.#delimiter.subarray(1)
    this.#opening = this.#delimiter.subarray(2)
  }

  /** Whether the first delimiter was seen. */
  get begun(): boolean {
    return this.#state !== 'preamble'
  }

  /** Whether the closing delimiter was seen. */
  get done(): boolean {
    return this.#state === 'done'
  }

  /** Yields each part's head, then its content in pieces, then `'end'`. */
  *scan(chunk: Buffer): Generator<PartHead | Buffer | 'end'> {
    let data = this.#held.length === 0 ? chunk : Buffer.concat([this.#held, chunk])
    while (this.#state !== 'done') {
      if (this.#state === 'head') {
        if (data.toString('latin1', 0, 2) === '--') {
          this.#state = 'done'
          break
        }
        if (data[0] === LF || (data[0] === CR && data.length > 1 && data[1] !== LF)) throw badLineEnd()
        const end = data.indexOf('\r\n\r\n')
        if ((end === -1 ? data.length : end) > MAX_HEAD) {
          throw malformed(`The headers of a part are longer than ${MAX_HEAD} bytes.`)
        }
        if (end === -1) break
        yield parseHead(data.subarray(0, end), this.#charset)
        data = data.subarray(end + 4)
        this.#state = 'content'
      }
      const delimiter = this.begun ? this.#delimiter : this.#opening
      const at = this.begun ? this.#findDelimiter(data) : data.indexOf(delimiter)
      const certain = at === -1 ? this.#safeLength(data) : at
      if (this.#state === 'content') {
        if (certain > 0) yield data.subarray(0, certain)
        if (at !== -1) yield 'end'
      }
      data = data.subarray(at === -1 ? certain : at + delimiter.length)
      if (at === -1) break
      this.#state = 'head'
    }
    this.#held = this.done ? Buffer.alloc(0) : data
  }

  #findDelimiter(data: Buffer): number {
    const at = data.indexOf(this.#afterCr)
    if (at === -1) return -1
    if (data[at - 1] !== CR) throw badLineEnd()
    return at - 1
  }

  #safeLength(data: Buffer): number {
    if (!this.begun) return safeLength(this.#opening, data)
    return Math.min(safeLength(this.#delimiter, data), safeLength(this.#afterCr, data))
  }
}

function badLineEnd(): Error {
  return malformed('The lines of a multipart body must end with CR LF, not with LF or CR alone.')
}

/** How much of `data` cannot be the start of a delimiter that the next chunk completes. */
function safeLength(delimiter: Buffer, data: Buffer): number {
  // Exact, because holding anything back means copying the whole of the next chunk.
  const first = delimiter[0] as number
  let at = data.indexOf(first, Math.max(0, data.length - delimiter.length + 1))
  while (at !== -1 && data.compare(delimiter, 0, data.length - at, at) !== 0) at = data.indexOf(first, at + 1)
  return at === -1 ? data.length : at
}

function parseHead(bytes: Buffer, charset: string | undefined): PartHead {
  // These headers ended in a bare LF, and have run on into the next part.
  if (bytes.includes('\n\n') || bytes.includes('\n\r\n')) throw badLineEnd()
  const [padding = '', ...lines] = decodePartHeaders(bytes, charset).split(/\r\n(?![ \t])/)
  if (padding.trim() !== '') throw malformed('The multipart boundary also occurs inside a part.')
  const header = (name: string): string | undefined =>
    lines
      .find((line) => line.slice(0, name.length).toLowerCase() === name)
      ?.slice(name.length)
      .replaceAll('\r\n', '')
  const disposition = header('content-disposition:')?.replace(ESCAPED_QUOTE, '%22') ?? ''
  const { name, filename } = parse(disposition, { multipart: true }).parameters
  const type = parseMediaType(header('content-type:'))
  // RFC 7578 retired both of these. Passing their bytes on as the content would corrupt it silently.
  const [encoding] = /base64|quoted-printable/i.exec(header('content-transfer-encoding:') ?? '') ?? []
  if (encoding !== undefined) {
    throw unsupported(`The Content-Transfer-Encoding ${encoding} is not supported. Send each part as it is.`)
  }
  if (filename === undefined && type.essence === 'multipart/mixed') {
    throw unsupported(
      'A part that holds several files is not supported. Send each file as a part of its own.',
    )
  }
  return { name, filename, type, size: bytes.length }
}
