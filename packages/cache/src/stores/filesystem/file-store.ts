import { mkdir, rename, rm } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { isError } from '../../input/errors.js'
import { type Store, type StoreSwap, type StoreWrite, sameBytes } from '../../provider/store.js'
import { expiryOf } from '../../values/format.js'
import { blockingDisk, type Disk, FOLDER_MODE, ifPresent, isAbsent, isOlderThan, pooledDisk } from './disk.js'
import { chooseDriver, type ExpiryDriver } from './expiry.js'
import { createLock, withLock } from './key-lock.js'
import { Layout } from './layout.js'
import { Semaphore } from './semaphore.js'

const MAX_OPEN_FILES = 32
/** A value up to this size is written quickly enough to be written under the lock. */
const MAX_SMALL_VALUE = 64 * 1024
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
      this.#set(this.#layout.stem(key), value, expires).catch(asRefusal),
    )
  }

  swap(swaps: readonly StoreSwap[]): Promise<(Buffer | undefined | Error)[]> {
    return this.#semaphore.map(swaps, (swap) => this.#swap(this.#layout.stem(swap.key), swap))
  }

  async delete(keys: readonly string[]): Promise<void> {
    await this.#semaphore.map(keys, (key) => this.#delete(this.#layout.stem(key)))
  }

  async clear(keyPrefix: string): Promise<void> {
    const folder = this.#layout.prefixFolder(keyPrefix)
    let trash = this.#layout.newTrash()
    try {
      await ifPresent(() => rename(folder, trash))
    } catch {
      // Some folders cannot be renamed: one in a lower layer of a container's image, or any on a full disk.
      for await (const { path, names } of this.#layout.shards(folder)) {
        const entries = names.filter((name) => name.endsWith('.cache'))
        await this.#semaphore.map(entries, (name) => this.#delete(join(path, basename(name, '.cache'))))
      }
      trash = folder
    }
    // The entries are out of reach by now. What is left, `prune` or the next clear removes.
    await rm(trash, REMOVE_ALL).catch(() => {})
  }

  async count(): Promise<number> {
    let count = 0
    for await (const { names } of this.#layout.shards())
      count += names.filter((name) => name.endsWith('.cache')).length
    return count
  }

  /** Removes expired entries, and what killed processes left behind. Returns the number of entries. */
  async prune(): Promise<number> {
    await this.open()
    for (const trash of await this.#layout.trash()) await rm(trash, REMOVE_ALL)
    let pruned = 0
    for await (const { path, names } of this.#layout.shards()) {
      const present = new Set(names)
      await this.#semaphore.map(names, async (name) => {
        const [, stem, kind] = /^([0-9a-f]{38})\.(cache|expire|lock|.+\.tmp)$/.exec(name) ?? []
        if (stem === undefined || (kind === 'expire' && present.has(`${stem}.cache`))) return
        if (kind === 'cache') {
          if (await this.#removeIfExpired(join(path, stem))) pruned++
        } else if (await isOlderThan(join(path, name), STALE_TEMP_FILE_MS)) {
          await rm(join(path, name), { force: true })
        }
      })
    }
    return pruned
  }

  /** Under the lock, or a swap in another process could compare before this write and rename after it. */
  #set(stem: string, value: Buffer, expires: number): Promise<undefined> {
    if (value.length > MAX_SMALL_VALUE) return this.#putIf(stem, value, expires, async () => true)
    // The lock file doubles as the temporary file, so that locking costs no file operation of its own.
    return this.#inFolder(stem, async () => {
      const lock = await createLock(this.#disk, stem, value)
      try {
        return await this.#moveIntoPlace(stem, lock, expires)
      } catch (error) {
        if (!isAbsent(error)) await rm(lock, { force: true })
        throw error
      }
    })
  }

  /** `isWanted` is asked last of all, so a clear that comes after it takes the temporary file away too. */
  #putIf(stem: string, value: Buffer, expires: number, isWanted: () => Promise<boolean>): Promise<undefined> {
    return this.#inFolder(stem, async () => {
      const temporary = `${stem}.${crypto.randomUUID()}.tmp`
      let moved = false
      try {
        await this.#disk.create(temporary, value)
        await withLock(this.#disk, stem, async () => {
          if (!(await isWanted())) return
          await this.#moveIntoPlace(stem, temporary, expires)
          moved = true
        })
      } finally {
        if (!moved) await rm(temporary, { force: true }).catch(() => {})
      }
      return undefined
    })
  }

  async #moveIntoPlace(stem: string, temporary: string, expires: number): Promise<undefined> {
    await this.#expiry?.write(stem, temporary, expires)
    await this.#disk.rename(temporary, `${stem}.cache`)
  }

  async #delete(stem: string): Promise<void> {
    try {
      // Under the lock, or a replace in another process could bring the entry back.
      await withLock(this.#disk, stem, () => this.#remove(stem))
    } catch (error) {
      // A full disk has no room for a lock, and deleting is how room is made.
      if (!isAbsent(error)) await this.#remove(stem)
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
    const removeIfMatches = async (): Promise<undefined> =>
      (await matches()) ? this.#remove(stem) : undefined
    // A mismatch, which is how a tag's version is usually read, needs no lock.
    if (!(await matches())) return held
    const exchange =
      value === undefined
        ? this.#inFolder(stem, () => withLock(this.#disk, stem, removeIfMatches))
        : this.#putIf(stem, value, expires, matches)
    return (await exchange.catch(asRefusal)) ?? held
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
    if (isError(held)) throw held
    return sameBytes(held, expected)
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
}

/** A write that fails, on a full disk for example, says nothing about reads, and so suspends nothing. */
function asRefusal(error: Error): Error {
  return error
}
