import { hash, randomBytes } from 'node:crypto'
import type { Response, Server } from 'memjs'
import type { Address } from '../../input/address.js'
import { keyPrefixOf, rootOf } from '../../input/keys.js'
import { loadDriver } from '../../provider/driver.js'
import { type Store, type StoreSwap, type StoreWrite, sameBytes } from '../../provider/store.js'
import { Connection, type Credentials } from './connection.js'
import {
  ADD,
  DELETE,
  EXISTS,
  GET,
  NOT_FOUND,
  NOT_STORED,
  OK,
  OUT_OF_MEMORY,
  type Request,
  SET,
  STAT,
  TOO_LARGE,
} from './protocol.js'

const TOKEN_BYTES = 8
const MARK_BYTES = 2 * TOKEN_BYTES
const MAX_KNOWN_MARKS = 1000
const USABLE_KEY = /^[!-~]{1,250}$/

/** What a key holds. `cas` is there for any item, even one that a clear has ended. */
interface Held {
  readonly value: Buffer | undefined
  readonly cas: Buffer | undefined
  /** The mark of its namespace at the time of the read. */
  readonly mark: Buffer | undefined
}

/**
 * One memcached server. It cannot list keys, so each prefix and each namespace has a record with a random
 * token, and every value starts with the two tokens of its time: its mark. A clear deletes a token, which
 * ends every value with that mark. A token that is evicted does the same, so nothing cleared can return.
 */
export class MemcachedStore implements Store {
  readonly name = 'memcached'
  readonly scope = 'network'
  readonly #address: Address
  readonly #credentials: Credentials
  /** The mark last seen for each namespace. Only a guess for writes, which check it in the same pipeline. */
  readonly #marks = new Map<string, Buffer>()
  #driver: typeof Server | undefined
  #connection: Connection | undefined

  constructor(address: Address, credentials: Credentials) {
    this.#address = address
    this.#credentials = credentials
  }

  async load(): Promise<void> {
    this.#driver ??= (await loadDriver('memjs', () => import('memjs'))).Server
  }

  async open(): Promise<void> {
    await this.#connect()
  }

  async get(keys: readonly string[]): Promise<(Buffer | undefined)[]> {
    return (await this.#read(await this.#connect(), keys)).map(({ value }) => value)
  }

  async set(writes: readonly StoreWrite[]): Promise<(Error | undefined)[]> {
    const connection = await this.#connect()
    const keyPrefixes = keyPrefixesOf(writes.map(({ key }) => key))
    const guesses = await this.#guessMarks(connection, keyPrefixes)
    const responses = await connection.send([
      ...writes.map((each) => store(SET, each, guesses.get(keyPrefixOf(each.key)))),
      ...readTokens(keyPrefixes),
    ])
    const marks = this.#learnMarks(keyPrefixes, responses.slice(writes.length))
    // A wrong guess means that someone has cleared since the last call, so those values were dead on arrival.
    const right = keyPrefixes.every((keyPrefix) => sameBytes(marks.get(keyPrefix), guesses.get(keyPrefix)))
    if (right) return responses.slice(0, writes.length).map(refusalOf)
    const renewed = await this.#guessMarks(connection, keyPrefixes)
    return (
      await connection.send(writes.map((each) => store(SET, each, renewed.get(keyPrefixOf(each.key)))))
    ).map(refusalOf)
  }

  async swap(swaps: readonly StoreSwap[]): Promise<(Buffer | undefined | Error)[]> {
    return this.#swap(await this.#connect(), swaps)
  }

  async delete(keys: readonly string[]): Promise<void> {
    const connection = await this.#connect()
    const responses = await connection.send(keys.map((key) => ({ opcode: DELETE, key: itemKey(key) })))
    for (const response of responses) found(response)
  }

  async clear(start: string): Promise<void> {
    this.#marks.clear()
    await this.delete([start])
  }

  async count(): Promise<number> {
    const statistics = await (await this.#connect()).send([{ opcode: STAT, key: '' }])
    return Number(statistics.find(({ key }) => key.toString() === 'curr_items')?.val)
  }

  close(): void {
    this.#connection?.destroy('the connection was closed')
    this.#connection = undefined
  }

  /** Also mends a connection that closed while idle, which has cost no write and so needs no suspension. */
  #connect(): Connection | Promise<Connection> {
    if (this.#connection === undefined || this.#connection.hasFailed) {
      this.#connection = new Connection(this.#driver as typeof Server, this.#address, this.#credentials)
    }
    const connection = this.#connection
    return connection.isOpen ? connection : connection.ready.then(() => connection)
  }

  async #read(connection: Connection, keys: readonly string[]): Promise<Held[]> {
    const keyPrefixes = keyPrefixesOf(keys)
    const requests = keys.map((key): Request => ({ opcode: GET, key: itemKey(key) }))
    const responses = await connection.send(requests.concat(readTokens(keyPrefixes)))
    const marks = this.#learnMarks(keyPrefixes, responses.splice(keys.length))
    return responses.map((response, index) => {
      const mark = marks.get(
        keyPrefixes.length === 1 ? (keyPrefixes[0] as string) : keyPrefixOf(keys[index] as string),
      )
      if (!found(response)) return { value: undefined, cas: undefined, mark }
      const { val, header } = response
      const current = mark !== undefined && val.length > MARK_BYTES && mark.compare(val, 0, MARK_BYTES) === 0
      return { value: current ? val.subarray(MARK_BYTES) : undefined, cas: header.cas, mark }
    })
  }

