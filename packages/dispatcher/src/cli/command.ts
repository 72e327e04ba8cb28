import { parseArgs } from 'node:util'
import { DispatcherError } from '../error.js'

/** A command of `dispatchkit` itself. */
export interface BuiltInCommand {
  summary: string
  /** What follows the name in the usage line. */
  usage?: string
  /** Its options, each with its meaning. */
  details?: string[][]
  /** `root` is the project folder. It resolves when the command is over. */
  run(args: string[], root: string): Promise<void> | void
}

/** The row of `details` for the commands that take `--entry`. */
export const ENTRY_OPTION = [
  '--entry <file>',
  'The module of an app that is written in code. file#name picks an export',
]
export const ENTRY_HINT = 'For an app that is written in code, name its module, as in: --entry src/app.ts'

export function failure(message: string): DispatcherError {
  return new DispatcherError('COMMAND_FAILED', message)
}

/** Refuses arguments to a command that takes none. */
export function noArguments(args: string[]): void {
  parseArgs({ args })
}

/** Rows as lines, with each column as wide as its widest cell. */
export function columns(rows: readonly (readonly string[])[], indent = ''): string {
  const width = (index: number): number => Math.max(...rows.map((row) => row[index]?.length ?? 0))
  const widths = (rows[0] ?? []).map((_, index) => width(index))
  return rows
    .map(
      (row) =>
        indent +
        row
          .map((cell, index) => cell.padEnd(widths[index] ?? 0))
          .join('  ')
          .trimEnd(),
    )
    .join('\n')
}
