const INTERVAL_MS = 500
/** A waiter's timer runs on the same schedule, so a blocked event loop does not count as missed beats. */
const MAX_MISSED_BEATS = 3

/**
 * Shows whether a load is still running. A runtime such as Cloudflare's workerd drops the promises and timers of
 * a request that has ended, and tells nobody. A load's timer then stops, which its waiters see from timers of their own.
 */
export class Heartbeat {
  #beats = 0
  #lastBeatAt = performance.now()
  #timer: NodeJS.Timeout | undefined

  constructor() {
    this.#timer = every(INTERVAL_MS, () => {
      this.#beats++
      this.#lastBeatAt = performance.now()
    })
  }

  /** A guess for a caller that will not wait. A blocked event loop can make it wrongly true. */
  get seemsDead(): boolean {
    return performance.now() - this.#lastBeatAt > (MAX_MISSED_BEATS + 1) * INTERVAL_MS
  }

  stop(): void {
    clearInterval(this.#timer)
  }

  /** Calls `onDead` if the beats stop. Returns the function that stops watching. */
  watch(onDead: () => void): () => void {
    let seen = this.#beats
    let missed = 0
    const timer = every(INTERVAL_MS, () => {
      missed = this.#beats === seen ? missed + 1 : 0
      seen = this.#beats
      if (missed >= MAX_MISSED_BEATS) onDead()
    })
    return () => clearInterval(timer)
  }
}

/** An interval that does not keep the process alive. On some runtimes a timer is a plain number. */
export function every(ms: number, callback: () => void): NodeJS.Timeout {
  const timer = setInterval(callback, ms)
  timer.unref?.()
  return timer
}
