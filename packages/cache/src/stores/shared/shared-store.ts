import { setImmediate } from 'node:timers/promises'
import { loadNativeDriver } from '../../provider/driver.js'
import { type Store, type StoreSwap, type StoreWrite, sameBytes } from '../../provider/store.js'
import { Database } from './database.js'
import type { StoreLocation } from './location.js'
import type { Tables } from './tables.js'

const CLEAR_STEP = 1000

/** One memory-mapped lmdb store, which every process and thread that opens it shares. */
export class SharedStore implements Store {
  readonly name = 'shared'
  readonly scope = 'machine'
  readonly #location: StoreLocation
  readonly #maxBytes: number
  #database: Database | undefined
  #opening: Promise<Database> | undefined

  constructor(location: StoreLocation, maxBytes: number) {
    this.#location = location
    this.#maxBytes = maxBytes
  }

  async open(): Promise<void> {
    await this.#current()
  }

  get(keys: readonly string[]): (Buffer | undefined)[] | Promise<(Buffer | undefined)[]> {
    return this.#read((tables) => keys.map((key) => tables.get(key)))
  }

  set(writes: readonly StoreWrite[]): Promise<(Error | undefined)[]> {
    return this.#write((tables) => writes.map(({ key, value }) => tables.put(key, value)))
  }

  async swap(swaps: readonly StoreSwap[]): Promise<(Buffer | undefined | Error)[]> {
    // A mismatch, which is how a tag's version is usually read, need not wait for other writers.
    const seen = await this.get(swaps.map(({ key }) => key))
    if (swaps.every(({ expected }, index) => !sameBytes(seen[index], expected))) return seen
    return this.#write((tables) =>
      swaps.map(({ key, expected, value }) => {
        const held = tables.get(key)
        if (!sameBytes(held, expected)) return held
        if (value !== undefined) return tables.put(key, value) ?? held
        tables.remove(Buffer.from(key))
        return held
      }),
    )
  }

  delete(keys: readonly string[]): Promise<void> {
    return this.#write((tables) => {
      for (const key of keys) tables.remove(Buffer.from(key))
    })
  }

  async clear(start: string): Promise<void> {
    while ((await this.#write((tables) => tables.removeRange(start, CLEAR_STEP))) === CLEAR_STEP) {
      await setImmediate()
    }
  }

  count(): number | Promise<number> {
    return this.#read((tables) => tables.count())
  }

  async close(): Promise<void> {
    await this.#opening?.catch(() => {})
    const database = this.#database
    // It cannot be closed in this state. Keeping it for the next try is better than one leaked handle for each.
    if (database?.commitFailed) return
    this.#database = undefined
    await database?.close()
  }

  #read<T>(query: (tables: Tables) => T): T | Promise<T> {
    const database = this.#current()
    return database instanceof Database ? database.read(query) : database.then((opened) => opened.read(query))
  }

  async #write<T>(change: (tables: Tables) => T): Promise<T> {
    return (await this.#current()).write(change)
  }

  /** The store that is in the folder now. If its files were removed, all processes meet again in new ones. */
  #current(): Database | Promise<Database> {
    if (this.#database?.isCurrent()) return this.#database
    this.#opening ??= this.#reopen().finally(() => {
      this.#opening = undefined
    })
    return this.#opening
  }

  async #reopen(): Promise<Database> {
    const outdated = this.#database
    this.#database = undefined
    await outdated?.close()
    const lmdb = await loadNativeDriver<typeof import('lmdb')>('lmdb')
    this.#database = await Database.open(lmdb, this.#location, this.#maxBytes)
    return this.#database
  }
}
