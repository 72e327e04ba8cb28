import { text } from './html.js'
import { isHtml, isRaw, XmlMarkup } from './safe-html.js'
import type { PrintSite } from './site.js'
import { assertPrintable, plain } from './values.js'

/** What XML 1.0 cannot hold, even as a character reference. The `u` flag leaves surrogate pairs alone. */
const FORBIDDEN = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu
const REOPEN = ']]><![CDATA['

/** Between the tags of an element that is neither SVG nor XHTML, where the output of any template belongs. */
export function xmlContent(value: unknown, _?: undefined, site?: PrintSite): string {
  if (value instanceof XmlMarkup) {
    if (site) site.isXmlOnly = true
    return value.toString()
  }
  if (!Array.isArray(value) || !value.some((item) => item instanceof XmlMarkup || isHtml(item)))
    return text(value)
  assertPrintable(value)
  return value.map((item) => xmlContent(item, _, site)).join('')
}

/** In a CDATA section. */
export function xmlCdataValue(value: unknown, _?: undefined, site?: PrintSite): string {
  return isRaw(value) ? value.toString() : xmlCdata(plain(value), _, site)
}

// The rest take what another escaper returned, and add what XML needs beyond HTML.

export function xmlText(escaped: string, _?: undefined, site?: PrintSite): string {
  if (escaped.search(FORBIDDEN) === -1) return escaped
  site?.warn(
    'TEMPLATE_XML_CHARACTER',
    'XML cannot hold a control character in this value, so it became U+FFFD. Remove it, or encode the value.',
  )
  return escaped.replace(FORBIDDEN, '\uFFFD')
}

/** A parser turns a literal tab or line break in an attribute into a space. */
export function xmlAttribute(escaped: string, _?: undefined, site?: PrintSite): string {
  return xmlText(escaped, _, site).replace(/[\t\n]/g, (character) => `&#${character.charCodeAt(0)};`)
}

export function xmlComment(escaped: string, _?: undefined, site?: PrintSite): string {
  return xmlText(escaped, _, site).replace(/(?<=-)-/g, '&#45;')
}

/** Splits the section wherever the text could end it, alone or together with its neighbours. */
export function xmlCdata(escaped: string, _?: undefined, site?: PrintSite): string {
  return xmlText(escaped, _, site)
    .replace(/(?<=^\]?|\]\])(?=>)|(?<=\])$/g, REOPEN)
    .replaceAll('\r', ']]>&#13;<![CDATA[')
}
