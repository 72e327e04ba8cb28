import type { EjsText } from './scan-ejs.js'

/** A tag of the new template. `origin` is the offset of the EJS tag that it stands for. */
export interface PhtmlTag {
  readonly kind: 'js' | '=' | '#'
  readonly body: string
  readonly origin?: number
}

export interface Written {
  readonly text: string
  /** The offset of each tag in `text`, by its origin. */
  readonly offsets: ReadonlyMap<number, number>
}

/** Text within one line, with the line break if it ends there. */
interface Piece {
  readonly kind: 'printed' | 'removed'
  readonly text: string
}

type Line = (Piece | PhtmlTag)[]

/** What would open one of our tags. `<?xml` does not. */
const OPENS_TAG = /<\?(?=[=#\s]|(?:js|props|php)(?![\w$-])|$)/gi
const PREFORMATTED = /<(\/?)(?:pre|textarea)(?=[\s>]|$)/gi
/** A print makes a line count, so that its white space is kept. */
const KEEP_LINE: PhtmlTag = { kind: '=', body: " '' " }

/**
 * Writes the template with each tag on its original line. A line of nothing but code vanishes from our output
 * and leaves white space in that of EJS. That white space is kept where it shows: in `<pre>`, in `<textarea>`,
 * and everywhere if `isExact`.
 */
export function writePhtml(parts: readonly (EjsText | PhtmlTag)[], isExact: boolean): Written {
  const offsets = new Map<number, number>()
  let text = ''
  let inPreformatted = false
  /** Whether the last line break went into a tag, so that for the compiler this is still the same line. */
  let isContinued = false

  for (const line of linesOf(parts)) {
    const printed = line.map((item) => (item.kind === 'printed' ? item.text : '')).join('')
    const lastTag = line.findLast(isTag)
    const isSilent: boolean =
      !isContinued &&
      lastTag !== undefined &&
      /^[ \t]*\n?$/.test(printed) &&
      !line.some(({ kind }) => kind === '=')
    const vanishes: boolean = isSilent && (printed === '' || !(isExact || inPreformatted))
    isContinued = !vanishes && line.some((item) => item.kind === 'removed' && item.text.endsWith('\n'))
    if (isSilent && !vanishes) line.splice(line.lastIndexOf(lastTag as PhtmlTag) + 1, 0, KEEP_LINE)

    const last = line.findLastIndex(isTag)
    for (const [index, item] of line.entries()) {
      if (isTag(item)) {
        if (item.origin !== undefined) offsets.set(item.origin, text.length)
        text += `<?${item.kind}${isContinued && index === last ? `${item.body.replace(/ $/, '')}\n` : item.body}?>`
      } else if (item.kind === 'printed' || vanishes) text += item.text.replace(OPENS_TAG, "<?= raw('<?') ?>")
    }
    for (const [, slash] of printed.matchAll(PREFORMATTED)) inPreformatted = slash === ''
  }
  return { text, offsets }
}

function isTag(item: Piece | PhtmlTag): item is PhtmlTag {
  return 'body' in item
}

function linesOf(parts: readonly (EjsText | PhtmlTag)[]): Line[] {
  let line: Line = []
  const lines = [line]
  const add = (kind: Piece['kind'], whole: string): void => {
    for (const text of whole.match(/[^\n]*\n|[^\n]+/g) ?? []) {
      line.push({ kind, text })
      if (!text.endsWith('\n')) continue
      line = []
      lines.push(line)
    }
  }
  for (const part of parts) {
    if (part.kind === 'text') {
      add('removed', part.removedBefore)
      add('printed', part.printed)
      add('removed', part.removedAfter)
    } else line.push(part)
  }
  return lines
}
