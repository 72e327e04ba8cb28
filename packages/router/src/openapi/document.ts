import { invalid } from '../errors.js'
import { checkFunctions, checkOptions } from '../options.js'
import type { RouteInfo } from '../request/context-types.js'
import type { RouteMeta } from '../schema/types.js'
import { Components, openApiError } from './components.js'
import { type Operation, operationsOf } from './operations.js'
import { parametersOf, requestBodyOf } from './request.js'
import { responsesOf } from './responses.js'
import type { OpenApiDocument, OpenApiOptions } from './types.js'

const OPTIONS = [
  'info',
  'include',
  'servers',
  'securitySchemes',
  'security',
  'tags',
  'externalDocs',
  'components',
  'errorSchema',
  'toJsonSchema',
]

/**
 * Builds an OpenAPI 3.1 document from the patterns, schemas and `meta` of a router's routes, mounted ones included.
 * Throws an error that names the route if a schema cannot be converted to JSON Schema.
 *
 * @example
 * ```ts
 * import { createRouter } from '@dispatchkit/router'
 * import { openapi } from '@dispatchkit/router/openapi'
 *
 * const app = createRouter()
 * app.get('/openapi.json', () => openapi(app, { info: { title: 'Blog', version: '1' } }))
 * ```
 */
export function openapi(
  app: { readonly routes: readonly RouteInfo[]; readonly baseUrl?: string | undefined },
  options: OpenApiOptions,
): OpenApiDocument {
  if (!Array.isArray(app?.routes)) throw invalid('openapi() takes a router or an app, not one of its groups.')
  checkOptions('openapi()', options, OPTIONS)
  const {
    info,
    include = () => true,
    security,
    tags,
    externalDocs,
    servers = app.baseUrl ? [{ url: app.baseUrl }] : undefined,
  } = options
  if (typeof info?.title !== 'string' || typeof info.version !== 'string') {
    throw invalid(
      "openapi() needs a title and a version as strings, as in info: { title: 'Blog', version: '1' }.",
    )
  }
  checkFunctions('The include option of openapi()', [include])
  const securitySchemes = { ...options.components?.securitySchemes, ...options.securitySchemes }
  checkSecurity('The security option', security, securitySchemes)

  const components = new Components(options)
  const paths: OpenApiDocument['paths'] = {}
  for (const operation of operationsOf(app.routes.filter((route) => include(route)))) {
    const { route, path, method } = operation
    checkSecurity(`meta.security of ${route.method} ${route.pattern}`, route.meta?.security, securitySchemes)
    paths[path] = { ...paths[path], [method]: describe(operation, components, options) }
  }
  const document = {
    openapi: '3.1.0',
    info,
    servers,
    security,
    tags,
    externalDocs,
    paths,
    components: { ...options.components, schemas: components.schemas, securitySchemes },
  }
  // The copy has no undefined fields, and shares no object with the routes or between its own parts.
  return JSON.parse(JSON.stringify(document))
}

function describe(
  { route, method, params, names, id }: Operation,
  components: Components,
  options: OpenApiOptions,
): Record<string, unknown> {
  const { meta = {} } = route
  const parameters = parametersOf(route, params, names, components)
  const security = meta.security ?? options.security ?? []
  // An empty requirement makes authentication optional.
  const isSecured =
    security.length > 0 && security.every((requirement) => Object.keys(requirement).length > 0)
  return {
    operationId: id,
    summary: meta.summary,
    description: meta.description,
    tags: meta.tags,
    deprecated: meta.deprecated,
    security: meta.security,
    parameters: parameters.length === 0 ? undefined : parameters,
    requestBody: method === 'get' || method === 'head' ? undefined : requestBodyOf(route, components),
    responses: responsesOf(route, { hasParams: params.length > 0, isSecured }, components, options),
    ...Object.fromEntries(Object.entries(meta).filter(([key]) => key.startsWith('x-'))),
  }
}

function checkSecurity(subject: string, security: RouteMeta['security'], schemes: object): void {
  const unknown = security?.flatMap(Object.keys).find((name) => !Object.hasOwn(schemes, name))
  if (unknown !== undefined) {
    throw openApiError(`${subject} names the scheme "${unknown}". Define it in the securitySchemes option.`)
  }
}
