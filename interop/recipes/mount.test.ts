import { once } from 'node:events'
import { get } from 'node:http'
import { cached, createApp, redirect } from '@dispatchkit/dispatcher'
import { createRouter, serveStatic } from '@dispatchkit/router'
import { tempFolder } from '@dispatchkit/test-support'
import express from 'express'
import { expect, it } from 'vitest'
import { listen, secret, visitor } from '../cookies/support.js'
import { gate, importRecipe } from './support.js'

const text = async (url: string, init?) => (await fetch(url, init)).text()

function site(options = {}) {
  const root = tempFolder({ 'links.phtml': "<?= url('user', { id: 7 }) ?> <?= url('/a.css') ?>" })
  const app = createApp({ secret, views: { root }, ...options })
  return app
    .get('/users/:id', { name: 'user' }, () => app.url('user', { id: 7 }))
    .get('/links', (c) => c.render('links'))
    .get('/', (c) => `${c.path} ${c.url.pathname}${c.url.search} ${new URL(c.request.url).pathname}`)
    .get('/visit', async (c) => {
      const session = await c.session()
      session.set('visits', (session.get('visits') ?? 0) + 1)
      return String(session.get('visits'))
    })
}

it("the manual's recipe redirects to a link that works", async () => {
  const { host } = await importRecipe('integrations', 'Mounting in Express')
  expect(await (await fetch(`${await listen(host)}/api/me`)).json()).toEqual({ self: '/api/users/7' })
})

it("follows its own trustProxy, and not Express's setting", async () => {
  const headers = { 'x-forwarded-proto': 'https' }
  for (const [options, isSecure] of [
    [{}, false],
    [{ trustProxy: 1 }, true],
  ] as const) {
    const url = await listen(express().set('trust proxy', 1).use('/api', site(options).handler))
    const [cookie] = (await fetch(`${url}/api/visit`, { headers })).headers.getSetCookie()
    expect(cookie.includes('; Secure')).toBe(isSecure)
  }
})

it('links have the prefix of each mount, nested or not', async () => {
  const app = site()
  const nested = express.Router().use('/:shop', app.handler)
  const url = await listen(express().use('/api', app.handler).use('/shops', nested).use(app.handler))
  for (const prefix of ['/api', '/shops/caf%C3%A9', '', '/API']) {
    expect(await text(`${url}${prefix}/users/1`)).toBe(`${prefix}/users/7`)
    expect(await text(`${url}${prefix}/links`)).toBe(`${prefix}/users/7 ${prefix}/a.css`)
  }
  expect([await text(`${url}/api?a=/`), await text(`${url}/api/`)]).toEqual([
    '/ /api?a=/ /api',
    '/ /api/ /api/',
  ])
})

it('concurrent requests keep their own prefixes, through bodies and streams', async () => {
  const gates = { '/a': gate(), '/b': gate(), '': gate() }
  const router = createRouter().get('/home', { name: 'home' }, () => null)
  router.post('/wait', async (c) => {
    await gates[(await c.text()).trim()].wait()
    const first = router.url('home')
    return (async function* () {
      yield `${first} ${router.url('home')}`
    })()
  })
  const url = await listen(express().use(['/a', '/b'], router.handler).use(router.handler))
  const replies = Object.keys(gates).map((prefix) =>
    text(`${url}${prefix}/wait`, { method: 'POST', body: prefix.padEnd(300_000) }),
  )
  await Promise.all(Object.values(gates).map(({ reached }) => reached))
  expect(router.url('home')).toBe('/home')
  for (const { open } of Object.values(gates)) open()
  expect(await Promise.all(replies)).toEqual(['/a/home /a/home', '/b/home /b/home', '/home /home'])
})

it('the prefix reaches no other app, no inner request, and no later middleware', async () => {
  const [app, other] = [site(), site()]
  app.get(
    '/inner',
    async () => `${other.url('user', { id: 1 })} ${await (await app.request('/users/1')).text()}`,
  )
  const url = await listen(
    express()
      .use('/api', app.handler)
      .use((_req, res) => res.send(app.url('user', { id: 1 }))),
  )
  expect([await text(`${url}/api/inner`), await text(`${url}/api/unknown`)]).toEqual([
    '/users/1 /users/7',
    '/users/1',
  ])
})

it('the response cache keeps a page for each prefix', async () => {
  let renders = 0
  const app = site().get('/page', cached({ ttl: '1m' }), (c) => {
    renders++
    return c.render('links')
  })
  const url = await listen(express().use(['/a', '/b'], app.handler).use(app.handler))
  for (const prefix of ['/a', '/b', '', '/a', '/b', '']) {
    expect(await text(`${url}${prefix}/page`)).toBe(`${prefix}/users/7 ${prefix}/a.css`)
  }
  expect(renders).toBe(3)
})

it('two prefixes share a session, and a change of configuration under one moves no cookie', async () => {
  const app = site().get('/flash', (c) => {
    c.config.set('flash-test', 1)
    c.flash.set('info', 'Saved')
    return redirect(app.url('user', { id: 1 }))
  })
  const [url, ada] = [await listen(express().use(['/a', '/b'], app.handler)), visitor()]
  for (const path of ['/a/visit', '/a/flash']) {
    expect((await ada.send(url + path)).headers.getSetCookie()).toEqual([
      expect.stringMatching(/; Path=\/(;|$)/),
    ])
  }
  expect(await ada.text(`${url}/b/visit`)).toBe('2')
})

it.each([
  ['includes the prefix', 'https://example.test/api', '/api', '/api'],
  ['goes on from the prefix', '/api/v1', '/api/v1', '/api/v1'],
])('a baseUrl that %s gives it once, to links and cookies', async (_, baseUrl, prefix, cookiePath) => {
  const url = await listen(express().use('/api', site({ baseUrl }).handler))
  expect(await text(`${url}${prefix}/links`)).toBe(`${prefix}/users/7 ${prefix}/a.css`)
  expect(await text(url + prefix)).toBe(`/ ${prefix} ${prefix}`)
  expect((await fetch(`${url}${prefix}/visit`)).headers.get('set-cookie')).toContain(`Path=${cookiePath};`)
})

it('a base path without the prefix comes after it', async () => {
  const url = await listen(express().use('/api', site({ baseUrl: '/v1' }).handler))
  expect(await text(`${url}/api/v1/users/1`)).toBe('/api/v1/users/7')
})

it('a wrapper that restores the URL gets the prefix once', async () => {
  const app = site({ baseUrl: '/api' })
  const url = await listen(
    express().use('/api', (req, res) => app.handler(Object.assign(req, { url: req.originalUrl }), res)),
  )
  expect(await text(`${url}/api/users/1`)).toBe('/api/users/7')
})

it("a folder's index at the mount itself gets its trailing slash", async () => {
  const router = createRouter().use(serveStatic('/', tempFolder({ 'index.html': 'Home' })))
  const url = await listen(express().use('/docs', router.handler))
  const response = await fetch(`${url}/docs`)
  expect([response.url, await response.text()]).toEqual([`${url}/docs/`, 'Home'])
})

it.each([
  ['/\\other.test', '/%5Cother.test'],
  ['//other.test', '/other.test'],
  ['/a"<b', '/a%22%3Cb'],
])('the prefix %s stays a path on this site', async (sent, linked) => {
  const { port } = new URL(await listen(express().use(/^\/+[^/]+/, site().handler)))
  const [response] = await once(get({ host: '127.0.0.1', port, path: `${sent}/users/1` }), 'response')
  expect((await response.toArray()).join('')).toBe(`${linked}/users/7`)
})
