import { once } from 'node:events'
import { request } from 'node:http'
import { syncBuiltinESMExports } from 'node:module'
import { join } from 'node:path'
import zlib, { gunzipSync } from 'node:zlib'
import { checkViews } from '@dispatchkit/templates/check'
import {
  describeWith,
  freePort,
  launchBrowser,
  startRedis,
  tempFolder,
  waitFor,
} from '@dispatchkit/test-support'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import {
  cached,
  compress,
  createApp,
  createCache,
  fromConnect,
  html,
  memory,
  rateLimit,
  redis,
  requestLog,
  secureHeaders,
  sse,
  vacuum,
  websocket,
} from '../src/index.js'
import {
  link,
  listen,
  packageFolder,
  project,
  recordingLogger,
  secret,
  startNode,
  status,
} from './support.js'

const FILLER = `<p>${'Some words to compress. '.repeat(100)}</p>`
const VIEWS = {
  'plain.phtml': FILLER,
  'scripted.phtml': `${FILLER}<?= partial('script') ?><script>document.title += ' injected'</script>`,
  'script.phtml': `<script nonce="<?= nonce ?>">document.title = 'allowed'</script>`,
}

function site(options = {}) {
  const logger = recordingLogger()
  const app = createApp({ secret, logger, views: { root: tempFolder(VIEWS) }, ...options })
    .use(requestLog())
    .use(secureHeaders())
    .use(compress())
    .apply(rateLimit({ limit: 100, window: '1h' }))
  return { app, logger }
}

describe('with a log, security headers, compression and a rate limit', () => {
  it('a cached page is rendered and compressed once, and each visitor has their own ID and count', async () => {
    const { app, logger } = site()
    let renders = 0
    app.get('/', cached({ ttl: 60, mode: 'both' }), (c) => {
      c.log.info(`Render ${++renders}`)
      return c.render('plain')
    })
    const gzip = vi.spyOn(zlib, 'gzipSync')
    syncBuiltinESMExports()
    onTestFinished(() => {
      gzip.mockRestore()
      syncBuiltinESMExports()
    })
    const replies = []
    for (const ip of ['192.0.2.1', '192.0.2.1', '192.0.2.2', '192.0.2.1']) {
      const reply = await app.request('/', { ip, headers: { 'accept-encoding': 'gzip' } })
      expect(String(gunzipSync(await reply.arrayBuffer()))).toBe(FILLER)
      replies.push(reply)
    }
    const all = (name) => replies.map(({ headers }) => headers.get(name))
    expect([renders, gzip.mock.calls.length, new Set(all('x-request-id')).size]).toEqual([1, 1, 4])
    expect(all('ratelimit-remaining')).toEqual(['99', '98', '99', '97'])
    expect(new Set(all('cache-control'))).toEqual(new Set(['public, max-age=60']))
    expect(await (await app.request('/', { ip: '192.0.2.3' })).text()).toBe(FILLER)
    const headers = { 'accept-encoding': 'gzip', 'if-none-match': all('etag')[0] }
    const current = await app.request('/', { ip: '192.0.2.3', headers })
    expect([current.status, current.headers.get('vary'), renders]).toEqual([304, 'Accept-Encoding', 1])
    expect(logger.lines.filter((line) => !line.startsWith('info'))).toEqual([])
  })

  it.each([
    ['a template', (c) => c.render('scripted')],
    ['a handler', (c) => html(`<script nonce="${c.nonce}"></script>`)],
  ])('the nonce of %s matches the header on a cached route, for concurrent visitors too', async (_, page) => {
    const { app } = site()
    app.get('/', cached({ ttl: 60, mode: 'both' }), async (c) => page(c))
    const get = () => app.request('/', { ip: '192.0.2.1' })
    const nonces = new Set()
    for (const reply of [...(await Promise.all([get(), get(), get()])), await get()]) {
      const [, nonce] = /nonce="(.+?)"/.exec(await reply.text())
      expect(reply.headers.get('content-security-policy')).toContain(`'nonce-${nonce}'`)
      expect(reply.headers.get('cache-control')).toMatch(/^private/)
      nonces.add(nonce)
    }
    expect(nonces.size).toBe(4)
  })

  it.each([
    ['c.id', (c) => c.id],
    ['c.node', (c) => c.node.req.headers['x-request-id']],
  ])('a page that shows %s is not shared', async (_, page) => {
    const { url } = await listen(
      site()
        .app.use(fromConnect())
        .get('/', cached({ ttl: 60 }), page),
    )
    for (const id of ['a', 'b'])
      expect(await (await fetch(url, { headers: { 'x-request-id': id } })).text()).toBe(id)
  })
})

