import { AsyncLocalStorage } from 'node:async_hooks'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'
import { text } from 'node:stream/consumers'
import { fileURLToPath } from 'node:url'
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest'
import { fromConnect } from '../src/connect.js'
import { createRouter } from '../src/index.js'
import { requestLog } from '../src/request-log.js'
import { head } from './support/wire.js'

const IDS = ['0', '1', '2', '3']

// The clock stands still, so the replies of one turn always share a millisecond. setImmediate is faked too.
beforeEach(() => {
  vi.useFakeTimers()
  return () => vi.useRealTimers()
})

/** Serves `/:id` to one connection for each id, all in one turn. `written` is how many replies were out before each. */
async function burst(router, answer, { headers = [], after = '', batchWrites = undefined } = {}) {
  const responses = []
  const written: number[] = []
  router.get('/:id', (c) => {
    written.push(responses.filter((response) => response.writableEnded).length)
    return answer(c.params.id, server)
  })
  const server = await router.listen({ port: 0, batchWrites })
  onTestFinished(() => server.close({ timeout: '0ms' }))
  server.raw.prependListener('request', (_, response) => responses.push(response))
  const sockets = []
  for (const _ of IDS) {
    sockets.push(connect(server.port, '127.0.0.1'))
    await Promise.all([once(sockets.at(-1), 'connect'), once(server.raw, 'connection')])
  }
  const replies = sockets.map((socket, id) => {
    socket.write(head(`GET /${id}`, ...headers) + after)
    return once(socket, 'data')
  })
  const bodies = (await Promise.all(replies)).map(([bytes]) => String(bytes).split('\r\n\r\n')[1])
  return { bodies, written }
}

it('writes the first reply of a turn at once, and the others together', async () => {
  expect(await burst(createRouter(), (id) => `é${id}`)).toEqual({
    bodies: IDS.map((id) => `é${id}`),
    written: [0, 1, 1, 1],
  })
})

it('holds back no reply of a handler that takes a millisecond', async () => {
  const slow = (id) => {
    vi.setSystemTime(Date.now() + 1)
    return id
  }
  expect(await burst(createRouter(), slow)).toEqual({ bodies: IDS, written: [0, 1, 2, 3] })
})

it('holds back no reply to a client that is about to close', async () => {
  const { written } = await burst(createRouter(), (id) => id, { headers: ['Connection: close'] })
  expect(written).toEqual([0, 1, 2, 3])
})

it('holds back no reply whose write() middleware has wrapped', async () => {
  const wrap = (_req, res, next) => {
    res.write = res.write.bind(res)
    next()
  }
  expect((await burst(createRouter().use(fromConnect(wrap)), (id) => id)).written).toEqual([0, 1, 2, 3])
})

it('holds back no reply with batchWrites: false', async () => {
  const { written } = await burst(createRouter(), (id) => id, { batchWrites: false })
  expect(written).toEqual([0, 1, 2, 3])
  await expect(createRouter().listen({ port: 0, batchWrites: 'no' })).rejects.toThrow('true or false')
})

it('answers a request that stray bytes follow', async () => {
  expect((await burst(createRouter(), (id) => id, { after: 'junk\r\n\r\n' })).bodies).toEqual(IDS)
})

it('sends what a buffer held when it was returned, and each of several long pages', async () => {
  const reused = Buffer.alloc(1)
  expect((await burst(createRouter(), (id) => reused.fill(id))).bodies).toEqual(IDS)
  const page = (id) => `${id.repeat(3000)}©`
  expect((await burst(createRouter(), page)).bodies).toEqual(IDS.map(page))
})

it('holds back a large buffer only if it is marked as constant', async () => {
  const reused = Buffer.alloc(5000)
  const bodies = IDS.map((id) => id.repeat(5000))
  expect(await burst(createRouter(), (id) => reused.fill(id))).toEqual({ bodies, written: [0, 1, 2, 3] })
  const constant = (id) =>
    Object.assign(Buffer.alloc(5000, id), { [Symbol.for('dispatchkit.constant-bytes')]: true })
  expect(await burst(createRouter(), constant)).toEqual({ bodies, written: [0, 1, 1, 1] })
})

it('sends the replies that wait when the server closes', async () => {
  const closing = (id, server) => {
    if (id === '3') void server.close()
    return id
  }
  expect((await burst(createRouter(), closing)).bodies).toEqual(IDS)
})

it("logs each request in that request's own async context", async () => {
  const storage = new AsyncLocalStorage()
  const lines = []
  const logger = { info: ({ path }) => lines.push([path, storage.getStore()]) }
  await burst(createRouter().use(requestLog({ logger })), (id) => {
    storage.enterWith(`/${id}`)
    return id
  })
  expect(lines).toEqual(IDS.map((id) => [`/${id}`, `/${id}`]))
})

it('sends the replies that wait when the process exits', async () => {
  const program = fileURLToPath(new URL('fixtures/programs/exit-in-burst.mjs', import.meta.url))
  const child = spawn(process.execPath, [program], { stdio: ['ignore', 'pipe', 'inherit'] })
  onTestFinished(() => void child.kill())
  const [port] = await once(child.stdout, 'data')
  const socket = connect(Number(port), '127.0.0.1')
  socket.write(head('GET /second'))
  expect(await text(socket)).toMatch(/^HTTP\/1.1 200 OK.*\r\n\r\nsecond$/s)
})

it.each([
  ['a few bytes', Buffer.from([0xff, 0xe9])],
  ['a page with an accent', `${'x'.repeat(3000)}é`],
])('hands middleware that wraps end() %s as the handler returned them', async (_, body) => {
  const chunks = []
  const capture = (_req, res, next) => {
    const { end } = res
    res.end = (...args) => chunks.push(args[0]) && end.apply(res, args)
    next()
  }
  await burst(createRouter().use(fromConnect(capture)), () => body)
  expect(chunks).toEqual(IDS.map(() => body))
})
