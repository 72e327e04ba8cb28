import { invalidOption } from '../errors.js'
import type { Inspection } from './context.js'

/** The part of Standard Schema (https://standardschema.dev) that is used. Zod, Valibot and ArkType fit. */
export interface Schema<T> {
  /** Holds the function that validates a value. */
  readonly '~standard': {
    readonly validate: (value: unknown) => ValidationResult<T> | Promise<ValidationResult<T>>
  }
}

type ValidationResult<T> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly issues: ReadonlyArray<{ readonly message: string }> }

const ASYNC = 'The schema gave a promise. Cookies are read synchronously, so it cannot have async checks.'

/** What the schema makes of a value from a client. It never throws. */
export function validate<T>(schema: Schema<T>, value: unknown): Inspection<T> {
  let detail: string
  try {
    const result = schema['~standard'].validate(value)
    if ('then' in result) {
      // Zod also answers with a promise when a transform throws, which a client could bring about.
      result.catch(() => {})
      detail = ASYNC
    } else if (result.issues === undefined) return { ok: true, value: result.value }
    else detail = result.issues.map((issue) => issue.message).join('; ')
  } catch (error) {
    detail = String(error)
  }
  return { ok: false, reason: 'schema', detail }
}

/** An async schema shows itself only on a value that reaches its async part, so each write is tried. */
export function assertSynchronous(schema: Schema<unknown>, value: unknown, name: string): void {
  const result = validate(schema, value)
  if (!result.ok && result.detail === ASYNC) throw invalidOption(name, ASYNC)
}
