import assert from 'node:assert/strict'
import { test } from 'node:test'
import { testSite } from './support.ts'

test('the cached home page follows the guestbook', async () => {
  const site = testSite()
  assert.match((await site.get('/')).html, /0 entries/)
  await site.post('/guestbook', { name: 'Ford', message: 'Hello' })
  assert.match((await site.get('/')).html, /1 entry/)
})

test('an unknown path gets the 404 page', async () => {
  const { status, html } = await testSite().get('/nowhere')
  assert.equal(status, 404)
  assert.match(html, /There is nothing at/)
})
