import { HttpError, invalid, show } from '../errors.js'
import { checkOptions } from '../options.js'
import { parseSize, type Size } from '../units.js'

/** How much a request may send. Past a limit it gets a 413, or a 400 for `nesting`. */
export interface LimitOptions {
  /** Limits what is held in memory: JSON, text, bytes, and the fields of a form. 1 MB by default. */
  body?: Size
  /** Limits what is streamed: all files together, `stream()` and `bodyFile()`. 100 MB by default. */
  uploads?: Size
  /** Limits the number of files in a form. 20 by default. */
  files?: number
  /** Limits the number of fields in a form. 1,000 by default. */
  fields?: number
  /** Limits the levels of JSON, or of brackets in a field's name. 32 by default. */
  nesting?: number
}

export type Limits = Readonly<Record<keyof LimitOptions, number>>

export const DEFAULT_LIMITS: Limits = {
  body: 2 ** 20,
  uploads: 100 * 2 ** 20,
  files: 20,
  fields: 1000,
  nesting: 32,
}

const LIMIT_MESSAGES: Record<keyof Limits, (limit: number) => string> = {
  body: (limit) => `The body is larger than ${limit} bytes`,
  uploads: (limit) => `The upload is larger than ${limit} bytes`,
  files: (limit) => `The form has more than ${limit} files`,
  fields: (limit) => `The form has more than ${limit} fields`,
  nesting: (limit) => `The data is nested more than ${limit} levels deep`,
}

export function parseLimits(options: LimitOptions = {}): Partial<Limits> {
  checkOptions('limits', options, Object.keys(DEFAULT_LIMITS))
  const limits: Record<string, number> = {}
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue
    if (name === 'body' || name === 'uploads') limits[name] = parseSize(`limits.${name}`, value)
    else if (typeof value === 'number' && value >= 0) limits[name] = Math.floor(value)
    else throw invalid(`limits.${name} is a count, not ${show(value)}.`)
  }
  return limits
}

/** The largest body that any reader accepts: a multipart form with files and fields. */
export function maxBodySize(limits: Limits): number {
  return limits.uploads + limits.body
}

export function overLimit(name: keyof Limits, limit: number): HttpError {
  return new HttpError(name === 'nesting' ? 400 : 413, `${LIMIT_MESSAGES[name](limit)} (limits.${name}).`, {
    code: 'ROUTER_LIMIT',
    data: { limit: name, max: limit },
  })
}
