import { randomBytes } from 'node:crypto'
import type { Response } from 'memjs'
import { keyPrefixOf, rootOf } from '../../input/keys.js'
import type { Connection } from './connection.js'
import { ADD, EXISTS, GET, isFound, NOT_STORED, type Request, refusalOf } from './protocol.js'

const TOKEN_BYTES = 8
export const MARK_BYTES = 2 * TOKEN_BYTES
const MAX_KNOWN_MARKS = 1000

/**
 * The mark of each namespace. memcached cannot list keys, so each prefix and each namespace has an item with a
 * random token, and every value starts with the two tokens of its time: its mark. A clear deletes a token, which
 * invalidates every value with that mark. A token that is evicted does the same, so nothing cleared can return.
 */
export class Marks {
  /** The mark last seen for each namespace. Only a guess for writes, which check it in the same pipeline. */
  readonly #known = new Map<string, Buffer>()

  /** The mark to write with in each namespace, or an Error if the server has no room for its tokens. */
  async forWriting(
    connection: Connection,
    keyPrefixes: readonly string[],
  ): Promise<Map<string, Buffer | Error>> {
    const marks = new Map<string, Buffer | Error>()
    const unknown: string[] = []
    for (const keyPrefix of keyPrefixes) {
      const mark = this.#known.get(keyPrefix)
      if (mark === undefined) unknown.push(keyPrefix)
      else marks.set(keyPrefix, mark)
    }
    if (unknown.length === 0) return marks
    const reads = readTokens(unknown)
    const adds = reads.map(({ key }) => ({ opcode: ADD, key, parts: [randomBytes(TOKEN_BYTES)] }))
    const responses = await connection.send([...adds, ...reads])
    const read = this.learn(unknown, responses.splice(adds.length))
    const refusal = responses
      .filter(({ header }) => header.status !== EXISTS && header.status !== NOT_STORED)
      .map(refusalOf)
      .find((error) => error !== undefined)
    // A token that was stored and is gone already lost a race with a clear. A random mark lets the clear win.
    for (const [keyPrefix, mark] of read) marks.set(keyPrefix, mark ?? refusal ?? randomBytes(MARK_BYTES))
    return marks
  }

  /** Takes the responses to `readTokens`, and returns the mark of each namespace that has one. */
  learn(keyPrefixes: readonly string[], tokens: readonly Response[]): Map<string, Buffer | undefined> {
    if (this.#known.size > MAX_KNOWN_MARKS) this.#known.clear()
    return new Map(
      keyPrefixes.map((keyPrefix, index) => {
        const pair = tokens.slice(2 * index, 2 * index + 2)
        const values = pair.map(({ val }) => val)
        const mark = pair.every(isFound) ? Buffer.concat(values, MARK_BYTES) : undefined
        if (mark === undefined) this.#known.delete(keyPrefix)
        else this.#known.set(keyPrefix, mark)
        return [keyPrefix, mark]
      }),
    )
  }

  forget(): void {
    this.#known.clear()
  }
}

export function keyPrefixesOf(keys: readonly string[]): string[] {
  return [...new Set(keys.map(keyPrefixOf))]
}

/** A token's key is the key prefix itself, which no entry has, since a key is never empty. */
export function readTokens(keyPrefixes: readonly string[]): Request[] {
  return keyPrefixes.flatMap((keyPrefix) =>
    [rootOf(keyPrefix), keyPrefix].map((key) => ({ opcode: GET, key })),
  )
}
