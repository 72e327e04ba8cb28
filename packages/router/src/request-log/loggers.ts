import { inspect } from 'node:util'
import { isError } from '../errors.js'
import type { Logger } from '../logger.js'

/** Logs details with a message, or a message alone. */
type LogMethod = (details: object | string, message?: string) => void

/** A logger whose lines carry one request's ID. */
export interface RequestLogger extends Logger {
  /** Logs a detail that helps with debugging. */
  debug: LogMethod
  /** Logs a normal event. */
  info: LogMethod
  /** Logs a problem that did not fail the request. */
  warn: LogMethod
  /** Logs a failure. The error goes in `details.err`. */
  error: LogMethod
}

export function withId(logger: Logger, id: string): RequestLogger {
  const method =
    (level: keyof Logger): LogMethod =>
    (first: unknown, second?: unknown) => {
      // The console and winston take the message first, so that order loses nothing either.
      const [details, message] = (typeof first === 'string' ? [second, first] : [first, second]) as [
        unknown,
        string?,
      ]
      if (details === undefined) logger[level]({ id }, message)
      else if (typeof details !== 'object') logger[level]({ details, id }, message)
      // Spreading an error would lose its message and its stack.
      else if (isError(details)) logger[level]({ err: details, id }, message ?? details.message)
      else logger[level]({ ...details, id }, message)
    }
  return { debug: method('debug'), info: method('info'), warn: method('warn'), error: method('error') }
}

/** Writes a line of JSON to standard output. It stands in for the router's default logger, which drops `info`. */
export const jsonLogger: Logger = {
  debug() {},
  info: (details, message) => print('info', details, message),
  warn: (details, message) => print('warn', details, message),
  error: (details, message) => print('error', details, message),
}

function print(level: string, details: object, msg: string | undefined): void {
  const head = { level, time: new Date().toISOString() }
  let line: string
  try {
    line = JSON.stringify({ ...head, ...details, msg }, toLoggable)
  } catch {
    // A circular value has no JSON form, and a log line must not fail a request.
    line = JSON.stringify({ ...head, id: (details as { id?: string }).id, details: inspect(details), msg })
  }
  console.log(line)
}

function toLoggable(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value)
  if (!isError(value)) return value
  const { name, message, stack, cause } = value
  return { name, message, code: (value as { code?: unknown }).code, stack, cause }
}
