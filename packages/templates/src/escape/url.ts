import { escapeString, textOf } from './html.js'
import { isRaw } from './safe-html.js'
import { plain } from './values.js'

/** What stands in for a refused URL. */
export const INVALID_URL = 'about:invalid'

/** What a browser does with a URL: follows it, shows it as a picture or a sound, or runs what it names. */
export type UrlUse = 'link' | 'media' | 'code'

const SCHEME = /^([a-z][a-z\d+.-]*):/i
const SAFE_SCHEME = /^(?:https?|mailto|tel)$/i
const OBVIOUSLY_SAFE = /^(?:https?:|[/#?])/
const UNRESERVED = /^[\w.~-]*$/
const LONE_SURROGATE = /\p{Surrogate}/gu

/** A URL as a browser reads it: without leading blanks and controls, or any tab or line break. */
export function normalise(url: string): string {
  return /[\0- ]/.test(url) ? url.replace(/^[\0- ]+|[\t\n\r]/g, '') : url
}

export function schemeOf(url: string): string | undefined {
  return SCHEME.exec(normalise(url))?.[1]?.toLowerCase()
}

export function isAllowed(url: string, use: UrlUse): boolean {
  if (use !== 'code' && OBVIOUSLY_SAFE.test(url)) return true
  const scheme = schemeOf(url)
  if (use === 'code') return scheme === undefined && !/^[/\\]{2}/.test(normalise(url))
  return scheme === undefined || SAFE_SCHEME.test(scheme)
}

/** Percent-encodes a value for use as one path segment, query value or fragment. */
export function escapeUrl(value: unknown): string {
  const text = plain(value)
  if (UNRESERVED.test(text)) return text
  return encodeURIComponent(text.replace(LONE_SURROGATE, '\uFFFD')).replace(
    /[!'()*]/g,
    (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`,
  )
}

/** As the whole of a URL attribute. */
export function url(value: unknown, use: UrlUse): string {
  if (isRaw(value)) return value.toString()
  const text = textOf(value)
  return isAllowed(text, use) ? escapeString(text) : INVALID_URL
}

/** In a query or a fragment. */
export function urlQuery(value: unknown): string {
  if (typeof value === 'string') return escapeUrl(value)
  return isRaw(value) ? value.toString() : escapeUrl(textOf(value))
}

/** In a path. Inner slashes stay, unless the value would climb out of its folder with `..`. */
export function urlPath(value: unknown): string {
  if (Number.isSafeInteger(value)) return `${value}`
  const encoded = urlQuery(value)
  if (!encoded.includes('%2F') || isRaw(value) || /(?:^|%2F)\.\.(?:%2F|$)/.test(encoded)) return encoded
  return encoded.replace(/(?!^)%2F/g, '/')
}

/** After `mailto:`, `tel:` and their kind, whose handlers may not decode an `@` or a `+`. */
export function urlOpaque(value: unknown): string {
  return isRaw(value) ? value.toString() : urlPath(value).replace(/%40|%2B/g, decodeURIComponent)
}

/** As any number of whole candidates in `srcset`. */
export function srcset(value: unknown): string {
  if (isRaw(value)) return value.toString()
  const text = textOf(value)
  return text.split(/,\s|\s,|(?<=\s[\d.]+[wx]),/).every((one) => isAllowed(one, 'media'))
    ? escapeString(text)
    : INVALID_URL
}

/** As the URL of one candidate in `srcset`, which a blank would end. */
export function srcsetUrl(value: unknown): string {
  const escaped = url(value, 'media')
  return isRaw(value) ? escaped : escaped.replace(/[\t\n\f ]|&#13;|^,|,$/g, encodeSeparator)
}

/** In the values of an SVG animation, which can set a link's `href`. Without a colon there is no scheme. */
export function animation(value: unknown): string {
  if (isRaw(value)) return value.toString()
  const text = textOf(value)
  return text.includes(':') ? INVALID_URL : escapeString(text)
}

function encodeSeparator(separator: string): string {
  return encodeURIComponent(separator === '&#13;' ? '\r' : separator)
}
