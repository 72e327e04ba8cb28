import { expect, it } from 'vitest'
import { createRouter } from '../index.js'

const router = createRouter()
  .get('/hello/{"to":"[a-z]+"}', (c) => c.query.getAll('to'))
  .get('/needs/{"to*":"[a-z]+"}', (c) => c.query.getAll('to'))
  .get('/blank/{"to":"[a-z]*"}', (c) => c.query.getAll('to'))

it.each([
  ['/hello?to=', []],
  ['/hello?to', []],
  ['/hello?to=&to=ford', ['ford']],
  ['/hello/ford?to=', ['ford']],
  ['/needs/ford?to=', ['ford']],
  ['/blank?to=', ['']],
])('takes an empty query value in %s as absent, unless the regex allows it', async (path, values) => {
  expect(await (await router.request(path)).json()).toEqual(values)
})

it('still checks the values beside an empty one', async () => {
  expect((await router.request('/hello?to=&to=1')).status).toBe(400)
})
