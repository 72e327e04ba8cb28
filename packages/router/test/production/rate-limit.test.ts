import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { createRouter, HttpError, response } from '../../src/index.js'
import { networkOf } from '../../src/rate-limit/network.js'
import { Windows } from '../../src/rate-limit/windows.js'
import { rateLimit } from '../../src/rate-limit.js'
import { transports } from '../support/wire.js'
import { loggingRouter } from './support.js'

function useClock() {
  vi.useFakeTimers({ toFake: ['Date'] })
  onTestFinished(() => void vi.useRealTimers())
  return (seconds: number) => vi.setSystemTime(Date.now() + seconds * 1000)
}

function limited(options) {
  const { router, lines } = loggingRouter()
  router.get('/', rateLimit({ limit: 2, window: '1m', ...options }), () => 'ok')
  const get = (ip = '192.0.2.1', headers = {}) => router.request('/', { ip, headers })
  const statuses = async (...ips: string[]) => {
    const found = []
    for (const ip of ips) found.push((await get(ip)).status)
    return found
  }
  return { get, statuses, lines }
}

/** The least that a store can be: one method. */
function mapStore() {
  const counts = new Map()
  return { counts, increment: async (key, by) => counts.set(key, (counts.get(key) ?? 0) + by).get(key) }
}

const A = '192.0.2.1'
const reported = ({ headers }: Response) =>
  ['limit', 'remaining', 'reset'].map((name) => headers.get(`ratelimit-${name}`)).join()

describe.each(transports)('over $name', ({ open }) => {
  it('answers 429 past the limit, until the window ends', async () => {
    const advance = useClock()
    const api = createRouter()
      .apply(rateLimit({ limit: 2, window: '1m', name: 'api' }))
      .get('/a', () => 'ok')
    const send = await open(createRouter().mount('/api', api))
    const first = await send('/api/a')
    expect(reported(first)).toBe('2,1,60')
    expect(first.headers.get('ratelimit')).toBe('"api";r=1;t=60')
    expect(first.headers.get('ratelimit-policy')).toBe('"api";q=2;w=60')
    advance(20)
    expect((await send('/api/a')).status).toBe(200)
    const refused = await send('/api/a', { headers: { accept: 'application/json' } })
    expect([refused.status, refused.headers.get('retry-after'), reported(refused)]).toEqual([
      429,
      '40',
      '2,0,40',
    ])
    expect(await refused.json()).toMatchObject({ code: 'ROUTER_RATE_LIMITED', data: { retryAfter: 40 } })
    advance(40)
    expect(reported(await send('/api/a'))).toBe('2,1,60')
  })
})

it('counts an IPv6 client by its network', async () => {
  const ips = ['2001:db8:0:1::1', '2001:DB8:0:1:aa:bb:cc:dd', '2001:db8::1:0:0:0:9', '2001:db8:0:2::1']
  expect(await limited({}).statuses(...ips)).toEqual([200, 200, 429, 200])
  expect(await limited({ ipv6Prefix: 56 }).statuses(...ips)).toEqual([200, 200, 429, 429])
})

it.each([
  ['::ffff:c000:201', 64, A],
  ['64:ff9b::192.0.2.1', 64, A],
  ['fe80::1%eth0', 128, 'fe80-0-0-0-0-0-0-1'],
  ['2001:db8:0:12ff::', 56, '2001-db8-0-1200'],
  ['::1', 64, '0-0-0-0'],
])('the network of %s/%i is %s', (ip, bits, network) => {
  expect(networkOf(ip, bits)).toBe(network)
})

it('counts by a key, which neither reaches the store as it is nor passes for an address', async () => {
  const store = mapStore()
  const { get } = limited({ limit: 1, store, key: async (c) => c.header('x-key') })
  const statuses = []
  for (const key of ['secret', 'secret', A, undefined, undefined]) {
    statuses.push((await get(A, key ? { 'x-key': key } : {})).status)
  }
  expect(statuses).toEqual([200, 429, 200, 200, 429])
  expect([...store.counts.keys()].join()).not.toContain('secret')
})

