import { TemplateError } from '../errors.js'

/** The files, relative to a root, that a name may mean, in the order in which they are tried. */
export function candidatesFor(name: unknown, kind: 'view' | 'partial', extension: string): string[] {
  if (typeof name !== 'string') {
    throw new TemplateError('TEMPLATE_NAME', `The name of a ${kind} must be a string, not ${typeof name}.`)
  }
  const segments = name.split(/[/\\]/).filter((segment) => segment !== '' && segment !== '.')
  const last = segments.at(-1)
  if (last === undefined || segments.includes('..') || /^(?:[/\\]|[a-z]:)|\0/i.test(name)) {
    const reason = `${JSON.stringify(name)} is not the name of a ${kind}.`
    throw new TemplateError(
      'TEMPLATE_NAME',
      `${reason} Give a path below the views folder, such as "posts/show".`,
    )
  }
  const file = last.endsWith(extension) ? last : last + extension
  const files = kind === 'partial' && !file.startsWith('_') ? [`_${file}`, file] : [file]
  return files.map((one) => [...segments.slice(0, -1), one].join('/'))
}

export function notFound(kind: string, name: string, tried: readonly string[]): TemplateError {
  const reason = `There is no ${kind} ${JSON.stringify(name)}. Tried: ${tried.join(', ')}.`
  return new TemplateError('TEMPLATE_NOT_FOUND', reason)
}

/** One file has recursionError spellings ("a", "./a", "././a"), and a name may come from a request. */
const MAX_CACHED_NAMES = 10_000

/** Remembers what `find` returns for each name. */
export function memoizeByName<Found>(find: (name: string) => Found): (name: string) => Found {
  const known = new Map<string, Found>()
  return (name) => {
    let found = known.get(name)
    if (found === undefined) {
      found = find(name)
      if (known.size >= MAX_CACHED_NAMES) known.clear()
      known.set(name, found)
    }
    return found
  }
}
