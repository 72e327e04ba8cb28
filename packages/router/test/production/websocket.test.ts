import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { createSecureServer } from 'node:http2'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { describeWith, programPath, tempFolder, waitFor } from '@dispatchkit/test-support'
import express from 'express'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { WebSocket, WebSocketServer } from 'ws'
import { compress } from '../../src/compress.js'
import { createRouter, HttpError, response } from '../../src/index.js'
import { requestLog } from '../../src/request-log.js'
import { attachWebSockets, websocket } from '../../src/websocket.js'
import { gate, head, listening, rawSocket, transports } from '../support/wire.js'
import { dial, HANDSHAKE, loggingRouter } from './support.js'

const echo = { message: (socket, data) => socket.send(data) }

async function own(listener) {
  const raw = createServer(listener)
  await once(raw.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void raw.close().closeAllConnections())
  return { raw, port: raw.address().port, close: () => new Promise((resolve) => raw.close(resolve)) }
}

function attached(server) {
  attachWebSockets(server)
  return server
}

const servers = [
  { name: 'listen()', start: listening },
  { name: 'listen(), attached', start: async (router) => attached(await listening(router)) },
  { name: "the app's own server", start: (router) => own(router.handler) },
  { name: 'Express, attached', start: async (router) => attached(await own(express().use(router.handler))) },
]

describe.each(servers)('on $name', ({ start }) => {
  it('exchanges text and bytes, and tells of the close', async () => {
    const events = []
    const { router, lines } = loggingRouter()
    const rooms = createRouter()
    rooms
      .derive(async (c) => ({ user: c.header('x-user') }))
      .get('/:room', (c) => {
        c.appendHeader('set-cookie', 'a=1')
        c.appendHeader('set-cookie', 'b=2')
        c.signal.addEventListener('abort', () => events.push('aborted'))
        return websocket({
          ...echo,
          open: (socket) => socket.send(`${c.user} in ${c.params.room}`),
          close: (socket, code, reason) => events.push([code, reason, socket.isOpen, socket.send('late')]),
        })
      })
    const { port } = await start(router.use(requestLog()).use(compress()).mount('/rooms', rooms))
    const client = dial(port, '/rooms/7', { headers: { 'x-user': 'ada', 'x-request-id': 'r1' } })
    expect((await client.opened).headers).toMatchObject({
      'set-cookie': ['a=1', 'b=2'],
      'x-request-id': 'r1',
    })
    client.ws.send('Grüße')
    client.ws.send(Uint8Array.of(1, 255))
    await waitFor('the echoes', () => client.received.length === 3)
    expect(client.received).toEqual(['ada in 7', 'Grüße', [1, 255]])
    expect(events).toEqual([])
    client.ws.close(4000, 'bye')
    await waitFor('the close', () => events.length === 2)
    expect(events).toEqual(['aborted', [4000, 'bye', false, false]])
    expect(lines).toMatchObject([{ status: 101, route: '/rooms/:room', msg: 'Request completed' }])
  })

  it('refuses with an ordinary reply', async () => {
    const router = createRouter()
      .error(401, () => 'Sign in')
      .get(
        '/guarded',
        () => Promise.reject(new HttpError(401)),
        () => websocket(echo),
      )
      .get(
        '/replaced',
        async (_, next) => (await next()) && response('Full', 503),
        () => websocket(echo),
      )
    const { port } = await start(router)
    for (const [path, expected] of Object.entries({ '/guarded': '401 Sign in', '/replaced': '503 Full' })) {
      const reply = await dial(port, path).opened
      expect(`${reply.statusCode} ${await text(reply)}`).toBe(expected)
    }
  })

  it('closes with 1001 at shutdown', async () => {
    const server = await start(createRouter().get('/', () => websocket(echo)))
    const client = dial(server.port)
    await client.opened
    await server.close()
    expect(await client.closed).toBe('1001 The server is shutting down')
  })

  it('serves a POST that offers h2c as HTTP/1.1, body and all', async () => {
    const peer = await rawSocket((await start(createRouter().post('/', (c) => c.text()))).port)
    const request = head('POST /', 'Connection: Upgrade, HTTP2-Settings', 'Upgrade: h2c', 'Content-Length: 6')
    for (const body of ['first!', 'second']) {
      peer.socket.write(request + body.slice(0, 2))
      await sleep(10)
      peer.socket.write(body.slice(2))
      await waitFor('the reply', () => peer.received.endsWith(body))
    }
    expect(peer.received.match(/200 OK/g)).toHaveLength(2)
  })
})

