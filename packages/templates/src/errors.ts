/** What went wrong, in a form that stays the same between versions. */
export type TemplateErrorCode =
  | 'TEMPLATE_OPTION'
  | 'TEMPLATE_NAME'
  | 'TEMPLATE_NOT_FOUND'
  | 'TEMPLATE_UNREADABLE'
  | 'TEMPLATE_ENCODING'
  | 'TEMPLATE_SYNTAX'
  | 'TEMPLATE_CONTEXT'
  | 'TEMPLATE_UNDEFINED'
  | 'TEMPLATE_VALUE'
  | 'TEMPLATE_ASYNC'
  | 'TEMPLATE_RECURSION'
  | 'TEMPLATE_RUNTIME'

/** A position in a template. Lines and columns count from 1. */
export interface TemplatePosition {
  /** Holds the path of the template. */
  readonly file: string
  /** Holds the line. */
  readonly line: number
  /** Holds the column. */
  readonly column: number
}

/** @internal The text of a template, with `\n` as its only line break. */
export interface Source {
  readonly file: string
  /** The file as messages show it. */
  readonly label: string
  readonly text: string
  /** What to print for the line break at an offset. Default: `\n`. */
  readonly lineEndAt?: (offset: number) => string
}

/** @internal */
export interface SourceLocation {
  readonly source: Source
  readonly offset: number
}

interface Details {
  at?: SourceLocation | undefined
  callers?: readonly SourceLocation[]
  cause?: unknown
}

const EXCERPT_LINES = 2
const EXCERPT_WIDTH = 120
const MAX_CALLERS_SHOWN = 10

/** Every error of this package. */
export class TemplateError extends Error {
  /** Identifies the class: always `TemplateError`. */
  override readonly name = 'TemplateError'
  /** Identifies the kind of failure. It is stable between versions. */
  readonly code: TemplateErrorCode
  /** The message without its position, excerpt and chain. */
  readonly reason: string
  /** The template at fault. Like the next three, it is undefined where there is none, as for a missing view. */
  readonly file: string | undefined
  /** Holds the line, counted from 1. */
  readonly line: number | undefined
  /** Holds the column, counted from 1. */
  readonly column: number | undefined
  /** The numbered lines around the position, with a caret under it. */
  readonly excerpt: string | undefined
  /** The `partial()` calls that led there, innermost first. */
  readonly chain: readonly TemplatePosition[]
  readonly #details: Details

  /** @internal */
  constructor(code: TemplateErrorCode, reason: string, details: Details = {}) {
    const { at, callers = [] } = details
    const position = at && positionOf(at)
    const excerpt = at && excerptOf(at)
    const trail = [...new Set(callers.map(describeLocation))].slice(0, MAX_CALLERS_SHOWN)
    const lines = at ? [`${describeLocation(at)}: ${reason}`, '', excerpt] : [reason]
    super(
      [...lines, ...trail.map((caller) => `  included from ${caller}`)].join('\n'),
      'cause' in details ? { cause: details.cause } : {},
    )
    this.code = code
    this.reason = reason
    this.file = position?.file
    this.line = position?.line
    this.column = position?.column
    this.excerpt = excerpt
    this.chain = callers.map(positionOf)
    this.#details = details
    // Node prints an error's own properties after its message, which already says all of this.
    for (const key of ['name', 'reason', 'excerpt', 'chain']) {
      Object.defineProperty(this, key, { enumerable: false })
    }
  }

  /** @internal This error as it leaves a template: placed there if it had no position, else called from there. */
  through(location: SourceLocation): TemplateError {
    const { at, callers = [] } = this.#details
    const added = at ? { callers: [...callers, location] } : { at: location }
    return new TemplateError(this.code, this.reason, { ...this.#details, ...added })
  }
}

/** @internal */
export function errorAt(
  source: Source,
  offset: number,
  code: TemplateErrorCode,
  reason: string,
): TemplateError {
  return new TemplateError(code, reason, { at: { source, offset } })
}

// An error is made again for each partial that it leaves, with the same locations.
const positions = new WeakMap<SourceLocation, TemplatePosition>()

/** @internal */
export function positionOf(location: SourceLocation): TemplatePosition {
  let position = positions.get(location)
  if (position === undefined) {
    const lines = location.source.text.slice(0, location.offset).split('\n')
    position = { file: location.source.file, line: lines.length, column: (lines.at(-1) ?? '').length + 1 }
    positions.set(location, position)
  }
  return position
}

/** @internal */
export function describeLocation(location: SourceLocation): string {
  const { line, column } = positionOf(location)
  return `${location.source.label}:${line}:${column}`
}

function excerptOf(location: SourceLocation): string {
  const { line, column } = positionOf(location)
  const lines = location.source.text.split('\n', line + EXCERPT_LINES)
  if (lines.length > line && lines.at(-1) === '') lines.pop()
  const first = Math.max(1, line - EXCERPT_LINES)
  const left = column > EXCERPT_WIDTH ? column - EXCERPT_WIDTH / 2 : 0
  const row = (mark: string, label: string, text: string): string =>
    `${mark} ${label.padStart(String(lines.length).length)} | ${text}`.trimEnd()

  return lines
    .slice(first - 1)
    .flatMap((whole, index) => {
      const text = whole.slice(left, left + EXCERPT_WIDTH)
      if (first + index !== line) return row(' ', String(first + index), text)
      const indent = text.slice(0, column - 1 - left).replace(/[^\t]/g, ' ')
      return [row('>', String(line), text), row(' ', '', `${indent}^`)]
    })
    .join('\n')
}
