import { type Awaitable, andThen } from '../awaitable.js'
import { describeIssues, isSchema, issuesIn, type Schema } from '../body/schema.js'
import { isError } from '../errors.js'
import { invalidReply, JSON_TYPE, toJson, toReply } from '../reply/convert.js'
import { jsonpBody, jsonpCallbackOf } from '../reply/jsonp.js'
import { isReply, Reply } from '../reply/reply.js'
import type { RouteInfo } from '../request/context-types.js'
import type { Handler } from '../request/handler-types.js'
import { responseSchemas } from '../schema/route-schema.js'
import { isResponse } from './derive.js'

const IS_JSON = /^application\/(?:[^;\s]+\+)?json\s*(?:;|$)/i

/** Passes the JSON that `handler` returns through the route's schema for its status, and sends the output. */
export function withValidResponse(route: RouteInfo, handler: Handler, warnings: string[]): Handler {
  const schemas = responseSchemas(route.schema ?? {})
  if (schemas.size === 0) return handler
  const label = `${route.method} ${route.pattern}`
  for (const [status, schema] of schemas) {
    try {
      if (schema !== null) schemas.set(status, droppingUnnamed(schema))
    } catch {
      warnings.push(
        `The schema for ${status} of ${label} sends fields that it does not name, since ArkType cannot delete them ` +
          'from it. Give the members of its union a field that tells them apart.',
      )
    }
  }
  const successes = [...schemas.keys()].filter((status) => status < 300)
  /** The statuses of a value that is returned as it is, and of `null`. */
  const valueStatus = successes.find((status) => schemas.get(status) !== null)
  const emptyStatus = successes.find((status) => schemas.get(status) === null)

  // A single schema names no status, so it also filters `json(value, 201)`.
  const anySuccess = isSchema(route.schema?.response) ? schemas.get(200) : undefined
  const schemaFor = (status: number): Schema<unknown> | null | undefined =>
    anySuccess && status < 300 ? anySuccess : schemas.get(status)

  const serialize = (status: number, value: unknown, use: (body: string) => Reply): Awaitable<Reply> => {
    const schema = schemaFor(status)
    if (!schema) {
      throw invalidReply(
        `The handler of ${label} returned JSON with the status ${status}, for which schema.response has no body. ` +
          `Add a schema for it, or use one of its statuses: ${[...schemas.keys()].join(', ')}.`,
      )
    }
    return andThen(schema['~standard'].validate(value), (outcome) => {
      if (outcome.issues === undefined) return use(toJson(outcome.value))
      const issues = describeIssues(issuesIn('body', outcome.issues))
      throw invalidReply(
        `The handler of ${label} returned a value that its schema for ${status} refuses. ${issues}`,
      )
    })
  }

  const fromValue = (value: unknown): Awaitable<unknown> => {
    if (value === null && emptyStatus !== undefined) return withStatus(new Reply(null), emptyStatus)
    if (valueStatus !== undefined) {
      return serialize(valueStatus, value, (body) => withStatus(new Reply(body, JSON_TYPE), valueStatus))
    }
    if (emptyStatus === undefined) return value
    throw invalidReply(
      `The handler of ${label} returned a value, but its schema for ${emptyStatus} has no body.`,
    )
  }

  // A success that is not listed is a mismatch, or a forgotten status in `json(row)` would send the whole row.
  const covers = (status: number): boolean =>
    status !== 204 && (schemas.has(status) || (status < 300 && successes.length > 0))

  const fromReply = (given: Reply, value: unknown, callback?: string): Awaitable<Reply> =>
    serialize(given.status, value, (json) => {
      const reply = Reply.copy(given)
      reply.body = callback === undefined ? json : jsonpBody(callback, json)
      return reply
    })

  const check = (result: unknown): Awaitable<unknown> => {
    if (isReply(result)) {
      if (typeof result.body !== 'string' || !covers(result.status)) return result
      const callback = jsonpCallbackOf(result)
      if (callback !== undefined) return fromReply(result, result.jsonValue, callback)
      return isJson(result) ? fromReply(result, result.jsonValue ?? JSON.parse(result.body)) : result
    }
    if (isResponse(result)) {
      if (!covers(result.status) || !isJson(result) || result.body === null) return result
      const reply = toReply(result)
      return result.json().then((value) => fromReply(reply, value))
    }
    // The caller reports these two as it does for any route.
    return result === undefined || isError(result) ? result : fromValue(result)
  }
  return ((c) => andThen(handler(c), check)) as Handler
}

function isJson({ headers }: Reply | Response): boolean {
  return IS_JSON.test(headers.get('content-type') ?? '')
}

/** Unlike other libraries, ArkType keeps the fields that an object does not name, unless it is told otherwise. */
function droppingUnnamed(schema: Schema<unknown>): Schema<unknown> {
  return (
    (schema as { onDeepUndeclaredKey?(action: 'delete'): Schema<unknown> }).onDeepUndeclaredKey?.('delete') ??
    schema
  )
}

function withStatus(reply: Reply, status: number): Reply {
  reply.status = status
  return reply
}
