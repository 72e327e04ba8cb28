import { describe, expect, it, vi } from 'vitest'
import { peek, TestStore, visit } from '../../test/test-store.js'
import { failure, oldSecret, secret, stopClock, Visitor } from '../../test/visitor.js'
import { CookieManager } from '../index.js'
import { createSessions } from '../session.js'

const readOld = (cookies) => (cookies.has('old') ? { user: cookies.get('old') } : undefined)

function setUp(options) {
  const errors = []
  const adopt = vi.fn(options.adopt ?? readOld)
  const sessions = createSessions({ secret, onError: (error) => errors.push(error), ...options, adopt })
  return { sessions, errors, adopt, visitor: new Visitor().receive(['old=ada']) }
}

describe.each(['a cookie', 'a store'])('with the session in %s', (where) => {
  const make = (options = {}) =>
    setUp({ store: where === 'a store' ? new TestStore() : undefined, ...options })

  it('a request that only reads adopts, once', async () => {
    const { sessions, visitor, adopt } = make()
    await visit(sessions, visitor, (session) => expect(session.get('user')).toBe('ada'))
    await visit(sessions, visitor, (session) => session.set('cart', [1]))
    visitor.jar.delete('old')
    expect([await peek(sessions, visitor, 'user'), await peek(sessions, visitor, 'cart')]).toEqual([
      'ada',
      [1],
    ])
    expect(adopt).toHaveBeenCalledOnce()
  })

  it('a visitor with no old session gets no cookie', async () => {
    for (const nothing of [undefined, null, {}]) {
      const { sessions, errors } = make({ adopt: async () => nothing })
      expect([await visit(sessions, new Visitor()), errors]).toEqual([[], []])
    }
  })

  it.each([
    ['destroy', (session) => session.destroy()],
    ['deleting the last key', (session) => session.delete('user')],
  ])('a logout by %s holds, also as the first request', async (_, logOut) => {
    for (const isFirst of [true, false]) {
      const { sessions, visitor } = make()
      if (!isFirst) await visit(sessions, visitor)
      await visit(sessions, visitor, logOut)
      expect([visitor.jar.get('old'), await peek(sessions, visitor, 'user')]).toEqual(['ada', undefined])
    }
  })

  it('a logout holds for a session that was not adopted', async () => {
    const { sessions } = make()
    const visitor = new Visitor()
    await visit(sessions, visitor, (session) => session.set('user', 'bob'))
    await visit(sessions, visitor.receive(['old=ada']), (session) => session.destroy())
    expect(await peek(sessions, visitor, 'user')).toBeUndefined()
  })

  it('neither expiry nor a new secret brings the old session back', async () => {
    const tick = stopClock()
    const { sessions, visitor } = make({ persistent: false })
    expect(await visit(sessions, visitor)).toContainEqual(
      expect.stringMatching(/^session\.adopted=.*Max-Age=34560000/),
    )
    expect(await peek(make({ secret: oldSecret }).sessions, visitor, 'user')).toBeUndefined()
    tick(3 * 3_600_000)
    expect(await peek(sessions, visitor, 'user')).toBeUndefined()
  })

  it('a request from which the marker is withheld adopts nothing', async () => {
    const { sessions } = make({ sameSite: 'strict' })
    const cookies = new CookieManager({
      headers: { cookie: 'old=ada', 'sec-fetch-site': 'cross-site' },
    } as never)
    expect((await sessions.load(cookies)).get('user')).toBeUndefined()
  })

  it.each([
    [() => JSON.parse('{'), 'JSON'],
    [() => 'ada', 'adopt returned "ada"'],
    [() => ({ roles: new Set() }), 'value.roles is of type Set'],
  ])('a failure is reported, and the request goes on with no session (%#)', async (adopt, message) => {
    const { sessions, visitor, errors } = make({ adopt })
    expect(await visit(sessions, visitor, (session) => expect(session.get('user')).toBeUndefined())).toEqual(
      [],
    )
    expect(errors).toEqual([failure('SESSION_ADOPT_FAILED', message)])
  })
})

it('a session too large for the cookie does not fail each request', async () => {
  const { sessions, visitor, errors } = setUp({ adopt: () => ({ text: 'x'.repeat(5000) }) })
  expect([await visit(sessions, visitor), errors]).toEqual([
    [],
    [failure('SESSION_ADOPT_FAILED', 'its limit is')],
  ])
})

it('with a store, a logout also revokes copies of the old cookie', async () => {
  const { sessions, visitor } = setUp({ store: new TestStore() })
  const thief = visitor.copy()
  await visit(sessions, visitor)
  await visit(sessions, visitor, (session) => session.regenerate())
  await visit(sessions, visitor, (session) => session.destroy())
  expect(await peek(sessions, thief, 'user')).toBeUndefined()
  expect(await peek(sessions, new Visitor().receive(['old=bob']), 'user')).toBe('bob')
})

it('visitors whose old cookies are equal get sessions of their own', async () => {
  const { sessions, visitor } = setUp({ store: new TestStore() })
  const twin = visitor.copy()
  await visit(sessions, twin)
  await visit(sessions, visitor, (session) => session.set('admin', true))
  expect(await peek(sessions, twin, 'admin')).toBeUndefined()
})

it.each([true, false])('an outage only delays the adoption (silent store: %s)', async (silent) => {
  const store = Object.assign(new TestStore(), { silent, fails: () => true })
  const { sessions, visitor, errors } = setUp({ store })
  expect([await visit(sessions, visitor), errors]).toEqual([[], [failure('SESSION_ADOPT_FAILED')]])
  store.fails = () => false
  expect(await peek(sessions, visitor, 'user')).toBe('ada')
})

it('opens the marker and the revocation of format 1', async () => {
  const { default: fixture } = await import('../../test/fixtures/adoption-v1.json')
  const store = new TestStore()
  stopClock(fixture.now)
  const { sessions } = setUp({ store, secret: fixture.secret })
  await visit(sessions, new Visitor().receive([fixture.marker]), (session) => session.destroy())
  expect(store.entries.get(fixture.revoked.key)?.value).toBe(fixture.revoked.value)
  expect(await peek(sessions, new Visitor().receive(['old=ada']), 'user')).toBeUndefined()
})

it('adopt must be a function', () => {
  expect(() => createSessions({ secret, adopt: 'old' as never })).toThrow('adopt is "old". Give a function.')
})
