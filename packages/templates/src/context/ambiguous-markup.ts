// Markup that browsers parse in two ways. The tokenizer follows one, so it refuses where the two would differ.
import { type Span, type State, textBefore, UnsafeContextError } from './state.js'

const NOSCRIPT_END = '</noscript'
const LEAVES_MARKUP_OPEN = /<[a-z](?:[^>"']|"[^"]*"|'[^']*')*(?:"[^"]*|'[^']*)?$|<!--(?![\s\S]*-->)/i

/**
 * With scripts on, a browser ends `<noscript>` at the first end tag, wherever that stands.
 * The text from `start` to `end` was read in `state`.
 */
export function checkTextInNoscript(state: State, text: string, start: number, end: number): void {
  if (!state.scope.inNoscript || state.at === 'text') return
  const index = text.slice(start, end + NOSCRIPT_END.length).search(/<\/noscript[\t\n\f\r />]/i)
  if (index === -1 || start + index >= end) return
  throw new UnsafeContextError(
    '</noscript> stands inside a comment, tag or element here, so browsers with and without scripts read ' +
      'what follows differently. Close that first, or write &lt;/noscript>.',
  )
}

/** A value could complete such an end tag, unless it is JSON. */
export function checkPrintInNoscript({ scope, at, language, script }: State, span: Span): void {
  if (!scope.inNoscript || at === 'text' || (language === 'script' && script.mode === 'code')) return
  const open = /<\/?[a-z]*$/.exec(textBefore(span).toLowerCase())?.[0]
  if (open === undefined || !NOSCRIPT_END.startsWith(open)) return
  throw new UnsafeContextError(
    `A value after "${open}" could end <noscript>. Write &lt; or put a space before the value.`,
  )
}

/** HTML has CDATA sections only in SVG and MathML. Elsewhere the first `>` ends one, as it does a declaration. */
export function checkCdataInHtml({ scope }: State, outline: string, start: number): void {
  if (scope.foreign === '') return
  const section = outline.slice(start, Math.max(start, outline.indexOf(']]>', start)))
  if (!LEAVES_MARKUP_OPEN.test(section.slice(section.search(/>|$/)))) return
  throw new UnsafeContextError(
    'This CDATA section ends inside what could be read as a tag or a comment. Write the text with &lt; instead.',
  )
}
