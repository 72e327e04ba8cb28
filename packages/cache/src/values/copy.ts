/**
 * Copies a value that a snapshot has already validated. This runs on every memory hit, so it checks nothing:
 * it clones each object whole, which V8 does as one block, and then revisits only the fields that hold objects.
 */
export function copyValue(value: unknown): unknown {
  return typeof value === 'object' && value !== null ? copyObject(value) : value
}

function copyObject(value: object): object {
  if (Array.isArray(value)) {
    const list: unknown[] = value.slice()
    for (let index = 0; index < list.length; index++) {
      const item = list[index]
      if (typeof item === 'object' && item !== null) list[index] = copyObject(item)
    }
    return list
  }
  return value.constructor === Object ? copyRecord(value) : copyOther(value)
}

function copyRecord(value: object): object {
  const record: Record<string, unknown> = { ...value }
  for (const key in value) {
    const field = value[key as keyof object] as unknown
    if (typeof field === 'object' && field !== null && Object.hasOwn(value, key))
      record[key] = copyObject(field)
  }
  return record
}

function copyOther(value: object): object {
  if (value instanceof Date) return new Date(value.getTime())
  if (value instanceof Map) return new Map(copyObject([...value]) as [unknown, unknown][])
  if (value instanceof Set) return new Set(copyObject([...value]) as unknown[])
  if (Buffer.isBuffer(value)) return Buffer.from(value)
  if (value instanceof Uint8Array) return value.slice()
  // An object with no prototype, or with a field named "constructor".
  return Object.setPrototypeOf(copyRecord(value), Object.getPrototypeOf(value))
}
