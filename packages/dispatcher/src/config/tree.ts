/** Settings by name, nested to any depth. */
export type Tree = Record<string, unknown>

export function isTree(value: unknown): value is Tree {
  if (typeof value !== 'object' || value === null) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype === Object.prototype || prototype === null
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

/** A new tree in which `later` wins. Sections are merged; lists and single values are replaced. */
export function merge(earlier: Tree, later: Tree): Tree {
  const merged = { ...earlier }
  for (const [name, value] of Object.entries(later)) {
    const key = keyFor(earlier, name)
    // Of two spellings of a setting the last one counts, so a new value goes last. Sections keep their order.
    if (!isTree(value)) delete merged[key]
    setOwn(merged, key, isTree(value) ? mergeInto(getIn(earlier, [key]), value) : value)
  }
  return merged
}

/** `set('list.0', …)` changes one item, and leaves the list a list. */
function mergeInto(present: unknown, later: Tree): unknown {
  const keys = Object.keys(later)
  const isItems =
    Array.isArray(present) && keys.every((key) => /^\d+$/.test(key) && Number(key) <= present.length)
  return isItems ? Object.values(merge({ ...present }, later)) : merge(isTree(present) ? present : {}, later)
}

/** Reads `{ 'a.b': 1 }` as `{ a: { b: 1 } }`. Deeper keys keep their dots: they may be host or file names. */
export function expandDots(tree: Tree): Tree {
  return Object.entries(tree).reduce<Tree>((all, [key, value]) => merge(all, nest(key.split('.'), value)), {})
}
