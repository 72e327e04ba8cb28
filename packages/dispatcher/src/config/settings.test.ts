import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describeWith, startMemcached, startRedis, tempFolder } from '@dispatchkit/test-support'
import { describe, expect, it, onTestFinished } from 'vitest'
import { recordingLogger, secret, status, text } from '../../test/support.js'
import { createApp } from '../index.js'

function configured(name: string, content: string, files = {}, options = {}) {
  const folder = tempFolder({ [name]: content, ...files })
  const app = createApp({ config: join(folder, name), ...options })
  onTestFinished(() => app.cache.close())
  return Object.assign(app, { folder })
}

const views = { 'views/a.phtml': 'a', 'views/frame.phtml': '[<?= body ?>]' }

describe('the settings of dispatch', () => {
  it.each([
    'templates = ./views\nurl = http://localhost/my\nrouter = index.php\ndispatch.layout = frame',
    '[dispatch]\nviews = views\nurl = "http://localhost/my/"\nrouter = index.php\nlayout = frame',
    'Dispatch.Views = views\nURL = /my\nRouter = index.php\nDispatch.Layout = frame',
  ])('reads %j', async (content) => {
    const app = configured('c.ini', content, views).get('/a', (c) => c.render('a'))
    expect(await text(app.request('/my/index.php/a'))).toBe('[a]')
  })

  it('lets code win', async () => {
    const options = { baseUrl: '/code', views: { layout: false } }
    const app = configured('c.ini', 'templates = views\nurl = /file\ndispatch.layout = frame', views, options)
    expect(await text(app.get('/', (c) => c.render('a')).request('/code'))).toBe('a')
  })

  it('gives the line of a secret that is too short', () => {
    expect(() => configured('c.ini', 'a = 1\nsecret = hunter2')).toThrow(/c\.ini:2: "secret" .*7 characters/)
  })

  it('names the flash cookie', async () => {
    const app = configured('c.ini', `secret = ${secret}\ndispatch.flash_cookie = note`)
    app.get('/', (c) => c.flash.set('a', 'b') && null)
    expect((await app.request('/')).headers.get('set-cookie')).toMatch(/^note=/)
  })
})

describe('a change while the app runs', () => {
  it('turns the site off and on', async () => {
    const app = createApp().get('/', () => 'up')
    expect(await text(app.request('/'))).toBe('up')
    app.config.set('enabled', false)
    expect([await status(app.request('/')), await status(app.request('/gone'))]).toEqual([503, 503])
    app.config.set({ 'disabled-status': 410, 'disabled-message': 'Moved out' })
    expect([await status(app.request('/')), await text(app.request('/'))]).toEqual([410, 'Moved out'])
    app.config.reset()
    expect(await text(app.request('/'))).toBe('up')
  })

  it('finds views that are configured after createApp', async () => {
    const app = createApp().get('/', (c) => c.render('a'))
    app.config.load(join(tempFolder({ 'c.ini': 'templates = views', ...views }), 'c.ini'))
    expect(await text(app.request('/'))).toBe('a')
  })

  it('is not made if a value is wrong', () => {
    const { config } = createApp()
    expect(() => config.set({ mine: 1, enabled: 'perhaps' })).toThrow('"enabled" must be true or false')
    expect(config.get('mine')).toBeUndefined()
  })

  it('warns of a setting that only start-up reads', () => {
    const logger = recordingLogger()
    createApp({ logger }).config.set('mine', 1).set('url', '/late')
    expect(logger.lines).toEqual([expect.stringContaining('Give these in createApp({ config })')])
  })
})

it('answers other methods with 405, overridden ones too', async () => {
  const app = createApp({ config: { 'supported-http-methods': 'get, POST' } }).route('*', '/', () => 'ok')
  const response = await app.request('/', { method: 'POST', headers: { 'x-http-method-override': 'PUT' } })
  expect([response.status, response.headers.get('allow')]).toEqual([405, 'GET, HEAD, POST'])
  expect(await status(app.request('/', { method: 'HEAD' }))).toBe(200)
})

it.each([
  ['ISO-8859-1', 'é', 'iso-8859-1', [0xe9]],
  ['windows-1252', '€“', 'windows-1252', [0x80, 0x93]],
  ['koi8-r', 'я', 'koi8-r', [0xd1]],
  ['UTF-16', 'é', 'utf-16le', [0xe9, 0]],
  ['ISO-8859-1', '€', 'utf-8', [0xe2, 0x82, 0xac]],
])('with the encoding %s sends %s as %s', async (encoding, body, charset, bytes) => {
  const app = createApp({ config: { encoding } })
  app.get('/', () => body).get('/json', () => [body])
  const response = await app.request('/')
  expect(response.headers.get('content-type')).toBe(`text/plain; charset=${charset}`)
  expect([...new Uint8Array(await response.arrayBuffer())]).toEqual(bytes)
  expect(await (await app.request('/json')).json()).toEqual([body])
})

it('logs to a file, from a PSR-3 level up', () => {
  const app = configured('c.yml', 'log: { enable: true, name: shop, level: WARNING, target: logs/a.log }')
  app.logger.info({}, 'quiet')
  app.logger.warn({}, 'loud')
  expect(JSON.parse(readFileSync(join(app.folder, 'logs/a.log'), 'utf8'))).toMatchObject({
    name: 'shop',
    msg: 'loud',
  })
})

