import { ignore } from '../awaitable.js'
import { invalid, show } from '../errors.js'
import { checkOptions } from '../options.js'
import { type Duration, parseTimeout } from '../units.js'
import { toJson } from './convert.js'
import { response } from './factories.js'
import type { Reply } from './reply.js'

/** One server-sent event. */
export interface ServerEvent {
  /** Holds the payload. A string is sent as it is, and anything else as JSON. */
  data?: unknown
  /** Names the event, for the browser's `addEventListener`. */
  event?: string
  /** Sets the ID that the browser sends back as Last-Event-ID when it reconnects. */
  id?: string | number
  /** Sets how many milliseconds the browser waits before it reconnects. */
  retry?: number
}

/** Options of `sse()`. */
export interface SseOptions {
  /** Sets how often an idle stream sends a comment, so that proxies keep it open. `'15s'` by default. */
  heartbeat?: Duration | false
  /** Ends the stream cleanly when it aborts. Give it `c.shutdown`, and `close()` need not wait. */
  signal?: AbortSignal
}

/** `no-transform` keeps away proxies and middleware that would hold events back to compress them. */
export const SSE_CACHE_CONTROL = 'no-store, no-transform'

const FIELDS = ['event', 'id', 'retry', 'data'] as const

/** Streams server-sent events. The source is read at the client's pace, and is closed when the client leaves. */
export function sse(events: AsyncIterable<string | ServerEvent>, options: SseOptions = {}): Reply {
  checkOptions('sse()', options, ['heartbeat', 'signal'])
  if (typeof events?.[Symbol.asyncIterator] !== 'function') {
    throw invalid(`sse() needs an async iterable, such as a called async generator, not ${show(events)}.`)
  }
  const { heartbeat = '15s', signal } = options
  const interval = heartbeat === false ? undefined : parseTimeout('heartbeat', heartbeat)
  const iterator = events[Symbol.asyncIterator]()
  let stopped = false
  let stopWaiting = ignore

  const stop = (): void => {
    if (stopped) return
    stopped = true
    stopWaiting()
    // Not awaited: a generator that is waiting for its next event returns only once that has come.
    Promise.resolve(iterator.return?.()).catch(ignore)
  }
  const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
    const beat = (): void => {
      if (controller.desiredSize === 0) controller.enqueue(Buffer.from(':\n\n'))
    }
    const end = (): void => {
      controller.close()
      stop()
    }
    if (signal?.aborted) return end()
    const timer = interval === undefined ? undefined : setInterval(beat, interval)
    signal?.addEventListener('abort', end)
    stopWaiting = () => {
      clearInterval(timer)
      signal?.removeEventListener('abort', end)
    }
    try {
      const next = await iterator.next()
      if (stopped) return
      if (next.done) controller.close()
      else controller.enqueue(Buffer.from(format(next.value)))
    } catch (error) {
      stop()
      throw error
    } finally {
      stopWaiting()
    }
  }
  return response(new ReadableStream({ pull, cancel: stop }, { highWaterMark: 0 }), undefined, {
    'content-type': 'text/event-stream',
    'cache-control': SSE_CACHE_CONTROL,
    'x-accel-buffering': 'no',
  })
}

function format(item: string | ServerEvent): string {
  const event = typeof item === 'string' ? { data: item } : item
  checkOptions('an event', event, FIELDS)
  let text = ''
  for (const field of FIELDS) {
    const value = event[field]
    if (value === undefined) continue
    const lines = (typeof value === 'string' ? value : toJson(value)).split(/\r\n|[\r\n]/)
    if (field !== 'data' && lines.length > 1)
      throw invalid(`The ${field} of an event cannot hold a line break.`)
    for (const line of lines) text += `${field}: ${line}\n`
  }
  return `${text}\n`
}
