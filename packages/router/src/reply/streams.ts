import { ignore } from '../awaitable.js'
import { show } from '../errors.js'
import { invalidReply } from './convert.js'
import { type BodyStream, isBytes } from './reply.js'

const LENGTH = Symbol.for('dispatchkit.streamLength')

/** Records a length on the stream itself, where it cannot outlive a change of the reply's body. */
export function withLength(stream: BodyStream, length: number): BodyStream {
  return Object.assign(stream, { [LENGTH]: length })
}

export function knownLength(stream: BodyStream): number | undefined {
  return (stream as { [LENGTH]?: number })[LENGTH]
}

/** Keeps a stream that fails before it is read from ending the process. The error surfaces on the first read. */
export function deferErrors(stream: BodyStream): void {
  if ('pipe' in stream) stream.on('error', ignore)
}

/** Frees what a stream holds. It does nothing to one that has ended or is being read elsewhere. */
export function release(stream: BodyStream): void {
  if ('pipe' in stream) stream.destroy()
  else if (!stream.locked) stream.cancel().catch(ignore)
}

/** Reads either kind of stream as bytes, and enforces its Content-Length. */
export class StreamReader {
  readonly #next: () => Promise<{ done?: boolean; value?: unknown }>
  /** Stops the source. A read that is waiting then ends or fails. */
  readonly cancel: () => void
  #left: number | undefined

  constructor(stream: BodyStream, length: number | undefined) {
    this.#left = length
    if ('pipe' in stream) {
      const iterator = stream[Symbol.asyncIterator]()
      this.#next = () => iterator.next()
      this.cancel = () => void stream.destroy()
    } else {
      const reader = stream.getReader()
      this.#next = () => reader.read()
      this.cancel = () => void reader.cancel().catch(ignore)
    }
  }

  async read(): Promise<Uint8Array | undefined> {
    const { done, value } = await this.#next()
    if (done) {
      if (this.#left) throw invalidReply(`The stream ended ${this.#left} bytes short of its Content-Length.`)
      return undefined
    }
    const chunk = typeof value === 'string' ? Buffer.from(value) : value
    if (!isBytes(chunk)) throw invalidReply(`A stream must give bytes or strings, not ${show(chunk)}.`)
    if (this.#left !== undefined) {
      this.#left -= chunk.length
      if (this.#left < 0) throw invalidReply('The stream is longer than its Content-Length.')
    }
    return chunk
  }
}
