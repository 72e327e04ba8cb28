import type { Redis } from 'ioredis'
import type { Store, StoreSwap, StoreWrite } from '../../provider/store.js'
import { type Client, connect, isCluster, type RedisEndpoint } from './endpoint.js'

/** ARGV: whether a value is expected, that value, the new value (empty to delete), and its life in ms (0 for ever). */
const SWAP = `local held = redis.pcall('GET', KEYS[1])
if type(held) == 'table' then held = false end
if held == (ARGV[1] == '1' and ARGV[2]) then
  if ARGV[3] == '' then redis.call('DEL', KEYS[1])
  elseif ARGV[4] == '0' then redis.call('SET', KEYS[1], ARGV[3])
  else redis.call('SET', KEYS[1], ARGV[3], 'PX', ARGV[4]) end
end
return held`

const SCAN_STEP = 1000
/** Redis closes the connection on a longer value. */
const MAX_VALUE_BYTES = 512 * 2 ** 20

class TooLarge extends Error {
  override message = 'the value is over 512 MB'
}

/** The commands in use. ioredis has `evalBuffer`, but its types leave it out. */
interface Commands {
  set(key: string, value: Buffer, ...life: ['PX', number] | []): Promise<unknown>
  evalBuffer(script: string, keys: 1, ...args: (string | number | Buffer)[]): Promise<unknown>
}

export class RedisStore implements Store {
  readonly name = 'redis'
  readonly scope = 'network'
  readonly #endpoint: RedisEndpoint
  #client: Client | undefined
  #connecting: Promise<Client> | undefined
  #stopWaiting: (() => void) | undefined

  constructor(endpoint: RedisEndpoint) {
    this.#endpoint = endpoint
  }

  async open(): Promise<void> {
    await this.#connect()
  }

  // Not async: a lone caller waits for every promise between the reply and its own code.
  get(keys: readonly string[]): Promise<(Buffer | undefined)[]> {
    const client = this.#ready()
    return client === undefined ? this.#connect().then((opened) => read(opened, keys)) : read(client, keys)
  }

