/** A function from a list of items to one result for each. */
export type Batched<In, Out> = (items: readonly In[]) => Promise<Out[]>

/** Sends a batch, and calls back with one result for each item. */
export type Send<In, Out> = (
  items: readonly In[],
  succeed: (results: Out[]) => void,
  fail: (error: unknown) => void,
) => void

interface Caller<Out> {
  /** Where its items are in the batch. */
  readonly start: number
  readonly end: number
  resolve(results: Out[]): void
  reject(error: unknown): void
}

/** With fewer callers than this, a second request costs more than the overlap saves. */
const MIN_CALLERS_TO_STAGGER = 32

/**
 * Joins the calls made in one tick into one batch, and returns to each caller its share of the results.
 *
 * Callers that one reply wakes make their next calls together, so this process and a server would take turns to be
 * idle. With `stagger`, half of a large group is woken a tick later, and runs while the server works for the other half.
 */
export function batchPerTick<In, Out>(send: Send<In, Out>, stagger = false): Batched<In, Out> {
  let items: In[] = []
  let callers: Caller<Out>[] = []

  function flush(): void {
    const batch = items
    const waiting = callers
    items = []
    callers = []
    const succeed = (results: Out[]): void => {
      if (waiting.length === 1) waiting[0]?.resolve(results)
      else if (!stagger || waiting.length < MIN_CALLERS_TO_STAGGER) wake(waiting, results)
      else {
        const later = waiting.splice(waiting.length >> 1)
        wake(waiting, results)
        // The first half has yet to schedule its flush. The second nextTick puts the others behind that.
        process.nextTick(() => process.nextTick(() => wake(later, results)))
      }
    }
    send(batch, succeed, (error) => {
      for (const { reject } of waiting) reject(error)
    })
  }

  return (more) =>
    new Promise((resolve, reject) => {
      // nextTick runs after the promise jobs, so all the callers that are woken together share the next request.
      if (callers.length === 0) process.nextTick(flush)
      callers.push({ start: items.length, end: items.length + more.length, resolve, reject })
      for (const item of more) items.push(item)
    })
}

function wake<Out>(callers: readonly Caller<Out>[], results: Out[]): void {
  for (const { start, end, resolve } of callers) resolve(results.slice(start, end))
}
