import { once } from 'node:events'
import { type ClientHttp2Session, type ClientHttp2Stream, connect, constants, createServer } from 'node:http2'
import type { AddressInfo } from 'node:net'
import { Readable } from 'node:stream'
import { onTestFinished } from 'vitest'
import type { Router } from '../../src/index.js'

/** Serves a router with node:http2, and connects a client to it. */
export async function serveHttp2(router: Pick<Router, 'handler' | 'ready'>) {
  await router.ready()
  const server = createServer(router.handler)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const client = connect(`http://127.0.0.1:${(server.address() as AddressInfo).port}`).on('error', () => {})
  onTestFinished(() => {
    client.destroy()
    server.close()
  })
  return { server, client }
}

/** Sends over HTTP/2, with the target exactly as it is spelt. */
export function overHttp2(client: ClientHttp2Session) {
  return async (path: string, init: RequestInit = {}): Promise<Response> => {
    const model = new Request('http://localhost', { duplex: 'half', ...init })
    const { host = 'localhost', ...headers } = Object.fromEntries(model.headers)
    const streamed = init.body instanceof ReadableStream
    const bytes = streamed || !model.body ? undefined : Buffer.from(await model.arrayBuffer())
    const aborter = new AbortController()
    const stream = client.request(
      {
        ':path': path,
        ':method': model.method,
        ':authority': host,
        'content-length': bytes?.length,
        ...headers,
      },
      { endStream: !model.body, signal: AbortSignal.any([aborter.signal, init.signal ?? aborter.signal]) },
    )
    stream.on('error', () => {})
    if (streamed)
      Readable.fromWeb(model.body as never)
        .on('error', () => {})
        .pipe(stream)
    else if (bytes) stream.end(bytes)
    const [{ ':status': status, ...received }] = await once(stream, 'response')
    const pairs = Object.entries(received).flatMap(([name, value]) =>
      [value].flat().map((item) => [name, item]),
    )
    const body = [204, 205, 304].includes(status) ? void stream.resume() : toWeb(stream, aborter)
    return new Response(body, { status, headers: pairs as [string, string][] })
  }
}

function toWeb(stream: ClientHttp2Stream, aborter: AbortController): ReadableStream {
  const chunks = stream.iterator({ destroyOnReturn: false })
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await chunks.next()
      if (!done) controller.enqueue(value)
      else if (stream.rstCode && stream.rstCode !== constants.NGHTTP2_NO_ERROR)
        controller.error(new Error('Reset'))
      else controller.close()
    },
    cancel: () => aborter.abort(),
  })
}
