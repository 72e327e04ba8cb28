import { HttpError, invalid, show } from '../errors.js'

interface Issue {
  /** Says what is wrong. */
  readonly message: string
  /** Leads to the value that is wrong. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

type ValidationResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly Issue[] }

/** A Standard Schema, as made by Zod, Valibot, ArkType and others. */
export interface Schema<Output> {
  /** Holds the Standard Schema interface, which the schema library implements. */
  readonly '~standard': {
    readonly validate: (value: unknown) => ValidationResult<unknown> | Promise<ValidationResult<unknown>>
    readonly types?: { readonly output: Output } | undefined
  }
}

/** A small body can break a schema thousands of times, and must not earn a far larger answer. */
const MAX_ISSUES = 100

export async function validate<Output>(schema: Schema<Output>, value: unknown): Promise<Output> {
  if (typeof schema?.['~standard']?.validate !== 'function') {
    throw invalid(`c.body() takes a Standard Schema, such as one from Zod or Valibot, not ${show(schema)}.`)
  }
  const result = await schema['~standard'].validate(value)
  if (result.issues === undefined) return result.value as Output
  const issues = Array.from(result.issues.slice(0, MAX_ISSUES), ({ message, path = [] }) => ({
    path: Array.from(path, (step) => (typeof step === 'object' ? step.key : step)),
    message,
  }))
  const lines = issues.map(({ path, message }) => `${path.map(String).join('.') || 'body'}: ${message}`)
  throw new HttpError(422, `The body is not valid. ${lines.join('; ')}`, {
    code: 'ROUTER_VALIDATION',
    data: { issues },
  })
}
