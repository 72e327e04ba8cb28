import { TemplateError } from '../errors.js'

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && typeof (value as PromiseLike<unknown> | null)?.then === 'function'
}

/** Refuses what is never meant to be printed, before it shows as `[object Promise]` or as source code. */
export function assertPrintable(value: unknown): void {
  if (typeof value === 'function') {
    throw new TemplateError('TEMPLATE_VALUE', 'A function cannot be printed. Call it, and print its result.')
  }
  if (Array.isArray(value)) {
    // The caller gets the error below. A later rejection must not end the process as well.
    for (const item of value) ignoreRejection(item)
    if (!value.some(isThenable)) return
  } else if (!isThenable(value)) return
  ignoreRejection(value)
  throw new TemplateError(
    'TEMPLATE_ASYNC',
    'This value is a promise. Render with renderAsync(), and print it outside any callback that is not ' +
      'async: use for…of in place of forEach, or `await block(name, async () => { … })`.',
  )
}

/** A value as text, with nothing escaped. `null`, `undefined` and `false` give none. */
export function plain(value: unknown): string {
  if (typeof value === 'string') return value
  if (value === null || value === undefined || value === false) return ''
  assertPrintable(value)
  return String(value)
}

/** A promise is told by its tag, since it may come from another realm. A mere thenable would be started by a handler. */
function ignoreRejection(value: unknown): void {
  if (Object.prototype.toString.call(value) === '[object Promise]')
    (value as Promise<unknown>).catch(() => {})
}
