import { join } from 'node:path'
import { cached } from '@dispatchkit/dispatcher'
import { afterEach, expect, it, vi } from 'vitest'
import { blocksOf, filesOf, projectOf, secret } from './guide.js'
import { typeErrors } from './type-errors.js'

const files = filesOf(blocksOf('docs/authentication.md'))
const email = 'ada@example.com'
const password = 'crème brûlée'
let passwordHash: string

afterEach(() => void vi.useRealTimers())

async function setUp() {
  const project = projectOf(files)
  passwordHash ??= await (await import(join(project, 'users.ts'))).hashPassword(password)
  const user = { id: '1', email, passwordHash, sessionVersion: 1, admin: false }
  const deps = { users: new Map([[user.id, user]]), tokens: new Map() }
  const app = (await import(join(project, 'app.ts'))).buildApp(deps, secret)
  const get = (path, headers = {}) => app.request(path, { headers })
  const post = (path, headers = {}, fields = {}, ip = '192.0.2.1') =>
    app.request(path, { method: 'POST', headers, body: new URLSearchParams(fields), ip })
  async function signIn(headers = {}, fields = { email, password }) {
    const lines = (await post('/sign-in', headers, fields)).headers.getSetCookie()
    return { cookie: lines.map((line) => line.split(';')[0]).join('; ') }
  }
  async function bearerOf(session) {
    const { token } = await (await post('/account/tokens', session)).json()
    return { authorization: `Bearer ${token}` }
  }
  const status = async (path, headers = {}) => (await get(path, headers)).status
  return { app, deps, user, get, post, signIn, bearerOf, status }
}

it('signs in however the email and the accents are typed, and signing out revokes a copied cookie', async () => {
  const { get, post, signIn, status } = await setUp()
  expect((await get('/account')).headers.get('location')).toBe('/sign-in')
  const session = await signIn({}, { email: ' Ada@Example.com', password: password.normalize('NFD') })
  expect(await (await get('/account', session)).text()).toBe(`Signed in as ${email}`)
  expect((await post('/sign-out', { ...session, 'sec-fetch-site': 'cross-site' })).status).toBe(403)
  await post('/sign-out', session)
  expect(await status('/account', session)).toBe(303)
})

it('serves a sign-in form that admits the sample user', async () => {
  vi.stubEnv('APP_SECRET', secret)
  vi.stubEnv('PORT', '0')
  const { server } = await import(join(projectOf(files), 'server.ts')).finally(() => vi.unstubAllEnvs())
  try {
    const page = await fetch(`${server.url}/account`)
    expect(await page.text()).toMatch(/name="email".*name="password"/s)
    const body = new URLSearchParams({ email, password: 'change-me' })
    const reply = await fetch(page.url, { method: 'POST', body, redirect: 'manual' })
    expect(reply.headers.get('location')).toBe('/account')
  } finally {
    await server.close()
  }
})

it('answers a wrong password and an unknown user alike', async () => {
  const { post } = await setUp()
  for (const fields of [
    { email, password: 'wrong' },
    { email: 'nobody@example.com', password },
  ]) {
    const reply = await post('/sign-in', {}, fields)
    expect([reply.status, await reply.text()]).toEqual([422, 'Wrong email or password.'])
    expect(reply.headers.getSetCookie()).toEqual([])
  }
  expect((await post('/sign-in', {}, { email })).status).toBe(422)
})

it('limits the attempts on an account since its last sign-in, from any address and in any spelling', async () => {
  const { post, signIn } = await setUp()
  await signIn()
  const guess = (n) => post('/sign-in', {}, { email, password: 'wrong' }, `192.0.2.${n}`)
  const guesses = await Promise.all([1, 2, 3, 4, 5].map(guess))
  expect(guesses.map(({ status }) => status)).toEqual([422, 422, 422, 422, 422])
  expect((await post('/sign-in', {}, { email: 'ADA@example.com ', password }, '192.0.2.9')).status).toBe(429)
})

it('ends the earlier session at a sign-in, and follows the role, the session version and the account', async () => {
  const { deps, user, signIn, status } = await setUp()
  const planted = await signIn()
  const session = await signIn(planted)
  expect(await status('/account', planted)).toBe(303)
  expect(await status('/admin/users', session)).toBe(403)
  user.admin = true
  expect(await status('/admin/users', session)).toBe(200)
  user.sessionVersion += 1
  expect(await status('/account', session)).toBe(303)
  const later = await signIn()
  expect(await status('/account', later)).toBe(200)
  deps.users.clear()
  expect(await status('/account', later)).toBe(303)
})

it('accepts a token until it expires or its row is deleted, and stores none that works', async () => {
  const { deps, get, signIn, bearerOf, status } = await setUp()
  const session = await signIn()
  const [revoked, bearer] = [await bearerOf(session), await bearerOf(session)]
  expect(await (await get('/api/me', revoked)).json()).toEqual({ email })
  expect((await get('/api/me', session)).headers.get('www-authenticate')).toBe('Bearer')
  const [stored] = deps.tokens.keys()
  expect(await status('/api/me', { authorization: `Bearer ${stored}` })).toBe(401)
  deps.tokens.delete(stored)
  expect([await status('/api/me', revoked), await status('/api/me', bearer)]).toEqual([401, 200])
  vi.setSystemTime(Date.now() + 31 * 24 * 3_600_000)
  expect(await status('/api/me', bearer)).toBe(401)
})

it('caches no page behind either guard', async () => {
  vi.spyOn(console, 'warn').mockImplementation(() => {})
  const { app, user, get, signIn, bearerOf } = await setUp()
  app.apply(cached({ ttl: '1h' }))
  const session = await signIn()
  const bearer = await bearerOf(session)
  const pages = () =>
    Promise.all([get('/account', session), get('/api/me', bearer)].map(async (reply) => (await reply).text()))
  await pages()
  user.email = 'changed'
  expect(await pages()).toEqual(['Signed in as changed', '{"email":"changed"}'])
})

it('has no c.user outside a group', () => {
  const unguarded = files['app.ts'].replace("signedIn.get('/account'", "app.get('/account'")
  expect(typeErrors({ ...files, 'app.ts': unguarded })).toContain("Property 'user' does not exist")
})
