import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { failure, next, oldSecret, secret, stopClock } from '../../test/visitor.js'
import { CookieManager, EncryptedCookie, SecureCookie, SignedCookie } from '../index.js'

const ip = '192.0.2.1'
const TYPES = [SignedCookie, EncryptedCookie, SecureCookie]

describe.each(TYPES.map((Type) => [Type.name, Type] as const))('%s', (_, Type) => {
  const cookie = new Type<{ list: number[] }>('a', { secret, maxAge: 10 })
  const value = { list: [1] }
  const inspect = (token: string) => new CookieManager(`a=${token}`, { ip }).inspect(cookie)

  it('gives the reason for each refusal', () => {
    const tick = stopClock()
    const token = cookie.seal(value, { ip })
    const reasons = [
      'nonsense',
      `${token}=`,
      new Type('a', { secret: oldSecret }).seal(value, { ip }),
      new Type('b', { secret }).seal(value, { ip }),
    ].map(inspect)
    expect(reasons).toMatchObject(
      ['malformed', 'malformed', 'unknown-secret', 'mismatch'].map((reason) => ({ reason })),
    )
    tick(9999)
    expect(inspect(token)).toEqual({ ok: true, value })
    tick(1)
    expect(inspect(token)).toEqual({ ok: false, reason: 'expired' })
  })

  it('does not open what another type sealed', () => {
    const opened = TYPES.filter((Other) => inspect(new Other('a', { secret }).seal(value, { ip })).ok)
    expect(opened).toEqual([Type])
  })

  it('gives every reader its own copy', () => {
    const token = cookie.seal(value, { ip })
    for (let round = 0; round < 4; round++) {
      const opened = cookie.open(token, { ip })
      expect(opened).toEqual(value)
      opened?.list.push(2)
    }
  })

  it('makes URL-safe tokens of any size, with their own expiry', () => {
    const tick = stopClock()
    const large = { list: Array(5000).fill(1) }
    const token = cookie.seal(large, { ip, maxAge: '1h' })
    expect(token).toMatch(/^[\w-]+$/)
    tick(3_599_999)
    expect(cookie.open(token, { ip })).toEqual(large)
    tick(1)
    expect(cookie.open(token, { ip })).toBeUndefined()
    expect(cookie.open(cookie.seal(value, { ip, expires: new Date(0) }), { ip })).toBeUndefined()
    for (const absent of [undefined, null, '', [token]]) expect(cookie.open(absent as never)).toBeUndefined()
  })

  describe('under an old secret', () => {
    const options = { path: '/shop', domain: 'example.com', maxAge: '1h' }
    const before = new Type('a', { ...options, secret: oldSecret })
    const during = new Type('a', { ...options, secret: [secret, oldSecret] })
    const after = new Type('a', { ...options, secret })

    it('is reissued with the same scope, attributes and expiry', () => {
      const tick = stopClock()
      const sent = new CookieManager('', { ip }).set(before, 7, {
        maxAge: 100,
        sameSite: 'strict',
        secure: true,
      })
      tick(40_000)
      const cookies = next(sent, { ip })
      expect(cookies.get(during)).toBe(7)
      expect(cookies.toHeaders()).toEqual([
        expect.stringMatching(
          /; Max-Age=60; Domain=example.com; Path=\/shop; HttpOnly; Secure; SameSite=Strict$/,
        ),
      ])
      tick(59_999)
      const later = next(cookies, { ip })
      expect([later.get(after), later.get(during), later.toHeaders()]).toEqual([7, 7, []])
      tick(1)
      expect(next(cookies, { ip }).get(after)).toBeUndefined()
    })

    it('is not reissued over a change', () => {
      const cookies = next(new CookieManager('', { ip }).set(before, 7), { ip })
      cookies.get(during)
      expect(cookies.delete(during).get(during)).toBeUndefined()
      expect(cookies.toHeaders()).toEqual([expect.stringMatching(/^a=; Max-Age=0/)])
    })
  })
})

