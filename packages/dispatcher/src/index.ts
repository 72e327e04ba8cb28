export {
  type Cache,
  CacheError,
  type CacheStats,
  createCache,
  filesystem,
  Item,
  type Lifetime,
  type Manager,
  manager,
  memory,
  type Provider,
  vacuum,
} from '@dispatchkit/cache'
export { memcached } from '@dispatchkit/cache/memcached'
export { redis, redisBus } from '@dispatchkit/cache/redis'
export { shared } from '@dispatchkit/cache/shared'
export {
  Cookie,
  CookieError,
  CookieManager,
  EncryptedCookie,
  SecureCookie,
  SignedCookie,
} from '@dispatchkit/cookies'
export type { Flash, Session, SessionStore } from '@dispatchkit/cookies/session'
export {
  cors,
  createRouter,
  download,
  file,
  HttpError,
  html,
  isHttpError,
  isReply,
  isValidationError,
  json,
  jsonp,
  type Logger,
  type Next,
  noCache,
  type Reply,
  type RouteMeta,
  type Router,
  RouterError,
  type RouteSchema,
  redirect,
  response,
  type Schema,
  type Server,
  serveStatic,
  sse,
  type Upload,
  type ValidationError,
  type ValidationIssue,
} from '@dispatchkit/router'
export { markPersonal, untracked } from '@dispatchkit/router/caching'
export { type CompressOptions, compress } from '@dispatchkit/router/compress'
export { fromConnect, type NodeMembers } from '@dispatchkit/router/connect'
export { type OpenApiDocument, type OpenApiOptions, openapi } from '@dispatchkit/router/openapi'
export type { RateLimiter, RateLimitOptions, RateLimitStore } from '@dispatchkit/router/rate-limit'
export type { RequestLogMembers, RequestLogOptions } from '@dispatchkit/router/request-log'
export {
  type NonceMembers,
  type SecureHeadersOptions,
  secureHeaders,
} from '@dispatchkit/router/secure-headers'
export {
  attachWebSockets,
  type WebSocketConnection,
  type WebSocketHandlers,
  type WebSocketOptions,
  websocket,
} from '@dispatchkit/router/websocket'
export {
  blanks,
  createViews,
  escapeHtml,
  escapeUrl,
  phtml,
  raw,
  type SafeHtml,
  TemplateError,
  type ViewArguments,
  type ViewName,
  type Views,
} from '@dispatchkit/templates'
export { createApp } from './app/create-app.js'
export { rateLimit } from './app/rate-limit.js'
export { requestLog } from './app/request-log.js'
export type { Config } from './config/config.js'
export type {
  App,
  AppMembers,
  EventRoute,
  Group,
  Plugin,
  RequestEvent,
  ResultEvent,
  RouteEvent,
  StartEvent,
} from './contracts/app.js'
export type { Context, ContextMembers, Handler, Middleware } from './contracts/context.js'
export type { AppOptions } from './contracts/options.js'
export { DispatcherError } from './error.js'
export { cached } from './response-cache/cached.js'
export type { CachedOptions } from './response-cache/policy.js'
