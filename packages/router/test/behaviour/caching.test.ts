import { describe, expect, it } from 'vitest'
import {
  afterSend,
  markHosted,
  markPersonal,
  memoizeBody,
  onSend,
  RESPONSE_CACHE,
  snapshotReply,
  untracked,
} from '../../src/caching.js'
import { createRouter, response } from '../../src/index.js'
import { quietRouter, summary, transports } from '../support/wire.js'

describe.each(transports)('the caching entry over $name', ({ name, open }) => {
  it('untracked reads the request past a subclass of the context', async () => {
    const refuse = () => {
      throw new Error('tracked')
    }
    const router = createRouter({ baseUrl: '/app' })
      .extend({
        context: (Base) =>
          class extends Base {
            override header = refuse
          },
      })
      .route('*', '/a', (c) => {
        const { ip, target, hasBody, hosted, node } = untracked(c)
        return [untracked(c).header('X-A'), ip, target, hasBody, hosted, node?.req.method]
      })
    const send = await open(router)
    const seen = async (init = {}) => (await send('/app/%61/?q', { headers: { 'x-a': '1' }, ...init })).json()
    expect(await seen()).toEqual([
      '1',
      '127.0.0.1',
      '/app/%61/?q',
      false,
      false,
      name === 'fetch' ? null : 'GET',
    ])
    expect((await seen({ method: 'PUT', body: 'x' }))[3]).toBe(true)
    router.before(markHosted)
    expect((await seen())[4]).toBe(true)
  })

  it('send listeners run after around, the last one first, and on errors too', async () => {
    const append = (word) => (reply) => reply.headers.append('x-order', word)
    const router = createRouter().extend({
      async around(c, run) {
        onSend(c, append('first'))
        onSend(c, async (reply) => append('second')(reply))
        c.onReply(append('listener'))
        const reply = await run()
        append('around')(reply)
        return reply
      },
    })
    const reply = await (await open(router))('/missing')
    expect([reply.status, reply.headers.get('x-order')]).toEqual([404, 'listener, around, second, first'])
  })

  it('afterSend runs when the send listeners are done', async () => {
    const order = []
    const router = createRouter().get('/', (c) => {
      onSend(c, async () => void order.push('send'))
      afterSend(c, () => void order.push('sent'))
      return 'made'
    })
    expect(await summary((await open(router))('/'))).toBe('200 made')
    await expect.poll(() => order).toEqual(['send', 'sent'])
  })

  it('a send listener may replace the reply, and one that fails leaves a 500 for the others', async () => {
    const { router, logged } = quietRouter()
    router.get('/:how', (c) => {
      onSend(c, (reply) => reply.headers.set('x-saw', reply.status))
      onSend(c, () =>
        c.params.how === 'fail' ? Promise.reject(new Error('broken')) : response('other', 201),
      )
      return 'made'
    })
    const send = await open(router)
    expect(await summary(send('/replace'))).toBe('201 other')
    expect([(await send('/fail')).headers.get('x-saw'), logged]).toEqual(['500', [new Error('broken')]])
  })
})

it('markPersonal and memoizeBody reach a response cache, and need none', async () => {
  let made = 0
  const handler = (c) => {
    markPersonal(c, 'why')
    return `${memoizeBody(c, response(''), 'n', () => ++made)}`
  }
  const twice = async (router) => [await summary(router.request('/')), await summary(router.request('/'))]
  expect(await twice(createRouter().get('/', handler))).toEqual(['200 1', '200 2'])

  const reasons = []
  const variants = new Map()
  const hooks = { personal: (reason) => reasons.push(reason), bodyVariants: () => variants }
  const caching = createRouter().extend({
    context: (Base) =>
      class extends Base {
        [RESPONSE_CACHE] = hooks
      },
  })
  expect([await twice(caching.get('/', handler)), reasons]).toEqual([
    ['200 3', '200 3'],
    ['why', 'why'],
  ])
})

it('snapshotReply copies the latest reply, with the headers that are still pending', async () => {
  const seen = []
  const router = createRouter().before((c) => c.setHeader('x-early', '1'))
  const look = async (c, next) => {
    seen.push(snapshotReply(c))
    const reply = await next()
    const copy = snapshotReply(c)
    reply.body = 'changed'
    seen.push(copy.body, copy.headers.get('x-early'))
  }
  await router.get('/', look, () => 'made').request('/')
  expect(seen).toEqual([undefined, 'made', '1'])
})

it('says so when it is given no context', () => {
  expect(() => untracked({} as never)).toThrow('The context of a request is needed here')
})
