import { closeSync, fstatSync, openSync, readSync } from 'node:fs'

// lmdb trusts its data file, and a missing or garbled page ends the process with a signal. So before the file is
// mapped, its trees are walked with plain reads. The offsets are those of data format 2, 64-bit and little-endian.

const META = {
  magic: 24,
  version: 28,
  pageSize: 48,
  freeTree: 48,
  mainTree: 96,
  lastPage: 144,
  txn: 152,
  bytes: 160,
}
const TREE = { depth: 6, root: 40, bytes: 48 }
const PAGE = { number: 0, txn: 8, flags: 18, lower: 20, upper: 22, overflowCount: 20, headerBytes: 24 }
const NODE = { flags: 4, keySize: 6, headerBytes: 8 }

const MAGIC = 0xbe_ef_c0_de
const FORMAT = 2
const [BRANCH_PAGE, LEAF_PAGE, OVERFLOW_PAGE] = [1, 2, 4]
const [OVERFLOW_NODE, TREE_NODE] = [1, 2]
const PAGE_SIZES = [256, 512, 1024, 2048, 4096, 8192, 16_384, 32_768, 65_536]
const MAX_DEPTH = 32
/** The walk blocks, so in a very large store it stops after about 256 MB. */
const MAX_PAGES = 65_536

/** Whether the data file at `path` is unsafe to map. A file in another format is left for lmdb to judge. */
export function isDamaged(path: string): boolean {
  const file = openSync(path, 'r')
  try {
    const meta = readLatestMeta(file)
    if (meta === undefined) return false
    if (meta.readUInt32LE(META.magic) !== MAGIC || !PAGE_SIZES.includes(meta.readUInt32LE(META.pageSize)))
      return true
    const isSound = (at: number): boolean =>
      new TreeWalk(file, meta, at === META.freeTree).isSoundTree(meta, at)
    if (isSound(META.freeTree) && isSound(META.mainTree)) return false
    // A writer in another process reuses pages, so the walk counts only if there was none meanwhile.
    return readLatestMeta(file)?.equals(meta) ?? false
  } finally {
    closeSync(file)
  }
}

/** The first two pages each describe a snapshot. Returns the later one, or the second if that is garbled. */
function readLatestMeta(file: number): Buffer | undefined {
  const first = read(file, 0, META.bytes)
  if (first?.readUInt32LE(META.magic) !== MAGIC || first.readUInt16LE(META.version) !== FORMAT)
    return undefined
  const second = read(file, first.readUInt32LE(META.pageSize), META.bytes)
  if (second === undefined) return undefined
  if (second.readUInt32LE(META.magic) !== MAGIC) return second
  return numberAt(second, META.txn) > numberAt(first, META.txn) ? second : first
}

class TreeWalk {
  readonly #file: number
  readonly #pageSize: number
  readonly #filePages: number
  readonly #txn: number
  readonly #lastPage: number
  /** Whether the values are lists of free pages. Any other value is an entry, which has a checksum of its own. */
  readonly #listsFreePages: boolean
  /** Page buffers that are free again, since allocating one costs more than reading into it. */
  readonly #spare: Buffer[] = []
  #pagesLeft = MAX_PAGES

  constructor(file: number, meta: Buffer, listsFreePages: boolean) {
    this.#listsFreePages = listsFreePages
    this.#lastPage = numberAt(meta, META.lastPage)
    this.#file = file
    this.#pageSize = meta.readUInt32LE(META.pageSize)
    // Not the header's count: a sound file may lack last pages that were freed before they were written.
    this.#filePages = Math.floor(fstatSync(file).size / this.#pageSize)
    this.#txn = numberAt(meta, META.txn)
  }

