import { CacheError, messageOf, withoutCommand } from '../../input/errors.js'
import type { BusConnection, BusListener } from '../../manager/bus.js'
import { Deadline } from '../../provider/deadline.js'
import { BusSession } from './bus-session.js'
import type { RedisEndpoint } from './endpoint.js'

/** A bus over Redis pub/sub. A heartbeat notices a cut that closes no socket, and reconnects a bus that is down. */
export class RedisBusConnection implements BusConnection {
  readonly ready: Promise<void>
  readonly #endpoint: RedisEndpoint
  readonly #channel: string
  readonly #heartbeatMs: number
  readonly #listener: BusListener
  readonly #publishing: Deadline
  readonly #subscribing: Deadline
  #session: BusSession | undefined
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
    const session = this.#session
    if (this.#state !== 'up' || session === undefined) return false
    try {
      await (session.canPublishNow ? this.#publishing : this.#subscribing).limit(session.publish(message))
      return true
    } catch (error) {
      this.#fail(session, error)
      return false
    }
  }

  close(): void {
    this.#state = 'closed'
    clearTimeout(this.#timer)
    this.#disconnect()
  }

  async #heartbeat(): Promise<void> {
    const session = this.#session
    if (session === undefined) await this.#open()
    else await this.#subscribing.limit(session.ping()).catch((error) => this.#fail(session, error))
    if (this.#state !== 'closed')
      this.#timer = setTimeout(() => void this.#heartbeat(), this.#heartbeatMs).unref()
  }

  async #open(): Promise<void> {
    let session: BusSession | undefined
    try {
      await this.#endpoint.load()
      if (this.#state === 'closed') return
      session = new BusSession(this.#endpoint.driver, this.#channel)
      this.#session = session
      const onClose = (): void => this.#fail(session, 'the connection closed')
      await this.#subscribing.limit(session.open((message) => this.#listener.onMessage(message), onClose))
    } catch (error) {
      return this.#fail(session, error)
    }
    if (this.#session !== session) return
    const returning = this.#state === 'down'
    this.#state = 'up'
    if (returning) this.#listener.onReconnect()
  }

  #fail(session: BusSession | undefined, cause: unknown): void {
    if (session !== this.#session || this.#state === 'closed') return
    this.#disconnect()
    if (this.#state === 'down') return
    this.#state = 'down'
    const message = `The bus on ${this.#endpoint.label} is cut: ${messageOf(cause)}`
    this.#listener.onError(new CacheError('BUS_FAILED', message, { cause: withoutCommand(cause) }))
  }

  #disconnect(): void {
    const session = this.#session
    this.#session = undefined
    session?.close()
  }
}
