import type { Cluster, Redis } from 'ioredis'
import { messageOf } from '../../input/errors.js'
import {
  type Argument,
  type Command,
  Listeners,
  type PubSubConnection,
  pickMaster,
  type RedisConnection,
  type RedisDriver,
  type Sender,
} from './connection.js'

export type Client = Redis | Cluster

/** Left to itself, ioredis queues, retries and resends, and so can apply a write long after it was given up. */
export const NO_RETRIES = {
  lazyConnect: true,
  enableOfflineQueue: false,
  autoResendUnfulfilledCommands: false,
  autoResubscribe: false,
  maxRetriesPerRequest: 0,
  retryStrategy: () => null,
  disconnectTimeout: 0,
}

const DIAGNOSIS_MS = 500

/** Only these methods are binary-safe. `callBuffer` is not used, since ioredis 5 breaks it in an automatic pipeline. */
const METHODS: Record<Command, string> = {
  get: 'getBuffer',
  mget: 'mgetBuffer',
  set: 'setBuffer',
  unlink: 'unlinkBuffer',
  eval: 'evalBuffer',
  scan: 'scanBuffer',
  dbsize: 'dbsizeBuffer',
  info: 'infoBuffer',
  cluster: 'clusterBuffer',
  hello: 'helloBuffer',
  publish: 'publishBuffer',
}

/** A driver over clients that `create` makes. `borrowed` is the user's own, which the store uses in their place. */
export function ioredisDriver(create: () => Client, isCluster: boolean, borrowed?: Client): RedisDriver {
  return {
    isCluster,
    connection: (onConnect) => new IoredisConnection(borrowed ?? create(), borrowed === undefined, onConnect),
    async pubSub(signal) {
      if (!isCluster) return () => pubSubConnection(create() as Redis)
      // Every node hears every message. A Cluster client would move between nodes by itself, and lose some on the way.
      const cluster = create() as Cluster
      const disconnect = (): void => cluster.disconnect()
      signal.addEventListener('abort', disconnect)
      try {
        await connect(cluster)
        const node = pickMaster(cluster.nodes('master'))
        return () => pubSubConnection(node.duplicate(NO_RETRIES))
      } finally {
        signal.removeEventListener('abort', disconnect)
        disconnect()
      }
    },
  }
}

export function duplicateOf(client: Client): Client {
  return isClusterClient(client)
    ? client.duplicate([], { lazyConnect: true, enableOfflineQueue: false, clusterRetryStrategy: () => null })
    : client.duplicate(NO_RETRIES)
}

class IoredisConnection implements RedisConnection {
  readonly isCluster: boolean
  readonly keyPrefix: string
  readonly #client: Client
  readonly #owned: boolean
  readonly #listeners = new Listeners()
  /** Whether a cluster has dropped a master from its pool, as it does when the server closes an idle connection. */
  #lostMaster = false

  constructor(client: Client, owned: boolean, onConnect: () => void) {
    this.#client = client
    this.#owned = owned
    this.isCluster = client.isCluster
    this.keyPrefix = String(client.options.keyPrefix ?? '')
    if (isClusterClient(client)) this.#watchNodes(client, onConnect)
    else this.#listeners.add(client, 'connect', onConnect)
  }

  get isReady(): boolean {
    return this.#client.status === 'ready' && !this.#lostMaster
  }

  get isAlive(): boolean {
    return !this.#owned || this.#client.status === 'ready'
  }

