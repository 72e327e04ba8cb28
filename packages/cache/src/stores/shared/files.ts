import { randomUUID } from 'node:crypto'
import { renameSync, rmSync, type Stats, statSync, truncateSync } from 'node:fs'
import { link, rm, statfs, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { codeOf } from '../../input/errors.js'
import { isDamaged } from './integrity.js'

// lmdb maps its two files into memory, and the system kills a process that touches a page with no file behind it:
// past the end of a file that was cut short, or in a sparse file on a full disk. So they are checked from outside.

export const MAX_READERS = 1024
/** A 64-byte slot for each reader, and a page for the header. */
const LOCK_FILE_BYTES = MAX_READERS * 64 + 4096

/** The files that one opening of a store has mapped. */
export class StoreFiles {
  readonly #dataPath: string
  readonly #lockPath: string
  #data: Stats | undefined
  #lock: Stats | undefined

  constructor(folder: string) {
    this.#dataPath = join(folder, 'data.mdb')
    this.#lockPath = join(folder, 'lock.mdb')
  }

  /** Makes the files safe to map, or rejects. Called before lmdb opens them. */
  async prepare(): Promise<void> {
    this.#stat()
    if (this.#data?.isFile() && isDamaged(this.#dataPath)) this.discard()
    await reserveLockFile(this.#lockPath)
    this.#stat()
  }

  /** Called once lmdb has opened the files, and so has made the data file. */
  opened(): void {
    this.#data ??= statOf(this.#dataPath)
  }

  /** Whether the mapped files are still the folder's, and whole. If not, it clears the way for a new store. */
  areIntact(): boolean {
    const data = statOf(this.#dataPath)
    const lock = statOf(this.#lockPath)
    if (shrank(data, this.#data) || shrank(lock, this.#lock)) {
      // Closing touches the mapped pages once more.
      if (shrank(lock, this.#lock)) truncateSync(this.#lockPath, (this.#lock as Stats).size)
      if (shrank(data, this.#data)) truncateSync(this.#dataPath, (this.#data as Stats).size)
      this.discard()
      return false
    }
    if (!isSameFile(data, this.#data)) {
      // The lock file describes the old data file. A new lock file with the old data file is sound, and left alone.
      this.#removeLockFile()
      return false
    }
    this.#data = data
    return isSameFile(lock, this.#lock)
  }

  /** Takes these files out of the folder, unless another process has replaced them. Their users then start anew. */
  discard(): void {
    try {
      // Kept under another name, in case the folder was given by mistake and the file is someone else's.
      if (isSameFile(statOf(this.#dataPath), this.#data))
        renameSync(this.#dataPath, `${this.#dataPath}.damaged`)
    } catch (error) {
      if (codeOf(error) !== 'ENOENT') throw error
    }
    this.#removeLockFile()
  }

  #removeLockFile(): void {
    if (isSameFile(statOf(this.#lockPath), this.#lock)) rmSync(this.#lockPath, { force: true })
  }

  #stat(): void {
    this.#data = statOf(this.#dataPath)
    this.#lock = statOf(this.#lockPath)
  }
}

function statOf(path: string): Stats | undefined {
  return statSync(path, { throwIfNoEntry: false })
}

function isSameFile(a: Stats | undefined, b: Stats | undefined): boolean {
  return a !== undefined && b !== undefined && a.ino === b.ino && a.dev === b.dev
}

/** lmdb never makes a file shorter. */
function shrank(now: Stats | undefined, before: Stats | undefined): boolean {
  return isSameFile(now, before) && (now as Stats).size < (before as Stats).size
}

/** lmdb would make a sparse lock file. This makes one that has its blocks, or fails with ENOSPC. */
async function reserveLockFile(path: string): Promise<void> {
  const existing = statOf(path)
  if (existing === undefined) {
    // Linked into place whole. To open and close the lock file itself would release this process's locks on it.
    const temporary = `${path}.${randomUUID()}.tmp`
    try {
      await writeFile(temporary, Buffer.alloc(LOCK_FILE_BYTES), { mode: 0o600 })
      await link(temporary, path).catch(() =>
        writeFile(path, '', { flag: 'wx', mode: 0o600 }).catch(() => {}),
      )
    } finally {
      await rm(temporary, { force: true })
    }
  } else if (existing.blocks * 512 < LOCK_FILE_BYTES) {
    const { bavail, bsize, blocks } = await statfs(path)
    if (blocks > 0 && bavail * bsize < LOCK_FILE_BYTES) throw new Error('ENOSPC: no space left on device')
  }
}
