import { expect, it } from 'vitest'
import { z } from 'zod'
import { HttpError, html, json, jsonp, noCache, redirect, response } from '../src/index.js'
import { quietRouter, summary } from './support/wire.js'

const user = z.object({ name: z.string() })
const row = { name: 'Ada', hash: 'secret' }
const ADA = '{"name":"Ada"}'
const dated = z.object({ at: z.date().transform((date) => date.getTime()) })
const shared = json(row, 201)

async function answer(schemas, handler) {
  const { router, logged } = quietRouter()
  return { reply: await router.get('/a', { schema: { response: schemas } }, handler).request('/a'), logged }
}

it.each([
  ['a value', user, () => row, `200 ${ADA}`],
  ['a value, later', { 200: user.refine(async () => true) }, async () => row, `200 ${ADA}`],
  ['an instance', user, () => Object.assign(new (class Row {})(), row), `200 ${ADA}`],
  ['a value, with the lowest success', { 404: dated, 202: dated, 201: user }, () => row, `201 ${ADA}`],
  ['json()', { 200: dated, 201: user }, () => shared, `201 ${ADA}`],
  ['json() of any success', user, () => shared, `201 ${ADA}`],
  ['json() of an error status', { 404: user }, () => json(row, 404), `404 ${ADA}`],
  [
    'jsonp()',
    user,
    () => noCache(jsonp({ ...row, name: '<a>' }, 'a.b')),
    '200 /**/a.b({"name":"\\u003ca>"});',
  ],
  ['json() with its dates', dated, () => json({ at: new Date(5) }), '200 {"at":5}'],
  ['a copy of a reply', dated, () => noCache(response({ at: new Date(5) })), '200 {"at":5}'],
  [
    'JSON text',
    user,
    () => response(JSON.stringify(row), 200, { 'content-type': 'application/ld+json' }),
    `200 ${ADA}`,
  ],
  ['a changed body', user, () => Object.assign(json({}), { body: JSON.stringify(row) }), `200 ${ADA}`],
  ['Response.json()', user, () => Response.json(row), `200 ${ADA}`],
  ['text as JSON', z.string(), () => 'a', '200 "a"'],
  ['a number', z.number(), () => 0, '200 0'],
  ['null as JSON', user.nullable(), () => null, '200 null'],
  ['null as no body', { 200: user, 204: null }, () => null, '204'],
  ['null as no body, for any status', { 202: null }, () => null, '202'],
])('passes %s through the schema', async (_, schemas, handler, expected) => {
  expect(await summary((await answer(schemas, handler)).reply)).toBe(expected)
  expect(shared.body).toContain('secret')
})

it.each([
  ['a redirect', user, () => redirect('/b'), '302'],
  ['a page', user, () => html('<p>'), '200 <p>'],
  ['a status with no schema', user, () => json({ a: 1 }, 409), '409 {"a":1}'],
  ['json() for a 204', { 204: null }, () => json(null, 204), '204'],
  ['a success with no schema', { 404: user }, () => 'text', '200 text'],
  ['an error', { 200: user, 404: user }, () => new HttpError(404), '404 Not Found'],
])('leaves %s alone', async (_, schemas, handler, expected) => {
  expect(await summary((await answer(schemas, handler)).reply)).toBe(expected)
})

it('keeps the headers of the reply and of the context', async () => {
  const { reply } = await answer(user, (c) => c.setHeader('x-a', 1) ?? json(row, 200, { 'x-b': 2 }))
  expect(Object.fromEntries(reply.headers)).toMatchObject({
    'x-a': '1',
    'x-b': '2',
    'content-type': 'application/json; charset=utf-8',
  })
})

it.each([
  [user, () => ({ name: 1 }), /GET \/a returned a value that its schema for 200 refuses. name: /],
  [{ 201: user }, () => json({}, 201), /schema for 201 refuses/],
  [user, () => null, /schema for 200 refuses/],
  [{ 204: null }, () => row, /schema for 204 has no body/],
  [{ 201: user }, () => json(row), /status 200, for which schema.response has no body.* statuses: 201\./],
  [{ 200: user }, () => Response.json(row, { status: 201 }), /status 201, for which/],
  [{ 204: null }, () => json(row), /status 200, for which/],
  [{ 200: user, 409: null }, () => json(row, 409), /status 409, for which/],
  [user, () => undefined, /returned nothing/],
])('makes a mismatch a logged 500 that reveals nothing: %#', async (schemas, handler, message) => {
  const { reply, logged } = await answer(schemas, handler)
  expect(await summary(reply)).toBe('500 Internal Server Error')
  expect(logged.map((error) => error.message)).toEqual([expect.stringMatching(message)])
})
