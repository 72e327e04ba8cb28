import type { Database, RootDatabase } from 'lmdb'

const SEQUENCE_BYTES = 6
/** About what the two tables spend on an entry, apart from its value and its key. */
const ROW_BYTES = 64
const PAGE_BYTES = 4096

/**
 * Entries in lmdb, bounded by evicting the oldest writes first. Reads are not tracked, since that would make
 * each of them a write that every process waits for. Methods that change anything run inside a transaction.
 */
export class Tables {
  /** Maps a key to the sequence number of its write, followed by the value. */
  readonly #entries: Database<Buffer, Buffer>
  /** Maps a sequence number to its key. */
  readonly #sequences: Database<Buffer, Buffer>
  readonly #totals: Database<number, string>
  readonly #maxBytes: number

  constructor(root: RootDatabase, maxBytes: number) {
    this.#entries = root.openDB('entries-1', { encoding: 'binary', keyEncoding: 'binary' })
    this.#sequences = root.openDB('turns-1', { encoding: 'binary', keyEncoding: 'binary' })
    this.#totals = root.openDB('totals-1', { encoding: 'json' })
    this.#maxBytes = maxBytes
  }

  get(key: string): Buffer | undefined {
    return this.#entries.get(Buffer.from(key))?.subarray(SEQUENCE_BYTES)
  }

  put(key: string, value: Buffer): Error | undefined {
    const name = Buffer.from(key)
    const sequence = Buffer.alloc(SEQUENCE_BYTES)
    const row = Buffer.concat([sequence, value])
    const bytes = bytesOf(name, row)
    if (bytes > this.#maxBytes)
      return new Error(`a value of about ${bytes} bytes is over maxBytes (${this.#maxBytes})`)
    this.remove(name)
    this.#makeRoom(bytes)
    sequence.writeUIntBE(this.#add('turn', 1), 0, SEQUENCE_BYTES)
    sequence.copy(row)
    this.#entries.putSync(name, row)
    this.#sequences.putSync(sequence, name)
    this.#add('bytes', bytes)
    return undefined
  }

  remove(name: Buffer): void {
    const row = this.#entries.get(name)
    if (row === undefined) return
    this.#sequences.removeSync(row.subarray(0, SEQUENCE_BYTES))
    this.#entries.removeSync(name)
    this.#add('bytes', -bytesOf(name, row))
  }

  /** Removes up to `limit` entries whose keys start with `start`, and returns their number. */
  removeRange(start: string, limit: number): number {
    // No byte of UTF-8 is 0xff.
    const range = {
      start: Buffer.from(start),
      end: Buffer.concat([Buffer.from(start), Buffer.of(0xff)]),
      limit,
    }
    const names = Array.from(this.#entries.getKeys(range), (name) => Buffer.from(name))
    for (const name of names) this.remove(name)
    return names.length
  }

  count(): number {
    return (this.#entries.getStats() as { entryCount: number }).entryCount
  }

  #makeRoom(bytes: number): void {
    while ((this.#totals.get('bytes') ?? 0) + bytes > this.#maxBytes) {
      const [oldest] = this.#sequences.getRange({ limit: 1 })
      if (oldest === undefined) return
      this.#sequences.removeSync(oldest.key)
      this.remove(oldest.value)
    }
  }

  #add(total: 'turn' | 'bytes', amount: number): number {
    const sum = (this.#totals.get(total) ?? 0) + amount
    this.#totals.putSync(total, sum)
    return sum
  }
}

/** A row that does not fit half a page takes whole pages of its own. */
function bytesOf(name: Buffer, row: Buffer): number {
  const value = row.length > PAGE_BYTES / 2 ? Math.ceil(row.length / PAGE_BYTES) * PAGE_BYTES : row.length
  return ROW_BYTES + 2 * name.length + value
}
