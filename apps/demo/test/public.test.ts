import { waitFor } from '@dispatchkit/test-support'
import { expect, it } from 'vitest'
import { startSite } from './support/site.js'
import { Visitor } from './support/visitor.js'

it('serves a feed that is shared by all readers, answers 304, and follows writes', async () => {
  const { url } = await startSite()
  const ada = await new Visitor(url).signUp('ada')
  const feed = await ada.request('/feed.xml')
  expect(feed.headers.get('content-type')).toBe('application/atom+xml; charset=utf-8')
  expect(feed.headers.get('cache-control')).toBe('public, max-age=60')
  expect(feed.text).toContain(`<link rel="alternate" href="${url}/posts/8"/>`)

  const headers = { 'if-none-match': feed.headers.get('etag') }
  expect((await ada.request('/feed.xml', { headers })).status).toBe(304)
  await ada.publish({ title: 'Fish & chips' })
  expect((await ada.request('/feed.xml', { headers })).text).toContain('<title>Fish &amp; chips</title>')
})

it('serves the JSON API, indented on request', async () => {
  const { url } = await startSite()
  const client = new Visitor(url)
  const get = async (path: string) => JSON.parse((await client.request(path)).text)

  expect(await get('/api/posts?page=2')).toMatchObject({ page: 2, total: 8, posts: [{ id: 2 }, { id: 1 }] })
  expect(await get('/api/posts/8')).toEqual({
    id: 8,
    url: `${url}/posts/8`,
    title: 'Welcome to Dispatches',
    body: expect.stringContaining('small publishing site'),
    image: null,
    author: { username: 'editors', name: 'The Editors' },
    createdAt: expect.stringMatching(/Z$/),
    updatedAt: expect.stringMatching(/Z$/),
  })
  const user = await get('/api/users/editors')
  expect(Object.keys(user)).toEqual(['username', 'name', 'bio', 'page', 'pages', 'total', 'posts'])
  expect(await get('/api/health')).toEqual({ ok: true })

  for (const path of ['/api/posts/99', '/api/posts/x', '/api/users/nobody', '/api/posts?page=9', '/api']) {
    expect(await get(path), path).toMatchObject({ status: 404 })
  }
  const refused = await client.request('/api/posts/8', { method: 'DELETE' })
  expect([refused.status, refused.headers.get('allow')]).toEqual([501, 'GET, HEAD, OPTIONS'])

  const pretty = `${JSON.stringify(await get('/api/posts'), null, 2)}\n`
  expect([await client.read('/api/posts?pretty'), await client.read('/api/posts?pretty')]).toEqual([
    pretty,
    pretty,
  ])
  const shared = await client.request('/api/posts', { headers: { origin: 'https://example.invalid' } })
  expect(shared.headers.get('access-control-allow-origin')).toBe('*')
  const preflight = await client.request('/api/posts', {
    method: 'OPTIONS',
    headers: { origin: 'https://example.invalid', 'access-control-request-method': 'GET' },
  })
  expect(preflight.headers.get('access-control-allow-origin')).toBe('*')
})

it('keeps the theme in a cookie, and ignores one that it does not know', async () => {
  const visitor = new Visitor((await startSite()).url)
  expect((await visitor.post('/theme', { theme: 'dark', back: '/?page=2' })).location).toBe('/?page=2')
  expect(await visitor.read('/')).toContain('data-theme="dark"')
  await visitor.post('/theme', { theme: 'auto' })
  expect(visitor.cookies.has('theme')).toBe(false)
  visitor.cookies.set('theme', 'purple')
  expect(await visitor.read('/')).toContain('data-theme="auto"')
})

it('sends security headers with every kind of reply, and keeps pages out of shared caches', async () => {
  const visitor = new Visitor((await startSite()).url)
  for (const path of [
    '/',
    '/nowhere',
    '/%zz',
    '/write',
    '/css/base.css',
    '/feed.xml',
    '/feed.xml',
    '/api/posts',
  ]) {
    const { status, headers } = await visitor.request(path)
    expect(status, path).toBeLessThan(500)
    expect(headers.get('content-security-policy'), path).toContain("default-src 'self'")
    expect(headers.get('x-content-type-options'), path).toBe('nosniff')
  }
  expect((await visitor.request('/')).headers.get('cache-control')).toBe('private, no-cache')
})

it('allows no inline style and no framing, and lets other sites show its images', async () => {
  const { headers } = await new Visitor((await startSite()).url).request('/')
  const policy = headers.get('content-security-policy')
  expect(policy).not.toMatch(/unsafe-inline|https:|data:/)
  for (const directive of ['base-uri', 'frame-ancestors', 'object-src'])
    expect(policy).toContain(`${directive} 'none'`)
  expect(headers.has('cross-origin-resource-policy')).toBe(false)
})

it('describes its API, and none of its pages, in an OpenAPI document', async () => {
  const client = new Visitor((await startSite({ BASE_URL: 'https://example.invalid/blog' })).url)
  const { servers, paths, components } = JSON.parse(await client.read('/api/openapi.json'))
  expect(servers).toEqual([{ url: 'https://example.invalid/blog' }])
  expect(Object.entries(paths).map(([path, item]) => `${Object.keys(item)} ${path}`)).toEqual([
    'get /api/posts',
    'get /api/posts/{id}',
    'get /api/users/{username}',
    'get /api/health',
  ])
  expect(paths['/api/posts'].get.parameters).toMatchObject([{ name: 'page', in: 'query' }])
  expect(paths['/api/posts'].get.parameters[0].required).toBeFalsy()
  expect(components.schemas.Post.required).toEqual(Object.keys(JSON.parse(await client.read('/api/posts/8'))))
})

it('compresses its replies, and logs each request if it is asked to', async () => {
  const site = await startSite({ LOG_REQUESTS: 'all' })
  for (const path of ['/', '/css/base.css', '/feed.xml', '/api/posts']) {
    const { headers } = await new Visitor(site.url).request(path, { headers: { 'accept-encoding': 'br' } })
    expect(headers.get('content-encoding'), path).toBe('br')
    const id = headers.get('x-request-id')
    const line = await waitFor('a log line', () =>
      site.output.stderr
        .split('\n')
        .slice(0, -1)
        .find((text) => text.includes(id)),
    )
    expect(JSON.parse(line)).toMatchObject({ method: 'GET', path, status: 200 })
  }
})