it('keeps the counts of two limiters apart on one store, unless they have one name', async () => {
  const store = mapStore()
  expect(await limited({ store }).statuses(A, A, A)).toEqual([200, 200, 429])
  expect(await limited({ store }).statuses(A, A, A)).toEqual([200, 200, 429])
  expect(await limited({ store, name: 'same' }).statuses(A)).toEqual([200])
  expect(await limited({ store, name: 'same' }).statuses(A, A)).toEqual([200, 429])
})

it('asks the store once when a window that another process began will end', async () => {
  useClock()
  const ttl = vi.fn(async () => 12.5)
  const { get } = limited({ store: { increment: () => 7, ttl } })
  expect([(await get()).headers.get('retry-after'), (await get()).headers.get('retry-after')]).toEqual([
    '13',
    '13',
  ])
  expect(ttl).toHaveBeenCalledOnce()
})

it.each([
  ['rejects', () => Promise.reject(new Error('down'))],
  ['returns nothing', () => undefined],
  [
    'throws',
    () => {
      throw new Error('down')
    },
  ],
])('goes on counting in the process when the store %s, and logs that once', async (_, fail) => {
  const store = { increment: vi.fn(fail).mockResolvedValueOnce(1) }
  const { statuses, lines } = limited({ limit: 3, store })
  expect(await statuses(A, A, A, A)).toEqual([200, 200, 200, 429])
  expect(lines).toMatchObject([{ level: 'warn', msg: expect.stringContaining('each process counts alone') }])
})

it('holds on a store that keeps nothing', async () => {
  expect(await limited({ store: { increment: () => 1 } }).statuses(A, A, A)).toEqual([200, 200, 429])
})

it('reports the tightest of several limits, on an error too', async () => {
  useClock()
  const [wide, narrow] = [100, 5].map((limit) => rateLimit({ limit, window: 60 }))
  const { router } = loggingRouter()
  router.get('/a', wide, narrow, () => 'ok').get('/b', narrow, wide, () => Promise.reject(new Error('no')))
  expect(reported(await router.request('/a', { ip: A }))).toBe('5,4,60')
  expect(reported(await router.request('/b', { ip: A }))).toBe('5,3,60')
})

it('warns once if clients cannot be told apart, and does not believe X-Forwarded-For', async () => {
  const { get, lines } = limited({ limit: 1 })
  await get(A, { 'x-forwarded-for': '198.51.100.1' })
  expect((await get(A, { 'x-forwarded-for': '198.51.100.2' })).status).toBe(429)
  expect(lines).toMatchObject([{ level: 'warn', msg: expect.stringContaining('trustProxy') }])
})

it('remembers an active client through a flood of new keys, and forgets an idle one', () => {
  const windows = new Windows(60_000)
  windows.hit('idle', 0)
  for (let n = 0; n < 150_000; n++) windows.hit(n % 10_000 === 0 ? 'active' : `key ${n}`, 0)
  expect([windows.hit('active', 0).count, windows.hit('idle', 0).count]).toEqual([16, 1])
})

it.each([
  [{ limit: 1.5 }, /limit is a whole number/],
  [{ window: undefined }, /window is a number of seconds/],
  [{ window: 0 }, /longer than zero/],
  [{ windowMs: 1 }, /no option "windowMs"/],
  [{ store: {} }, /increment method/],
  [{ name: 'a"b' }, /name has up to 64/],
  [{ ipv6Prefix: 0 }, /from 1 to 128/],
])('refuses %o', (options, message) => {
  expect(() => limited(options)).toThrow(message)
})

