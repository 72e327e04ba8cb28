import type { Stats } from 'node:fs'
import type { FileHandle } from 'node:fs/promises'

/** Hashing more than this would hold up the first reply for too long. */
const MAX_HASHED_BYTES = 128 * 2 ** 20
const BLOCK_SIZE = 256 * 1024
const SAMPLED_BLOCKS = 64
const MAX_REMEMBERED = 10_000
/** File systems round times to as much as this, so a file this young could change again and keep its ctime. */
const TIME_RESOLUTION = 2000

/** ETags by file version. A write always moves the ctime, which no tool can set back. */
const remembered = new Map<string, Promise<string>>()

/**
 * A strong ETag from the file's content. Its size and mtime would not do, since reproducible builds give every file
 * one mtime. Nor would its inode or ctime, on which two machines disagree.
 */
export function fileEtag(path: string, handle: FileHandle, stats: Stats): Promise<string> {
  if (Math.abs(Date.now() - stats.ctimeMs) < TIME_RESOLUTION) return hashFile(handle, stats)
  const version = `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs} ${path}`
  let etag = remembered.get(version)
  if (etag === undefined) {
    if (remembered.size === MAX_REMEMBERED) remembered.delete(remembered.keys().next().value as string)
    etag = hashFile(handle, stats)
    remembered.set(version, etag)
    etag.catch(() => remembered.delete(version))
  }
  return etag
}

/** Of a very large file, it takes the mtime and evenly spaced blocks, the first and the last included. */
async function hashFile(handle: FileHandle, { size, mtimeMs }: Stats): Promise<string> {
  const hash = (await import('node:crypto')).createHash('sha256')
  const sampled = size > MAX_HASHED_BYTES
  if (sampled) hash.update(String(mtimeMs))
  const blocks = sampled ? SAMPLED_BLOCKS : Math.ceil(size / BLOCK_SIZE)
  const step = sampled ? (size - BLOCK_SIZE) / (blocks - 1) : BLOCK_SIZE
  const buffer = Buffer.allocUnsafe(Math.min(size, BLOCK_SIZE))
  for (let block = 0; block < blocks; block++) {
    const { bytesRead } = await handle.read(buffer, 0, buffer.length, Math.round(block * step))
    hash.update(buffer.subarray(0, bytesRead))
  }
  return `"${size.toString(36)}-${hash.digest('base64url').slice(0, 22)}"`
}
