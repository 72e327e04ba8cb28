import { type Source, TemplateError } from '../errors.js'

export type Kind = 'view' | 'partial'

/** `..` counts only at the start, so that `'./cards/' + name` cannot leave its folder. */
const RELATIVE_START = /^(?:\.{1,2}[/\\]+)+/

/**
 * The files, relative to a root, that a name may mean. Each group is tried in every root before the next.
 * `caller` is the path of the calling template below its root: `./nav` means the root's `nav` if there is
 * one, and else the one beside the caller.
 */
export function candidatesFor(name: unknown, kind: Kind, extension: string, caller?: string): string[][] {
  if (typeof name !== 'string') {
    throw new TemplateError('TEMPLATE_NAME', `The name of a ${kind} must be a string, not ${typeof name}.`)
  }
  const start = (caller !== undefined && RELATIVE_START.exec(name)?.[0]) || ''
  const levelsUp = start.split('..').length - 1
  const callerFolders = start ? (caller as string).split('/').slice(0, -1) : []
  const segments = name
    .slice(start.length)
    .split(/[/\\]/)
    .filter((segment) => segment !== '' && segment !== '.')
  const last = segments.pop()
  const leavesRoot = levelsUp > callerFolders.length || last === '..' || segments.includes('..')
  if (last === undefined || leavesRoot || /^(?:[/\\]|[a-z]:)|\0/i.test(name)) {
    const reason = `${JSON.stringify(name)} is not the name of a ${kind}.`
    throw new TemplateError(
      'TEMPLATE_NAME',
      `${reason} Give a path below the views folder, such as "posts/show".`,
    )
  }
  const file = last.endsWith(extension) ? last : last + extension
  const files = kind === 'partial' && !file.startsWith('_') ? [`_${file}`, file] : [file]
  const below = (folders: string[]): string[] => files.map((one) => [...folders, ...segments, one].join('/'))
  if (levelsUp > 0) return [below(callerFolders.slice(0, -levelsUp))]
  return callerFolders.length > 0 ? [below([]), below(callerFolders)] : [below([])]
}

export function notFound(kind: string, name: string, tried: readonly string[]): TemplateError {
  const reason = `There is no ${kind} ${JSON.stringify(name)}. Tried: ${tried.join(', ')}.`
  return new TemplateError('TEMPLATE_NOT_FOUND', reason)
}

/** One file has recursionError spellings ("a", "./a", "././a"), and a name may come from a request. */
const MAX_CACHED_NAMES = 10_000

type Find<Found> = (name: string, caller?: Source) => Found

/** Remembers what `find` returns for each name, and for a relative name, for each caller. */
export function memoizeByName<Found>(find: Find<Found>): Find<Found> {
  const shared = new Map<string, Found>()
  const byCaller = new WeakMap<Source, Map<string, Found>>()
  return (name, caller) => {
    let known = shared
    if (caller !== undefined && name?.[0] === '.') {
      known = byCaller.get(caller) ?? new Map()
      byCaller.set(caller, known)
    }
    let found = known.get(name)
    if (found === undefined) {
      found = find(name, caller)
      if (known.size >= MAX_CACHED_NAMES) known.clear()
      known.set(name, found)
    }
    return found
  }
}