describe("a rate limit in the app's cache", () => {
  const statuses = async (app) => [
    await status(app.request('/', { ip: '::1' })),
    await status(app.request('/', { ip: '::1' })),
  ]
  const limited = (cache) =>
    createApp({ cache }).get('/', rateLimit({ limit: 1, window: 60, name: 'home' }), () => 'ok')

  it('is shared by the apps that share the cache, and survives a clear of their values', async () => {
    const cache = createCache(memory(), { strictKeys: true })
    expect(await statuses(limited(cache))).toEqual([200, 429])
    await cache.clear()
    expect(await statuses(limited(cache))).toEqual([429, 429])
  })

  it('logs why the cache failed, for a count and for a reset', async () => {
    const cache = createCache(redis({ url: `redis://127.0.0.1:${await freePort()}` }))
    onTestFinished(() => cache.close())
    const logger = { ...recordingLogger(), warn: vi.fn() }
    const limiter = rateLimit({ limit: 1, window: 60 })
    const app = createApp({ cache, logger }).get('/', limiter, (c) => limiter.reset(c).then(() => 'ok'))
    expect(await status(app.request('/', { ip: '::1' }))).toBe(200)
    const cause = { err: { message: expect.stringContaining('ECONNREFUSED') } }
    expect(logger.warn.mock.calls).toMatchObject([
      [cause, expect.stringContaining('each process counts alone')],
      [cause, expect.stringContaining('a count was not reset')],
    ])
  })

  it('holds when caching is turned off', async () => {
    expect(await statuses(limited(createCache(vacuum())))).toEqual([200, 429])
  })
})

it("a WebSocket's session is saved with the handshake, and not after it", async () => {
  const app = createApp({ secret, logger: recordingLogger(), session: { store: true } })
    .get('/step', async (c) => (await c.session()).get('step'))
    .get('/', async (c) => {
      const session = await c.session()
      session.set('step', 'handshake')
      return websocket({ open: () => session.set('step', 'open'), close: () => closed() })
    })
  const closed = vi.fn()
  const headers = {
    connection: 'Upgrade',
    upgrade: 'websocket',
    'sec-websocket-version': '13',
    'sec-websocket-key': 'AAAAAAAAAAAAAAAAAAAAAA==',
  }
  const [reply, socket] = await once(request((await listen(app)).url, { headers }).end(), 'upgrade')
  socket.destroy()
  await waitFor('the close', () => closed.mock.calls.length)
  const [cookie] = reply.headers['set-cookie'][0].split(';')
  expect(await (await app.request('/step', { headers: { cookie } })).text()).toBe('handshake')
})

it("a local named nonce wins over the request's", async () => {
  const { app } = site()
  app.get('/', (c) => Object.assign(c.locals, { nonce: 'mine' }) && c.partial('script'))
  expect(await (await app.request('/')).text()).toContain('nonce="mine"')
})

it('phtml check knows the nonce', { timeout: 60_000 }, async () => {
  const folder = project({
    'package.json': '{ "dependencies": { "@dispatchkit/dispatcher": "*" } }',
    'views/a.phtml': '<?props {} ?><?= nonce.length ?>\n<?= nonce.size ?>',
  })
  for (const name of ['typescript', '@types'])
    link(join(packageFolder, '../../node_modules', name), join(folder, 'node_modules', name))
  const { problems } = await checkViews({ root: join(folder, 'views') })
  expect(problems).toMatchObject([
    { line: 2, message: expect.stringContaining("'size' does not exist on type 'string'") },
  ])
})