describe('the cache section', () => {
  it('builds a manager that picks by weight', async () => {
    const app = configured(
      'c.yml',
      `cache:
  pick_mode: PICK_BYWEIGHT
  align_cache: yes
  flap_interval: 5
  providers:
    none: { type: vacuum, weight: 1 }
    disk: { type: FILESYSTEM, cache_folder: kept, weight: 9 }
    apcu: { type: Apcu, path: shm }`,
    )
    await app.cache.set('a', 1)
    expect(await app.cache.get('a')).toBe(1)
    expect((await app.cache.stats()).providers.map(({ name }) => name)).toEqual([
      'vacuum',
      'filesystem',
      'shared',
    ])
    expect(readdirSync(app.folder).sort()).toEqual(['c.yml', 'kept', 'shm'])
  })

  it('sets the default ttl', async () => {
    const { cache } = configured('c.ini', '[cache]\nttl = 0.05')
    await cache.set('a', 1)
    await expect.poll(() => cache.get('a')).toBeUndefined()
  })

  it('stores nothing when it is off', async () => {
    const { cache } = configured('c.ini', '[cache]\nenable = no')
    await cache.set('a', 1)
    expect(await cache.get('a')).toBeUndefined()
  })
})

describeWith(['redis-server', 'memcached'], 'configured servers', () => {
  it.each([
    ['phpredis', startRedis],
    ['Memcached', startMemcached],
  ])('%s is used, and fails aloud if told to', async (type, start) => {
    const server = await start()
    onTestFinished(server.stop)
    const provider = `type = ${type}\nserver = 127.0.0.1\nport = ${server.port}\ntimeout = 2`
    const content = `[cache]\nfail_silently = off\n[cache.providers.main]\n${provider}`
    const open = () => configured('c.ini', content, {}, { logger: recordingLogger() }).cache
    const [writer, reader] = [open(), open()]
    await writer.set('a', 1)
    expect(await reader.get('a')).toBe(1)
    await server.kill()
    await expect(reader.get('a')).rejects.toMatchObject({ name: 'CacheError' })
  })

  it('logs a logout that Redis has not got when the server closes, and the outage once', async () => {
    const redis = await startRedis()
    onTestFinished(redis.stop)
    const logger = recordingLogger()
    const content = `cache:\n  providers: [{ type: Redis, url: "${redis.url}", timeout: 20 }]`
    const app = configured('c.yml', content, {}, { secret, session: { store: true }, logger })
      .get('/in', async (c) => void (await c.session()).set('user', 'ford'))
      .get('/out', async (c) => {
        const session = await c.session()
        await redis.kill()
        await session.destroy()
      })
    const server = await app.listen({ port: 0, host: '127.0.0.1' })
    const headers = { cookie: (await app.request('/in')).headers.get('set-cookie').split(';')[0] }
    expect(await status(app.request('/out', { headers }))).toBe(500)
    await server.close()
    const logged = (part: string) => logger.lines.filter((line) => line.includes(part))
    expect(logged('before close()')).toEqual([expect.stringMatching(/^warn: .*1 under dk\.sessions:GLOBAL:/)])
    expect(logged('provider is suspended')).toHaveLength(1)
  })

  it('a strict cache drops its entries when Redis restarts, and sessions survive that', async () => {
    const server = await startRedis(['--appendonly', 'yes', '--appendfsync', 'always'])
    onTestFinished(server.stop)
    const content = `cache:
  consistency: strict
  max_staleness: 50ms
  pick_mode: traverse
  providers: [{ type: Memory }, { type: Redis, url: "${server.url}", timeout: 20 }]`
    const open = () =>
      configured('c.yml', content, {}, { secret, session: { store: true }, logger: recordingLogger() })
        .get('/in', async (c) => void (await c.session()).set('user', 'ford'))
        .get('/me', async (c) => `${(await c.session()).get('user')} ${await c.cache.get('a')}`)
    const first = open()
    await first.cache.set('a', 1)
    const headers = { cookie: (await first.request('/in')).headers.get('set-cookie').split(';')[0] }
    expect(await text(open().request('/me', { headers }))).toBe('ford 1')
    await server.kill()
    await server.start()
    await expect.poll(() => first.cache.get('a'), { timeout: 4000 }).toBeUndefined()
    expect(await text(open().request('/me', { headers }))).toBe('ford undefined')
  })
})

it.each([
  [
    'cache:\n  pick_mode: frist',
    ':2: "cache.pick_mode" is "frist". Use one of: first, last, random, weight, all, traverse.',
  ],
  [
    'cache:\n  providers:\n    - type: Reddis',
    ':3: "cache.providers.0.type" is "Reddis". Use one of: Memory, Filesystem, Redis,',
  ],
  [
    'cache:\n  ttl: 1\n  max_staleness: 2',
    ':3: "cache.max_staleness" applies only with "consistency: strict"',
  ],
  ['cache:\n  providers:\n    a:\n      weight: 1', ':3: "cache.providers.a" needs a type'],
  [
    'cache:\n  providers:\n    a: { type: Redis,\n      prot: 1 }',
    ':4: "cache.providers.a.prot" is not known here',
  ],
  [
    'cache:\n  providers:\n    a: { type: Redis, port: x }',
    ':3: "cache.providers.a.port" must be a whole number from 1',
  ],
  ['cache:\n  ttl: soon', ':2: "cache.ttl" cannot be used'],
  ['a: 1\nlog:\n  level: loud', ':3: "log.level" is "loud". Use one of: trace, debug'],
  ['a: 1\nencoding: klingon', ':2: "encoding" cannot be used'],
  ['encoding: shift_jis', 'a charset of one byte a character'],
  ['disabled-status: 200', ':1: "disabled-status" must be a whole number from 400 to 599'],
  ['supported-http-methods: [GET, ANY]', 'must list methods'],
  ['trust-proxy: true', 'must name the proxies'],
])('%j stops start-up', (content, message) => {
  expect(() => configured('c.yml', content)).toThrow(message)
})
