/** Bounds how many tasks run at once, over all batches, so that a burst cannot use up the file descriptors. */
export class Semaphore {
  #free: number
  readonly #waiting: (() => void)[] = []

  constructor(limit: number) {
    this.#free = limit
  }

  /** Like `Promise.all` over `items`, except that it rejects only once every task has ended. */
  async map<In, Out>(items: readonly In[], task: (item: In) => Out | Promise<Out>): Promise<Out[]> {
    const results: Out[] = []
    const errors: unknown[] = []
    let next = 0
    const work = async (): Promise<void> => {
      if (this.#free > 0) this.#free--
      else await new Promise<void>((resolve) => this.#waiting.push(resolve))
      try {
        for (let index = next++; index < items.length; index = next++)
          results[index] = await task(items[index] as In)
      } catch (error) {
        errors.push(error)
      }
      const waiter = this.#waiting.shift()
      if (waiter === undefined) this.#free++
      else waiter()
    }
    const workers = Math.min(items.length, this.#free)
    await (workers <= 1 ? work() : Promise.all(Array.from({ length: workers }, work)))
    if (errors.length > 0) throw errors[0]
    return results
  }
}
