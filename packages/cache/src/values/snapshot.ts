import { CacheError, show } from '../input/errors.js'

/** A private copy of a value, with what was learned while taking it. */
export interface Snapshot {
  value: unknown
  /** Whether JSON alone brings it back unchanged. */
  json: boolean
  /** A rough count of the bytes that it holds in memory. */
  size: number
}

const MAX_DEPTH = 200
const SUPPORTED_TYPES = 'A cache keeps JSON values, Date, Map, Set, BigInt, Buffer and Uint8Array.'

/** Unwinds the walk and gathers the path as it goes, so that a good value pays nothing for one. */
class Refusal {
  readonly path: string[] = []
  readonly what: string

  constructor(what: string) {
    this.what = what
  }
}

/** Copies a value, or throws `INVALID_VALUE` with the place of the part that cannot be kept. */
export function takeSnapshot(key: string, value: unknown): Snapshot {
  const snapshot: Snapshot = { value: undefined, json: true, size: 0 }
  try {
    snapshot.value = visit(value, snapshot, 0)
    return snapshot
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    const path = error.path.reverse()
    const place = `value${path.slice(0, 12).join('')}${path.length > 12 ? '…' : ''}`
    throw new CacheError(
      'INVALID_VALUE',
      `Cannot cache ${show(key)}: ${place} is ${error.what}. ${SUPPORTED_TYPES}`,
    )
  }
}

function visit(value: unknown, snapshot: Snapshot, depth: number): unknown {
  snapshot.size += 16
  switch (typeof value) {
    case 'string':
      snapshot.size += value.length
      return value
    case 'number':
      if (!Number.isFinite(value) || Object.is(value, -0)) snapshot.json = false
      return value
    case 'boolean':
      return value
    case 'bigint':
    case 'undefined':
      snapshot.json = false
      return value
    case 'object':
      if (value === null) return null
      if (depth > MAX_DEPTH) throw new Refusal(`circular, or nested more than ${MAX_DEPTH} deep`)
      snapshot.size += 32
      return visitObject(value, snapshot, depth + 1)
    default:
      throw new Refusal(`a ${typeof value}`)
  }
}

function visitObject(value: object, snapshot: Snapshot, depth: number): unknown {
  const prototype: object | null = Object.getPrototypeOf(value)
  if (prototype === Array.prototype && Array.isArray(value)) return visitList(value, snapshot, depth)
  // Other built-ins are told by name, since those of another realm (a vm context, Jest) have other prototypes.
  const kind = prototype === Object.prototype || prototype === null ? 'Object' : className(prototype)
  if (kind === 'Object') return visitRecord(value as Record<string, unknown>, prototype, snapshot, depth)
  if (kind === 'Array' && Array.isArray(value)) return visitList(value, snapshot, depth)
  snapshot.json = false
  if (kind === 'Buffer' && Buffer.isBuffer(value)) {
    snapshot.size += value.length
    // Outside Node's pool, where a small buffer would keep a whole slab alive.
    return Buffer.from(new Uint8Array(value).buffer)
  }
  switch (Object.prototype.toString.call(value) === `[object ${kind}]` ? kind : undefined) {
    case 'Date':
      return new Date((value as Date).getTime())
    case 'Set':
      return new Set(visitList([...(value as Set<unknown>)], snapshot, depth))
    case 'Map':
      return new Map(
        visitList([...(value as Map<unknown, unknown>)], snapshot, depth) as [unknown, unknown][],
      )
    case 'Uint8Array':
      snapshot.size += (value as Uint8Array).length
      return new Uint8Array(value as Uint8Array)
    default:
      throw new Refusal(`an instance of ${kind || 'a class'}`)
  }
}

function className(prototype: object): string {
  if (Object.hasOwn(prototype, 'constructor')) return prototype.constructor.name
  // Parsers of queries and forms make dictionaries over an empty prototype.
  return Object.getPrototypeOf(prototype) === null && Reflect.ownKeys(prototype).length === 0 ? 'Object' : ''
}

function visitList(list: unknown[], snapshot: Snapshot, depth: number): unknown[] {
  const copy: unknown[] = []
  try {
    while (copy.length < list.length) copy.push(visit(list[copy.length], snapshot, depth))
  } catch (error) {
    if (error instanceof Refusal) error.path.push(`[${copy.length}]`)
    throw error
  }
  return copy
}

function visitRecord(
  record: Record<string, unknown>,
  prototype: object | null,
  snapshot: Snapshot,
  depth: number,
): object {
  const keys = Object.keys(record)
  const copy: Record<string, unknown> = {}
  for (const key of keys) {
    snapshot.size += key.length
    try {
      const value = visit(record[key], snapshot, depth)
      if (key === '__proto__') Object.defineProperty(copy, key, { ...OWN_FIELD, value })
      else copy[key] = value
    } catch (error) {
      if (error instanceof Refusal)
        error.path.push(/^[a-z_$][\w$]*$/i.test(key) ? `.${key}` : `[${show(key)}]`)
      throw error
    }
  }
  if (prototype === null) {
    snapshot.json = false
    return Object.setPrototypeOf(copy, null)
  }
  // V8 turns an object that gains many fields one by one into a hash table, which is slow to copy on a read.
  return keys.length > 12 ? { ...copy } : copy
}

const OWN_FIELD = { enumerable: true, writable: true, configurable: true }
