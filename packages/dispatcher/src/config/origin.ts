import { relative } from 'node:path'
import { DispatcherError } from '../error.js'

/** Where a value was written. A value given in code has no file. */
export interface Origin {
  file?: string
  line?: number
}

/** A parsed file: its data, and the line of the value at a path. */
export interface ParsedFile {
  data: unknown
  /** The same tree, with numbers and booleans as the text that the file has: `1.10`, `off`. */
  spellings: unknown
  lineOf(path: readonly string[]): number | undefined
}

/** Returns `config/routes.yml:3: cause`, the form that editors and terminals make a link of. */
export function located({ file, line }: Origin, cause: string): string {
  return file === undefined ? cause : `${displayPath(file)}${line === undefined ? '' : `:${line}`}: ${cause}`
}

export function configError(origin: Origin, cause: string): DispatcherError {
  return new DispatcherError('INVALID_CONFIG', located(origin, cause))
}

/** A failure at a known line of a module. The setting that names the module is not its cause. */
export class ModuleError extends DispatcherError {
  constructor(origin: Origin, reason: string, cause: unknown) {
    super('LOAD_FAILED', located(origin, reason), { cause })
  }
}

export function displayPath(file: string): string {
  const short = relative(process.cwd(), file)
  return short === '' || short.startsWith('..') ? file : short
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length
}