describe('a reissue', () => {
  const header = `a=${new EncryptedCookie('a', { secret: oldSecret }).seal(1)}`
  const secrets = [secret, oldSecret]

  it('gives no lifetime to a value that had none, and does not apply a schema twice', () => {
    const schema = z.number().transform((n) => n + 1)
    const cookie = new EncryptedCookie('a', { secret: secrets, maxAge: 60, schema })
    const cookies = new CookieManager(header)
    expect([cookies.get(cookie), next(cookies).get(cookie)]).toEqual([2, 2])
    expect(cookies.toHeaders()[0]).not.toContain('Max-Age')
  })

  it('that no longer fits is skipped', () => {
    const cookies = new CookieManager(header)
    expect(cookies.get(new EncryptedCookie('a', { secret: secrets, maxSize: 20 }))).toBe(1)
    expect(cookies.toHeaders()).toEqual([])
  })
})

it.each([
  [undefined, 'the secret is missing'],
  [[], 'the secret is missing'],
  ['hunter2'.padEnd(31, '!'), 'the secret has 31 characters'],
  [[secret, 'hunter2'], 'secret[1] has 7 characters'],
  [Buffer.alloc(32), 'is not a string'],
  [Buffer.alloc(32, 0xff).toString(), 'UTF-8'],
  [Buffer.from(secret, 'utf16le').toString(), 'UTF-8'],
])('a bad secret is refused, with the way to make one and without quoting it (%#)', (bad, message) => {
  const define = () => new EncryptedCookie('a', { secret: bad as string })
  expect(define).toThrow(failure('COOKIE_INVALID_SECRET', message))
  expect(define).toThrow(/^(?!.*hunter2).*node -p "crypto.randomBytes/)
})

it('a secret is the same with the BOM and line end of a file', () => {
  const token = new EncryptedCookie('a', { secret }).seal(1)
  expect(new EncryptedCookie('a', { secret: `\ufeff${secret}\r\n` }).open(token)).toBe(1)
})

it('a signed value can be read by the client, and an encrypted one cannot', () => {
  const shows = (Type: (typeof TYPES)[number]) =>
    Buffer.from(new Type('a', { secret }).seal('in plain sight', { ip }), 'base64url').includes(
      'in plain sight',
    )
  expect(TYPES.map(shows)).toEqual([true, false, false])
})

it('every encryption has a fresh nonce', () => {
  const cookie = new EncryptedCookie('a', { secret })
  const nonces = Array.from({ length: 1000 }, () => cookie.seal(1).slice(16, 32))
  expect(new Set(nonces).size).toBe(1000)
})

describe('SecureCookie', () => {
  const cookie = new SecureCookie('a', { secret })

  it.each([
    ['192.0.2.1', '::ffff:192.0.2.1'],
    ['192.0.2.1', '::FFFF:c000:201'],
    ['192.0.2.1', '0:0:0:0:0:ffff:192.0.2.1'],
    ['2001:db8::1', '2001:0DB8:0:0:0:0:0:1'],
    ['fe80::1', 'fe80::1%eth0'],
  ])('takes %s and %s for one address', (first, second) => {
    expect(cookie.open(cookie.seal(1, { ip: first }), { ip: second })).toBe(1)
  })

  it.each([undefined, '', 'unknown', '192.0.2.1, 192.0.2.2'])(
    'neither writes nor reads for the IP %j',
    (bad) => {
      const cookies = new CookieManager(`a=${cookie.seal(1, { ip })}`, { ip: bad })
      expect(cookies.inspect(cookie)).toEqual({ ok: false, reason: 'no-ip' })
      expect(() => cookies.set(cookie, 1)).toThrow(failure('COOKIE_NO_IP'))
    },
  )
})

it('adds 44 bytes for a signature, and 40 for encryption', () => {
  const tokens = TYPES.map((Type) => new Type('a', { secret, serialize: false }).seal('', { ip }))
  expect(tokens.map((token) => Buffer.from(token, 'base64url').length)).toEqual([44, 40, 40])
})
