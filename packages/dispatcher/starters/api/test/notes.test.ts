import assert from 'node:assert/strict'
import { test } from 'node:test'
import { note } from '../src/notes/schemas.ts'
import { testApi } from './support.ts'

test('a note is added, replaced and deleted', async () => {
  const { send } = testApi()
  const added = await send('ada', 'POST', '/notes', { title: 'Buy a towel' })
  assert.equal(added.status, 201)
  const { id } = note.parse(await added.json())

  await send('ada', 'PUT', `/notes/${id}`, { title: 'Buy a towel', done: true })
  const read = await send('ada', 'GET', `/notes/${id}`)
  assert.deepEqual(await read.json(), { id, title: 'Buy a towel', done: true })

  assert.equal((await send('ada', 'DELETE', `/notes/${id}`)).status, 204)
  assert.equal((await send('ada', 'GET', `/notes/${id}`)).status, 404)
})

test('the list can be searched', async () => {
  const { notes, send } = testApi()
  const { id } = await notes.add('ada', { title: 'Make tea', done: false })
  await notes.add('ada', { title: 'Buy a towel', done: false })
  const found = await send('ada', 'GET', '/notes?search=TEA')
  assert.deepEqual(await found.json(), [{ id, title: 'Make tea', done: false }])
})

test('a note without a title is refused', async () => {
  const response = await testApi().send('ada', 'POST', '/notes', { title: ' ' })
  assert.equal(response.status, 422)
  assert.match(await response.text(), /"path":\["title"\]/)
})

test('only its owner can reach a note', async () => {
  const { notes, send } = testApi()
  const { id } = await notes.add('ada', { title: 'Private', done: false })
  assert.equal((await send('stranger', 'GET', `/notes/${id}`)).status, 401)
  assert.equal((await send('ford', 'GET', `/notes/${id}`)).status, 404)
  assert.deepEqual(await (await send('ford', 'GET', '/notes')).json(), [])
})