async function serve(handlers, options = {}, routerOptions = {}) {
  const { router, lines } = loggingRouter(routerOptions)
  const closes = []
  router.get('/', () => websocket({ close: (_, code) => closes.push(code), ...handlers }, options))
  const server = await listening(router)
  return { server, router, port: server.port, lines, closed: () => waitFor('the close', () => closes[0]) }
}

it.each(transports)('answers a plain request over $name with 426', async ({ name, open }) => {
  const reply = await (await open(createRouter().get('/', () => websocket(echo))))('/')
  expect([reply.status, reply.headers.get('upgrade')]).toEqual([
    426,
    name === 'node:http2' ? null : 'websocket',
  ])
})

it('fails clearly for a handshake under Fetch', async () => {
  const { router, lines } = await serve(echo)
  const reply = await router.request('/', { headers: HANDSHAKE.map((line) => line.split(': ')) })
  expect([reply.status, lines[0].err.code]).toEqual([500, 'ROUTER_NEEDS_NODE'])
})

it.each([
  ['Sec-WebSocket-Version: 13', 'Sec-WebSocket-Version: 8', '426'],
  ['AAAA==', '==', '400'],
  ['Host:', 'Sec-WebSocket-Protocol: a, a\r\nHost:', '400'],
  ['Upgrade: websocket', 'Upgrade: WebSocket', '101'],
  ['Connection: Upgrade', 'Connection: keep-alive, upgrade', '101'],
])('with %j changed to %j, a handshake gets %s', async (from, to, status) => {
  const peer = await rawSocket((await serve(echo)).port)
  peer.socket.write(head('GET /', ...HANDSHAKE).replace(from, to))
  expect((await waitFor('a reply', () => peer.received)).slice(9, 12)).toBe(status)
})

it("refuses another site's Origin, unless it is allowed", async () => {
  const status = async (origin, options, routerOptions) => {
    const { port } = await serve(echo, options, routerOptions)
    return (await dial(port, '/', { origin, headers: { host: 'app.example' } }).opened).statusCode
  }
  for (const origin of ['http://app.example', 'https://app.example']) expect(await status(origin)).toBe(101)
  for (const origin of ['https://other.example', 'http://app.example:81', 'null'])
    expect(await status(origin)).toBe(403)
  const other = 'https://other.example'
  for (const origin of ['*', `${other}/`, [other], (given) => given === other])
    expect(await status(other, { origin })).toBe(101)
  for (const origin of ['https://third.example', async () => false])
    expect(await status(other, { origin })).toBe(403)
  expect(await status(other, {}, { baseUrl: other })).toBe(101)
})

it("agrees on the route's preferred subprotocol", async () => {
  const { port } = await serve(
    { message: (socket) => socket.send(socket.protocol) },
    { protocols: ['v3', 'v2', 'v1'] },
  )
  expect(await dial(port, '/', {}, ['v1', 'v2']).ask('?')).toBe('v2')
})

it('declines the compression that a client offers', async () => {
  const { headers } = await dial((await serve(echo)).port, '/', { perMessageDeflate: true }).opened
  expect([headers.upgrade, headers['sec-websocket-extensions']]).toEqual(['websocket', undefined])
})

