import { isUtf8 } from 'node:buffer'
import { TextDecoder } from 'node:util'
import { invalid, show } from '../errors.js'
import { malformed, unsupported } from './media-type.js'

/** Bytes 0x80 to 0x9F of windows-1252, which Node 20's TextDecoder reads as Latin-1 control characters. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

export type Decoder = (bytes: Buffer) => string

/** A whole body as text. As in a browser, a byte-order mark overrules the declared charset. */
export function decodeText(bytes: Buffer, declared: Decoder): string {
  return decodeByMark(bytes) ?? declared(bytes)
}

/** The text of a body that starts with a byte-order mark, without that mark. Undefined for any other body. */
export function decodeByMark(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return utf8(bytes.subarray(3))
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return strictDecoder('utf-16le')(bytes)
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return strictDecoder('utf-16be')(bytes)
  return undefined
}

/** Checks the route option `charset`, and returns the standard name of that encoding. */
export function parseCharset(charset: string): string {
  try {
    return new TextDecoder(charset).encoding
  } catch (cause) {
    throw invalid(`charset is the name of an encoding, such as 'windows-1252', not ${show(charset)}.`, cause)
  }
}

/** The decoder for the charset that the client declared, else for the route's `charset`, else for UTF-8. */
export function decoderFor(declared: string | undefined, fallback?: string): Decoder {
  if (declared !== undefined || fallback === undefined) return strictDecoder(declared)
  const decode = strictDecoder(fallback)
  // Webhooks mix these two with UTF-8, field by field, and Western text is hardly ever valid UTF-8 by chance.
  // Polish, Russian or Chinese text often is, so other charsets get no such test.
  if (fallback !== 'windows-1252' && fallback !== 'iso-8859-15') return decode
  return (bytes) => (isUtf8(bytes) ? bytes.toString() : decode(bytes))
}

/** Bytes that do not belong to the charset are refused: replacing them would lose text silently. */
function strictDecoder(charset = 'utf-8'): Decoder {
  if (charset === 'utf-8' || /^utf-?8$/i.test(charset)) return utf8
  let decoder: TextDecoder
  try {
    decoder = new TextDecoder(charset, { fatal: true })
  } catch {
    throw unsupported(`The charset ${show(charset)} is not supported. Send UTF-8.`)
  }
  if (decoder.encoding === 'windows-1252') return windows1252
  return (bytes) => {
    try {
      return decoder.decode(bytes)
    } catch {
      throw malformed(`The body is not valid ${decoder.encoding}.`)
    }
  }
}

function utf8(bytes: Buffer): string {
  const text = bytes.toString()
  if (!text.includes('\ufffd') || isUtf8(bytes)) return text
  throw malformed(
    'The body is not valid UTF-8. Send UTF-8, or name its charset in Content-Type or in the route option "charset".',
  )
}

/** The headers of a multipart part, which have no way to declare a charset. It never fails. */
export function decodePartHeaders(bytes: Buffer, fallback: string | undefined): string {
  if (isUtf8(bytes)) return bytes.toString()
  try {
    return strictDecoder(fallback)(bytes)
  } catch {
    return windows1252(bytes)
  }
}

function windows1252(bytes: Buffer): string {
  return bytes
    .toString('latin1')
    .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80))
}
