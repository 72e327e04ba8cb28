import { request } from 'node:http'
import { text as readText } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { seeded } from '@dispatchkit/test-support'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { cached, createApp } from '../src/index.js'
import { listen, recordingLogger, secret, text, visitor } from './support.js'

it.each([true, false])("no visitor gets another's page or cookie (session store: %s)", async (store) => {
  const policy = () => cached({ ttl: 0.02, stale: 0.02, mode: 'both' })
  const userOf = async (c) => (await c.session()).get('user') ?? 'nobody'
  const counts = { requests: 0, renders: 0 }
  const app = createApp({ secret, session: { store }, logger: recordingLogger() })
    .post('/in/:user', async (c) => (await c.session()).set('user', c.params.user) && null)
    .get('/public', policy(), () => sleep(3, `public ${counts.renders++}`))
    .get('/early', policy(), async (c) => sleep(3, await userOf(c)))
    .get('/late', policy(), (c) => sleep(3).then(() => userOf(c)))
    .get('/cookie', policy(), async (c) => c.cookies.set('who', await userOf(c)) && sleep(3, 'set'))
    .get(
      '/guarded',
      async (c, next) => c.stash.set('user', await userOf(c)) && next(),
      policy(),
      (c) => sleep(3, c.stash.get('user')),
    )
  const { url } = await listen(app)
  const visitors = ['ford', 'marvin', 'nobody'].map((name) => ({ name, go: visitor(fetch) }))
  for (const { name, go } of visitors.slice(0, 2)) await go(`${url}/in/${name}`, { method: 'POST' })

  const step = fc.tuple(
    fc.constantFrom(...visitors),
    fc.constantFrom('/public', '/early', '/late', '/cookie', '/guarded'),
  )
  for (const burst of fc.sample(fc.array(step, { minLength: 40, maxLength: 40 }), {
    ...seeded,
    numRuns: 15,
  })) {
    const visits = burst.map(async ([{ name, go }, path]) => {
      const reply = await go(url + path)
      const cookies = reply.headers.getSetCookie().map((line) => line.split(';')[0])
      expect(cookies).toEqual(path === '/cookie' ? [`who=${name}`] : [])
      expect(await reply.text()).toMatch({ '/public': 'public', '/cookie': 'set' }[path] ?? name)
      expect(reply.headers.get('cache-control')).toMatch(path === '/public' ? /^public/ : /^private$/)
      if (path === '/public') counts.requests++
    })
    await Promise.all(visits)
  }
  expect(counts.renders).toBeLessThan(counts.requests)
})

it('a GET with a body cannot plant a page', async () => {
  const { url } = await listen(createApp().get('/', cached({ ttl: 60 }), (c) => c.input('q', 'none')))
  const headers = { 'content-type': 'application/x-www-form-urlencoded', 'content-length': 9 }
  await readText(await new Promise((resolve) => request(url, { headers }, resolve).end('q=planted')))
  expect(await text(fetch(url))).toBe('none')
})
