import { join } from 'node:path'
import { messageOf } from '../../input/errors.js'
import { loadNativeDriver } from '../../provider/driver.js'
import { type Disk, ifPresent } from './disk.js'

/**
 * Keeps an entry's expiry outside of it, so that pruning need not read every file. The entry holds its own
 * expiry too, and that one decides: an attribute is lost in a copy, and a ghost file can lag behind a crash.
 */
export interface ExpiryDriver {
  readonly name: 'xattr' | 'ghost'
  /** Called before `temporary` becomes the entry at `stem`. */
  write(stem: string, temporary: string, expires: number): void | Promise<void>
  /** In epoch milliseconds, or NaN if it is unknown. */
  read(stem: string): Promise<number>
  remove(stem: string): void | Promise<void>
}

/** The part of fs-xattr in use. Its async calls leak memory, so only the blocking ones are. */
interface Xattr {
  getAttributeSync(path: string, name: string): Buffer
  setAttributeSync(path: string, name: string, value: string): void
}

const ATTRIBUTE = 'user.dispatchkit.expires'

/** The driver that was asked for, or under `'auto'` the best that works in this folder. */
export async function chooseDriver(
  wanted: 'auto' | 'xattr' | 'ghost',
  folder: string,
  disk: Disk,
): Promise<ExpiryDriver> {
  if (wanted === 'ghost') return ghostDriver(disk)
  try {
    const driver = xattrDriver(await loadNativeDriver<Xattr>('fs-xattr'))
    await probe(driver, folder, disk)
    return driver
  } catch (error) {
    if (wanted === 'xattr') throw error
    return ghostDriver(disk)
  }
}

async function probe(driver: ExpiryDriver, folder: string, disk: Disk): Promise<void> {
  const path = join(folder, `dk1-probe-${crypto.randomUUID()}`)
  await disk.create(path, '')
  try {
    await driver.write(path, path, 0)
  } catch (cause) {
    throw new Error(`the folder has no extended attributes (${messageOf(cause)}). Use driver: 'ghost'.`, {
      cause,
    })
  } finally {
    await ifPresent(() => disk.unlink(path))
  }
}

function xattrDriver(xattr: Xattr): ExpiryDriver {
  return {
    name: 'xattr',
    write: (_, temporary, expires) => xattr.setAttributeSync(temporary, ATTRIBUTE, String(expires)),
    async read(stem) {
      try {
        return Number(xattr.getAttributeSync(`${stem}.cache`, ATTRIBUTE))
      } catch {
        return Number.NaN
      }
    },
    remove() {},
  }
}

function ghostDriver(disk: Disk): ExpiryDriver {
  return {
    name: 'ghost',
    write: (stem, _, expires) => disk.overwrite(`${stem}.expire`, String(expires)),
    read: async (stem) => Number(await disk.read(`${stem}.expire`)),
    remove: (stem) => ifPresent(() => disk.unlink(`${stem}.expire`)),
  }
}
