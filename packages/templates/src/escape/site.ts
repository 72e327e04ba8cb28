import type { TemplateWarningCode } from '../warnings.js'

/** The `allow` option, checked: lower-case schemes without their colon, and serialised origins. */
export interface AllowList {
  readonly schemes: readonly string[]
  readonly origins: readonly string[]
}

/**
 * The print that is running. It is the third argument of each escaper that can block a value, and is
 * optional there because modules built in format 1 do not pass it.
 */
export interface PrintSite {
  readonly allow: AllowList
  /** Whether the output so far is safe only in an XML document, outside SVG and XHTML. */
  isXmlOnly: boolean
  warn(code: TemplateWarningCode, reason: string): void
}
