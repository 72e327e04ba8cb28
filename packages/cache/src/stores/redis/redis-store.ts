import { messageOf } from '../../input/errors.js'
import type { Counted } from '../../provider/backend.js'
import type { StoreSwap, StoreWrite } from '../../provider/store.js'
import type { CountingStore, StoreIncrement } from '../../provider/store-connection.js'
import type { Argument, RedisConnection, Sender } from './connection.js'
import type { RedisEndpoint } from './endpoint.js'
import { asRefusal, rethrow } from './errors.js'
import { INCREMENT, lifeOf, type Script, SET, SWAP } from './scripts.js'
import { runIdOf, slotLayout } from './topology.js'

const SCAN_STEP = 1000
/** Redis closes the connection on a longer argument. */
const MAX_ARGUMENT_BYTES = 512 * 2 ** 20
/** Past this size, the copies that a script makes cost more than the commands that it saves. */
const MAX_SHARED_BYTES = 256 * 1024

/** Entries as Redis strings. The reads of a batch share one MGET, and its writes one script, except on a cluster. */
export class RedisStore implements CountingStore {
  readonly name = 'redis'
  readonly scope = 'network'
  /** Called for each new socket to a server, before any reply from it, and when the masters of a cluster change. */
  onConnect: (() => void) | undefined
  readonly #endpoint: RedisEndpoint
  #connection: RedisConnection | undefined
  #opening: Promise<RedisConnection> | undefined
  /** Whether the server takes a script with several keys. An ACL may not, nor a proxy before several shards. */
  #sharesScripts = true

  constructor(endpoint: RedisEndpoint) {
    this.#endpoint = endpoint
  }

  async open(): Promise<void> {
    await this.#open()
  }

  // Not async: a lone caller waits for every promise between the reply and its own code.
  get(keys: readonly string[]): Promise<(Buffer | undefined)[]> {
    const redis = this.#ready()
    return redis === undefined ? this.#open().then((opened) => read(opened, keys)) : read(redis, keys)
  }

  set(writes: readonly StoreWrite[]): Promise<(Error | undefined)[]> {
    return this.#write(SET, writes, setOne)
  }

  swap(swaps: readonly StoreSwap[]): Promise<(Buffer | undefined | Error)[]> {
    return this.#write(SWAP, swaps)
  }

  increment(increments: readonly StoreIncrement[]): Promise<(Counted | Buffer | Error)[]> {
    return this.#write(INCREMENT, increments)
  }

  async delete(keys: readonly string[]): Promise<void> {
    await unlink(this.#ready() ?? (await this.#open()), keys).catch(rethrow)
  }

  async *clear(start: string): AsyncGenerator<void> {
    const redis = this.#ready() ?? (await this.#open())
    try {
      const masters = await redis.masters()
      yield
      const layout = redis.isCluster && (await slotLayout(masters))
      yield
      for (const master of masters) yield* unlinkMatching(redis, master, start)
      if (redis.isCluster && layout !== (await slotLayout(masters))) {
        throw new Error('slots moved between masters during the scan')
      }
    } catch (error) {
      // A failed clear leaves the connection open, but after a failover only a new one leads to the master.
      if (messageOf(error).startsWith('READONLY') && this.#connection === redis) this.close()
      rethrow(error)
    }
  }

  async count(): Promise<number> {
    const sizes = await this.#askMasters((master) => master.send('dbsize', []))
    return sizes.reduce((sum: number, size) => sum + Number(size), 0)
  }

  /** The `run_id` of every master, sorted. */
  async instanceIds(): Promise<string[]> {
    return (await this.#askMasters(runIdOf)).sort()
  }

  close(): void {
    this.#connection?.close()
    this.#connection = undefined
    this.#opening = undefined
  }

  /** Runs `script` once for the whole batch if it can. If not, it pipelines `alone`, or the script, for each item. */
  async #write<Item extends { readonly key: string }, Result>(
    script: Script<Item, Result>,
    items: readonly Item[],
    alone?: (redis: Sender, item: Item) => Promise<Result | Error>,
  ): Promise<(Result | Error)[]> {
    const redis = this.#ready() ?? (await this.#open())
    const size = items.reduce((sum, item) => sum + script.bytesOf(item), 0)
    if (items.length > 1 && size <= MAX_SHARED_BYTES && this.#sharesScripts && !redis.isCluster) {
      try {
        return await run(redis, script, items, size)
      } catch (error) {
        // Neither error lets a script make a write, so the batch can be sent again.
        if (!/^(NOPERM|CROSSSLOT|ERR unknown command)/.test(messageOf(error))) {
          const refusal = asRefusal(error as Error)
          return items.map(() => refusal)
        }
        this.#sharesScripts = false
      }
    }
    const writeOne = async (item: Item): Promise<Result | Error> => {
      const bytes = script.bytesOf(item)
      if (bytes > MAX_ARGUMENT_BYTES) return new Error('the value is over 512 MB')
      return alone ? alone(redis, item) : ((await run(redis, script, [item], bytes))[0] as Result | Error)
    }
    return Promise.all(redis.pipeline(() => items.map((item) => writeOne(item).catch(asRefusal))))
  }

  async #askMasters<T>(ask: (master: Sender) => Promise<T>): Promise<T[]> {
    const redis = this.#ready() ?? (await this.#open())
    return Promise.all((await redis.masters()).map(ask)).catch(rethrow)
  }

  #ready(): RedisConnection | undefined {
    return this.#opening === undefined && this.#connection?.isReady ? this.#connection : undefined
  }

