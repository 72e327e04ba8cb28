/** What went wrong. The codes are stable; the messages may improve. */
export type DispatcherErrorCode =
  | 'INVALID_OPTION'
  | 'INVALID_CONFIG'
  | 'NO_SECRET'
  | 'NO_REQUEST'
  | 'LOAD_FAILED'
  | 'RENDER_FAILED'
  | 'COMMAND_FAILED'

/** Reports a mistake in the set-up or use of the dispatcher. `code` tells which. */
export class DispatcherError extends Error {
  /** Names the class of the error. */
  override readonly name: string = 'DispatcherError'
  /** Identifies the kind of error. Codes are stable; messages may change. */
  readonly code: DispatcherErrorCode

  constructor(code: DispatcherErrorCode, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}

export function messageOf(error: unknown): string {
  return isError(error) ? error.message : String(error)
}

export function invalidOption(message: string): DispatcherError {
  return new DispatcherError('INVALID_OPTION', message)
}

/** Rejects a misspelt option, which would otherwise silently leave a default in force. */
export function checkOptions(owner: string, options: unknown, known: readonly string[]): void {
  const list = known.join(', ')
  if (typeof options !== 'object' || options === null)
    throw invalidOption(`${owner} takes an object of: ${list}.`)
  const unknown = Object.keys(options).find((key) => !known.includes(key))
  if (unknown !== undefined)
    throw invalidOption(`${owner} has no option "${unknown}". Its options are: ${list}.`)
}

/** Unlike `instanceof`, this also knows the errors of another realm, such as those of Node's own modules under Jest. */
export function isError(value: unknown): value is Error {
  if (typeof value !== 'object' || value === null) return false
  return (
    value instanceof Error || /^\[object (?:Error|DOMException)]$/.test(Object.prototype.toString.call(value))
  )
}
