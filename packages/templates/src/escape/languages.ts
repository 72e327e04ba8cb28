import type { UrlUse } from './url.js'

/** How a browser, or a library in it, reads an attribute's value or an element's content. */
export type Language = 'text' | 'html' | 'script' | 'style' | 'srcset' | 'animation' | UrlUse

const URL_ATTRIBUTE =
  /^(?:href|xlink:href|src|action|formaction|cite|poster|background|longdesc|manifest|ping|usemap|(?:data-)?hx-(?:get|post|put|patch|delete|push-url|replace-url))$/
const HTMX_CODE = /^(?:data-)?hx-(?:on(?:$|[:-])|(?:vals|vars|headers|request|trigger)$)/
// The directives of Alpine and Vue are expressions, apart from a few that take a name or classes.
const DIRECTIVE = /^(?:[@:]|v-|x-(?!ref$|transition|teleport$|mask$))/
// A question mark is UNKNOWN, and an ampersand begins a character reference, which could spell anything.
const LOADS_CODE = /stylesheet|modulepreload|import|manifest|serviceworker|[?&]/i
const ICON = /^\s*(?:(?:shortcut|alternate)\s+)?(?:apple-touch-|mask-)?icon(?:-precomposed)?\s*$/i
/** The pairs of element and attribute through which only an image can load. */
const IMAGE_SOURCE =
  /^(?:(?:img|input) src|(?:fe)?image (?:src|(?:xlink:)?href)|video poster|(?:body|table|t[dhr]) background)$/

/** Stands for the `rel` of a link, or the `type` of a script, that is not fixed when the template compiles. */
export const UNKNOWN = '?'

/** The language of an attribute. Names are lower case, and `rel` matters only for a `<link>`. */
export function languageOf(element: string, attribute: string, rel: string): Language {
  if (attribute === 'srcdoc' || attribute === 'x-html' || attribute === 'v-html') return 'html'
  if (attribute === 'style') return 'style'
  if (attribute === 'srcset' || attribute === 'imagesrcset') return 'srcset'
  if (attribute.startsWith('on') || HTMX_CODE.test(attribute) || DIRECTIVE.test(attribute)) return 'script'
  if (element === 'object' && (attribute === 'data' || attribute === 'codebase')) return 'code'
  if ((element === 'animate' || element === 'set') && /^(?:to|from|by|values)$/.test(attribute)) {
    return 'animation'
  }
  if (!URL_ATTRIBUTE.test(attribute)) return 'text'
  if (element === 'script' || element === 'base' || element === 'embed') return 'code'
  if (element === 'link') return LOADS_CODE.test(rel) ? 'code' : ICON.test(rel) ? 'image' : 'media'
  if (IMAGE_SOURCE.test(`${element} ${attribute}`)) return 'image'
  return /^(?:img|image|source|video|audio|track)$/.test(element) ? 'media' : 'link'
}

/** The language of an attribute in XML. `isWeb` says that its element is, or may be, SVG or XHTML. */
export function languageInXml(element: string, attribute: string, rel: string, isWeb: boolean): Language {
  const name = localName(element)
  const language = languageOf(name, attribute.replace(/^.+:href$/, 'xlink:href'), rel)
  // These three are SVG's links, so a partial that has them is probably a part of an SVG.
  if (isWeb || (/^(?:a|use|image)$/.test(element) && isUrl(language))) return language
  return isUrl(language) ? 'reference' : 'text'
}

export function localName(element: string): string {
  return element.slice(element.indexOf(':') + 1)
}

export function isUrl(language: Language): language is UrlUse {
  return ['link', 'image', 'media', 'code', 'reference'].includes(language)
}
