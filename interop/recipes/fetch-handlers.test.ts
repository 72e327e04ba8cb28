import type { RequestListener } from 'node:http'
import { createTRPCClient, httpBatchLink, httpBatchStreamLink } from '@trpc/client'
import express from 'express'
import { describe, expect, it } from 'vitest'
import { listen, secret } from '../cookies/support.js'
import { importRecipe } from './support.js'

const CROSS_SITE = { origin: 'https://other.test', 'sec-fetch-site': 'cross-site' }

function post(url: string, value: unknown, headers = {}) {
  const body = JSON.stringify(value)
  return fetch(url, { method: 'POST', body, headers: { 'content-type': 'application/json', ...headers } })
}

describe('better-auth', () => {
  const ada = { name: 'Ada', email: 'ada@example.test', password: 'a long password' }

  async function start() {
    let handler: RequestListener
    const url = await listen((req, res) => handler(req, res))
    const { app } = await importRecipe('integrations', 'better-auth', {
      'auth.js': `import { betterAuth } from 'better-auth'
        import { memoryAdapter } from 'better-auth/adapters/memory'
        export const auth = betterAuth({
          baseURL: '${url}',
          secret: '${secret}',
          database: memoryAdapter({ user: [], session: [], account: [], verification: [] }),
          emailAndPassword: { enabled: true },
          session: { cookieCache: { enabled: true } },
          // It skips this check under a test runner.
          advanced: { disableOriginCheck: false },
          telemetry: { enabled: false },
          logger: { disabled: true },
        })`,
    })
    handler = app.handler
    return url
  }

  it('signs up, knows the visitor, refuses another site itself, and signs out', async () => {
    const url = await start()
    const lines = (await post(`${url}/api/auth/sign-up/email`, ada, { origin: url })).headers.getSetCookie()
    expect(lines).toHaveLength(2)
    const cookie = lines.find((line) => line.includes('session_token')).split(';')[0]
    const me = () => fetch(`${url}/me`, { headers: { cookie } })
    const refused = await post(`${url}/api/auth/sign-out`, {}, { cookie, ...CROSS_SITE })
    expect([refused.status, (await refused.json()).code]).toEqual([403, 'INVALID_ORIGIN'])
    expect(await (await me()).json()).toMatchObject({ name: 'Ada' })
    await post(`${url}/api/auth/sign-out`, {}, { cookie, origin: url })
    expect((await me()).status).toBe(204)
  })

  it("takes an identity provider's cross-site form post", async () => {
    const url = await start()
    const body = new URLSearchParams({ code: 'a', state: 'b' })
    const init = { method: 'POST', body, headers: CROSS_SITE, redirect: 'manual' }
    const response = await fetch(`${url}/api/auth/callback/apple`, init)
    expect([response.status, response.headers.get('location')]).toEqual([
      302,
      expect.stringContaining('state=b'),
    ])
  })

  it('answers 413 past the limit', async () => {
    const url = await start()
    const large = { ...ada, name: 'a'.repeat(110_000) }
    expect((await post(`${url}/api/auth/sign-up/email`, large, { origin: url })).status).toBe(413)
  })
})

describe.each(['', '/api'])('tRPC at the prefix "%s"', (prefix) => {
  async function start() {
    const { app } = await importRecipe('integrations', 'tRPC', {
      'trpc.js': `import { initTRPC } from '@trpc/server'
        const t = initTRPC.create()
        const any = t.procedure.input((value) => value)
        export const router = t.router({
          greet: any.query(({ input, ctx }) => input + ' at ' + ctx.c.route.pattern),
          measure: any.mutation(({ input }) => input.length),
          upload: any.mutation(({ input }) => input.get('file').size),
        })`,
    })
    return `${await listen(prefix ? express().use(prefix, app.handler) : app.handler)}${prefix}/trpc`
  }

  it.each([httpBatchLink, httpBatchStreamLink])('answers batches from its own client (%#)', async (link) => {
    const client = createTRPCClient({ links: [link({ url: await start() })] })
    const calls = [
      client.greet.query('Jörg'),
      client.greet.query('Ada'),
      client.measure.mutate('a'.repeat(2e6)),
    ]
    expect(await Promise.all(calls)).toEqual(['Jörg at /trpc/*', 'Ada at /trpc/*', 2e6])
  })

  it('takes a form from its own site only', async () => {
    const url = await start()
    const body = new FormData()
    body.set('file', new Blob([new Uint8Array(2e6)]))
    const send = (headers) => fetch(`${url}/upload`, { method: 'POST', body, headers })
    expect(await (await send({ 'sec-fetch-site': 'same-origin' })).json()).toEqual({ result: { data: 2e6 } })
    expect((await send(CROSS_SITE)).status).toBe(403)
  })

  it('answers 413 past the limit, in its own format', async () => {
    const response = await post(`${await start()}/measure`, 'a'.repeat(6e6))
    expect([response.status, (await response.json()).error.message]).toEqual([
      413,
      expect.stringContaining('limits.body'),
    ])
  })
})
