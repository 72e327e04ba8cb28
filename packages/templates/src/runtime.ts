// What precompiled views need. Nothing here loads the compiler or a module of Node.
export { TemplateError } from './errors.js'
export { escapeHtml } from './escape/html.js'
export { raw, type SafeHtml } from './escape/safe-html.js'
export { escapeUrl } from './escape/url-parts.js'
export { precompiled } from './load/precompiled.js'
export { blanks } from './render/blanks.js'
