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
export const STRING_AS_SCRIPT =
  'A value in a script is printed as a JSON string, so it does not run. Write the code in the template, ' +
  'as in go(<?= id ?>), or use raw(…) for code that you trust.'

export const STRING_AS_SYNTAX =
  'A string is printed with its quotes, so it cannot be a name or a part of the syntax. Write that in the ' +
  'template, as in handlers[<?= name ?>]() or <?js if (more) { ?>,<?js } ?>, or use raw(…) for code that you trust.'
const LOST_IN_JSON =
  'JSON has no Map, Set, NaN or Infinity, so the script gets {} or null. Print [...set], ' +
  'Object.fromEntries(map) or a finite number.'

/**
 * What a print stands for when it is no operand: a `statement`, the whole of a `json` script, or a piece of
 * `syntax` such as a name or a comma.
 */
export type ScriptRole = 'statement' | 'json' | 'syntax'

/** The one escape that JavaScript strings, template literals and JSON share. */
function toEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
}

function toJson(value: unknown, role: ScriptRole | undefined, site: PrintSite | undefined): string {
  assertPrintable(value)
  if (role && isHtml(value)) site?.warn('TEMPLATE_SCRIPT_VALUE', PARTIAL_AS_SCRIPT)
  else if (role === 'statement' && typeof value === 'string' && value !== '') {
    site?.warn('TEMPLATE_SCRIPT_VALUE', STRING_AS_SCRIPT)
  } else if (role === 'syntax' && typeof value === 'string')
    site?.warn('TEMPLATE_SCRIPT_VALUE', STRING_AS_SYNTAX)
  let json: string = JSON.stringify(value) ?? 'null'
  if (isLost(value, json)) site?.warn('TEMPLATE_SCRIPT_VALUE', LOST_IN_JSON)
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

/** Looks at the value and its own members only, since a walk of all the data would slow every render. */
function isLost(value: unknown, json: string): boolean {
  if (typeof value === 'number') return json === 'null'
  if (typeof value !== 'object' || value === null || !json.includes('{}')) return false
  return isCollection(value) || Object.values(value).some(isCollection)
}

/** By its tag, since it may come from another realm. */
function isCollection(value: unknown): boolean {
  const { [Symbol.toStringTag]: tag, toJSON } = Object(value)
  return (tag === 'Map' || tag === 'Set') && toJSON === undefined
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
