import { setMaxListeners } from 'node:events'
import { invalidOption } from '../../input/options.js'
import {
  type Argument,
  type Command,
  type Emitter,
  Listeners,
  type PubSubConnection,
  pickMaster,
  type RedisConnection,
  type RedisDriver,
  type Sender,
} from './connection.js'

/** The parts in use that a node-redis client and a cluster share. */
interface Base extends Emitter {
  readonly isOpen: boolean
  /** Older clusters have none, and are ready once they are open. */
  readonly isReady?: boolean
  readonly _keyPrefix?: Argument
  listenerCount(event: string): number
  connect(): Promise<unknown>
}

interface Client extends Base {
  readonly options?: { socket?: object }
  /** How many times it has connected. */
  readonly socketEpoch?: number
  sendCommand(args: Argument[], options: object): Promise<unknown>
  duplicate(overrides: object): Client
  subscribe(channel: string, listener: (message: string) => void): Promise<void>
  ping(): Promise<unknown>
  destroy(): void
}

interface Cluster extends Base {
  readonly masters: readonly unknown[]
  sendCommand(
    key: Argument | undefined,
    isReadonly: boolean,
    args: Argument[],
    options: object,
  ): Promise<unknown>
  nodeClient(node: unknown): Client | Promise<Client>
}

/** The type of a string in a reply, by its first byte: a bulk string, and in RESP3 a verbatim one. */
const AS_BUFFERS = { typeMapping: { 36: Buffer, 61: Buffer } }

export function isNodeRedis(client: unknown): boolean {
  const { sendCommand, isOpen } = (client ?? {}) as Partial<Client>
  return typeof sendCommand === 'function' && typeof isOpen === 'boolean'
}

/** A driver over the user's node-redis client or cluster. */
export function nodeRedisDriver(given: object): RedisDriver {
  if ('getSentinelNode' in given || 'totalClients' in given || !('withTypeMapping' in given)) {
    throw invalidOption(
      'A node-redis client must come from createClient() or createCluster() of version 5 or later. For Sentinel, use the sentinels option.',
    )
  }
  const client = given as unknown as Client | Cluster
  // Without a listener, node-redis ends the process when its server goes away. The cache reports such failures itself.
  if (client.listenerCount('error') === 0) client.on('error', () => {})
  return {
    isCluster: isCluster(client),
    connection: (onConnect) => new NodeRedisConnection(client, onConnect),
    async pubSub() {
      const node = isCluster(client) ? await client.nodeClient(pickMaster(client.masters)) : client
      const socket = { ...node.options?.socket, reconnectStrategy: false }
      return () => pubSubConnection(node.duplicate({ socket, disableOfflineQueue: true }))
    },
  }
}

class NodeRedisConnection implements RedisConnection {
  readonly isCluster: boolean
  readonly keyPrefix: string
  readonly isAlive = true
  readonly #client: Client | Cluster
  readonly #listeners = new Listeners()
  /** Takes commands that were given up out of the client's queue, or it would send them after reconnecting. */
  readonly #abort = new AbortController()
  readonly #options = { ...AS_BUFFERS, abortSignal: this.#abort.signal }

  constructor(client: Client | Cluster, onConnect: () => void) {
    this.#client = client
    this.isCluster = isCluster(client)
    this.keyPrefix = String(client._keyPrefix ?? '')
    setMaxListeners(0, this.#abort.signal)
    this.#listeners.add(client, this.isCluster ? 'node-connect' : 'connect', onConnect)
  }

  get isReady(): boolean {
    return this.#client.isReady ?? this.#client.isOpen
  }

  async open(): Promise<void> {
    const client = this.#client
    if (this.isReady) return
    if (client.isOpen) return this.#listeners.next(client, isCluster(client) ? 'connect' : 'ready')
    if (isCluster(client) || client.socketEpoch !== 0)
      throw new Error('the client is not open. Call its connect().')
    await client.connect()
  }

  send(command: Command, args: Argument[]): Promise<unknown> {
    const client = this.#client
    const [from, to] = keyRange(command, args)
    const line = [command, ...args]
    if (this.keyPrefix !== '') for (let at = from; at < to; at++) line[at + 1] = this.keyPrefix + args[at]
    // Never as "read only", which could ask a replica that lags.
    return isCluster(client)
      ? client.sendCommand(line[from + 1], false, line, this.#options)
      : client.sendCommand(line, this.#options)
  }

  /** node-redis already writes the commands of one tick together. */
  pipeline<T>(send: () => T): T {
    return send()
  }

  async masters(): Promise<Sender[]> {
    const client = this.#client
    if (!isCluster(client)) return [this]
    const nodes = await Promise.all(client.masters.map((master) => client.nodeClient(master)))
    return nodes.map((node) => ({
      send: (command, args) => node.sendCommand([command, ...args], this.#options),
    }))
  }

  close(): void {
    this.#listeners.removeAll()
    this.#abort.abort()
  }
}

function pubSubConnection(client: Client): PubSubConnection {
  let closed = false
  const close = (): void => {
    closed = true
    if (client.isOpen) client.destroy()
  }
  return {
    async open(onClose) {
      client.on('error', () => {})
      await client.connect()
      // A socket that was still connecting survives `destroy`.
      if (closed) return client.destroy()
      client.on('error', () => client.isReady || onClose())
    },
    send: (command, args) => client.sendCommand([command, ...args], AS_BUFFERS),
    subscribe: (channel, onMessage) => client.subscribe(channel, onMessage),
    ping: () => client.ping(),
    close,
  }
}

function isCluster(client: Client | Cluster): client is Cluster {
  return 'nodeClient' in client
}

/** Which arguments are keys. `sendCommand` does not add a client's keyPrefix to them. */
function keyRange(command: Command, args: readonly Argument[]): [from: number, to: number] {
  if (command === 'eval') return [2, 2 + Number(args[1])]
  if (command === 'mget' || command === 'unlink') return [0, args.length]
  return [0, command === 'get' || command === 'set' ? 1 : 0]
}
