import { createCache, manager, memory } from '@dispatchkit/cache'
import { redis } from '@dispatchkit/cache/redis'
import { describeWith, startRedis, tempFolder, waitFor } from '@dispatchkit/test-support'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { warnings } from '../../test/cached-app.js'
import { listen, recordingLogger, secret, status, text, visitor } from '../../test/support.js'
import { Cookie, createApp, HttpError, redirect, response, SecureCookie } from '../index.js'

const browse = (app) => visitor((path, init) => app.request(path, init))
const post = { method: 'POST' }

function site(options = {}) {
  return createApp({ secret, logger: recordingLogger(), ...options })
    .post('/in', async (c) => (await c.session()).regenerate().set('user', 'ford') && null)
    .post('/out', async (c) => (await c.session()).destroy().then(() => null))
    .get('/me', async (c) => String((await c.session()).get('user')))
}

describe('views', () => {
  const root = () =>
    tempFolder({
      'layout.phtml': '<main><?= flash("notice").join("+") ?>|<?= content() ?></main>',
      'post.phtml': '<a href="<?= url("post", { id }) ?>"><?= partial("title", { id }) ?></a>',
      '_title.phtml': '<?= shout(id) ?>',
      'slow.phtml': '<?= await load() ?>',
      'shared.phtml': '<?= url("/a.css") ?> <?= partial("title") ?>',
      'guarded.phtml': '<?js deny() ?>',
    })
  const make = () =>
    createApp({
      secret,
      baseUrl: '/blog',
      views: { root: root(), layout: 'layout', helpers: { shout: (id) => `${id}!` } },
    })

  it('renders with the layout, helpers and url()', async () => {
    const app = make().get('/posts/:id', { name: 'post' }, (c) => c.render('post', c.params, { status: 201 }))
    const page = await app.request('/blog/posts/%3Cb%3E')
    expect([page.status, page.headers.get('content-type')]).toEqual([201, 'text/html; charset=utf-8'])
    expect(await page.text()).toBe('<main>|<a href="/blog/posts/%3Cb%3E">&lt;b&gt;!</a></main>')
  })

  it('renders a partial, and a view that awaits', async () => {
    const app = make()
      .get('/partial', (c) => c.partial('title', { id: 1 }))
      .get('/slow', (c) => c.renderAsync('slow', { load: async () => 'late' }, { layout: false }))
    expect([await text(app.request('/blog/partial')), await text(app.request('/blog/slow'))]).toEqual([
      '1!',
      'late',
    ])
    expect(String(app.views.partial('title', { id: 2 }))).toBe('2!')
  })

  it('gives c.locals to views and partials, and url() a plain path', async () => {
    const app = make()
      .before((c) => void Object.assign(c.locals, { id: c.query.get('id') }))
      .get('/', (c) => c.render('shared', {}, { layout: false }))
    for (const id of ['a', 'b']) expect(await text(app.request(`/blog?id=${id}`))).toBe(`/blog/a.css ${id}!`)
  })

  it('shows two flash messages once', async () => {
    const go = browse(
      make()
        .post('/', (c) => c.flash.set('notice', 'a').set('notice', 'b') && redirect('/'))
        .get('/', (c) => c.renderAsync('slow', { load: () => '' })),
    )
    await go('/blog', post)
    expect([await text(go('/blog')), await text(go('/blog'))]).toEqual([
      '<main>a+b|</main>',
      '<main>|</main>',
    ])
  })

  it('answers with an HttpError that a template throws', async () => {
    const deny = () => {
      throw new HttpError(403)
    }
    expect(
      await status(
        make()
          .get('/', (c) => c.render('guarded', { deny }))
          .request('/blog'),
      ),
    ).toBe(403)
  })
})

