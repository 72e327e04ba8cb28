import { tempFolder } from '@dispatchkit/test-support'
import { describe, expect, it } from 'vitest'
import { createRouter, html, response, serveStatic } from '../../src/index.js'
import { secureHeaders } from '../../src/secure-headers.js'
import { transports } from '../support/wire.js'
import { loggingRouter } from './support.js'

const HTML = { 'content-type': 'text/html' }
const policyOf = (reply: Response, name = 'content-security-policy') =>
  Object.fromEntries(
    (reply.headers.get(name)?.split(';') ?? []).map((text) => [
      text.split(' ')[0],
      text.split(' ').slice(1).join(' '),
    ]),
  )
const get = (options, handler = () => 'ok', url = '/') =>
  createRouter().use(secureHeaders(options)).get('/', handler).request(url)

describe.each(transports)('over $name', ({ open }) => {
  it('puts the headers on pages, errors and refusals', async () => {
    const { router } = loggingRouter()
    router.before((c) => (c.path === '/refused' ? response('no', 403) : undefined)).use(secureHeaders())
    const send = await open(router.get('/', () => 'ok').get('/fails', () => Promise.reject(new Error('no'))))
    for (const [path, status] of Object.entries({
      '/': 200,
      '/fails': 500,
      '/none': 404,
      '/refused': 403,
      '/%zz': 400,
    })) {
      const reply = await send(path)
      expect([
        reply.status,
        reply.headers.get('x-frame-options'),
        reply.headers.get('x-content-type-options'),
        policyOf(reply)['script-src'],
      ]).toEqual([status, 'SAMEORIGIN', 'nosniff', "'self'"])
    }
  })

  it('makes a nonce for each request that reads one, in a streamed page too', async () => {
    async function* page(c) {
      await new Promise(setImmediate)
      yield c.nonce
    }
    const router = createRouter()
      .use(secureHeaders())
      .get('/', (c) => html(c.nonce))
      .get('/streamed', (c) => response(page(c), 200, HTML))
    const send = await open(router)
    const nonces = new Set()
    for (const path of ['/', '/', '/streamed']) {
      const reply = await send(path)
      const nonce = await reply.text()
      expect(nonce).toMatch(/^\w{36}$/)
      expect([policyOf(reply)['script-src'], reply.headers.get('cache-control')]).toEqual([
        `'self' 'nonce-${nonce}'`,
        'private',
      ])
      nonces.add(nonce)
    }
    expect(nonces.size).toBe(3)
  })
})

it('merges directives over the defaults', async () => {
  const contentSecurityPolicy = {
    imgSrc: ["'self'", 'https://cdn.example'],
    'font-src': false,
    sandbox: true,
  }
  const policy = policyOf(await get({ contentSecurityPolicy }))
  expect(policy).toMatchObject({
    'img-src': "'self' https://cdn.example",
    'object-src': "'none'",
    sandbox: '',
  })
  expect(policy).not.toHaveProperty('font-src')
})

it.each([
  [{}, 'style-src', "'self' https: 'unsafe-inline'"],
  [{ styleSrc: "'self'" }, 'style-src', "'self' N"],
  [{ scriptSrcElem: "'none'" }, 'script-src-elem', 'N'],
  [{ scriptSrc: false, defaultSrc: 'https:' }, 'script-src', 'https: N'],
  [{ scriptSrc: "'unsafe-inline' 'strict-dynamic'" }, 'script-src', "'unsafe-inline' 'strict-dynamic' N"],
])('with %o and a nonce, %s is %s', async (contentSecurityPolicy, name, sources) => {
  const reply = await get({ contentSecurityPolicy }, (c) => c.nonce)
  expect(policyOf(reply)[name].replace(`'nonce-${await reply.text()}'`, 'N')).toBe(sources)
})

it('upgrades insecure requests only on a site that has HTTPS', async () => {
  expect(policyOf(await get({}))).not.toHaveProperty('upgrade-insecure-requests')
  expect(policyOf(await get({}, undefined, 'https://localhost/'))).toHaveProperty('upgrade-insecure-requests')
})

it("takes a value or false for each header, and leaves a reply's own", async () => {
  const options = { reportOnly: true, strictTransportSecurity: false, permissionsPolicy: 'camera=()' }
  const reply = await get(options, () => response('ok', 200, { 'x-frame-options': 'DENY' }))
  const names = [
    'content-security-policy',
    'strict-transport-security',
    'permissions-policy',
    'x-frame-options',
  ]
  expect(names.map((name) => reply.headers.get(name))).toEqual([null, null, 'camera=()', 'DENY'])
  expect(policyOf(reply, 'content-security-policy-report-only')['default-src']).toBe("'self'")
  expect(policyOf(await get({ contentSecurityPolicy: false }))).toEqual({})
})

