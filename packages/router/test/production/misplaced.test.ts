import { expect, it } from 'vitest'
import { compress } from '../../src/compress.js'
import { fromConnect } from '../../src/connect.js'
import { cors, createRouter, html } from '../../src/index.js'
import { rateLimit } from '../../src/rate-limit.js'
import { requestLog } from '../../src/request-log.js'
import { secureHeaders } from '../../src/secure-headers.js'
import { quietRouter } from '../support/wire.js'
import { loggingRouter } from './support.js'

it.each([compress, secureHeaders, requestLog, fromConnect])('%o is refused where no plugin fits', (make) => {
  const message = `${make.name}(), which is a plugin`
  expect(() => createRouter().apply(make())).toThrow(message)
  expect(() => createRouter().before(make())).toThrow(message)
  expect(() => createRouter().get('/', make(), () => null)).toThrow(message)
  expect(() => createRouter().resource('/a', (group) => group.use(make()))).toThrow(message)
})

it.each(['use', 'before', 'after'])('rateLimit() is refused by %s()', (method) => {
  expect(() => createRouter()[method](rateLimit({ limit: 1, window: 1 }))).toThrow('give it to apply()')
})

it('use() names the remedy for a plugin that was not called, and for Connect middleware', () => {
  expect(() => createRouter().use(compress)).toThrow('as in use(compress())')
  expect(() => createRouter().use(cors)).toThrow('as in use(cors())')
  expect(() => createRouter().use((_req, _res, next) => next())).toThrow('fromConnect()')
})

it('use() warns of the plugins that it ignores', async () => {
  const { router, lines } = loggingRouter()
  await router.use(compress(), secureHeaders()).ready()
  expect(lines).toMatchObject([{ level: 'warn', msg: expect.stringContaining('takes one plugin') }])
})

it.each([
  ['cors() as middleware', cors(), 'give it to use()'],
  ['html() as a template tag', (c) => html`<p>${c.path}</p>`, 'not a template tag'],
])('%s fails with the remedy', async (_, middleware, remedy) => {
  const { router, logged } = quietRouter()
  expect((await router.get('/', middleware, () => null).request('/')).status).toBe(500)
  expect(logged[0].message).toContain(remedy)
})
