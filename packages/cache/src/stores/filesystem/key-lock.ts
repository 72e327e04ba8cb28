import { readdir, rm } from 'node:fs/promises'
import { basename, dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { codeOf } from '../../input/errors.js'
import { type Disk, ifPresent, isOlderThan } from './disk.js'

/** A lock is held for a few file operations. One this old was left by a process that died, or that is stuck. */
const STALE_LOCK_MS = 2000
const POLL_MS = 2

/** Runs `operation` while holding the lock on the entry at `stem`. Every change to an entry is made under it. */
export async function withLock<T>(disk: Disk, stem: string, operation: () => Promise<T>): Promise<T> {
  const lock = await createLock(disk, stem, '')
  const since = performance.now()
  try {
    return await operation()
  } finally {
    // After that long, the file may be the lock of another process. If not, the next one to come removes it.
    if (performance.now() - since < STALE_LOCK_MS) await ifPresent(() => disk.unlink(lock))
  }
}

/** Waits until it can create the lock file, and returns its path. To rename or remove the file releases the lock. */
export async function createLock(disk: Disk, stem: string, content: Buffer | string): Promise<string> {
  const lock = `${stem}.lock`
  for (;;) {
    try {
      await disk.create(lock, content)
      return lock
    } catch (error) {
      if ((error as NodeJS.ErrnoException).syscall === 'write') await rm(lock, { force: true })
      if (codeOf(error) !== 'EEXIST') throw error
    }
    if (await isOlderThan(lock, STALE_LOCK_MS)) await breakLock(stem)
    else await sleep(POLL_MS)
  }
}

/** The entry's temporary files go first, so that a holder that was only stuck cannot rename one into place. */
async function breakLock(stem: string): Promise<void> {
  const folder = dirname(stem)
  for (const name of await readdir(folder)) {
    if (name.startsWith(basename(stem)) && name.endsWith('.tmp'))
      await rm(join(folder, name), { force: true })
  }
  if (await isOlderThan(`${stem}.lock`, STALE_LOCK_MS)) await rm(`${stem}.lock`, { force: true })
}
