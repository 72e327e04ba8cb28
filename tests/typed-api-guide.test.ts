import { spawn } from 'node:child_process'
import { join } from 'node:path'
import { examples, tempFolder, waitFor } from '@dispatchkit/test-support'
import { expect, it, onTestFinished } from 'vitest'
import { fileNameOf, root } from './repository.js'

it('the API of the guide runs as it is printed', async () => {
  const files = examples(join(root, 'docs/typed-api.md')).map(({ code }) => [fileNameOf(code), code])
  const cwd = tempFolder(
    { ...Object.fromEntries(files), 'package.json': '{"type":"module"}' },
    join(root, 'tests/.scratch'),
  )
  const tsx = join(root, 'packages/dispatcher/node_modules/tsx/dist/loader.mjs')
  const env = { ...process.env, PORT: '0' }
  const child = spawn(process.execPath, ['--import', tsx, 'server.ts'], {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  onTestFinished(() => void child.kill())
  let output = ''
  child.stdout.on('data', (chunk) => {
    output += chunk
  })
  const url = await waitFor('a URL to be printed', () => /http:\S+/.exec(output)?.[0])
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
