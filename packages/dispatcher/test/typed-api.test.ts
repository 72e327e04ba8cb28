import { describe, expect, it } from 'vitest'
import {
  cached,
  createApp,
  createRouter,
  HttpError,
  isValidationError,
  openapi,
  redirect,
} from '../src/index.js'
import { secret, status, text, visitor } from './support.js'

/** A Standard Schema that keeps one field, which must be there. */
const field = (name: string) => ({
  '~standard': {
    validate: (value) =>
      value?.[name] === undefined
        ? { issues: [{ message: 'Missing', path: [name] }] }
        : { value: { [name]: value[name] } },
  },
})
const quietApp = (options = {}) => createApp({ logger: { ...console, debug() {}, warn() {} }, ...options })
const speaking = (language: string) => ({ headers: { 'accept-language': language } })

it('derives the user from the session', async () => {
  const app = quietApp({ secret }).post('/login', { schema: { query: field('name') } }, async (c) => {
    ;(await c.session()).set('name', c.valid.query.name)
    return null
  })
  app
    .derive(async (c) => {
      const user = (await c.session()).get('name')
      return user ? { user } : redirect('/login')
    })
    .get('/me', cached({ ttl: 60 }), (c) => c.user)
  const [ada, bob, stranger] = [1, 2, 3].map(() => visitor((path, init) => app.request(path, init)))
  await ada('/login?name=Ada', { method: 'POST' })
  await bob('/login?name=Bob', { method: 'POST' })
  expect([await text(ada('/me')), await text(bob('/me')), await status(stranger('/me'))]).toEqual([
    'Ada',
    'Bob',
    302,
  ])
})

describe.each([
  [
    'derive',
    (app) => [app.derive((c) => ({ language: c.header('accept-language') })), {}, (c) => c.language],
  ],
  [
    'async derive',
    (app) => [app.derive(async (c) => ({ language: c.headers['accept-language'] })), {}, (c) => c.language],
  ],
  [
    'a schema',
    (app) => [
      app,
      { schema: { headers: field('Accept-Language') } },
      (c) => c.valid.headers['Accept-Language'],
    ],
  ],
])('a header that %s read', (_, setUp) => {
  const build = (options) => {
    const app = quietApp()
    const [group, routeOptions, language] = setUp(app)
    let renders = 0
    group.get('/', routeOptions, cached({ ttl: 60, ...options }), (c) => `${language(c)} ${++renders}`)
    return async (...languages: string[]) => {
      const pages = []
      for (const each of languages) pages.push(await text(app.request('/', speaking(each))))
      return pages
    }
  }

  it('keeps the page out of the response cache', async () => {
    expect(await build({})('de', 'en', 'de')).toEqual(['de 1', 'en 2', 'de 3'])
  })

  it('is part of the key where vary names it', async () => {
    expect(await build({ vary: ['accept-language'] })('de', 'en', 'de')).toEqual(['de 1', 'en 2', 'de 1'])
  })
})

it('caches the filtered reply, runs derive on a hit too, and does not cache a 422', async () => {
  const app = quietApp().error(422, (_c, error) => isValidationError(error) && error.data.issues[0].in)
  let renders = 0
  let open = true
  app
    .derive(() => (open ? {} : new HttpError(503)))
    .get('/', { schema: { query: field('q'), response: field('n') } }, cached({ ttl: 60 }), () => ({
      n: ++renders,
      secret,
    }))
  const pages = [
    await text(app.request('/?q=a')),
    await text(app.request('/?q=a')),
    await text(app.request('/')),
  ]
  expect(pages).toEqual(['{"n":1}', '{"n":1}', 'query'])
  open = false
  expect(await status(app.request('/?q=a'))).toBe(503)
})

it('validates for a handler that a listener swapped in', async () => {
  const app = createApp().get('/', { schema: { query: field('q'), response: field('q') } }, () => ({
    q: 'first',
  }))
  app.events.on('dispatcher.serviceroute', (event) => {
    event.route.target = (c) => ({ ...c.valid.query, secret })
  })
  expect([await text(app.request('/?q=a')), await status(app.request('/'))]).toEqual(['{"q":"a"}', 422])
})

describe('mounting', () => {
  const withUser = {
    context: (Base) =>
      class extends Base {
        get user() {
          if (this.header('x-user') === undefined) throw new HttpError(401)
          return this.header('x-user')
        }
      },
  }

  it.each([createRouter, createApp])(
    'keeps a getter that guards, whose read counts for the cache: %#',
    async (create) => {
      const inner = create()
        .extend(withUser)
        .get('/', cached({ ttl: 60 }), (c) => `${c.user} ${c.cache === app.cache}`)
      const app = quietApp().mount('/in', inner)
      const as = (user: string) => text(app.request('/in', { headers: { 'x-user': user } }))
      expect([await as('ada'), await as('bob'), await status(app.request('/in'))]).toEqual([
        'ada true',
        'bob true',
        401,
      ])
    },
  )

  it('an app in an app warns of nothing, and an app in a bare router is refused', async () => {
    const warnings: unknown[] = []
    const logger = { ...console, warn: (_details, message) => warnings.push(message) }
    await createApp({ logger }).mount('/', createApp()).ready()
    expect(warnings).toEqual([])
    await expect(createRouter().mount('/', createApp()).ready()).rejects.toThrow(
      'Make the outer router with createApp()',
    )
  })

  it.each([
    ['context', withUser],
    ['around', { around: (_c, run) => run() }],
    ['chain', { chain: (_route, chain) => chain }],
  ])(
    'an app in a router with a %s extension starts with a warning, and keeps its CSRF check',
    async (_, extension) => {
      const warnings: unknown[] = []
      const logger = { ...console, warn: (_details, message) => warnings.push(message) }
      const app = quietApp().route(['GET', 'POST'], '/', (c) => typeof c.session)
      const router = createRouter({ logger }).extend(extension).mount('/app', app)
      const post = (site: string) =>
        router.request('/app', { method: 'POST', headers: { 'sec-fetch-site': site } })
      expect(await text(router.request('/app'))).toBe('undefined')
      expect([await status(post('same-origin')), await status(post('cross-site'))]).toEqual([200, 403])
      expect(warnings).toEqual([expect.stringMatching(/at \/app runs without .* createApp\(\)/)])
    },
  )
})

it('describes an app in OpenAPI', () => {
  const app = createApp().post('/hook/:id', { csrf: false, meta: { summary: 'Hook' } }, () => null)
  expect(openapi(app, { info: { title: 'a', version: '1' } }).paths['/hook/{id}'].post.summary).toBe('Hook')
})
