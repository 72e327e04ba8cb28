import { once } from 'node:events'
import { rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { tempFolder } from '@dispatchkit/test-support'
import express from 'express'
import { describe, expect, it, onTestFinished } from 'vitest'
import { createViews, phtml } from '../src/index.js'
import { errorOf, viewsOf } from './support.js'

describe('layouts and blocks', () => {
  const files = {
    layout: '[<?= content() ?>|<?= body ?>|<?= locals.x ?>]',
    inner: '<?js layout("layout") ?>(<?= body ?>)',
    page: '<b>',
    own: '<?js layout("inner") ?>a',
    bare: '<?js layout(false) ?>a',
  }

  it('lets the call, then the view, then the options choose the layout', () => {
    const { render, renderString } = viewsOf(files, { layout: 'layout' })
    expect(render('page', { x: '<' })).toBe('[<b>|<b>|&lt;]')
    expect(render('own')).toBe('[(a)|(a)|]')
    expect(render('bare')).toBe('a')
    expect(render('own', {}, { layout: false })).toBe('a')
    expect(render('page', {}, { layout: 'inner' })).toBe('[(<b>)|(<b>)|]')
    expect(renderString('a')).toBe('a')
  })

  it('keeps a local named body or content for the view', () => {
    const { render } = viewsOf({ ...files, post: '<?= body ?><?= content ?>' }, { layout: 'layout' })
    expect(render('post', { body: 1, content: 2 })).toBe('[12|12|]')
  })

  it('collects blocks from the view and its partials, for one render only', () => {
    const { render } = viewsOf(
      {
        layout: '<title><?= content("title") ?? "Site" ?></title><?= content("foot") ?><?= body ?>',
        page: 'a<?js block("title", () => { ?><?= x ?>!<?js }); block("foot", "<") ?><?= partial("p") ?>b',
        _p: '<?js block("foot", () => { ?><hr><?js }) ?>',
        other: '',
      },
      { layout: 'layout' },
    )
    expect(render('page', { x: 'A & B' })).toBe('<title>A &amp; B!</title>&lt;<hr>ab')
    expect(render('other')).toBe('<title>Site</title>')
  })

  it('names a cycle of layouts', () => {
    const error = errorOf(() => viewsOf({ a: '<?js layout("b") ?>', b: '<?js layout("a") ?>' }).render('a'))
    expect(error.code).toBe('TEMPLATE_RECURSION')
    expect(error.message).toMatch(/b\.phtml -> \S*a\.phtml -> \S*b\.phtml/)
  })
})

describe('partials', () => {
  it('prefers the underscore, and has no layout and only its own locals', () => {
    const files = { 'u/_card': '_<?= locals.x ?>', 'u/card': 'no', 'u/row': 'row', layout: '<?= body ?>!' }
    const views = viewsOf({ ...files, page: '<?= partial("u/card") ?>' }, { layout: 'layout' })
    expect(String(views.partial('u/card', { x: 1 }))).toBe('_1')
    expect(String(views.partial('u/row'))).toBe('row')
    expect(views.render('page', { x: 1 })).toBe('_!')
  })

  it('may recurse, but not for ever', async () => {
    const views = viewsOf({
      _tree: '<?= n > 0 ? partial("tree", { n: n - 1 }) : "leaf" ?>',
      _a: '<?js [1].forEach(() => { ?><?= partial("b") ?><?js }) ?>',
      _b: '<?= partial("a") ?>',
    })
    expect(String(views.partial('tree', { n: 400 }))).toBe('leaf')
    const error = errorOf(() => views.partial('a'))
    expect(error.code).toBe('TEMPLATE_RECURSION')
    expect(error.reason).toMatch(/cycle \S*_b\.phtml -> \S*_a\.phtml -> \S*_b\.phtml\.$/)
    expect(error.message.split('\n').length).toBeLessThan(12)
    await expect(views.renderAsync('_a')).rejects.toMatchObject({ code: 'TEMPLATE_RECURSION' })
  })
})

describe('relative names', () => {
  const files = {
    _head: 'head',
    _both: 'root',
    frame: '[<?= body ?>]',
    'a/_both': 'a',
    'a/_nav': 'a-nav',
    'a/frame2': '<?js layout("../frame") ?>(<?= body ?>)',
    'a/page': '<?= partial(name) ?>',
    'a/b/_nav': 'b-nav <?= partial("../nav") ?>',
    'a/b/page': '<?js layout("../frame2") ?><?= partial(name) ?>',
  }

  it('are found from the calling file', async () => {
    const { render, renderAsync } = viewsOf(files)
    expect(
      ['./nav', '../head', './../head', '..\\head', './b/nav'].map((name) => render('a/page', { name })),
    ).toEqual(['a-nav', 'head', 'head', 'head', 'b-nav a-nav'])
    expect(await renderAsync('a/b/page', { name: './nav' })).toBe('[(b-nav a-nav)]')
  })

  it('mean the file in the root, if there is one', () => {
    expect(viewsOf(files).render('a/page', { name: './both' })).toBe('root')
  })

  it('never leave the root, and climb only at their start', () => {
    const { root } = viewsOf({ 'views/a/page': files['a/page'], 'views/_head': '', _secret: '' })
    const { render } = createViews({ root: join(root, 'views') })
    for (const name of ['../../secret', '../../views/head', './b/../../head', '../', '..']) {
      expect(errorOf(() => render('a/page', { name })).code).toBe('TEMPLATE_NAME')
    }
    expect(errorOf(() => render('a/page', { name: './c' })).reason).toContain(join(root, 'views/a/_c.phtml'))
  })
})

it.each([
  ['lf', 'A:1\n\nB\nC\n'],
  ['crlf', 'A:1\n\r\nB\r\nC\r\n'],
  ['keep', 'A:1\n\r\nB\nC\r'],
])('prints the line ends that lineEndings: %s asks for, and leaves values alone', (lineEndings, expected) => {
  const page = '\uFEFF<?js if (x) { ?>\r\nA:<?= x ?>\r\n<?js } ?>\r\nB\nC\r'
  for (const mode of [false, true, 'xml']) {
    const views = viewsOf({ page }, { escape: mode, lineEndings })
    expect([views.render('page', { x: '1\n' }), views.renderString(page, { x: '1\n' })]).toEqual([
      expected,
      expected,
    ])
  }
})

it('shows the helpers of one render to its view, layout and partials', async () => {
  const files = { layout: '<?= h ?><?= body ?>', page: '<?= h ?><?= partial("p") ?>', _p: '<?= h ?>' }
  const views = viewsOf(files, { layout: 'layout', helpers: { h: 0 } })
  expect(views.render('page', {}, { helpers: { h: 1 } })).toBe('111')
  expect(await views.renderAsync('page', { h: 2 }, { helpers: { h: 1 } })).toBe('221')
  expect(String(views.partial('p', {}, { helpers: { h: 1 } }))).toBe('1')
  expect(views.render('page')).toBe('000')
})

describe('waiting', () => {
  const files = {
    layout: '<?= await 1 ?><?= content("side") ?><?= body ?>',
    page: '<?= partial("middle", { x }) ?><?js [1].forEach(() => { ?><?= partial("quick") ?><?js }) ?>',
    _middle: '(<?= partial("slow", { x }) ?>)',
    _slow: '<?= await x ?>',
    _quick: '.',
    promise: '<a href="/a/<?= x ?>"><?= [x, x].map((x) => partial("slow", { x })) ?>',
    blocks: '<?js await block("side", async () => { ?><?= x ?><?js }) ?>a',
  }

  it('awaits in views, layouts, blocks and partials at any depth', async () => {
    const { renderAsync } = viewsOf(files, { layout: 'layout' })
    const x = Promise.resolve('<')
    expect(await renderAsync('page', { x })).toBe('1(&lt;).')
    expect(await renderAsync('promise', { x })).toBe('1<a href="/a/%3C">&lt;&lt;')
    expect(await renderAsync('blocks', { x })).toBe('1&lt;a')
  })

  it('keeps renders apart', async () => {
    const { renderAsync } = viewsOf(files, { layout: 'layout' })
    const numbers = [...Array(50).keys()]
    const later = (n) => new Promise((done) => setTimeout(done, (n * 7) % 5, n))
    const pages = await Promise.all(numbers.map((n) => renderAsync('blocks', { x: later(n) })))
    expect(pages).toEqual(numbers.map((n) => `1${n}a`))
  })

  it('rejects at the tag that waited', async () => {
    const cause = new Error('No database')
    const failed = viewsOf(files).renderAsync('promise', { x: Promise.reject(cause) })
    await expect(failed).rejects.toMatchObject({ cause, line: 1, column: 17 })
    await expect(viewsOf(files).renderAsync('nowhere')).rejects.toMatchObject({ code: 'TEMPLATE_NOT_FOUND' })
  })

  it.each([
    '<?= x ?>',
    '<?= [x] ?>',
    '<b id="<?= x ?>">',
    '<a href="/<?= x ?>">',
    '<script><?= x ?></script>',
    '<b <?= attrs({ class: x }) ?>>',
    '<?= raw(x) ?>',
    '<?js block("a", x) ?>',
    '<?= await x ?>',
    '<?= partial("slow", { x }) ?>',
  ])('explains a promise in the sync render of %s', (source) => {
    const error = errorOf(() => viewsOf(files).renderString(source, { x: Promise.resolve(1) }))
    expect(error.code).toBe('TEMPLATE_ASYNC')
    expect(error.reason).toContain('renderAsync')
  })
})

describe('files', () => {
  it('searches the roots in order, and lists the paths tried', () => {
    const one = tempFolder({ 'a.html.php': '1' })
    const two = tempFolder({ 'a.html.php': '2', 'b.html.php': '2' })
    const views = createViews({ root: [one, pathToFileURL(two)], extension: 'html.php' })
    expect(views.render('a') + views.render('./b.html.php')).toBe('12')
    const error = errorOf(() => views.partial('c'))
    expect(error.code).toBe('TEMPLATE_NOT_FOUND')
    for (const root of [one, two]) expect(error.message).toContain(`${root}/_c.html.php, ${root}/c.html.php`)
  })

  it('never resolves a name outside the root', () => {
    const folder = tempFolder({ 'secret.phtml': 'secret', 'views/a.phtml': '' })
    symlinkSync(join(folder, 'secret.phtml'), join(folder, 'views/link.phtml'))
    const views = createViews({ root: join(folder, 'views') })
    for (const name of [
      '../secret',
      'a/../../secret',
      '..\\secret',
      join(folder, 'secret'),
      'link',
      'a\0',
      '',
      1,
    ]) {
      expect(errorOf(() => views.render(name)).code).toBe('TEMPLATE_NAME')
    }
    expect(errorOf(() => views.render('a'.repeat(5000))).code).toBe('TEMPLATE_NOT_FOUND')
  })

  it.each([
    [false, 'aa'],
    [true, 'bb'],
  ])('with reload: %s gives %s after an edit', (reload, expected) => {
    const views = viewsOf({ page: 'a<?= partial("p") ?>', _p: 'a' }, { reload })
    expect(views.render('page')).toBe('aa')
    writeFileSync(join(views.root, 'page.phtml'), 'b<?= partial("p") ?>')
    rmSync(join(views.root, '_p.phtml'))
    writeFileSync(join(views.root, 'p.phtml'), 'b')
    expect(views.render('page')).toBe(expected)
  })

  const clean = '<?js if (true) { ?>\n<p>Żółć € 😀</p>\n<?js } ?>\n'
  const utf16 = (text) => Buffer.from(text, 'utf16le')
  it.each([
    ['a BOM', `\uFEFF${clean}`],
    ['CRLF', clean.replaceAll('\n', '\r\n')],
    ['CR', clean.replaceAll('\n', '\r')],
    ['UTF-16LE', utf16(`\uFEFF${clean.replaceAll('\n', '\r\n')}`)],
    ['UTF-16BE', utf16(`\uFEFF${clean}`).swap16()],
    ['UTF-16LE with no mark', utf16(clean)],
    ['UTF-16BE with no mark', utf16(clean).swap16()],
  ])('reads a partial saved with %s like a clean one', (_, saved) => {
    expect(viewsOf({ page: '[<?= partial("p") ?>]', _p: saved }).render('page')).toBe('[<p>Żółć € 😀</p>\n]')
  })

  it.each([
    [Buffer.from('a\ncafé', 'latin1'), 2, 4],
    [Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]), 1, 1],
  ])('says when a file is in another encoding', (page, line, column) => {
    const error = errorOf(() => viewsOf({ page }).render('page'))
    expect(error).toMatchObject({ code: 'TEMPLATE_ENCODING', line, column })
    expect(error.reason).toContain('Save it as UTF-8')
  })
})

