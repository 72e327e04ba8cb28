import { messageOf } from '../../error.js'
import { configError, lineAt, type ParsedFile } from '../origin.js'
import { parseYaml } from './yaml.js'

/** A string, so that the digits in it are passed over, or a number. */
const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.eE+-]*)/g

export function parseJson(text: string, file: string): ParsedFile {
  try {
    const data: unknown = text.trim() === '' ? undefined : JSON.parse(text)
    const quoted = text.replace(STRING_OR_NUMBER, (token, number) => (number ? `"${token}"` : token))
    const spellings: unknown = data === undefined ? undefined : JSON.parse(quoted)
    return { data, spellings, lineOf: (path) => lineOf(text, file, path) }
  } catch {
    const offset = errorOffset(text)
    throw configError({ file, line: lineAt(text, offset) }, `not valid JSON: ${explain(text, offset)}`)
  }
}

/** JSON.parse keeps no positions. JSON is YAML, so that parser finds one when a message needs it. */
function lineOf(text: string, file: string, path: readonly string[]): number | undefined {
  try {
    return parseYaml(text, file).lineOf(path)
  } catch {
    return undefined
  }
}

/**
 * JSON.parse reports a position for only some errors. So this finds, by binary search, the longest prefix of
 * the text whose only error is that it ends early.
 */
function errorOffset(text: string): number {
  let valid = 0
  let invalid = text.length + 1
  while (invalid - valid > 1) {
    const middle = (valid + invalid) >>> 1
    if (isValidPrefix(text.slice(0, middle))) valid = middle
    else invalid = middle
  }
  return valid
}

function isValidPrefix(text: string): boolean {
  try {
    JSON.parse(text)
    return true
  } catch (error) {
    const message = messageOf(error)
    return (
      message.startsWith('Unexpected end') || Number(/at position (\d+)/.exec(message)?.[1]) >= text.length
    )
  }
}

function explain(text: string, offset: number): string {
  const found = text[offset]
  if (found === undefined) return 'the file ends too early. A closing bracket or quote is missing.'
  if (/^(?:NaN|Infinity)/.test(text.slice(offset)))
    return 'it has no NaN or Infinity. Write a number or null.'
  if ('/#'.includes(found)) return 'it cannot hold comments. Remove this one, or use YAML.'
  if (`'“”‘’`.includes(found)) return 'text goes in straight double quotes.'
  if ('}]'.includes(found) && text.slice(0, offset).trimEnd().endsWith(',')) {
    return `remove the comma before "${found}".`
  }
  return `${JSON.stringify(found)} is not expected here.`
}
