import assert from 'node:assert/strict'
import { test } from 'node:test'
import { testSite } from './support.ts'

test('an entry is shown as text, and its author is thanked once and remembered', async () => {
  const site = testSite()
  assert.equal((await site.post('/guestbook', { name: 'Ford', message: '<b>Hello</b>' })).status, 303)

  const { html } = await site.get('/guestbook')
  assert.match(html, /&lt;b&gt;Hello/)
  assert.match(html, /Thank you/)
  assert.match(html, /value="Ford"/)
  assert.doesNotMatch((await site.get('/guestbook')).html, /Thank you/)
})

test('a form with a mistake comes back with what was typed', async () => {
  const { status, html } = await testSite().post('/guestbook', { name: ' ', message: 'Mostly harmless' })
  assert.equal(status, 422)
  assert.match(html, /Enter your name/)
  assert.match(html, /Mostly harmless/)
})
