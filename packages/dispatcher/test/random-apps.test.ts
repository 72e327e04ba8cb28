import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { seeded } from '@dispatchkit/test-support'
import express from 'express'
import fc from 'fast-check'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { cached, cors, createApp } from '../src/index.js'
import { recordingLogger } from './support.js'

// Each app reads a per-visitor value in one way, at one stage, carries it by one means, and shows it in one place.

const VISITORS = [
  { name: 'alice', ip: '192.0.2.1', path: '/page/1' },
  { name: 'bob', ip: '192.0.2.2', path: '/page/1/' },
  { name: 'carol', ip: '192.0.2.3', path: '/p%61ge/1' },
]

const byName = { of: (visitor) => visitor.name }
const byCookie = { of: (visitor) => `u=${visitor.name}`, sendsCookie: true }
const WAYS = {
  'c.header': { ...byName, read: (c) => c.header('X-User') },
  'c.headers.name': { ...byName, read: (c) => c.headers['x-user'] },
  'a copy of c.headers': { ...byName, read: (c) => ({ ...c.headers })['x-user'] },
  'c.request': { ...byName, read: (c) => c.request.headers.get('x-user') },
  'c.ip': { of: (visitor) => visitor.ip, read: (c) => c.ip },
  'c.cookies': { ...byName, sendsCookie: true, read: (c) => c.cookies.get('u') },
  'the Cookie header': { ...byCookie, read: (c) => c.header('cookie') },
  'c.url': { of: (visitor) => visitor.path, inUrl: true, read: (c) => c.url.pathname },
}

const MEANS = {
  locals: { put: (c) => Object.assign(c.locals, { value: c.readValue() }), take: (c) => c.locals.value },
  stash: { put: (c) => c.stash.set('value', c.readValue()), take: (c) => c.stash.get('value') },
  'a memoised getter': { put: (c) => c.memoised, take: (c) => c.memo },
  AsyncLocalStorage: {
    put: (c, storage) => Object.assign(storage.getStore(), { value: c.readValue() }),
    take: (_, storage) => storage.getStore().value,
  },
}

/** In the order in which a request passes them. */
const EARLY = ['around', 'before hook', 'request listener', 'bind', 'route listener', 'outer middleware']
const RENDER = ['inner middleware', 'handler']
const LATE = ['middleware after next', 'after hook', 'result listener', 'reply listener', 'around after run']
const STAGES = [...EARLY, ...RENDER, ...LATE]

const PLACEMENTS = {
  inline: (_, middleware) => [middleware],
  wrapped: (_, middleware) => [(c, next) => middleware(c, next)],
  applied: (app, middleware) => app.apply(middleware) && [],
  'applied by a regex': (app, middleware) => app.apply(/^\/page/, middleware) && [],
}

function build(plan, storage) {
  const counts = { renders: 0 }
  const means = MEANS[plan.means]
  const at = (stage, c, reply?) => {
    if (stage === plan.readAt) means.put(c, storage)
    const value = stage === plan.showAt ? means.take(c, storage) : undefined
    if (value === undefined) return
    if (plan.showIn === 'body') reply.body = `${reply.body} [[${value}]]`
    else if (plan.showIn === 'reply.headers') reply.headers.set('x-shown', `[[${value}]]`)
    else c.setHeader('x-shown', `[[${value}]]`)
  }
  const step = (before, after) => async (c, next) => {
    at(before, c)
    const reply = await next()
    at(after, c, reply)
    return reply
  }
  const app = createApp({ trustProxy: 1, logger: recordingLogger() })
    .extend({
      context: (Base) =>
        class extends Base {
          memo = undefined
          readValue() {
            return WAYS[plan.way].read(this)
          }
          get memoised() {
            this.memo ??= this.readValue()
            return this.memo
          }
        },
      around: (c, run) => storage.run({ ...storage.getStore() }, step('around', 'around after run'), c, run),
    })
    .before((c) => at('before hook', c))
    .bind('id', (id, c) => at('bind', c) ?? id)
    .apply(step('outer middleware', 'middleware after next'))
    .after((c, reply) => at('after hook', c, reply))
    .after((c) => c.onReply((reply) => at('reply listener', c, reply)))
  app.events.on('dispatcher.request', ({ context }) => at('request listener', context))
  app.events.on('dispatcher.serviceroute', ({ context }) => at('route listener', context))
  app.events.on('dispatcher.result', ({ context, reply }) => at('result listener', context, reply))
  if (plan.cors) app.use(cors({ origin: 'https://friend.test' }))

  const policy = cached({ ttl: 60, mode: plan.mode, stale: plan.stale })
  const steps = [...PLACEMENTS[plan.placement](app, policy), step('inner middleware', 'handler')]
  app.get('/page/:id', ...steps, async () => {
    counts.renders++
    if (plan.slow) await nextTurn()
    return 'page'
  })
  return { app, counts }
}

/** Each returns a request listener. `enter` stands for a host's middleware, and puts the cookie in the storage. */
const HOSTS = {
  Express: (app, enter) => express().use((req, _, next) => enter(req.headers.cookie, next), app.handler),
  'a wrapper': (app, enter) =>
    function (req, res) {
      enter(req.headers.cookie, () => app.handler.call(this, req, res))
    },
}

