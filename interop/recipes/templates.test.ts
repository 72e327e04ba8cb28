import { getRequestListener } from '@hono/node-server'
import { expect, it } from 'vitest'
import { listen } from '../cookies/support.js'
import { importRecipe } from './support.js'

const views = {
  'views/layout.phtml': '<main><?= content() ?></main>',
  'views/hello.phtml': "<?js if (name === 'fail') throw new Error('No page') ?>Hello, <?= await name ?>",
}
const LISTENERS = {
  Fastify: async (app) => (await app.ready()).routing,
  Hono: (app) =>
    getRequestListener(app.onError((_, c) => c.text('Failed', 500)).fetch, { overrideGlobalObjects: false }),
}

it.each(Object.entries(LISTENERS))("the manual's templates render in %s", async (name, listenerOf) => {
  const { app } = await importRecipe('integrations', `Templates in ${name}`, views)
  const url = await listen(await listenerOf(app))
  const response = await fetch(`${url}/hello/${encodeURIComponent('<Jörg>')}`)
  expect(response.headers.get('content-type').toLowerCase()).toBe('text/html; charset=utf-8')
  expect(await response.text()).toBe('<main>Hello, &lt;Jörg&gt;</main>')
  expect((await fetch(`${url}/hello/fail`)).status).toBe(500)
})
