/** Settings by name, nested to any depth. */
export type Tree = Record<string, unknown>

export function isTree(value: unknown): value is Tree {
  if (typeof value !== 'object' || value === null) return false
  const prototype = Object.getPrototypeOf(value)
  // Not compared with Object.prototype, since an object may come from another realm, as under Jest.
  return prototype === null || Object.getPrototypeOf(prototype) === null
}

/** The value at `path`. Only own keys count, so that `constructor` is a name like any other. */
export function getIn(tree: unknown, path: readonly string[]): unknown {
  let value = tree
  for (const key of path) {
    if (!(isTree(value) || Array.isArray(value)) || !Object.hasOwn(value, key)) return undefined
    value = (value as Tree)[key]
  }
  return value
}

/** Assigns `tree[key]`, where a plain assignment to `__proto__` would change the prototype. */
export function setOwn(tree: Tree, key: string, value: unknown): void {
  Object.defineProperty(tree, key, { value, enumerable: true, writable: true, configurable: true })
}

/** `value` nested under `path`. */
export function nest(path: readonly string[], value: unknown): Tree {
  return path.reduceRight((inner, key) => ({ [key]: inner }), value) as Tree
}

/** The key of `tree` that is `name`, or else is `name` in another letter case. */
export function keyFor(tree: Tree, name: string): string {
  if (Object.hasOwn(tree, name)) return name
  return Object.keys(tree).findLast((key) => key.toLowerCase() === name.toLowerCase()) ?? name
}

/** Returns the value of a dotted name, in any letter case. A key may itself hold dots, as `example.com` does. */
export function findByName(parent: unknown, parts: readonly string[]): unknown {
  if (parts.length === 0) return parent
  if (typeof parent !== 'object') return undefined
  for (let length = 1; length <= parts.length; length++) {
    const name = parts.slice(0, length).join('.')
    const child = getIn(parent, [isTree(parent) ? keyFor(parent, name) : name])
    const found = findByName(child, parts.slice(length))
    if (found !== undefined) return found
  }
  return undefined
}

/**
 * Returns a new tree in which `later` wins. Sections are merged; lists and single values are replaced.
 *
 * PHP's names are flat, so `title` may have a value beside `title.format`. The longer name is then a dotted key
 * next to the shorter one. That happens under `keepBoth`, and wherever `earlier` already holds such a pair.
 */
export function merge(earlier: Tree, later: Tree, keepBoth = false): Tree {
  const merged = { ...earlier }
  const assign = (name: string, value: unknown): void => {
    const key = keyFor(earlier, name)
    // Of two spellings of a setting the last one counts, so a new value goes last. Sections keep their order.
    delete merged[key]
    setOwn(merged, key, value)
  }
  for (const [name, value] of Object.entries(later)) {
    const key = keyFor(earlier, name)
    const present = getIn(earlier, [key])
    // Null is no value, so it takes nothing from the longer names beside it.
    if (keepBoth && value === null && isTree(present)) continue
    if (!isTree(value)) {
      assign(key, value)
      if (keepBoth && isTree(present) && isValue(value))
        for (const leaf of flatten(key, present)) assign(...leaf)
    } else if (Array.isArray(present) && isItemsOf(present, value)) {
      setOwn(merged, key, Object.values(merge({ ...present }, value)))
    } else if (isValue(present) && (keepBoth || dottedKeys(earlier, key).length > 0)) {
      for (const leaf of flatten(key, value)) assign(...leaf)
    } else {
      setOwn(merged, key, merge(isTree(present) ? present : {}, value, keepBoth))
    }
  }
  return merged
}

function isValue(value: unknown): boolean {
  return value !== undefined && value !== null && !isTree(value)
}

/** `set('list.0', …)` changes one item, and leaves the list a list. */
function isItemsOf(list: unknown[], later: Tree): boolean {
  return Object.keys(later).every((key) => /^\d+$/.test(key) && Number(key) <= list.length)
}

function flatten(name: string, value: unknown): [string, unknown][] {
  if (!isTree(value)) return [[name, value]]
  return Object.entries(value).flatMap(([key, item]) => flatten(`${name}.${key}`, item))
}

/** The keys of `tree` that continue `name` with a dot. */
export function dottedKeys(tree: Tree, name: string): string[] {
  return Object.keys(tree).filter((key) => key.toLowerCase().startsWith(`${name.toLowerCase()}.`))
}

/** Reads `{ 'a.b': 1 }` as `{ a: { b: 1 } }`. Deeper keys keep their dots: they may be host or file names. */
export function expandDots(tree: Tree): Tree {
  return Object.entries(tree).reduce<Tree>(
    (all, [key, value]) => merge(all, nest(key.split('.'), value), true),
    {},
  )
}
