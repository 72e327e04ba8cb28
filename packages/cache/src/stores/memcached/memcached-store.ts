import { hash } from 'node:crypto'
import type { Response, Server } from 'memjs'
import type { Address } from '../../input/address.js'
import { keyPrefixOf } from '../../input/keys.js'
import { loadMemjs } from '../../provider/driver.js'
import { type Store, type StoreSwap, type StoreWrite, sameBytes } from '../../provider/store.js'
import { Connection, type Credentials } from './connection.js'
import { keyPrefixesOf, MARK_BYTES, Marks, readTokens } from './marks.js'
import {
  ADD,
  DELETE,
  EXISTS,
  GET,
  isFound,
  NOT_FOUND,
  NOT_STORED,
  type Request,
  refusalOf,
  SET,
  STAT,
} from './protocol.js'

const USABLE_KEY = /^[!-~]{1,250}$/

/** What a key holds. `cas` is there for any item, even one that a clear has invalidated. */
interface Held {
  readonly value: Buffer | undefined
  readonly cas: Buffer | undefined
  /** The mark of its namespace at the time of the read. */
  readonly mark: Buffer | undefined
}

/** One memcached server. Each value is stored behind the mark of its namespace, which is how `clear` works. */
export class MemcachedStore implements Store {
  readonly name = 'memcached'
  readonly scope = 'network'
  readonly #address: Address
  readonly #credentials: Credentials
  readonly #marks = new Marks()
  #driver: typeof Server | undefined
  #connection: Connection | undefined

  constructor(address: Address, credentials: Credentials) {
    this.#address = address
    this.#credentials = credentials
  }

  async load(): Promise<void> {
    this.#driver ??= (await loadMemjs()).Server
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
    for (let attempt = 1; ; attempt++) {
      const guesses = await this.#marks.forWriting(connection, keyPrefixes)
      const requests = writes.map((each) => store(SET, each, guesses.get(keyPrefixOf(each.key))))
      const responses = await sendValid(connection, [...requests, ...readTokens(keyPrefixes)])
      const marks = this.#marks.learn(keyPrefixes, responses.splice(writes.length) as Response[])
      // A wrong guess means that someone has cleared since the last call, so those values would never be read.
      const right = [...guesses].every(
        ([keyPrefix, guess]) => guess instanceof Error || sameBytes(marks.get(keyPrefix), guess),
      )
      if (right || attempt === 2)
        return responses.map((each) => (each instanceof Error ? each : refusalOf(each)))
    }
  }

  async swap(swaps: readonly StoreSwap[]): Promise<(Buffer | undefined | Error)[]> {
    return this.#swap(await this.#connect(), swaps)
  }

  async delete(keys: readonly string[]): Promise<void> {
    const connection = await this.#connect()
    const responses = await connection.send(keys.map((key) => ({ opcode: DELETE, key: itemKey(key) })))
    for (const response of responses) isFound(response)
  }

  async clear(start: string): Promise<void> {
    this.#marks.forget()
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

  /** Also reopens a connection that closed while idle, which has cost no write and so needs no suspension. */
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
    const marks = this.#marks.learn(keyPrefixes, responses.splice(keys.length))
    return responses.map((response, index) => {
      const mark = marks.get(
        keyPrefixes.length === 1 ? (keyPrefixes[0] as string) : keyPrefixOf(keys[index] as string),
      )
      if (!isFound(response)) return { value: undefined, cas: undefined, mark }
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
    const marks = await this.#marks.forWriting(connection, keyPrefixesOf(due.map(({ key }) => key)))
    const requests = due.map(({ key, value, expires, cas, mark }): Request | Error => {
      if (value === undefined) return { opcode: DELETE, key: itemKey(key), cas }
      // With the mark that was read, so that a replace cannot carry a value across a clear.
      return store(
        cas === undefined ? ADD : SET,
        { key, value, expires },
        mark ?? marks.get(keyPrefixOf(key)),
        cas,
      )
    })
    const responses = await sendValid(connection, requests)
    const overtaken = due.filter(({ index }, at) => {
      const response = responses[at] as Response | Error
      if (response instanceof Error) results[index] = response
      else if ([NOT_FOUND, EXISTS, NOT_STORED].includes(response.header.status)) return true
      else results[index] = refusalOf(response) ?? results[index]
      return false
    })
    const retried = overtaken.length === 0 ? [] : await this.#swap(connection, overtaken)
    for (const [at, { index }] of overtaken.entries()) results[index] = retried[at]
    return results
  }
}

/** The request that stores a value, or the reason why its namespace has no mark. */
function store(
  opcode: number,
  { key, value, expires }: StoreWrite,
  mark: Buffer | Error | undefined,
  cas?: Buffer,
): Request | Error {
  return mark instanceof Error
    ? mark
    : { opcode, key: itemKey(key), parts: [mark as Buffer, value], expires, cas }
}

/** Sends the requests in the list. An Error in it is not sent, and stands for its own response. */
async function sendValid(
  connection: Connection,
  list: readonly (Request | Error)[],
): Promise<(Response | Error)[]> {
  const requests = list.filter((each): each is Request => !(each instanceof Error))
  const responses = requests.length === 0 ? [] : await connection.send(requests)
  let next = 0
  return list.map((each) => (each instanceof Error ? each : (responses[next++] as Response)))
}

function itemKey(key: string): string {
  return USABLE_KEY.test(key) ? key : `#${hash('sha256', key, 'base64url')}`
}
