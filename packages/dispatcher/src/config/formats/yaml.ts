import type * as Yaml from 'yaml'
import { messageOf } from '../../error.js'
import { loadOptional } from '../../optional-modules.js'
import { configError, lineAt, type ParsedFile } from '../origin.js'

export function parseYaml(text: string, file: string): ParsedFile {
  const yaml = loadOptional('yaml', `Reading ${file}`)
  const document = yaml.parseDocument(text, { merge: true, prettyErrors: false })
  if (isIndentedWithNoBreakSpaces(yaml, document)) {
    const indented = text.replace(/^[ \u00A0]+/gm, (indent) => ' '.repeat(indent.length))
    if (indented !== text) return parseYaml(indented, file)
  }
  const fail = (offset: number, cause: string): never => {
    throw configError({ file, line: lineAt(text, offset) }, cause)
  }

  // A warning is a tag that nothing resolves, whose value would be misread.
  const problem = document.errors[0] ?? document.warnings[0]
  if (problem?.code === 'MULTIPLE_DOCS') fail(problem.pos[0], 'a second YAML document starts here. Keep one.')
  if (problem !== undefined) fail(problem.pos[0], `${problem.message}.${hintFor(text, problem.pos[0])}`)
  yaml.visit(document, {
    Scalar(role, scalar) {
      if (!hasSpelling(scalar)) return
      if (role === 'key' || losesDigits(scalar)) scalar.value = scalar.source
    },
    Alias(_, alias, ancestors) {
      const target = alias.resolve(document)
      if (target !== undefined && !ancestors.includes(target)) return
      const cause =
        target === undefined ? 'names no anchor. Put text that starts with * in quotes' : 'holds itself'
      fail(alias.range?.[0] ?? 0, `*${alias.source} ${cause}.`)
    },
  })

  function lineOf(path: readonly string[]): number | undefined {
    const parent = document.getIn(path.slice(0, -1), true)
    const node = yaml.isMap(parent)
      ? parent.items.find(({ key }) => String(key) === path.at(-1))?.key
      : document.getIn(path, true)
    return yaml.isNode(node) && node.range ? lineAt(text, node.range[0]) : undefined
  }

  try {
    const data: unknown = document.toJS()
    // A second conversion, so that spellings follow aliases and merge keys as the values do.
    yaml.visit(document, {
      Scalar(_, scalar) {
        if (hasSpelling(scalar)) scalar.value = scalar.source
      },
    })
    return { data, spellings: document.toJS(), lineOf }
  } catch (error) {
    throw configError({ file }, messageOf(error))
  }
}

/** Names the likely cause of a syntax error, where the parser's own message would not. */
function hintFor(text: string, offset: number): string {
  if (text.slice(0, offset + 1).endsWith('${'))
    return ' Inside [ ] or { }, put a value that has a variable in quotes.'
  return text.includes('\u00A0') ? ' The file holds no-break spaces, which YAML takes for text.' : ''
}

/** Text copied from a web page is often indented so. YAML takes that for part of a key, and loses the nesting. */
function isIndentedWithNoBreakSpaces(yaml: typeof Yaml, document: Yaml.Document): boolean {
  let found = false
  yaml.visit(document, {
    Scalar(_, { type, source }) {
      found ||= type === 'PLAIN' && source?.startsWith('\u00A0') === true
    },
  })
  return found
}

function hasSpelling({ value }: Yaml.Scalar): boolean {
  return typeof value === 'number' || typeof value === 'boolean'
}

/** Digits with a leading zero, or too many for a number, are a password, a postcode or an ID: text. */
function losesDigits({ source = '', value, tag, format }: Yaml.Scalar): boolean {
  if (tag !== undefined || format === 'OCT' || !/^\d+$/.test(source)) return false
  return /^0\d/.test(source) || !Number.isSafeInteger(value)
}