describe('reset', () => {
  function signInWith(options) {
    const { router, lines } = loggingRouter()
    const limiter = rateLimit({ limit: 2, window: '1m', ...options })
    router.get('/:password', limiter, async (c) => {
      if (c.params.password === 'right') await limiter.reset(c)
      return 'ok'
    })
    const statuses = async (ip: string, ...passwords: string[]) => {
      const found = []
      for (const password of passwords) found.push((await router.request(`/${password}`, { ip })).status)
      return found
    }
    return { statuses, lines }
  }

  it.each([
    ['in the process', () => ({})],
    ['by key', () => ({ key: async (c) => c.ip })],
    [
      'in a store',
      () => {
        const store = mapStore()
        return { store: { ...store, delete: (key) => store.counts.delete(key) } }
      },
    ],
  ])('gives one client a new window, and no other, %s', async (_name, options) => {
    const { statuses } = signInWith(options())
    await statuses('192.0.2.2', 'wrong', 'wrong')
    expect(await statuses(A, 'wrong', 'right', 'wrong', 'wrong', 'right')).toEqual([200, 200, 200, 200, 429])
    expect(await statuses('192.0.2.2', 'wrong')).toEqual([429])
  })

  it('keeps the count of a store that fails, and logs that', async () => {
    const store = { ...mapStore(), delete: () => Promise.reject(new Error('down')) }
    const { statuses, lines } = signInWith({ store })
    expect(await statuses(A, 'wrong', 'right', 'wrong')).toEqual([200, 200, 429])
    expect(JSON.stringify(lines)).toContain('a count was not reset')
  })

  it('rejects for a store that has no delete', async () => {
    const limiter = rateLimit({ limit: 2, window: '1m', store: mapStore() })
    const router = createRouter().get('/', (c) => limiter.reset(c).catch((error) => error.message))
    expect(await (await router.request('/', { ip: A })).text()).toContain('the delete method')
  })
})

describe('a request that never reaches the middleware', () => {
  const twice = (options = {}) => rateLimit({ limit: 2, window: '1m', ...options })
  const ok = () => 'ok'
  async function statuses(router, ...paths: string[]) {
    const found = []
    for (const path of paths) found.push((await router.request(path, { ip: '192.0.2.1' })).status)
    return found
  }

  it.each([
    ['throws', () => Promise.reject(new HttpError(401))],
    ['replies', () => response('no', 401)],
  ])('counts if derive %s, so a right guess looks like a wrong one', async (_, refuse) => {
    const router = createRouter().apply(twice({ store: mapStore() }))
    router.derive((c) => (c.query.has('right') ? {} : refuse())).get('/', ok)
    expect(await statuses(router, '/', '/?right', '/', '/?right')).toEqual([401, 200, 429, 429])
  })

  it('counts if a bind finds nothing', async () => {
    const router = createRouter()
      .bind('token', () => null)
      .get('/:token', twice(), ok)
    expect(await statuses(router, '/a', '/b', '/c')).toEqual([404, 404, 429])
  })

  it('is not counted outside the pattern of apply(), or by a key that may need the derived value', async () => {
    const router = createRouter()
      .apply(/^\/a/, twice())
      .bind('id', () => null)
    router.get('/:id', twice({ key: (c) => c.params.id.owner }), ok)
    expect(await statuses(router, '/b', '/b', '/b', '/a', '/a', '/a')).toEqual([404, 404, 404, 404, 404, 429])
  })

  it('is not counted if no route knows its path', async () => {
    const router = createRouter().apply(twice()).get('/', ok)
    expect(await statuses(router, '/a', '/a', '/a', '/')).toEqual([404, 404, 404, 200])
  })

  it('is not counted if middleware ahead of the limiter answered it', async () => {
    const router = createRouter().bind('id', ok).get('/:id', ok, twice(), ok)
    expect(await statuses(router, '/a', '/a', '/a')).toEqual([200, 200, 200])
  })
})

it('counts a request once, however often it meets the limiter', async () => {
  const limiter = rateLimit({ limit: 2, window: '1m' })
  const router = createRouter()
    .apply(limiter)
    .get('/', limiter, () => 'ok')
  const reply = await router.request('/', { ip: '192.0.2.1' })
  expect(reply.headers.get('ratelimit-remaining')).toBe('1')
})

it('counts in the process if the store never answers', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  const { statuses, lines } = limited({ limit: 1, store: { increment: () => new Promise(() => {}) } })
  const pending = statuses('192.0.2.1', '192.0.2.1')
  await vi.advanceTimersByTimeAsync(3000)
  expect(await pending).toEqual([200, 429])
  expect(lines).toMatchObject([{ level: 'warn', err: { message: 'The store did not answer in time.' } }])
})

it('leaves the deadline to a store that is a cache', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  const increment = () => new Promise((resolve) => setTimeout(resolve, 10_000, 99))
  const { statuses, lines } = limited({ store: { increment, invalidateTags() {} } })
  const pending = statuses('192.0.2.1')
  await vi.advanceTimersByTimeAsync(10_000)
  expect([await pending, lines]).toEqual([[429], []])
})
