import { randomUUID } from 'node:crypto'
import { mkdir, rename, rm, stat } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { codeOf } from '../../input/errors.js'
import { type Store, type StoreSwap, type StoreWrite, sameBytes } from '../../provider/store.js'
import { expiryOf } from '../../values/format.js'
import { blockingDisk, type Disk, FOLDER_MODE, ifPresent, isAbsent, pooledDisk } from './disk.js'
import { chooseDriver, type ExpiryDriver } from './expiry.js'
import { Layout } from './layout.js'
import { Semaphore } from './semaphore.js'

const MAX_OPEN_FILES = 32
/** A lock is held for a few file operations. One this old was left by a process that died. */
const STALE_LOCK_MS = 2000
const STALE_TEMP_FILE_MS = 10 * 60_000
const REMOVE_ALL = { recursive: true, force: true, maxRetries: 3 }

/** One file for each entry. A write is a new file renamed into place, so a reader sees the old one or the new, whole. */
export class FileStore implements Store {
  readonly name = 'filesystem'
  readonly scope = 'machine'
  readonly #layout: Layout
  readonly #disk: Disk
  readonly #wanted: 'auto' | 'xattr' | 'ghost'
  readonly #semaphore = new Semaphore(MAX_OPEN_FILES)
  #expiry: ExpiryDriver | undefined

  constructor(folder: string, driver: 'auto' | 'xattr' | 'ghost', blocking: boolean) {
    this.#layout = new Layout(folder)
    this.#disk = blocking ? blockingDisk() : pooledDisk()
    this.#wanted = driver
  }

  get driver(): 'xattr' | 'ghost' | undefined {
    return this.#expiry?.name
  }

  async open(): Promise<void> {
    await mkdir(this.#layout.folder, { recursive: true, mode: FOLDER_MODE })
    this.#expiry ??= await chooseDriver(this.#wanted, this.#layout.folder, this.#disk)
  }

  get(keys: readonly string[]): Promise<(Buffer | undefined)[]> {
    return this.#semaphore.map(keys, (key) => this.#disk.read(`${this.#layout.stem(key)}.cache`))
  }

  set(writes: readonly StoreWrite[]): Promise<(Error | undefined)[]> {
    return this.#semaphore.map(writes, ({ key, value, expires }) =>
      this.#put(this.#layout.stem(key), value, expires),
    )
  }

  swap(swaps: readonly StoreSwap[]): Promise<(Buffer | undefined | Error)[]> {
    return this.#semaphore.map(swaps, (swap) => this.#swap(this.#layout.stem(swap.key), swap))
  }

