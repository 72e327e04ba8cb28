import { hash } from 'node:crypto'

/** Points on the ring for each unit of weight. More points spread keys more evenly. */
const POINTS = 160

/** Consistent hashing: adding or removing a server moves only that server's share of the keys. */
export class Ring<Node> {
  readonly #positions: Uint32Array
  readonly #nodes: Node[]

  constructor(members: readonly { name: string; weight: number; node: Node }[]) {
    const points = members
      .flatMap(({ name, weight, node }) =>
        Array.from({ length: Math.max(1, Math.round(POINTS * weight)) }, (_, index) => ({
          node,
          position: Number.parseInt(hash('sha256', `${name}#${index}`).slice(0, 8), 16),
        })),
      )
      .sort((a, b) => a.position - b.position)
    this.#positions = Uint32Array.from(points, ({ position }) => position)
    this.#nodes = points.map(({ node }) => node)
  }

  /** The node of the first point at or after the key's position. */
  nodeFor(key: string): Node {
    const position = positionOf(key)
    let low = 0
    let high = this.#positions.length
    while (low < high) {
      const middle = (low + high) >>> 1
      if ((this.#positions[middle] as number) < position) low = middle + 1
      else high = middle
    }
    return this.#nodes[low % this.#nodes.length] as Node
  }
}

/** FNV-1a over UTF-16 units, then MurmurHash3's final mix, since similar keys would otherwise lie close together. */
function positionOf(key: string): number {
  let state = 0x811c9dc5
  for (let index = 0; index < key.length; index++)
    state = Math.imul(state ^ key.charCodeAt(index), 0x01000193)
  state = Math.imul(state ^ (state >>> 16), 0x85ebca6b)
  state = Math.imul(state ^ (state >>> 13), 0xc2b2ae35)
  return (state ^ (state >>> 16)) >>> 0
}
