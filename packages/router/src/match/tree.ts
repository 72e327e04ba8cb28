import type { Splitter } from './constraint.js'
import type { ParamReader } from './params.js'
import { canonicalSegment } from './path.js'
import { type Segment, shapeOf } from './pattern.js'
import { decode } from './percent-decoding.js'

/** Where a path ends up: one route, with each of its optional segments either present or left out. */
export interface Leaf<T> {
  value: T
  segments: Segment[]
  /** The route's place in the order of registration. */
  order: number
  /** Made when the leaf is first reached. */
  read: ParamReader | undefined
}

interface Edge<T> {
  split: Splitter
  child: Tree<T>
}

const SLASH = 47
const BUCKETS = 32
/** With more siblings than this in one bucket, hashing the segment is quicker than comparing each. */
const MAX_BUCKET_SIZE = 6

/** A trie with one level per segment. */
export class Tree<T> {
  /** The fixed text that leads here, as character codes, which are quicker to read from an array than from a string. */
  codes: number[] = []
  /** The next node in the parent's bucket. */
  sibling: Tree<T> | undefined = undefined
  /** Fixed children by their first character, which finds one without cutting a string out of the path. */
  buckets: (Tree<T> | undefined)[] | undefined = undefined
  fixed: Map<string, Tree<T>> | undefined = undefined
  constrained: Map<string, Edge<T>> | undefined = undefined
  param: Tree<T> | undefined = undefined
  rest: Leaf<T> | undefined = undefined
  leaf: Leaf<T> | undefined = undefined

  /** Of two leaves in one place, the first one inserted stays. */
  insert(leaf: Leaf<T>, depth = 0): void {
    const segment = leaf.segments[depth]
    if (segment === undefined) this.leaf ??= leaf
    else if (segment.kind === 'rest') this.rest ??= leaf
    else this.#child(segment).insert(leaf, depth + 1)
  }

  #child(segment: Segment): Tree<T> {
    if (segment.kind === 'fixed') return this.#fixedChild(canonicalSegment(segment.text))
    if (segment.kind === 'constrained') {
      const shape = shapeOf(segment)
      this.constrained ??= new Map()
      const edge = this.constrained.get(shape) ?? { split: segment.split, child: new Tree<T>() }
      this.constrained.set(shape, edge)
      return edge.child
    }
    this.param ??= new Tree()
    return this.param
  }

  #fixedChild(text: string): Tree<T> {
    if (this.fixed === undefined) {
      this.fixed = new Map()
      this.buckets = Array.from({ length: BUCKETS }, () => undefined)
    }
    const known = this.fixed.get(text)
    if (known !== undefined) return known
    const child = new Tree<T>()
    child.codes = Array.from({ length: text.length }, (_, index) => text.charCodeAt(index))
    this.fixed.set(text, child)
    if (this.buckets !== undefined) {
      const bucket = text.charCodeAt(0) % BUCKETS
      child.sibling = this.buckets[bucket]
      this.buckets[bucket] = child
      let size = 0
      for (let node: Tree<T> | undefined = child; node !== undefined; node = node.sibling) size++
      if (size > MAX_BUCKET_SIZE) this.buckets = undefined
    }
    return child
  }
}

/**
 * The best leaf for the part of a canonical path that begins at `start`. No node is visited twice.
 * It records where each segment begins in `starts`. Those places are the same on every branch, so a dead end
 * leaves nothing to undo, and no param is cut out until the route is known.
 */
export function walk<T>(
  from: Tree<T>,
  path: string,
  first: number,
  firstDepth: number,
  starts: number[],
): Leaf<T> | undefined {
  // It recurses only where there is something to fall back to. Most steps have one way on, and just loop.
  for (let node = from, start = first, depth = firstDepth; ; depth++) {
    starts[depth] = start
    if (start >= path.length) return node.leaf ?? node.rest
    const { constrained, param, rest } = node

    const child = node.fixed && fixedChild(node, path, start)
    if (child !== undefined) {
      const next = start + child.codes.length + 1
      if (constrained === undefined && param === undefined && rest === undefined) {
        node = child
        start = next
        continue
      }
      const leaf = walk(child, path, next, depth + 1, starts)
      if (leaf !== undefined) return leaf
    }
    const leaf = constrained && throughConstrained(constrained, path, start, depth, starts)
    if (leaf !== undefined) return leaf
    if (param === undefined) return rest
    start = segmentEnd(path, start) + 1
    if (rest !== undefined) return walk(param, path, start, depth + 1, starts) ?? rest
    node = param
  }
}

/** Tries every constraint that fits, since the route that was registered first may lie behind any of them. */
function throughConstrained<T>(
  edges: Map<string, Edge<T>>,
  path: string,
  start: number,
  depth: number,
  starts: number[],
): Leaf<T> | undefined {
  const end = segmentEnd(path, start)
  const text = decode(path.slice(start, end))
  let earliest: Leaf<T> | undefined
  for (const { split, child } of edges.values()) {
    const leaf = split(text) && walk(child, path, end + 1, depth + 1, starts)
    if (leaf !== undefined && (earliest === undefined || leaf.order < earliest.order)) earliest = leaf
  }
  return earliest
}

function segmentEnd(path: string, start: number): number {
  const slash = path.indexOf('/', start)
  return slash === -1 ? path.length : slash
}

function fixedChild<T>({ buckets, fixed }: Tree<T>, path: string, start: number): Tree<T> | undefined {
  if (buckets === undefined) return fixed?.get(path.slice(start, segmentEnd(path, start)))
  for (let node = buckets[path.charCodeAt(start) % BUCKETS]; node !== undefined; node = node.sibling) {
    const { codes } = node
    const end = start + codes.length
    if (end > path.length || (end < path.length && path.charCodeAt(end) !== SLASH)) continue
    let same = 0
    while (same < codes.length && codes[same] === path.charCodeAt(start + same)) same++
    if (same === codes.length) return node
  }
  return undefined
}
