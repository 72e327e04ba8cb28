import fs from 'node:fs'
import { stat } from 'node:fs/promises'
import { promisify } from 'node:util'
import { codeOf } from '../../input/errors.js'

export const FILE_MODE = 0o600
export const FOLDER_MODE = 0o700

/** The file operations on the path of a call, which either block or go through Node's thread pool. */
export interface Disk {
  /** The whole file, or `undefined` if there is none. */
  read(path: string): Buffer | undefined | Promise<Buffer | undefined>
  /** Makes a new file, and fails if there is one. */
  create(path: string, data: Buffer | string): void | Promise<void>
  overwrite(path: string, data: string): void | Promise<void>
  rename(from: string, to: string): void | Promise<void>
  unlink(path: string): void | Promise<void>
}

/** Most entries fit in one read of this size, which saves asking for the size first. */
const FIRST_READ = 16 * 1024
const CREATE = { flag: 'wx', mode: FILE_MODE }

export function isAbsent(error: unknown): boolean {
  return codeOf(error) === 'ENOENT'
}

/** Runs a file operation for which an absent file is no failure. */
export async function ifPresent<T>(operation: () => T | Promise<T>): Promise<T | undefined> {
  try {
    return await operation()
  } catch (error) {
    if (isAbsent(error)) return undefined
    throw error
  }
}

/** Whether a file was last written more than `ms` from now. An absent one was not. */
export async function isOlderThan(path: string, ms: number): Promise<boolean> {
  const stats = await ifPresent(() => stat(path))
  return stats !== undefined && Math.abs(Date.now() - stats.mtimeMs) > ms
}

export function blockingDisk(): Disk {
  const scratch = Buffer.allocUnsafeSlow(FIRST_READ)
  return {
    read(path) {
      let descriptor: number
      try {
        descriptor = fs.openSync(path, 'r')
      } catch (error) {
        if (isAbsent(error)) return undefined
        throw error
      }
      try {
        const length = fs.readSync(descriptor, scratch, 0, FIRST_READ, 0)
        return length < FIRST_READ ? Buffer.from(scratch.subarray(0, length)) : fs.readFileSync(descriptor)
      } finally {
        fs.closeSync(descriptor)
      }
    },
    create: (path, data) => fs.writeFileSync(path, data, CREATE),
    overwrite: (path, data) => fs.writeFileSync(path, data, { mode: FILE_MODE }),
    rename: fs.renameSync,
    unlink: fs.unlinkSync,
  }
}

/** Built on callbacks, since fs/promises spends more on a FileHandle than a small read takes. */
export function pooledDisk(): Disk {
  const writeFile = promisify(fs.writeFile)
  const spare: Buffer[] = []
  return {
    read: (path) =>
      new Promise((resolve, reject) => {
        fs.open(path, 'r', (openError, descriptor) => {
          if (openError) return isAbsent(openError) ? resolve(undefined) : reject(openError)
          const scratch = spare.pop() ?? Buffer.allocUnsafeSlow(FIRST_READ)
          const finish = (error: Error | null, bytes: Buffer): void => {
            spare.push(scratch)
            try {
              // With nothing to flush, closing is far quicker than a third trip through the thread pool.
              fs.closeSync(descriptor)
              if (error) throw error
              resolve(bytes)
            } catch (failure) {
              reject(failure)
            }
          }
          fs.read(descriptor, scratch, 0, FIRST_READ, 0, (error, length) => {
            if (error || length < FIRST_READ) finish(error, Buffer.from(scratch.subarray(0, length)))
            else fs.readFile(descriptor, finish)
          })
        })
      }),
    create: (path, data) => writeFile(path, data, CREATE),
    overwrite: (path, data) => writeFile(path, data, { mode: FILE_MODE }),
    rename: promisify(fs.rename),
    unlink: promisify(fs.unlink),
  }
}
