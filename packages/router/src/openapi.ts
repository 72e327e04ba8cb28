export { openapi } from './openapi/document.js'
export type { OpenApiDocument, OpenApiOptions } from './openapi/types.js'
