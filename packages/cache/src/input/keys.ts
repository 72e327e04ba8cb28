import { hash } from 'node:crypto'
import { CacheError, show } from './errors.js'

// An id is `prefix:namespace:key`. A key prefix is the start of one: `prefix:` or `prefix:namespace:`.
// The first two parts are escaped, so the first two colons always delimit.

const RESERVED = /[{}()/\\@:]/
const MAX_SEGMENT_LENGTH = 48
const MAX_KEY_LENGTH = 128
/** A lone surrogate has no UTF-8 form, and a leading # could pass for a digest. */
const NEEDS_DIGEST = /^#|\p{Surrogate}/u
/** A quicker test, on the whole id, that lets most keys skip the exact one. */
const MAY_NEED_DIGEST = /[#\ud800-\udfff]/

export function checkKey(key: unknown, strict: boolean, what = 'key'): asserts key is string {
  if (typeof key !== 'string' || key === '') {
    throw new CacheError('INVALID_KEY', `A ${what} must be a non-empty string, not ${show(key)}.`)
  }
  if (strict && hasReserved(key)) {
    throw new CacheError(
      'INVALID_KEY',
      `The ${what} ${show(key)} has one of {}()/\\@: which strictKeys refuses.`,
    )
  }
}

export function hasReserved(key: string): boolean {
  return RESERVED.test(key)
}

/** The distinct keys of any iterable but a string, which would be read letter by letter. */
export function listKeys(keys: unknown, strict: boolean, what = 'key'): string[] {
  if (!isIterable(keys)) {
    throw new CacheError('INVALID_KEY', `Expected a list of ${what}s, such as an array, not ${show(keys)}.`)
  }
  const distinct = new Set<string>()
  for (const key of keys) {
    checkKey(key, strict, what)
    distinct.add(key)
  }
  return [...distinct]
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value
}

/** A prefix or a namespace as part of an id: short, and free of anything that a store treats specially. */
export function segment(name: string): string {
  const escaped = name.replace(/[^\w.-]/g, (unit) => `%${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
  return `${escaped.length > MAX_SEGMENT_LENGTH ? `#${digest(name)}` : escaped}:`
}

/** The `prefix:` of an id or a key prefix. */
export function rootOf(id: string): string {
  return id.slice(0, id.indexOf(':') + 1)
}

/** The `prefix:namespace:` of an id. */
export function keyPrefixOf(id: string): string {
  return id.slice(0, id.indexOf(':', id.indexOf(':') + 1) + 1)
}

/** Where the tags of a prefix are kept. No namespace can collide with it, since @ is escaped in those. */
export function tagPrefixOf(id: string): string {
  return `${rootOf(id)}@tags:`
}

export function lockIdOf(id: string): string {
  const root = rootOf(id)
  return `${root}@locks:${id.slice(root.length)}`
}

/** The id as a store sees it: well-formed Unicode, of bounded length. */
export function storedKey(id: string): string {
  if (id.length <= MAX_KEY_LENGTH && !MAY_NEED_DIGEST.test(id)) return id
  const keyPrefix = keyPrefixOf(id)
  const key = id.slice(keyPrefix.length)
  return key.length > MAX_KEY_LENGTH || NEEDS_DIGEST.test(key) ? `${keyPrefix}#${digest(key)}` : id
}

function digest(text: string): string {
  return sha256(Buffer.from(text, 'utf16le'), 'base64url')
}

export function sha256(data: string | Buffer, encoding: 'hex' | 'base64url'): string {
  return hash('sha256', data, encoding)
}
