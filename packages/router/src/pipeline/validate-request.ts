import { type Awaitable, andThen, isThenable } from '../awaitable.js'
import { buildForm } from '../body/form.js'
import {
  issuesIn,
  REQUEST_PARTS,
  type RequestPart,
  type Schema,
  type ValidationIssue,
  type ValidationResult,
  validationError,
} from '../body/schema.js'
import type { Reply } from '../reply/reply.js'
import type { RouteInfo } from '../request/context-types.js'
import type { Exchange } from '../request/exchange.js'
import { withFiles } from '../schema/files.js'
import { fieldsValidator, type Validator } from '../schema/lists.js'
import type { Step } from './chain.js'

type Check = (exchange: Exchange) => Awaitable<ValidationResult<unknown>>

/** The params of a request as they were matched, where binds have replaced some since. */
const matchedParams = new WeakMap<Exchange, object>()

/** Keeps the text of the params for the route's schema, before `binds` replaces it. */
export function keepingParams(binds: Step): Step {
  return (exchange) => {
    matchedParams.set(exchange, { ...exchange.params })
    return binds(exchange)
  }
}

/**
 * Validates each part of the request that has a schema, sets `c.valid`, and then runs `inner`.
 * It makes a promise only to wait for the body, or for a schema that is async.
 */
export function withValidRequest(route: RouteInfo, inner: Step): Step {
  const checks = REQUEST_PARTS.flatMap((part) => {
    const schema = route.schema?.[part]
    return schema === undefined ? [] : [{ part, check: CHECKS[part](schema, route) }]
  })
  if (checks.length === 0) return inner

  const run = (
    exchange: Exchange,
    index: number,
    valid: Record<string, unknown>,
    issues: ValidationIssue[] | undefined,
  ): Awaitable<Reply> => {
    const next = checks[index]
    if (next === undefined) {
      if (issues !== undefined) throw validationError(issues)
      ;(exchange.context as { valid?: object }).valid = valid
      return inner(exchange)
    }
    const settle = (outcome: ValidationResult<unknown>): Awaitable<Reply> => {
      if (outcome.issues !== undefined) {
        return run(exchange, index + 1, valid, [...(issues ?? []), ...issuesIn(next.part, outcome.issues)])
      }
      valid[next.part] = outcome.value
      return run(exchange, index + 1, valid, issues)
    }
    const outcome = next.check(exchange)
    return isThenable(outcome) ? Promise.resolve(outcome).then(settle) : settle(outcome)
  }
  return (exchange) => run(exchange, 0, {}, undefined)
}

const CHECKS: Record<RequestPart, (schema: Schema<unknown>, route: RouteInfo) => Check> = {
  params(schema) {
    const standard = schema['~standard']
    return (exchange) => standard.validate(matchedParams.get(exchange) ?? exchange.context.params)
  },

  query(schema) {
    // Made on first use, so that converting hundreds of schemas does not slow the start.
    let validate: Validator | undefined
    return (exchange) => {
      validate ??= fieldsValidator(schema)
      return validate(queryFields(exchange))
    }
  },

  headers(schema) {
    const standard = schema['~standard']
    // Through the context, so that an extension such as the response cache learns which headers were read.
    return (exchange) => standard.validate(new Proxy({}, inAnyCase(exchange.context.headers)))
  },

  body(schema, route) {
    const standard = schema['~standard']
    const readByHandler = Object.keys(route.meta?.uploads ?? {})
    let validateForm: Validator | undefined
    const checkForm = async (exchange: Exchange): Promise<ValidationResult<unknown>> => {
      validateForm ??= fieldsValidator(schema)
      const fields = await exchange.body.parsed()
      const files = await exchange.body.files()
      const own = files.filter(([field]) => !readByHandler.includes(field.replace(/\[\d*\]$/, '')))
      return validateForm(await withFiles(fields, own, exchange.limits))
    }
    const validate: Validator = (value) => standard.validate(value)
    return (exchange) => {
      const { body } = exchange
      const { kind } = body.type
      return kind === 'form' || kind === 'multipart' ? checkForm(exchange) : andThen(body.parsed(), validate)
    }
  },
}

/** Most queries have neither brackets nor repeated names, and need none of the work of `buildForm`. */
function queryFields(exchange: Exchange): Record<string, unknown> {
  const { query } = exchange.context
  const fields: Record<string, unknown> = {}
  let flat = true
  query.forEach((value, name) => {
    if (name in fields || name.includes('[')) flat = false
    else fields[name] = value
  })
  return flat ? fields : buildForm(query, exchange.limits)
}

/** Lets a schema ask for `X-Api-Key`, and reads no header that the schema does not ask for. */
function inAnyCase(headers: object): ProxyHandler<object> {
  const lower = (name: string | symbol): string | symbol =>
    typeof name === 'string' ? name.toLowerCase() : name
  return {
    get: (own, name) => (name in own ? Reflect.get(own, name) : Reflect.get(headers, lower(name))),
    has: (own, name) => name in own || lower(name) in headers,
    ownKeys: (own) => [...new Set([...Object.keys(headers), ...Reflect.ownKeys(own)])],
    getOwnPropertyDescriptor: (own, name) =>
      Reflect.getOwnPropertyDescriptor(own, name) ?? Reflect.getOwnPropertyDescriptor(headers, lower(name)),
  }
}
