import { configError, type Origin } from './origin.js'
import { Setting } from './setting.js'
import { type Environment, fromCode, fromFile, type Source } from './source.js'
import { toPath } from './to-path.js'
import { dottedKeys, expandDots, findByName, isTree, keyFor, merge, type Tree } from './tree.js'

/** A file, settings, or a list of them to merge in order. */
export type ConfigInput = string | URL | Tree | readonly (string | URL | Tree)[]

/** An app's settings. A key is a path with dots, such as `mail.host`. */
export interface Config {
  /**
   * Returns the value at `key`, or `undefined` if there is none.
   *
   * @example
   * ```ts
   * import { createApp } from '@dispatchkit/dispatcher'
   *
   * const { config } = createApp({ config: { mail: { host: 'smtp.example.com' } } })
   * const host = config.get<string>('mail.host')
   * const port = config.get('mail.port', 587)
   * ```
   */
  get<T = unknown>(key: string): T | undefined
  /** Returns the value at `key`, or `fallback` if it is missing or null. */
  get<T>(key: string, fallback: T): T
  /** Sets the value at `key`. */
  set(key: string, value: unknown): this
  /** Merges several values into the settings. */
  set(values: Record<string, unknown>): this
  /** Loads an INI, YAML or JSON file and merges it into the settings. `${NAME}` comes from the environment. */
  load(path: string | URL): this
  /** Removes all settings. */
  reset(): this
}

/** The merged values, and the file and line that each path came from. */
interface State {
  tree: Tree
  spellings: Tree
  origins: ReadonlyMap<string, () => Origin>
}

/** The sections that the dispatcher reads. */
const SECTIONS = ['cache', 'log', 'csrf', 'session', 'dispatch', 'folders']

export class ConfigStore implements Config {
  #state: State = { tree: {}, spellings: {}, origins: new Map() }
  #listener: (root: Setting) => void = () => {}
  readonly #environment: Environment

  constructor(environment: Environment = process.env) {
    this.#environment = environment
  }

  get<T>(key: string, fallback?: T): T {
    const value = findByName(this.#state.tree, key.split('.'))
    return (fallback === undefined ? value : (value ?? fallback)) as T
  }

  set(key: string | Tree, value?: unknown): this {
    return this.#add(fromCode(typeof key === 'string' ? { [key]: value } : key))
  }

  load(path: string | URL): this {
    return this.#add(fromFile(toPath(path), this.#environment))
  }

  reset(): this {
    return this.#commit({ tree: {}, spellings: {}, origins: new Map() })
  }

  include(input: ConfigInput = []): this {
    for (const item of [input].flat()) {
      if (typeof item === 'string' || item instanceof URL) this.load(item)
      else this.set(item)
    }
    return this
  }

  get root(): Setting {
    return rootOf(this.#state)
  }

  /** Calls `listener` before each later change. If it throws, the change is not made. */
  onChange(listener: (root: Setting) => void): void {
    this.#listener = listener
  }

  #add(source: Source): this {
    const data = source.data ?? {}
    if (!isTree(data)) throw configError({ ...source.originOf([]), line: 1 }, 'expected names and values.')
    const added = expandDots(data)
    const origins = new Map(this.#state.origins)
    const record = (value: unknown, path: string[]): void => {
      origins.set(path.join('.').toLowerCase(), () => source.originOf(path))
      if (!isTree(value) && !Array.isArray(value)) return
      for (const [key, item] of Object.entries(value)) record(item, [...path, key])
    }
    record(added, [])
    const spellings = merge(
      this.#state.spellings,
      isTree(source.spellings) ? expandDots(source.spellings) : added,
    )
    return this.#commit({ tree: merge(this.#state.tree, added), spellings, origins })
  }

  #commit(state: State): this {
    this.#listener(rootOf(state))
    this.#state = state
    return this
  }
}

function rootOf({ tree, spellings, origins }: State): Setting {
  const originOf = (path: readonly string[]): Origin =>
    origins.get(path.join('.').toLowerCase())?.() ?? (path.length === 0 ? {} : originOf(path.slice(0, -1)))
  return new Setting({ data: openSections(tree), spellings: openSections(spellings), originOf })
}

/** Reads `cache = on` beside `cache.ttl = 60` as the section. Beside `cache = off`, the section stays off. */
function openSections(tree: Tree): Tree {
  const opened = { ...tree }
  for (const name of SECTIONS) {
    const keys = dottedKeys(tree, name)
    const key = keyFor(tree, name)
    if (keys.length === 0 || new Setting(fromCode(tree[key])).asFlag() === false) continue
    opened[key] = expandDots(
      Object.fromEntries(keys.map((dotted) => [dotted.slice(name.length + 1), tree[dotted]])),
    )
  }
  return opened
}
