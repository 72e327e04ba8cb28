/** A timer this late means that the process was busy, not that the server was slow. */
const STALL_MS = 25

/** The failure of work that outlasted its deadline. */
export class TimeoutError extends Error {}

interface Watched {
  readonly due: number
  readonly fail: (error: unknown) => void
  done: boolean
}

/** Gives each piece of work the same time. One timer serves them all, since a timer for each would cost more than the rest of a read. */
export class Deadline {
  readonly #ms: number
  /** Oldest first, and so in the order that they fall due. */
  readonly #watched: Watched[] = []
  #timer: NodeJS.Timeout | undefined

  constructor(ms: number) {
    this.#ms = ms
  }

  /** Settles as `work` does, or rejects with `TimeoutError`. */
  limit<T>(work: T | Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => this.watch(work, resolve, reject))
  }

  /** Calls `succeed` or `fail`, once. */
  watch<T>(work: T | Promise<T>, succeed: (value: T) => void, fail: (error: unknown) => void): void {
    if (this.#ms === Infinity) {
      Promise.resolve(work).then(succeed, fail)
      return
    }
    const watched = { due: performance.now() + this.#ms, fail, done: false }
    this.#watched.push(watched)
    if (this.#timer === undefined) this.#wakeAt(watched.due)
    else this.#timer.ref()
    Promise.resolve(work).then(
      (value) => this.#finish(watched) && succeed(value),
      (error) => this.#finish(watched) && fail(error),
    )
  }

  /** Marks the work as done, and returns whether it was still running. */
  #finish(watched: Watched): boolean {
    if (watched.done) return false
    watched.done = true
    while (this.#watched[0]?.done) this.#watched.shift()
    if (this.#watched.length === 0) this.#timer?.unref()
    return true
  }

  #wakeAt(moment: number, afterStall = false): void {
    const wake = (): void => {
      const now = performance.now()
      // A stalled process may not even have sent its request yet, so it gets a moment more.
      if (!afterStall && now - moment > STALL_MS) this.#wakeAt(now + Math.min(this.#ms, 2 * STALL_MS), true)
      // The immediate lets the event loop read a reply that has already arrived.
      else setImmediate(() => this.#expire(now))
    }
    this.#timer = setTimeout(wake, Math.max(1, Math.ceil(moment - performance.now())))
  }

  #expire(now: number): void {
    for (const watched of this.#watched.filter(({ due }) => due <= now)) {
      if (this.#finish(watched)) watched.fail(new TimeoutError(`no answer within ${this.#ms} ms`))
    }
    const [next] = this.#watched
    if (next === undefined) this.#timer = undefined
    else this.#wakeAt(next.due)
  }
}
