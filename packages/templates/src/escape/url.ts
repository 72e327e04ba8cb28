import { escapeString, textOf } from './html.js'
import { isRaw } from './safe-html.js'
import type { AllowList, PrintSite } from './site.js'

/** What stands in for a blocked URL. */
export const INVALID_URL = 'about:invalid'

/**
 * What a browser does with a URL: follows it, loads an image or other media, or runs what it names.
 * A `reference` is in an XML element that a browser does not act on.
 */
export type UrlUse = 'link' | 'image' | 'media' | 'code' | 'reference'

export const SCRIPT_SCHEME = /^(?:javascript|vbscript)$/
/** The `data:` URLs that cannot hold a document with scripts. */
export const INERT_DATA =
  /^data:(?:image\/(?:png|gif|jpeg|webp|avif)|text\/(?:plain|csv|calendar|vcard)|application\/(?:json|pdf|octet-stream)|(?:font|audio|video)\/[\w.-]+)[;,]/i

const SCHEME = /^([a-z][a-z\d+.-]*):/i
const SAFE_SCHEME = /^(?:https?|mailto|tel)$/
const OBVIOUSLY_SAFE = /^(?:https?:|[/#?])/
/** An embedded image, or an attachment of a mail. A browser runs no script in an SVG that it loads as an image. */
const IMAGE = /^(?:data:image\/|cid:)/i
const MAX_SHOWN = 100

/** A URL as a browser reads it: without leading blanks and controls, or any tab or line break. */
export function normalise(url: string): string {
  return /[\0- ]/.test(url) ? url.replace(/^[\0- ]+|[\t\n\r]/g, '') : url
}

export function schemeOf(url: string): string | undefined {
  return SCHEME.exec(normalise(url))?.[1]?.toLowerCase()
}

/** The origin that a URL names whatever page it is on. One that begins with `//` counts as HTTPS. */
function originOf(url: string): string | undefined {
  const normal = normalise(url)
  const absolute = /^[/\\]{2}/.test(normal) ? `https:${normal}` : normal
  return /^https?:[/\\]{2}/i.test(absolute) && URL.canParse(absolute) ? new URL(absolute).origin : undefined
}

function isAllowed(url: string, use: UrlUse, allow: AllowList | undefined): boolean {
  if (use !== 'code' && OBVIOUSLY_SAFE.test(url)) return true
  const scheme = schemeOf(url)
  if (use === 'code') {
    if (scheme === undefined && !/^[/\\]{2}/.test(normalise(url))) return true
    return allow?.origins.includes(originOf(url) ?? '') === true
  }
  if (scheme === undefined || SAFE_SCHEME.test(scheme)) return true
  if (SCRIPT_SCHEME.test(scheme)) return false
  if (use === 'reference' || (use === 'image' && IMAGE.test(normalise(url)))) return true
  if (scheme === 'data' && use === 'link' && !INERT_DATA.test(normalise(url))) return false
  return allow?.schemes.includes(scheme) === true
}

/** Says why a URL is blocked, and how to let it through. */
export function whyBlocked(url: string, use: UrlUse): string {
  const scheme = schemeOf(url)?.slice(0, MAX_SHOWN) ?? ''
  const became = `so it became ${INVALID_URL}.`
  if (SCRIPT_SCHEME.test(scheme)) {
    return `A value cannot be a ${scheme}: URL, ${became} Use a button with an event handler.`
  }
  if (use === 'code') {
    const origin = originOf(url)?.slice(0, MAX_SHOWN)
    return origin === undefined
      ? `This URL loads code and is not a path, ${became} Write its start in the template, or use raw(…).`
      : `This URL loads code from ${origin}, ${became} If you trust it, set allow: { origins: ['${origin}'] }.`
  }
  if (scheme === 'data' && use === 'link' && !INERT_DATA.test(normalise(url))) {
    return `This data: URL may hold a document, ${became} If you made it yourself, print raw(escapeHtml(…)).`
  }
  return `The scheme ${scheme}: is not allowed here, ${became} If you trust it, set allow: { schemes: ['${scheme}'] }.`
}

/** Returns whether a URL may be printed, and warns if not. */
export function checkUrl(url: string, use: UrlUse, site: PrintSite | undefined): boolean {
  if (isAllowed(url, use, site?.allow)) return true
  site?.warn('TEMPLATE_URL_BLOCKED', whyBlocked(url, use))
  return false
}

/** As the whole of a URL attribute. */
export function url(value: unknown, use: UrlUse, site?: PrintSite): string {
  if (isRaw(value)) return value.toString()
  const text = textOf(value)
  return checkUrl(text, use, site) ? escapeString(text) : INVALID_URL
}

/** As any number of whole candidates in `srcset`. */
export function srcset(value: unknown, _?: unknown, site?: PrintSite): string {
  if (isRaw(value)) return value.toString()
  const text = textOf(value)
  return text.split(/,\s|\s,|(?<=\s[\d.]+[wx]),/).every((one) => checkUrl(one, 'image', site))
    ? escapeString(text)
    : INVALID_URL
}

/** As the URL of one candidate in `srcset`, which a blank would end. */
export function srcsetUrl(value: unknown, _?: unknown, site?: PrintSite): string {
  const escaped = url(value, 'image', site)
  return isRaw(value) ? escaped : escaped.replace(/[\t\n\f ]|&#13;|^,|,$/g, encodeSeparator)
}

/** In the values of an SVG animation, which can set a link's `href`. Without a colon there is no scheme. */
export function animation(value: unknown, _?: undefined, site?: PrintSite): string {
  if (isRaw(value)) return value.toString()
  const text = textOf(value)
  if (!text.includes(':')) return escapeString(text)
  site?.warn(
    'TEMPLATE_URL_BLOCKED',
    `An animation can set a link, so a value with a colon became ${INVALID_URL}. If you trust it, print raw(escapeHtml(…)).`,
  )
  return INVALID_URL
}

function encodeSeparator(separator: string): string {
  return encodeURIComponent(separator === '&#13;' ? '\r' : separator)
}