it.each([
  { root: '/no/such/folder' },
  { root: [] },
  { layout: true },
  { extension: '' },
  { reload: 'yes' },
  { helpers: { partial() {} } },
  { views: '.' },
  './views',
])('refuses the options %j at start-up', (options) => {
  expect(errorOf(() => createViews(options)).code).toBe('TEMPLATE_OPTION')
})

it('renders one file with phtml()', () => {
  const root = tempFolder({
    'a/b.phtml': '<?= partial("c") ?><?= x ?>',
    'a/_c.phtml': '<i>',
    'l.html': '[<?= body ?>]',
  })
  const html = phtml(join(root, 'a/b'), { x: '<' })
  expect([String(html), html[Symbol.for('dispatchkit.html')]]).toEqual(['<i>&lt;', true])
  expect(String(phtml(join(root, 'a/b.phtml'), { x: 1 }, join(root, 'l.html')))).toBe('[<i>1]')
  expect(errorOf(() => phtml(join(root, 'd'))).message).toContain(join(root, 'd.phtml'))
})

it('plugs into Express', async () => {
  const files = {
    layout: '[<?= body ?>]',
    page: '<?= site ?> <?= await x ?><?= partial("p") ?>',
    _p: '!',
    bad: '<?= y ?>',
  }
  const views = viewsOf(files, { layout: 'layout' })
  const app = express().engine('phtml', views.engine).set('views', views.root).set('view engine', 'phtml')
  app.locals.site = 'Site'
  app.get('/bare', (_request, response) => response.render('page', { x: 1, layout: false }))
  app.get('/:view', (request, response) => response.render(request.params.view, { ...request.query }))
  app.use((error, _request, response, _next) => response.status(500).send(error.code))
  const server = app.listen(0, '127.0.0.1')
  onTestFinished(() => void server.close())
  await once(server, 'listening')

  const get = async (path) => (await fetch(`http://127.0.0.1:${server.address().port}${path}`)).text()
  expect(await get('/page?x=%3C&layout=bad')).toBe('[Site &lt;!]')
  expect(await get('/bare')).toBe('Site 1!')
  expect(await get('/bad')).toBe('TEMPLATE_UNDEFINED')
})
