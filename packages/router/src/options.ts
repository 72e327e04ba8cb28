import { invalid, show } from './errors.js'

/** Rejects a misspelt option, which would otherwise leave a default in force silently. */
export function checkOptions(owner: string, options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null) {
    throw invalid(`The options of ${owner} must be an object, not ${show(options)}.`)
  }
  if (typeof (options as { extend?: unknown }).extend === 'function' && 'handler' in options) {
    const call = owner.endsWith('()') ? owner : `${owner}()`
    throw invalid(`${call} was given a router as its options. Call it first, as in use(${call}).`)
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

/** Keys the {@link Purpose} of a function. Registered, so that it may come from another copy of the package. */
const PURPOSE = Symbol.for('dispatchkit.purpose')

/** What one of the package's own plugins or middleware is for. At run time both kinds are just functions. */
export interface Purpose {
  /** The call that made it, such as `compress()`. */
  name: string
  kind: 'plugin' | 'middleware'
  /** Whether the middleware also runs for a request that `derive` or a bind has refused. */
  seesRefusals?: boolean
}

export function withPurpose<F extends object>(fn: F, purpose: Purpose): F {
  return Object.assign(fn, { [PURPOSE]: purpose })
}

export function purposeOf(fn: unknown): Purpose | undefined {
  return (fn as { [PURPOSE]?: Purpose } | undefined)?.[PURPOSE]
}

/** Rejects a plugin or middleware in a place where it would fail every request. `accepted` is the kind that fits. */
export function checkPlace(place: string, values: readonly unknown[], accepted?: Purpose['kind']): void {
  for (const purpose of values.map(purposeOf)) {
    if (purpose === undefined || purpose.kind === accepted) continue
    const remedy =
      purpose.kind === 'plugin'
        ? 'is a plugin: give it to use() of a router, which may be a mounted one'
        : 'is middleware: give it to apply() or to a route'
    throw invalid(`${place} cannot take ${purpose.name}, which ${remedy}.`)
  }
}

export function toList<T>(value: T | readonly T[]): readonly T[] {
  return Array.isArray(value) ? value : [value as T]
}
