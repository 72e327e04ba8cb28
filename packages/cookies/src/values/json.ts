import { CookieError, isError } from '../errors.js'

export type JsonObject = Record<string, unknown>

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

/** `JSON.stringify`, but what JSON would drop or empty in silence is an error that says where it is. */
export function toJson(value: unknown, kind: string, name: string): string {
  let json: string | undefined
  try {
    json = JSON.stringify(value)
  } catch (cause) {
    const reason = isError(cause) ? cause.message.split('\n')[0] : String(cause)
    throw new CookieError('COOKIE_INVALID_VALUE', `${kind} "${name}": the value is not JSON. ${reason}.`, {
      cause,
    })
  }
  // The walk comes second, so it never meets a cycle.
  const loss = json === undefined ? (findUnserializable(value) ?? ' is undefined') : findUnserializable(value)
  if (loss === undefined) return json
  throw new CookieError(
    'COOKIE_INVALID_VALUE',
    `${kind} "${name}": value${loss}, which JSON cannot hold. Use objects, arrays, strings, finite numbers, booleans and null.`,
  )
}

/** The path and kind of the first part that JSON would lose, such as `.items[2] is a Map`. */
function findUnserializable(value: unknown): string | undefined {
  if (typeof value === 'string' || typeof value === 'boolean' || value === null) return undefined
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : ` is ${value}`
  if (value === undefined) return ' is undefined'
  if (typeof (value as JsonObject).toJSON === 'function') return undefined
  if (typeof value !== 'object') return ` is a ${typeof value}`
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const loss = findUnserializable(value[index])
      if (loss !== undefined) return `[${index}]${loss}`
    }
    return undefined
  }
  if (Object.getPrototypeOf(value) !== Object.prototype) {
    const kind = Object.prototype.toString.call(value).slice(8, -1)
    if (kind !== 'Object') return ` is of type ${kind}`
  }
  for (const key of Object.keys(value)) {
    const member = (value as JsonObject)[key]
    // An undefined member reads back as undefined, so nothing is lost with it.
    const loss = member === undefined ? undefined : findUnserializable(member)
    if (loss !== undefined) return `.${key}${loss}`
  }
  return undefined
}

/** The value of a JSON text, or undefined if it is not JSON. */
export function fromJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}

/** A deep copy of parsed JSON, several times faster than parsing its text again. */
export function copyJson<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) {
    const items = value.slice()
    for (let index = 0; index < items.length; index++) items[index] = copyJson(items[index])
    return items as T
  }
  // The spread defines every key as the copy's own, so assigning to `__proto__` below is an ordinary write.
  const copy = { ...value } as JsonObject
  for (const key in copy) {
    const member = copy[key]
    if (typeof member === 'object' && member !== null && Object.hasOwn(copy, key)) {
      copy[key] = copyJson(member)
    }
  }
  return copy as T
}

/** Whether `value`, which may be anything, is plain data equal to the parsed JSON `json`. */
export function equalsJson(json: unknown, value: unknown): boolean {
  if (json === value) return true
  if (typeof json !== 'object' || json === null || typeof value !== 'object' || value === null) return false
  if (Array.isArray(json)) {
    if (!Array.isArray(value) || value.length !== json.length) return false
    return json.every((item, index) => equalsJson(item, value[index]))
  }
  // A plain object of another realm has another Object.prototype.
  const prototype = Object.getPrototypeOf(value)
  if (prototype !== Object.prototype && (prototype === null || Object.getPrototypeOf(prototype) !== null))
    return false
  const keys = Object.keys(json)
  const others = Object.keys(value)
  return (
    keys.length === others.length &&
    keys.every(
      (key, index) =>
        key === others[index] && equalsJson((json as JsonObject)[key], (value as JsonObject)[key]),
    )
  )
}
