import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { createRouter, response } from '@dispatchkit/router'
import serverless from 'serverless-http'
import { expect, it } from 'vitest'

it('OpenTelemetry makes one span for a request with Expect: 100-continue', async () => {
  const { stdout } = await promisify(execFile)(process.execPath, [join(import.meta.dirname, 'traced.cjs')])
  expect(JSON.parse(stdout)).toEqual({ body: 'echo', spans: ['POST'] })
})

it('serverless-http passes on the body and every cookie', async () => {
  const router = createRouter().post('/', async (c) =>
    response(await c.text(), 201, { 'set-cookie': ['a=1', 'b=2'], vary: 'Cookie' }),
  )
  const event = {
    version: '2.0',
    rawPath: '/',
    rawQueryString: '',
    headers: { host: 'example.test' },
    body: 'Jörg',
    requestContext: { http: { method: 'POST', sourceIp: '203.0.113.9' } },
  }
  expect(await serverless(router.handler)(event, {})).toMatchObject({
    statusCode: 201,
    body: 'Jörg',
    cookies: ['a=1', 'b=2'],
    headers: { vary: 'Cookie' },
  })
})
