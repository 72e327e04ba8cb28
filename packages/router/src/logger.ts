/** The part of pino's interface that is needed here. `console` fits too. */
export interface Logger {
  /** Logs a detail that helps with debugging. */
  debug(details: object, message?: string): void
  /** Logs a normal event. */
  info(details: object, message?: string): void
  /** Logs a problem that did not fail a request. */
  warn(details: object, message?: string): void
  /** Logs a failure. The error is in `details.err`. */
  error(details: object, message?: string): void
}

function print(details: object, message = ''): void {
  console.error('%s', message, 'err' in details ? details.err : details)
}

export const consoleLogger: Logger = { debug() {}, info() {}, warn: print, error: print }

export function logError(
  logger: Logger,
  details: { err: unknown; [key: string]: unknown },
  message: string,
): void {
  try {
    logger.error(details, message)
  } catch {
    // A broken logger must neither lose the error nor take the server down.
    print(details, message)
  }
}
