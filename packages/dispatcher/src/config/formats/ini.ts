// The `ini` package would do less: it reports no line, takes any mistyped line for a flag, cuts a value at
// `#`, and cannot tell `no` from `"no"`.
import { configError, type ParsedFile } from '../origin.js'
import { getIn, isTree, setOwn, type Tree } from '../tree.js'

const SECTION = /^\[([^\]]+)\]\s*(?:[;#].*)?$/
const NAME = /^([^[\]]+)(?:\[([^[\]]*)\])?$/
const QUOTED = /^(?:"((?:[^"\\]|\\.)*)"|'([^']*)')\s*(?:[;#].*)?$/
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

type Fail = (cause: string) => never

export function parseIni(text: string, file: string): ParsedFile {
  const data: Tree = {}
  const lines = new Map<string, number>()
  let section: string[] = []

  for (const [index, raw] of text.split('\n').entries()) {
    const line = raw.trim()
    if (line === '' || line.startsWith(';') || line.startsWith('#')) continue
    const fail: Fail = (cause) => {
      throw configError({ file, line: index + 1 }, cause)
    }
    let path: string[]
    if (line.startsWith('[')) {
      section = splitName(SECTION.exec(line)?.[1] ?? fail('a section is written as [name].'), fail)
      path = section
      sectionAt(data, path, fail)
    } else {
      path = assign(data, section, line, fail)
    }
    lines.set(path.join('.'), index + 1)
  }
  return { data, lineOf: (path) => lines.get(path.join('.')) }
}

/** Stores `name = value`, `name[] = item` or `name[key] = value`, and returns the path of the value. */
function assign(data: Tree, section: string[], line: string, fail: Fail): string[] {
  const equals = line.indexOf('=')
  const name = equals > 0 ? NAME.exec(unquote(line.slice(0, equals))) : null
  if (name === null) fail('expected "name = value", a [section] or a comment.')
  const subscript = name[2] === undefined ? undefined : unquote(name[2])
  const path = [...section, ...splitName(name[1] as string, fail), ...(subscript ? [subscript] : [])]
  const key = path.at(-1) as string
  const parent = sectionAt(data, path.slice(0, -1), fail)
  const present = getIn(parent, [key])
  const value = parseValue(line.slice(equals + 1).trim(), fail)

  if (isTree(present)) fail(`"${key}" is a section above, so it cannot also have a value.`)
  if (subscript !== '') setOwn(parent, key, value)
  else if (Array.isArray(present)) present.push(value)
  else setOwn(parent, key, present === undefined ? [value] : [present, value])
  return path
}

function sectionAt(data: Tree, path: string[], fail: Fail): Tree {
  return path.reduce((parent, key) => {
    if (!Object.hasOwn(parent, key)) setOwn(parent, key, {})
    const section = parent[key]
    return isTree(section) ? section : fail(`"${key}" has a value above, so it cannot also be a section.`)
  }, data)
}

function splitName(name: string, fail: Fail): string[] {
  const path = unquote(name).split('.').map(unquote)
  return path.includes('') ? fail(`the name "${name}" has an empty part.`) : path
}

function unquote(text: string): string {
  return text.trim().replace(/^(["'])(.*)\1$/, '$2')
}

function parseValue(text: string, fail: Fail): unknown {
  if (/^[“”‘’„]/.test(text)) fail('this value starts with a curly quote. Use straight quotes (").')
  if (text.startsWith('"') || text.startsWith("'")) {
    const quoted = QUOTED.exec(text) ?? fail('a quoted value must end with the same quote, on the same line.')
    // Other backslashes are kept, for Windows paths and regular expressions.
    return quoted[2] ?? (quoted[1] as string).replace(/\\(["\\])/g, '$1')
  }
  const bare = (text.split(COMMENT, 1)[0] as string).trim()
  const word = KEYWORDS.get(bare.toLowerCase())
  return word === undefined ? bare : word
}