async function connect(plan, app, storage) {
  const enter = (cookie, go) => storage.run(plan.readAt === 'host' ? { value: cookie } : {}, go)
  if (plan.host === 'none') return { send: (path, init) => app.request(path, init) }
  if (plan.host === 'a Fetch wrapper') {
    const send = (path, init) =>
      enter(init.headers.cookie, () =>
        app.fetch(new Request(`http://localhost${path}`, init), { ip: '127.0.0.1' }),
      )
    return { send }
  }
  const server = createServer(HOSTS[plan.host](app, enter)).listen(0, '127.0.0.1')
  await once(server, 'listening')
  return {
    send: (path, init) => fetch(`http://127.0.0.1:${server.address().port}${path}`, init),
    close: () => server.close().closeAllConnections(),
  }
}

/** Sends each burst at once, and returns what every visit saw. A burst may begin by letting the page expire. */
async function visit(plan, bursts) {
  const storage = new AsyncLocalStorage()
  const { app, counts } = build(plan, storage)
  const { send, close } = await connect(plan, app, storage)
  const way = WAYS[plan.way]
  const one = async (visitor) => {
    const headers = { 'x-user': visitor.name, 'x-forwarded-for': visitor.ip, origin: 'https://friend.test' }
    if (way.sendsCookie) headers.cookie = `u=${visitor.name}`
    const reply = await send(way.inUrl ? visitor.path : '/page/1', { headers, ip: '127.0.0.1' })
    const whole = `${await reply.text()} ${[...reply.headers]}`
    expect(reply.status).toBe(200)
    return {
      own: way.of(visitor),
      shown: [...whole.matchAll(/\[\[(.*?)\]\]/g)].map(([, value]) => value),
      control: reply.headers.get('cache-control') ?? '',
    }
  }
  const seen = []
  try {
    for (const { expires, visitors } of bursts) {
      if (expires) vi.setSystemTime(Date.now() + 61_000)
      seen.push(...(await Promise.all(visitors.map(one))))
      // A background refresh starts two turns after its reply.
      for (let turn = 0; turn < 4; turn++) await nextTurn()
    }
  } finally {
    close?.()
    storage.disable()
  }
  return { seen, renders: counts.renders }
}

const oneOf = (choices) => fc.constantFrom(...(Array.isArray(choices) ? choices : Object.keys(choices)))
const plans = (fields) =>
  fc.record(
    {
      way: oneOf(WAYS),
      readAt: oneOf(STAGES),
      means: oneOf(MEANS),
      showAt: oneOf(['handler', 'handler', 'handler', ...LATE]),
      showIn: oneOf(['body', 'reply.headers', 'c.setHeader']),
      placement: oneOf(PLACEMENTS),
      host: oneOf(['none', 'none', 'none', 'none', 'Express', 'a Fetch wrapper']),
      mode: oneOf(['server', 'client', 'both', 'both']),
      stale: oneOf([0, 3600]),
      slow: fc.boolean(),
      cors: fc.boolean(),
      ...fields,
    },
    { noNullPrototype: true },
  )
const bursts = (expires) =>
  fc.array(fc.record({ expires, visitors: fc.array(oneOf(VISITORS), { minLength: 1, maxLength: 3 }) }), {
    minLength: 4,
    maxLength: 6,
  })
/** `LONG=1` tries twenty times as many apps. */
const runs = (count) => ({ ...seeded, numRuns: count * (process.env.LONG ? 20 : 1) })

async function expectNoLeak(plan, traffic) {
  // The URL is in the key, so a hit skips the render that would have passed it on to a later stage.
  const isSkipped = WAYS[plan.way].inUrl && RENDER.includes(plan.readAt) && LATE.includes(plan.showAt)
  const isShown = !isSkipped && STAGES.indexOf(plan.readAt) <= STAGES.indexOf(plan.showAt)
  for (const { own, shown, control } of (await visit(plan, traffic)).seen) {
    expect(shown.filter((value) => value !== own)).toEqual([])
    if (!isShown) continue
    expect(shown).toEqual([own])
    // Another spelling is another URL, for a proxy too.
    if (!WAYS[plan.way].inUrl) expect(control).toBe('private')
  }
}

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'] }))
afterEach(() => void vi.useRealTimers())

it("no visitor gets another's value, and no personal reply is public", { timeout: 600_000 }, () =>
  fc.assert(fc.asyncProperty(plans({}), bursts(fc.boolean()), expectNoLeak), runs(250)),
)

it('the same holds for a cookie that a host reads', { timeout: 600_000 }, () => {
  const hosted = plans({
    way: fc.constant('the Cookie header'),
    readAt: fc.constant('host'),
    means: fc.constant('AsyncLocalStorage'),
    host: oneOf([...Object.keys(HOSTS), 'a Fetch wrapper']),
  })
  return fc.assert(fc.asyncProperty(hosted, bursts(fc.boolean()), expectNoLeak), runs(30))
})

it('an app that reads nothing, or only looks on afterwards, is still cached', { timeout: 600_000 }, () => {
  const harmless = plans({
    way: oneOf(Object.keys(WAYS).filter((name) => !WAYS[name].sendsCookie && !WAYS[name].inUrl)),
    readAt: oneOf(['never', 'never', ...LATE]),
    showAt: fc.constant('never'),
    mode: fc.constant('both'),
  })
  const property = fc.asyncProperty(harmless, bursts(fc.constant(false)), async (plan, traffic) => {
    const { seen, renders } = await visit(plan, traffic)
    expect(renders).toBe(1)
    for (const { control } of seen) expect(control).toMatch(/^public/)
  })
  return fc.assert(property, runs(60))
})
