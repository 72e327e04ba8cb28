import assert from 'node:assert/strict'
import { test } from 'node:test'
import { testApi } from './support.ts'

test('the document and the reference need no token', async () => {
  const { send } = testApi()
  assert.match(await (await send('stranger', 'GET', '/openapi.json')).text(), /"operationId":"addNote"/)
  assert.match(await (await send('stranger', 'GET', '/docs')).text(), /API reference/)
  assert.equal((await send('stranger', 'HEAD', '/docs/swagger-ui.js')).status, 200)
})
