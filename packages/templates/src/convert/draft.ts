import type { AnyNode } from 'acorn'
import type { FreeName } from '../parse/4-free-names.js'
import type { EjsView } from './ejs-view.js'

/** A place in an EJS view that a person should look at. */
export interface Note {
  readonly offset: number
  readonly message: string
}

interface Range {
  readonly start: number
  readonly end: number
}

/** The changes to the JavaScript of one view. Edits never overlap, and none adds a line. */
export class Draft {
  readonly view: EjsView
  readonly notes: Note[] = []
  /** The expressions that have become a partial or a block, and so need no `raw()` in text. */
  readonly markup = new Set<AnyNode>()
  /** The prints of `contentFor` that have become statements, by the offset of their tag. */
  readonly statements = new Map<number, string>()
  /** Code for the very start and the very end of the template. */
  prologue = ''
  epilogue = ''
  /** Whether a line that holds only code must leave its white space, as it does in EJS. */
  keepsBlankLines = false
  readonly #edits: (Range & { text: string })[] = []

  constructor(view: EjsView) {
    this.view = view
  }

  note(offset: number, message: string): void {
    this.notes.push({ offset, message })
  }

  replace({ start, end }: Range, text: string): void {
    this.#edits.push({ start, end, text })
  }

  /** Replaces a variable with an expression, even in `{ name }`. */
  replaceName({ node, use }: FreeName, expression: string): void {
    this.replace(node, use === 'shorthand' ? `${node.name}: ${expression}` : expression)
  }

  /** The code in a range, with its edits. */
  code({ start, end }: Range): string {
    const { text } = this.view.source
    const edits = this.#edits
      .filter((edit) => edit.start >= start && edit.end <= end)
      .sort((a, b) => a.start - b.start || a.end - b.end)
    let result = ''
    let position = start
    for (const edit of edits) {
      result += text.slice(position, edit.start) + edit.text
      position = edit.end
    }
    return result + text.slice(position, end)
  }
}

export function quote(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`
}
