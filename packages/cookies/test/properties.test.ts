import { validateHeaderValue } from 'node:http'
import { seeded } from '@dispatchkit/test-support'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  Cookie,
  CookieError,
  CookieManager,
  EncryptedCookie,
  SecureCookie,
  SignedCookie,
} from '../src/index.js'
import { createFlash, createSessions } from '../src/session.js'
import { TestStore } from './test-store.js'
import { next, secret, stopClock } from './visitor.js'

const ip = '192.0.2.1'
const SEALED = [SignedCookie, EncryptedCookie, SecureCookie]
const named = <T extends { name: string }>(types: T[]) => types.map((Type) => [Type.name, Type] as const)

// JSON has no negative zero, so the values are those that a JSON text gives.
const values = fc
  .jsonValue({ stringUnit: 'binary', maxDepth: 3 })
  .map((value) => JSON.stringify(value))
  .filter((text) => encodeURIComponent(text).length < 8000)
  .map((text) => JSON.parse(text))
const names = fc.stringMatching(/^[a-zA-Z][\w!#$%&'*+.^`|~-]{0,12}$/)
const syntax = fc.constantFrom(
  ...';=,"% \t\r\n\0~\\/ż\xff\ud800',
  '\r\n',
  '; Domain=evil.test',
  '%0d%0a',
  'a',
  '/',
)
const awkward = fc.oneof(fc.string({ unit: syntax, maxLength: 6 }), fc.string({ unit: 'binary' }))

describe.each(named([Cookie, ...SEALED]))('%s', (_, Type) => {
  it('gives back any JSON value', () => {
    const cookie = new Type('a', { secret, chunks: 3 })
    const property = fc.property(fc.oneof(values, awkward), (value) => {
      const sent = new CookieManager('', { ip }).set(cookie, value)
      for (let read = 0; read < 3; read++) expect(next(sent, { ip }).get(cookie)).toEqual(value)
    })
    fc.assert(property, { ...seeded, numRuns: 300 })
  })

  it('gives back any string without serialize', () => {
    const cookie = new Type('a', { secret, serialize: false })
    const property = fc.property(fc.string({ unit: 'binary' }), (text) => {
      expect(next(new CookieManager('', { ip }).set(cookie, text), { ip }).get(cookie)).toBe(text)
    })
    fc.assert(property, { ...seeded, examples: [[''], ['\ufeffx'], ['"x"'], ['%41'], ['Å¼'], [' x ']] })
  })
})

describe.each(named(SEALED))('a value of a %s is absent', (_, Type) => {
  const cookie = new Type('a', { secret })
  /** A token that has been opened, so that the token cache holds it. */
  const known = (value: unknown, options = {}) => {
    const token = cookie.seal(value, { ip, ...options })
    expect(cookie.open(token, { ip })).toEqual(value)
    return token
  }

  it('with any one character changed, or its tail cut', () => {
    const alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_+/=.%Ł'
    // Three lengths, for each number of spare bits in the last character.
    for (const token of [1, 12, 123].map((value) => known(value))) {
      const forgeries = [...token].flatMap((original, at) => [
        token.slice(0, at),
        ...[...alphabet.replace(original, '')].map(
          (other) => token.slice(0, at) + other + token.slice(at + 1),
        ),
      ])
      expect(forgeries.filter((each) => new CookieManager(`a=${each}`, { ip }).has(cookie))).toEqual([])
    }
  })

  it('after any edit', () => {
    const property = fc.property(values, fc.nat(), fc.nat(5), awkward, (value, position, cut, inserted) => {
      const token = known(value)
      const at = position % (token.length + 1)
      const edited = token.slice(0, at) + inserted + token.slice(at + cut)
      fc.pre(edited !== token)
      expect(cookie.open(edited, { ip })).toBeUndefined()
    })
    fc.assert(property, { ...seeded, numRuns: 300 })
  })

  it('under any other secret or name', () => {
    const property = fc.property(
      values,
      fc.stringMatching(/^[!-~]{32,64}$/),
      names,
      (value, otherSecret, name) => {
        fc.pre(name !== 'a')
        const token = known(value)
        expect(new Type('a', { secret: otherSecret }).open(token, { ip })).toBeUndefined()
        expect(new Type(name, { secret }).open(token, { ip })).toBeUndefined()
      },
    )
    fc.assert(property, seeded)
  })

  it('at any time from its expiry on', () => {
    const tick = stopClock()
    const property = fc.property(fc.integer({ min: 1, max: 1e10 }), fc.nat(), (lifetime, later) => {
      const token = known(1, { maxAge: lifetime / 1000 })
      tick(lifetime - 1)
      expect(cookie.open(token, { ip })).toBe(1)
      tick(1 + later)
      expect(cookie.open(token, { ip })).toBeUndefined()
    })
    fc.assert(property, seeded)
  })
})

it('a value of a SecureCookie is absent for any other IP, before and after it has been opened', () => {
  const cookie = new SecureCookie('a', { secret })
  const ips = fc.oneof(fc.ipV4(), fc.ipV6())
  const property = fc.property(ips, ips, (own, other) => {
    fc.pre(own !== other && !(own.endsWith(other) || other.endsWith(own)))
    const token = cookie.seal(1, { ip: own })
    expect([other, own, other].map((each) => cookie.open(token, { ip: each }))).toEqual([
      undefined,
      1,
      undefined,
    ])
  })
  fc.assert(property, seeded)
})

it('no Cookie header makes anything throw', async () => {
  const definitions = [Cookie, ...SEALED].flatMap((Type) => [
    new Type('a', { secret }),
    new Type('a', { secret, chunks: 3, serialize: false }),
  ])
  const stores = [undefined, new TestStore()].map((store) => createSessions({ secret, name: 'a', store }))
  const flashes = createFlash({ secret, name: 'a' })
  const authentic = fc
    .oneof(
      values,
      fc.array(values).map((fields) => [1, ...fields]),
    )
    .map((value) => new EncryptedCookie('a', { secret }).seal(value))
  const piece = fc.oneof(
    awkward,
    authentic,
    fc.constantFrom('; a=', '; a.2=', '; a.3=', '; a=~2~', '; a=~3~', '%E0%A4'),
  )
  const property = fc.asyncProperty(fc.array(piece), async (pieces) => {
    const cookies = new CookieManager(`a=${pieces.join('')}`, { ip })
    expect(cookies.get('a')).toBeTypeOf('string')
    for (const cookie of definitions)
      expect(cookies.inspect(cookie).ok).toBe(cookies.get(cookie) !== undefined)
    for (const sessions of stores) await (await sessions.load(cookies)).commit()
    expect(flashes.load(cookies).all()).toBeTypeOf('object')
  })
  await fc.assert(property, { ...seeded, numRuns: 500 })
})

it('no name, value or attribute adds an attribute or a header', () => {
  const FIELDS = ['name', 'value', 'path', 'domain', 'sameSite', 'maxAge', 'expires', 'secure', 'partitioned']
  const clean = { name: 'a', value: 'b', path: '/c', domain: 'd.test', sameSite: 'lax', maxAge: '1h' }
  let accepted = 0
  const property = fc.property(fc.constantFrom(...FIELDS), awkward, (field, text) => {
    const given: Record<string, string> = { ...clean }
    const { name, value, ...attributes } = { ...given, [field]: (given[field] ?? '') + text }
    let lines: string[]
    try {
      lines = new CookieManager().set(name, value, attributes).toHeaders()
    } catch (error) {
      expect(error).toBeInstanceOf(CookieError)
      return
    }
    accepted++
    expect(lines).toHaveLength(1)
    validateHeaderValue('set-cookie', lines[0])
    const keys = lines[0].split(';').map((part) => part.split('=')[0].trim())
    expect(keys).toEqual([name, 'Max-Age', 'Domain', 'Path', 'HttpOnly', 'SameSite'])
  })
  fc.assert(property, { ...seeded, numRuns: 3000 })
  expect(accepted).toBeGreaterThan(300)
})
