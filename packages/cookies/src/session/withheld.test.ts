import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { peek, TestStore, visit } from '../../test/test-store.js'
import { failure, secret, Visitor } from '../../test/visitor.js'
import { CookieManager } from '../index.js'
import { createFlash, createSessions } from '../session.js'

const crossSite = { 'sec-fetch-site': 'cross-site', 'sec-fetch-dest': 'document' }
const fetchRequest = (method, headers, host = 'shop.example.com') =>
  new CookieManager(new Request(`https://${host}/`, { method, headers }))
const nodeRequest = (method, headers, host = 'shop.example.com') =>
  new CookieManager({ method, headers: { host, ...headers } })

it.each([
  ['lax', 'POST', crossSite, false],
  ['lax', 'GET', crossSite, true],
  ['lax', 'GET', { ...crossSite, 'sec-fetch-dest': 'iframe' }, false],
  ['strict', 'GET', crossSite, false],
  ['none', 'POST', crossSite, true],
  ['strict', 'POST', { 'sec-fetch-site': 'same-site', origin: 'https://www.example.com' }, true],
  ['lax', 'POST', { 'sec-fetch-site': 'same-origin', origin: 'https://public.test' }, true],
  ['lax', 'POST', {}, true],
  ['lax', 'POST', { origin: 'https://bank.test' }, false],
  ['lax', 'POST', { origin: 'http://www.EXAMPLE.com:8080' }, true],
  ['lax', 'POST', { origin: 'null' }, true],
  ['lax', 'POST', { origin: 'http://public.test', 'x-forwarded-host': 'public.test' }, true],
  ['lax', 'POST', { origin: 'http://public.test' }, true, '127.0.0.1:3000'],
  ['lax', 'POST', { origin: 'http://public.test' }, true, 'app:3000'],
  ['lax', 'POST', { ...crossSite, cookie: 'session=expired' }, true],
])('with SameSite %s, a %s with %j starts a session: %s', async (sameSite, method, headers, starts, host) => {
  for (const request of [fetchRequest, nodeRequest]) {
    const errors = []
    const sessions = createSessions({
      secret,
      sameSite,
      secure: true,
      onError: (error) => errors.push(error),
    })
    const cookies = request(method, headers, typeof host === 'string' ? host : undefined)
    await (await sessions.load(cookies)).set('paid', true).commit()
    expect(cookies.toHeaders()).toHaveLength(starts ? 1 : 0)
    expect(errors).toEqual(starts ? [] : [failure('SESSION_COOKIE_WITHHELD', 'regenerate()')])
  }
})

describe.each(['a cookie', 'a store'])('a cross-site POST, with the session in %s', (where) => {
  async function post(handler) {
    const errors = []
    const store = where === 'a store' ? new TestStore() : undefined
    const sessions = createSessions({ secret, store, onError: (error) => errors.push(error) })
    const visitor = new Visitor()
    await visit(sessions, visitor, (session) => session.set('user', 7))
    const cookies = fetchRequest('POST', crossSite)
    const session = await sessions.load(cookies)
    await handler(session)
    await session.commit()
    visitor.receive(cookies)
    return [await peek(sessions, visitor, 'user'), await peek(sessions, visitor, 'paid'), errors.length]
  }

  it.each([
    ['leaves it alone, with one warning', (s) => s.set('paid', true).commit(), [7, undefined, 1]],
    ['that only reads is silent', (s) => s.get('user'), [7, undefined, 0]],
    ['replaces it on a login', (s) => s.regenerate().set('user', 8), [8, undefined, 0]],
    [
      'saves what follows a login',
      (s) =>
        s
          .regenerate()
          .set('user', 8)
          .commit()
          .then(() => s.set('paid', 1)),
      [8, 1, 0],
    ],
    ['removes its cookie on a logout', (s) => s.destroy(), [undefined, undefined, 0]],
  ])('%s', async (_, handler, expected) => {
    expect(await post(handler)).toEqual(expected)
  })
})

it('without onError, the warning goes to the process, and does not flood it', async () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const sessions = createSessions({ secret })
  for (const n of [1, 2]) await (await sessions.load(fetchRequest('POST', crossSite))).set('n', n).commit()
  expect(warn.mock.calls).toEqual([[failure('SESSION_COOKIE_WITHHELD')]])
})

it('a flash message is sent on a cross-site POST', () => {
  const cookies = fetchRequest('POST', crossSite)
  createFlash({ secret }).load(cookies).set('notice', 'Paid')
  expect(cookies.toHeaders()).toEqual([expect.stringMatching(/^_F=[\w-]+;/)])
})
