import { TemplateError } from '../errors.js'
import { inert, rawOnly } from './html.js'
import { type Language, languageInXml, languageOf, UNKNOWN } from './languages.js'
import { isHtml, isRaw } from './safe-html.js'
import { scriptAttribute } from './script.js'
import type { PrintSite } from './site.js'
import { style, styleValue } from './style.js'
import { animation, srcset, url } from './url.js'
import { assertPrintable, isThenable, plain } from './values.js'
import { xmlAttribute } from './xml.js'

const ATTRIBUTE_NAME = /^[\w:@][\w:@.-]*$/
// For these, "false" is a value, and differs from leaving the attribute out.
export const SPELLS_BOOLEANS = /^(?:aria-.*|contenteditable|draggable|spellcheck)$/

/** Attributes that wait to be printed, since their rules depend on the element that they land in. */
class Attributes {
  readonly values: object

  constructor(values: object) {
    this.values = values
  }

  toString(): never {
    throw new TemplateError('TEMPLATE_VALUE', 'attrs() belongs inside a tag: <div <?= attrs({ id }) ?>>.')
  }
}

/** The built-in `attrs()`. */
export function attrs(values: unknown): Attributes {
  if (values instanceof Attributes) return values
  assertPrintable(values)
  if (values && (typeof values !== 'object' || Array.isArray(values))) {
    throw new TemplateError('TEMPLATE_VALUE', 'attrs() takes an object, such as { checked: true }.')
  }
  return new Attributes(values || {})
}

/** What the compiler knows of a place between attributes. */
export interface TagInfo {
  readonly element: string
  readonly rel: string
  /** The strings that the template itself offers there, as in `done ? 'checked' : ''`. */
  readonly literals: readonly string[]
  /** Whether the template's text follows with no space. */
  readonly spaceAfter: boolean
  /** In XML mode: `web` for an element that is, or may be, SVG or XHTML, and `plain` for any other. */
  readonly xml?: 'web' | 'plain'
}

/** Between attributes, after a space. */
export function attributes(value: unknown, tag: TagInfo, site?: PrintSite): string {
  if (typeof value === 'string' && tag.literals.includes(value)) return value
  if (!(value instanceof Attributes)) return rawOnly(value)
  const entries = Object.entries(value.values)
  const rel = tag.rel === UNKNOWN ? relAmong(entries) : tag.rel
  let html = ''
  for (const [name, item] of entries) {
    const written = attribute(name, item, tag, rel, site)
    if (written !== undefined) html += html === '' ? written : ` ${written}`
  }
  return html !== '' && tag.spaceAfter ? `${html} ` : html
}

/** Between attributes, with no space before. */
export function spacedAttributes(value: unknown, tag: TagInfo, site?: PrintSite): string {
  const html = attributes(value, tag, site)
  return html !== '' && value instanceof Attributes ? ` ${html}` : html
}

function relAmong(entries: [string, unknown][]): string {
  return plain(entries.find(([name]) => name.toLowerCase() === 'rel')?.[1]) || UNKNOWN
}

function attribute(
  name: string,
  value: unknown,
  { element, xml }: TagInfo,
  rel: string,
  site: PrintSite | undefined,
): string | undefined {
  if (!ATTRIBUTE_NAME.test(name)) {
    throw new TemplateError('TEMPLATE_VALUE', `${JSON.stringify(name)} is not a valid attribute name.`)
  }
  const key = name.toLowerCase()
  if (typeof value === 'boolean' && SPELLS_BOOLEANS.test(key)) return `${name}="${value}"`
  if (value === null || value === undefined || value === false) return undefined
  if (value === true) return xml ? `${name}="true"` : name
  if (xml && /^xmlns(?::|$)/.test(key)) {
    throw new TemplateError(
      'TEMPLATE_VALUE',
      `${name} decides how values are escaped, so write it in the template.`,
    )
  }
  const language = xml ? languageInXml(element, key, rel, xml === 'web') : languageOf(element, key, rel)
  const escaped = key === 'class' ? classes(value) : escapeAs(language, value, key, site)
  return `${name}="${xml ? xmlAttribute(escaped, undefined, site) : escaped}"`
}

function escapeAs(language: Language, value: unknown, name: string, site: PrintSite | undefined): string {
  if (isRaw(value)) return value.toString()
  switch (language) {
    case 'text':
      return inert(value)
    case 'script':
      return scriptAttribute(value, name.startsWith('on') ? 'statement' : undefined, site)
    case 'style':
      return isRecord(value) ? declarations(value, site) : style(value, undefined, site)
    case 'srcset':
      return srcset(value, undefined, site)
    case 'animation':
      return animation(value, undefined, site)
    case 'html':
      throw new TemplateError('TEMPLATE_VALUE', `${name} is read as HTML, so it takes only raw(…).`)
    default:
      return url(value, language, site)
  }
}

/** `'a b'`, `['a', on && 'b']` or `{ a: true, b: on }`. */
function classes(value: unknown): string {
  if (Array.isArray(value)) return value.filter(Boolean).map(classes).filter(Boolean).join(' ')
  if (!isRecord(value)) return inert(value)
  return classes(Object.keys(value).filter((name) => value[name]))
}

function declarations(properties: Record<string, unknown>, site: PrintSite | undefined): string {
  return Object.entries(properties)
    .map(([name, value]) => [
      style(propertyName(name), undefined, site),
      styleValue(value, { inAttribute: true }, site),
    ])
    .filter(([, value]) => value !== '')
    .map((declaration) => declaration.join(': '))
    .join('; ')
}

/** `fontSize` as `font-size`. A custom property keeps its case, and so does a name such as `COLOR` or `Font-Size`. */
function propertyName(name: string): string {
  const isCamelCase = /^[A-Za-z][a-z]+(?:[A-Z][a-z]*)+$/.test(name)
  return isCamelCase ? name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`) : name
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !isHtml(value) && !isThenable(value)
}
