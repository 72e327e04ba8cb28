import { type Entry, type EntryMetadata, NONE } from './entry.js'

// The counter record, as laid out in docs/cache-format.md. It has no checksum, so that a script in Redis can
// update it. stores/redis/scripts.ts has the same layout in Lua.
const SIGNATURE = 0x03_64_6b_63
const EXPIRES_AT = 4
const VALUE_AT = 12
const COUNTER_BYTES = 20

/** An entry that holds a number. With `counter`, it is stored as a counter record. */
export function numberEntry(
  value: number,
  { freshUntil, expires, tags }: EntryMetadata,
  counter: boolean,
): Entry {
  return {
    value,
    owned: false,
    original: value,
    json: true,
    size: COUNTER_BYTES,
    freshUntil,
    expires,
    tags,
    versions: NONE,
    serial: 0,
    counter,
  }
}

export function expiringAt(expires: number): EntryMetadata {
  return { freshUntil: expires, expires, tags: NONE }
}

export function encodeCounter({ value, expires }: Entry): Buffer {
  const bytes = Buffer.allocUnsafe(COUNTER_BYTES)
  bytes.writeUInt32BE(SIGNATURE)
  bytes.writeDoubleBE(expires, EXPIRES_AT)
  bytes.writeDoubleBE(value as number, VALUE_AT)
  return bytes
}

/** The counter that these bytes hold, or `undefined` if they hold anything else. */
export function decodeCounter(bytes: Buffer): Entry | undefined {
  if (bytes.length !== COUNTER_BYTES || bytes.readUInt32BE() !== SIGNATURE) return undefined
  return numberEntry(bytes.readDoubleBE(VALUE_AT), expiringAt(bytes.readDoubleBE(EXPIRES_AT)), true)
}