it('keeps a page with a nonce from shared caches, whatever its handler says', async () => {
  const shared = { 'cache-control': 'public, max-age=60, s-maxage=600', 'cdn-cache-control': 'max-age=600' }
  const { headers } = await get({}, (c) => html(c.nonce, 200, shared))
  expect([headers.get('cache-control'), headers.get('cdn-cache-control')]).toEqual([
    'private, max-age=60',
    null,
  ])
  expect((await get({}, () => html('', 200, shared))).headers.get('cache-control')).toBe(
    shared['cache-control'],
  )
})

it("does not replace the policy of a stored page with a 304, though it does a file's", async () => {
  expect(policyOf(await get({}, () => response(null, 304)))).toEqual({})
  const router = createRouter()
    .use(secureHeaders())
    .use(serveStatic('/', tempFolder({ 'a.html': 'a' })))
  const file = await router.request('/a.html')
  expect([await file.text(), file.headers.get('cache-control')]).toEqual(['a', 'no-cache'])
  const current = await router.request('/a.html', { headers: { 'if-none-match': file.headers.get('etag') } })
  expect([current.status, policyOf(current)]).toEqual([304, policyOf(file)])
})

it('warns of a nonce that is read too late for the policy', async () => {
  const { router, lines } = loggingRouter()
  async function* page(c) {
    yield c.nonce
  }
  router
    .use(secureHeaders())
    .get('/', (c) => response(page(c), 200, { ...HTML, 'cache-control': 'max-age=60' }))
  await (await router.request('/')).text()
  expect(lines).toMatchObject([
    { level: 'warn', msg: expect.stringContaining('after its headers were sent') },
  ])
})

it("lets a mounted router's settings replace the outer ones, on its routes and its 404s", async () => {
  const { router, lines } = loggingRouter()
  const embed = createRouter()
    .use(secureHeaders({ xFrameOptions: false }))
    .get('/a', (c) => c.nonce)
  router
    .use(secureHeaders())
    .mount('/embed', embed)
    .get('/embed/outer', () => 'ok')
  const frames = async (path) => (await router.request(path)).headers.get('x-frame-options')
  expect(await Promise.all(['/embed/a', '/embed/none', '/embed/outer', '/none'].map(frames))).toEqual([
    null,
    null,
    'SAMEORIGIN',
    'SAMEORIGIN',
  ])
  const reply = await createRouter().mount('/', embed).request('/a')
  expect(policyOf(reply)['script-src']).toContain(await reply.text())
  expect(lines).toEqual([])
})

it.each([
  [{ contentSecurityPolicy: { scriptSrc: ['self'] } }, /needs its quotes/],
  [{ contentSecurityPolicy: { scriptsSrc: "'self'" } }, /"scriptsSrc" is not a CSP directive/],
  [{ contentSecurityPolicy: { directives: {} } }, /Give the directives themselves/],
  [{ contentSecurityPolicy: { imgSrc: 'a; script-src *' } }, /cannot be a source/],
  [{ contentSecurityPolicy: { imgSrc: [undefined] } }, /cannot be a source/],
  [{ contentSecurityPolicy: "default-src 'self'" }, /is an object/],
  [{ xFrameOptions: true }, /value or false/],
  [{ referrerPolicy: 'a\r\nb: c' }, /line break/],
  [{ hsts: false }, /no option "hsts"/],
])('refuses %j', (options, message) => {
  expect(() => secureHeaders(options)).toThrow(message)
})

it('refuses sources and values that a browser would ignore', () => {
  const withSource = (scriptSrc) => () => secureHeaders({ contentSecurityPolicy: { scriptSrc } })
  for (const source of ["'slef'", "'self", '"self"', "'https://cdn.example.com'"]) {
    expect(withSource(source)).toThrow(/is no keyword, nonce or hash/)
  }
  expect(withSource('data')).toThrow('needs its colon: "data:"')
  expect(withSource("'SELF' 'wasm-unsafe-eval' 'sha256-a+/b=' 'report-sample' blob: *.a.test")).not.toThrow()
  expect(() => secureHeaders({ xFrameOptions: '' })).toThrow(/value or false/)
})
