import type { ServerResponse } from 'node:http'

/** What a {@link ResponseGate} asks of its owner. */
export interface GateHooks {
  /** Starts the work that must finish before the response goes on, or returns undefined if there is none. */
  flush(): Promise<void> | undefined
  /** Adds headers, after those given to `writeHead` have been set. It may be called after they were sent. */
  setHeaders(): void
  onError(error: unknown): void
}

const GATED = ['writeHead', 'flushHeaders', 'write', 'end'] as const
type Method = (typeof GATED)[number]
type Call = readonly [method: Method, args: unknown[]]

/** Above every default high-water mark, so that whichever stream takes the queued writes emits 'drain'. */
const MAX_QUEUED_BYTES = 128 * 1024
const BODY_HEADER = /^(?:content-(?!security)|(?:etag|expires|last-modified|location|transfer-encoding)$)/

/**
 * Holds a response back while asynchronous work runs: once before its headers, and once before its end.
 * Node has no such hook, so the four methods that can send headers are wrapped, on this response only.
 */
export class ResponseGate {
  readonly #response: ServerResponse
  readonly #hooks: GateHooks
  readonly #original = {} as Record<Method, (...args: unknown[]) => unknown>
  #state: 'new' | 'held' | 'open' | 'ended' | 'failed' = 'new'
  #queue: Call[] = []
  #queuedBytes = 0

  constructor(response: ServerResponse, hooks: GateHooks) {
    this.#response = response
    this.#hooks = hooks
    for (const method of GATED) {
      this.#original[method] = response[method] as (...args: unknown[]) => unknown
      Object.assign(response, { [method]: (...args: unknown[]) => this.#intercept([method, args]) })
    }
  }

  #intercept(call: Call): unknown {
    const state = this.#state
    if (state === 'failed') return this.#discard(call)
    if (state === 'held') return this.#enqueue(call)
    const [method, args] = call
    if (state === 'new' || (state === 'open' && method === 'end')) {
      const work = this.#hooks.flush()
      if (work !== undefined) return this.#hold(work, call)
      this.#state = method === 'end' ? 'ended' : 'open'
      if (state === 'new') this.#setHeaders(call)
    }
    return this.#original[method].apply(this.#response, args)
  }

  #hold(work: Promise<void>, call: Call): unknown {
    const response = this.#response
    const [method, args] = call
    const { statusCode } = response
    const status = method === 'writeHead' ? Number(args[0]) : statusCode
    this.#state = 'held'
    // To other code the response has begun. Otherwise an error handler would write a second one into it.
    const undo = override(response, {
      headersSent: { get: () => true },
      writableEnded: { get: () => this.#queue.some(([queued]) => queued === 'end') },
      setHeader: { value: throwHeadersSent, writable: true },
    })
    const release = (failure?: { error: unknown }): void => {
      undo()
      response.statusCode = statusCode
      // A reply that already reports a failure stands: its handler may have met this one, and explained it.
      this.#release(failure !== undefined && status < 500 && !response.headersSent)
      if (failure !== undefined) this.#hooks.onError(failure.error)
    }
    work.then(
      () => release(),
      (error) => release({ error }),
    )
    return this.#enqueue(call)
  }

  #enqueue(call: Call): unknown {
    const [method, [chunk]] = call
    // Some middleware calls writeHead before each write, until Node has really made the headers.
    if (method !== 'writeHead' || this.#queue.length === 0) this.#queue.push(call)
    if (method !== 'write') return this.#response
    this.#queuedBytes += (chunk as { length?: number } | undefined)?.length ?? 0
    return this.#queuedBytes < MAX_QUEUED_BYTES
  }

  #release(failed: boolean): void {
    const queue = this.#queue
    const owesDrain = this.#queuedBytes >= MAX_QUEUED_BYTES
    this.#queue = []
    this.#queuedBytes = 0
    this.#state = queue[0]?.[0] === 'end' ? 'ended' : 'open'
    try {
      if (failed) this.#fail(queue)
      else this.#replay(queue, owesDrain)
    } catch (error) {
      // Such as a bad status code, which Node would have thrown to the handler.
      this.#fail([])
      this.#hooks.onError(error)
    }
  }

  #replay(queue: Call[], owesDrain: boolean): void {
    this.#setHeaders(queue[0] as Call)
    let accepted: unknown
    for (const call of queue) {
      const result = this.#intercept(call)
      if (call[0] === 'write') accepted = result
    }
    if (owesDrain && accepted === true) this.#response.emit('drain')
  }

  #setHeaders([method, args]: Call): void {
    // Headers given to writeHead replace those that are set, so they are set first.
    if (method === 'writeHead' && typeof args.at(-1) === 'object') applyHeaders(this.#response, args.pop())
    this.#hooks.setHeaders()
  }

  /** Answers 500 in place of a reply that would report success for what was not saved. */
  #fail(queue: Call[]): void {
    const response = this.#response
    this.#state = 'ended'
    if (response.headersSent) response.destroy()
    else {
      for (const name of response.getHeaderNames()) if (BODY_HEADER.test(name)) response.removeHeader(name)
      response.setHeader('cache-control', 'no-store').setHeader('content-type', 'text/plain; charset=utf-8')
      this.#hooks.setHeaders()
      this.#original.writeHead.call(response, 500, 'Internal Server Error')
      this.#original.end.call(response, 'Internal Server Error')
    }
    this.#state = 'failed'
    for (const call of queue) this.#discard(call)
  }

  #discard([method, args]: Call): unknown {
    const callback = args.at(-1)
    if (typeof callback === 'function') process.nextTick(callback)
    // A producer that is told to wait stops when the response closes.
    return method === 'write' ? false : this.#response
  }
}

/** Sets the headers of `writeHead`: an object, a flat list of names and values, or a list of pairs. */
function applyHeaders(response: ServerResponse, headers: unknown): void {
  if (!Array.isArray(headers)) {
    for (const [name, value] of Object.entries(headers ?? {})) response.setHeader(name, value)
    return
  }
  const flat = Array.isArray(headers[0]) ? headers.flat() : headers
  for (let index = 0; index < flat.length; index += 2) response.removeHeader(flat[index])
  for (let index = 0; index < flat.length; index += 2) response.appendHeader(flat[index], flat[index + 1])
}

/** Defines properties on an object, and returns the function that restores what it had. */
function override(target: object, properties: PropertyDescriptorMap): () => void {
  const before = Object.keys(properties).map(
    (key) => [key, Object.getOwnPropertyDescriptor(target, key)] as const,
  )
  for (const [key] of before) Object.defineProperty(target, key, { ...properties[key], configurable: true })
  return () => {
    for (const [key, descriptor] of before) {
      if (descriptor === undefined) Reflect.deleteProperty(target, key)
      else Object.defineProperty(target, key, descriptor)
    }
  }
}

function throwHeadersSent(): never {
  const error = new Error('Cannot set headers after they are sent to the client')
  throw Object.assign(error, { code: 'ERR_HTTP_HEADERS_SENT' })
}
