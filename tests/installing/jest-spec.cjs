// Jest runs this file, in its default mode and with no configuration. Much of what it passes to the packages comes
// from Node's own modules, and so from another realm than the one in which the packages run.
const { mkdirSync, writeFileSync } = require('node:fs')
const fs = require('node:fs/promises')
const { dirname } = require('node:path')
const timers = require('node:timers/promises')
const { gzipSync } = require('node:zlib')
const dispatcher = require('@dispatchkit/dispatcher')
const exportsByEntry = require('./entries.json')

const secret = 'a secret of at least 32 characters'
const logger = { debug() {}, info() {}, warn() {}, error() {} }
const textOf = async (pending) => (await pending).text()

function write(files) {
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(path), { recursive: true })
    writeFileSync(path, text)
  }
}

jest.setTimeout(20_000)

test('Node hands this file objects of another realm', () => {
  expect(structuredClone({}) instanceof Object).toBe(false)
})

test.each(Object.entries(exportsByEntry))('%s has its exports', (entry, names) => {
  expect(Object.keys(require(entry)).sort()).toEqual(names)
})

test('there is one copy of each package', () => {
  expect(dispatcher.Cookie).toBe(require('@dispatchkit/cookies').Cookie)
  expect(() => dispatcher.createApp().views.render('missing')).toThrow(dispatcher.TemplateError)
})

describe('cache', () => {
  const { createCache, filesystem, manager, memory } = require('@dispatchkit/cache')
  const value = () => ({ at: new Date(5), map: new Map([[1, new Set([2])]]), list: [{ big: 1n }] })

  test.each([
    ['memory', () => memory()],
    ['files', () => filesystem({ folder: 'entries' })],
    ['a manager', () => manager({ providers: [memory(), filesystem({ folder: 'tier' })] })],
  ])('%s keeps values', async (_name, provider) => {
    const cache = createCache(provider(), { failSilently: false })
    expect(await cache.get('missing')).toBeUndefined()
    await cache.set('a', structuredClone(value()))
    expect(await cache.get('a')).toEqual(value())
    await cache.set('bytes', [Buffer.from('a'), new TextEncoder().encode('b')])
    expect((await cache.get('bytes')).map((bytes) => [Buffer.isBuffer(bytes), ...bytes])).toEqual([
      [true, 97],
      [false, 98],
    ])
    expect(await cache.remember('b', () => timers.setImmediate('loaded'))).toBe('loaded')
    await cache.close()
  })

  test.each(['redis', 'memcached'])('%s loads its driver', async (name) => {
    const server = require('node:net').createServer((socket) => socket.destroy())
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
    const { port } = server.address()
    const address = name === 'redis' ? { host: '127.0.0.1', port } : { servers: [`127.0.0.1:${port}`] }
    const cache = createCache(require(`@dispatchkit/cache/${name}`)[name](address))
    // A missing driver rejects. A server that hangs up is a miss.
    expect(await cache.get('a')).toBeUndefined()
    await cache.close()
    server.close()
  })

  test('the conformance checks that need no waiting pass', async () => {
    const checks = require('@dispatchkit/cache/testing').conformance(() => memory(), { keeps: false })
    expect(checks).not.toEqual([])
    for (const { run } of checks) await run()
  })

  test('shared memory keeps values', async () => {
    const cache = createCache(require('@dispatchkit/cache/shared').shared({ path: 'shared' }))
    await cache.set('a', value())
    expect(await cache.get('a')).toEqual(value())
    await cache.close()
  })
})

describe('cookies', () => {
  const { Cookie, CookieManager } = require('@dispatchkit/cookies')
  const manager = (cookie = '') =>
    new CookieManager(new Request('http://localhost/', { headers: { cookie } }))

  test('a cookie expires at a Date', () => {
    const cookie = new Cookie('a', { expires: structuredClone(new Date('2100-01-01')) })
    expect(manager().set(cookie, 1).toHeaders()[0]).toContain('2100')
  })

  test('a session keeps data', async () => {
    const sessions = require('@dispatchkit/cookies/session').createSessions({ secret })
    const first = manager()
    await (await sessions.load(first)).set('user', structuredClone({ id: 1 })).commit()
    const second = await sessions.load(manager(first.toHeaders()[0].split(';')[0]))
    expect(second.get('user')).toEqual({ id: 1 })
  })
})

test('templates compile, and wait for a promise', async () => {
  write({ 'pages/page.phtml': '<p><?= await name ?></p>' })
  const views = require('@dispatchkit/templates').createViews({ root: 'pages' })
  expect(await views.renderAsync('page', { name: timers.setImmediate('<') })).toBe('<p>&lt;</p>')
})

