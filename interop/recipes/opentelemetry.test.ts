import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { expect, it } from 'vitest'
import { blocks } from '../cookies/support.js'
import { recipeFolder } from './support.js'

it("the manual's recipe names each span by its route", async () => {
  const cwd = recipeFolder('integrations', 'OpenTelemetry', {
    'tracing.js': blocks('docs/integrations.md', 'OpenTelemetry')[1],
    'exporters.js': `const spans = {}
      const onEnd = ({ name, attributes }) => (spans[attributes['http.target']] = [name, attributes['http.route']])
      export const spanProcessors = [{ onStart() {}, onEnd }]
      process.once('beforeExit', () => console.log(JSON.stringify(spans)))`,
    'main.js': `import { createRouter } from '@dispatchkit/router'
      import { app } from './recipe.js'
      app.get('/users/:id', (c) => c.params)
      app.get('/broken', async () => Promise.reject(new Error('Broken')))
      app.mount('/shop', createRouter().post('/orders/:id', (c) => c.text()))
      const server = await app.listen({ port: 0, host: '127.0.0.1' })
      const send = async (path, init) => (await fetch(new URL(path, server.url), init)).text()
      const order = send('/shop/orders/3', { method: 'POST', body: 'a'.repeat(500_000) })
      await Promise.all([order, send('/users/1'), send('/broken'), send('/unknown')])
      await server.close()`,
  })
  const { stdout } = await promisify(execFile)(process.execPath, ['--import', './tracing.js', 'main.js'], {
    cwd,
  })
  expect(JSON.parse(stdout.trim().split('\n').at(-1))).toEqual({
    '/users/1': ['GET /users/:id', '/users/:id'],
    '/broken': ['GET /broken', '/broken'],
    '/shop/orders/3': ['POST /shop/orders/:id', '/shop/orders/:id'],
    '/unknown': ['GET', null],
  })
})
