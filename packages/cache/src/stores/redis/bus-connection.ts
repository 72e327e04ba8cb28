import { CacheError, messageOf, withoutCommand } from '../../input/errors.js'
import type { BusConnection, BusListener } from '../../manager/bus.js'
import { Deadline } from '../../provider/deadline.js'
import { type Client, connect, type RedisEndpoint } from './endpoint.js'

/** A subscriber cannot publish, so a line is two connections. */
interface Pair {
  readonly subscriber: Client
  readonly publisher: Client
}

/** A bus line over Redis pub/sub. A heartbeat notices a cut that closes no socket, and mends a line that is down. */
export class RedisBusConnection implements BusConnection {
  readonly ready: Promise<void>
  readonly #endpoint: RedisEndpoint
  readonly #channel: string
  readonly #heartbeatMs: number
  readonly #listener: BusListener
  readonly #publishing: Deadline
  readonly #subscribing: Deadline
  #pair: Pair | undefined
  #state: 'new' | 'up' | 'down' | 'closed' = 'new'
  #timer: NodeJS.Timeout | undefined

  constructor(endpoint: RedisEndpoint, channel: string, heartbeatMs: number, listener: BusListener) {
    this.#endpoint = endpoint
    this.#channel = channel
    this.#heartbeatMs = heartbeatMs
    this.#listener = listener
    this.#publishing = new Deadline(endpoint.deadlines.timeout)
    this.#subscribing = new Deadline(endpoint.deadlines.connectTimeout)
    this.ready = this.#heartbeat()
  }

  async publish(message: string): Promise<boolean> {
    const pair = this.#pair
    if (this.#state !== 'up' || pair === undefined) return false
    try {
      await this.#publishing.limit(pair.publisher.publish(this.#channel, message))
      return true
    } catch (error) {
      this.#fail(pair, error)
      return false
    }
  }

  close(): void {
    this.#state = 'closed'
    clearTimeout(this.#timer)
    this.#disconnect()
  }

  async #heartbeat(): Promise<void> {
    await (this.#pair === undefined ? this.#open() : this.#ping(this.#pair))
    if (this.#state !== 'closed')
      this.#timer = setTimeout(() => void this.#heartbeat(), this.#heartbeatMs).unref()
  }

  async #ping(pair: Pair): Promise<void> {
    try {
      // Subscribing again changes nothing, and unlike PING it reaches the right node of a cluster.
      await this.#subscribing.limit(pair.subscriber.subscribe(this.#channel))
    } catch (error) {
      this.#fail(pair, error)
    }
  }

  async #open(): Promise<void> {
    let pair: Pair | undefined
    try {
      await this.#endpoint.load()
      if (this.#state === 'closed') return
      pair = { subscriber: this.#endpoint.create(), publisher: this.#endpoint.create() }
      this.#pair = pair
      await this.#subscribing.limit(this.#subscribe(pair))
    } catch (error) {
      return this.#fail(pair, error)
    }
    if (this.#pair !== pair) return
    const returning = this.#state === 'down'
    this.#state = 'up'
    if (returning) this.#listener.onReconnect()
  }

  async #subscribe(pair: Pair): Promise<void> {
    const clients = [pair.subscriber, pair.publisher]
    await Promise.all(clients.map(connect))
    for (const client of clients) {
      // A cluster moves its subscription to another node by itself, and loses messages on the way.
      for (const event of ['end', '-node'])
        client.once(event, () => this.#fail(pair, 'the connection closed'))
    }
    pair.subscriber.on('message', (_: string, message: string) => this.#listener.onMessage(message))
    await pair.subscriber.subscribe(this.#channel)
  }

  #fail(pair: Pair | undefined, cause: unknown): void {
    if (pair !== this.#pair || this.#state === 'closed') return
    this.#disconnect()
    if (this.#state === 'down') return
    this.#state = 'down'
    const message = `The bus on ${this.#endpoint.label} is cut: ${messageOf(cause)}`
    this.#listener.onError(new CacheError('BUS_FAILED', message, { cause: withoutCommand(cause) }))
  }

  #disconnect(): void {
    const pair = this.#pair
    this.#pair = undefined
    pair?.subscriber.disconnect()
    pair?.publisher.disconnect()
  }
}
