import { invalid, RouterError, show } from '../errors.js'
import { type ParamReader, plainReader, readParams } from './params.js'
import { isPlain, normalize } from './path.js'
import { isOptional, parsePattern, type Segment, shapeOf } from './pattern.js'
import { Tree, walk } from './tree.js'

/** What was added for the route that fits, and the path's decoded params. */
export interface Match<T> {
  /** Holds the value that was added with the pattern. */
  value: T
  /** Holds the decoded params of the path. */
  params: Record<string, string>
}

/** A table of patterns, with the router's syntax and precedence. */
export interface Matcher<T> {
  /**
   * Adds a pattern. `method` may be `'*'`. Throws if the pattern is invalid, or is already there for this
   * method.
   */
  add(method: string, pattern: string, value: T): this
  /** Finds the match for a path as a client sent it. HEAD falls back to GET. Throws a 400 for a malformed escape. */
  find(method: string, path: string): Match<T> | undefined
}

interface Entry<T> {
  method: string
  pattern: string
  segments: Segment[]
  shape: string
  value: T
  order: number
}

export class PatternTable<T> implements Matcher<T> {
  readonly #entries = new Map<string, Entry<T>>()
  readonly #methods = new Set<string>()
  /** One tree per method, built on first use, so that a walk never has to look at methods. */
  readonly #trees = new Map<string, Tree<T>>()
  /** Most requests are GETs, and a field is quicker to read than the map. */
  #treeOfGet: Tree<T> | undefined = undefined
  readonly #readers = new Map<string, ParamReader>()
  readonly #starts: number[] = []

  add(method: string, pattern: string, value: T): this {
    const name = methodName(method)
    const segments = parsePattern(pattern)
    const shape = JSON.stringify(segments.map((segment) => [shapeOf(segment), isOptional(segment)]))
    const taken = this.#entries.get(name + shape)
    if (taken !== undefined) {
      const spelling = taken.pattern === pattern ? '' : `, as ${taken.pattern}`
      throw new RouterError('ROUTER_DUPLICATE_ROUTE', `${name} ${pattern} is already registered${spelling}.`)
    }
    this.#entries.set(name + shape, {
      method: name,
      pattern,
      segments,
      shape,
      value,
      order: this.#entries.size,
    })
    this.#methods.add(name)
    this.#trees.clear()
    this.#treeOfGet = undefined
    return this
  }

  find(method: string, path: string): Match<T> | undefined {
    if (isPlain(path)) return this.lookup(method, path, true)
    const canonical = normalize(path)
    return this.lookup(method, canonical, !canonical.includes('%'))
  }

  /** `find` for a canonical path. `plain` promises that it holds no escapes. */
  lookup(method: string, path: string, plain: boolean): Match<T> | undefined {
    const starts = this.#starts
    const tree = method === 'GET' ? this.#treeOfGet : this.#trees.get(method)
    const leaf = walk(tree ?? this.#tree(method), path, 1, 0, starts)
    if (leaf === undefined) return undefined
    if (!plain) return { value: leaf.value, params: readParams(leaf.segments, path, starts) }
    leaf.read ??= plainReader(leaf.segments, this.#readers)
    return { value: leaf.value, params: leaf.read(path, starts) }
  }

  /** Whether a route for `method` fits a canonical path. */
  has(method: string, path: string): boolean {
    return walk(this.#tree(method), path, 1, 0, this.#starts) !== undefined
  }

  /** The methods that a canonical path answers, as `Allow` lists them. Empty if no route fits. */
  allowed(path: string): string[] {
    const methods = [...this.#methods].filter((method) => this.has(method, path))
    if (methods.length === 0) return methods
    return [...new Set([...methods, ...(methods.includes('GET') ? ['HEAD'] : []), 'OPTIONS'])].sort()
  }

  #tree(method: string): Tree<T> {
    const upper = method.toUpperCase()
    // Methods that no route names share one tree, so clients cannot make the table grow.
    const name = upper === 'HEAD' || this.#methods.has(upper) ? upper : '*'
    const tree = this.#trees.get(name) ?? this.#build(name === 'HEAD' ? [name, 'GET', '*'] : [name, '*'])
    this.#trees.set(name, tree)
    if (upper === 'GET') this.#treeOfGet = tree
    return tree
  }

  #build(methods: string[]): Tree<T> {
    const optionals = (entry: Entry<T>): number => entry.segments.filter(isOptional).length
    // Where two routes stand for the same path, the more exact one is inserted first, and so wins.
    const entries = [...this.#entries.values()]
      .filter((entry) => methods.includes(entry.method))
      .sort(
        (a, b) =>
          methods.indexOf(a.method) - methods.indexOf(b.method) ||
          optionals(a) - optionals(b) ||
          (a.shape < b.shape ? -1 : 1),
      )
    const tree = new Tree<T>()
    for (const { segments, value, order } of entries) {
      for (const variant of variants(segments))
        tree.insert({ value, segments: variant, order, read: undefined })
    }
    return tree
  }
}

/** Each way to keep or drop the optional segments. Those that keep the leftmost come first. */
function variants(segments: Segment[]): Segment[][] {
  return segments.reduce<Segment[][]>(
    (heads, segment) =>
      heads.flatMap((head) => (isOptional(segment) ? [[...head, segment], head] : [[...head, segment]])),
    [[]],
  )
}

export function methodName(method: string): string {
  if (typeof method === 'string' && /^(?:\*|[a-z][a-z_-]*)$/i.test(method)) return method.toUpperCase()
  throw invalid(`${show(method)} is not an HTTP method. Give a name such as 'GET', a list of names, or '*'.`)
}

/** Creates the router's matcher, with no server around it. */
export function createMatcher<T = unknown>(): Matcher<T> {
  return new PatternTable<T>()
}
