import { dirname, resolve } from 'node:path'
import { messageOf } from '../error.js'
import { configError, located, ModuleError } from './origin.js'
import type { Source } from './source.js'
import { getIn, isTree } from './tree.js'

const FLAGS = new Map([
  ...['true', 'yes', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'no', 'off', '0'].map((word) => [word, false] as const),
])

/** Names are compared without letter case, `-`, `_` or spaces: `pick_mode` is `pickMode` is `Pick-Mode`. */
export function normalizeName(name: string): string {
  return name.toLowerCase().replace(/[-_\s]/g, '')
}

/**
 * A typed view of one path in a source. Each accessor returns `undefined` for a missing value, accepts the text
 * form of its type (INI files and environment variables hold only text), and otherwise throws with file and line.
 */
export class Setting {
  readonly value: unknown
  readonly #source: Source
  readonly #path: readonly string[]

  constructor(source: Source, path: readonly string[] = []) {
    this.#source = source
    this.#path = path
    this.value = getIn(source.data, path) ?? undefined
  }

  get key(): string {
    return this.#path.at(-1) ?? ''
  }

  get isSet(): boolean {
    return this.value !== undefined
  }

  /** Whether the value is the word `null` from a variable, which is how a PHP app's `.env` says "none". */
  get isNullVariable(): boolean {
    const spelling = getIn(this.#source.spellings, this.#path)
    return this.value === 'null' && typeof spelling === 'string' && spelling !== 'null'
  }

  /** The child under the first of `names` that is set. Of two spellings of one name, the later wins. */
  at(...names: [string, ...string[]]): Setting {
    const children = this.children()
    for (const name of names) {
      const child = children.findLast(({ key, isSet }) => isSet && normalizeName(key) === normalizeName(name))
      if (child !== undefined) return child
    }
    return new Setting(this.#source, [...this.#path, names[0]])
  }

  /** The members of a section, or the items of a list. */
  children(): Setting[] {
    const { value } = this
    if (value === undefined) return []
    if (!isTree(value) && !Array.isArray(value)) this.fail('must be a section of names and values.')
    return Object.keys(value).map((key) => new Setting(this.#source, [...this.#path, key]))
  }

  /** Refuses a child with any other name, which would be a misspelling that nothing else reports. */
  only(names: readonly string[], tolerated: readonly string[] = []): this {
    const [unknown] = this.others([...names, ...tolerated])
    return unknown === undefined ? this : unknown.fail(`is not known here. Use one of: ${names.join(', ')}.`)
  }

  /** The children that are not among `names`. */
  others(names: readonly string[]): Setting[] {
    const known = new Set(names.map(normalizeName))
    return this.children().filter(({ key }) => !known.has(normalizeName(key)))
  }

  /** The values of the children that are not among `names`. Those among `textNames` keep their spelling. */
  rest(names: readonly string[], textNames: readonly string[] = []): Record<string, unknown> {
    const texts = new Set(textNames.map(normalizeName))
    return Object.fromEntries(
      this.others(names).map((child) => [
        child.key,
        texts.has(normalizeName(child.key)) ? child.#asWritten() : child.value,
      ]),
    )
  }

  /** The value, with text in place of each number or boolean that would print differently from the file. */
  #asWritten(): unknown {
    const { value } = this
    if (Array.isArray(value)) return this.children().map((item) => item.#asWritten())
    if (isTree(value)) return Object.fromEntries(this.children().map((item) => [item.key, item.#asWritten()]))
    if (typeof value !== 'number' && typeof value !== 'boolean') return value
    const spelling = getIn(this.#source.spellings, this.#path)
    return typeof spelling === 'string' && spelling !== String(value) ? spelling : value
  }

  /** Text. A number keeps the spelling that it has in the file, so `1.10` is not `1.1`. */
  text(): string | undefined {
    const { value } = this
    if (value === undefined || typeof value === 'string') return value
    return typeof value === 'number'
      ? String(this.#asWritten())
      : this.fail('must be text. Put it in quotes.')
  }

  flag(): boolean | undefined {
    if (!this.isSet) return undefined
    return this.asFlag() ?? this.fail(`must be true or false, not ${this.#printed}.`)
  }

  /** The value as a flag, for a setting that may be a flag or something else. */
  asFlag(): boolean | undefined {
    return typeof this.value === 'object' ? undefined : FLAGS.get(normalizeName(String(this.value)))
  }

  integer(min = 0, max = Number.MAX_SAFE_INTEGER): number | undefined {
    const number = this.quantity()
    if (number === undefined) return undefined
    if (typeof number === 'number' && Number.isInteger(number) && number >= min && number <= max)
      return number
    const range =
      max === Number.MAX_SAFE_INTEGER ? (min < 0 ? '' : `, ${min} or more`) : ` from ${min} to ${max}`
    return this.fail(`must be a whole number${range}, not ${this.#printed}.`)
  }

  /** A number, or text such as `10m` whose unit the consumer checks. Empty text, as from `port =`, is not set. */
  quantity(): number | string | undefined {
    if (typeof this.value === 'number') return this.value
    const text = this.text()?.trim() || undefined
    return text !== undefined && /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text
  }

  /** A list, or text with commas. */
  list(): string[] | undefined {
    if (!this.isSet) return undefined
    const items = Array.isArray(this.value)
      ? this.children().map((item) => item.text() ?? '')
      : (this.text() as string).split(',')
    return items.map((item) => item.trim()).filter((item) => item !== '')
  }

  /** The meaning of one of the names in `choices`. */
  choice<T>(choices: Readonly<Record<string, T>>, aliases: Readonly<Record<string, T>> = {}): T | undefined {
    if (!this.isSet) return undefined
    const written = normalizeName(String(this.value))
    const found = Object.entries({ ...aliases, ...choices }).find(([name]) => normalizeName(name) === written)
    return found
      ? found[1]
      : this.fail(`is ${this.#printed}. Use one of: ${Object.keys(choices).join(', ')}.`)
  }

  /** The folder of the file that this was written in, or else the working folder. */
  get folder(): string {
    const { file } = this.#source.originOf(this.#path)
    return file === undefined ? process.cwd() : dirname(file)
  }

  path(base: string = this.folder): string | undefined {
    const text = this.text()
    return text === undefined ? undefined : resolve(base, text)
  }

  /** Runs code that checks this value, and puts the file and line on what it throws. */
  check<T>(use: () => T): T {
    try {
      return use()
    } catch (error) {
      return this.blame(error)
    }
  }

  /** Rethrows `error` with the file and line of this setting, unless it already has a location. */
  blame(error: unknown): never {
    if ((error as { code?: unknown } | undefined)?.code === 'INVALID_CONFIG') throw error
    if (error instanceof ModuleError) throw Object.assign(configError({}, error.message), { cause: error })
    throw Object.assign(this.#error(`cannot be used: ${messageOf(error)}`), { cause: error })
  }

  fail(cause: string): never {
    throw this.#error(cause)
  }

  /** Returns a message about this setting, with its file and line. */
  describe(cause: string): string {
    const subject = this.#path.length === 0 ? 'the content' : `"${this.#path.join('.')}"`
    return located(this.#source.originOf(this.#path), `${subject} ${cause}`)
  }

  #error(cause: string): Error {
    return configError({}, this.describe(cause))
  }

  get #printed(): string {
    return JSON.stringify(this.value)
  }
}
