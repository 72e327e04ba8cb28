import { describe, expect, it } from 'vitest'
import { recordingLogger, secret, status } from '../../test/support.js'
import { cors, createApp } from '../index.js'

const crossSite = { 'sec-fetch-site': 'cross-site', origin: 'https://other.test' }
const json = { 'content-type': 'application/json; charset=utf-8' }
const form = { 'content-type': 'application/x-www-form-urlencoded' }
const bearer = { authorization: 'Bearer token' }
const send = (app, headers, method = 'POST', body?) =>
  app.request('/', { method, body, headers: { ...crossSite, ...headers } })
const make = (logger = recordingLogger(), options = {}) =>
  createApp({ logger }).route('*', '/', options, () => 'done')

describe('where CORS allows every origin', () => {
  it.each([
    ['POST', { ...json, ...bearer }, 200],
    ['POST', { ...form, ...bearer }, 200],
    ['POST', json, 200],
    ['PUT', { 'content-type': 'image/png' }, 200],
    ['DELETE', {}, 200],
    ['POST', { ...json, ...bearer, cookie: 'a=1' }, 403],
    ['POST', {}, 403],
    ['POST', form, 403],
    ['POST', { ...form, authorization: 'basic YTpi' }, 403],
    ['POST', { ...form, authorization: 'Digest a' }, 403],
    ['POST', { ...form, authorization: 'Negotiate a' }, 403],
    ['POST', { ...form, authorization: 'NTLM a' }, 403],
    ['POST', { 'content-type': 'Text/Plain ; application/json' }, 403],
    ['POST', { 'content-type': 'application/json, text/plain' }, 403],
    ['POST', { 'content-type': 'text/ping' }, 403],
    ['POST', { 'content-type': 'application/csp-report' }, 403],
  ])('a %s with %j is a %i', async (method, headers, expected) => {
    expect(await status(send(make().use(cors()), headers, method))).toBe(expected)
  })

  it("a form's _method is no proof of a preflight", async () => {
    expect(await status(send(make().use(cors()), form, 'POST', '_method=DELETE'))).toBe(403)
  })
})

it('a preflighted write passes only on a route whose own CORS setting allows it', async () => {
  const apps = [
    make(undefined, { cors: {} }),
    make(),
    make().use(cors({ origin: 'https://friend.test' })),
    make(undefined, { cors: false }).use(cors()),
  ]
  const statuses = await Promise.all(apps.map((app) => status(send(app, { ...json, ...bearer }))))
  expect(statuses).toEqual([200, 403, 403, 403])
})

it('the log names the csrf option, and warns once for each route', async () => {
  const logger = recordingLogger()
  const app = make(logger).use(cors())
  for (const _ of [1, 2]) await send(app, form)
  expect(logger.lines).toEqual([
    expect.stringMatching(/^warn: .*csrf: false/),
    expect.stringMatching(/^debug: /),
  ])
})

describe.each([true, false])('a callback that sets a session key (store: %s)', (store) => {
  async function post(headers, handler = (session) => session) {
    const logger = recordingLogger()
    const app = createApp({ secret, logger, session: { store } }).post('/', { csrf: false }, async (c) => {
      handler(await c.session()).set('paid', true)
      return null
    })
    const reply = await app.request('http://shop.example.com/', { method: 'POST', headers })
    return [reply.headers.getSetCookie().length, ...logger.lines]
  }

  it.each([crossSite, { origin: 'https://other.test' }])(
    'leaves the cookie alone and warns, with %j',
    async (headers) => {
      expect(await post(headers)).toEqual([0, expect.stringMatching(/^warn: .*withheld.*regenerate\(\)/)])
    },
  )

  it('sets the cookie after regenerate(), or for the site itself', async () => {
    expect(await post(crossSite, (session) => session.regenerate())).toEqual([1])
    expect(await post({ origin: 'http://shop.example.com' })).toEqual([1])
  })
})
