/** One client's current window, as this process knows it. */
export interface Window {
  /** The requests that this process has seen in it. */
  count: number
  /** When it ends, in milliseconds since 1970. */
  endsAt: number
  /** Set once the store has been asked when the window ends. */
  synced: Promise<void> | undefined
}

const MAX_GENERATION_SIZE = 50_000

/**
 * Fixed windows by key, in bounded memory and with no timer. Keys live in two generations: one that is used moves to
 * the younger, and the older is dropped whole. So a flood of new keys pushes out only the clients that are idle.
 */
export class Windows {
  readonly #length: number
  #young = new Map<string, Window>()
  #old = new Map<string, Window>()
  #rotatesAt = 0

  /** `length` is in milliseconds. */
  constructor(length: number) {
    this.#length = length
  }

  /** Counts a request, and returns its window. A window begins with its first request. */
  hit(key: string, now: number): Window {
    if (now >= this.#rotatesAt || this.#young.size >= MAX_GENERATION_SIZE) {
      this.#old = this.#young
      this.#young = new Map()
      this.#rotatesAt = now + this.#length
    }
    const young = this.#young.get(key)
    let window = young ?? this.#old.get(key)
    if (window === undefined || now >= window.endsAt) {
      window = { count: 0, endsAt: now + this.#length, synced: undefined }
    }
    if (window !== young) this.#young.set(key, window)
    window.count++
    return window
  }

  delete(key: string): void {
    this.#young.delete(key)
    this.#old.delete(key)
  }
}
