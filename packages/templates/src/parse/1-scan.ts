import { errorAt, type Source } from '../errors.js'
import { acorn, GRAMMAR, readSyntaxError } from './syntax.js'

/** A run of text or a tag. Offsets are those of the source. */
export interface Token {
  readonly kind: 'text' | 'print' | 'code' | 'comment' | 'props'
  readonly start: number
  readonly end: number
  /** The text itself, or what stands between a tag's marks. */
  readonly body: string
  readonly bodyStart: number
}

const KINDS: Record<string, Token['kind']> = { '=': 'print', '#': 'comment', js: 'code', props: 'props' }
const OPENING = /<\?(=|#|(?:js|props|php)(?![\w$-])|(?=\s))/gi
const NEEDS_TOKENIZER = /["'`/]|<\?/

/** Stage 1: splits a template into text and tags. */
export function scan(source: Source): Token[] {
  const { text } = source
  const tokens: Token[] = []
  const opening = new RegExp(OPENING)
  let position = 0
  for (;;) {
    opening.lastIndex = position
    const match = opening.exec(text)
    const start = match?.index ?? text.length
    if (start > position) tokens.push(textToken(source, position, start))
    if (match === null) return tokens
    const tag = readTag(source, start, match[1] ?? '')
    tokens.push(tag)
    position = tag.end
  }
}

export function textToken({ text }: Source, start: number, end: number): Token {
  return { kind: 'text', start, end, body: text.slice(start, end), bodyStart: start }
}

/** What a run of text prints: its body, with the line ends that the options ask for. */
export function outputOf({ lineEndAt }: Source, { body, start }: Token): string {
  return lineEndAt ? body.replace(/\n/g, (_, index: number) => lineEndAt(start + index)) : body
}

function readTag(source: Source, start: number, mark: string): Token {
  const kind = KINDS[mark.toLowerCase()]
  if (kind === undefined) {
    const reason =
      `"<?${mark}" opens PHP, and these templates hold JavaScript. Run code with <?js … ?> and print ` +
      `with <?= … ?>; variables have no "$". For the characters themselves, write <?= '<?' ?>.`
    throw errorAt(source, start, 'TEMPLATE_SYNTAX', reason)
  }
  const bodyStart = start + 2 + mark.length
  const firstMark = source.text.indexOf('?>', bodyStart)
  if (firstMark === -1) throw unclosed(source, start)
  const isPlain = kind === 'comment' || !NEEDS_TOKENIZER.test(source.text.slice(bodyStart, firstMark))
  const [bodyEnd, close] = isPlain ? [firstMark, firstMark] : findEnd(source, start, bodyStart, firstMark)
  return { kind, start, end: close + 2, body: source.text.slice(bodyStart, bodyEnd), bodyStart }
}

/** The end of a tag's code, less any last comment, and the offset of its `?>`. */
type Ends = [code: number, mark: number]

function findEnd(source: Source, start: number, bodyStart: number, firstMark: number): Ends {
  // A window that doubles keeps the time linear, since a line comment is read to the end of its line.
  for (let length = firstMark + 2 - bodyStart; ; length *= 2) {
    const isLast = bodyStart + length >= source.text.length
    try {
      const ends = readToMark(source.text.slice(bodyStart, bodyStart + length))
      if (ends) return [bodyStart + ends[0], bodyStart + ends[1]]
    } catch (error) {
      const { offset, reason } = readSyntaxError(error)
      // A closing HTML tag reads as the start of a regex, which shows that the code ended before it.
      const isHtml = source.text.startsWith('</', bodyStart + offset - 2)
      if (isLast && !isHtml) throw errorAt(source, bodyStart + offset, 'TEMPLATE_SYNTAX', `${reason}.`)
    }
    if (isLast) throw unclosed(source, start)
  }
}

/** Reads JavaScript tokens up to the first `?>` that is in no string, template literal or regex. */
function readToMark(code: string): Ends | undefined {
  const { tokenizer, tokTypes } = acorn()
  let inComment: number | undefined
  let codeEnd = 0
  const tokens = tokenizer(code, {
    ...GRAMMAR,
    onComment(isBlock, comment, start) {
      if (!isBlock && comment.includes('?>')) inComment ??= start + 2 + comment.indexOf('?>')
    },
  })
  try {
    for (const { type, start, end } of tokens) {
      if (inComment !== undefined) break
      if (type === tokTypes.question && code[end] === '>') return [codeEnd, start]
      if (type === tokTypes.relational && code[end] === '?') break
      codeEnd = end
    }
  } catch (error) {
    // After a comment that ends the tag, the tokenizer has run on into HTML, and its error means nothing.
    if (inComment === undefined) throw error
  }
  return inComment === undefined ? undefined : [codeEnd, inComment]
}

function unclosed(source: Source, start: number): Error {
  return errorAt(source, start, 'TEMPLATE_SYNTAX', 'This tag is never closed. End it with "?>".')
}
