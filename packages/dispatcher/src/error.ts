/** What went wrong. The codes are stable; the messages may improve. */
export type DispatcherErrorCode =
  | 'INVALID_OPTION'
  | 'INVALID_CONFIG'
  | 'NO_SECRET'
  | 'NO_REQUEST'
  | 'LOAD_FAILED'
  | 'RENDER_FAILED'
  | 'COMMAND_FAILED'

/** The error of this package. */
export class DispatcherError extends Error {
  override readonly name: string = 'DispatcherError'
  readonly code: DispatcherErrorCode

  constructor(code: DispatcherErrorCode, message: string, options?: ErrorOptions) {
    super(message, options)
    this.code = code
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

export function invalidOption(message: string): DispatcherError {
  return new DispatcherError('INVALID_OPTION', message)
}

/** Refuses a misspelt option, which would otherwise leave a default in force without a word. */
export function checkOptions(owner: string, options: unknown, known: readonly string[]): void {
  const list = known.join(', ')
  if (typeof options !== 'object' || options === null)
    throw invalidOption(`${owner} takes an object of: ${list}.`)
  const unknown = Object.keys(options).find((key) => !known.includes(key))
  if (unknown !== undefined)
    throw invalidOption(`${owner} has no option "${unknown}". Its options are: ${list}.`)
}
