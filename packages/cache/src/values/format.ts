import { crc32 } from 'node:zlib'
import { decodeCounter, encodeCounter } from './counter.js'
import { type Entry, NONE } from './entry.js'
import { decodeTyped, encodeTyped } from './typed-json.js'

// The stored form of an entry, as laid out in docs/cache-format.md.
const VERSION = 1
const CHECKSUM_AT = 1
const ENCODING_AT = 5
const SERIAL_AT = 6
const EXPIRES_AT = 12
const FRESH_UNTIL_AT = 20
const TAGS_LENGTH_AT = 28
const HEADER_BYTES = 32

const PLAIN_JSON = 0
const TYPED_JSON = 1

export function encodeEntry(entry: Entry): Buffer {
  if (entry.counter) return encodeCounter(entry)
  const tags = entry.tags.length === 0 ? '' : JSON.stringify([entry.tags, entry.versions])
  const body = entry.json ? JSON.stringify(entry.value) : encodeTyped(entry.value)
  const tagsLength = Buffer.byteLength(tags)
  const bytes = Buffer.allocUnsafe(HEADER_BYTES + tagsLength + Buffer.byteLength(body))
  bytes[0] = VERSION
  bytes[ENCODING_AT] = entry.json ? PLAIN_JSON : TYPED_JSON
  bytes.writeUIntBE(entry.serial, SERIAL_AT, 6)
  bytes.writeDoubleBE(entry.expires, EXPIRES_AT)
  bytes.writeDoubleBE(entry.freshUntil, FRESH_UNTIL_AT)
  bytes.writeUInt32BE(tagsLength, TAGS_LENGTH_AT)
  if (tagsLength > 0) bytes.write(tags, HEADER_BYTES)
  if (typeof body === 'string') bytes.write(body, HEADER_BYTES + tagsLength)
  else body.copy(bytes, HEADER_BYTES + tagsLength)
  bytes.writeUInt32BE(checksum(bytes), CHECKSUM_AT)
  return bytes
}

/** The entry that these bytes hold, or `undefined` if they are damaged or someone else's. */
export function decodeEntry(bytes: Buffer): Entry | undefined {
  if (!isIntact(bytes)) return decodeCounter(bytes)
  const json = bytes[ENCODING_AT] === PLAIN_JSON
  const bodyAt = HEADER_BYTES + bytes.readUInt32BE(TAGS_LENGTH_AT)
  try {
    const tagged =
      bodyAt > HEADER_BYTES ? JSON.parse(bytes.toString('utf8', HEADER_BYTES, bodyAt)) : undefined
    return {
      value: json ? JSON.parse(bytes.toString('utf8', bodyAt)) : decodeTyped(bytes.subarray(bodyAt)),
      owned: false,
      original: undefined,
      json,
      size: bytes.length,
      freshUntil: bytes.readDoubleBE(FRESH_UNTIL_AT),
      expires: bytes.readDoubleBE(EXPIRES_AT),
      tags: tagged?.[0] ?? NONE,
      versions: tagged?.[1] ?? NONE,
      serial: bytes.readUIntBE(SERIAL_AT, 6),
    }
  } catch {
    return undefined
  }
}

/** When these bytes may be discarded. For a damaged entry, that is at once. */
export function expiryOf(bytes: Buffer): number {
  return isIntact(bytes) ? bytes.readDoubleBE(EXPIRES_AT) : 0
}

function isIntact(bytes: Buffer): boolean {
  return (
    bytes.length > HEADER_BYTES && bytes[0] === VERSION && bytes.readUInt32BE(CHECKSUM_AT) === checksum(bytes)
  )
}

function checksum(bytes: Buffer): number {
  return crc32(new Uint8Array(bytes.buffer, bytes.byteOffset + ENCODING_AT, bytes.length - ENCODING_AT))
}
