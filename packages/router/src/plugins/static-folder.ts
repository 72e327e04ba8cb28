import { readdir, realpath, stat } from 'node:fs/promises'
import { basename, join, posix, relative } from 'node:path'
import type { Awaitable } from '../awaitable.js'
import { canonicalSegment } from '../match/path.js'
import { decode } from '../match/percent-decoding.js'
import { redirect, response } from '../reply/factories.js'
import { contentTypeOf, type FileOptions, file, isInside, isNotFound } from '../reply/file.js'
import type { Reply } from '../reply/reply.js'
import { exchangeOf } from '../request/context.js'
import type { Context } from '../request/context-types.js'
import type { FileSource } from '../routing/registry.js'
import { acceptedEncodings, ENCODINGS } from './encodings.js'

/** Dot files, and what a file system would read as something other than a plain name. */
const FORBIDDEN = process.platform === 'win32' ? /(?:^|\/)\.|[\0:]|[. ](?:\/|$)/ : /(?:^|\/)\.|\0/
/** Hidden folders that hold the real files behind public links: Kubernetes' `..data` and its versions, and pnpm's store. */
const LINK_STORES = /(?<=^|\/)(?:\.\.[^/]+|\.pnpm)\//g
const LISTING_LIFETIME = 1000
const EXTENSIONS = { br: '.br', gzip: '.gz' }

/** A folder of public files. A request for one has the file's name, relative to the folder, in the param `*`. */
export class StaticFolder implements FileSource {
  readonly #root: string
  readonly #index: string | false
  readonly #options: FileOptions
  readonly #precompressed: boolean
  #listing: Set<string> | undefined
  #listedAt = Number.NEGATIVE_INFINITY

  constructor(root: string, index: string | false, options: FileOptions, precompressed: boolean) {
    this.#root = root
    this.#index = index
    this.#options = options
    this.#precompressed = precompressed
  }

  /**
   * The name of the file that answers for `name`, if there is one. If a route is waiting to answer (`hasRoute`),
   * a recent listing of the top level may say no, so that an app's pages do not each pay for a look at the disk.
   */
  locate(name: string, hasRoute: boolean): Awaitable<string | undefined> {
    if (FORBIDDEN.test(name)) return undefined
    if (hasRoute) {
      if (performance.now() - this.#listedAt > LISTING_LIFETIME) this.#list()
      if (this.#listing?.has(name.split('/', 1)[0] || this.#index || '') === false) return undefined
    }
    return this.#find(name).catch((error) => (isNotFound(error) ? undefined : Promise.reject(error)))
  }

  #list(): void {
    this.#listedAt = performance.now()
    this.#listing = undefined
    readdir(this.#root).then(
      (names) => {
        this.#listing = new Set(names)
      },
      // With no listing, every request asks the disk, and gets the error there.
      () => undefined,
    )
  }

  async #find(name: string): Promise<string | undefined> {
    const stats = await stat(join(this.#root, name))
    if (stats.isDirectory() && this.#index !== false && basename(name) !== this.#index) {
      return this.#find(posix.join(name, this.#index))
    }
    if (!stats.isFile()) return undefined
    // The root is resolved each time, since a deployment may point a link at a new release.
    const [root, path] = await Promise.all([realpath(this.#root), realpath(join(this.#root, name))])
    const real = relative(root, path).replaceAll('\\', '/').replace(LINK_STORES, '')
    // A file system that ignores case would hand out /PRIVATE/x past a guard on /private.
    const differsInCase = real !== name && fold(real) === fold(name)
    return isInside(root, path) && !FORBIDDEN.test(real) && !differsInCase ? name : undefined
  }

  readonly handler = (c: Context): Awaitable<Reply> => {
    const name = c.params['*'] as string
    // Relative links in an index page resolve only if its address ends in a slash.
    if (this.#isIndexOfPath(c) && !c.url.pathname.endsWith('/')) {
      return redirect(`./${posix.basename(c.url.pathname)}/${c.search}`, 301)
    }
    return this.#precompressed ? this.#negotiate(c, name) : file(join(this.#root, name), this.#options)
  }

  /** Each form is a file of its own, with its own ETag and ranges, and passes the checks that any file does. */
  async #negotiate(c: Context, name: string): Promise<Reply> {
    for (const encoding of acceptedEncodings(exchangeOf(c).header('accept-encoding'), ENCODINGS)) {
      const compressed = name + EXTENSIONS[encoding]
      if ((await this.locate(compressed, false)) !== compressed) continue
      return response(file(join(this.#root, compressed), this.#options), undefined, {
        'content-type': await contentTypeOf(name),
        'content-encoding': encoding,
        vary: 'Accept-Encoding',
      })
    }
    return response(file(join(this.#root, name), this.#options), undefined, { vary: 'Accept-Encoding' })
  }

  /** An index file has two paths, its own and its folder's. A guard on either covers both. */
  readonly aliases = (c: Context): string[] => {
    if (this.#index === false || posix.basename(c.params['*'] as string) !== this.#index) return []
    return [
      this.#isIndexOfPath(c) ? posix.join(c.path, canonicalSegment(this.#index)) : posix.dirname(c.path),
    ]
  }

  #isIndexOfPath(c: Context): boolean {
    return decode(posix.basename(c.path)) !== posix.basename(c.params['*'] as string)
  }
}

function fold(name: string): string {
  return name.normalize('NFKC').toUpperCase().toLowerCase()
}
