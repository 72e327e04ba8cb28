import { escapeString } from './html.js'
import { isHtml, isRaw } from './safe-html.js'
import type { PrintSite } from './site.js'
import { assertPrintable, plain } from './values.js'

// With no < or > the text cannot end the element or open a comment. In SVG, & would be decoded.
const UNSAFE = /[<>&\u2028\u2029]/g
// Far more than a string needs. What is left can neither call nor assign, and means nothing to HTML or XML.
// A dash at either end could join the template's text to open or close `<!-- -->`.
const UNSAFE_IN_STRING = /[^\w ,.@\u00A0-\u2027\u202A-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}-]|^-|-$/gu

export const PARTIAL_AS_SCRIPT =
  'A partial or block in a script is printed as a JSON string, so it does not run. Move the <script> ' +
  'element into it, or, if it prints no values, use raw(partial(…)).'
const STRING_AS_SCRIPT =
  'A value in a script is printed as a JSON string, so it does not run. Write the code in the template, ' +
  'as in go(<?= id ?>), or use raw(…) for code that you trust.'

/** What a print stands for when it has no code around it: a `statement`, or the whole of a `json` script. */
export type ScriptRole = 'statement' | 'json'

/** The one escape that JavaScript strings, template literals and JSON share. */
function toEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

function toJson(value: unknown, role: ScriptRole | undefined, site: PrintSite | undefined): string {
  assertPrintable(value)
  if (role && isHtml(value)) site?.warn('TEMPLATE_SCRIPT_VALUE', PARTIAL_AS_SCRIPT)
  else if (role === 'statement' && typeof value === 'string' && value !== '') {
    site?.warn('TEMPLATE_SCRIPT_VALUE', STRING_AS_SCRIPT)
  }
  let json: string = JSON.stringify(value) ?? 'null'
  // In a script this key sets the object's prototype, and JSON has no other way to spell it.
  if (json.includes('"__proto__":')) {
    json = JSON.stringify(value, withoutPrototype)
    site?.warn(
      'TEMPLATE_SCRIPT_VALUE',
      'A key named __proto__ was left out of this value. To keep it, write JSON.parse(<?= JSON.stringify(…) ?>).',
    )
  }
  return json.replace(UNSAFE, toEscape)
}

function withoutPrototype(key: string, value: unknown): unknown {
  return key === '__proto__' ? undefined : value
}

/** In `<script>`. */
export function script(value: unknown, role?: ScriptRole, site?: PrintSite): string {
  return isRaw(value) ? value.toString() : toJson(value, role, site)
}

/** In an attribute that holds code. */
export function scriptAttribute(value: unknown, role?: ScriptRole, site?: PrintSite): string {
  return isRaw(value) ? value.toString() : escapeString(toJson(value, role, site))
}

/**
 * In what is probably code, after something that could be read in two ways. If this is a string after all,
 * JSON's own quotes end it, so what stands between them is escaped until it can neither call nor assign.
 */
export function guardedScript(value: unknown, role?: ScriptRole, site?: PrintSite): string {
  if (isRaw(value)) return value.toString()
  return toJson(value, role, site).replace(
    /"[^"\\]*(?:\\.[^"\\]*)*"/g,
    (json) => `"${scriptString(JSON.parse(json))}"`,
  )
}

export function guardedScriptAttribute(value: unknown, role?: ScriptRole, site?: PrintSite): string {
  return isRaw(value) ? value.toString() : escapeString(guardedScript(value, role, site))
}

/** In a string or template literal, whether that is in an element or in an attribute. */
export function scriptString(value: unknown): string {
  return isRaw(value) ? value.toString() : plain(value).replace(UNSAFE_IN_STRING, toEscape)
}

/** Likewise after `&`, where a value such as `quot` could complete a character reference. */
export function scriptStringAfterAmpersand(value: unknown): string {
  return isRaw(value) ? value.toString() : scriptString(value).replace(/^\w/, toEscape)
}
