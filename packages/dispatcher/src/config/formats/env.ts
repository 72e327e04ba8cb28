import { loadOptional } from '../../optional-modules.js'
import { located } from '../origin.js'
import { type Environment, expandVariables } from '../variables.js'
import { readText } from './text.js'

const SPACE = String.raw`[^\S\n]`
const NAME = String.raw`(?:export${SPACE}+)?([\w.-]+)(?:${SPACE}*=|:(?=\s))${SPACE}*`
/** A quoted value, which may span lines. Only a comment may follow it. */
const QUOTED = String.raw`(['"\x60])(?:\\\2|(?!\2).)*\2(?=${SPACE}*(?:#|\n|$))`
/**
 * One assignment or other line, capturing the name, the quote and the rest of the line. dotenv reads the values,
 * but tells neither their lines, nor their quotes, nor which lines it skipped.
 */
const STATEMENT = new RegExp(String.raw`${SPACE}*(?:${NAME}(?:${QUOTED})?)?([^\n]*)\n?`, 'gs')

/** Reads a `.env` file. The variables of `inherited` win over those in the file. */
export async function readEnvFile(
  file: string,
  inherited: Environment,
): Promise<{ environment: Environment; warnings: string[] }> {
  const dotenv = loadOptional('dotenv', `Reading ${file}`)
  const warnings: string[] = []
  const definitions: Definition[] = []
  let line = 1
  for (const [statement, name, quote, rest = ''] of readText(file).matchAll(STATEMENT)) {
    const origin = { file, line }
    // No warning shows a value, since it may be a secret.
    const warn = (cause: string): void => void warnings.push(located(origin, cause))
    line += statement.split('\n').length - 1
    if (name === undefined) {
      if (rest !== '' && !rest.startsWith('#')) warn('this line is skipped. Write it as NAME=value.')
      continue
    }
    if (quote === undefined && /^["“”‘’„'`]/.test(rest)) {
      warn(`the quotes of ${name} do not enclose its value. Use a pair of straight quotes.`)
    } else if (quote === undefined && /^[^#]*[^\s#]#/.test(statement)) {
      warn(`the value of ${name} ends at its "#". Put it in quotes to keep the rest.`)
    }
    definitions.push({ name, quote, warn, text: dotenv.parse(statement)[name] ?? '' })
  }
  return { environment: { ...expandAll(definitions, inherited), ...inherited }, warnings }
}

interface Definition {
  name: string
  text: string
  quote: string | undefined
  warn(cause: string): void
}

/** Expands `${NAME}` from the process, else from the nearest definition above, else from one below. */
function expandAll(definitions: Definition[], inherited: Environment): Environment {
  /** Holds `undefined` while a value is being expanded, which ends a circular reference. */
  const values = new Map<Definition, string | undefined>()

  function expand(definition: Definition | undefined): string | undefined {
    if (definition === undefined) return undefined
    if (definition.quote === "'") return definition.text
    if (values.has(definition)) return values.get(definition)
    values.set(definition, undefined)
    const position = definitions.indexOf(definition)
    const value = expandVariables(
      // Between double quotes, PHP's dotenv takes `\${` as text.
      definition.quote === '"' ? definition.text.replaceAll('\\${', () => '$${') : definition.text,
      (name) =>
        (Object.hasOwn(inherited, name) ? inherited[name] : undefined) ??
        expand(
          definitions.findLast((other, index) => other.name === name && index < position) ??
            definitions.findLast((other) => other.name === name),
        ),
      (name) => {
        definition.warn(
          `${definition.name} refers to a variable that is not set, so the reference stays as text. ` +
            'Set that variable, or put the value in single quotes.',
        )
        return `\${${name}}`
      },
    )
    values.set(definition, value)
    return value
  }

  return Object.fromEntries(definitions.map((definition) => [definition.name, expand(definition)]))
}
