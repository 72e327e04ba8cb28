import { describeLocation, positionOf, type SourceLocation, type TemplatePosition } from './errors.js'

/** The kind of a warning, in a form that stays the same between versions. */
export type TemplateWarningCode =
  | 'TEMPLATE_URL_BLOCKED'
  | 'TEMPLATE_URL_ENCODED'
  | 'TEMPLATE_STYLE_BLOCKED'
  | 'TEMPLATE_SCRIPT_VALUE'
  | 'TEMPLATE_XML_CHARACTER'
  | 'TEMPLATE_PARTIAL'
  | 'TEMPLATE_PRINT'

/** A report that a print does not give what its author probably meant. The render goes on. */
export interface TemplateWarning extends TemplatePosition {
  /** Identifies the kind of warning. */
  readonly code: TemplateWarningCode
  /** Says what happened and what to do. It never holds the value, apart from a URL's scheme or origin. */
  readonly reason: string
  /** Holds the position and the reason, as one line for a log. */
  readonly message: string
}

/** @internal */
export type WarningListener = (warning: TemplateWarning) => void

/** @internal */
export type Reporter = (location: SourceLocation, code: TemplateWarningCode, reason: string) => void

/** Bounds the memory of a program that passes ever new source to `renderString`. */
const MAX_TEMPLATES = 1000

/** @internal */
export function warningAt(
  location: SourceLocation,
  code: TemplateWarningCode,
  reason: string,
): TemplateWarning {
  return { code, ...positionOf(location), reason, message: `${describeLocation(location)}: ${reason}` }
}

/** @internal */
export function warnOnConsole({ message }: TemplateWarning): void {
  console.warn(message)
}

/** @internal Passes on each kind of warning once for each place. An edited template starts afresh. */
export function reportOnce(listener: WarningListener): Reporter {
  const reportedByText = new Map<string, Set<string>>()
  return (location, code, reason) => {
    const { file, text } = location.source
    const key = `${code} ${location.offset} ${file}`
    const reported = reportedByText.get(text) ?? new Set()
    if (reported.has(key)) return
    // Recorded afterwards, so that a listener which throws fails every render and not only the first.
    listener(warningAt(location, code, reason))
    if (reportedByText.size >= MAX_TEMPLATES) reportedByText.clear()
    reportedByText.set(text, reported.add(key))
  }
}
