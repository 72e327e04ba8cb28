import type { CacheError } from '../input/errors.js'

/** Tells the managers of other processes about writes. Make one with `redisBus`. */
export interface Bus {
  /** Names the kind of bus, such as `'redis'`. */
  readonly name: string
  /** @internal Opens a connection of its own on each call, so one bus can serve several managers. */
  connect(listener: BusListener): BusConnection
}

/** @internal */
export interface BusListener {
  onMessage(message: string): void
  /** Called when the connection works again, after a time in which messages may have been lost. */
  onReconnect(): void
  onError(error: CacheError): void
}

/** @internal A connection to a bus, which reconnects by itself until it is closed. */
export interface BusConnection {
  /** Settles when the first attempt to connect has ended, either way. */
  readonly ready: Promise<void>
  /** Whether the message was sent. After `false`, an `onReconnect` will follow. */
  publish(message: string): Promise<boolean>
  close(): void
}
