import { describe, expect, it } from 'vitest'
import { type Context, createRouter, HttpError, response } from '../../src/index.js'
import { FORM_TYPE, formData, JSON_TYPE, post, quietRouter, summary, transports } from '../support/wire.js'

const params = (c: Context) => c.params
const deny = () => response('no', 403)

describe.each(transports)('routes over $name', ({ open }) => {
  it.each([
    ['/u/:id', '/u/7', { id: '7' }],
    ['/u/:id', '/u/7/', { id: '7' }],
    ['/u/:id', '/u/a%2Fb', { id: 'a/b' }],
    ['/u/:id', '/u/%2541+%C3%A9%3F?x=1', { id: '%41+é?' }],
    ['/u/:id?', '/u', {}],
    ['/:a?/:b?/:c?/:d?/:e?/:f?/:g?/:h?', '/1/2', { a: '1', b: '2' }],
    ['/:lang?/about', '/de/about', { lang: 'de' }],
    ['/u/<id>', '/u/x', { id: 'x' }],
    ['/u/<id:\\d+>', '/u/%31', { id: '1' }],
    ['/u/<id:[^/>]+(?<!x)>/y', '/u/a/y', { id: 'a' }],
    ['/u/<id:\\p{L}+>', '/u/%C5%BC', { id: 'ż' }],
    ['/docs/*', '/docs', { '*': '' }],
    ['/docs/*rest', '/docs/a/b%20c/', { rest: 'a/b c' }],
    ['/files/:name.json', '/files/a.b.json', { name: 'a.b' }],
    ['/:name.:ext', '/a.tar.gz', { name: 'a.tar', ext: 'gz' }],
    ['/v<major:\\d+>-:tag', '/v2-a-b', { major: '2', tag: 'a-b' }],
    ['/a.b(c)+/12:30/x\\:y', '/a.b(c)+/12:30/x:y', {}],
    ['/café/100%', '/caf%c3%a9/100%25', {}],
    ['', '/', {}],
  ])('%s matches %s', async (pattern, path, expected) => {
    const send = await open(createRouter().get(pattern, params))
    expect(await (await send(path)).json()).toEqual(expected)
  })

  it.each([
    ['/u/:id', '/u'],
    ['/u/:id', '/u/1/2'],
    ['/u/:id', '/U/1'],
    ['/u/<id:\\d+>', '/u/1x'],
    ['/u/<id:a|b>', '/u/ab'],
    ['/u/<id:\\d+>', '/u/1%0A'],
    ['/files/:name.json', '/files/.json'],
    ['/a.b', '/axb'],
    ['/a/b', '/a%2Fb'],
    ['/docs/*', '/docsx'],
  ])('%s does not match %s', async (pattern, path) => {
    const send = await open(createRouter().get(pattern, params))
    expect(await summary(send(path))).toBe('404 Not Found')
  })

  it('prefers fixed text, then constraints, then params, then wildcards, and falls back from dead ends', async () => {
    const router = createRouter()
    for (const pattern of ['/*', '/u/:id', '/u/<n:\\d+>', '/u/me', '/u/me/a', '/u/:id/b', '/<n:\\d+>']) {
      router.get(pattern, () => pattern)
    }
    const send = await open(router)
    const winners = {
      '/u/%6De': '/u/me',
      '/u/1': '/u/<n:\\d+>',
      '/u/x': '/u/:id',
      '/u/me/b': '/u/:id/b',
      '/abc': '/*',
    }
    for (const [path, pattern] of Object.entries(winners))
      expect(await summary(send(path))).toBe(`200 ${pattern}`)
  })

  it('does not take a param for the start of a fixed word', async () => {
    const send = await open(
      createRouter()
        .get('/new', () => 'new')
        .get('/:x', params),
    )
    expect(await summary(send('/n'))).toBe('200 {"x":"n"}')
  })

  it.each(['/u/%zz', '/u/%FF', '/u/%', '/u/%ED%A0%80', '/w/a/..%2Fb'])(
    'gives %s to the handler of 400',
    async (path) => {
      const router = createRouter().get(['/u/:id', '/w/*'], params)
      const send = await open(router.error(400, (_c, error) => error.code))
      expect(await summary(send(path))).toBe('400 ROUTER_BAD_PATH')
    },
  )

  it.each(['get', 'post', 'put', 'patch', 'delete'])('%s() adds a route for its own method', async (name) => {
    const method = name.toUpperCase()
    const router = createRouter()[name]('/a/:id', params)
    expect(router.routes.map((route) => route.method)).toEqual([method])
    const send = await open(router)
    expect(await summary(send('/a/1', { method }))).toBe('200 {"id":"1"}')
  })

  it('takes lists of methods and paths in any case, and prefers a named method', async () => {
    const send = await open(
      createRouter()
        .route('*', '/a', () => 'any')
        .route(['put', 'Post'], ['/a', '/b/:id'], { name: 'both' }, (c) => c.route ?? null),
    )
    expect(await summary(send('/a', { method: 'PATCH' }))).toBe('200 any')
    expect(await (await send('/b/1', { method: 'PUT' })).json()).toEqual({
      method: 'PUT',
      pattern: '/b/:id',
      name: 'both',
      params: ['id'],
    })
    expect(await summary(send('/a', { method: 'POST' }))).toContain('"pattern":"/a"')
  })

  it('answers HEAD from GET, OPTIONS with Allow, and other methods with 405', async () => {
    const hello = () => 'hello'
    const send = await open(createRouter().get('/a', hello).get('/:x', hello).post('/a', hello))
    const head = await send('/a', { method: 'HEAD' })
    expect([head.headers.get('content-length'), await head.text()]).toEqual(['5', ''])
    const options = await send('/a', { method: 'OPTIONS' })
    expect([options.status, options.headers.get('allow')]).toEqual([204, 'GET, HEAD, OPTIONS, POST'])
    const refused = await send('/b', { method: 'POST' })
    expect([refused.status, refused.headers.get('allow')]).toEqual([405, 'GET, HEAD, OPTIONS'])
    expect((await send('/a/b', { method: 'OPTIONS' })).status).toBe(404)
  })

  it('serves a route that is added later', async () => {
    const child = createRouter()
    const router = createRouter().mount('/child', child)
    const send = await open(router)
    expect((await send('/late')).status).toBe(404)
    router.get('/late', () => 'late')
    expect(await summary(send('/late'))).toBe('200 late')
    child.get('/', () => 'child')
    expect(await summary(send('/child'))).toBe('200 child')
  })

  it('takes the base path and the front controller off', async () => {
    const router = createRouter({ baseUrl: 'https://example.com/app/', frontController: 'index.php' })
    const send = await open(router.get('/*', (c) => c.path))
    expect([router.baseUrl, router.basePath]).toEqual(['https://example.com/app', '/app'])
    const paths = { '/app': '/', '/app/x': '/x', '/app/index.php/x': '/x', '/app/index.phpx': '/index.phpx' }
    for (const [sent, seen] of Object.entries(paths)) expect(await summary(send(sent))).toBe(`200 ${seen}`)
    for (const outside of ['/application', '/x', '/app/../x']) expect((await send(outside)).status).toBe(404)
  })

  describe('JSON segments', () => {
    const router = createRouter()
      .get('hello/{"to":"^\\\\w{1,5}$"}', (c) => [c.params, c.query.getAll('to')])
      .get('/hello/all', () => 'fixed')
      .get('/at/{"time*":"^\\\\d{10}$","micro":"\\\\d{4}"}', params)
      .get('/in/{"dir*":"[a-z]+/[}\\"]"}/x', params)

    it.each([
      ['/hello', '200 [{},[]]'],
      ['/hello?to=Ada', '200 [{},["Ada"]]'],
      ['/hello/Ford?to=Ada', '200 [{"to":"Ford"},["Ford"]]'],
      ['/hello/all', '200 fixed'],
      ['/hello/toolong', '404 Not Found'],
      ['/hello?to=Ada&to=a-b', '400 The query parameter "to" does not have the required form.'],
      ['/at/1234567890', '200 {"time":"1234567890"}'],
      ['/at/12345678904321', '200 {"time":"1234567890","micro":"4321"}'],
      ['/at', '404 Not Found'],
      ['/in/a%2F%7D/x', '200 {"dir":"a/}"}'],
    ])('%s gives %s', async (path, expected) => {
      expect(await summary((await open(router))(path))).toBe(expected)
    })
  })

  describe('method override', () => {
    const echo = (options = {}) =>
      createRouter(options).route('*', '/x', async (c) => `${c.method} ${await c.input('a', '')}`)
    const padding = 'x'.repeat(70_000)

    it.each<[string, RequestInit, string]>([
      ['a header', { method: 'POST', headers: { 'x-http-method-override': 'put' } }, 'PUT'],
      [
        'a header over a field',
        post(FORM_TYPE, '_method=PUT', { 'x-http-method-override': 'PATCH' }),
        'PATCH',
      ],
      ['a field', post(FORM_TYPE, 'a=1&%5Fmethod=delete'), 'DELETE 1'],
      ['a multipart field', formData(['a', '1'], ['_method', 'PUT'], ['f', new File(['x'], 'f')]), 'PUT 1'],
      [
        'a field behind a file',
        formData(['f', new File(['x'], 'f')], ['_method', 'PUT'], ['a', '1']),
        'POST 1',
      ],
      ['a field past 64 kB', post(FORM_TYPE, `p=${padding}&_method=PUT&a=1`), 'POST 1'],
      ['a multipart field past 64 kB', formData(['p', padding], ['_method', 'PUT'], ['a', '1']), 'POST 1'],
      ['another field', post(FORM_TYPE, 'pay_method=PUT'), 'POST'],
      ['a safe method', post(FORM_TYPE, '_method=GET'), 'POST'],
      ['JSON', post(JSON_TYPE, '{"_method":"PUT"}'), 'POST'],
      ['a GET', { headers: { 'x-http-method-override': 'PUT' } }, 'GET'],
    ])('with %s', async (_name, init, expected) => {
      expect(await summary((await open(echo()))('/x?_method=DELETE', init))).toBe(`200 ${expected}`)
    })

    it('can be turned off', async () => {
      const send = await open(echo({ methodOverride: false }))
      expect(await summary(send('/x', post(FORM_TYPE, '_method=PUT')))).toBe('200 POST')
    })
  })

  describe('groups and mounts', () => {
    it('joins prefixes with one slash, and keeps a group’s middleware and binds inside it', async () => {
      const send = await open(
        createRouter()
          .resource('/api/', (api) =>
            api
              .apply((c, next) => c.setHeader('x-api', 1) ?? next())
              .apply('/secret', deny)
              .bind('id', Number)
              .get(['/x', '/', '/secret'], (c) => c.route?.pattern ?? '')
              .resource('users/:id', (users) => users.get('/posts/:post', params)),
          )
          .get('/api/other/:id', params),
      )
      expect(await summary(send('/api/x'))).toBe('200 /api/x')
      expect(await summary(send('/api'))).toBe('200 /api')
      expect(await summary(send('/api/secret'))).toBe('403 no')
      const nested = await send('/api/users/1/posts/2')
      expect([nested.headers.get('x-api'), await nested.json()]).toEqual(['1', { id: 1, post: '2' }])
      const other = await send('/api/other/1')
      expect([other.headers.get('x-api'), await other.json()]).toEqual([null, { id: '1' }])
    })

    it('brings a mounted router’s binds, guards, hooks, deps, limits and error handlers', async () => {
      const trail: string[] = []
      const note = (step: string) => () => void trail.push(step)
      const child = createRouter({ deps: { own: 1 }, limits: { body: 2 } })
        .before(note('child before'))
        .after(note('child after'))
        .apply(/^\/secret\//, deny)
        .bind('n', Number)
        .get('/:id/:n', (c) => [c.params, c.deps])
        .post('/', (c) => c.text())
        .get('/teapot', () => Promise.reject(new HttpError(418)))
        .error(404, () => 'child 404')
      const send = await open(
        createRouter({ deps: { outer: 2 } })
          .before(note('before'))
          .after(note('after'))
          .bind('id', () => 'bound')
          .bind('org', (org) => org.toUpperCase())
          .apply('/orgs/closed', deny)
          .error([404, 418], () => 'parent')
          .mount('/orgs/:org', child),
      )
      expect(await (await send('/orgs/a/1/2')).json()).toEqual([
        { org: 'A', id: '1', n: 2 },
        { outer: 2, own: 1 },
      ])
      expect(trail.splice(0)).toEqual(['before', 'child before', 'child after', 'after'])
      expect(await summary(send('/elsewhere'))).toBe('404 parent')
      expect(trail).toEqual(['before', 'after'])
      expect(await summary(send('/orgs/a/unknown'))).toBe('404 child 404')
      expect(await summary(send('/orgs/a/teapot'))).toBe('418 parent')
      expect(await summary(send('/orgs/a/secret/1'))).toBe('403 no')
      expect(await summary(send('/orgs/closed/1/2'))).toBe('403 no')
      expect((await send('/orgs/a', post('text/plain', 'abc'))).status).toBe(413)
    })

    it('runs the hooks of a mount that another mount’s hook rewrites into', async () => {
      const locked = createRouter()
        .before(deny)
        .get('/', () => 'secret')
      const send = await open(
        createRouter()
          .mount('/a', locked)
          .mount(
            '/b',
            createRouter().before((c) => c.rewrite('/a')),
          ),
      )
      expect(await summary(send('/b'))).toBe('403 no')
    })
  })

  it('matches and guards the rewritten path, and refuses a late rewrite', async () => {
    const { router, logged } = quietRouter()
    router
      .before((c) => c.rewrite(c.query.get('to') ?? '/late'))
      .apply('/admin', deny)
      .get('/late', (c) => c.rewrite('/x') ?? null)
      .get('/*', (c) => c.path + c.search)
    const send = await open(router)
    expect(await summary(send('/?to=/a/./b'))).toBe('200 /a/b?to=/a/./b')
    expect(await summary(send('/?to=//%2561dmin/'))).toBe('403 no')
    expect((await send('/')).status).toBe(500)
    expect(logged[0]?.message).toContain('only in a before hook')
  })
})
