import { once } from 'node:events'
import { createServer, get } from 'node:http'
import type { AddressInfo } from 'node:net'
import { join } from 'node:path'
import { tempFolder, waitFor } from '@dispatchkit/test-support'
import { describe, expect, it, onTestFinished } from 'vitest'
import { type Context, createRouter, response } from '../src/index.js'
import { overHttp2, serveHttp2 } from './support/http2.js'
import { head, listening, overSocket, rawSocket } from './support/wire.js'

async function serve(listener, where: object = { port: 0, host: '127.0.0.1' }) {
  const server = createServer(listener).listen(where)
  onTestFinished(() => void server.close())
  await once(server, 'listening')
  return (server.address() as AddressInfo).port
}

describe('headers that other code has set', () => {
  const app = () =>
    createRouter().get('/', () =>
      response('ok', 200, { 'set-cookie': ['a=1', 'b=2'], vary: 'Cookie, origin', 'x-both': 'reply' }),
    )
  const hostCookies = ['host=0']
  const prepare = (reply) => {
    reply.setHeader('set-cookie', hostCookies)
    reply.setHeader('vary', 'Origin')
    reply.setHeader('x-both', 'host')
    reply.setHeader('x-host', 'kept')
    return reply
  }
  const wrap = (router) => (request, reply) => router.handler(request, prepare(reply))

  it.each(
    Object.entries({
      'node:http': async (router) => overSocket(await serve(wrap(router))),
      'node:http2': async (router) =>
        overHttp2((await serveHttp2({ ready: () => router.ready(), handler: wrap(router) })).client),
      'listen()': async (router) => {
        const server = await listening(router)
        server.raw.prependListener('request', (_request, reply) => prepare(reply))
        return overSocket(server.port)
      },
    }),
  )('join those of the reply on %s', async (_name, open) => {
    const send = await open(app())
    for (const _round of [1, 2]) {
      const { headers } = await send('/')
      expect([
        headers.getSetCookie(),
        ...['vary', 'x-both', 'x-host'].map((name) => headers.get(name)),
      ]).toEqual([['host=0', 'a=1', 'b=2'], 'Origin, Cookie', 'reply', 'kept'])
    }
  })
})

describe('trustProxy', () => {
  it.skipIf(process.platform === 'win32').each([
    ['loopback', '203.0.113.9 https'],
    [1, '203.0.113.9 https'],
    ['10.0.0.0/8', 'undefined http'],
    [false, 'undefined http'],
  ])('set to %j sees a request over a unix socket as %j', async (trustProxy, expected) => {
    const path = join(tempFolder(), 's')
    await serve(createRouter({ trustProxy }).get('/', (c) => `${c.ip} ${c.protocol}`).handler, { path })
    const headers = { 'x-forwarded-for': '198.51.100.1, 203.0.113.9', 'x-forwarded-proto': 'https' }
    const [reply] = await once(get({ socketPath: path, headers, agent: false }), 'response')
    expect((await reply.toArray()).join('')).toBe(expected)
  })

  it('does not take a closed TCP socket, which has no address either, for a unix socket', async () => {
    const contexts: Context[] = []
    const server = await listening(
      createRouter({ trustProxy: 'loopback' }).get('/', (c) => contexts.push(c) && once(c.signal, 'abort')),
    )
    const peer = await rawSocket(server.port)
    peer.socket.write(head('GET /', 'X-Forwarded-For: 203.0.113.9'))
    const c = await waitFor('the handler', () => contexts[0])
    peer.socket.destroy()
    await once(c.signal, 'abort')
    expect(c.ip).toBeUndefined()
  })
})
