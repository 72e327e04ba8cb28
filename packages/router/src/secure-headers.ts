export type { CspDirectives } from './secure-headers/csp.js'
export { type NonceMembers, type SecureHeadersOptions, secureHeaders } from './secure-headers/plugin.js'
