import { once } from 'node:events'
import { request as httpRequest, type IncomingMessage } from 'node:http'
import { connect } from 'node:net'
import { Readable } from 'node:stream'
import { onTestFinished } from 'vitest'
import { createRouter, type Router, type RouterOptions, type Server } from '../../src/index.js'
import { overHttp2, serveHttp2 } from './http2.js'

export type Servable = Pick<Router, 'listen' | 'request' | 'handler' | 'ready'>
export type Send = (target: string, init?: RequestInit) => Promise<Response>

/** A router whose logged errors go to a list. */
export function quietRouter<Deps>(options: RouterOptions<Deps> = {}) {
  const logged: Error[] = []
  const error = (details: object) => void logged.push((details as { err: Error }).err)
  const logger = { debug() {}, info() {}, warn() {}, error }
  return { router: createRouter({ logger, ...options }), logged }
}

export async function listening(router: Servable): Promise<Server> {
  const server = await router.listen({ port: 0 })
  onTestFinished(() => server.close({ timeout: '0ms' }))
  return server
}

/** Sends over a real socket, with the target exactly as it is spelt. The global fetch would tidy it first. */
export function overSocket(port: number): Send {
  return async (path, init = {}) => {
    const model = new Request('http://localhost', { duplex: 'half', ...init })
    const headers = { host: 'localhost', ...Object.fromEntries(model.headers) }
    const request = httpRequest({
      host: '127.0.0.1',
      port,
      path,
      method: model.method,
      headers,
      agent: false,
      signal: init.signal ?? undefined,
    })
    request.on('error', () => {})
    if (init.body instanceof ReadableStream)
      Readable.fromWeb(model.body as never)
        .on('error', () => {})
        .pipe(request)
    else {
      const bytes = Buffer.from(await model.arrayBuffer())
      if (model.body) request.setHeader('content-length', bytes.length)
      request.end(bytes)
    }
    const [message] = (await once(request, 'response')) as [IncomingMessage]
    const pairs = message.rawHeaders.flatMap((name, at, all) => (at % 2 ? [] : [[name, all[at + 1]]]))
    const status = message.statusCode as number
    const body = [204, 205, 304].includes(status) ? void message.resume() : toWeb(message)
    return new Response(body, { status, headers: pairs as [string, string][] })
  }
}

function toWeb(message: IncomingMessage): ReadableStream {
  const chunks = message.on('error', () => {})[Symbol.asyncIterator]()
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next()
      if (done) controller.close()
      else controller.enqueue(value)
    },
    cancel: () => void message.destroy(),
  })
}

/** The three ways in. Every behavioural test runs through each. */
export const transports: { name: string; open(router: Servable): Promise<Send> }[] = [
  { name: 'node:http', open: async (router) => overSocket((await listening(router)).port) },
  { name: 'node:http2', open: async (router) => overHttp2((await serveHttp2(router)).client) },
  {
    name: 'fetch',
    open: async (router) => (target, init) => router.request(target, { ...init, ip: '127.0.0.1' } as never),
  },
]

/** The head of an HTTP/1.1 request. */
export const head = (line: string, ...headers: string[]) =>
  [`${line} HTTP/1.1`, 'Host: localhost', ...headers, '', ''].join('\r\n')

/** A bare connection, for what no HTTP client would send. */
export async function rawSocket(port: number) {
  const socket = connect(port, '127.0.0.1').on('error', () => {})
  onTestFinished(() => void socket.destroy())
  await once(socket, 'connect')
  const peer = { socket, received: '', closed: new Promise((resolve) => socket.once('close', resolve)) }
  socket.on('data', (chunk) => {
    peer.received += chunk.toString('latin1')
  })
  return peer
}

/** `"200 body"`, which makes for short expectations. */
export async function summary(pending: Response | Promise<Response>): Promise<string> {
  const response = await pending
  return `${response.status} ${await response.text()}`.trim()
}

export function post(type: string, body: RequestInit['body'], headers = {}): RequestInit {
  return { method: 'POST', body, headers: { 'content-type': type, ...headers } }
}

export function inChunks(bytes: Uint8Array, size: number): ReadableStream<Uint8Array> {
  let at = 0
  return new ReadableStream({
    pull(controller) {
      if (at >= bytes.length) return controller.close()
      controller.enqueue(bytes.subarray(at, at + size))
      at += size
    },
  })
}

export function formData(...entries: [string, string | File][]): RequestInit {
  const body = new FormData()
  for (const [name, value] of entries) body.append(name, value)
  return { method: 'POST', body }
}

export const JSON_TYPE = 'application/json'
export const FORM_TYPE = 'application/x-www-form-urlencoded'
export const MULTIPART_TYPE = 'multipart/form-data; boundary=edge'

/** A multipart body from parts written by hand: what follows `form-data; `, and the content. */
export function multipart(...parts: [string, string | Buffer][]): Buffer {
  const pieces = parts.flatMap(([head, content]) => [
    `--edge\r\nContent-Disposition: form-data; ${head}\r\n\r\n`,
    content,
    '\r\n',
  ])
  return Buffer.concat([...pieces, '--edge--\r\n'].map((piece) => Buffer.from(piece)))
}

export function gate() {
  let open = () => {}
  const opened = new Promise<void>((resolve) => {
    open = resolve
  })
  return { open, opened }
}
