import { isSchema, REQUEST_PARTS, type Schema } from '../body/schema.js'
import { invalid, show } from '../errors.js'
import { checkOptions } from '../options.js'
import type { RouteSchema } from './types.js'

/** Rejects a mistake in the route option `schema` at the line that makes it. */
export function checkRouteSchema(label: string, schema: RouteSchema): void {
  if (isSchema(schema)) {
    throw invalid(`The schema of ${label} must say which part it is for, as in schema: { body: … }.`)
  }
  checkOptions(`the schema of ${label}`, schema, [...REQUEST_PARTS, 'response'])
  const check = (part: string, value: unknown): void => {
    if (isSchema(value)) return
    throw invalid(
      `schema.${part} of ${label} must be a Standard Schema, such as one from Zod or Valibot, not ${show(value)}.`,
    )
  }
  for (const part of REQUEST_PARTS) if (schema[part] !== undefined) check(part, schema[part])
  if (schema.response === undefined || isSchema(schema.response)) return
  if (typeof schema.response !== 'object' || schema.response === null) check('response', schema.response)
  for (const [status, value] of Object.entries(schema.response)) {
    if (!/^[2-5]\d\d$/.test(status)) {
      throw invalid(
        `The keys of schema.response of ${label} are statuses from 200 to 599, not ${show(status)}.`,
      )
    }
    if (value !== null) check(`response[${status}]`, value)
  }
}

/** Returns the response schemas in ascending order of status. `null` stands for a reply without a body. */
export function responseSchemas({ response = {} }: RouteSchema): Map<number, Schema<unknown> | null> {
  if (isSchema(response)) return new Map([[200, response]])
  return new Map(
    Object.entries(response).map(([status, schema]) => [Number(status), status === '204' ? null : schema]),
  )
}
