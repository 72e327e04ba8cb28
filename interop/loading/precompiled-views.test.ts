import { join } from 'node:path'
import { createApp, createViews } from '@dispatchkit/dispatcher'
import { describe, expect, it, vi } from 'vitest'
import { buildViews, node, project, SECRET } from './support.js'

const PAGES = {
  'views/page.phtml': `<a href="<?= url('page') ?>"><?= shout('hi') ?></a><?= flash('notice') ?>`,
  'views/link.phtml': '<a href="<?= target ?>">Go</a>',
  'views/feed.xml.phtml': '<feed/>',
}
const OPTIONS = { layout: 'layout', helpers: { shout: (text) => text.toUpperCase() } }

async function built(files = PAGES, ...flags) {
  const folder = project(files)
  await buildViews(folder, ...flags)
  return { folder, module: await import(join(folder, 'views.js')) }
}

describe.each([
  ['the module', ({ module }) => module, false],
  ['its createViews', ({ module }) => module.createViews, false],
  ['its createViews among options', ({ module }) => ({ createViews: module.createViews, ...OPTIONS }), true],
  ['the module spread among options', ({ module }) => ({ ...module, ...OPTIONS }), true],
  ['the views that it makes', ({ module }) => module.createViews(OPTIONS), true],
  ['views of a folder', ({ folder }) => createViews({ root: join(folder, 'views'), ...OPTIONS }), true],
])('createApp takes %s', (_name, optionFrom, hasOptions) => {
  it('and adds url(), flash(), the logger and the type of XML', async () => {
    const logger = { debug() {}, info() {}, warn: vi.fn(), error: vi.fn() }
    const config = hasOptions ? {} : { dispatch: { layout: 'layout' } }
    const app = createApp({ views: optionFrom(await built()), secret: SECRET, logger, config })
      .get('/page', { name: 'page' }, (c) => {
        c.flash.set('notice', '!')
        return c.renderAsync('page', hasOptions ? {} : OPTIONS.helpers)
      })
      .get('/link', (c) => c.partial('link', { target: 'javascript:alert(1)' }))
      .get('/feed', (c) => c.render('feed.xml'))

    const cookie = (await app.request('/page')).headers.getSetCookie()[0].split(';')[0]
    const page = await app.request('/page', { headers: { cookie } })
    expect(await page.text()).toMatch(/^<main><a href="\/page">HI<\/a>!+<\/main>/)
    expect(await (await app.request('/link')).text()).not.toContain('alert')
    expect(logger.warn).toHaveBeenCalledExactlyOnceWith(
      expect.objectContaining({ line: 1 }),
      expect.any(String),
    )
    expect((await app.request('/feed')).headers.get('content-type')).toBe('application/xml; charset=utf-8')
    expect(app.views.renderString(`<?= url('page') ?>`)).toBe('/page')
  })
})

it("keeps the views' own url helper and listener", async () => {
  const onWarning = vi.fn()
  const helpers = { ...OPTIONS.helpers, url: () => 'javascript:own', flash: () => '' }
  const { views } = createApp({ views: (await built()).module.createViews({ helpers, onWarning }) })
  views.render('page')
  expect(onWarning).toHaveBeenCalledOnce()
})

it('sends views that were all built as XML as XML', async () => {
  const { module } = await built({ 'views/map.phtml': '<urlset/>' }, '--xml')
  const app = createApp({ views: module }).get('/', (c) => c.render('map'))
  expect((await app.request('/')).headers.get('content-type')).toBe('application/xml; charset=utf-8')
})

it('refuses at start-up what cannot apply', async () => {
  const { module } = await built()
  expect(() => createApp({ views: { ...module, root: '.' } })).toThrow('take no "root" option')
  expect(() => createApp({ views: { ...module, layuot: 'x' } })).toThrow('layuot')
  expect(() => createApp({ views: { createViews: module } })).toThrow('views.createViews is the function')
  expect(() => createApp({ views: Promise.resolve(module) })).toThrow('Await it')
})

it('serves the function style, with no folder and no eval', async () => {
  const { folder } = await built({
    ...PAGES,
    'main.js': `import { rmSync } from 'node:fs'
      import { configure, phtml } from '@dispatchkit/dispatcher/functions'
      import * as views from './views.js'
      rmSync('views', { recursive: true })
      configure({ views })
      console.log(String(phtml('link', { target: '/a' })))`,
  })
  expect(await node(folder, '--disallow-code-generation-from-strings', 'main.js')).toBe('<a href="/a">Go</a>')
})
