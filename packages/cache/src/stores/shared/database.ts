import type { RootDatabase } from 'lmdb'
import { messageOf } from '../../input/errors.js'
import { MAX_READERS, StoreFiles } from './files.js'
import type { StoreLocation } from './location.js'
import { Tables } from './tables.js'

/** Two `stat` calls cost more than a read, so a busy store looks at its files only this often. */
const CHECK_INTERVAL_MS = 1
const DAMAGED = /MDB_(INVALID|CORRUPTED|PAGE_NOTFOUND|CURSOR_FULL|PAGE_FULL)\b/

type Lmdb = Pick<typeof import('lmdb'), 'open'>

/** One opening of an lmdb store. It serves until its files are removed, replaced or found damaged. */
export class Database {
  /** Whether the last commit failed. lmdb would then wait for ever in `close`, for a flush that never comes. */
  commitFailed = false
  readonly #root: RootDatabase
  readonly #tables: Tables
  readonly #files: StoreFiles
  readonly #volatile: boolean
  #checkedAt = 0
  #gone = false

  static async open(lmdb: Lmdb, location: StoreLocation, maxBytes: number): Promise<Database> {
    const files = new StoreFiles(location.folder)
    await location.prepare()
    await files.prepare()
    const options = {
      path: location.folder,
      noSubdir: false,
      noSync: location.volatile,
      maxReaders: MAX_READERS,
      permissionsMode: 0o600,
      // With it, lmdb makes a promise of its own for each commit, and a failed one is an unhandled rejection.
      eventTurnBatching: false,
    }
    let root: RootDatabase | undefined
    try {
      root = lmdb.open(options)
      files.opened()
      return new Database(root, new Tables(root, maxBytes), files, location.volatile)
    } catch (error) {
      root?.close().catch(() => {})
      if (DAMAGED.test(messageOf(error))) files.discard()
      throw error
    }
  }

  private constructor(root: RootDatabase, tables: Tables, files: StoreFiles, volatile: boolean) {
    this.#root = root
    this.#tables = tables
    this.#files = files
    this.#volatile = volatile
  }

  /** Whether it is still the store that other processes find in the folder. */
  isCurrent(): boolean {
    const now = performance.now()
    if (!this.#gone && Math.abs(now - this.#checkedAt) >= CHECK_INTERVAL_MS) {
      this.#gone = !this.#files.areIntact()
      this.#checkedAt = now
    }
    return !this.#gone
  }

  read<T>(query: (tables: Tables) => T): T {
    try {
      // lmdb keeps reading one snapshot until its next timer, and would miss what others have just written.
      this.#root.resetReadTxn()
      return query(this.#tables)
    } catch (error) {
      throw this.#failed(error)
    }
  }

  /** In memory a commit takes microseconds, and blocking holds the machine-wide write lock for the least time. */
  async write<T>(change: (tables: Tables) => T): Promise<T> {
    const apply = (): T => change(this.#tables)
    try {
      const result = this.#volatile
        ? this.#root.transactionSync(apply)
        : await this.#root.childTransaction(apply)
      this.commitFailed = false
      return result
    } catch (error) {
      // The reason for a failed commit comes as a second promise, which ends the process if nobody handles it.
      const { commitError } = error as { commitError?: Promise<never> }
      if (commitError === undefined) throw this.#failed(error)
      this.commitFailed = true
      const nextTurn = new Promise((resolve) => setImmediate(resolve, error))
      throw this.#failed(await Promise.race([commitError.catch((reason) => reason), nextTurn]))
    }
  }

  async close(): Promise<void> {
    const closing = this.#root.close().catch(() => {})
    if (!this.commitFailed) await closing
  }

  /** A damaged store would fail for good, so it makes way for an empty one. */
  #failed(error: unknown): unknown {
    // The totals are the only JSON that is parsed here.
    if (DAMAGED.test(messageOf(error)) || error instanceof SyntaxError) {
      this.#gone = true
      this.#files.discard()
    }
    return error
  }
}
