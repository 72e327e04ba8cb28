import { setImmediate } from 'node:timers/promises'
import type { RootDatabase } from 'lmdb'
import { loadDriver } from '../../provider/driver.js'
import { type Store, type StoreSwap, type StoreWrite, sameBytes } from '../../provider/store.js'
import type { StoreLocation } from './location.js'
import { Tables } from './tables.js'

const CLEAR_STEP = 1000

/** One memory-mapped lmdb store, which every process and thread that opens it shares. */
export class SharedStore implements Store {
  readonly name = 'shared'
  readonly scope = 'machine'
  readonly #location: StoreLocation
  readonly #maxBytes: number
  #opened: { root: RootDatabase; tables: Tables } | undefined

  constructor(location: StoreLocation, maxBytes: number) {
    this.#location = location
    this.#maxBytes = maxBytes
  }

  async open(): Promise<void> {
    const { open } = await loadDriver('lmdb', () => import('lmdb'))
    await this.#location.prepare()
    const { folder, volatile } = this.#location
    const options = {
      path: folder,
      noSubdir: false,
      noSync: volatile,
      maxReaders: 1024,
      permissionsMode: 0o600,
    }
    const root = open(options)
    this.#opened = { root, tables: new Tables(root, this.#maxBytes) }
  }

  get(keys: readonly string[]): (Buffer | undefined)[] {
    const tables = this.#reader()
    return keys.map((key) => tables.get(key))
  }

  set(writes: readonly StoreWrite[]): Promise<(Error | undefined)[]> {
    return this.#transaction((tables) => writes.map(({ key, value }) => tables.put(key, value)))
  }

  async swap(swaps: readonly StoreSwap[]): Promise<(Buffer | undefined | Error)[]> {
    // A mismatch, which is how a tag's version is usually read, need not wait for other writers.
    const seen = this.get(swaps.map(({ key }) => key))
    if (swaps.every(({ expected }, index) => !sameBytes(seen[index], expected))) return seen
    return this.#transaction((tables) =>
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
    return this.#transaction((tables) => {
      for (const key of keys) tables.remove(Buffer.from(key))
    })
  }

  async clear(start: string): Promise<void> {
    while ((await this.#transaction((tables) => tables.removeRange(start, CLEAR_STEP))) === CLEAR_STEP) {
      await setImmediate()
    }
  }

  count(): number {
    return this.#reader().count()
  }

  async close(): Promise<void> {
    const opened = this.#opened
    this.#opened = undefined
    await opened?.root.close()
  }

  #use(): { root: RootDatabase; tables: Tables } {
    if (this.#opened === undefined) throw new Error('the store is closed')
    return this.#opened
  }

  #reader(): Tables {
    const { root, tables } = this.#use()
    // lmdb keeps reading one snapshot until its next timer, and would miss what others have just written.
    root.resetReadTxn()
    return tables
  }

  /** In memory a commit takes microseconds, and blocking holds the machine-wide write lock for the least time. */
  async #transaction<T>(change: (tables: Tables) => T): Promise<T> {
    const { root, tables } = this.#use()
    return this.#location.volatile
      ? root.transactionSync(() => change(tables))
      : root.childTransaction(() => change(tables))
  }
}