  async #swap(connection: Connection, swaps: readonly StoreSwap[]): Promise<(Buffer | undefined | Error)[]> {
    const held = await this.#read(
      connection,
      swaps.map(({ key }) => key),
    )
    const results: (Buffer | undefined | Error)[] = held.map(({ value }) => value)
    const due = swaps
      .map((swap, index) => ({ ...swap, index, cas: held[index]?.cas, mark: held[index]?.mark }))
      .filter(({ index, expected, value }) => sameBytes(held[index]?.value, expected) && (value ?? expected))
    if (due.length === 0) return results
    const marks = await this.#guessMarks(connection, keyPrefixesOf(due.map(({ key }) => key)))
    // With the mark that was read, so that a replace cannot carry a value across a clear.
    const responses = await connection.send(
      due.map(({ key, value, expires, cas, mark }) =>
        value === undefined
          ? { opcode: DELETE, key: itemKey(key), cas }
          : {
              ...store(
                cas === undefined ? ADD : SET,
                { key, value, expires },
                mark ?? marks.get(keyPrefixOf(key)),
              ),
              cas,
            },
      ),
    )
    const overtaken = due.filter(({ index }, at) => {
      const response = responses[at] as Response
      if ([NOT_FOUND, EXISTS, NOT_STORED].includes(response.header.status)) return true
      results[index] = refusalOf(response) ?? results[index]
      return false
    })
    const retried = overtaken.length === 0 ? [] : await this.#swap(connection, overtaken)
    for (const [at, { index }] of overtaken.entries()) results[index] = retried[at]
    return results
  }

  /** The last known mark of each namespace. For one that has none, its tokens are made if they are missing. */
  async #guessMarks(
    connection: Connection,
    keyPrefixes: readonly string[],
  ): Promise<Map<string, Buffer | undefined>> {
    const marks = new Map(keyPrefixes.map((keyPrefix) => [keyPrefix, this.#marks.get(keyPrefix)]))
    const unknown = keyPrefixes.filter((keyPrefix) => marks.get(keyPrefix) === undefined)
    if (unknown.length === 0) return marks
    const reads = readTokens(unknown)
    const adds = reads.map(({ key }) => ({ opcode: ADD, key, parts: [randomBytes(TOKEN_BYTES)] }))
    const responses = await connection.send([...adds, ...reads])
    for (const [keyPrefix, mark] of this.#learnMarks(unknown, responses.slice(adds.length)))
      marks.set(keyPrefix, mark)
    return marks
  }

  #learnMarks(keyPrefixes: readonly string[], tokens: readonly Response[]): Map<string, Buffer | undefined> {
    if (this.#marks.size > MAX_KNOWN_MARKS) this.#marks.clear()
    return new Map(
      keyPrefixes.map((keyPrefix, index) => {
        const pair = tokens.slice(2 * index, 2 * index + 2)
        const mark = pair.every(found)
          ? Buffer.concat(
              pair.map(({ val }) => val),
              MARK_BYTES,
            )
          : undefined
        if (mark === undefined) this.#marks.delete(keyPrefix)
        else this.#marks.set(keyPrefix, mark)
        return [keyPrefix, mark]
      }),
    )
  }
}

function keyPrefixesOf(keys: readonly string[]): string[] {
  return [...new Set(keys.map(keyPrefixOf))]
}

/** A token's key is the space itself, which no entry has, since a key is never empty. */
function readTokens(keyPrefixes: readonly string[]): Request[] {
  return keyPrefixes.flatMap((keyPrefix) =>
    [rootOf(keyPrefix), keyPrefix].map((key) => ({ opcode: GET, key })),
  )
}

/** Without a mark, a clear is racing this write, and a random one lets the clear win. */
function store(opcode: number, { key, value, expires }: StoreWrite, mark: Buffer | undefined): Request {
  return { opcode, key: itemKey(key), parts: [mark ?? randomBytes(MARK_BYTES), value], expires }
}

function itemKey(key: string): string {
  return USABLE_KEY.test(key) ? key : `#${hash('sha256', key, 'base64url')}`
}

function found(response: Response): boolean {
  if (response.header.status === OK) return true
  if (response.header.status === NOT_FOUND) return false
  throw unexpected(response)
}

function refusalOf(response: Response): Error | undefined {
  const { status } = response.header
  if (status === OK) return undefined
  if (status === TOO_LARGE) return new Error("the value is over the server's item size limit (memcached -I)")
  if (status === OUT_OF_MEMORY) return new Error('the server is out of memory')
  throw unexpected(response)
}

function unexpected({ header, val }: Response): Error {
  return new Error(`status 0x${header.status.toString(16)}, ${val.toString('latin1', 0, 100)}`)
}
