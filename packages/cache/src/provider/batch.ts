/** A function from a list of items to one result for each. */
export type Batched<In, Out> = (items: readonly In[]) => Promise<Out[]>

/** Sends a batch, and calls back with one result for each item. */
export type Send<In, Out> = (
  items: readonly In[],
  succeed: (results: Out[]) => void,
  fail: (error: unknown) => void,
) => void

interface Caller<Out> {
  readonly count: number
  resolve(results: Out[]): void
  reject(error: unknown): void
}

/** Joins the calls made in one tick into one batch, and returns to each caller its share of the results. */
export function batchPerTick<In, Out>(send: Send<In, Out>): Batched<In, Out> {
  let items: In[] = []
  let callers: Caller<Out>[] = []

  function flush(): void {
    const batch = items
    const waiting = callers
    items = []
    callers = []
    const succeed = (results: Out[]): void => {
      let start = 0
      for (const { count, resolve } of waiting) {
        resolve(count === batch.length ? results : results.slice(start, start + count))
        start += count
      }
    }
    send(batch, succeed, (error) => {
      for (const { reject } of waiting) reject(error)
    })
  }

  return (more) =>
    new Promise((resolve, reject) => {
      // nextTick runs after the promise jobs, so all the callers that one reply wakes share the next request.
      if (callers.length === 0) process.nextTick(flush)
      callers.push({ count: more.length, resolve, reject })
      for (const item of more) items.push(item)
    })
}