it('gives a client five seconds to answer a close', async () => {
  const { server, port, closed } = await serve(echo)
  const accepted = once(server.raw, 'connection')
  const peer = await rawSocket(port)
  const [socket] = await accepted
  peer.socket.write(head('GET /', ...HANDSHAKE))
  await waitFor('the handshake', () => peer.received)
  vi.useFakeTimers({ toFake: ['setTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  server.raw.close()
  vi.advanceTimersByTime(4999)
  expect(socket.destroyed).toBe(false)
  vi.advanceTimersByTime(1)
  vi.useRealTimers()
  expect([socket.destroyed, await closed()]).toEqual([true, 1001])
})

it("shares a server with the app's own upgrade listener", async () => {
  const { server, port } = await serve(echo)
  const theirs = new WebSocketServer({ noServer: true })
  server.raw.on('upgrade', async (request, socket, bytes) => {
    if (request.url === '/') return
    if (request.url === '/slow') await sleep(30)
    theirs.handleUpgrade(request, socket, bytes, (ws) => ws.on('message', () => ws.send('theirs')))
  })
  expect(await dial(port, '/own').ask('ours')).toBe('theirs')
  attachWebSockets(server, { except: ({ url }) => url === '/slow' })
  const answers = await Promise.all(['/own', '/slow', '/'].map((path) => dial(port, path).ask('ours')))
  expect(answers).toEqual(['theirs', 'theirs', 'ours'])
})

describeWith(['openssl'], 'on an HTTP/2 server that allows HTTP/1.1', () => {
  it.each([false, true])('works over TLS, attached: %s', async (attach) => {
    const folder = tempFolder()
    const command =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=localhost -keyout key -out cert'
    execFileSync(programPath('openssl'), command.split(' '), { cwd: folder, stdio: 'pipe' })
    const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(folder, name)))
    const server = createSecureServer(
      { key, cert, allowHTTP1: true },
      createRouter().get('/', () => websocket(echo)).handler,
    )
    if (attach) attachWebSockets(server)
    await once(server.listen(0, '127.0.0.1'), 'listening')
    onTestFinished(() => void server.close())
    const client = new WebSocket(`wss://127.0.0.1:${server.address().port}`, {
      ca: cert,
      servername: 'localhost',
    })
    await once(client, 'open')
    client.send('secure')
    expect(String((await once(client, 'message'))[0])).toBe('secure')
    server.close()
    expect((await once(client, 'close'))[0]).toBe(1001)
  })
})

it('drops a client that pings and never reads the pongs', async () => {
  const { port, closed } = await serve({}, { maxBuffered: '64kb' })
  const { socket } = await rawSocket(port)
  socket.write(head('GET /', ...HANDSHAKE))
  await once(socket, 'data')
  const ping = Buffer.concat([Buffer.of(0x89, 0x80 | 125), Buffer.alloc(4 + 125)])
  const pings = Buffer.concat(Array(1000).fill(ping))
  const flood = (error?) => error || socket.write(pings, flood)
  socket.pause()
  flood()
  expect(await closed()).toBe(1008)
})

it("is out of reach of the HTTP server's time-outs", async () => {
  const router = createRouter().get('/', () => websocket(echo))
  await router.ready()
  const raw = createServer(
    { requestTimeout: 500, connectionsCheckingInterval: 20 },
    router.handler,
  ).setTimeout(500)
  await once(raw.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void raw.close())
  const client = dial(raw.address().port)
  await client.ask('GET / HTTP/1.1')
  await sleep(700)
  expect(await client.ask('still here')).toBe('still here')
})

it.each(['open', 'message'])('logs a failure in %s, and closes with 1011', async (name) => {
  const { port, lines, closed } = await serve({ [name]: () => Promise.reject(new Error('broken')) })
  const client = dial(port)
  client.ws.on('open', () => client.ws.send('a'))
  expect([await client.closed, await closed(), lines[0].err.message]).toEqual(['1011', 1011, 'broken'])
})

it('closes with 1009 on a message that is too large', async () => {
  const { port, closed, lines } = await serve(echo, { maxMessageSize: 4 })
  const client = dial(port)
  expect(await client.ask('four')).toBe('four')
  client.ws.send('five!')
  expect([await client.closed, await closed()]).toEqual(['1009', 1009])
  expect(lines).toMatchObject([{ level: 'warn', msg: expect.stringContaining('maxMessageSize') }])
})

it('pings, and drops a client that stays silent', async () => {
  const { port, closed } = await serve(echo, { heartbeat: '300ms' })
  const [alive, silent] = [dial(port), dial(port, '/', { autoPong: false })]
  await once(alive.ws, 'ping')
  await once(alive.ws, 'ping')
  expect([await silent.closed, await closed(), await alive.ask('here')]).toEqual(['1006', 1006, 'here'])
})

it.each([
  ['large', 'x'.repeat(65_536), 2 ** 20 + 65_546],
  ['tiny', 'x'.repeat(100), 2 ** 20 / 3],
])(
  'drops a client that never reads, and holds a bounded number of %s messages',
  async (_, message, bound) => {
    let peak = 0
    const flood = (socket) => {
      while (socket.send(message)) peak = Math.max(peak, socket.bufferedAmount)
    }
    const { port, closed, lines } = await serve({ open: flood }, { maxBuffered: '1mb' })
    const { socket } = await rawSocket(port)
    socket.pause().write(head('GET /', ...HANDSHAKE))
    expect(await closed()).toBe(1008)
    expect(peak).toBeGreaterThan(bound / 2)
    expect(peak).toBeLessThanOrEqual(bound)
    expect(lines).toMatchObject([{ level: 'warn', msg: expect.stringContaining('maxBuffered') }])
  },
)

describe('replies to a message', () => {
  const answersTo = async (message, options) => {
    const client = dial((await serve({ message }, options)).port)
    await client.opened
    client.ws.send('go')
    return [await client.closed, client.received.map(String)]
  }

  it('arrive in order and ahead of the close, though together they pass maxBuffered', async () => {
    const texts = Array.from({ length: 200 }, (_, n) => `reply number ${n}`)
    const message = (socket) => {
      for (const reply of texts) socket.send(reply)
      socket.close()
    }
    expect(await answersTo(message, { maxBuffered: '1kb' })).toEqual(['1000', texts])
  })

  it('keep their bytes when the handler fills one buffer again', async () => {
    const message = (socket) => {
      const buffer = Buffer.alloc(1)
      socket.send('first')
      for (const byte of [1, 2]) socket.send(buffer.fill(byte))
      socket.close()
    }
    expect(await answersTo(message)).toEqual(['1000', ['first', '1', '2']])
  })

  it('still count against maxBuffered', async () => {
    const message = (socket) => {
      while (socket.send('x'.repeat(100)));
    }
    const { port, closed } = await serve({ message }, { maxBuffered: '1mb' })
    const client = dial(port)
    await client.opened
    client.ws.send('go')
    expect(await closed()).toBe(1008)
  })
})

it("sends any amount at the client's pace, by drained()", async () => {
  const open = async (socket) => {
    for (let n = 0; n < 12 && socket.send('x'.repeat(2 ** 21)); n++) await socket.drained()
    socket.close()
  }
  const client = dial((await serve({ open }, { maxBuffered: '1kb' })).port)
  expect([await client.closed, client.received.length]).toEqual(['1000', 12])
})

it('stops reading while async handlers pile up, and loses no message', async () => {
  const release = gate()
  let calls = 0
  const client = dial((await serve({ message: () => ++calls && release.opened })).port)
  await client.opened
  for (let n = 0; n < 200; n++) client.ws.send(Buffer.alloc(16_384))
  await waitFor('the first calls', () => calls >= 16)
  await sleep(100)
  expect(calls).toBeLessThan(30)
  release.open()
  await waitFor('the other calls', () => calls === 200)
})

it('closes 1,000 sockets in good order, before the close hooks run', { timeout: 60_000 }, async () => {
  const codes = []
  const close = async (_, code) => {
    await sleep(5)
    codes.push(code)
  }
  const { server, router, port } = await serve({ close })
  const closedBeforeHook = []
  router.extend({ close: () => void closedBeforeHook.push(codes.length) })
  const clients = []
  while (clients.length < 1000) {
    clients.push(...Array.from({ length: 200 }, () => dial(port)))
    await Promise.all(clients.map(({ opened }) => opened))
  }
  await server.close({ timeout: '50s' })
  const seen = await Promise.all(clients.map(({ closed }) => closed))
  expect([closedBeforeHook, new Set(codes), new Set(seen)]).toEqual([
    [1000],
    new Set([1001]),
    new Set(['1001 The server is shutting down']),
  ])
})

it('does not wait past the deadline for a client or a close handler', async () => {
  const { server, port } = await serve({ close: () => new Promise(() => {}) })
  const peer = await rawSocket(port)
  peer.socket.write(head('GET /', ...HANDSHAKE))
  await waitFor('the handshake', () => peer.received)
  await server.close({ timeout: '50ms' })
  await peer.closed
  expect(peer.received).toContain('shutting down')
})

it('opens nothing for a client that left during the guards', async () => {
  const { router, lines } = loggingRouter()
  const [entered, finished] = [gate(), gate()]
  router.use(requestLog()).get('/', async (c) => {
    entered.open()
    await once(c.signal, 'abort')
    setTimeout(finished.open, 50)
    return websocket({ open: () => lines.push('opened') })
  })
  const client = dial((await listening(router)).port)
  await entered.opened
  client.ws.terminate()
  await finished.opened
  expect(lines).toMatchObject([{ status: 499 }])
})

it('refuses wrong arguments', () => {
  expect(() => websocket({ onMessage() {} })).toThrow(/no handler "onMessage".*close }, options/)
  expect(() => websocket(undefined)).toThrow(/needs an object of handlers/)
  expect(() => websocket({}, { origin: 'example.com' })).toThrow(/a scheme and a host/)
  expect(() => websocket({}, { heartbeat: 30 })).toThrow(/needs a unit/)
  expect(() => attachWebSockets(createRouter())).toThrow(/needs a Node server/)
})

it('refuses a handshake that is pipelined behind another request, and says why', async () => {
  const router = createRouter()
    .get('/page', () => 'page')
    .get('/socket', () => websocket(echo))
  const peer = await rawSocket((await listening(router)).port)
  peer.socket.write(head('GET /page') + head('GET /socket', ...HANDSHAKE))
  await waitFor('the refusal', () => peer.received.includes('cannot be pipelined'))
  expect(peer.received.match(/HTTP\/1.1 \d+/g)).toEqual(['HTTP/1.1 200', 'HTTP/1.1 400'])
})
