import { copyFile, type FileHandle, mkdir, mkdtemp, open, rename, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { dirname, join, resolve } from 'node:path'
import { ignore } from '../awaitable.js'
import { bodyAborted } from '../incoming.js'
import { BINARY } from '../reply/convert.js'
import { toPath } from '../reply/file.js'

/** A file that came with a request. It is removed when the request ends, unless it was saved. */
export interface Upload {
  /** Holds the client's name for the file, without folders or control characters. It may be empty. */
  readonly name: string
  /** Holds the media type that the client claimed. */
  readonly type: string
  /** Holds the size in bytes. */
  readonly size: number
  /** Holds the current location of the file. */
  readonly path: string
  /** Moves the file to `path`, making folders as needed and replacing what is there. A second call copies it. */
  saveTo(path: string | URL): Promise<void>
}

/** The temporary files of one request, in a folder that only this user can read. */
export class Spool {
  #folder: Promise<string> | undefined
  readonly #handles: Promise<FileHandle>[] = []
  #removed = false

  async create(): Promise<SpoolFile> {
    if (this.#removed) throw bodyAborted()
    this.#folder ??= mkdtemp(join(tmpdir(), 'dispatchkit-upload-'))
    const name = String(this.#handles.length)
    const handle = this.#folder.then((folder) => open(join(folder, name), 'wx'))
    this.#handles.push(handle)
    return new SpoolFile(await handle, join(await this.#folder, name))
  }

  async remove(): Promise<void> {
    this.#removed = true
    await Promise.allSettled(this.#handles.map(async (handle) => (await handle).close()))
    const folder = await this.#folder?.catch(ignore)
    if (folder) await rm(folder, { recursive: true, force: true })
  }
}

export class SpoolFile {
  readonly #handle: FileHandle
  readonly #path: string
  #size = 0

  constructor(handle: FileHandle, path: string) {
    this.#handle = handle
    this.#path = path
  }

  async write(chunk: Buffer): Promise<void> {
    for (let done = 0; done < chunk.length; ) done += (await this.#handle.write(chunk, done)).bytesWritten
    this.#size += chunk.length
  }

  async finish(clientName: string | undefined, type: string): Promise<Upload> {
    await this.#handle.close()
    const temporary = this.#path
    const upload = {
      name: baseName(clientName ?? ''),
      type: type || BINARY,
      size: this.#size,
      path: temporary,
      async saveTo(destination: string | URL): Promise<void> {
        const path = resolve(toPath(destination))
        await mkdir(dirname(path), { recursive: true })
        await (upload.path === temporary ? move : copyFile)(upload.path, path)
        upload.path = path
      },
    }
    return upload
  }
}

async function move(from: string, to: string): Promise<void> {
  try {
    await rename(from, to)
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error
    await copyFile(from, to)
  }
}

function baseName(clientName: string): string {
  const name = (clientName.split(/[/\\]/).at(-1) as string).replace(/\p{Control}/gu, '')
  return name === '.' || name === '..' ? '' : name
}
