import { escapeString, textOf } from './html.js'
import { isRaw } from './safe-html.js'
import type { PrintSite } from './site.js'
import { plain } from './values.js'

/** What the compiler read off a print inside a URL. Most prints need none of it. */
export interface UrlHints {
  /** The expression is a call such as `encodeURIComponent(…)`. */
  readonly isEncoded?: true
  /** The print follows `?`, `&` or `#`, where a parameter begins. */
  readonly startsParameter?: true
  /** The template's own strings that add a query or a fragment, as in `all ? '?all=1' : ''`. */
  readonly fixed?: readonly string[]
}

/** The start of a query, a further parameter or a fragment. Anything else in a query is part of a value. */
export const ADDS_TO_QUERY = /^(?:[?&][^=&]+=|#.)/
/** The functions whose result is not encoded again. */
export const URL_ENCODERS = ['encodeURIComponent', 'encodeURI', 'escapeUrl']

const UNRESERVED = /^[\w.~-]*$/
const NEEDS_CARE = /[!'()*\uD800-\uDFFF]/
const LONE_SURROGATE = /[\uD800-\uDFFF]/gu
const ALREADY_ENCODED = /^(?=.*%[\dA-F]{2})[\w.~!*'()/%-]+$/
const CLIMBS = /(?:^|\/)\.\.(?:\/|$)/

export const QUERY_WAS_ENCODED =
  'This print is one part of a URL, so the "?", "&" or "=" in its value is percent-encoded. Write those in ' +
  'the template, as in ?page=<?= page ?>, print a URLSearchParams after the "?", or print the whole URL.'
const SLASH_WAS_ENCODED =
  'This value begins with "/", or holds ".." or a backslash, so a slash in it is percent-encoded. Pass a ' +
  'path with forward slashes below the folder that the template names, or print the whole URL.'
// A browser reads %2E%2E as ".." too.
const PARENT_SEGMENT =
  'This value is "..", which no encoding can protect, so the URL leads to the folder above. Do not accept ' +
  'it as a name, or use raw(…) if that is intended.'

/** Percent-encodes a value for use as one path segment, query value or fragment. */
export function escapeUrl(value: unknown): string {
  const text = plain(value)
  return UNRESERVED.test(text) ? text : percentEncode(text)
}

/** Each `replace` costs as much as the encoding itself, and few values need either. */
function percentEncode(text: string): string {
  if (!NEEDS_CARE.test(text)) return encodeURIComponent(text)
  return encodeURIComponent(text.replace(LONE_SURROGATE, '\uFFFD')).replace(
    /[!'()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  )
}

/** Encodes around the escapes that are there. It is safe for any text, since a local may shadow the encoder. */
function encode(text: string, hints: UrlHints | undefined): string {
  const encoded = percentEncode(text)
  return hints?.isEncoded ? encoded.replace(/%25(?!2e)(?=[\da-f]{2})/gi, '%') : encoded
}

/** In a query or a fragment. */
export function urlQuery(value: unknown, hints?: UrlHints, site?: PrintSite): string {
  if (Number.isSafeInteger(value)) return `${value}`
  if (isRaw(value)) return value.toString()
  const text = textOf(value)
  if (UNRESERVED.test(text)) return text
  const startsParameter = hints?.startsParameter === true
  if (startsParameter && isSearchParams(value)) return escapeString(text)
  const isOwnText =
    hints?.fixed?.includes(text) && (startsParameter || text === '&' || ADDS_TO_QUERY.test(text))
  if (isOwnText) return escapeString(text)

  if (startsParameter ? text.includes('=') : /^&[\w-]+=/.test(text)) {
    site?.warn('TEMPLATE_URL_ENCODED', QUERY_WAS_ENCODED)
  } else if (!hints?.isEncoded && !text.includes('/')) warnIfEncoded(text, site)
  return encode(text, hints)
}

/** In a path. Inner slashes stay, unless the value would climb out of its folder with `..`. */
export function urlPath(value: unknown, hints?: UrlHints, site?: PrintSite): string {
  // Most values here are ids. The rest is a function of its own, so that the engine inlines this one.
  return Number.isSafeInteger(value) ? `${value}` : textInPath(value, hints, site)
}

function textInPath(value: unknown, hints: UrlHints | undefined, site: PrintSite | undefined): string {
  if (isRaw(value)) return value.toString()
  const text = textOf(value)
  if (text === '..') site?.warn('TEMPLATE_URL_ENCODED', PARENT_SEGMENT)
  if (UNRESERVED.test(text)) return text
  const hasOddSlash = text.startsWith('/') || text.includes('\\') || (text.includes('/') && CLIMBS.test(text))
  if (hasOddSlash && !hints?.fixed?.includes(text)) site?.warn('TEMPLATE_URL_ENCODED', SLASH_WAS_ENCODED)
  return encodePath(text, hints, site)
}

/** After `mailto:`, `tel:` and their kind, whose handlers may not decode an `@` or a `+`. */
export function urlOpaque(value: unknown, hints?: UrlHints, site?: PrintSite): string {
  if (isRaw(value)) return value.toString()
  return encodePath(textOf(value), hints, site).replace(/%40|%2B/g, decodeURIComponent)
}

function encodePath(text: string, hints: UrlHints | undefined, site: PrintSite | undefined): string {
  if (hints?.fixed?.includes(text)) return escapeString(text)
  if (/^[?#].|\?[\w-]+=/.test(text)) site?.warn('TEMPLATE_URL_ENCODED', QUERY_WAS_ENCODED)
  else if (!hints?.isEncoded) warnIfEncoded(text, site)
  if (!text.includes('/') || CLIMBS.test(text)) return encode(text, hints)
  // A first slash is encoded, since after the template's own it would begin a host.
  const segments = text.split(/(?!^)\//)
  return segments.map((segment) => encode(segment, hints)).join('/')
}

function warnIfEncoded(text: string, site: PrintSite | undefined): void {
  if (!text.includes('%') || !ALREADY_ENCODED.test(text)) return
  site?.warn(
    'TEMPLATE_URL_ENCODED',
    'This value looks percent-encoded already, and was encoded again. Print the value before it is encoded.',
  )
}

/** By its tag, since it may come from another realm. Parsed JSON cannot carry one. */
export function isSearchParams(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object URLSearchParams]'
}
