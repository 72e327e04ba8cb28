import { readdir } from 'node:fs/promises'
import { join, sep } from 'node:path'
import { keyPrefixOf, rootOf, sha256 } from '../../input/keys.js'
import { ifPresent } from './disk.js'

// folder/dk1-<prefix>/<namespace>/<shard>/<key>.cache, where each part is a hash. So no key can leave the
// folder, and a disk that ignores letter case still keeps keys apart.

const ROOT = /^dk1-[0-9a-f]{24}$/
const TRASH = /^dk1-trash-[0-9a-f-]{36}$/
const MAX_KNOWN_PREFIXES = 1000

/** Where things are in a cache folder. */
export class Layout {
  readonly folder: string
  readonly #keyPrefixes = new Map<string, string>()

  constructor(folder: string) {
    this.folder = folder
  }

  /** The path of a key's files, without an extension. */
  stem(key: string): string {
    const name = sha256(key, 'hex')
    return `${this.prefixFolder(keyPrefixOf(key))}${sep}${name.slice(0, 2)}${sep}${name.slice(2, 40)}`
  }

  /** The folder of a `prefix:` or a `prefix:namespace:`. */
  prefixFolder(keyPrefix: string): string {
    let path = this.#keyPrefixes.get(keyPrefix)
    if (path === undefined) {
      const root = rootOf(keyPrefix)
      path = join(this.folder, `dk1-${shortHash(root)}`, keyPrefix === root ? '' : shortHash(keyPrefix))
      if (this.#keyPrefixes.size >= MAX_KNOWN_PREFIXES) this.#keyPrefixes.clear()
      this.#keyPrefixes.set(keyPrefix, path)
    }
    return path
  }

  /** A new name for a folder on its way out. */
  newTrash(): string {
    return join(this.folder, `dk1-trash-${crypto.randomUUID()}`)
  }

  trash(): Promise<string[]> {
    return foldersIn(this.folder, TRASH)
  }

  /** Each folder that holds entries, with the names in it. `within` limits them to those of a key prefix's folder. */
  async *shards(within = this.folder): AsyncGenerator<{ path: string; names: string[] }> {
    for (const root of await foldersIn(this.folder, ROOT)) {
      for (const namespace of await foldersIn(root, /^[0-9a-f]{24}$/)) {
        if (!namespace.startsWith(within)) continue
        for (const path of await foldersIn(namespace, /^[0-9a-f]{2}$/)) {
          yield { path, names: (await ifPresent(() => readdir(path))) ?? [] }
        }
      }
    }
  }
}

function shortHash(text: string): string {
  return sha256(text, 'hex').slice(0, 24)
}

async function foldersIn(folder: string, pattern: RegExp): Promise<string[]> {
  const found = (await ifPresent(() => readdir(folder, { withFileTypes: true }))) ?? []
  return found
    .filter((each) => each.isDirectory() && pattern.test(each.name))
    .map(({ name }) => join(folder, name))
}