describe('cookies', () => {
  const theme = new Cookie('theme')
  const fail = (thrown) => () => {
    throw thrown
  }

  it.each([
    ['a page', () => 'ok', 200],
    ['a thrown redirect', fail(redirect('/')), 302],
    ['an HttpError', fail(new HttpError(409)), 409],
    ['an exception', fail(new Error('x')), 500],
  ])('and the session are saved to %s', async (_, answer, code) => {
    const go = browse(
      site().get('/', async (c) => {
        c.cookies.set(theme, 'dark')
        ;(await c.session()).set('user', 'marvin')
        return answer()
      }),
    )
    const reply = await go('/')
    expect([
      reply.status,
      reply.headers.getSetCookie().filter((line) => line.startsWith('theme=')).length,
    ]).toEqual([code, 1])
    expect(await text(go('/me'))).toBe('marvin')
  })

  it('are saved when an after hook or a later reply listener sets them', async () => {
    const app = createApp()
      .after((c) => void c.cookies.set('a', '1'))
      .after((c) => c.onReply(() => void c.cookies.set('b', '2')))
    expect((await app.request('/gone')).headers.getSetCookie().map((line) => line[0])).toEqual(['a', 'b'])
  })

  it('never stick to a reply that many requests share', async () => {
    const shared = response('same')
    const app = createApp().get('/:name', (c) => c.cookies.set(c.params.name, '1') && shared)
    await app.request('/a')
    expect((await app.request('/b')).headers.getSetCookie()).toEqual([expect.stringMatching(/^b=/)])
  })

  it('make a public reply private', async () => {
    const app = createApp().get(
      '/',
      (c) => c.cookies.set('a', '1') && response('', 200, { 'cache-control': 'public, max-age=9' }),
    )
    expect((await app.request('/')).headers.get('cache-control')).toBe('private, max-age=9')
  })

  it('take HTTPS and the IP from a trusted proxy', async () => {
    const staff = new SecureCookie('staff', { secret })
    const app = createApp({ trustProxy: 1 })
      .post('/', (c) => c.cookies.set(staff, 'yes') && null)
      .get('/', (c) => String(c.cookies.get(staff)))
    const { url } = await listen(app)
    const go = visitor((path, init) => fetch(url + path, init))
    const from = (ip) => ({ headers: { 'x-forwarded-for': ip, 'x-forwarded-proto': 'https' } })
    expect((await go('/', { ...post, ...from('192.0.2.1') })).headers.get('set-cookie')).toContain('; Secure')
    expect([await text(go('/', from('192.0.2.1'))), await text(go('/', from('192.0.2.2')))]).toEqual([
      'yes',
      'undefined',
    ])
  })
})

describe('sessions', () => {
  it('fail the request if they cannot be saved, unless the handler has answered for that', async () => {
    const store = { get() {}, set: () => false, replace: () => false, delete: () => false }
    const app = site({ session: { store } }).post('/careful', async (c) =>
      (await c.session())
        .set('user', 'ford')
        .commit()
        .catch(() => response('Try later', 503)),
    )
    expect([await status(app.request('/in', post)), await text(app.request('/careful', post))]).toEqual([
      500,
      'Try later',
    ])
  })

  it('are scoped to the public URL', async () => {
    const cookie = async (options) =>
      (await site(options).request('/blog/in', post)).headers.get('set-cookie')
    const baseUrl = 'https://example.test/blog'
    expect(await cookie({ baseUrl })).toMatch(/(?=.*; Secure).*; Path=\/blog;/)
    expect(await cookie({ baseUrl, session: { name: '__Host-id', secure: true } })).toContain('; Path=/;')
  })

  it('say how to set a secret', async () => {
    const app = createApp({ logger: recordingLogger() })
      .get('/', (c) => c.session())
      .error(500, (_, error) => error.cause.message)
    expect(await text(app.request('/'))).toMatch(/dispatchkit secret.*createApp\(\{ secret \}\)/)
    expect(() => createApp({ session: { store: true } })).toThrow('needs a secret')
  })

  it.each([
    ["the app's cache", () => true],
    ['a cache of their own', () => createCache()],
  ])('in %s outlive clearAll, and a sign-out revokes every copy', async (_, store) => {
    const app = site({ session: { store: store() } })
    const cookie = (await app.request('/in', post)).headers.get('set-cookie').split(';')[0]
    await app.cache.clearAll()
    expect(await text(app.request('/me', { headers: { cookie } }))).toBe('ford')
    await app.request('/out', { ...post, headers: { cookie } })
    expect(await text(app.request('/me', { headers: { cookie } }))).toBe('undefined')
  })
})

