import { textOf } from './html.js'
import { isRaw } from './safe-html.js'

// Functions that only compute. Those that fetch (url, image-set, src) are left out.
const PURE_FUNCTION =
  /^(?:rgba?|hsla?|hwb|(?:ok)?l(?:ab|ch)|color(?:-mix)?|light-dark|calc|min|max|clamp|minmax|repeat|var|(?:translate|scale|rotate|skew)(?:[xyz]|3d)?|cubic-bezier|steps|blur|(?:repeating-)?(?:linear|radial|conic)-gradient|)$/i
const VALUE_CHARACTERS = /^[\w #%.,+*/()\u00A0-\uFFFF-]*$/
const COMMENT_MARK = /\/\*|\*\/|^\*|\*$/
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

/** In `<style>` or `style`. What is not a simple value becomes one name, or stays inside its string. */
export function style(value: unknown): string {
  if (isRaw(value)) return value.toString()
  const text = textOf(value)
  return isSimpleValue(text) ? text : text.replace(NOT_IN_NAME, toEscape)
}

/** In a CSS `url(…)`, which a space or a bracket would end. */
export function styleUrl(value: unknown): string {
  return isRaw(value) ? value.toString() : textOf(value).replace(NOT_IN_URL, toEscape)
}
