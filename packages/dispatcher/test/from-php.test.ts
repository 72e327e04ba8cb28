// What docs/from-php.md lists under "Habits to change".
import { tempFolder } from '@dispatchkit/test-support'
import { expect, it } from 'vitest'
import { action, configure, phtml, response, serve } from '../src/functions.js'
import { createApp } from '../src/index.js'
import { status, text } from './support.js'

async function setCookie(attributes) {
  const errors = []
  const logger = { debug() {}, info() {}, warn() {}, error: ({ err }) => errors.push(err.message) }
  const app = createApp({ logger }).get('/', (c) => {
    c.cookies.set('a', 'b', attributes)
    return null
  })
  return (await app.request('/')).headers.get('set-cookie') ?? errors[0]
}

it('deletes a cookie whose maxAge is 0, and keeps one without a lifetime until the browser closes', async () => {
  expect(await setCookie({ maxAge: 0 })).toMatch(/Max-Age=0\b/)
  const untilClosed = await setCookie({})
  expect(untilClosed).toMatch(/^a=/)
  expect(untilClosed).not.toMatch(/Max-Age|Expires/)
})

it('takes a Date for expires, and refuses a Unix time', async () => {
  const seconds = 4_102_444_800
  expect(await setCookie({ expires: new Date(seconds * 1000) })).toContain('Expires=Fri, 01 Jan 2100')
  expect(await setCookie({ expires: seconds })).toContain('Give a Date')
})

it('reads _method from a form or a header, and not from the query', async () => {
  const app = createApp().route(['POST', 'DELETE'], '/', (c) => c.method)
  const post = (path, init = {}) => text(app.request(path, { method: 'POST', ...init }))
  expect(await post('/?_method=DELETE')).toBe('POST')
  expect(await post('/', { body: new URLSearchParams({ _method: 'DELETE' }) })).toBe('DELETE')
  expect(await post('/', { headers: { 'x-http-method-override': 'DELETE' } })).toBe('DELETE')
})

it('answers 500 for a handler that returns nothing, and 204 for null', async () => {
  const app = createApp({ config: { log: false } })
  app.get('/nothing', () => {}).get('/null', () => null)
  expect([await status(app.request('/nothing')), await status(app.request('/null'))]).toEqual([500, 204])
})

it('sends phtml() results that are joined with + as plain text, and those in a template as HTML', async () => {
  const root = tempFolder({ 'a.phtml': '<p>a</p>', 'both.phtml': '<?= first ?><?= second ?>' })
  configure({ views: { root } })
  const reply = async (page) => {
    const { headers, body } = await serve([action('GET', '/', () => response(page()))], 'GET', '/')
    return [headers.get('content-type').split(';')[0], String(body)]
  }
  expect(await reply(() => phtml('a') + phtml('a'))).toEqual(['text/plain', '<p>a</p><p>a</p>'])
  expect(await reply(() => phtml('both', { first: phtml('a'), second: phtml('a') }))).toEqual([
    'text/html',
    '<p>a</p><p>a</p>',
  ])
})
