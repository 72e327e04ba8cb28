import { AsyncLocalStorage } from 'node:async_hooks'
import { describe, expect, it } from 'vitest'
import { createRouter, HttpError, response } from '../src/index.js'
import { summary } from './support/wire.js'

/** An extension with private state, whose getter refuses a request without this header. */
const userFrom = (header: string) => ({
  context: (Base) =>
    class extends Base {
      #user: string | undefined
      get user() {
        this.#user ??= this.header(header)
        if (this.#user === undefined) throw new HttpError(401)
        return this.#user
      }
    },
})
const counter = {
  context: (Base) =>
    class extends Base {
      #count = 0
      count() {
        return ++this.#count
      }
    },
}
const who = (c) => String(c.user)
const headers = { 'x-user': 'ada', 'x-admin': 'root' }

describe("a mounted router's context extension", () => {
  it.each([
    ['bare', () => createRouter()],
    ['extended', () => createRouter().extend(counter)],
  ])('guards its routes under a %s router, and is absent from the others', async (_, outer) => {
    const inner = createRouter().extend(userFrom('x-user')).get('/me', who)
    const router = outer().mount('/', inner).get('/open', who)
    inner.before(async (c) => void c.header('x-user')).mount('/deep', createRouter().get('/', who))
    for (const path of ['/me', '/deep']) {
      expect((await router.request(path)).status).toBe(401)
      expect(await summary(router.request(path, { headers }))).toBe('200 ada')
    }
    expect(await summary(router.request('/open', { headers }))).toBe('200 undefined')
  })

  it('is there in its hooks, binds and error handlers, on the same object that outer hooks saw', async () => {
    const seen: unknown[] = []
    const inner = createRouter()
      .extend(counter)
      .before((c) => void seen.push(c.count()))
      .bind('id', (_id, c) => seen.push(c.count()))
      .get('/:id', (c) => {
        throw new HttpError(409, String(c.stash.get('context') === c))
      })
      .error((c, error) => `${error.message} ${c.count()}`)
      .after(async (c) => void seen.push(c.count()))
    const router = createRouter()
      .before((c) => void c.stash.set('context', c))
      .mount('/in', inner)
    expect(await summary(router.request('/in/1'))).toBe('409 true 3')
    expect(seen).toEqual([1, 2, 4])
  })

  it('stays apart from that of a sibling with the same member', async () => {
    const part = (header: string) =>
      createRouter()
        .extend(userFrom(header))
        .after((c, reply) => reply.headers.append('x-by', c.user))
        .get(`/${header}`, async function* (c) {
          yield c.user
        })
    const router = createRouter().mount('/', part('x-user')).mount('/', part('x-admin'))
    const reply = await router.request('/x-admin', { headers })
    expect([reply.headers.get('x-by'), await reply.text()]).toEqual(['root, ada', 'root'])
    expect(await summary(router.request('/x-user', { headers }))).toBe('200 ada')
  })

  it('is applied once if the outer router has it too, and gives way with a warning to another of that name', async () => {
    const warnings: string[] = []
    const router = createRouter({ logger: { ...console, warn: (_details, text) => warnings.push(text) } })
      .extend(counter)
      .extend(userFrom('x-user'))
      .before((c) => void c.count())
      .mount(
        '/same',
        createRouter()
          .extend(counter)
          .get('/', (c) => [c.count()]),
      )
      .mount('/other', createRouter().extend(userFrom('x-admin')).get('/', who))
    expect(await summary(router.request('/same'))).toBe('200 [2]')
    expect(await summary(router.request('/other', { headers }))).toBe('200 ada')
    expect(warnings).toEqual([expect.stringMatching(/at \/other .* both define c\.user/)])
  })

  it("does not reset the outer router's fields, or hide its getters behind fields", async () => {
    const withFields = () => ({
      context: (Base) =>
        class extends Base {
          role = 'none'
        },
    })
    const inner = createRouter()
      .extend(withFields())
      .extend({
        context: (Base) =>
          class extends Base {
            user = 'nobody'
            own = 1
          },
      })
      .get('/', (c) => [c.role, c.user, c.own])
    const router = createRouter()
      .extend(withFields())
      .extend(userFrom('x-user'))
      .before((c) => void Object.assign(c, { role: 'editor' }))
      .mount('/in', inner)
    expect(await summary(router.request('/in', { headers }))).toBe('200 ["editor","ada",1]')
  })

  it('is left out with a warning under an extended router, if it cannot be applied a second time', async () => {
    let Only: unknown
    const inner = createRouter()
      .extend({ context: (Base) => (Only ??= class extends Base {}) })
      .extend(counter)
      .get('/', (c) => [c.count()])
    const warnings: string[] = []
    const router = createRouter({ logger: { ...console, warn: (_details, text) => warnings.push(text) } })
    router.extend({ around: (_c, run) => run() }).mount('/in', inner)
    expect(await summary(router.request('/in'))).toBe('200 [1]')
    expect(warnings).toEqual([expect.stringMatching(/at \/in runs without .* must return a class/)])
    await expect(createRouter().mount('/in', inner).ready()).rejects.toThrow('must return a class')
  })
})

it("a mounted router's around wraps its routes, and is given the reply for an error", async () => {
  const storage = new AsyncLocalStorage()
  const statuses: number[] = []
  const inner = createRouter()
    .extend({ around: (c, run) => (c.header('x-user') ? storage.run('inside', run) : response('No', 401)) })
    .extend({
      async around(_c, run) {
        const reply = await run()
        statuses.push(reply.status)
        return reply
      },
    })
    .get('/', () => storage.getStore())
    .get('/gone', () => new HttpError(410))
  const router = createRouter()
    .mount('/in', inner)
    .get('/', () => 'open')
  expect([await summary(router.request('/in')), await summary(router.request('/'))]).toEqual([
    '401 No',
    '200 open',
  ])
  expect(await summary(router.request('/in', { headers }))).toBe('200 inside')
  await router.request('/in/gone', { headers })
  expect(statuses).toEqual([200, 410])
})
