import { describe, expect, it } from 'vitest'
import { type Context, type CorsOptions, cors, createRouter, response } from '../../src/index.js'
import { quietRouter, transports } from '../support/wire.js'

const FRIEND = 'https://friend.example'
const named = (c: Context) => String(c.isNamedOrigin)
const from = (origin: string) => ({ headers: { origin } })
const preflight = (origin: string, method: string) => ({
  method: 'OPTIONS',
  headers: { origin, 'access-control-request-method': method, 'access-control-request-headers': 'x-token' },
})
const granted = ({ headers }: Response) =>
  Object.fromEntries(
    [...headers].flatMap(([name, value]) =>
      name.startsWith('access-control-') ? [[name.slice(15), value]] : [],
    ),
  )

describe.each(transports)('CORS over $name', ({ open }) => {
  it.each<[CorsOptions['origin'], string, string | undefined, boolean]>([
    ['*', FRIEND, '*', false],
    ['HTTPS://Friend.example:443/', FRIEND, FRIEND, true],
    [[FRIEND], `${FRIEND}.other.example`, undefined, false],
    [[FRIEND], 'null', undefined, false],
    [[FRIEND, '*'], FRIEND, '*', true],
    [(origin) => origin === FRIEND, FRIEND, FRIEND, true],
    [(origin) => new URL(origin).host !== '', 'null', undefined, false],
    [(async () => false) as never, FRIEND, undefined, false],
  ])('with origin %s and a request from %s', async (origin, sender, allowed, isNamed) => {
    const sent = await (await open(quietRouter().router.use(cors({ origin })).get('/', named)))(
      '/',
      from(sender),
    )
    expect([granted(sent)['allow-origin'], await sent.text()]).toEqual([allowed, String(isNamed)])
    expect(sent.headers.get('vary')).toBe(allowed === '*' ? null : 'Origin')
  })

  it('answers preflights ahead of the guards, and marks errors and replaced replies too', async () => {
    const send = await open(
      createRouter()
        .use(cors({ origin: FRIEND, credentials: true, maxAge: '10m', exposeHeaders: ['X-Total'] }))
        .apply(() => response('no', 401))
        .after((c) => (c.path === '/replaced' ? 'other' : undefined))
        .put('/', named),
    )
    const basic = { 'allow-origin': FRIEND, 'allow-credentials': 'true', 'expose-headers': 'x-total' }
    const asked = await send('/', preflight(FRIEND, 'PUT'))
    expect([asked.status, granted(asked)]).toEqual([
      204,
      { ...basic, 'allow-methods': 'PUT', 'allow-headers': 'x-token', 'max-age': '600' },
    ])
    expect(granted(await send('/', preflight('https://other.example', 'PUT')))).toEqual({})
    for (const path of ['/', '/none', '/replaced']) {
      expect(granted(await send(path, { method: 'PUT', ...from(FRIEND) }))).toEqual(basic)
    }
  })

  it('lets a route have its own setting, or none', async () => {
    const router = createRouter()
      .put('/a', { cors: { origin: FRIEND, methods: ['put'], headers: ['X-A'] } }, named)
      .post('/a', named)
      .get('/closed', { cors: false }, named)
    const send = await open(router)
    expect(granted(await send('/a', preflight(FRIEND, 'PUT')))).toEqual({
      'allow-origin': FRIEND,
      'allow-methods': 'PUT',
      'allow-headers': 'x-a',
    })
    expect(granted(await send('/a', preflight(FRIEND, 'POST')))).toEqual({})
    expect(await (await send('/a', { method: 'PUT', ...from(FRIEND) })).text()).toBe('true')
    expect(await (await send('/a', { method: 'POST', ...from(FRIEND) })).text()).toBe('false')
    router.use(cors())
    expect(granted(await send('/closed', from(FRIEND)))).toEqual({})
    expect(granted(await send('/closed', preflight(FRIEND, 'GET')))).toEqual({})
  })
})

it("a mounted router has its own CORS setting, or else its parent's", async () => {
  const router = createRouter()
    .use(cors())
    .mount(
      '/own',
      createRouter()
        .use(cors({ origin: FRIEND }))
        .get('/', named),
    )
    .mount('/plain', createRouter().get('/', named))
  const allowed = async (path: string) => granted(await router.request(path, from(FRIEND)))['allow-origin']
  expect([await allowed('/own'), await allowed('/plain')]).toEqual([FRIEND, '*'])
})
