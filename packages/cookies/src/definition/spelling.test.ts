import { expect, it, onTestFinished, vi } from 'vitest'
import { failure, secret } from '../../test/visitor.js'
import { Cookie, CookieManager, SignedCookie } from '../index.js'

const cookie = new SignedCookie('a', { secret })
const CALLS = {
  seal: (options) => cookie.seal(1, options),
  set: (options) => new CookieManager().set(cookie, 1, options),
  'set by name': (options) => new CookieManager().set('a', '1', options),
  delete: (options) => new CookieManager().delete(cookie, options),
}

it.each(Object.entries(CALLS))('%s refuses an option that it would otherwise ignore', (_, call) => {
  expect(() => call({ maxage: '1h' })).toThrow(
    failure('COOKIE_INVALID_OPTION', 'Cookie "a": there is no option "maxage". Write maxAge.'),
  )
  const meant = {
    'Max-Age': 'maxAge',
    ttl: 'maxAge',
    expiresIn: 'maxAge',
    Expires: 'expires',
    same_site: 'sameSite',
  }
  for (const [key, option] of Object.entries(meant))
    expect(() => call({ [key]: 1 })).toThrow(`Write ${option}.`)
  expect(() => call('1h')).toThrow("as in { maxAge: '1h' }")
  expect(() => call({ maxAge: '1h', ttl: 5, mine: true })).not.toThrow()
})

it("a definition only warns of a name that could be a subclass's own", () => {
  const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  for (const options of [{ ttl: 5 }, { Secure: true }, { mine: 1 }]) new Cookie('a', options as object)
  expect(warn.mock.calls.map(([message]) => /Write (\w+)/.exec(String(message))[1])).toEqual([
    'maxAge',
    'secure',
  ])
})
