import { decodeReferences } from '../escape/html.js'
import { readScript, type ScriptState } from './script-tokenizer.js'
import type { State } from './state.js'
import { readStyle } from './style-tokenizer.js'

/** References that matter to a script, and that `decodeReferences` may read differently from a browser. */
const UNSURE_REFERENCE =
  /&(?:quot(?![;=a-z\d])|(?:[lr](?:par|cub|brace|sqb|brack)|(?:mid)?ast|dollar|plus|period|excl|diacriticalgrave|apos|bsol|grave|sol|newline|quot);)/gi
const SURE_REFERENCE = /^&(?:apos|bsol|grave|sol|NewLine|quot|QUOT);$/

/** Follows the template's own text through the language of an attribute's value or an element's content. */
export function readEmbedded(state: State, html: string): State {
  if (html === '') return state
  const isDecoded = state.at === 'value' || (state.scope.isXml && !state.inCdata)
  const text = isDecoded ? decodeReferences(html) : html
  switch (state.language) {
    case 'script':
      return { ...state, script: scriptAfter(state, html, text, isDecoded) }
    case 'style':
      return { ...state, part: partOfStyle(state.part, text), style: readStyle(state.style, text) }
    case 'srcset':
      return { ...state, part: partOfSrcset(state.part, text) }
    case 'text':
      return { ...state, part: '' }
    default: {
      const beginsQuery = (state.part === 'path' || state.part === 'opaque') && /[?#]/.test(text)
      return beginsQuery ? { ...state, part: 'query' } : state
    }
  }
}

function scriptAfter(
  { script, scope, inCdata }: State,
  html: string,
  text: string,
  isDecoded: boolean,
): ScriptState {
  const next = readScript(script, text)
  // A script in inline SVG is decoded, unless a tag such as <p> has ended the SVG.
  const mayBeDecoded = scope.foreign !== '' && !inCdata
  if (!isDecoded && !mayBeDecoded) return next
  const references = html.match(UNSURE_REFERENCE) ?? []
  const splitsReference = script.pending === '&' && /^(?:#|\w*;)/.test(html)
  const isSure =
    !splitsReference &&
    (isDecoded
      ? references.every((one) => SURE_REFERENCE.test(one))
      : references.length === 0 && !html.includes('&#'))
  const endsInReference = /&[#\w]*$/.test(script.pending === '&' ? `&${html}` : html)
  return {
    ...next,
    isCertain: next.isCertain && isSure,
    pending: next.pending || (endsInReference ? '&' : ''),
  }
}

/** Notes CDATA sections and markup in a script or style of inline SVG, which HTML's tokenizer does not treat as text. */
export function readForeignContent(before: State, html: string): State {
  let state = before
  for (const piece of html.split(/(<!\[CDATA\[|\]\]>)/)) {
    if (piece === (state.inCdata ? ']]>' : '<![CDATA[')) state = { ...state, inCdata: !state.inCdata }
    else {
      const holdsMarkup = state.holdsMarkup || (!state.inCdata && /<[a-z!/?]/i.test(piece))
      state = { ...readEmbedded(state, piece), holdsMarkup }
    }
  }
  return state
}

/** `path` is the inside of `url(…)`, and `import` that of an `@import` whose host is still open. */
function partOfStyle(before: State['part'], text: string): State['part'] {
  let part = before
  for (const [mark] of text.toLowerCase().matchAll(/@import|url\(|[^/\s'"(]\/(?!\/)|[);]/g)) {
    if (mark === '@import') part = 'import'
    else if (mark === ')' || mark === ';') part = ''
    else if (mark === 'url(' ? part !== 'import' : part === 'import') part = 'path'
  }
  return part
}

function partOfSrcset(before: State['part'], text: string): State['part'] {
  const words = text.split(/\s/)
  const word = words.at(-1) ?? ''
  const carried = words.length === 1 ? before : ''
  if (word.endsWith(',')) return ''
  if (carried === 'query' || word.includes('?')) return 'query'
  return word.includes('/') ? 'path' : carried
}
