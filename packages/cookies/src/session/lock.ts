import { type StoreClient, storeFailed } from './store.js'

/** How long a lock lasts, and so how long a process that dies while holding it blocks the others. */
const LEASE = 5000
/** How long the holder relies on it. The rest is left for its write to reach the store. */
const SAFE_LEASE = LEASE / 2
const MAX_WAIT = 3 * LEASE
const MAX_PAUSE = 50
const ATTEMPTS_PER_PROBE = 16
const LEASE_EXPIRED = Symbol('lease expired')

/** A read-modify-write cycle. It calls `checkLease` before it writes, and is run again if it was too slow. */
type Cycle<T> = (checkLease: () => void) => Promise<T>

/**
 * Runs the read-modify-write cycles on a session one at a time, so that none loses another's keys.
 * A queue orders those of this process. A lock in the store, if the store can hold one, orders processes.
 */
export class SessionLock {
  readonly #store: StoreClient
  readonly #queues = new Map<string, Promise<unknown>>()

  constructor(store: StoreClient) {
    this.#store = store
  }

  async run<T>(id: string, cycle: Cycle<T>): Promise<T> {
    // From before the queue, so that requests behind a lock that cannot be had do not each wait in full.
    const deadline = performance.now() + MAX_WAIT
    const work = (): Promise<T> =>
      this.#store.canSetIfAbsent ? this.#runLocked(`session.${id}.lock`, cycle, deadline) : cycle(() => {})
    const result = this.#queues.get(id)?.then(work, work) ?? work()
    this.#queues.set(id, result)
    try {
      return await result
    } finally {
      if (this.#queues.get(id) === result) this.#queues.delete(id)
    }
  }

  async #runLocked<T>(key: string, cycle: Cycle<T>, deadline: number): Promise<T> {
    for (let attempt = 0; ; attempt++) {
      const start = performance.now()
      const isHeld = (): boolean => performance.now() - start < SAFE_LEASE
      if (await this.#store.setIfAbsent(key, [], LEASE)) {
        try {
          return await cycle(() => {
            if (!isHeld()) throw LEASE_EXPIRED
          })
        } catch (error) {
          if (error !== LEASE_EXPIRED) throw error
        } finally {
          // Later, the key may be another process's lock. One that is not deleted expires by itself.
          if (isHeld()) await this.#store.delete(key).catch(() => {})
        }
      } else if (attempt % ATTEMPTS_PER_PROBE === 0) await this.#store.probe()
      if (performance.now() > deadline) throw storeFailed(`lock the session in ${MAX_WAIT / 1000} seconds`)
      // Exponential backoff with jitter.
      const pause = Math.random() * Math.min(2 ** (attempt + 1), MAX_PAUSE)
      await new Promise((resolve) => setTimeout(resolve, pause))
    }
  }
}
