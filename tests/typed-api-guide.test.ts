import { expect, it } from 'vitest'
import { blocksOf, filesOf, projectOf, serveNode } from './guide.js'

it('the API of the guide runs as it is printed', async () => {
  const project = projectOf(filesOf(blocksOf('docs/typed-api.md')))
  const url = await serveNode(project, '--import', 'tsx', 'server.ts')
  const headers = { authorization: 'Bearer a-token-for-trying-it-out', 'content-type': 'application/json' }
  const call = (method: string, path: string, body?: object) =>
    fetch(url + path, { method, headers, body: JSON.stringify(body) })

  expect((await fetch(`${url}/notes/none`, { method: 'DELETE' })).status).toBe(401)
  expect((await call('POST', '/notes', { text: '' })).status).toBe(422)
  const added = await call('POST', '/notes', { text: 'Milk' })
  const note = await added.json()
  expect([added.status, note]).toEqual([201, { id: expect.any(String), text: 'Milk' }])
  expect(await (await call('GET', '/notes?q=ilk')).json()).toEqual([note])
  expect((await call('DELETE', `/notes/${note.id}`)).status).toBe(204)
  expect((await call('DELETE', `/notes/${note.id}`)).status).toBe(404)
  const { paths } = await (await fetch(`${url}/openapi.json`)).json()
  expect(Object.keys(paths)).toEqual(['/notes', '/notes/{note}'])
  expect(paths['/notes'].post.security).toEqual([{ bearer: [] }])
})
