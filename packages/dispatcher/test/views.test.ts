import { tempFolder } from '@dispatchkit/test-support'
import { expect, it } from 'vitest'
import { cached, createApp } from '../src/index.js'
import { recordingLogger } from './support.js'

const files = {
  'layout.phtml': '<html><?= body ?></html>',
  'link.phtml': '<a href="<?= href ?>">',
  'feed.xml.phtml': '<feed><![CDATA[<?= "<b>" ?>]]></feed>',
}

function appOf(views = {}) {
  const logger = recordingLogger()
  const app = createApp({ logger, views: { root: tempFolder(files), layout: 'layout', ...views } })
  app.get('/link', (c) => c.render('link', { href: 'sms:1' }))
  return { app, logger }
}

it('logs a blocked value once, with its place', async () => {
  const { app, logger } = appOf()
  await app.request('/link')
  await app.request('/link')
  expect(logger.lines).toEqual([expect.stringMatching(/^warn.*link\.phtml:1:14: .*sms/)])
})

it('takes allow and onWarning of its own', async () => {
  const allowed = appOf({ allow: { schemes: ['sms'] } })
  expect(await (await allowed.app.request('/link')).text()).toContain('"sms:1"')
  const lines = []
  const { app, logger } = appOf({ onWarning: ({ line }) => lines.push(line) })
  await app.request('/link')
  expect([lines, logger.lines]).toEqual([[1], []])
})

it('sends an XML view as XML, unless the app sets a type', async () => {
  const { app } = appOf()
  app.get('/plain', (c) => c.render('feed.xml'))
  app.get('/cached', cached({ ttl: 60 }), (c) => c.renderAsync('feed.xml.phtml'))
  app.get('/atom', (c) => {
    c.setHeader('content-type', 'application/atom+xml')
    return c.render('feed.xml')
  })
  for (const path of ['/plain', '/cached', '/cached', '/atom']) {
    const response = await app.request(path)
    expect([response.headers.get('content-type'), await response.text()]).toEqual([
      path === '/atom' ? 'application/atom+xml' : 'application/xml; charset=utf-8',
      '<feed><![CDATA[<b>]]></feed>',
    ])
  }
})
