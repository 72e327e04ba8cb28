export type { RateLimitStore } from './rate-limit/counter.js'
export { type RateLimiter, type RateLimitOptions, rateLimit } from './rate-limit/middleware.js'
