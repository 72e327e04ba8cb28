/*
 * Every spelling of a path is reduced to one canonical form, and the matcher, the guards and `c.path` see only that.
 * It has no empty or dot segments and no trailing slash. It is decoded, except for the characters that would
 * change its meaning as a URL, or that a guard's `.` would fail to match.
 */
import { decode } from './percent-decoding.js'

// biome-ignore lint/suspicious/noControlCharactersInRegex: control characters are among those kept escaped
const KEPT_ESCAPED = /[%/?#\\\x00-\x1f\x7f\u2028\u2029]/g
const PLAIN = /^(?:\/[\w!$&-\-:;=@~][\w!$&-.:;=@~]*)+$/
/** As PLAIN, with escapes too, but none that could decode to a dot or to a character that is kept escaped. */
const SIMPLY_ESCAPED =
  /^(?:\/(?![./]|$)[\w!$&-.:;=@~]*(?:%(?![01]|2[35EFef]|3[Ff]|5[Cc]|7[Ff]|[Ee]2%80%[Aa][89])[\w!$&-.:;=@~]*)*)+$/

/** Whether `path` is canonical as it stands, and free of escapes. Nearly all real paths are. */
export function isPlain(path: string): boolean {
  return PLAIN.test(path) || path === '/'
}

/** The canonical form of a path as a client spelt it, less any query. Throws a 400 for a malformed escape. */
export function normalize(path: string): string {
  if (SIMPLY_ESCAPED.test(path)) return decode(path)
  const end = path.search(/[?#]/)
  return resolve((end === -1 ? path : path.slice(0, end)).split('/').map(decode))
}

/** The path that code would arrive at if it took escaped slashes for real ones, as a file system does. */
export function withSlashesDecoded(canonical: string): string {
  return resolve(decode(canonical).split(/[/\\]/))
}

function resolve(segments: string[]): string {
  const kept: string[] = []
  for (const segment of segments) {
    if (segment === '..') kept.pop()
    else if (segment !== '' && segment !== '.') kept.push(canonicalSegment(segment))
  }
  return `/${kept.join('/')}`
}

export function canonicalSegment(text: string): string {
  return text.replace(KEPT_ESCAPED, encodeURIComponent)
}

/** What follows `prefix` in `path`, or undefined if `path` is not under it. Both are canonical. */
export function stripPrefix(prefix: string, path: string): string | undefined {
  if (!path.startsWith(prefix)) return undefined
  if (path.length === prefix.length) return '/'
  return path[prefix.length] === '/' ? path.slice(prefix.length) : undefined
}

/** A canonical path without its first `count` segments. */
export function dropSegments(path: string, count: number): string {
  let start = 0
  for (let dropped = 0; dropped < count; dropped++) {
    start = path.indexOf('/', start + 1)
    if (start === -1) return '/'
  }
  return path.slice(start)
}