  async open(): Promise<void> {
    const client = this.#client
    if (client.status === 'end') throw new Error('the client has been closed')
    if (client.status === 'wait') await (this.#owned ? connect(client) : client.connect())
    // A user's client connects by its own rules. Nothing is sent until it is ready, so nothing waits in its queue.
    else if (client.status !== 'ready') await this.#listeners.next(client, 'ready')
    else if (this.#lostMaster) await this.masters()
    this.#lostMaster = false
  }

  send(command: Command, args: Argument[]): Promise<unknown> {
    return send(this.#client, command, args)
  }

  pipeline<T>(sendAll: () => T): T {
    // Corking costs less than ioredis's own pipeline. A cluster batches by itself.
    const socket = isClusterClient(this.#client) ? undefined : this.#client.stream
    socket?.cork()
    try {
      return sendAll()
    } finally {
      socket?.uncork()
    }
  }

  async masters(): Promise<Sender[]> {
    const client = this.#client
    if (!isClusterClient(client)) return [this]
    // The pool holds only the nodes that have an open or an unused connection. A refresh adds the others.
    await new Promise<void>((resolve, reject) =>
      client.refreshSlotsCache((error) => (error ? reject(withNodeError(error)) : resolve())),
    )
    const pool = new Map(
      client.nodes('master').map((node) => [`${node.options.host}:${node.options.port}`, node]),
    )
    return mastersInSlotMap(client).map((address) => {
      const node = pool.get(address)
      if (node === undefined) throw new Error(`the master at ${address} cannot be reached`)
      return { send: (command, args) => send(node, command, args) }
    })
  }

  close(): void {
    this.#listeners.removeAll()
    if (this.#owned) this.#client.disconnect()
  }

  #watchNodes(cluster: Cluster, onConnect: () => void): void {
    const watched = new WeakMap<Redis, () => void>()
    const watch = (node: Redis): void => {
      watched.set(node, this.#listeners.add(node, 'connect', onConnect))
      if (this.#owned) ignoreFailedAsking(node)
    }
    for (const node of cluster.nodes()) watch(node)
    this.#listeners.add(cluster, '+node', watch)
    this.#listeners.add(cluster, '-node', (node: Redis) => {
      watched.get(node)?.()
      this.#lostMaster ||= mastersInSlotMap(cluster).includes(`${node.options.host}:${node.options.port}`)
    })
    let masters = mastersInSlotMap(cluster).join()
    this.#listeners.add(cluster, 'refresh', () => {
      const before = masters
      masters = mastersInSlotMap(cluster).join()
      if (masters !== before) onConnect()
    })
  }
}

/**
 * While a slot migrates, a Cluster sends ASKING and drops its promise, so a failure would end the process as an
 * unhandled rejection. The command that follows fails too, and that is reported.
 */
function ignoreFailedAsking(node: Redis): void {
  const asking = node.asking.bind(node)
  node.asking = () => asking().catch(() => 'OK' as const)
}

function pubSubConnection(client: Redis): PubSubConnection {
  return {
    async open(onClose) {
      await connect(client)
      client.once('end', onClose)
    },
    send: (command, args) => send(client, command, args),
    subscribe: (channel, onMessage) =>
      client.on('message', (_: string, message: string) => onMessage(message)).subscribe(channel),
    // Subscribing again changes nothing, and unlike PING it needs no further permission.
    ping: (channel) => client.subscribe(channel),
    close: () => client.disconnect(),
  }
}

function send(client: Client, command: Command, args: Argument[]): Promise<unknown> {
  // For a moment after its socket has ended, a client still says that it is ready, and would blame its own options.
  if (!isClusterClient(client) && client.status === 'ready' && !client.stream.writable)
    return Promise.reject(new Error('the connection closed'))
  const method = Reflect.get(client, METHODS[command]) as (args: Argument[]) => Promise<unknown>
  return method.call(client, args)
}

function isClusterClient(client: Client): client is Cluster {
  return client.isCluster
}

function mastersInSlotMap(cluster: Cluster): string[] {
  const masters = new Set<string>()
  for (const nodes of cluster.slots) if (nodes?.[0] !== undefined) masters.add(nodes[0])
  return [...masters].sort()
}

/** Connects, and rejects with the real reason: ioredis reports that as an event, and may even carry on in the wrong database. */
async function connect(client: Client): Promise<void> {
  let seed: Redis | undefined
  client.once('+node', (node) => {
    seed = node
  })
  try {
    await new Promise((resolve, reject) => {
      client.on('error', reject)
      // A cluster that fails its ready check ends, and never settles the promise.
      if (client.isCluster) client.once('end', () => reject(new Error('the cluster is down')))
      client.connect().then(resolve, reject)
    })
  } catch (error) {
    const { message } = withNodeError(error as Error)
    throw (seed && message.includes('Connection is closed') && (await reasonFrom(seed))) || error
  }
}

/** A cluster drops the errors of its sockets, such as a certificate that is not trusted. A plain client shows them. */
async function reasonFrom(node: Redis): Promise<unknown> {
  const client = node.duplicate(NO_RETRIES)
  const timer = setTimeout(() => client.disconnect(), DIAGNOSIS_MS)
  const reason = await connect(client).catch((error: unknown) => error)
  clearTimeout(timer)
  client.disconnect()
  return reason
}

/** A cluster says only that it "failed to refresh slots cache", and keeps the reason in a field. */
function withNodeError(error: Error): Error {
  const { lastNodeError } = error as { lastNodeError?: unknown }
  if (lastNodeError) error.message = `no node answered (${messageOf(lastNodeError)})`
  return error
}
