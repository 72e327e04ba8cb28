import type { Outdated } from '../provider/backend.js'

/** One read's view of the writes around it. */
export interface Watch {
  /** Whether no write to `id` has been under way at any time since the watch began. */
  settled(id: string): boolean
  end(): void
}

interface Activity {
  writers: number
  readers: number
  /** How many writes have ended while this record existed. */
  ended: number
}

/** Stands for every id at once. No id is empty. */
const EVERYTHING = ''

/** Tells a read whether a write overlapped it. What such a read found may be outdated, and must not be copied. */
export class WriteTracker {
  readonly #activity = new Map<string, Activity>()

  /** Runs a write to these ids. One with key prefixes, or with `bulk`, may touch any id. */
  async during<T>({ ids, keyPrefixes }: Outdated, bulk: boolean, write: () => Promise<T>): Promise<T> {
    const touched = bulk || keyPrefixes.length > 0 ? [EVERYTHING] : ids
    for (const id of touched) this.#of(id).writers++
    try {
      return await write()
    } finally {
      for (const id of touched) {
        const activity = this.#of(id)
        activity.writers--
        activity.ended++
        this.#forgetIfIdle(id, activity)
      }
    }
  }

  watch(ids: readonly string[]): Watch {
    const endedBefore = new Map<string, number>()
    for (const id of new Set([EVERYTHING, ...ids])) {
      const activity = this.#of(id)
      activity.readers++
      endedBefore.set(id, activity.ended)
    }
    const quiet = (id: string): boolean =>
      this.#of(id).writers === 0 && this.#of(id).ended === endedBefore.get(id)
    return {
      settled: (id) => quiet(id) && quiet(EVERYTHING),
      end: () => {
        for (const id of endedBefore.keys()) {
          const activity = this.#of(id)
          activity.readers--
          this.#forgetIfIdle(id, activity)
        }
      },
    }
  }

  #of(id: string): Activity {
    let activity = this.#activity.get(id)
    if (activity === undefined) {
      activity = { writers: 0, readers: 0, ended: 0 }
      this.#activity.set(id, activity)
    }
    return activity
  }

  #forgetIfIdle(id: string, { writers, readers }: Activity): void {
    if (writers === 0 && readers === 0) this.#activity.delete(id)
  }
}