  async delete(keys: readonly string[]): Promise<void> {
    await this.#semaphore.map(keys, async (key) => {
      const stem = this.#layout.stem(key)
      try {
        // Under the lock, or a replace in another process could bring the entry back.
        await this.#locked(stem, () => this.#remove(stem))
      } catch (error) {
        // A full disk has no room for a lock, and deleting is how room is made.
        if (!isAbsent(error)) await this.#remove(stem)
      }
    })
  }

  async clear(keyPrefix: string): Promise<void> {
    const trash = this.#layout.newTrash()
    await ifPresent(() => rename(this.#layout.spaceFolder(keyPrefix), trash))
    await rm(trash, REMOVE_ALL)
  }

  async count(): Promise<number> {
    let count = 0
    for await (const { names } of this.#layout.shards())
      count += names.filter((name) => name.endsWith('.cache')).length
    return count
  }

  /** Removes expired entries, and what killed processes left behind. Gives the number of entries. */
  async prune(): Promise<number> {
    await this.open()
    for (const trash of await this.#layout.trash()) await rm(trash, REMOVE_ALL)
    let pruned = 0
    for await (const { path, names } of this.#layout.shards()) {
      const present = new Set(names)
      await this.#semaphore.map(names, async (name) => {
        const [, stem, kind] = /^([0-9a-f]{38})\.(cache|expire|lock|.+\.tmp)$/.exec(name) ?? []
        if (stem === undefined || (kind === 'expire' && present.has(`${stem}.cache`))) return
        if (kind !== 'cache') await this.#removeIfOlder(join(path, name), STALE_TEMP_FILE_MS)
        else if (await this.#removeIfExpired(join(path, stem))) pruned++
      })
    }
    return pruned
  }

  /** `stillWanted` is asked last of all, so a clear that comes after it takes the temporary file away too. */
  async #put(
    stem: string,
    value: Buffer,
    expires: number,
    stillWanted?: () => Promise<boolean>,
  ): Promise<Error | undefined> {
    const temporary = `${stem}.${randomUUID()}.tmp`
    try {
      await this.#inFolder(stem, async () => {
        await this.#disk.create(temporary, value)
        if (stillWanted !== undefined && !(await stillWanted())) return this.#disk.unlink(temporary)
        await this.#expiry?.write(stem, temporary, expires)
        await this.#disk.rename(temporary, `${stem}.cache`)
      })
      return undefined
    } catch (error) {
      await rm(temporary, { force: true }).catch(() => {})
      return error as Error
    }
  }

  async #swap(
    stem: string,
    { expected, value, expires }: Omit<StoreSwap, 'key'>,
  ): Promise<Buffer | undefined | Error> {
    let held: Buffer | undefined
    const matches = async (): Promise<boolean> => {
      held = await this.#disk.read(`${stem}.cache`)
      return sameBytes(held, expected)
    }
    const exchange = async (): Promise<Error | undefined> => {
      if (value !== undefined) return this.#put(stem, value, expires, matches)
      return (await matches()) ? this.#remove(stem) : undefined
    }
    // A mismatch, which is how a tag's version is usually read, needs no lock.
    if (!(await matches())) return held
    return (
      (await this.#inFolder(stem, () => this.#locked(stem, exchange)).catch((error: Error) => error)) ?? held
    )
  }

  async #remove(stem: string): Promise<undefined> {
    await ifPresent(() => this.#disk.unlink(`${stem}.cache`))
    await this.#expiry?.remove(stem)
  }

  async #removeIfExpired(stem: string): Promise<boolean> {
    if (((await this.#expiry?.read(stem)) ?? 0) > Date.now()) return false
    const expected = await this.#disk.read(`${stem}.cache`)
    if (expected === undefined || expiryOf(expected) > Date.now()) return false
    const held = await this.#swap(stem, { expected, value: undefined, expires: 0 })
    if (held instanceof Error) throw held
    return sameBytes(held, expected)
  }

  async #removeIfOlder(path: string, ms: number): Promise<void> {
    await ifPresent(async () => {
      if (Math.abs(Date.now() - (await stat(path)).mtimeMs) > ms) await this.#disk.unlink(path)
    })
  }

  /** Makes the folder when it proves to be missing: at first, after a clear, or because someone deleted it. */
  async #inFolder<T>(stem: string, operation: () => Promise<T>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await operation()
      } catch (error) {
        if (!isAbsent(error) || attempt === 5) throw error
        await ifPresent(() => mkdir(dirname(stem), { recursive: true, mode: FOLDER_MODE }))
      }
    }
  }

  async #locked<T>(stem: string, operation: () => Promise<T>): Promise<T> {
    const lock = `${stem}.lock`
    while (!(await this.#tryLock(lock))) {
      await this.#removeIfOlder(lock, STALE_LOCK_MS)
      await sleep(2)
    }
    try {
      return await operation()
    } finally {
      await ifPresent(() => this.#disk.unlink(lock))
    }
  }

  async #tryLock(lock: string): Promise<boolean> {
    try {
      await this.#disk.create(lock, '')
      return true
    } catch (error) {
      if (codeOf(error) === 'EEXIST') return false
      throw error
    }
  }
}
