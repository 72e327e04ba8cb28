import type { Schema } from '../body/schema.js'

/** The Standard Schemas of a route. Zod, Valibot, ArkType and others make them. */
export interface RouteSchema {
  /** Validates the path's params, as the text that the client sent. Binds do not change what it sees. */
  params?: Schema<unknown> | undefined
  /** Validates the query. A repeated name gives a list, and a single value fits a list. */
  query?: Schema<unknown> | undefined
  /** Validates the request headers. Their names match in any letter case. */
  headers?: Schema<unknown> | undefined
  /** Validates the JSON or form body. The files of a multipart form are in it as `File` objects. */
  body?: Schema<unknown> | undefined
  /**
   * Validates the JSON that the handler returns, by status; the schema's output is what is sent.
   * A single schema covers every 2xx status. `null` stands for a status without a body.
   */
  response?: Schema<unknown> | ResponseSchemas | undefined
}

export type ResponseSchemas = { readonly [status: number]: Schema<unknown> | null }

/** A multipart field that a handler reads with `c.upload()` or `c.uploads()`. */
export interface UploadMeta {
  /** Describes the field. */
  description?: string | undefined
  /** Says that the field must be sent. The handler has to check that itself. */
  required?: boolean | undefined
  /** Says that the field takes several files. */
  multiple?: boolean | undefined
}

/** What `openapi()` and `app.routes` say about a route. It does not change how requests are handled. */
export interface RouteMeta {
  /** Says in one line what the route does. */
  summary?: string | undefined
  /** Describes the route at length, in CommonMark. */
  description?: string | undefined
  /** Groups the route with others in the API reference. */
  tags?: readonly string[] | undefined
  /** Names the operation for generated clients. By default it is the route's `name`. */
  operationId?: string | undefined
  /** Marks the route as deprecated. */
  deprecated?: boolean | undefined
  /** Lists the security schemes that the route accepts, as in `[{ bearer: [] }]`. An empty list means none. */
  security?: readonly Readonly<Record<string, readonly string[]>>[] | undefined
  /** Describes the files that the handler reads with `c.upload()`, by field name. */
  uploads?: Readonly<Record<string, UploadMeta>> | undefined
  /** Replaces the generated OpenAPI Request Body Object, as a body that is not JSON or a form needs. */
  requestBody?: object | undefined
  /** Adds OpenAPI Response Objects by status. The fields of each replace the generated ones. */
  responses?: Readonly<Record<string, object>> | undefined
  /** Leaves the route out of the OpenAPI document. */
  hidden?: boolean | undefined
  [extension: `x-${string}`]: unknown
}
