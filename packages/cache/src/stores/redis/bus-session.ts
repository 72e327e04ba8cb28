import { messageOf } from '../../input/errors.js'
import { batchPerTick } from '../../provider/batch.js'
import type { PubSubConnection, RedisDriver } from './connection.js'
import { isDenial } from './errors.js'
import { runIdOf } from './topology.js'

/**
 * A subscription to one server, and a second connection to publish on, since a subscriber cannot.
 *
 * Redis closes an idle publisher if it has a `timeout`, but never a subscriber. That loses no message, so the
 * publisher is reopened in silence. Every other fault is left to the caller, which ends the session.
 */
export class BusSession {
  readonly #driver: RedisDriver
  readonly #channel: string
  readonly #abort = new AbortController()
  readonly #connections = new Set<PubSubConnection>()
  #create: (() => PubSubConnection) | undefined
  #subscriber: PubSubConnection | undefined
  #publisher: PubSubConnection | undefined
  #reopening: Promise<PubSubConnection> | undefined
  #runId: string | undefined
  #canCheckServer = true

  constructor(driver: RedisDriver, channel: string) {
    this.#driver = driver
    this.#channel = channel
  }

  /** Whether `publish` needs no new connection. */
  get canPublishNow(): boolean {
    return this.#publisher !== undefined
  }

  async open(onMessage: (message: string) => void, onClose: () => void): Promise<void> {
    this.#create = await this.#driver.pubSub(this.#abort.signal)
    const subscribe = async (): Promise<void> => {
      const subscriber = await this.#connect(onClose)
      this.#runId = await runIdIfShown(subscriber)
      await subscriber.subscribe(this.#channel, onMessage)
      this.#subscriber = subscriber
    }
    const subscribed = subscribe()
    await Promise.all([subscribed, this.#openPublisher(subscribed)])
    await this.#checkServer()
  }

  async publish(message: string): Promise<void> {
    const publisher = this.#publisher ?? (await this.#reopenPublisher())
    await Promise.all([publisher.send('publish', [this.#channel, message]), this.#checkServerOncePerTick([])])
  }

  async ping(): Promise<void> {
    // The server may close the publisher just as it is used. Nothing is lost by that here, so it gets a second try.
    const check = this.#checkServer().catch(() => this.#checkServer())
    await Promise.all([this.#subscriber?.ping(this.#channel), check])
  }

  close(): void {
    this.#abort.abort()
    for (const connection of this.#connections) connection.close()
  }

  readonly #checkServerOncePerTick = batchPerTick<never, never>((_, succeed, fail) => {
    this.#checkServer().then(() => succeed([]), fail)
  })

  /**
   * Rejects if a message published here would not reach the other processes. A master that a failover has made a
   * replica keeps its connections and accepts PUBLISH, but passes nothing on. HELLO shows the role to any user.
   */
  async #checkServer(): Promise<void> {
    const publisher = this.#publisher ?? (await this.#reopenPublisher())
    if (!this.#canCheckServer) return
    let reply: unknown
    try {
      reply = await (this.#driver.isCluster
        ? publisher.send('cluster', ['info'])
        : publisher.send('hello', []))
    } catch (error) {
      if (!isUnsupported(error)) throw error
      this.#canCheckServer = false
    }
    if (this.#driver.isCluster) {
      if (/^cluster_known_nodes:1\b/m.test(String(reply)) && String(reply).includes('cluster_state:fail')) {
        throw new Error('its node has left the cluster')
      }
    } else if (
      Object.values(reply ?? []).some((field) => Buffer.isBuffer(field) && String(field) === 'replica')
    ) {
      throw new Error('the server is a replica, and the bus needs the master')
    }
  }

  #reopenPublisher(): Promise<PubSubConnection> {
    this.#reopening ??= this.#openPublisher().finally(() => {
      this.#reopening = undefined
    })
    return this.#reopening
  }

  async #openPublisher(subscribed?: Promise<void>): Promise<PubSubConnection> {
    const publisher: PubSubConnection = await this.#connect(() => {
      this.#connections.delete(publisher)
      if (this.#publisher === publisher) this.#publisher = undefined
    })
    const [runId] = await Promise.all([runIdIfShown(publisher), subscribed])
    if (runId !== this.#runId) throw new Error('its address leads to another server than before')
    if (!this.#connections.has(publisher)) throw new Error('the connection closed')
    this.#publisher = publisher
    return publisher
  }

  async #connect(onClose: () => void): Promise<PubSubConnection> {
    this.#abort.signal.throwIfAborted()
    const connection = (this.#create as () => PubSubConnection)()
    this.#connections.add(connection)
    await connection.open(onClose)
    return connection
  }
}

function runIdIfShown(connection: PubSubConnection): Promise<string | undefined> {
  return runIdOf(connection).catch((error) => (isUnsupported(error) ? undefined : Promise.reject(error)))
}

/** Whether the server answered, but with an error: an old version, a proxy or an ACL. */
function isUnsupported(error: unknown): boolean {
  return isDenial(error) || /^(ERR|NOPROTO)\b/.test(messageOf(error))
}
