import { escapeString } from './html.js'
import { isRaw } from './safe-html.js'
import { assertPrintable } from './values.js'

// With no < or > the text cannot end the element or open a comment. In SVG, & would be decoded.
const UNSAFE = /[<>&\u2028\u2029]/g

function toJson(value: unknown): string {
  assertPrintable(value)
  let json: string = JSON.stringify(value) ?? 'null'
  // In a script this key sets the object's prototype, and JSON has no other way to spell it.
  if (json.includes('"__proto__":')) json = JSON.stringify(value, withoutPrototype)
  return json.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
}

function withoutPrototype(key: string, value: unknown): unknown {
  return key === '__proto__' ? undefined : value
}

/** In `<script>`. */
export function script(value: unknown): string {
  return isRaw(value) ? value.toString() : toJson(value)
}

/** In an attribute that holds code. */
export function scriptAttribute(value: unknown): string {
  return isRaw(value) ? value.toString() : escapeString(toJson(value))
}
