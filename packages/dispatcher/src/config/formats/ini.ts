// The `ini` package would do less: it reports no line, takes any mistyped line for a flag, cuts a value at
// `#`, and cannot tell `no` from `"no"`.
import { configError, type ParsedFile } from '../origin.js'
import { setOwn, type Tree } from '../tree.js'

const SECTION = /^\[([^\]]+)\]\s*(?:[;#].*)?$/s
const NAME = /^([^[\]]+)(?:\[([^[\]]*)\])?$/
const QUOTED = /^(?:"([^"\\]*(?:\\.[^"\\]*)*)"|'([^']*)')\s*(?:[;#].*)?$/s
/** A comment follows white space, so that `a;b` and a leading `#fff` stay values. */
const COMMENT = /^;|\s[;#]/
const KEYWORDS = new Map<string, boolean | null>([
  ['yes', true],
  ['on', true],
  ['true', true],
  ['no', false],
  ['off', false],
  ['false', false],
  ['null', null],
])
/** Sections are walked by recursion, so a name of thousands of parts would overflow the stack. */
const MAX_NAME_PARTS = 32

type Fail = (cause: string) => never

interface Value {
  value: unknown
  spelling: string
}

/** A `[section]`, or a name with its value or its list of values. */
interface Entry {
  path: string[]
  content?: Value | Value[]
}

export function parseIni(text: string, file: string): ParsedFile {
  const entries: Entry[] = []
  const assigned = new Map<string, Entry>()
  const lines = new Map<string, number>()
  let section: string[] = []

  for (const [index, raw] of text.split('\n').entries()) {
    const line = raw.trim()
    if (line === '' || line.startsWith(';') || line.startsWith('#')) continue
    const fail: Fail = (cause) => {
      throw configError({ file, line: index + 1 }, cause)
    }
    if (line.startsWith('[')) {
      section = splitName(SECTION.exec(line)?.[1] ?? fail('a section is written as [name].'), fail)
      entries.push({ path: section })
      if (!assigned.has(idOf(section))) lines.set(section.join('.'), index + 1)
      continue
    }
    const { name, value, appends } = parseAssignment(line, fail)
    const path = [...section, ...name]
    const entry = assigned.get(idOf(path)) ?? { path }
    if (entry.content === undefined) entries.push(entry)
    if (!appends) entry.content = value
    else if (Array.isArray(entry.content)) entry.content.push(value)
    else entry.content = entry.content ? [entry.content, value] : [value]
    assigned.set(idOf(path), entry)
    lines.set(path.join('.'), index + 1)
  }
  return {
    data: toTree(entries, assigned, 'value'),
    spellings: toTree(entries, assigned, 'spelling'),
    lineOf: (path) => lines.get(path.join('.')),
  }
}

function idOf(path: readonly string[]): string {
  return path.join('\n')
}

/** Nests the entries. Below a name that has a value of its own, the rest of a path stays one dotted key. */
function toTree(entries: Entry[], assigned: ReadonlyMap<string, Entry>, field: keyof Value): Tree {
  const tree: Tree = {}
  for (const { path, content } of entries) {
    let parent = tree
    let depth = 0
    for (; depth < path.length && !assigned.has(idOf(path.slice(0, depth + 1))); depth++) {
      const key = path[depth] as string
      if (!Object.hasOwn(parent, key)) setOwn(parent, key, {})
      parent = parent[key] as Tree
    }
    if (content === undefined) continue
    const value = Array.isArray(content) ? content.map((item) => item[field]) : content[field]
    setOwn(parent, path.slice(depth).join('.'), value)
  }
  return tree
}

/** Parses `name = value`, `name[] = item` or `name[key] = value`. */
function parseAssignment(line: string, fail: Fail): { name: string[]; value: Value; appends: boolean } {
  const equals = line.indexOf('=')
  const match = equals > 0 ? NAME.exec(unquote(line.slice(0, equals))) : null
  if (match === null) fail('expected "name = value", a [section] or a comment.')
  const subscript = match[2] === undefined ? undefined : unquote(match[2])
  return {
    name: [...splitName(match[1] as string, fail), ...(subscript ? [subscript] : [])],
    value: parseValue(line.slice(equals + 1).trim(), fail),
    appends: subscript === '',
  }
}

function splitName(name: string, fail: Fail): string[] {
  const path = unquote(name).split('.').map(unquote)
  if (path.length > MAX_NAME_PARTS) fail(`a name may have at most ${MAX_NAME_PARTS} parts.`)
  return path.includes('') ? fail(`the name "${name}" has an empty part.`) : path
}

function unquote(text: string): string {
  return text.trim().replace(/^(["'])(.*)\1$/, '$2')
}

function parseValue(text: string, fail: Fail): Value {
  if (/^[“”‘’„]/.test(text)) fail('this value starts with a curly quote. Use straight quotes (").')
  if (text.startsWith('"') || text.startsWith("'")) {
    const quoted = QUOTED.exec(text) ?? fail('a quoted value must end with the same quote, on the same line.')
    // Other backslashes are kept, for Windows paths and regular expressions.
    const value = quoted[2] ?? (quoted[1] as string).replace(/\\(["\\])/g, '$1')
    return { value, spelling: value }
  }
  const spelling = (text.split(COMMENT, 1)[0] as string).trim()
  const keyword = KEYWORDS.get(spelling.toLowerCase())
  return { value: keyword === undefined ? spelling : keyword, spelling }
}
