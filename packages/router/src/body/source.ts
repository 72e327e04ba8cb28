import { RouterError } from '../errors.js'
import { bodyAborted, type Incoming } from '../incoming.js'
import { overLimit } from './limits.js'

/** The bytes of a request's body. They can be read only once, so it records their consumer. */
export class BodySource {
  readonly #incoming: Incoming
  #peeked: Buffer[] | undefined = undefined
  #whole: Promise<Buffer> | undefined = undefined
  #consumer: string | undefined = undefined
  #closed = false

  constructor(incoming: Incoming) {
    this.#incoming = incoming
  }

  /** Reads one more chunk ahead, and keeps it for the real reader. */
  async peek(): Promise<Buffer | undefined> {
    this.#peeked ??= []
    const chunk = await this.#incoming.read()
    if (chunk !== undefined) this.#peeked.push(chunk)
    return chunk
  }

  /** The body in memory, for any number of callers. */
  whole(limit: number): Promise<Buffer> {
    this.#whole ??= this.#collect(limit)
    return this.#whole
  }

  #collect(limit: number): Promise<Buffer> {
    try {
      this.#check('body', limit)
    } catch (error) {
      return Promise.reject(error)
    }
    return (
      (this.#peeked === undefined && this.#incoming.collect?.(limit)) || concat(this.#read('body', limit))
    )
  }

  /** The body piece by piece, for one caller only, unless it is in memory already. `allowance` is added to the limit. */
  chunks(consumer: string, limit: number, allowance = 0): AsyncGenerator<Buffer, void> {
    if (this.#whole !== undefined) return replay(this.#whole)
    this.#check('uploads', limit, allowance)
    this.#consumer = consumer
    return this.#read('uploads', limit, allowance)
  }

  /** Stops a reader that is still going when the request ends. */
  close(): void {
    this.#closed = true
  }

  #check(name: 'body' | 'uploads', limit: number, allowance = 0): void {
    const consumer =
      this.#incoming.preParsed === undefined ? this.#consumer : 'a body parser ahead of the router'
    if (consumer !== undefined) {
      throw new RouterError(
        'ROUTER_BODY_USED',
        `The body cannot be read again: it was consumed by ${consumer}.`,
      )
    }
    if (Number(this.#incoming.header('content-length')) > limit + allowance) throw overLimit(name, limit)
  }

  async *#read(name: 'body' | 'uploads', limit: number, allowance = 0): AsyncGenerator<Buffer, void> {
    let size = 0
    for (;;) {
      const chunk = this.#peeked?.shift() ?? (await this.#incoming.read())
      if (this.#closed) throw bodyAborted()
      if (chunk === undefined) return
      size += chunk.length
      if (size > limit + allowance) throw overLimit(name, limit)
      yield chunk
    }
  }
}

async function concat(chunks: AsyncIterable<Buffer>): Promise<Buffer> {
  const all: Buffer[] = []
  for await (const chunk of chunks) all.push(chunk)
  return Buffer.concat(all)
}

async function* replay(whole: Promise<Buffer>): AsyncGenerator<Buffer, void> {
  const bytes = await whole
  if (bytes.length > 0) yield bytes
}
