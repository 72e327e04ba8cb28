import { createRouter } from '@dispatchkit/router'
import { type } from 'arktype'
import { expect, it } from 'vitest'

async function send(response, value) {
  const warnings: string[] = []
  const router = createRouter({ logger: { ...console, warn: (_details, text) => warnings.push(text) } })
  const reply = await router.get('/', { schema: { response } }, () => value).request('/')
  return { body: await reply.json(), warnings }
}

it('drops unnamed fields at any depth, keeps those of a record, and leaves the value as it was', async () => {
  const team = type({ members: type({ name: 'string' }).array(), labels: 'Record<string, string>' })
  const row = { members: [{ name: 'Ada', hash: 'x' }], labels: { a: 'b' }, key: 'x' }
  const expected = { body: { members: [{ name: 'Ada' }], labels: { a: 'b' } }, warnings: [] }
  expect(await send(team, row)).toEqual(expected)
  expect(await send({ 201: team }, row)).toEqual(expected)
  expect(row).toMatchObject({ members: [{ hash: 'x' }], key: 'x' })
})

it('warns of a union from which ArkType cannot delete fields', async () => {
  const { body, warnings } = await send(type({ a: 'string' }).or({ b: 'string' }), { a: 'x' })
  expect(body).toEqual({ a: 'x' })
  expect(warnings).toEqual([expect.stringContaining('200 of GET / sends fields that it does not name')])
})
