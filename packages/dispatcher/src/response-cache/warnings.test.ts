import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { describeWith, startMemcached } from '@dispatchkit/test-support'
import express from 'express'
import { describe, expect, it, onTestFinished } from 'vitest'
import { counting, warnings } from '../../test/cached-app.js'
import { recordingLogger, text } from '../../test/support.js'
import { cached, createApp, createCache, manager, memcached, memory, noCache, response } from '../index.js'

it.each([
  ['a header', (c) => `${c.header('x-a')}`, "vary: ['x-a']"],
  ['the IP', (c) => c.ip, "ignore: ['ip']"],
  ['the flash', (c) => c.flash.all(), 'c.cache.remember'],
  ['a Set-Cookie', () => response('a', 200, { 'set-cookie': 'a=1' }), 'sets a cookie'],
  ['a Vary', () => response('a', 200, { vary: 'X-A' }), 'Vary: X-A. Add the same to the vary option'],
  ['Vary: *', () => response('a', 200, { vary: '*' }), 'Name the headers'],
  ['a Response', () => new Response('a'), 'its body is a stream'],
  ['a Blob', () => new Blob(['a']), 'its body is a stream'],
])('a render that loses the cache through %s warns once', async (_, handler, advice) => {
  const { get, logger } = counting({}, handler)
  for (const _ of [1, 2]) await get()
  expect(warnings(logger)).toEqual([expect.stringContaining(advice)])
})

it.each([
  ['says no-store', (c) => noCache(response(c.ip))],
  ['is a refusal', (c) => response(c.ip, 403)],
])('a reply that %s does not warn', async (_, handler) => {
  const { get, logger } = counting({}, handler)
  await get()
  expect(warnings(logger)).toEqual([])
})

it.each([
  [{}, 0],
  [{ vary: 'Authorization' }, 1],
  [{ ignore: 'authorization' }, 1],
])('Authorization under %j gives %i warnings', async (options, count) => {
  const { get, logger, seen } = counting(options)
  for (const _ of [1, 2]) await get('/', { authorization: 'a' })
  expect([warnings(logger).length, seen.renders]).toEqual([count, 2])
})

describe('a page that is too large for the provider', () => {
  const LARGE = 'x'.repeat(1_100_000)
  const small = () => memory({ maxBytes: 10_000 })
  async function visit(cache) {
    onTestFinished(() => cache.close())
    const { get, logger, seen } = counting({}, (c) => (c.path === '/large' ? LARGE : 'small'), { cache })
    for (const _ of [1, 2]) {
      const pages = await Promise.all([text(get('/large')), text(get('/small'))])
      expect(pages.map(({ length }) => length)).toEqual([LARGE.length, 5])
    }
    await nextTurn()
    return { logger, renders: seen.renders }
  }

  it.each([true, false])('is sent, with one warning (failSilently: %s)', async (failSilently) => {
    const { logger, renders } = await visit(createCache(small(), { failSilently }))
    expect([renders, warnings(logger)]).toEqual([3, [expect.stringMatching(/GET \/\* .*over maxBytes/)]])
    const explained = expect.stringContaining('/large was not cached')
    expect(logger.lines.filter((line) => line.startsWith('debug'))).toEqual([explained, explained])
  })

  it('causes no warning if another tier keeps it', async () => {
    const { logger, renders } = await visit(
      createCache(manager({ pick: 'traverse', providers: [small(), memory()] })),
    )
    expect([renders, logger.lines]).toEqual([2, []])
  })

  describeWith(['memcached'], 'on memcached', () => {
    it('names the limit of the server', async () => {
      const server = await startMemcached()
      onTestFinished(() => server.stop())
      const provider = memcached({ servers: [`127.0.0.1:${server.port}`], timeout: '30s' })
      const { logger } = await visit(createCache(provider))
      await expect.poll(() => warnings(logger)).toEqual([expect.stringContaining('item size limit')])
    })
  })
})

it('cached() after the handler warns at start-up', async () => {
  const logger = recordingLogger()
  await createApp({ logger })
    .get('/', () => 'a', cached({ ttl: 1 }))
    .ready()
  expect(warnings(logger)).toEqual([expect.stringContaining('put cached() ahead of its handler')])
})

it('cached() as a plugin or a hook says where it belongs', async () => {
  expect(() => createApp().use(cached({ ttl: 1 }))).toThrow('Give it to apply()')
  const app = createApp({ logger: recordingLogger() }).before(cached({ ttl: 1 }))
  expect(await text(app.error(500, (_, { cause }) => cause.message).request('/'))).toContain('apply()')
})

it.each([
  [{}, 3, 1],
  [{ vary: 'accept-language' }, 2, 0],
])("a host's Vary counts as a read, under %j", async (options, renders, warned) => {
  const storage = new AsyncLocalStorage()
  const { app, seen, logger } = counting(options, () => storage.getStore())
  const negotiate = (req, res, next) => {
    res.vary('Origin').vary('Accept-Language')
    storage.run(req.headers['accept-language'], next)
  }
  const server = express().use(negotiate, app.handler).listen(0, '127.0.0.1')
  onTestFinished(() => void server.close().closeAllConnections())
  await once(server, 'listening')
  for (const language of ['de', 'en', 'de']) {
    const headers = { 'accept-language': language }
    expect(await text(fetch(`http://127.0.0.1:${server.address().port}`, { headers }))).toBe(language)
  }
  expect([seen.renders, warnings(logger).length]).toEqual([renders, warned])
})
