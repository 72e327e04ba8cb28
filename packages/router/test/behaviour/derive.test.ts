import { runInNewContext } from 'node:vm'
import { describe, expect, it } from 'vitest'
import { createRouter, HttpError, redirect } from '../../src/index.js'
import { quietRouter, summary, transports } from '../support/wire.js'

const as = (user: string) => ({ headers: { 'x-user': user } })
const requireUser = (c) => {
  if (c.header('x-user') === undefined) throw new HttpError(401)
  return { user: c.header('x-user') }
}
const who = (c) => String(c.user)

describe.each(transports)('derive over $name', ({ open }) => {
  it('gives its members to the routes of its group, nested and mounted, and to no other', async () => {
    const router = createRouter()
    const signedIn = router.derive(async (c) => requireUser(c))
    signedIn
      .get('/me', who)
      .resource('/a', (group) => group.get('/', who))
      .mount('/b', createRouter().get('/', who))
    router.get('/open', (c) => String('user' in c))
    const send = await open(router)
    for (const path of ['/me', '/a', '/b']) {
      expect(await summary(send(path, as('ada')))).toBe('200 ada')
      expect((await send(path)).status).toBe(401)
    }
    expect(await summary(send('/open', as('ada')))).toBe('200 false')
    expect((await send('/unknown')).status).toBe(404)
  })

  it('runs before binds, so a stranger gets 401 rather than 404, and a bind sees the user', async () => {
    const router = createRouter().bind('id', (id, c) => (id === '1' ? `${c.user}'s post` : undefined))
    router.derive(requireUser).get('/:id', (c) => c.params.id)
    const send = await open(router)
    expect([(await send('/2')).status, (await send('/2', as('ada'))).status]).toEqual([401, 404])
    expect(await summary(send('/1', as('ada')))).toBe("200 ada's post")
  })
})

describe('derive', () => {
  it('chains, outermost first, and a later call may narrow a member', async () => {
    const order: string[] = []
    const note = (name: string, result?: unknown) => () => order.push(name) && result
    const router = createRouter()
      .before(note('before'))
      .bind('id', note('bind', 1))
      .apply((_c, next) => note('middleware')() ?? next())
    router
      .derive(note('first', { user: 'ada', level: 1 }))
      .derive(note('guard'))
      .derive(async (c) => ({ user: `${c.user} at ${c.params.id}` }))
      .get('/:id', (c) => [c.user, c.level])
    expect(await summary(router.request('/7'))).toBe('200 ["ada at 7",1]')
    expect(order).toEqual(['before', 'first', 'guard', 'bind', 'middleware'])
  })

  it('keeps the prefix of its group, and its own middleware and binds to itself', async () => {
    const router = createRouter().resource('/teams/:team', (team) => {
      team
        .derive(() => ({}))
        .bind('team', Number)
        .apply('/a', () => 'guarded')
        .get(['/a', '/b'], (c) => [c.params.team])
      team.get('/a/c', (c) => [c.params.team])
    })
    const replies = ['a', 'b', 'a/c'].map((path) => summary(router.request(`/teams/1/${path}`)))
    expect(await Promise.all(replies)).toEqual(['200 guarded', '200 [1]', '200 ["1"]'])
  })

  it.each([
    ['a reply', () => redirect('/login'), 302],
    ['a reply, later', async () => redirect('/login'), 302],
    ['a Fetch Response', () => new Response('no', { status: 403 }), 403],
    ['an HttpError', () => new HttpError(401), 401],
  ])('refuses by returning %s, with the headers that it set', async (_, refuse, status) => {
    const router = createRouter()
    router
      .derive((c) => c.setHeader('x-seen', 1) ?? refuse())
      .derive(() => expect.unreachable())
      .get('/', () => 'secret')
    const reply = await router.request('/')
    expect([reply.status, reply.headers.get('x-seen')]).toEqual([status, '1'])
  })

  it.each([
    [false, 'returned false'],
    [null, 'returned null'],
    ['Forbidden', 'returned "Forbidden"'],
    [[], 'returned a list'],
    [new (class User {})(), 'Return a plain object'],
    [{ params: {} }, 'c.params is taken'],
    [{ valid: true }, 'c.valid is taken'],
    [JSON.parse('{"__proto__":{}}'), 'c.__proto__ is taken'],
  ])('lets no request through when it returns %j', async (result, message) => {
    const { router, logged } = quietRouter()
    router.derive(() => result).get('/a', () => 'secret')
    expect((await router.request('/a')).status).toBe(500)
    expect(logged[0].message).toContain('GET /a')
    expect(logged[0].message).toContain(message)
  })

  it('takes an object from another realm', async () => {
    const router = createRouter()
    router.derive(() => runInNewContext('({ user: "ada" })')).get('/', who)
    expect(await summary(router.request('/'))).toBe('200 ada')
  })
})

describe('group.use', () => {
  const resource = (name: string) => (group) =>
    group.bind('id', (id) => `${name} ${id}`).get(`/${name}/:id`, (c) => c.params.id)
  const withWarnings = () => {
    const warnings: string[] = []
    const logger = { ...console, warn: (_details, message) => warnings.push(message) }
    return { router: createRouter({ logger }), warnings }
  }

  it('gives each plugin binds and middleware of its own, and waits for an async one', async () => {
    const { router, warnings } = withWarnings()
    router
      .derive(() => ({}))
      .use(resource('posts'))
      .use(async (group) => resource('users')(await group))
      .use((group) => group.apply(() => 'guarded').get('/admin', () => 'secret'))
      .get('/plain/:id', (c) => c.params.id)
    const replies = ['/posts/1', '/users/1', '/admin', '/plain/1'].map((path) =>
      summary(router.request(path)),
    )
    expect(await Promise.all(replies)).toEqual(['200 posts 1', '200 users 1', '200 guarded', '200 1'])
    expect(warnings).toEqual([])
  })

  it('is named by a warning, once, where two plugins of a router or of a mounted one bind one param', async () => {
    for (const mounted of [false, true]) {
      const { router, warnings } = withWarnings()
      const target = (mounted ? createRouter() : router).use(resource('posts')).use(resource('users'))
      if (mounted) router.mount('/', target)
      await router.ready()
      await router.get('/later', () => '').ready()
      expect(warnings).toEqual([expect.stringMatching(/"id" is bound twice.*group\.use/)])
    }
  })

  it('is not needed where both give the same function', async () => {
    const { router, warnings } = withWarnings()
    await router.bind('id', Number).bind('id', Number).ready()
    expect(warnings).toEqual([])
  })
})

it('warns of a derive or a group of middleware that covers no route', async () => {
  const warnings: string[] = []
  const router = createRouter({ logger: { ...console, warn: (_details, text) => warnings.push(text) } })
  router.derive(requireUser).derive(requireUser).mount('/used', createRouter())
  router.resource('/empty', () => {})
  router.resource('/a', (group) => {
    group.derive(requireUser)
    group.use((inner) => inner.apply(requireUser)).get('/', who)
  })
  await router.ready()
  expect(warnings).toEqual([
    expect.stringContaining('A derive() under /a covers no route'),
    expect.stringContaining('Middleware of a group under /a covers no route'),
  ])
})

it("keeps a group's meta where the route's field is undefined", () => {
  const router = createRouter()
  router.derive(requireUser, { meta: { hidden: true } }).get('/', { meta: { hidden: undefined } }, who)
  expect(router.routes[0].meta).toEqual({ hidden: true })
})
