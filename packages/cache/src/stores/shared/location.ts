import { existsSync } from 'node:fs'
import { lstat, mkdir } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'

const SHARED_MEMORY = '/dev/shm'

/** The folder of a shared store. */
export interface StoreLocation {
  readonly folder: string
  /** In memory, so that it cannot outlive a crash of the machine, and flushing it would be wasted. */
  readonly volatile: boolean
  /** Makes the folder, private to this user. */
  prepare(): Promise<void>
}

export function locationAt(path: string): StoreLocation {
  const folder = resolve(path)
  return { folder, volatile: folder.startsWith(`${SHARED_MEMORY}/`), prepare: () => makePrivate(folder) }
}

export function locationNamed(name: string): StoreLocation {
  const base = process.platform === 'linux' && existsSync(SHARED_MEMORY) ? SHARED_MEMORY : tmpdir()
  const user = process.getuid?.()
  const location = locationAt(join(base, `dispatchkit-cache-${user ?? 'user'}`, name))
  return {
    ...location,
    async prepare() {
      // Anyone can write to the folder above, and could have made this one to read or plant entries.
      const home = dirname(location.folder)
      await makePrivate(home)
      const stats = await lstat(home)
      if (user !== undefined && (!stats.isDirectory() || stats.uid !== user || (stats.mode & 0o077) !== 0)) {
        throw new Error(`${home} is not private to this user. Remove it, or give shared() a path.`)
      }
      await location.prepare()
    },
  }
}

async function makePrivate(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true, mode: 0o700 })
}
