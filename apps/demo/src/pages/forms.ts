import { z } from 'zod'
import type { SiteContext } from '../deps.js'

/** A form as a template shows it: what is in each field, and what is wrong with it. */
export interface Form {
  values: Record<string, string>
  errors: Record<string, string>
}

/** A form that has not been sent yet. */
export function formOf(values: Form['values'] = {}): Form {
  return { values, errors: {} }
}

/** Reads the fields that `schema` names. There is `data` only if all are valid; `form` keeps what was typed. */
export async function readForm<Schema extends z.ZodObject>(
  c: SiteContext,
  schema: Schema,
): Promise<{ form: Form; data: z.output<Schema> | undefined }> {
  const body: Record<string, unknown> = Object(await c.body())
  const form = formOf()
  for (const name of Object.keys(schema.shape)) {
    const value = body[name]
    form.values[name] = typeof value === 'string' ? value : ''
  }
  const { data, error } = schema.safeParse(form.values)
  for (const { path, message } of error?.issues ?? []) form.errors[String(path[0])] ??= message
  return { form, data }
}

/** A field of one or more lines. Control characters are removed, since no reader can show them. */
export function text(max: number): z.ZodString {
  return z
    .string()
    .overwrite((value) =>
      value
        .replace(/\r\n|[\r\v\f]/g, '\n')
        .replace(/(?![\n\t])[\p{Control}\p{Surrogate}\ufffe\uffff]/gu, '')
        .trim(),
    )
    .max(max, `Use at most ${max.toLocaleString('en')} characters.`)
}

/** A field of one line. */
export function line(max: number): z.ZodString {
  return text(max).overwrite((value) => value.replace(/[\n\t]+/g, ' '))
}
