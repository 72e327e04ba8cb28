import type { Schema } from '../body/schema.js'
import type { RouteInfo } from '../request/context-types.js'
import type { RouteMeta } from '../schema/types.js'

/** The title and version of an API. Other fields of OpenAPI's Info Object are passed on. */
export interface OpenApiInfo {
  /** Names the API. */
  title: string
  /** Gives the version of the API. */
  version: string
  [field: string]: unknown
}

/** Options of `openapi()`. */
export interface OpenApiOptions {
  /** Gives the API's title and version. */
  info: OpenApiInfo
  /** Chooses the routes to describe, such as the API of a site that also has pages. By default, all that are not hidden. */
  include?: ((route: RouteInfo) => boolean) | undefined
  /** Lists the URLs of the API. By default it is the router's `baseUrl`, if that is set. */
  servers?: readonly { url: string; [field: string]: unknown }[] | undefined
  /** Defines the security schemes by name, as in `{ bearer: { type: 'http', scheme: 'bearer' } }`. */
  securitySchemes?: Readonly<Record<string, object>> | undefined
  /** Sets the security of the routes that have no `meta.security`. */
  security?: RouteMeta['security']
  /** Describes the tags, and sets their order. */
  tags?: readonly { name: string; [field: string]: unknown }[] | undefined
  /** Links to further documentation. */
  externalDocs?: { url: string; description?: string } | undefined
  /** Adds OpenAPI components, for `meta` to refer to. */
  components?: Readonly<Record<string, Readonly<Record<string, object>>>> | undefined
  /** Describes the JSON of error replies, for an app whose own error handler makes them. */
  errorSchema?: Schema<unknown> | undefined
  /**
   * Converts a schema to JSON Schema 2020-12, for a library without Standard JSON Schema or to pass it options.
   * `direction` says whether to describe what the schema accepts, or what it produces. If it returns undefined,
   * the schema's own converter is used.
   */
  toJsonSchema?(schema: Schema<unknown>, direction: 'input' | 'output'): object | undefined
}

/** An OpenAPI 3.1 document. It is plain JSON, which you may change. */
export interface OpenApiDocument {
  /** Holds the version of the OpenAPI specification. */
  openapi: string
  /** Holds the `info` option. */
  info: OpenApiInfo
  /** Holds the operations, by path and then by method in lower case. */
  paths: Record<string, Record<string, Record<string, unknown>>>
  /** Holds what the operations refer to, by kind and then by name. */
  components: Record<string, Record<string, object>>
  [field: string]: unknown
}
