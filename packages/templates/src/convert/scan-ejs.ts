import { errorAt, type Source } from '../errors.js'

/** A run of text, split into what EJS prints and the white space that `<%_`, `_%>` and `-%>` remove. */
export interface EjsText {
  readonly kind: 'text'
  readonly start: number
  readonly end: number
  readonly removedBefore: string
  readonly printed: string
  readonly removedAfter: string
}

export interface EjsTag {
  readonly kind: 'code' | 'escaped' | 'raw' | 'comment'
  readonly start: number
  readonly end: number
  readonly bodyStart: number
  readonly bodyEnd: number
}

export type EjsToken = EjsText | EjsTag

export interface Scanned {
  readonly tokens: readonly EjsToken[]
  /** The offsets of each `%>` that closes no tag. EJS drops those. */
  readonly strayCloses: readonly number[]
}

const DELIMITER = /<%%|%%>|<%[=\-_#]?|[-_]?%>/g
const CLOSE = /^[-_]?%>$/
const LITERALS: Record<string, string> = { '<%%': '<%', '%%>': '%>' }
const KINDS: Record<string, EjsTag['kind']> = {
  '<%': 'code',
  '<%_': 'code',
  '<%=': 'escaped',
  '<%-': 'raw',
  '<%#': 'comment',
}

/** Splits a view as EJS does: at every delimiter, whether or not it stands in a JavaScript string. */
export function scanEjs(source: Source): Scanned {
  const { text } = source
  const tokens: EjsToken[] = []
  const strayCloses: number[] = []
  const delimiters = new RegExp(DELIMITER)
  let start = 0
  let position = 0
  let pending = ''
  let lastClose = ''
  // After `<%%` or `%%>`, the next closing delimiter is text.
  let inLiteral = false

  const endText = (end: number, nextOpen: string): void => {
    const removedBefore = removedAfterClose(lastClose, pending)
    const rest = pending.slice(removedBefore.length)
    const printed = nextOpen === '<%_' ? withoutTrailingBlanks(rest) : rest
    const removedAfter = rest.slice(printed.length)
    if (pending) tokens.push({ kind: 'text', start, end, removedBefore, printed, removedAfter })
    pending = ''
  }

  const addTag = (tag: EjsTag, open: string, close: string): void => {
    endText(tag.start, open)
    tokens.push(tag)
    start = tag.end
    position = tag.end
    lastClose = close
  }

  for (let match = delimiters.exec(text); match; match = delimiters.exec(text)) {
    const [delimiter] = match
    const kind = KINDS[delimiter]
    pending += text.slice(position, match.index)
    position = delimiters.lastIndex
    if (kind !== undefined) {
      const close = delimiters.exec(text)
      if (!close || !CLOSE.test(close[0])) {
        throw errorAt(source, match.index, 'TEMPLATE_SYNTAX', `This "${delimiter}" has no matching "%>".`)
      }
      const end = delimiters.lastIndex
      addTag(
        { kind, start: match.index, end, bodyStart: position, bodyEnd: close.index },
        delimiter,
        close[0],
      )
    } else if (CLOSE.test(delimiter)) {
      if (inLiteral) pending += delimiter
      else strayCloses.push(match.index)
      // An empty comment stands in for it, since it removes white space as the end of a tag does.
      const comment = { start: match.index, end: position, bodyStart: position, bodyEnd: position }
      if (!inLiteral || delimiter !== '%>') addTag({ kind: 'comment', ...comment }, '', delimiter)
    } else pending += LITERALS[delimiter]
    inLiteral = delimiter in LITERALS
  }
  pending += text.slice(position)
  endText(text.length, '')
  return { tokens, strayCloses }
}

function removedAfterClose(close: string, following: string): string {
  if (close === '_%>') return /^[ \t]*\n?/.exec(following)?.[0] ?? ''
  return close === '-%>' && following.startsWith('\n') ? '\n' : ''
}

function withoutTrailingBlanks(text: string): string {
  let end = text.length
  while (text[end - 1] === ' ' || text[end - 1] === '\t') end--
  return text.slice(0, end)
}
