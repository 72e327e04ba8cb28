import { extname, resolve } from 'node:path'
import { parseIni } from './formats/ini.js'
import { parseJson } from './formats/json.js'
import { readText } from './formats/text.js'
import { parseYaml } from './formats/yaml.js'
import { configError, type Origin, type ParsedFile } from './origin.js'
import { isTree } from './tree.js'
import { type Environment, expandVariables } from './variables.js'

export type { Environment }

/** Data, and where each part of it was written. */
export interface Source {
  data: unknown
  /** The same tree, with numbers and booleans as the text that the file has. Code has no spellings. */
  spellings?: unknown
  originOf(path: readonly string[]): Origin
}

const PARSERS = new Map<string, (text: string, file: string) => ParsedFile>([
  ['.yml', parseYaml],
  ['.yaml', parseYaml],
  ['.json', parseJson],
  ['.ini', parseIni],
])

export const EXTENSIONS: readonly string[] = [...PARSERS.keys()]

export function fromCode(data: unknown): Source {
  return { data, originOf: () => ({}) }
}

/** Reads an INI, YAML or JSON file. Without an `environment`, `${NAME}` is plain text. */
export function fromFile(path: string, environment?: Environment): Source {
  const file = resolve(path)
  const parse = PARSERS.get(extname(file).toLowerCase())
  if (parse === undefined)
    throw configError({ file }, `the name must end in one of ${EXTENSIONS.join(', ')}.`)
  const text = readText(file)
  if (/^\s*```/.test(text)) {
    throw configError(
      { file, line: 1 },
      'this is a Markdown code fence. Remove the lines that start with ```.',
    )
  }
  const { data, spellings, lineOf } = parse(text, file)

  function originOf(at: readonly string[]): Origin {
    return {
      file,
      // A getter, since only a message needs the line, and finding it may load the YAML parser.
      get line() {
        return nearestLine(at)
      },
    }
  }

  function nearestLine(at: readonly string[]): number | undefined {
    return at.length === 0
      ? undefined
      : (lineOf(at) ?? lineOf([at.join('.')]) ?? nearestLine(at.slice(0, -1)))
  }

  // Interpolated after parsing, so that a variable's value is text, whatever quotes or colons it holds.
  function interpolate(value: unknown, at: string[]): unknown {
    if (Array.isArray(value)) return value.map((item, index) => interpolate(item, [...at, String(index)]))
    if (isTree(value)) {
      return Object.fromEntries(
        Object.entries(value).map(([key, item]) => [key, interpolate(item, [...at, key])]),
      )
    }
    if (typeof value !== 'string') return value
    return expandVariables(
      value,
      (name) => environment?.[name],
      (name) => {
        const cause = `the environment variable ${name} is not set. Set it, or write \${${name}:-fallback}.`
        throw configError(originOf(at), cause)
      },
    )
  }

  return { data: environment === undefined ? data : interpolate(data, []), spellings, originOf }
}