it('a million distinct keys leave memory bounded', { timeout: 120_000 }, async () => {
  // The middleware is called a million times within one request, which spares the test a million replies.
  const main = `import { createRouter, rateLimit } from '@dispatchkit/dispatcher'
    let n = 0
    const limit = rateLimit({ limit: 1, window: '1h', key: () => n })
    const heap = () => (gc(), process.memoryUsage().heapUsed / 2 ** 20)
    const router = createRouter().get('/', (c) => {
      const exchange = c[Symbol.for('dispatchkit.exchange')]
      const before = heap()
      for (; n < 1e6; n++) limit(c, () => exchange.sendListeners.pop())
      return [n, heap() - before]
    })
    console.log(await (await router.request('/')).text())`
  const { stdout } = await startNode(project({ 'main.js': main }), ['--expose-gc', 'main.js']).ended
  const [keys, megabytes] = JSON.parse(stdout)
  expect(keys).toBe(1e6)
  expect(megabytes).toBeLessThan(25)
})

describeWith(['redis-server'], 'two processes on one Redis', () => {
  it('let exactly 100 of 1,000 concurrent requests pass, and go on limiting without Redis', {
    timeout: 120_000,
  }, async () => {
    const redis = await startRedis()
    onTestFinished(() => redis.stop())
    const main = `import { createApp, createCache, rateLimit, redis } from '@dispatchkit/dispatcher'
      const cache = createCache(redis({ url: '${redis.url}', timeout: '30s' }))
      const app = createApp({ cache })
        .get('/', rateLimit({ limit: 100, window: '1h' }), () => 'ok')
        .get('/small', rateLimit({ limit: 2, window: '1h' }), () => 'ok')
      console.log((await app.listen({ port: 0 })).url)`
    const folder = project({ 'main.js': main })
    const workers = [startNode(folder, ['main.js']), startNode(folder, ['main.js'])]
    const urls = await Promise.all(workers.map(({ url }) => url()))
    const statuses = await Promise.all(Array.from({ length: 1000 }, (_, n) => status(fetch(urls[n % 2]))))
    expect([200, 429].map((code) => statuses.filter((found) => found === code).length)).toEqual([100, 900])

    await redis.kill()
    const small = () => status(fetch(`${urls[0]}/small`))
    expect([await small(), await small(), await small()]).toEqual([200, 200, 429])
    const warnings = await waitFor('a warning', () =>
      workers[0].output.stderr.match(/each process counts alone/g),
    )
    expect(warnings).toHaveLength(1)
  })
})

describeWith(['chromium'], 'in Chromium', () => {
  it('pages, events, nonces and WebSockets work together', { timeout: 120_000 }, async () => {
    const { app } = site()
    let sendSecond = () => {}
    async function* events() {
      yield 'first'
      await new Promise<void>((resolve) => {
        sendSecond = resolve
      })
      yield 'second'
      await new Promise(() => {})
    }
    const refusals = []
    app
      .get('/', async (c) => {
        ;(await c.session()).set('user', 'ada')
        return c.render('scripted')
      })
      .get('/events', (c) => sse(events(), { signal: c.shutdown }))
      .get('/socket', cached({ ttl: 60 }), async (c) => {
        const user = (await c.session()).get('user')
        return websocket({ open: (socket) => socket.send(`Hello, ${user}`) })
      })
      .error(403, (_, error) => void refusals.push(error.code))
    const { url } = await listen(app)
    const other = await listen(createApp().get('/', () => html('Another site')))
    const browser = await launchBrowser()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()

    const loaded = await page.goto(url)
    expect(await loaded.headerValue('content-encoding')).toBe('br')
    expect(await page.textContent('p')).toContain('Some words')
    expect(await page.title()).toBe('allowed')

    const stream = page.waitForResponse('**/events')
    const nextEvent = () =>
      page.evaluate(() => {
        globalThis.source ??= new EventSource('/events')
        return new Promise((resolve) =>
          globalThis.source.addEventListener('message', ({ data }) => resolve(data)),
        )
      })
    expect(await nextEvent()).toBe('first')
    expect(await (await stream).headerValue('content-encoding')).toBe('br')
    const second = nextEvent()
    await page.evaluate(() => {})
    sendSecond()
    expect(await second).toBe('second')

    const greeting = () =>
      page.evaluate(
        (address) =>
          new Promise((resolve) => {
            const socket = new WebSocket(address)
            socket.onmessage = ({ data }) => resolve(data)
            socket.onerror = () => resolve('refused')
          }),
        `${url.replace('http', 'ws')}/socket`,
      )
    expect(await greeting()).toBe('Hello, ada')
    await page.goto(other.url)
    expect([await greeting(), refusals]).toEqual(['refused', ['ROUTER_CROSS_ORIGIN']])
  })
})
