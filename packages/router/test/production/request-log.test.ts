import { waitFor } from '@dispatchkit/test-support'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createRouter, sse } from '../../src/index.js'
import { requestLog } from '../../src/request-log.js'
import { gate, transports } from '../support/wire.js'
import { loggingRouter } from './support.js'

const UUID = /^[\da-f-]{36}$/
const nth = (lines, count) => waitFor(`${count} lines`, () => lines[count - 1])

describe.each(transports)('over $name', ({ open }) => {
  async function serve(handler, options = {}) {
    const { router, lines } = loggingRouter()
    return { send: await open(router.use(requestLog(options)).get('/users/:id', handler)), lines }
  }

  it('writes one line, with no header and no query string', async () => {
    const { send, lines } = await serve((c) => c.id)
    const reply = await send('/users/7?token=secret', {
      headers: { cookie: 'a=secret', authorization: 'secret' },
    })
    const id = await reply.text()
    expect([id, reply.headers.get('x-request-id')]).toEqual([expect.stringMatching(UUID), id])
    await nth(lines, 1)
    await send('/none')
    await nth(lines, 2)
    const common = {
      level: 'info',
      method: 'GET',
      duration: expect.any(Number),
      ip: '127.0.0.1',
      msg: 'Request completed',
    }
    expect(lines).toEqual([
      { ...common, id, path: '/users/7', route: '/users/:id', status: 200 },
      { ...common, id: expect.stringMatching(UUID), path: '/none', status: 404 },
    ])
  })

  it('keeps a well-formed X-Request-Id, and no other', async () => {
    const { send } = await serve((c) => c.id)
    const idFor = async (id) => (await send('/users/1', { headers: { 'x-request-id': id } })).text()
    expect(await idFor('Root=1-67891233-abc')).toBe('Root=1-67891233-abc')
    for (const id of ['a b', '<b>', 'é', 'a'.repeat(201), '']) expect(await idFor(id)).toMatch(UUID)
  })

  it("puts the ID on the lines of c.log, and on the router's error lines", async () => {
    const { send, lines } = await serve((c) => {
      c.log.warn({ user: 7 }, 'Odd')
      c.log.info('Plain')
      throw new Error('broken')
    })
    const reply = await send('/users/1', { headers: { 'x-request-id': 'r1' } })
    await nth(lines, 4)
    expect(reply.headers.get('x-request-id')).toBe('r1')
    expect(lines).toMatchObject([
      { id: 'r1', level: 'warn', user: 7, msg: 'Odd' },
      { id: 'r1', msg: 'Plain' },
      { id: 'r1', level: 'error', msg: 'GET /users/1 failed (request r1)' },
      { id: 'r1', status: 500 },
    ])
  })

  it('logs a request whose client leaves, even while its handler hangs', async () => {
    const [entered, released] = [gate(), gate()]
    const { send, lines } = await serve(async () => {
      entered.open()
      await released.opened
      return 'late'
    })
    const aborter = new AbortController()
    send('/users/1', { signal: aborter.signal }).catch(() => {})
    await entered.opened
    aborter.abort()
    expect(await nth(lines, 1)).toMatchObject({
      status: 499,
      aborted: true,
      ip: '127.0.0.1',
      route: '/users/:id',
    })
    released.open()
    await new Promise(setImmediate)
    expect(lines).toHaveLength(1)
  })

  it('logs a stream when it ends', async () => {
    async function* events() {
      yield 'one'
      await new Promise(() => {})
    }
    const { send, lines } = await serve(() => sse(events()))
    const reader = (await send('/users/1')).body.getReader()
    await reader.read()
    expect(lines).toEqual([])
    await reader.cancel()
    expect(await nth(lines, 1)).toMatchObject({ status: 200, aborted: true })
  })

  it('skips lines and adds fields, and survives a function that throws', async () => {
    const { send, lines } = await serve(() => 'ok', {
      skip: (_, status) => status === 404,
      fields: (c) => ({ agent: c.header('x-agent').toUpperCase() }),
    })
    await send('/none')
    await send('/users/1', { headers: { 'x-agent': 'curl' } })
    await nth(lines, 1)
    await send('/users/2')
    await nth(lines, 2)
    expect(lines).toMatchObject([
      { agent: 'CURL' },
      { level: 'error', msg: expect.stringContaining('could not be logged') },
    ])
  })
})

it('writes JSON to standard output if the router has no logger', async () => {
  const print = vi.spyOn(console, 'log').mockImplementation(() => {})
  onTestFinished(() => print.mockRestore())
  const router = createRouter()
    .use(requestLog())
    .get('/', (c) => {
      const circle = { self: {} }
      circle.self = circle
      c.log.error(new Error('two\nlines'))
      c.log.info({ big: 1n })
      c.log.info({ circle })
      return null
    })
  await router.request('/', { headers: { 'x-request-id': 'r1' } })
  expect(print.mock.calls.map(([line]) => JSON.parse(line))).toMatchObject([
    { level: 'error', id: 'r1', err: { message: 'two\nlines', stack: expect.any(String) } },
    { big: '1' },
    { id: 'r1', details: expect.stringContaining('Circular') },
    { level: 'info', time: expect.any(String), id: 'r1', status: 204 },
  ])
})

it('works in a mounted router, and writes one line if the outer one has it too', async () => {
  const api = createRouter()
    .use(requestLog())
    .get('/:id', (c) => c.id)
  for (const logsItself of [false, true]) {
    const { router, lines } = loggingRouter()
    if (logsItself) router.use(requestLog())
    const id = await (await router.mount('/api', api).request('/api/1')).text()
    await router.request('/api/no/route')
    expect(lines).toMatchObject([{ id, route: '/api/:id' }, { status: 404 }])
  }
})

it('waits for an async skip and async fields', async () => {
  const { router, lines } = loggingRouter()
  router.use(requestLog({ skip: async (c) => c.path === '/health', fields: async () => ({ user: 7 }) }))
  await (await router.request('/health')).text()
  await (await router.request('/page')).text()
  await expect.poll(() => lines).toMatchObject([{ path: '/page', user: 7 }])
})

it('keeps details that follow the message', async () => {
  const { router, lines } = loggingRouter()
  const err = new Error('why')
  router.use(requestLog({ skip: () => true })).get('/', (c) => {
    for (const details of [{ items: 3 }, err, 'text']) c.log.info('Placed', details)
    return null
  })
  await router.request('/')
  expect(lines).toMatchObject([{ msg: 'Placed', items: 3 }, { err }, { details: 'text' }])
})

it('has logged a request that close() cuts off, by the time that resolves', async () => {
  const { router, lines } = loggingRouter()
  const server = await router.use(requestLog()).listen({ port: 0 })
  await new Promise((arrived) => {
    router.get('/', () => new Promise(() => arrived(null)))
    fetch(server.url).catch(() => {})
  })
  await server.close({ timeout: '1ms' })
  expect(lines).toMatchObject([{ status: 499, aborted: true }])
})
