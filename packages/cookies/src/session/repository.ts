import { isJsonObject, type JsonObject } from '../values/json.js'
import { applyChanges, type Changes } from './backend.js'
import { SessionLock } from './lock.js'
import { newSessionId } from './session-cookie.js'
import { type StoreClient, storeFailed } from './store.js'
import type { Timeouts, Timestamps } from './timeouts.js'

export interface SessionRecord extends Timestamps {
  readonly data: JsonObject
}

/** How much longer than the record its latest changes are kept: covers a write's delay and clock skew. */
const LATEST_TTL_MARGIN = 60_000
/** How long after a regenerate the requests that were already on their way are expected. */
const REGENERATE_GRACE_PERIOD = 30_000

const recordKey = (id: string): string => `session.${id}`
const latestKey = (id: string): string => `session.${id}.latest`
const movingKey = (id: string): string => `session.${id}.moving`
const movedKey = (id: string): string => `session.${id}.moved`

/**
 * Sessions in a store that has no transactions. A session has these keys:
 *
 * - The record: times and data. The session lives while it does. It is `set` once and from then on only
 *   `replace`d, so nothing can bring it back.
 * - The latest data, which only changes write, and which overrides the record's. A renewal has to rewrite the
 *   record, and may do so with old data; but such a record expires before the change that it missed.
 * - Briefly, two pointers to a new id: one from when a regenerate begins, and one from when it is certain.
 */
export class SessionRepository {
  readonly #store: StoreClient
  readonly #timeouts: Timeouts
  readonly #lock: SessionLock

  constructor(store: StoreClient, timeouts: Timeouts) {
    this.#store = store
    this.#lock = new SessionLock(store)
    this.#timeouts = timeouts
  }

  /** A live session. Undefined may also mean that the store failed in silence: see {@link assertEnded}. */
  async read(id: string): Promise<SessionRecord | undefined> {
    const [record, latest] = await Promise.all([
      this.#store.get(recordKey(id)),
      this.#store.get(latestKey(id)),
    ])
    const [created, seen, data] = record
    if (typeof created !== 'number' || typeof seen !== 'number' || !isJsonObject(data)) return undefined
    if (this.#timeouts.deadline({ created, seen }) <= Date.now()) return undefined
    return { created, seen, data: isJsonObject(latest[0]) ? latest[0] : data }
  }

  /** Rejects unless the session has really ended: the store takes a write, and still does not have it. */
  async assertEnded(id: string): Promise<void> {
    await this.#store.probe()
    if ((await this.read(id)) !== undefined) throw storeFailed('read or write the session')
  }

  /** Starts a session, and returns its id. */
  async create(data: JsonObject, now: number): Promise<string> {
    const id = newSessionId()
    await this.#store.set(
      recordKey(id),
      [now, now, data],
      this.#timeouts.deadline({ created: now, seen: now }) - now,
    )
    return id
  }

  /** Merges changes into what is stored now. They are dropped if the session has ended. */
  update(id: string, changes: Changes): Promise<void> {
    return this.#lock.run(id, async (checkLease) => {
      const seen = Date.now()
      const record = await this.read(id)
      if (record === undefined) return this.assertEnded(id)
      const next = { created: record.created, seen, data: applyChanges(record.data, changes) }
      checkLease()
      await this.#store.set(
        latestKey(id),
        [next.data],
        this.#timeouts.deadline(next) - Date.now() + LATEST_TTL_MARGIN,
      )
      if (await this.#replace(id, next)) return
      await this.assertEnded(id)
      await this.#store.delete(latestKey(id))
    })
  }

  /** Moves the idle deadline, unless another request just has. */
  async renew(id: string): Promise<void> {
    // Taken before the read, so that the new deadline is earlier than that of any change which the read misses.
    const seen = Date.now()
    const record = await this.read(id)
    if (record !== undefined && this.#timeouts.needsRenewal(record, seen)) {
      await this.#replace(id, { ...record, seen })
    }
  }

  /** Moves a session to a new id, with changes. Undefined if it has ended, or ends meanwhile. */
  move(id: string, changes: Changes, now: number): Promise<string | undefined> {
    return this.#lock.run(id, async () => {
      const record = await this.read(id)
      const next = record && (await this.#tryMove(id, applyChanges(record.data, changes), now))
      if (next !== undefined) return next
      await this.assertEnded(id)
      // A login sent twice: the browser keeps only one answer, so both need a session.
      return (await this.hasMoved(id)) ? this.create(applyChanges({}, changes), now) : undefined
    })
  }

  /** Whether a session was given a new id moments ago, and lives on under it. */
  async hasMoved(id: string): Promise<boolean> {
    const [next] = await this.#store.get(movedKey(id))
    return typeof next === 'string' && (await this.read(next)) !== undefined
  }

  /** Ends the session under this id. */
  async remove(id: string): Promise<void> {
    // The record goes first: without the latest data beside it, it could show older data.
    await this.#store.delete(recordKey(id))
    await this.#store.delete(latestKey(id))
  }

  /** Ends a session, also if another request has just moved it. */
  async destroy(id: string): Promise<void> {
    await this.remove(id)
    const pointers = await Promise.all([this.#store.get(movingKey(id)), this.#store.get(movedKey(id))])
    for (const next of new Set(pointers.flat())) if (typeof next === 'string') await this.destroy(next)
  }

  async #tryMove(id: string, data: JsonObject, now: number): Promise<string | undefined> {
    const next = await this.create(data, now)
    // Point first, then look again. A `destroy` in between is either seen here or finds the pointer.
    await this.#store.set(movingKey(id), [next], REGENERATE_GRACE_PERIOD)
    if ((await this.read(id)) === undefined) {
      await this.remove(next)
      return undefined
    }
    await this.#store.set(movedKey(id), [next], REGENERATE_GRACE_PERIOD)
    await this.remove(id)
    return next
  }

  #replace(id: string, record: SessionRecord): Promise<boolean> {
    const lifetime = this.#timeouts.deadline(record) - Date.now()
    return this.#store.replace(recordKey(id), [record.created, record.seen, record.data], lifetime)
  }
}
