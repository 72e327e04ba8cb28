import { toSeconds } from '@dispatchkit/cache'
import { Cookie, CookieManager } from '@dispatchkit/cookies'
import { createRouter, serveStatic } from '@dispatchkit/router'
import { seeded, tempFolder } from '@dispatchkit/test-support'
import fc from 'fast-check'
import { expect, it } from 'vitest'

// The three packages do not import each other, so each has its own parser of lifetimes.
function parsers() {
  const folder = tempFolder({ 'a.txt': 'a' })
  const maxAgeOf = (header: string) => Number(/max-age=(\d+)/i.exec(header)[1])
  const cache = (lifetime) => Math.round(toSeconds(lifetime) * 1000) / 1000
  const cookie = (maxAge) => maxAgeOf(new CookieManager().set(new Cookie('a'), 1, { maxAge }).toHeaders()[0])
  const file = async (maxAge) => {
    const router = createRouter().use(serveStatic('/', folder, { maxAge }))
    return maxAgeOf((await router.request('/a.txt', { method: 'HEAD' })).headers.get('cache-control'))
  }
  return (lifetime) =>
    Promise.all([cache, cookie, file].map((parse) => (async () => parse(lifetime))().catch(() => 'refused')))
}

it.each([
  ['1y', 31_536_000],
  ['1H', 3600],
  ['60', 60],
  [60, 60],
  ['0', 0],
  ['.5m', 30],
  ['4.35m', 261],
  ['2000MS', 2],
  [' 2  w\r\n', 1_209_600],
  ...['', 'h', '1mo', '1 hour', '1h30m', '1,5h', '1e3', '1.', '+1s', '0x10', null].map((bad) => [
    bad,
    'refused',
  ]),
])('the cache, cookies and static files all read %j as %s', async (lifetime, seconds) => {
  expect(await parsers()(lifetime)).toEqual([seconds, seconds, seconds])
})

it('they agree on any text, apart from how a header rounds to whole seconds', async () => {
  const parse = parsers()
  const text = fc
    .tuple(
      fc.constantFrom('', ' '),
      fc.stringMatching(/^\d{0,2}(\.\d{0,3})?$/),
      fc.constantFrom('', ' ', '\t '),
      fc.mixedCase(fc.constantFrom('', 'ms', 's', 'm', 'h', 'd', 'w', 'y', 'x', 'sec')),
    )
    .map((parts) => parts.join(''))
  const property = fc.asyncProperty(text, async (lifetime) => {
    const [exact, cookie, file] = await parse(lifetime)
    if (exact === 'refused') return void expect([cookie, file]).toEqual([exact, exact])
    // A cookie must last as long as its value, and a file must not be fresh for longer than was asked.
    expect(cookie).toBe(toSeconds(lifetime) > 0 ? Math.max(1, Math.ceil(exact)) : 0)
    expect(file).toBe(Math.floor(exact))
  })
  await fc.assert(property, { ...seeded, numRuns: 200 })
})
