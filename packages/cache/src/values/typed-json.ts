import { types } from 'node:util'

// JSON for the values that JSON alone would change. Every array in the text is `[type, ...parts]`.
// Binary data follows the text as it is, and the text points into it.

/** A snapshot's value as: the text's length (4 bytes), the text, the binary data. */
export function encodeTyped(value: unknown): Buffer {
  const blobs: Uint8Array[] = []
  let blobBytes = 0

  function mark(part: unknown): unknown {
    if (part === undefined) return ['undefined']
    if (typeof part === 'bigint') return ['bigint', String(part)]
    if (Object.is(part, -0)) return ['number', '-0']
    if (typeof part === 'number' && !Number.isFinite(part)) return ['number', String(part)]
    if (typeof part !== 'object' || part === null) return part
    if (Array.isArray(part)) return ['array', part.map(mark)]
    if (part instanceof Date) return ['date', mark(part.getTime())]
    if (part instanceof Set) return ['set', [...part].map(mark)]
    if (part instanceof Map) return ['map', [...part].map((pair) => pair.map(mark))]
    if (types.isUint8Array(part)) {
      blobs.push(part)
      blobBytes += part.length
      return [Buffer.isBuffer(part) ? 'buffer' : 'bytes', blobBytes - part.length, blobBytes]
    }
    const fields = mapFields(part, mark)
    return Object.getPrototypeOf(part) === null ? ['dictionary', fields] : fields
  }

  const text = Buffer.from(JSON.stringify(mark(value)))
  const length = Buffer.allocUnsafe(4)
  length.writeUInt32BE(text.length)
  return Buffer.concat([length, text, ...blobs])
}

/** The reverse of `encodeTyped`. Throws on anything else. */
export function decodeTyped(bytes: Buffer): unknown {
  const textEnd = 4 + bytes.readUInt32BE(0)
  const blobs = bytes.subarray(textEnd)

  function revive(part: unknown): unknown {
    if (typeof part !== 'object' || part === null) return part
    if (!Array.isArray(part)) return mapFields(part, revive)
    const [type, first, second] = part
    switch (type) {
      case 'undefined':
        return undefined
      case 'bigint':
        return BigInt(first)
      case 'number':
        return Number(first)
      case 'array':
        return first.map(revive)
      case 'date':
        return new Date(revive(first) as number)
      case 'set':
        return new Set(first.map(revive))
      case 'map':
        return new Map(first.map((pair: unknown[]) => pair.map(revive)))
      case 'buffer':
        return Buffer.from(blobs.subarray(first, second))
      case 'bytes':
        return new Uint8Array(blobs.subarray(first, second))
      case 'dictionary':
        return Object.setPrototypeOf(mapFields(first, revive), null)
      default:
        throw new TypeError(`Unknown type ${type}`)
    }
  }

  return revive(JSON.parse(bytes.toString('utf8', 4, textEnd)))
}

function mapFields(record: object, change: (field: unknown) => unknown): object {
  return Object.fromEntries(Object.entries(record).map(([key, field]) => [key, change(field)]))
}
