import { isDeepStrictEqual } from 'node:util'
import { CacheError, show } from '../input/errors.js'
import { copyValue } from './copy.js'
import { takeSnapshot } from './snapshot.js'
import { encodeTyped } from './typed-json.js'

/** How long an entry lives, in epoch milliseconds, and the tags that can invalidate it sooner. */
export interface EntryMetadata {
  /** Until then it is a hit. */
  readonly freshUntil: number
  /** Until then it is kept, and `remember` may serve it as stale. */
  readonly expires: number
  readonly tags: readonly string[]
}

/** A value on its way to or from a store. */
export interface Entry extends EntryMetadata {
  readonly value: unknown
  /** Whether `value` is the cache's own, so that a reader must be given a copy. */
  readonly owned: boolean
  /** The caller's own object, for a provider that keeps references. Never stored beside the copy. */
  readonly original: unknown
  readonly json: boolean
  readonly size: number
  /** The version that each of `tags` had in this store at the time of writing. */
  readonly versions: readonly string[]
  /** Tells one write from every other. */
  readonly serial: number
  /** Whether it is stored as a counter record, which the store itself can increment. */
  readonly counter?: boolean
}

export const NONE: readonly string[] = []
export const NO_EXPIRY: EntryMetadata = { freshUntil: Infinity, expires: Infinity, tags: NONE }

/** Takes the value as it is now. With `byReference` it is neither copied nor validated. */
export function createEntry(
  key: string,
  original: unknown,
  metadata: EntryMetadata,
  byReference = false,
): Entry {
  if (original === undefined) {
    throw new CacheError(
      'INVALID_VALUE',
      `Cannot cache ${show(key)}: the value is undefined, which stands for a miss. Store null, or delete the key.`,
    )
  }
  const { value, json, size } = byReference
    ? { value: original, json: false, size: 0 }
    : takeSnapshot(key, original)
  const { freshUntil, expires, tags } = metadata
  return {
    value,
    owned: !byReference,
    original,
    json,
    size,
    freshUntil,
    expires,
    tags,
    versions: NONE,
    serial: 0,
  }
}

/** The entry as one store will keep it. */
export function toStoredEntry(entry: Entry, versions: readonly string[], byReference: boolean): Entry {
  return {
    value: byReference ? entry.original : entry.value,
    owned: !byReference,
    original: undefined,
    json: entry.json,
    size: byReference ? 0 : entry.size,
    freshUntil: entry.freshUntil,
    expires: entry.expires,
    tags: entry.tags,
    versions,
    serial: Math.floor(Math.random() * 2 ** 48),
  }
}

/** The value, safe to hand to a caller. */
export function readValue(entry: Entry): unknown {
  return entry.owned ? copyValue(entry.value) : entry.value
}

export function isFresh(entry: EntryMetadata): boolean {
  // A strict cache's local copy expires before its value does.
  const until = Math.min(entry.freshUntil, entry.expires)
  return until === Infinity || until > Date.now()
}

/** Whether two stores hold the result of the same write, or of writes that cannot be told apart. */
export function sameEntry(a: Entry, b: Entry | undefined): boolean {
  return a.freshUntil === b?.freshUntil && isDeepStrictEqual(a.tags, b.tags) && sameValue(a, b)
}

/** Whether two answers are both misses, or hold equal values. */
export function sameValue(a: Entry | undefined, b: Entry | undefined): boolean {
  if (a === undefined || b === undefined) return a === b
  if (isDeepStrictEqual(a.value, b.value)) return true
  try {
    // Node holds that two invalid Dates differ.
    return encodeTyped(a.value).equals(encodeTyped(b.value))
  } catch {
    return false
  }
}
