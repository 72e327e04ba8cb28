import { requestError } from '../errors.js'

const PERCENT = 37
/** With more escaped characters than this, `decodeURIComponent` is the quicker. */
const MAX_SHORT_ESCAPES = 4

/** Decodes the escapes of a path. Throws a 400 for one that is malformed, or is not UTF-8. */
export function decode(text: string): string {
  if (!text.includes('%')) return text
  try {
    return decodeShortEscapes(text) ?? decodeURIComponent(text)
  } catch {
    throw requestError(
      400,
      'ROUTER_BAD_PATH',
      'The path has a percent escape that is malformed or is not UTF-8.',
    )
  }
}

/**
 * Decodes characters of one or two bytes, which cover ASCII and the European alphabets. `decodeURIComponent` leaves
 * JavaScript, and takes longer than the rest of a match. Returns undefined at any other escape, valid or not,
 * and if there are many.
 */
function decodeShortEscapes(text: string): string | undefined {
  let decoded = ''
  let copied = 0
  let count = 0
  for (let at = text.indexOf('%'); at !== -1; at = text.indexOf('%', copied)) {
    if (++count > MAX_SHORT_ESCAPES) return undefined
    decoded += text.slice(copied, at)
    let code = escapedByte(text, at)
    copied = at + 3
    if (code >= 0xc2 && code <= 0xdf) {
      const continuation = escapedByte(text, copied)
      if (continuation < 0x80 || continuation > 0xbf) return undefined
      code = ((code & 0x1f) << 6) | (continuation & 0x3f)
      copied += 3
    } else if (code < 0 || code > 0x7f) return undefined
    decoded += String.fromCharCode(code)
  }
  return decoded + text.slice(copied)
}

/** The byte of the escape that starts at `at`, or -1 if none does. */
function escapedByte(text: string, at: number): number {
  if (at + 2 >= text.length || text.charCodeAt(at) !== PERCENT) return -1
  const high = hexValue(text.charCodeAt(at + 1))
  const low = hexValue(text.charCodeAt(at + 2))
  return high === -1 || low === -1 ? -1 : high * 16 + low
}

function hexValue(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30
  const lowerCase = code | 0x20
  return lowerCase >= 0x61 && lowerCase <= 0x66 ? lowerCase - 0x61 + 10 : -1
}
