import { RouterError, show } from '../errors.js'
import { toList } from '../options.js'
import { PatternTable } from './matcher.js'
import { hasParentSegment } from './params.js'
import { isOptional, namesIn, parsePattern, type Segment } from './pattern.js'

type Scalar = string | number | bigint | boolean

/** Values for `url()`. Those that the pattern does not name go to the query, where a list repeats its key. */
export type UrlParams = Readonly<Record<string, Scalar | readonly Scalar[] | null | undefined>>

/** Writes paths for one pattern. */
export class PathWriter {
  readonly #pattern: string
  readonly #segments: Segment[]
  readonly #names: string[]
  /** Reads a path back, for patterns in which a value could break a constraint or slide into its neighbour. */
  readonly #reader: PatternTable<true> | undefined

  constructor(pattern: string) {
    this.#pattern = pattern
    this.#segments = parsePattern(pattern)
    this.#names = this.#segments.flatMap(namesIn)
    if (this.#segments.some((segment) => segment.kind === 'constrained' || isOptional(segment))) {
      this.#reader = new PatternTable<true>().add('*', pattern, true)
    }
  }

  /** How many of `params` the path would hold, or -1 if one that it needs is missing. */
  uses(params: UrlParams): number {
    if (this.#missing(params) !== undefined) return -1
    return this.#names.filter((name) => given(params, name)).length
  }

  write(params: UrlParams): string {
    const missing = this.#missing(params)
    if (missing !== undefined) throw this.#error(`it needs a value for "${missing}"`)
    const pieces = this.#segments.flatMap((segment) => this.#pieces(segment, params))
    const dots = pieces.find((piece) => piece === '.' || piece === '..')
    if (dots !== undefined) throw this.#error(`browsers would resolve the segment "${dots}" away`)
    const path = `/${pieces
      .filter((piece) => piece !== '')
      .map(encode)
      .join('/')}`
    this.#verify(path, params)

    let query: URLSearchParams | undefined
    for (const [name, value] of Object.entries(params)) {
      if (value === undefined || value === null || this.#names.includes(name)) continue
      for (const item of toList(value)) {
        query ??= new URLSearchParams()
        query.append(name, this.#text(name, item))
      }
    }
    return query === undefined ? path : `${path}?${query}`
  }

  #missing(params: UrlParams): string | undefined {
    for (const segment of this.#segments) {
      if (segment.kind === 'param' && !segment.optional && !given(params, segment.name)) return segment.name
      if (segment.kind !== 'constrained' || segment.optional) continue
      const absent = segment.params.find((param) => !param.optional && !given(params, param.name))
      if (absent !== undefined) return absent.name
    }
    return undefined
  }

  #pieces(segment: Segment, params: UrlParams): string[] {
    const value = (name: string): string => (given(params, name) ? this.#text(name, params[name]) : '')
    if (segment.kind === 'fixed') return [segment.text]
    if (segment.kind === 'rest') {
      if (hasParentSegment(value(segment.name))) throw this.#error('a wildcard cannot hold a ".." segment')
      return value(segment.name).split('/')
    }
    if (segment.kind === 'param') return [value(segment.name)]
    return [segment.parts.map((part) => (typeof part === 'string' ? part : value(part.name))).join('')]
  }

  #text(name: string, value: unknown): string {
    if (typeof value !== 'object' && typeof value !== 'function') return String(value)
    throw this.#error(`"${name}" must be a string or a number, not ${show(value)}`)
  }

  #verify(path: string, params: UrlParams): void {
    if (this.#reader === undefined) return
    const read = this.#reader.find('*', path)?.params
    const names = this.#segments.flatMap((segment) => (segment.kind === 'rest' ? [] : namesIn(segment)))
    const supplied = names.filter((name) => given(params, name))
    if (read !== undefined && supplied.every((name) => read[name] === String(params[name]))) return
    const values = supplied.map((name) => `${name} = ${show(params[name])}`).join(', ')
    throw this.#error(`the path would not match with ${values}`)
  }

  #error(reason: string): RouterError {
    return new RouterError('ROUTER_INVALID_URL', `Cannot make a URL for ${this.#pattern}: ${reason}.`)
  }
}

function given(params: UrlParams, name: string): boolean {
  return Object.hasOwn(params, name) && (params[name] ?? '') !== ''
}

/** Half a surrogate pair would make `encodeURIComponent` throw. */
export function wellFormed(text: string): string {
  return text.replace(/\p{Surrogate}/gu, '\ufffd')
}

function encode(text: string): string {
  // Colons and at signs are legal in a segment, and routes such as /@name should read as they were written.
  return encodeURIComponent(wellFormed(text)).replace(/%3A|%40|'/g, (found) =>
    found === "'" ? '%27' : decodeURIComponent(found),
  )
}
