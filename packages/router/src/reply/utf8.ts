/*
 * On Node 20, one character such as © or é makes V8 encode a whole page as UTF-8 a character at a time, which can take
 * an eighth of a request. Where such characters are few, it is quicker to copy the page as Latin-1 and widen only those.
 * Node 22 gains nothing by that, and Node 24 loses.
 */

const HAS_SLOW_ENCODER = process.versions.node.startsWith('20.')
const MIN_LENGTH = 2048
/** The size of the buffer that is kept between calls. */
const MAX_BYTES = 128 * 1024
/** Each character that is widened costs about as much as V8 takes for this many. */
const MIN_SPACING = 128
/** V8 answers this without a scan for a string that it keeps at one byte a character. */
const BEYOND_LATIN1 = /[\u0100-\uffff]/
const HIGH_BITS = 0x80808080

let scratch: { bytes: Buffer; words: Int32Array } | undefined

/** Whether {@link widen} is the quick way to encode a text that takes `byteLength` bytes. */
export function isWorthWidening(text: string, byteLength: number): boolean {
  const { length } = text
  if (!HAS_SLOW_ENCODER || length < MIN_LENGTH || byteLength > MAX_BYTES) return false
  return (byteLength - length) * MIN_SPACING <= length && !BEYOND_LATIN1.test(text)
}

/** Encodes a text that takes `byteLength` bytes as UTF-8. The next call may overwrite the result. */
export function borrowUtf8(text: string, byteLength: number): Buffer {
  return isWorthWidening(text, byteLength) ? widen(text, byteLength) : Buffer.from(text)
}

/** Encodes a Latin-1 text as UTF-8. The next call overwrites the result. */
export function widen(text: string, byteLength: number): Buffer {
  if (scratch === undefined) {
    const memory = new ArrayBuffer(MAX_BYTES)
    scratch = { bytes: Buffer.from(memory), words: new Int32Array(memory) }
  }
  const { bytes, words } = scratch
  // The text starts as far in as it will grow, and each run of ASCII moves forward to its place.
  let read = byteLength - text.length
  let written = 0
  bytes.write(text, read, 'latin1')
  while (written < read) {
    const at = nextNonAscii(bytes, words, read)
    const code = bytes[at] as number
    bytes.copyWithin(written, read, at)
    written += at - read
    bytes[written++] = 0xc0 | (code >> 6)
    bytes[written++] = 0x80 | (code & 0x3f)
    read = at + 1
  }
  return bytes.subarray(0, byteLength)
}

/** Finds a byte that is known to be there, and skips ASCII four bytes at a time. */
function nextNonAscii(bytes: Buffer, words: Int32Array, from: number): number {
  let at = from
  for (; at % 4 !== 0; at++) if ((bytes[at] as number) >= 0x80) return at
  let word = at / 4
  while (word < words.length && ((words[word] as number) & HIGH_BITS) === 0) word++
  for (at = word * 4; (bytes[at] as number) < 0x80; ) at++
  return at
}
