import { TemplateError } from '../errors.js'
import { isHtml, isRaw, XmlMarkup } from './safe-html.js'
import { assertPrintable, plain } from './values.js'

const SPECIAL = /["&'<>\r\0]/

/**
 * The hot path of most pages. Most strings need no change, and a regex finds that out fastest. For the rest,
 * copying the runs between special characters is several times faster than `replace` with a callback.
 */
export function escapeString(value: string): string {
  return SPECIAL.test(value) ? replaceSpecial(value) : value
}

function replaceSpecial(value: string): string {
  let escaped = ''
  let copied = 0
  for (let index = 0; index < value.length; index++) {
    const code = value.charCodeAt(index)
    if (code > 62) continue
    const entity = entityFor(code)
    if (entity === undefined) continue
    escaped += value.slice(copied, index) + entity
    copied = index + 1
  }
  return escaped + value.slice(copied)
}

function entityFor(code: number): string | undefined {
  switch (code) {
    case 34:
      return '&quot;'
    case 38:
      return '&amp;'
    case 39:
      return '&#39;'
    case 60:
      return '&lt;'
    case 62:
      return '&gt;'
    // A parser turns a literal carriage return into a line feed, and HTML has no way to write a NUL.
    case 13:
      return '&#13;'
    case 0:
      return '\uFFFD'
    default:
      return undefined
  }
}

/** Escapes a value for HTML text or a quoted attribute. `null`, `undefined` and `false` give no text. */
export function escapeHtml(value: unknown): string {
  return escapeString(plain(value))
}

/** Between tags, the one place where markup belongs. */
export function text(value: unknown): string {
  if (typeof value === 'string') return escapeString(value)
  return typeof value === 'number' ? `${value}` : otherInText(value)
}

/** Kept apart from `text`, so that the engine inlines that at every print. */
function otherInText(value: unknown): string {
  if (isHtml(value)) return value.toString()
  if (value instanceof XmlMarkup) {
    throw new TemplateError(
      'TEMPLATE_VALUE',
      'This was escaped as plain XML, so it is not safe in HTML, SVG or XHTML. Give its outer element ' +
        'their xmlns, or, if this template is XML too, name it *.xml.phtml.',
    )
  }
  if (Array.isArray(value) && value.some((item) => isHtml(item) || item instanceof XmlMarkup)) {
    assertPrintable(value)
    return value.map(text).join('')
  }
  return escapeHtml(value)
}

/** In a quoted attribute, or in an element that holds only text. */
export function inert(value: unknown): string {
  if (typeof value === 'string') return escapeString(value)
  if (typeof value === 'number') return `${value}`
  if (!isHtml(value)) return escapeHtml(value)
  // The ampersands of markup already begin character references, so they are not escaped twice.
  return isRaw(value) ? value.toString() : value.toString().replace(/["'<>]/g, escapeString)
}

/** In a comment, where a final dash could join the template's own text to end it. */
export function comment(value: unknown): string {
  return isRaw(value) ? value.toString() : inert(value).replace(/[-!]$/, toReference)
}

/** At the very start of `<pre>`, where a parser drops one line break. */
export function preStart(value: unknown): string {
  return isHtml(value) ? value.toString() : keepLineBreak(text(value))
}

/** At the very start of `<textarea>`, likewise. */
export function textareaStart(value: unknown): string {
  return isHtml(value) ? inert(value) : keepLineBreak(inert(value))
}

/** Where nothing can be made safe, and the template says `raw(…)`. A local may have taken that name. */
export function rawOnly(value: unknown): string {
  if (isRaw(value)) return value.toString()
  if (!value) return ''
  throw new TemplateError('TEMPLATE_VALUE', 'Only the result of the built-in raw() can be printed here.')
}

/** Makes an escaped attribute value stay one value without its quotes. */
export function unquoted(escaped: string): string {
  return escaped === '' ? '""' : escaped.replace(/[\t\n\f\r "'<=>`]/g, toReference)
}

const NAMED: Record<string, string> = {
  amp: '&',
  apos: "'",
  bsol: '\\',
  colon: ':',
  grave: '`',
  gt: '>',
  lt: '<',
  newline: '\n',
  num: '#',
  quest: '?',
  quot: '"',
  sol: '/',
  tab: '\t',
}
const REFERENCE = new RegExp(`&(?:#(\\d+);?|#x([\\da-f]+);?|(${Object.keys(NAMED).join('|')});)`, 'gi')

/** Decodes the character references that can change how a URL or a script is read. */
export function decodeReferences(html: string): string {
  if (!html.includes('&')) return html
  return html.replace(REFERENCE, (whole, decimal?: string, hex?: string, name?: string) => {
    if (name !== undefined) return NAMED[name.toLowerCase()] ?? whole
    const code = Number(decimal ?? `0x${hex}`)
    return code <= 0x10ffff ? String.fromCodePoint(code) : '\uFFFD'
  })
}

/** What a value says, for places that are not HTML: markup loses its character references. */
export function textOf(value: unknown): string {
  return isHtml(value) ? decodeReferences(value.toString()) : plain(value)
}

function keepLineBreak(escaped: string): string {
  return escaped.startsWith('\n') ? `\n${escaped}` : escaped
}

function toReference(character: string): string {
  return `&#${character.charCodeAt(0)};`
}
