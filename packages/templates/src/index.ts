export { TemplateError, type TemplateErrorCode, type TemplatePosition } from './errors.js'
export { escapeHtml } from './escape/html.js'
export { raw, type SafeHtml } from './escape/safe-html.js'
export { escapeUrl } from './escape/url-parts.js'
export { phtml } from './load/phtml.js'
export { createViews, type Views, type ViewsOptions } from './load/views.js'
export { blanks } from './render/blanks.js'
export type {
  PartialArguments,
  PartialName,
  PartialOptions,
  RenderOptions,
  ViewArguments,
  ViewName,
} from './render/types.js'
export type { TemplateWarning, TemplateWarningCode } from './warnings.js'
