export type { DeriveOptions, RouteOptions, Shorthand } from './api/route-types.js'
export { createRouter } from './api/router.js'
export type {
  ContextClass,
  ContextPlugin,
  Extension,
  Group,
  Plugin,
  Router,
  RouterMethods,
  RouterOptions,
} from './api/router-types.js'
export type { LimitOptions } from './body/limits.js'
export { isValidationError, type Schema, type ValidationError, type ValidationIssue } from './body/schema.js'
export type { Upload } from './body/spool.js'
export { HttpError, type HttpErrorOptions, isHttpError, RouterError } from './errors.js'
export type { HeadersInput } from './header-types.js'
export type { Logger } from './logger.js'
export type { ParamsOf } from './match/param-types.js'
export type { UrlParams } from './match/url.js'
export { cors } from './plugins/cors.js'
export { type StaticOptions, serveStatic } from './plugins/static.js'
export type { Result } from './reply/convert.js'
export { html, json, jsonp, noCache, redirect, response } from './reply/factories.js'
export { download, type FileOptions, file } from './reply/file.js'
export type { ReplyHeaders } from './reply/headers.js'
export { isReply, type Reply, type ReplyBody } from './reply/reply.js'
export { type ServerEvent, type SseOptions, sse } from './reply/sse.js'
export type { Context, ReplyListener, RouteInfo } from './request/context-types.js'
export type {
  AfterHook,
  BeforeHook,
  Chain,
  ErrorHandler,
  Handler,
  Middleware,
  Next,
} from './request/handler-types.js'
export type { CorsOptions } from './routing/cors-policy.js'
export type { RouteMeta, RouteSchema } from './schema/types.js'
export type { ListenOptions, Server } from './server/listen.js'
