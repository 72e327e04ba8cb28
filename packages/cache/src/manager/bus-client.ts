import { CacheError } from '../input/errors.js'
import { rootOf } from '../input/keys.js'
import type { Outdated, Report } from '../provider/backend.js'
import { describeLoss, MissedWrites } from '../provider/missed-writes.js'
import type { Bus, BusConnection } from './bus.js'

const VERSION = 1

/** What a bus client needs from its manager. */
export interface BusClientOwner {
  /** The machine-wide stores that this process writes to itself. */
  locations(): string[]
  /** Drops from the local providers. `written` has the locations that the sender has written to itself. */
  dropLocal(outdated: Outdated, written: readonly string[]): void
  /** Connects the providers, and empties the local ones under these roots. */
  prepare(roots: readonly string[], subscribed: Promise<void>): Promise<void>
  /** The `prefix:` of each cache over the manager. */
  roots(): string[]
  onError: Report
}

/** A manager's end of a bus. Invalidations that could not be published are queued, bounded, until the bus reconnects. */
export class BusClient {
  readonly #bus: Bus
  readonly #owner: BusClientOwner
  readonly #sender = crypto.randomUUID()
  readonly #unsent = new MissedWrites()
  /** The roots whose invalidations have all been applied. Under any other, local copies may be outdated. */
  #followed = new Set<string>()
  readonly #publishing = new Set<Promise<void>>()
  #connection: BusConnection | undefined
  #starting: Promise<void> | undefined
  #started = false

  constructor(bus: Bus, owner: BusClientOwner) {
    this.#bus = bus
    this.#owner = owner
  }

  get started(): boolean {
    return this.#started
  }

  /** Calls wait for this once, since a local copy made before subscribing could miss its own invalidation. */
  start(): Promise<void> {
    this.#connection ??= this.#bus.connect({
      onMessage: (message) => this.#receive(message),
      onError: this.#owner.onError,
      onReconnect: () => {
        const roots = this.#owner.roots()
        this.#followed = new Set(roots.filter((root) => this.#followed.has(root)))
        this.#owner.dropLocal({ ids: [], keyPrefixes: roots }, [])
        if (!this.#unsent.isEmpty) void this.publish(this.#unsent.take())
      },
    })
    this.#starting ??= this.#follow(this.#connection)
    return this.#starting
  }

  /** Makes the next call start again, if a cache has come with a prefix that is not followed. */
  review(): void {
    if (!this.#started || this.#unfollowed().length === 0) return
    this.#started = false
    this.#starting = undefined
  }

  publish(outdated: Outdated): Promise<void> {
    const sending = this.#send(this.#connection, outdated).finally(() => this.#publishing.delete(sending))
    this.#publishing.add(sending)
    return sending
  }

  /** Makes a last try at the queued invalidations, and reports those under `root` that are left. */
  async flush(root: string, report: Report): Promise<void> {
    const undelivered = (): string | undefined => describeLoss([this.#unsent.under(root)])
    await Promise.all(this.#publishing)
    if (undelivered() === undefined) return
    // A connection of its own, since the usual one may be waiting for its next attempt to reconnect.
    const ignore = (): void => {}
    const connection = this.#bus.connect({ onMessage: ignore, onReconnect: ignore, onError: ignore })
    await connection.ready
    if (!this.#unsent.isEmpty) await this.#send(connection, this.#unsent.take())
    await Promise.all(this.#publishing)
    connection.close()
    const lost = undelivered()
    if (lost === undefined) return
    const message = `The ${this.#bus.name} bus did not get some invalidations before close(), so other processes may serve their local copies of those keys (${lost}).`
    report(new CacheError('WRITES_LOST', message))
  }

  close(): void {
    this.#connection?.close()
    this.#connection = undefined
    this.#starting = undefined
    this.#started = false
    this.#followed.clear()
  }

  async #send(connection: BusConnection | undefined, outdated: Outdated): Promise<void> {
    const { ids, keyPrefixes: spaces } = outdated
    const message = { v: VERSION, from: this.#sender, at: this.#owner.locations(), ids, spaces }
    if (!(await connection?.publish(JSON.stringify(message)))) this.#unsent.add(outdated)
  }

  async #follow(connection: BusConnection): Promise<void> {
    do {
      const roots = this.#unfollowed()
      await this.#owner.prepare(roots, connection.ready)
      if (this.#connection !== connection) return
      for (const root of roots) this.#followed.add(root)
    } while (this.#unfollowed().length > 0)
    this.#started = true
  }

  #unfollowed(): string[] {
    return this.#owner.roots().filter((root) => !this.#followed.has(root))
  }

  #receive(text: string): void {
    const { v, from, at, ids, spaces: keyPrefixes } = parse(text)
    if (v !== VERSION || from === this.#sender) return
    if (!isStrings(at) || !isStrings(ids) || !isStrings(keyPrefixes)) return
    const roots = this.#owner.roots()
    const isOurs = (id: string): boolean => roots.includes(rootOf(id))
    for (const root of this.#followed) if (!roots.includes(root)) this.#followed.delete(root)
    this.#owner.dropLocal({ ids: ids.filter(isOurs), keyPrefixes: keyPrefixes.filter(isOurs) }, at)
  }
}

/** Anyone may publish on the channel, so a message that is not ours is ignored. */
function parse(text: string): Record<string, unknown> {
  try {
    return JSON.parse(text) ?? {}
  } catch {
    return {}
  }
}

function isStrings(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((each) => typeof each === 'string')
}
