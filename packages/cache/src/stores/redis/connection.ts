// What the store and the bus need from a Redis client. ioredis.ts and node-redis.ts each provide it.

export type Command =
  'get' | 'mget' | 'set' | 'unlink' | 'eval' | 'scan' | 'dbsize' | 'info' | 'cluster' | 'hello' | 'publish'

export type Argument = string | Buffer

/** Sends commands. Strings in a reply arrive as Buffers. */
export interface Sender {
  send(command: Command, args: Argument[]): Promise<unknown>
}

/** The store's connection to a server or a cluster. It is opened once, and replaced after `close`. */
export interface RedisConnection extends Sender {
  readonly isCluster: boolean
  /** What `send` puts before each key. Patterns, and the keys that SCAN finds, do not get it. */
  readonly keyPrefix: string
  /** Whether a command would be sent at once, and not wait in a queue of the client's. */
  readonly isReady: boolean
  /** Whether it can become ready again by `open`. */
  readonly isAlive: boolean
  open(): Promise<void>
  /** Makes one socket write of the commands that `send` sends. */
  pipeline<T>(send: () => T): T
  /** Resolves to a sender for every master, or rejects if one is missing. */
  masters(): Promise<Sender[]>
  /** Disconnects, or only stops listening if the client is the user's. */
  close(): void
}

/** One of the bus's own connections, to a single server. It never reconnects. */
export interface PubSubConnection extends Sender {
  /** Connects. `onClose` is called if the connection ends later. */
  open(onClose: () => void): Promise<void>
  subscribe(channel: string, onMessage: (message: string) => void): Promise<unknown>
  /** Makes a round trip on a connection that has subscribed. */
  ping(channel: string): Promise<unknown>
  close(): void
}

/** Makes connections with one client library. */
export interface RedisDriver {
  readonly isCluster: boolean
  /** `onConnect` is called for each new socket to a server, and when the masters of a cluster change. */
  connection(onConnect: () => void): RedisConnection
  /** Resolves to a maker of connections that all lead to one server. `signal` abandons the search for it. */
  pubSub(signal: AbortSignal): Promise<() => PubSubConnection>
}

export interface Emitter {
  on(event: string, listener: (...args: unknown[]) => void): unknown
  off(event: string, listener: (...args: unknown[]) => void): unknown
}

/** Listeners on a client that may be the user's, and so must be removed again. */
export class Listeners {
  readonly #removals = new Set<() => void>()

  /** Returns the function that removes this one. */
  add<Value>(emitter: Emitter, event: string, onEvent: (value: Value) => void): () => void {
    const listener = (value: unknown): void => onEvent(value as Value)
    const remove = (): void => {
      emitter.off(event, listener)
      this.#removals.delete(remove)
    }
    emitter.on(event, listener)
    this.#removals.add(remove)
    return remove
  }

  /** Resolves at the client's next `event`, or rejects if `removeAll` comes first. */
  next(emitter: Emitter, event: string): Promise<void> {
    return new Promise((resolve, reject) => {
      const abandon = (): void => reject(new Error('the client is not ready'))
      this.#removals.add(abandon)
      const remove = this.add(emitter, event, () => {
        this.#removals.delete(abandon)
        remove()
        resolve()
      })
    })
  }

  removeAll(): void {
    for (const remove of this.#removals) remove()
    this.#removals.clear()
  }
}

export function pickMaster<T>(items: readonly T[]): T {
  const item = items[Math.floor(Math.random() * items.length)]
  if (item === undefined) throw new Error('the cluster has no master')
  return item
}