describeWith(['redis-server'], 'sessions over a manager', () => {
  it('live on the shared provider alone, and do not fall back', async () => {
    const server = await startRedis()
    onTestFinished(server.stop)
    const logger = recordingLogger()
    const instance = async () => {
      const providers = [memory(), redis({ url: server.url, timeout: '2s' })]
      const cache = createCache(manager({ pick: 'traverse', providers }))
      onTestFinished(() => cache.close())
      return (await listen(site({ cache, logger, session: { store: true } }))).url
    }
    const [one, two] = [await instance(), await instance()]
    const go = visitor(fetch)
    await go(`${one}/in`, post)
    expect(await text(go(`${two}/me`))).toBe('ford')

    await server.kill()
    for (let visit = 0; visit < 5; visit++) expect(await text(go(`${one}/me`))).toBe('undefined')
    expect(logger.lines.filter((line) => line.startsWith('warn')).length).toBeLessThanOrEqual(1)
    expect(await status(go(`${one}/in`, post))).toBe(500)
    await server.start()
    await waitFor('sign-in to work again', async () => (await go(`${one}/in`, post)).ok)
    expect(await text(go(`${one}/me`))).toBe('ford')
  })
})

it('closes a cache that it made, and no other', async () => {
  const [own, given] = [createApp(), createApp({ cache: createCache(), secret, session: { store: true } })]
  for (const app of [own, given]) await (await app.listen({ port: 0 })).close()
  await expect(own.cache.get('a')).rejects.toThrow(/closed/)
  expect(await given.cache.set('a', 1)).toBe(true)
})

it('keeps two apps apart', async () => {
  const [one, two] = [createApp(), createApp()]
  one.config.set('enabled', false)
  await one.cache.set('a', 1)
  one.events.on('dispatcher.request', () => response('one'))
  expect(await text(two.get('/', async (c) => String(await c.cache.get('a'))).request('/'))).toBe('undefined')
})

it.each([
  [{ view: {} }, 'has no option "view"'],
  [{ secret: 'short' }, '32'],
  [{ views: './views' }, "{ root: './views' }"],
  [{ views: { root: '/nowhere' } }, '/nowhere'],
  [{ cache: memory() }, 'Wrap a provider in createCache()'],
  [{ csrf: { trustedOrigins: ['example.com'] } }, 'is not an origin'],
  [{ csrf: { trusted: [] } }, 'has no option "trusted"'],
  [{ secret, session: { store: true }, config: { cache: false } }, 'stores nothing'],
])('refuses %j at start-up', (options, message) => {
  expect(() => createApp(options)).toThrow(message)
})

describe('the debug page', () => {
  const page = (options, handler, accept = 'text/html') =>
    createApp({ logger: recordingLogger(), ...options })
      .get('/', handler)
      .request('/', { headers: { accept } })
  const crash = () => {
    throw new Error('<b>boom</b>')
  }

  it('shows the escaped message and the source', async () => {
    const reply = await page({ debug: true }, crash)
    const body = await reply.text()
    expect([reply.status, body.includes('<b>')]).toEqual([500, false])
    expect(body).toMatch(/&gt; +\d+ \| +throw new Error/)
    expect(await text(page({ debug: true }, crash, 'application/json'))).toMatch(/^Error: <b>boom/)
  })

  it("shows a template's own line", async () => {
    const views = { root: tempFolder({ 'a.phtml': 'one\n<?= autor ?>' }) }
    expect(await text(page({ debug: true, views }, (c) => c.render('a')))).toMatch(
      /a\.phtml:2<\/code>.*autor/s,
    )
  })

  it('is off by default, and in production', async () => {
    expect(await text(page({}, crash))).not.toContain('boom')
    vi.stubEnv('NODE_ENV', 'production')
    onTestFinished(() => void vi.unstubAllEnvs())
    expect(await text(page({ debug: true }, crash))).not.toContain('boom')
  })
})

describe('a property that is assigned as in Express', () => {
  it('fails on c.session, and reaches no other visitor', async () => {
    const browser = browse(
      site()
        .get('/set', (c) => Object.assign(c.session, { user: 'ford' }) && null)
        .get('/get', (c) => String(c.session.user)),
    )
    expect([await status(browser('/set')), await text(browser('/get'))]).toEqual([500, 'undefined'])
  })

  it('warns on the session, unlike set()', async () => {
    const logger = recordingLogger()
    const app = site({ logger }).get(
      '/set',
      async (c) => Object.assign(await c.session(), { user: 'ford' }) && null,
    )
    await app.request('/in', post)
    await app.request('/set')
    expect(warnings(logger)).toEqual([expect.stringContaining("Write session.set('user', value)")])
  })
})