  /** Checks the tree whose description starts at `at`. */
  isSoundTree(bytes: Buffer, at: number): boolean {
    const depth = bytes.readUInt16LE(at + TREE.depth)
    const isEmpty = bytes.readBigInt64LE(at + TREE.root) === -1n
    return (
      isEmpty ||
      (depth > 0 && depth <= MAX_DEPTH && this.#isSoundPage(numberAt(bytes, at + TREE.root), depth))
    )
  }

  #isSoundPage(number: number, depth: number): boolean {
    if (this.#pagesLeft-- <= 0) return number < this.#filePages
    const page = this.#spare.pop() ?? Buffer.allocUnsafe(this.#pageSize)
    if (!this.#readPage(number, depth > 1 ? BRANCH_PAGE : LEAF_PAGE, page)) return false
    // After the header come the offsets of the nodes, up to `lower`. The nodes lie between `upper` and the end.
    const body = page.subarray(PAGE.headerBytes)
    const [lower, upper] = [page.readUInt16LE(PAGE.lower), page.readUInt16LE(PAGE.upper)]
    if (lower === 0 || lower > upper || upper > body.length) return false
    for (let index = 0; index < lower; index += 2) {
      const at = body.readUInt16LE(index)
      if (at < upper || at % 2 === 1 || at + NODE.headerBytes > body.length) return false
      const dataAt = at + NODE.headerBytes + body.readUInt16LE(at + NODE.keySize)
      if (dataAt > body.length) return false
      // A node starts with the number of a child page in a branch, and with the size of its value in a leaf.
      const sound =
        depth > 1
          ? this.#isSoundPage(body.readUIntLE(at, 6), depth - 1)
          : this.#isSoundValue(body, at, dataAt)
      if (!sound) return false
    }
    this.#spare.push(page)
    return true
  }

  #isSoundValue(body: Buffer, at: number, dataAt: number): boolean {
    const size = body.readUInt32LE(at)
    const flags = body.readUInt16LE(at + NODE.flags)
    if (flags === TREE_NODE) return dataAt + TREE.bytes <= body.length && this.isSoundTree(body, dataAt)
    if (flags === 0) {
      return (
        dataAt + size <= body.length &&
        (!this.#listsFreePages || this.#isSoundList(body.subarray(dataAt, dataAt + size)))
      )
    }
    if (flags !== OVERFLOW_NODE || dataAt + 8 > body.length) return false
    const first = numberAt(body, dataAt)
    const header = Buffer.allocUnsafe(PAGE.headerBytes)
    if (!this.#readPage(first, OVERFLOW_PAGE, header)) return false
    const pages = header.readUInt32LE(PAGE.overflowCount)
    if (PAGE.headerBytes + size > pages * this.#pageSize || first + pages > this.#filePages) return false
    return (
      !this.#listsFreePages ||
      this.#isSoundList(read(this.#file, first * this.#pageSize + PAGE.headerBytes, size))
    )
  }

  /** A count, and then page numbers. A negative number is the length of a run of pages. */
  #isSoundList(list: Buffer | undefined): boolean {
    if (list === undefined || list.length < 8) return false
    const end = (numberAt(list, 0) + 1) * 8
    if (end > list.length) return false
    for (let at = 8; at < end; at += 8)
      if (Math.abs(Number(list.readBigInt64LE(at))) > this.#lastPage) return false
    return true
  }

  /** Reads the start of a page into `page`, and returns whether its header is right. */
  #readPage(number: number, kind: number, page: Buffer): boolean {
    if (number >= this.#filePages) return false
    readSync(this.#file, page, 0, page.length, number * this.#pageSize)
    return (
      numberAt(page, PAGE.number) === number &&
      page[PAGE.flags] === kind &&
      numberAt(page, PAGE.txn) <= this.#txn
    )
  }
}

function read(file: number, position: number, length: number): Buffer | undefined {
  const bytes = Buffer.allocUnsafe(length)
  return readSync(file, bytes, 0, length, position) === length ? bytes : undefined
}

function numberAt(bytes: Buffer, at: number): number {
  return Number(bytes.readBigUInt64LE(at))
}
