import { HttpError, invalid, isHttpError, show } from '../errors.js'

export interface Issue {
  /** Says what is wrong. */
  readonly message: string
  /** Leads to the value that is wrong. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

export type ValidationResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] }

/** A Standard Schema, as made by Zod, Valibot, ArkType and others. */
export interface Schema<Output> {
  /** Holds the Standard Schema interface, which the schema library implements. */
  readonly '~standard': {
    readonly validate: (value: unknown) => ValidationResult<unknown> | Promise<ValidationResult<unknown>>
    readonly types?: { readonly output: Output } | undefined
  }
}

export const REQUEST_PARTS = ['params', 'query', 'headers', 'body'] as const
export type RequestPart = (typeof REQUEST_PARTS)[number]

/** One reason why a schema refused a request. */
export interface ValidationIssue {
  /** Names the part of the request that the issue is in. */
  readonly in: RequestPart
  /** Lists the keys that lead to the value, within that part. It is empty for the part as a whole. */
  readonly path: readonly (string | number)[]
  /** Says what is wrong, in the words of the schema library. */
  readonly message: string
}

/** The 422 that a route's `schema` or `c.body(schema)` throws. */
export interface ValidationError extends HttpError {
  /** Holds the status, which is always 422. */
  readonly status: 422
  /** Holds the issues, at most 100. */
  readonly data: { readonly issues: readonly ValidationIssue[] }
}

/** A small body can break a schema thousands of times, and must not earn a far larger answer. */
const MAX_ISSUES = 100
const VALIDATION = 'ROUTER_VALIDATION'

/**
 * Tests whether `value` is the error of a request that a schema refused, and types its issues.
 *
 * @example
 * ```ts
 * import { createRouter, isValidationError } from '@dispatchkit/router'
 *
 * createRouter().error(422, (_c, error) => {
 *   if (isValidationError(error)) return { errors: error.data.issues.map((issue) => issue.message) }
 * })
 * ```
 */
export function isValidationError(value: unknown): value is ValidationError {
  return (
    isHttpError(value) && value.code === VALIDATION && Array.isArray((value as ValidationError).data?.issues)
  )
}

export function isSchema(value: unknown): value is Schema<unknown> {
  return typeof (value as Schema<unknown> | null | undefined)?.['~standard']?.validate === 'function'
}

export async function validate<Output>(schema: Schema<Output>, value: unknown): Promise<Output> {
  if (!isSchema(schema)) {
    throw invalid(`c.body() takes a Standard Schema, such as one from Zod or Valibot, not ${show(schema)}.`)
  }
  const outcome = await schema['~standard'].validate(value)
  if (outcome.issues === undefined) return outcome.value as Output
  throw validationError(issuesIn('body', outcome.issues))
}

export function issuePath({ path = [] }: Issue): (string | number)[] {
  return Array.from(path, (step) => {
    const key = typeof step === 'object' ? step.key : step
    return typeof key === 'number' ? key : String(key)
  })
}

export function issuesIn(part: RequestPart, issues: readonly Issue[]): ValidationIssue[] {
  // Not with `slice` or `map`, which would construct the library's own subclass of Array.
  return Array.from({ length: Math.min(issues.length, MAX_ISSUES) }, (_, index) => {
    const issue = issues[index] as Issue
    return { in: part, path: issuePath(issue), message: issue.message }
  })
}

export function describeIssues(issues: readonly ValidationIssue[]): string {
  return issues.map((issue) => `${issue.path.join('.') || issue.in}: ${issue.message}`).join('; ')
}

export function validationError(found: readonly ValidationIssue[]): HttpError {
  const issues = found.slice(0, MAX_ISSUES)
  const sentences = REQUEST_PARTS.flatMap((part) => {
    const own = issues.filter((issue) => issue.in === part)
    return own.length === 0
      ? []
      : `The ${part} ${part.endsWith('s') ? 'are' : 'is'} not valid. ${describeIssues(own)}`
  })
  return new HttpError(422, sentences.join('\n') || undefined, { code: VALIDATION, data: { issues } })
}