  /** Also reopens a connection that closed while idle, which has cost no write and so needs no suspension. */
  #open(): Promise<RedisConnection> {
    if (this.#opening !== undefined) return this.#opening
    if (!this.#connection?.isAlive) {
      this.close()
      this.#sharesScripts = true
      // A user's client may have reconnected while nobody was listening.
      this.onConnect?.()
    }
    const connection = this.#connection ?? this.#endpoint.driver.connection(() => this.onConnect?.())
    const opening = connection
      .open()
      .then(() => connection)
      .finally(() => {
        if (this.#opening === opening) this.#opening = undefined
      })
    this.#connection = connection
    this.#opening = opening
    return opening
  }
}

function run<Item extends { readonly key: string }, Result>(
  redis: Sender,
  script: Script<Item, Result>,
  items: readonly Item[],
  size: number,
): Promise<(Result | Error)[]> {
  const now = Date.now()
  const packed = Buffer.allocUnsafe(size)
  const args: Argument[] = [script.source, String(items.length)]
  let length = 0
  for (const item of items) {
    args.push(item.key)
    length = script.pack(item, packed, length, now)
  }
  args.push(packed.subarray(0, length), String(now))
  return redis.send('eval', args).then((replies) =>
    items.map((item, index) => {
      const reply = (replies as unknown[])[index]
      return Array.isArray(reply) && reply[0] === 0
        ? asRefusal(new Error(String(reply[1])))
        : script.result(reply, item)
    }),
  )
}

async function setOne(redis: Sender, { key, value, expires }: StoreWrite): Promise<undefined> {
  await redis.send(
    'set',
    expires === Infinity ? [key, value] : [key, value, 'PX', lifeOf(expires, Date.now())],
  )
}

async function unlink(redis: RedisConnection, keys: readonly string[]): Promise<void> {
  if (redis.isCluster) await Promise.all(keys.map((key) => redis.send('unlink', [key])))
  else await redis.send('unlink', keys as string[])
}

/** Yields after each round trip, which renews the deadline. */
async function* unlinkMatching(redis: RedisConnection, master: Sender, start: string): AsyncGenerator<void> {
  const { keyPrefix } = redis
  const pattern = `${(keyPrefix + start).replace(/[\\*?[\]]/g, '\\$&')}*`
  let cursor = '0'
  do {
    const reply = await master.send('scan', [cursor, 'MATCH', pattern, 'COUNT', String(SCAN_STEP)])
    const [next, found] = reply as [Buffer, Buffer[]]
    cursor = String(next)
    yield
    const keys = found.map((key) => String(key).slice(keyPrefix.length))
    if (keys.length > 0) await unlink(redis, keys)
    yield
  } while (cursor !== '0')
}

function read(redis: RedisConnection, keys: readonly string[]): Promise<(Buffer | undefined)[]> {
  // GET costs both ends less than an MGET of one key, and MGET cannot span the slots of a cluster.
  if (keys.length === 1) return redis.send('get', keys as string[]).then(alone, missIfWrongType)
  if (redis.isCluster) return Promise.all(keys.map((key) => read(redis, [key]))).then((all) => all.flat())
  return redis.send('mget', keys as string[]).then(withoutNulls, rethrow)
}

function alone(value: unknown): [Buffer | undefined] {
  return [(value as Buffer | null) ?? undefined]
}

function withoutNulls(values: unknown): (Buffer | undefined)[] {
  return (values as (Buffer | null)[]).map((value) => value ?? undefined)
}

/** A key of another type is someone else's, and so a miss, as it is for MGET. */
function missIfWrongType(error: Error): [undefined] {
  return error.message.startsWith('WRONGTYPE') ? [undefined] : rethrow(error)
}
