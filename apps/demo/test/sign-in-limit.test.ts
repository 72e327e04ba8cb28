import { tempFolder } from '@dispatchkit/test-support'
import { expect, it, onTestFinished, vi } from 'vitest'
import { readSettings } from '../src/settings.js'
import { openSite } from '../src/site.js'
import { startSite } from './support/site.js'
import { errorOf, PASSWORD, Visitor } from './support/visitor.js'

const guess = (site: string, username: string) =>
  new Visitor(site).post('/sign-in', { username, password: 'guess' })

it('forgets sign-in attempts after a quarter of an hour', async () => {
  const start = Date.now()
  vi.useFakeTimers({ toFake: ['Date'], now: start })
  const app = await openSite(readSettings({ DATA_DIR: tempFolder() }))
  const server = await app.listen({ port: 0 })
  onTestFinished(async () => {
    vi.useRealTimers()
    await server.close()
  })
  for (let count = 0; count < 10; count++) expect((await guess(server.url, 'editors')).status).toBe(422)

  vi.setSystemTime(start + 60_000)
  const { status, headers, text } = await guess(server.url, ' EDITORS\0')
  expect([status, Number(headers.get('retry-after'))]).toEqual([429, 14 * 60])
  expect(errorOf(text, 'password')).toBe('Too many attempts. Try again in 14 min.')
  expect((await guess(server.url, 'night-watch')).status).toBe(422)

  vi.setSystemTime(start + 15 * 60_000)
  expect((await guess(server.url, 'editors')).status).toBe(422)
})

it('counts across processes, and starts again after a successful sign-in', async () => {
  const one = await startSite()
  const other = await startSite({ DATA_DIR: one.data })
  const guesses = (url: string, username: string, length: number) =>
    Promise.all(Array.from({ length }, () => guess(url, username)))
  await guesses(one.url, 'editors', 10)
  expect((await guess(other.url, 'editors')).status).toBe(429)

  await new Visitor(one.url).signUp('ada')
  await guesses(one.url, 'ada', 9)
  for (const { url } of [one, one, other]) {
    expect((await new Visitor(url).post('/sign-in', { username: 'ada', password: PASSWORD })).status).toBe(
      303,
    )
  }
})
