import { describeWith, launchBrowser } from '@dispatchkit/test-support'
import { expect, it, onTestFinished } from 'vitest'
import { listen, recordingLogger, status } from '../../test/support.js'
import { cors, createApp, createRouter, html } from '../index.js'

const other = 'https://other.test'
const crossSite = { 'sec-fetch-site': 'cross-site', origin: other }
const write = (app, headers, url = '/') => status(app.request(url, { method: 'POST', headers }))
const make = (options = {}) =>
  createApp({ logger: recordingLogger(), ...options }).route('*', '/', () => 'done')

it.each([
  [{}, 200],
  [{ 'sec-fetch-site': 'same-origin', origin: 'https://public.test' }, 200],
  [{ 'sec-fetch-site': 'none' }, 200],
  [{ 'sec-fetch-site': 'same-site', origin: 'http://sub.localhost' }, 403],
  [{ 'sec-fetch-site': 'cross-site', origin: 'http://localhost' }, 403],
  [{ 'sec-fetch-site': 'cross-site' }, 403],
  [{ origin: 'http://localhost' }, 200],
  [{ origin: 'https://localhost' }, 200],
  [{ origin: 'http://localhost:81' }, 403],
  [{ origin: 'http://localhost.other.test' }, 403],
  [{ origin: 'null' }, 403],
  [{ ...crossSite, 'x-http-method-override': 'DELETE' }, 403],
])('a write with %j is a %i', async (headers, expected) => {
  expect(await write(make(), headers)).toBe(expected)
})

it('refuses a write from the http twin of an https site', async () => {
  expect(await write(make(), { origin: 'http://localhost' }, 'https://localhost/')).toBe(403)
})

it.each(['GET', 'HEAD', 'OPTIONS'])('lets %s through', async (method) => {
  expect(await status(make().request('/', { method, headers: crossSite }))).toBe(200)
})

it('refuses with the code CROSS_SITE', async () => {
  const app = make().error(403, (_, error) => error.code)
  expect(await (await app.request('/', { method: 'POST', headers: crossSite })).text()).toBe('CROSS_SITE')
})

it('covers mounted routers, ahead of their middleware', async () => {
  const inner = createRouter().post(
    '/',
    () => 'middleware',
    () => 'done',
  )
  expect(await write(createApp().mount('/inner', inner), crossSite, '/inner')).toBe(403)
})

it.each([
  { csrf: false },
  { csrf: { trustedOrigins: ['HTTPS://Other.test:443/'] } },
  { config: { csrf: { 'trusted-origins': other } } },
  { config: { csrf: 'off' } },
  { baseUrl: other },
])('trusts the origin with %j', async (options) => {
  expect(await write(make(options), crossSite)).toBe(200)
})

it('trusts an origin where CORS names it, and not where CORS allows all', async () => {
  const app = createApp()
    .use(cors())
    .post('/all', () => 'done')
    .post('/named', { cors: { origin: [other] } }, () => 'done')
  expect([await write(app, crossSite, '/all'), await write(app, crossSite, '/named')]).toEqual([403, 200])
})

describeWith(['chromium'], 'in a browser', () => {
  it('takes the same form from the site itself, and not from another', async () => {
    const form = () => html(`<form method="post" action="${site.url}/"><button>Go</button></form>`)
    const site = await listen(make().get('/form', form))
    const elsewhere = await listen(createApp().get('/form', form))
    const browser = await launchBrowser()
    onTestFinished(() => browser.close())
    const page = await browser.newPage()
    const submitFrom = async ({ url }) => {
      await page.goto(`${url}/form`)
      const [reply] = await Promise.all([page.waitForResponse(`${site.url}/`), page.click('button')])
      await page.waitForURL(`${site.url}/`)
      return reply.status()
    }
    expect([await submitFrom(site), await submitFrom(elsewhere)]).toEqual([200, 403])
  })
})

it.each([
  [false, undefined, 200],
  [{ trustedOrigins: [other] }, undefined, 200],
  [undefined, undefined, 403],
  [false, true, 403],
  [false, { trustedOrigins: ['https://third.test'] }, 403],
  [undefined, false, 403],
])('with csrf %j on the serving app and %j on a mounted one, answers %i', async (outer, inner, expected) => {
  const mounted = make({ csrf: inner })
  expect(await write(createApp({ csrf: outer }).mount('/inner', mounted), crossSite, '/inner')).toBe(expected)
  expect(await write(mounted, crossSite)).toBe(inner === false ? 200 : 403)
})

it('is off for a route with csrf: false, in a group or a mounted app too, and on for its neighbours', async () => {
  const app = make()
    .post('/hook', { csrf: false }, () => 'done')
    .resource('/group', (group) => group.post('/hook', { csrf: false }, () => 'done'))
    .mount(
      '/inner',
      make().post('/hook', { csrf: false }, () => 'done'),
    )
  const paths = ['/hook', '/group/hook', '/inner/hook', '/', '/inner']
  expect(await Promise.all(paths.map((path) => write(app, crossSite, path)))).toEqual([
    200, 200, 200, 403, 403,
  ])
  await expect(
    make()
      .post('/a', { csrf: {} }, () => 'done')
      .ready(),
  ).rejects.toThrow('can only be false')
})
