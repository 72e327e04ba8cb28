import { invalid, show } from './errors.js'

/** Rejects a misspelt option, which would otherwise leave a default in force silently. */
export function checkOptions(owner: string, options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) {
    throw invalid(`The options of ${owner} must be an object, not ${show(options)}.`)
  }
  const unknown = Object.keys(options).find((key) => !known.includes(key))
  if (unknown !== undefined) {
    throw invalid(`${owner} has no option ${show(unknown)}. Its options are: ${known.join(', ')}.`)
  }
}

export function checkFunctions(role: string, values: readonly unknown[]): void {
  for (const value of values.length > 0 ? values : [undefined]) {
    if (typeof value !== 'function') throw invalid(`${role} must be a function, not ${show(value)}.`)
  }
}

export function toList<T>(value: T | readonly T[]): readonly T[] {
  return Array.isArray(value) ? value : [value as T]
}