  async set(writes: readonly StoreWrite[]): Promise<(Error | undefined)[]> {
    const replies = await this.#write(writes, (to, { key, value, expires }) =>
      expires === Infinity ? to.set(key, value) : to.set(key, value, 'PX', lifeOf(expires)),
    )
    return replies.map((reply) => (reply instanceof Error ? reply : undefined))
  }

  async swap(swaps: readonly StoreSwap[]): Promise<(Buffer | undefined | Error)[]> {
    const replies = await this.#write(swaps, (to, { key, expected, value, expires }) =>
      to.evalBuffer(SWAP, 1, key, expected ? 1 : 0, expected ?? '', value ?? '', lifeOf(expires)),
    )
    return replies.map((reply) => (reply ?? undefined) as Buffer | undefined | Error)
  }

  async delete(keys: readonly string[]): Promise<void> {
    await unlink(this.#ready() ?? (await this.#connect()), keys)
  }

  async *clear(start: string): AsyncGenerator<void> {
    const client = this.#ready() ?? (await this.#connect())
    // ioredis adds a client's keyPrefix to keys, but not to patterns, and leaves it on what SCAN finds.
    const clientPrefix = client.options.keyPrefix ?? ''
    const pattern = `${(clientPrefix + start).replace(/[\\*?[\]]/g, '\\$&')}*`
    for (const node of mastersOf(client)) {
      let cursor = '0'
      do {
        const [next, keys] = await node.scan(cursor, 'MATCH', pattern, 'COUNT', SCAN_STEP)
        cursor = next
        yield
        if (keys.length > 0)
          await unlink(
            client,
            keys.map((key) => key.slice(clientPrefix.length)),
          )
        yield
      } while (cursor !== '0')
    }
  }

  async count(): Promise<number> {
    const client = this.#ready() ?? (await this.#connect())
    const sizes = await Promise.all(mastersOf(client).map((node) => node.dbsize()))
    return sizes.reduce((sum, size) => sum + size, 0)
  }

  close(): void {
    this.#stopWaiting?.()
    if (this.#client !== this.#endpoint.borrowed) this.#client?.disconnect()
    this.#client = undefined
    this.#connecting = undefined
  }

  /** Sends one command for each item, as one pipeline for each server. A refusal of one comes back as its reply. */
  async #write<Item extends StoreWrite<Buffer | undefined>>(
    items: readonly Item[],
    command: (to: Commands, item: Item) => Promise<unknown>,
  ): Promise<unknown[]> {
    const client = this.#ready() ?? (await this.#connect())
    // Corking makes one write of them all, for less than ioredis's own pipeline costs. A cluster batches by itself.
    const socket = isCluster(client) ? undefined : client.stream
    socket?.cork()
    const sent = items.map((item) =>
      fits(item) ? command(client as unknown as Commands, item).catch((error) => error) : new TooLarge(),
    )
    socket?.uncork()
    const replies = await Promise.all(sent)
    const failure = replies.find((reply) => reply instanceof Error && !isRefusal(reply))
    if (failure !== undefined) throw failure
    return replies
  }

  #ready(): Client | undefined {
    return this.#connecting === undefined && this.#client?.status === 'ready' ? this.#client : undefined
  }

  /** Also mends a connection that closed while idle, which has cost no write and so needs no suspension. */
  #connect(): Promise<Client> {
    if (this.#connecting !== undefined) return this.#connecting
    this.close()
    const client = this.#endpoint.borrowed ?? this.#endpoint.create()
    const connected = client === this.#endpoint.borrowed ? this.#awaitReady(client) : connect(client)
    const connecting = connected
      .then(() => client)
      .finally(() => {
        if (this.#connecting === connecting) this.#connecting = undefined
      })
    this.#client = client
    this.#connecting = connecting
    return connecting
  }

  /** A user's client connects by its own rules. Nothing is sent until it is ready, so nothing waits in its queue. */
  async #awaitReady(client: Client): Promise<void> {
    if (client.status === 'ready') return
    if (client.status === 'end') throw new Error('the client has been closed')
    if (client.status === 'wait') return client.connect()
    await new Promise<void>((resolve, reject) => {
      client.once('ready', resolve)
      this.#stopWaiting = () => {
        client.off('ready', resolve)
        reject(new Error('the client is not ready'))
      }
    })
  }
}

function lifeOf(expires: number): number {
  return expires === Infinity ? 0 : Math.max(1, Math.ceil(expires - Date.now()))
}

function fits({ value }: StoreWrite<Buffer | undefined>): boolean {
  return value === undefined || value.length <= MAX_VALUE_BYTES
}

/** Size and memory are about this write. Anything else, such as a master turned replica, is about the connection. */
function isRefusal(error: Error): boolean {
  return error instanceof TooLarge || (error.name === 'ReplyError' && /\bOOM\b/.test(error.message))
}

function mastersOf(client: Client): Redis[] {
  return isCluster(client) ? client.nodes('master') : [client]
}

async function unlink(client: Client, keys: readonly string[]): Promise<void> {
  if (isCluster(client)) await Promise.all(keys.map((key) => client.unlink(key)))
  else await client.unlink(keys as string[])
}

function read(client: Client, keys: readonly string[]): Promise<(Buffer | undefined)[]> {
  // GET costs both ends less than an MGET of one key, and MGET cannot span the slots of a cluster.
  if (keys.length === 1) return client.getBuffer(keys[0] as string).then(alone, missIfWrongType)
  if (isCluster(client)) return Promise.all(keys.map((key) => read(client, [key]))).then((all) => all.flat())
  return client.mgetBuffer(keys as string[]).then((values) => values.map((value) => value ?? undefined))
}

function alone(value: Buffer | null): [Buffer | undefined] {
  return [value ?? undefined]
}

/** A key of another type is someone else's, and so a miss, as it is for MGET. */
function missIfWrongType(error: Error): [undefined] {
  if (!error.message.startsWith('WRONGTYPE')) throw error
  return [undefined]
}
