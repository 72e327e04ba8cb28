/** A cached value, which names the call that made it. */
export interface Value {
  id: string
  namespace: string
  key: string
  tags: string[]
  /** When its loader started, if `remember` made it. */
  loadedAt?: number
}

/** One call of one worker. Times are milliseconds on a clock that all workers share. */
export interface Call {
  id: string
  worker: string
  kind: 'get' | 'remember' | 'set' | 'add' | 'replace' | 'delete' | 'clear' | 'invalidate'
  namespace?: string
  key?: string
  tag?: string
  start: number
  /** For a call that was cut short, the time of the worker's death. */
  end: number
  result?: Value | boolean
  /** Whether the call was made after every message on the bus had been delivered. */
  settled?: boolean
}

/** What a mode promises. A process must always see its own writes at once, if they count. */
export interface Guarantee {
  /** How long after a write another process may read an older value: milliseconds, or until the bus has delivered. */
  lag: number | 'bus'
  /** Whether a write that failed, or whose process died, is kept from landing later. */
  fenced?: boolean
  /** Judges only each process's reads of its own values against its own writes, whether those succeeded or not. */
  ownOnly?: boolean
}

/** Returns a description of each read that returned a value which a write had already outdated. */
export function check(history: Call[], guarantee: Guarantee): string[] {
  const byId = new Map(history.map((call) => [call.id, call]))
  const writes = history.filter((call) => counts(call, guarantee))
  return hits(history).flatMap((read) => {
    const value = read.result as Value
    const source = byId.get(value.id)
    if (source === undefined || value.namespace !== read.namespace || value.key !== read.key) {
      return `${read.id} read ${value.id}, which nobody wrote to that key`
    }
    const since = value.loadedAt ?? (source.result === true || guarantee.fenced ? source.end : Infinity)
    const write = writes.find(
      (write) =>
        write.start > since &&
        covers(write, value) &&
        (!guarantee.ownOnly || (write.worker === read.worker && source.worker === read.worker)) &&
        read.start > write.end + lagOf(write, read, guarantee),
    )
    if (write === undefined) return []
    const age = Math.round(read.start - write.end)
    return `${read.kind} ${read.id} read ${source.kind} ${value.id}, ${age} ms after ${write.kind} ${write.id}`
  })
}

/** The reads that returned a value which they had not loaded themselves. */
export function hits(history: Call[]): Call[] {
  return history.filter(({ id, result }) => typeof result === 'object' && result.id !== id)
}

function counts({ kind, result }: Call, { ownOnly }: Guarantee): boolean {
  return result === true || (ownOnly === true && result === false && kind !== 'add' && kind !== 'replace')
}

function covers({ kind, namespace, key, tag }: Call, value: Value): boolean {
  if (kind === 'invalidate') return value.tags.includes(tag)
  return namespace === value.namespace && (kind === 'clear' || key === value.key)
}

function lagOf(write: Call, read: Call, { lag }: Guarantee): number {
  if (write.worker === read.worker) return 0
  if (lag === 'bus') return read.settled ? 0 : Infinity
  return lag
}
