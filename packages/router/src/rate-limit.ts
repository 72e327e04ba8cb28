export type { RateLimitStore } from './rate-limit/counter.js'
export { type RateLimitOptions, rateLimit } from './rate-limit/middleware.js'
