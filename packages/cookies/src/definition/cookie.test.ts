import { describe, expect, it } from 'vitest'
import { z } from 'zod'
import { failure, next, secret } from '../../test/visitor.js'
import { Cookie, type CookieContext, CookieError, CookieManager, EncryptedCookie } from '../index.js'

const lineOf = (cookie: Cookie, attributes = {}) => new CookieManager().set(cookie, 1, attributes).toHeaders()

describe('attributes', () => {
  it('are safe by default', () => {
    expect(lineOf(new Cookie('a'))).toEqual(['a=1; Path=/; HttpOnly; SameSite=Lax'])
  })

  it('are all sent', () => {
    const scope = { path: '/shop', domain: 'example.com' }
    const flags = { secure: true, httpOnly: false, sameSite: 'none', partitioned: true } as const
    expect(lineOf(new Cookie('a', { ...scope, ...flags, maxAge: '7d' }))).toEqual([
      'a=1; Max-Age=604800; Domain=example.com; Path=/shop; Secure; Partitioned; SameSite=None',
    ])
  })

  it.each([
    [90, 90],
    [0.4, 1],
    [1.1, 2],
    ['1500ms', 2],
    ['10m', 600],
    ['1.5h', 5400],
    ['2w', 1_209_600],
  ])('maxAge %j is %i seconds', (maxAge, seconds) => {
    expect(lineOf(new Cookie('a', { maxAge }))[0]).toContain(`Max-Age=${seconds};`)
  })

  it('given to set override the definition, for that call only', () => {
    const cookie = new Cookie('a', { maxAge: 60 })
    expect(
      lineOf(cookie, { expires: new Date('2100-01-01Z'), sameSite: 'strict', secure: undefined }),
    ).toEqual(['a=1; Path=/; Expires=Fri, 01 Jan 2100 00:00:00 GMT; HttpOnly; SameSite=Strict'])
    expect(lineOf(cookie)).toEqual(['a=1; Max-Age=60; Path=/; HttpOnly; SameSite=Lax'])
  })

  it.each([{ maxAge: 0 }, { maxAge: -1 }, { expires: new Date(0) }])('%j makes a set a delete', (given) => {
    expect(lineOf(new Cookie('a'), given)).toEqual(['a=; Max-Age=0; Path=/; HttpOnly; SameSite=Lax'])
  })

  it.each([
    [{ path: '/other' }, 'belong to the definition'],
    [{ domain: 'example.com' }, 'belong to the definition'],
    [{ sameSite: 'none' }, 'secure: true'],
    [{ maxAge: 'soon' }, 'maxAge is "soon"'],
  ])('set refuses %j', (given, message) => {
    expect(() => lineOf(new Cookie('a'), given)).toThrow(failure('COOKIE_INVALID_OPTION', message))
  })
})

describe('a definition', () => {
  it.each(['', 'a b', 'a=b', 'a;b', 'a,b', 'ż', 'a\n', 'x'.repeat(257), undefined])(
    'refuses the name %j',
    (name) => {
      expect(() => new Cookie(name as string)).toThrow(failure('COOKIE_INVALID_NAME'))
    },
  )

  it.each<[string, object, string]>([
    ['a', { sameSite: 'none' }, 'secure: true'],
    ['a', { sameSite: 'none', secure: false }, 'secure: true'],
    ['a', { partitioned: true }, 'secure: true'],
    ['__Secure-a', {}, 'secure: true'],
    ['__host-a', {}, 'secure: true'],
    ['__Host-a', { secure: true, path: '/x' }, '__Host-'],
    ['__Host-a', { secure: true, domain: 'example.com' }, '__Host-'],
    ['__Host-Http-a', { secure: true, httpOnly: false }, 'httpOnly'],
    ['a', { sameSite: true }, 'sameSite is true'],
    ['a', { secure: 'false' }, 'secure is "false"'],
    ['a', { path: 'shop' }, 'path is "shop"'],
    ['a', { path: '/żółć' }, 'percent-encoded'],
    ['a', { domain: 'https://example.com' }, 'without scheme'],
    ['a', { domain: '' }, 'domain is ""'],
    ['a', { maxAge: '60 minutes' }, 'maxAge is "60 minutes"'],
    ['a', { maxAge: 0 }, 'more than zero'],
    ['a', { maxAge: Number.NaN }, 'maxAge is NaN'],
    ['a', { maxAge: Number.POSITIVE_INFINITY }, '100 years'],
    ['a', { expires: new Date('never') }, 'an invalid Date'],
    ['a', { expires: 5 }, 'use maxAge'],
    ['a', { maxSize: 4097 }, '4096'],
    ['a', { chunks: 4 }, '16 kB'],
    ['a', { serialize: 'no' }, 'serialize'],
    ['a', { schema: () => true }, 'Standard Schema'],
    ['a', { maxage: 5 }, 'Write maxAge'],
    ['a', { http_only: false }, 'Write httpOnly'],
  ])('%s refuses %j', (name, options, message) => {
    expect(() => new Cookie(name, options)).toThrow(failure('COOKIE_INVALID_OPTION', message))
  })

  it('takes a prefixed name that keeps the rules', () => {
    expect(lineOf(new Cookie('__Host-a', { secure: true }))).toEqual([
      '__Host-a=1; Path=/; HttpOnly; Secure; SameSite=Lax',
    ])
  })
})

