import { decodeReferences } from '../escape/html.js'
import { readScript } from './script-tokenizer.js'
import type { State } from './state.js'

/** Follows the template's own text through the language of an attribute's value or an element's content. */
export function readEmbedded(state: State, html: string): State {
  if (html === '') return state
  const text = state.at === 'value' ? decodeReferences(html) : html
  switch (state.language) {
    case 'script':
      return { ...state, script: readScript(state.script, text) }
    case 'style':
      return { ...state, part: partOfStyle(state.part, text) }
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