describe('router', () => {
  const { cors, createRouter, file, response } = require('@dispatchkit/router')
  const failure = () => fs.readFile('missing').catch((error) => error)

  test('sends what Node made, over a socket and through Fetch', async () => {
    write({ 'public/a.css': 'body {}' })
    const router = createRouter({ logger })
      .get('/bytes', () => fs.readFile('public/a.css'))
      .get('/wrapped', async () => response(await fs.readFile('public/a.css')))
      .get('/file', () => file('public/a.css'))
      .get('/object', () => structuredClone({ a: [1] }))
      .get('/error', failure)
      .post('/echo', (c) => c.body())
    const server = await router.listen({ port: 0, host: '127.0.0.1' })
    const headers = { 'content-type': 'application/json', 'content-encoding': 'gzip' }
    for (const send of [
      (path, init) => router.request(path, init),
      (path, init) => fetch(new URL(path, server.url), init),
    ]) {
      for (const path of ['/bytes', '/wrapped', '/file']) expect(await textOf(send(path))).toBe('body {}')
      expect(await textOf(send('/object'))).toBe('{"a":[1]}')
      expect(await textOf(send('/error'))).toBe('Internal Server Error')
      expect(await textOf(send('/echo', { method: 'POST', headers, body: gzipSync('[1]') }))).toBe('[1]')
      const tooLarge = await send('/echo', { method: 'POST', headers, body: gzipSync(' '.repeat(5e6)) })
      expect(tooLarge.status).toBe(413)
    }
    await server.close()
  })

  test('a promise from the origin function of cors allows nobody', async () => {
    const router = createRouter({ logger })
      .apply(cors({ origin: () => timers.setImmediate(false) }))
      .get('/', () => 'Hello')
    const { headers } = await router.request('/', { headers: { origin: 'https://other.example' } })
    expect(headers.has('access-control-allow-origin')).toBe(false)
  })

  test('the optional entries work', async () => {
    const router = createRouter({ logger })
      .use(require('@dispatchkit/router/request-log').requestLog())
      .use(require('@dispatchkit/router/secure-headers').secureHeaders())
      .use(require('@dispatchkit/router/compress').compress())
      .apply(
        require('@dispatchkit/router/rate-limit').rateLimit({ limit: 1, window: '1h', key: () => 'all' }),
      )
      .get('/', () => 'Hello '.repeat(1000))
    const { headers } = await router.request('/', { headers: { 'accept-encoding': 'gzip' } })
    expect([headers.get('content-encoding'), headers.get('x-content-type-options')]).toEqual([
      'gzip',
      'nosniff',
    ])
    expect((await router.request('/')).status).toBe(429)
    const { paths } = require('@dispatchkit/router/openapi').openapi(router, {
      info: { title: 'A', version: '1' },
    })
    expect(Object.keys(paths)).toEqual(['/'])
  })
})

describe('dispatcher', () => {
  test('takes a cloned configuration, and caches bytes', async () => {
    const handler = jest.fn(() => Buffer.from('bytes'))
    const app = dispatcher
      .createApp({ config: structuredClone({ secret, session: { store: true } }) })
      .get('/', dispatcher.cached({ ttl: '1h' }), handler)
    expect([await textOf(app.request('/')), await textOf(app.request('/'))]).toEqual(['bytes', 'bytes'])
    expect(handler).toHaveBeenCalledTimes(1)
  })

  test('loads a project: .env, YAML, a log, and services in a file and in a package', async () => {
    const service = `class extends require('@dispatchkit/dispatcher/services').Service {
      get(c) { return c.config.get('word') }
    }`
    write({
      'site/.env': 'WORD=works',
      // biome-ignore lint/suspicious/noTemplateCurlyInString: a variable of the configuration
      'site/config/configuration.yml': 'word: ${WORD}\nlog: { target: app.log }',
      'site/config/routes.yml': 'a: { route: a, class: A }\nb: { route: b, class: b }',
      'site/services/A.cjs': `module.exports = ${service}`,
      'site/node_modules/b/index.js': `exports.__esModule = true; exports.default = ${service}`,
    })
    const app = await require('@dispatchkit/dispatcher/services').loadApp('site')
    expect([await textOf(app.request('/a')), await textOf(app.request('/b'))]).toEqual(['works', 'works'])
    app.logger.info({}, 'Logged')
    expect(await fs.readFile('site/logs/app.log', 'utf8')).toContain('Logged')
  })

  test('serves the function style', async () => {
    const { dispatch, route } = require('@dispatchkit/dispatcher/functions')
    Object.assign(process.env, { PORT: '0', HOST: '127.0.0.1' })
    route('GET', '/', () => 'Hello')
    const server = await dispatch()
    expect(await textOf(fetch(server.url))).toBe('Hello')
    await server.close()
  })
})