describe('values', () => {
  const cycle: unknown[] = []
  cycle.push(cycle)

  it.each([
    [undefined, 'value is undefined'],
    [() => {}, 'value is a function'],
    [{ a: [1, new Map()] }, 'value.a[1] is of type Map'],
    [{ user: Promise.resolve() }, 'value.user is of type Promise'],
    [[Number.NaN], 'value[0] is NaN'],
    [[undefined], 'value[0] is undefined'],
    [1n, 'BigInt'],
    [cycle, 'circular'],
  ])('that JSON would lose are refused (%#)', (value, message) => {
    const set = () => new CookieManager().set(new Cookie('a'), value)
    expect(set).toThrow(failure('COOKIE_INVALID_VALUE', message))
  })

  it('follow toJSON, and leave out undefined members', () => {
    const cookie = new Cookie('a')
    const sent = new CookieManager().set(cookie, { at: new Date(0), note: undefined })
    expect(next(sent).get(cookie)).toStrictEqual({ at: '1970-01-01T00:00:00.000Z' })
  })

  it.each([5, '\ud800'])('without serialize refuse %j, sealed or not', (value) => {
    const options = { serialize: false, secret }
    for (const cookie of [new Cookie('a', options), new EncryptedCookie('a', options)]) {
      expect(() => new CookieManager().set(cookie, value)).toThrow(failure('COOKIE_INVALID_VALUE'))
    }
  })
})

describe('a schema', () => {
  it('gives its output, and refuses with its messages', () => {
    const cookie = new Cookie('a', { schema: z.number().min(5, 'too few').transform(String) })
    expect(new CookieManager('a=7').get(cookie)).toBe('7')
    expect(new CookieManager('a=1').inspect(cookie)).toEqual({
      ok: false,
      reason: 'schema',
      detail: 'too few',
    })
  })

  it('that throws on what a client sent makes the value absent', () => {
    const cookie = new Cookie('a', {
      serialize: false,
      schema: z.string().transform((text) => new URL(text)),
    })
    expect(new CookieManager('a=nonsense').inspect(cookie)).toMatchObject({ ok: false, reason: 'schema' })
  })

  it('that is async fails the first write', () => {
    const cookie = new Cookie('a', { schema: z.number().refine(async () => true) })
    expect(() => lineOf(cookie)).toThrow(failure('COOKIE_INVALID_OPTION', 'async'))
  })
})

describe('a custom type', () => {
  class Stamped extends Cookie<string> {
    override encode(value: string, { ip, now, expires = 0 }: CookieContext) {
      return `${value}; ${ip}; ${expires - now}`
    }
    override decode(text: string, { ip }: CookieContext) {
      if (!text.includes(`; ${ip};`)) throw new Error('not yours')
      return text
    }
  }
  const cookie = new Stamped('a', { maxAge: 2 })
  const sent = new CookieManager('', { ip: '192.0.2.1' }).set(cookie, 'x')

  it('is told the IP and the times, and may write any text', () => {
    expect(next(sent, { ip: '192.0.2.1' }).get(cookie)).toBe('x; 192.0.2.1; 2000')
  })

  it('refuses a value by throwing', () => {
    expect(next(sent).inspect(cookie)).toEqual({ ok: false, reason: 'malformed', detail: 'Error: not yours' })
  })
})

it('a CookieError is recognised across copies of the package', async () => {
  const built = await import('@dispatchkit/cookies')
  class Special extends CookieError {}
  expect(built.CookieError).not.toBe(CookieError)
  expect(new built.CookieError('COOKIE_NO_IP', '') instanceof CookieError).toBe(true)
  expect(new Error() instanceof CookieError).toBe(false)
  expect(new CookieError('COOKIE_NO_IP', '') instanceof Special).toBe(false)
})
