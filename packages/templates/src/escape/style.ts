import { escapeString, textOf } from './html.js'
import { isHtml, isRaw } from './safe-html.js'
import type { PrintSite } from './site.js'

/** What the compiler read off a print in CSS. */
export interface StyleHints {
  readonly inAttribute?: true
  /** The template's own strings, as in `hide ? 'display: none' : ''`. */
  readonly fixed?: readonly string[]
}

export const PARTIAL_AS_STYLE =
  'A partial or block in a style is escaped as one CSS value, so its rules are lost. Move the <style> ' +
  'element into it, or, if it prints no values, use raw(partial(…)).'
export const DECLARATIONS_BLOCKED =
  'A value cannot add CSS declarations or rules, so it is escaped and has no effect. Write the property in ' +
  'the template, as in style="color: <?= color ?>", or print attrs({ style: { color } }).'
const VALUE_BLOCKED =
  'This is not a plain CSS value, so it was escaped and has no effect. Write ";", "!important" and ' +
  'url(<?= path ?>) in the template, or use raw(…) for CSS that you trust.'

// Functions that only compute. Those that fetch (url, image-set, src) are left out.
const PURE_FUNCTION =
  /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|calc|min|max|clamp|minmax|repeat|fit-content|var|env|matrix(?:3d)?|perspective|(?:translate|scale|rotate|skew)(?:[xyz]|3d)?|cubic-bezier|steps|blur|brightness|contrast|drop-shadow|grayscale|hue-rotate|invert|opacity|saturate|sepia|circle|ellipse|inset|polygon|(?:repeating-)?(?:linear|radial|conic)-gradient|)$/i
const VALUE_CHARACTERS = /^[\w #%.,+*/()\u00A0-\uFFFF-]*$/
const COMMENT_MARK = /\/\*|\*\/|^\*|\*$/
/** A string such as the name of a font. With no colon or slash, it cannot name a host. */
const SIMPLE_STRING = /(["'])[\w ,.+\u00A0-\uFFFF-]*\1/g
const NOT_IN_NAME = /[^\w\u00A0-\uFFFF-]/g
const NOT_IN_URL = /[^\w./\u00A0-\uFFFF-]/g

/** Whether text is made of lengths, colours and keywords only, as `1px solid rgb(0 0 0 / 50%)` is. */
function isSimpleValue(text: string): boolean {
  if (!VALUE_CHARACTERS.test(text) || COMMENT_MARK.test(text)) return false
  let depth = 0
  for (const [token] of text.matchAll(/[\w\u00A0-\uFFFF-]+\(?|[()]/g)) {
    if (token === ')' && --depth < 0) return false
    if (!token.endsWith('(')) continue
    if (!PURE_FUNCTION.test(token.slice(0, -1))) return false
    depth++
  }
  return depth === 0
}

function toEscape(character: string): string {
  return `\\${character.charCodeAt(0).toString(16)} `
}

function escapeCss(
  value: unknown,
  hints: StyleHints | undefined,
  site: PrintSite | undefined,
  inValue: boolean,
): string {
  if (isRaw(value)) return value.toString()
  const text = textOf(value)
  if (isSimpleValue(text)) return text
  if (hints?.fixed?.includes(text) || (inValue && isSimpleValue(text.replace(SIMPLE_STRING, ' ')))) {
    return hints?.inAttribute ? escapeString(text) : text
  }
  const reason = inValue ? VALUE_BLOCKED : isHtml(value) ? PARTIAL_AS_STYLE : DECLARATIONS_BLOCKED
  site?.warn('TEMPLATE_STYLE_BLOCKED', reason)
  return text.replace(NOT_IN_NAME, toEscape)
}

/** Where a declaration or a rule could begin. What is not a simple value becomes one name. */
export function style(value: unknown, hints?: StyleHints, site?: PrintSite): string {
  return escapeCss(value, hints, site, false)
}

/** In the value of a declaration, where simple strings are kept too: `"Open Sans", serif`. */
export function styleValue(value: unknown, hints?: StyleHints, site?: PrintSite): string {
  return escapeCss(value, hints, site, true)
}

/** In a CSS string, comment or class name, where escapes lose nothing. */
export function styleString(value: unknown): string {
  return escapeCss(value, undefined, undefined, false)
}

/** In a CSS `url(…)`, which a space or a bracket would end. */
export function styleUrl(value: unknown): string {
  return isRaw(value) ? value.toString() : textOf(value).replace(NOT_IN_URL, toEscape)
}
