interface QueuedWrite {
  task: () => Promise<unknown>
  /** While it waits, a later write that overwrites its value anyway may take its place. */
  replaceable: boolean
  result: Promise<unknown>
  /** While it waits, the list that later calls of `combine` join. */
  items: unknown[] | undefined
}

/** Runs the writes to each id one after another, in the order of their calls, so every store ends on the same value. */
export class KeyedWriteQueue {
  #last = new Map<string, QueuedWrite>()

  get busy(): boolean {
    return this.#last.size > 0
  }

  has(id: string): boolean {
    return this.#last.has(id)
  }

  /** Runs `task`, which must not reject, after the earlier tasks on these ids, and at once if there are none. */
  run<T>(ids: readonly string[], task: () => Promise<T>): Promise<T> {
    return this.#enqueue(ids, task, false)
  }

  /**
   * Like `run`, for a write that does not depend on what was there. Of several that wait on one id, only the
   * last is made, and all get its result. So a key that is set on every request builds no queue.
   */
  overwrite<T>(ids: readonly string[], task: () => Promise<T>): Promise<T> {
    const waiting = ids.length === 1 ? this.#last.get(ids[0] as string) : undefined
    if (!waiting?.replaceable) return this.#enqueue(ids, task, ids.length === 1)
    waiting.task = task
    return waiting.result as Promise<T>
  }

  /**
   * Like `run`, but calls that wait on one id with no other write between them share the first one's task.
   * It gets their items in order, and returns a result for each.
   */
  combine<Item, T>(id: string, item: Item, task: (items: Item[]) => Promise<T[]>): Promise<T> {
    const waiting = this.#last.get(id)
    const items = (waiting?.items ?? []) as Item[]
    const index = items.push(item) - 1
    const results = waiting?.items ? waiting.result : this.#enqueue([id], () => task(items), false, items)
    return results.then((all) => (all as T[])[index] as T)
  }

  /** Settles after the tasks now on these ids, if there are any. */
  pending(ids: readonly string[]): Promise<unknown> | undefined {
    if (this.#last.size === 0) return undefined
    let tasks: Set<Promise<unknown>> | undefined
    for (const id of ids) {
      const write = this.#last.get(id)
      if (write === undefined) continue
      tasks ??= new Set()
      tasks.add(write.result)
    }
    return tasks && Promise.all(tasks)
  }

  /** Settles after every task begun so far. */
  async drained(): Promise<void> {
    await this.pending([...this.#last.keys()])
  }

  #enqueue<T>(
    ids: readonly string[],
    task: () => Promise<T>,
    replaceable: boolean,
    items?: unknown[],
  ): Promise<T> {
    const start = (): Promise<unknown> => {
      write.replaceable = false
      write.items = undefined
      return write.task()
    }
    const earlier = this.pending(ids)
    const write: QueuedWrite = {
      task,
      replaceable: replaceable && earlier !== undefined,
      items: earlier && items,
      result: earlier?.then(start) ?? task(),
    }
    for (const id of ids) this.#last.set(id, write)
    const leave = (): void => {
      for (const id of ids) if (this.#last.get(id) === write) this.#last.delete(id)
      // V8 chains the discarded tables of a busy Map, which keeps finished writes alive until a full collection.
      if (this.#last.size === 0) this.#last = new Map()
    }
    write.result.then(leave, leave)
    return write.result as Promise<T>
  }
}
