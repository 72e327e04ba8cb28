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
  lineOf(path: readonly string[]): number | undefined
}

/** `config/routes.yml:3: cause`, the form that editors and terminals make a link of. */
export function configError({ file, line }: Origin, cause: string): DispatcherError {
  const place = file === undefined ? '' : `${displayPath(file)}${line === undefined ? '' : `:${line}`}: `
  return new DispatcherError('INVALID_CONFIG', place + cause)
}

export function displayPath(file: string): string {
  const short = relative(process.cwd(), file)
  return short === '' || short.startsWith('..') ? file : short
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split('\n').length
}
