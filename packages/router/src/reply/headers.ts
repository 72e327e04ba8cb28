import { invalid, show } from '../errors.js'
import type { HeadersInput } from '../header-types.js'

/** An array's iterator, which has whatever helper methods the runtime gives those of Headers. */
type ArrayValues<T> = ReturnType<T[]['values']>

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/
const NOT_FIELD_TEXT = /[^\t\x20-\x7e\x80-\xff]/

export function headerName(name: string): string {
  if (typeof name === 'string' && TOKEN.test(name)) return name.toLowerCase()
  throw invalid(`${show(name)} is not a valid header name.`)
}

export function headerValue(name: string, value: string | number): string {
  const text = typeof value === 'number' ? String(value) : value
  if (typeof text !== 'string') throw invalid(`The header ${name} needs a string, not ${show(value)}.`)
  if (!NOT_FIELD_TEXT.test(text)) return text
  throw invalid(
    `The header ${name} holds a line break or a character that HTTP cannot carry. Encode it first.`,
  )
}

/** A reply's headers, with the methods of Fetch's Headers. */
export class ReplyHeaders implements Iterable<[string, string]> {
  /**
   * Lower-case names and their values in turn, which is the form that Node writes fastest.
   * Only set-cookie appears more than once.
   * @internal
   */
  readonly flat: string[]

  /** @internal */
  constructor(flat: string[]) {
    this.flat = flat
  }

  /** Returns a header's value, or null. Several cookies are joined with commas. */
  get(name: string): string | null {
    const key = name.toLowerCase()
    const at = this.#find(key)
    if (at === -1) return null
    return key === 'set-cookie' ? this.getSetCookie().join(', ') : (this.flat[at + 1] as string)
  }

  /** Returns each Set-Cookie value. */
  getSetCookie(): string[] {
    return this.flat.filter((_, at) => at % 2 === 1 && this.flat[at - 1] === 'set-cookie')
  }

  /** Tests whether the header is set. */
  has(name: string): boolean {
    return this.#find(name.toLowerCase()) !== -1
  }

  /** Sets a header, and replaces its earlier values. */
  set(name: string, value: string | number): void {
    const key = headerName(name)
    const text = headerValue(key, value)
    this.#remove(key)
    this.flat.push(key, text)
  }

  /** Adds a value to a header. */
  append(name: string, value: string | number): void {
    const key = headerName(name)
    const text = headerValue(key, value)
    const at = key === 'set-cookie' ? -1 : this.#find(key)
    if (at === -1) this.flat.push(key, text)
    else this.flat[at + 1] += `, ${text}`
  }

  /** Removes a header. */
  delete(name: string): void {
    this.#remove(name.toLowerCase())
  }

  /** Calls a function with each value and name. */
  forEach(visit: (value: string, name: string, headers: ReplyHeaders) => void, thisArg?: unknown): void {
    for (const [name, value] of this) visit.call(thisArg, value, name, this)
  }

  /** Iterates over the names and values, sorted by name, with each cookie on its own. */
  entries(): ArrayValues<[string, string]> {
    const pairs: [string, string][] = []
    for (let at = 0; at < this.flat.length; at += 2) {
      pairs.push([this.flat[at] as string, this.flat[at + 1] as string])
    }
    return pairs.sort(([a], [b]) => Number(a > b) - Number(a < b)).values()
  }

  /** Iterates over the names, in lower case. */
  keys(): ArrayValues<string> {
    return Array.from(this, ([name]) => name).values()
  }

  /** Iterates over the values. */
  values(): ArrayValues<string> {
    return Array.from(this, ([, value]) => value).values()
  }

  [Symbol.iterator](): ArrayValues<[string, string]> {
    return this.entries()
  }

  /**
   * Puts a checked value ahead of those already there, unless it is one of them.
   * @internal
   */
  prepend(key: string, text: string): void {
    const at = this.#find(key)
    if (at === -1) this.flat.push(key, text)
    else if (key === 'set-cookie') {
      if (!this.getSetCookie().includes(text)) this.flat.splice(at, 0, key, text)
    } else if (!`, ${this.flat[at + 1]}, `.includes(`, ${text}, `)) {
      this.flat[at + 1] = `${text}, ${this.flat[at + 1]}`
    }
  }

  #find(key: string): number {
    for (let at = 0; at < this.flat.length; at += 2) if (this.flat[at] === key) return at
    return -1
  }

  #remove(key: string): void {
    for (let at = this.#find(key); at !== -1; at = this.#find(key)) this.flat.splice(at, 2)
  }
}

export function copyHeaders(input: HeadersInput): ReplyHeaders {
  if (input instanceof ReplyHeaders) return new ReplyHeaders(input.flat.slice())
  if (typeof input !== 'object' || input === null) {
    throw invalid(`Headers are a record or a list of pairs, not ${show(input)}.`)
  }
  const headers = new ReplyHeaders([])
  for (const [name, value] of Symbol.iterator in input ? input : Object.entries(input)) {
    if (Array.isArray(value)) for (const item of value) headers.append(name as string, item)
    else if (value !== undefined) headers.append(name as string, value as string)
  }
  return headers
}
