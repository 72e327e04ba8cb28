import { invalidOption, show } from '../errors.js'

const CAMEL_CASE = ['maxAge', 'httpOnly', 'sameSite', 'maxSize']
const OPTIONS = new Set([...CAMEL_CASE, 'expires', 'secure', 'partitioned', 'path', 'domain', 'ip'])
/** What other libraries call `maxAge`, in lower case. */
const MAX_AGE_ALIASES = ['ttl', 'expiresin']

/**
 * Checks the options of a definition. Unknown ones may be a subclass's own, but `maxage` is a typo that would
 * make a value that never expires. Names that a subclass could well have chosen, such as `ttl`, only warn.
 */
export function checkDefinitionSpelling(name: string, options: object): void {
  for (const key of Object.keys(options)) {
    const meant = intendedOption(key, options)
    if (meant === undefined) continue
    const error = invalidOption(name, `there is no option ${show(key)}. Write ${meant}.`)
    if (CAMEL_CASE.includes(meant) && foldOption(meant) === foldOption(key)) throw error
    process.emitWarning(error.message, { code: error.code })
  }
}

/** Checks the options of one `set`, `delete` or `seal`. */
export function checkCallSpelling(name: string, options: object): void {
  if (typeof options !== 'object') {
    throw invalidOption(name, `the options are ${show(options)}. Give an object, as in { maxAge: '1h' }.`)
  }
  for (const key of Object.keys(options)) {
    const meant = intendedOption(key, options)
    if (meant !== undefined) throw invalidOption(name, `there is no option ${show(key)}. Write ${meant}.`)
  }
}

function intendedOption(key: string, options: { maxAge?: unknown; expires?: unknown }): string | undefined {
  if (OPTIONS.has(key)) return undefined
  const folded = foldOption(key)
  if (!MAX_AGE_ALIASES.includes(folded)) return [...OPTIONS].find((option) => foldOption(option) === folded)
  return options.maxAge === undefined && options.expires === undefined ? 'maxAge' : undefined
}

/** An option's name without what misspellings change: letter case, hyphens and underscores. */
export function foldOption(key: string): string {
  return key.replace(/[-_]/g, '').toLowerCase()
}
