import { type Awaitable, thenSuppressed } from '../awaitable.js'
import { show } from '../errors.js'
import { bodyAborted, type Incoming } from '../incoming.js'
import { decoderFor, decodeText } from './charset.js'
import { parseUrlEncoded } from './form.js'
import { inflate } from './inflate.js'
import { parseJson } from './json.js'
import type { Limits } from './limits.js'
import { type MediaType, parseMediaType, unsupported } from './media-type.js'
import { type Multipart, readMultipart } from './multipart.js'
import { BodySource } from './source.js'
import { Spool, type Upload } from './spool.js'

/** What a body needs from its request. */
export interface BodyOwner {
  readonly incoming: Incoming
  readonly limits: Limits
  /** The route's charset, for a body that names none. */
  readonly charset: string | undefined
  header(name: string): string | undefined
  onEnd(cleanup: () => Awaitable<void>): void
}

/** A request's body in each of the forms that the app can ask for. Each is made once. */
export class RequestBody {
  readonly source: BodySource
  readonly type: MediaType
  readonly #owner: BodyOwner
  #parsed: Promise<unknown> | undefined = undefined
  #multipart: Promise<Multipart> | undefined = undefined
  #file: Promise<Upload> | undefined = undefined

  constructor(owner: BodyOwner) {
    this.#owner = owner
    this.source = new BodySource(owner.incoming)
    this.type = parseMediaType(owner.header('content-type'))
  }

  bytes(): Promise<Buffer> {
    return this.source.whole(this.#owner.limits.body)
  }

  #inflated(): Promise<Buffer> {
    const encoding = this.#owner.header('content-encoding')
    if (encoding === undefined) return this.bytes()
    return this.bytes().then((bytes) => inflate(bytes, encoding, this.#owner.limits.body))
  }

  async text(): Promise<string> {
    return this.#decode(await this.#inflated())
  }

  #decode(bytes: Buffer): string {
    return decodeText(bytes, decoderFor(this.type.charset, this.#owner.charset))
  }

  parsed(): Promise<unknown> {
    this.#parsed ??= this.#parse()
    return this.#parsed
  }

  #parse(): Promise<unknown> {
    const { preParsed } = this.#owner.incoming
    if (preParsed !== undefined) return Promise.resolve(preParsed)
    if (this.type.kind === 'multipart') return thenSuppressed(this.#parts(), ({ fields }) => fields())
    return thenSuppressed(this.#inflated(), (bytes) => this.#interpret(bytes))
  }

  #interpret(bytes: Buffer): unknown {
    const { kind, charset, essence } = this.type
    const { limits } = this.#owner
    if (kind === 'form') return parseUrlEncoded(bytes, charset, limits, this.#owner.charset)
    if (bytes.length === 0) return undefined
    if (kind === 'json') return parseJson(this.#decode(bytes), limits.nesting)
    const sent = essence === '' ? 'has no Content-Type' : `is ${show(essence)}`
    throw unsupported(`The body ${sent}. Send application/json, a URL-encoded form or multipart/form-data.`)
  }

  /** The body's named values. A body of another kind has none, and is left unread. */
  async fields(): Promise<Record<string, unknown>> {
    const value = this.type.kind === 'other' ? undefined : await this.parsed()
    return typeof value === 'object' && value !== null && !Array.isArray(value) ? { ...value } : {}
  }

  /** The uploads of a multipart body, each with the name of its field. */
  async files(): Promise<Multipart['files']> {
    return this.type.kind === 'multipart' && this.#owner.incoming.preParsed === undefined
      ? (await this.#parts()).files
      : []
  }

  async uploads(name: string | undefined): Promise<Upload[]> {
    if (this.type.kind !== 'multipart') return []
    const { files } = await this.#parts()
    return files
      .filter(([field]) => name === undefined || field === name || field.replace(/\[\d*\]$/, '') === name)
      .map(([, upload]) => upload)
  }

  #parts(): Promise<Multipart> {
    const { limits } = this.#owner
    this.#multipart ??= this.#spooling(async (spool) => {
      if (this.#owner.header('content-length') === '0') return { fields: () => ({}), files: [] }
      if (!/^(?:identity)?$/i.test(this.#owner.header('content-encoding') ?? '')) {
        throw unsupported('A multipart body cannot have a Content-Encoding. Send it uncompressed.')
      }
      const chunks = this.source.chunks('multipart parsing', limits.uploads, limits.body)
      return readMultipart(chunks, this.type, limits, spool, this.#owner.charset)
    })
    return this.#multipart
  }

  file(): Promise<Upload> {
    this.#file ??= this.#spooling(async (spool) => {
      const chunks = this.source.chunks('c.bodyFile()', this.#owner.limits.uploads)
      const file = await spool.create()
      for await (const chunk of chunks) await file.write(chunk)
      return file.finish(undefined, this.type.essence)
    })
    return this.#file
  }

  async #spooling<T>(fill: (spool: Spool) => Promise<T>): Promise<T> {
    const spool = new Spool()
    let ended = false
    this.#owner.onEnd(() => {
      ended = true
      this.source.close()
      return spool.remove()
    })
    try {
      return await fill(spool)
    } catch (error) {
      throw ended ? bodyAborted() : error
    }
  }

  stream(): ReadableStream<Uint8Array> {
    const chunks = this.source.chunks('c.stream()', this.#owner.limits.uploads)
    return onDemand(async () => (await chunks.next()).value ?? undefined)
  }

  /** The buffered body as a stream, which reads nothing until it is itself read. */
  lazyCopy(onFailure: (error: unknown) => void): ReadableStream<Uint8Array> {
    let given = false
    return onDemand(async () => {
      if (given) return undefined
      given = true
      const reading = this.bytes()
      reading.catch(onFailure)
      // Copied, since a consumer may take the buffer over, and Node's small buffers share one.
      const bytes = new Uint8Array(await reading)
      return bytes.length === 0 ? undefined : bytes
    })
  }
}

function onDemand(next: () => Promise<Uint8Array | undefined>): ReadableStream<Uint8Array> {
  return new ReadableStream(
    {
      async pull(controller): Promise<void> {
        const chunk = await next()
        if (chunk === undefined) controller.close()
        else controller.enqueue(chunk)
      },
    },
    { highWaterMark: 0 },
  )
}
