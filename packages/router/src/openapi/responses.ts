import { REQUEST_PARTS } from '../body/schema.js'
import { statusText } from '../errors.js'
import type { RouteInfo } from '../request/context-types.js'
import type { JsonSchema } from '../schema/json-schema.js'
import { responseSchemas } from '../schema/route-schema.js'
import type { Components } from './components.js'
import type { OpenApiOptions } from './types.js'

/** What a route has that can make the router refuse a request. */
interface Refusals {
  hasParams: boolean
  isSecured: boolean
}

/** Returns the OpenAPI Responses Object of a route: its own replies, and the errors that the router adds. */
export function responsesOf(
  route: RouteInfo,
  { hasParams, isSecured }: Refusals,
  components: Components,
  { errorSchema }: OpenApiOptions,
): Record<string, object> {
  const error = (description: string, name: string, schema: JsonSchema): object => ({
    description,
    content:
      errorSchema === undefined
        ? {
            'application/problem+json': { schema: components.define(name, schema) },
            // What a client gets unless its Accept header prefers JSON.
            'text/plain': { schema: { type: 'string' } },
          }
        : { 'application/json': { schema: components.describe('errorSchema', errorSchema, 'output') } },
  })

  const responses: Record<string, object> = {}
  for (const [status, schema] of responseSchemas(route.schema ?? {})) {
    const subject = `schema.response[${status}] of ${route.method} ${route.pattern}`
    const described = schema && components.describe(subject, schema, 'output')
    responses[status] = {
      description: described?.description ?? statusText(status),
      content: described ? { 'application/json': { schema: described } } : undefined,
    }
  }
  const given = route.meta?.responses ?? {}
  if (!Object.keys({ ...responses, ...given }).some((status) => /^[123]/.test(status))) {
    responses[200] = { description: statusText(200), content: { '*/*': { schema: {} } } }
  }
  if (isSecured) responses[401] ??= error(statusText(401), 'Problem', problem())
  if (hasParams) responses[404] ??= error(statusText(404), 'Problem', problem())
  if (REQUEST_PARTS.some((part) => route.schema?.[part] !== undefined)) {
    responses[422] ??= error('The request is not valid', 'ValidationProblem', problem(issues()))
  }
  responses.default = error('An error', 'Problem', problem())
  for (const [status, response] of Object.entries(given)) {
    const generated = responses[status] ?? { description: statusText(Number(status)) }
    responses[status] = '$ref' in response ? response : { ...generated, ...response }
  }
  return responses
}

/** The problem JSON (RFC 9457) of the default error handler. */
function problem(data: JsonSchema = {}): JsonSchema {
  const text = { type: 'string' }
  return {
    type: 'object',
    properties: { title: text, status: { type: 'integer' }, detail: text, code: text, data },
    required: ['title', 'status'],
  }
}

function issues(): JsonSchema {
  const issue = {
    type: 'object',
    properties: {
      in: { type: 'string', enum: REQUEST_PARTS },
      path: { type: 'array', items: { type: ['string', 'integer'] } },
      message: { type: 'string' },
    },
    required: ['in', 'path', 'message'],
  }
  return { type: 'object', properties: { issues: { type: 'array', items: issue } }, required: ['issues'] }
}
