import type { Source } from '../errors.js'
import { type Token, textToken } from './1-scan.js'

const BLANK = /^[ \t]*$/
const LEADING_COMMENTS = /^(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/

/** Stage 2: removes comments, and the white space that only lays out the tags. */
export function trim(source: Source, tokens: readonly Token[]): Token[] {
  const kept = dropSilentLines(source, tokens).filter((token) => token.kind !== 'comment')
  const result: Token[] = []
  for (const token of kept) {
    if (token.kind === 'code') {
      let count = result.length
      while (result[count - 1]?.kind === 'text' && result[count - 1]?.body.trim() === '') count--
      if (continues(result[count - 1], token)) result.length = count
    }
    result.push(token)
  }
  return result
}

/** Whether `next` carries on the statement of `previous`, so that JavaScript allows nothing between them. */
export function continues(previous: Token | undefined, next: Token | undefined): boolean {
  if (previous?.kind !== 'code' || next?.kind !== 'code') return false
  const code = next.body.replace(LEADING_COMMENTS, '')
  if (/^(?:else|catch|finally)(?![\w$])/.test(code)) return true
  return /^(?:case|default)(?![\w$])/.test(code) && previous.body.trimEnd().endsWith('{')
}

/** Drops the indent and the line break of each line that holds only tags which print nothing. */
function dropSilentLines(source: Source, tokens: readonly Token[]): Token[] {
  const result: Token[] = []
  let line: Token[] = []

  const endLine = (): void => {
    const isSilent =
      line.some((token) => token.kind !== 'text') &&
      line.every(({ kind, body }) =>
        kind === 'text' ? BLANK.test(body.replace(/\n$/, '')) : kind !== 'print',
      )
    for (const token of line) {
      if (token.kind === 'text' && isSilent) continue
      const last = result.at(-1)
      if (token.kind === 'text' && last?.kind === 'text') {
        result[result.length - 1] = textToken(source, last.start, token.end)
      } else result.push(token)
    }
    line = []
  }

  for (const token of tokens) {
    if (token.kind !== 'text') {
      line.push(token)
      continue
    }
    let start = token.start
    for (const piece of token.body.match(/[^\n]*\n|[^\n]+/g) ?? []) {
      line.push(textToken(source, start, start + piece.length))
      start += piece.length
      if (piece.endsWith('\n')) endLine()
    }
  }
  endLine()
  return result
}
