import { expect, it } from 'vitest'
import { control, counting, useClock } from '../../test/cached-app.js'
import { text } from '../../test/support.js'
import { cached } from '../index.js'

function nested(outer, inner, handler?) {
  const made = counting(inner, handler)
  made.app.apply(cached({ ttl: 3600, ...outer }))
  return made
}

it('the inner vary holds, whatever the outer one ignores', async () => {
  const { get, seen } = nested({ ignore: 'x-user' }, { vary: 'x-user' }, (c) => c.header('x-user'))
  for (const user of ['a', 'b', 'a']) expect(await text(get('/', { 'x-user': user }))).toBe(user)
  expect(seen.renders).toBe(2)
})

it('the inner ttl and tags hold', async () => {
  const pass = useClock()
  const { app, get } = nested({}, { tags: ['posts'] })
  expect([await text(get()), await text(get())]).toEqual(['render 1', 'render 1'])
  pass(61)
  expect(await text(get())).toBe('render 2')
  await app.cache.invalidateTags(['posts'])
  expect(await text(get())).toBe('render 3')
})

it('concurrent misses share one render', async () => {
  const { get, seen } = nested({}, {})
  await Promise.all([get(), get(), get()])
  expect(seen.renders).toBe(1)
})

it.each([
  ['both', 'both', 'public, max-age=60'],
  ['server', 'both', 'public, max-age=60'],
  ['client', 'server', 'public, max-age=3600'],
  ['server', 'server', null],
])('the mode %s around %s says %s, on a miss and a hit', async (outer, inner, expected) => {
  const { get, seen } = nested({ mode: outer }, { mode: inner })
  expect([await control(get()), await control(get()), seen.renders]).toEqual([expected, expected, 1])
})

it("a read that only the inner one covers leaves that one's reply public", async () => {
  const { get, logger } = nested({}, { mode: 'both', vary: 'x-a' }, (c) => `${c.header('x-a')}`)
  expect([await control(get()), logger.lines]).toEqual(['public, max-age=60', []])
})

it('a personal reply stays private', async () => {
  const { get } = nested({ mode: 'client', ignore: 'ip' }, {}, (c) => c.ip)
  expect(await control(get())).toBe('private')
})
