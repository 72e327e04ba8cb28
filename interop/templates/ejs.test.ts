import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { runInNewContext } from 'node:vm'
import { createViews } from '@dispatchkit/templates'
import { tempFolder } from '@dispatchkit/test-support'
import ejs from 'ejs'
import mate from 'ejs-mate'
import expressLayouts from 'express-ejs-layouts'
import fc from 'fast-check'
import { parse, parseFragment, serialize } from 'parse5'
import { describe, expect, it } from 'vitest'

const PHTML = join(import.meta.dirname, '../../packages/templates/bin/phtml.js')
const FIXTURES = join(import.meta.dirname, 'fixtures/ejs')

const SIGNED_OUT = {
  all: false,
  query: `Tom & "Jerry" <3`,
  currency: 'EUR',
  color: '#336699',
  font: '"Open Sans", serif',
  logo: 'data:image/png;base64,iVBORw0KGgo=',
  origin: 'https://shop.example',
  trackingId: 'G-12345',
  description: '<p>Fresh <b>daily</b></p>',
  items: [
    { id: 1, name: `Cod <"n'> chips`, price: 7.5 },
    { id: 2, name: 'Crème brûlée', price: 0 },
  ],
}
const SIGNED_IN = {
  ...SIGNED_OUT,
  all: true,
  lang: 'fr',
  title: 'Chez <Ada>',
  content: 'Closed on Sundays',
  user: { id: 7, name: 'Ada & co', email: 'ada@shop.example', isAdmin: false },
}

function convert(root, ...flags) {
  const out = tempFolder({})
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    [PHTML, 'convert', root, '--out', out, ...flags],
    {
      encoding: 'utf8',
    },
  )
  expect(status, stdout + stderr).toBe(0)
  return out
}

/** Views that fail the test if a value is blocked. */
function viewsOf(root, options = {}) {
  return createViews({ root, onWarning: ({ reason }) => expect.fail(reason), ...options })
}

/** What a script leaves in `seen`, since the two engines spell its values differently. */
function run(script) {
  const seen = {}
  runInNewContext(script, { seen })
  return JSON.stringify(seen, (key, value) => (key === 'innerHTML' ? serialize(parseFragment(value)) : value))
}

/** A run of white space counts as one space, as it does in a browser, except in `<pre>` and `<textarea>`. */
function treeOf(node, isPreformatted = false) {
  if (node.nodeName === '#comment') return { comment: node.data }
  if (node.nodeName === '#text') {
    if (node.parentNode.nodeName === 'script') return run(node.value)
    return isPreformatted ? node.value : node.value.replace(/\s+/g, ' ')
  }
  const keepsSpace = isPreformatted || ['pre', 'textarea'].includes(node.nodeName)
  return {
    name: node.nodeName,
    attributes: node.attrs?.map(({ name, value }) => [name, name === 'onclick' ? run(value) : value]),
    children: node.childNodes?.map((child) => treeOf(child, keepsSpace)),
  }
}

function expectSameTree(ours, theirs) {
  expect(treeOf(parse(ours))).toEqual(treeOf(parse(theirs)))
}

describe('views that include their layout', () => {
  const root = join(FIXTURES, 'site')
  const byEjs = (name, locals) => ejs.renderFile(join(root, `${name}.ejs`), locals, { root, views: [root] })

  describe.each([
    ['signed out', SIGNED_OUT],
    ['signed in', SIGNED_IN],
  ])('%s', (_, locals) => {
    it.each(['pages/list', 'pages/form', 'mail/receipt'])(
      '%s gives the tree that EJS gives',
      async (name) => {
        expectSameTree(viewsOf(convert(root)).render(name, locals), await byEjs(name, locals))
      },
    )
  })

  it('gives the same feed', async () => {
    const [ours, theirs] = [
      viewsOf(convert(root)).render('feed.xml', SIGNED_IN),
      await byEjs('feed', SIGNED_IN),
    ]
    expectSameTree(ours, theirs)
    // An HTML parser does not know CDATA, so the bytes are compared too.
    expect(ours).toBe(theirs.replaceAll('&#34;', '&quot;'))
  })
})

it('gives the tree that express-ejs-layouts gives', async () => {
  const root = join(FIXTURES, 'sections')
  const response = {
    locals: {},
    render: (name, locals, done) => ejs.renderFile(join(root, `${name}.ejs`), locals, done),
  }
  expressLayouts({ app: new Map() }, response, () => {})
  const theirs = await promisify(response.render)('page', { ...SIGNED_IN })
  expectSameTree(viewsOf(convert(root), { layout: 'layout' }).render('page', SIGNED_IN), theirs)
})

it('gives the tree that ejs-mate gives', async () => {
  const root = join(FIXTURES, 'mate')
  const theirs = await promisify(mate)(join(root, 'posts/show.ejs'), {
    ...SIGNED_IN,
    settings: { views: root },
  })
  expectSameTree(viewsOf(convert(root)).render('posts/show', SIGNED_IN), theirs)
})

it('gives the same bytes for any mix of tags and white space in plain text, on the same lines', () => {
  const tag = (opens, bodies) =>
    fc
      .tuple(fc.constantFrom(...opens), fc.constantFrom(...bodies), fc.constantFrom('%>', '-%>', '_%>'))
      .map((parts) => parts.join(''))
  const text = fc.constantFrom(
    'a',
    ' ',
    '\t',
    '\n',
    '\n',
    '\n  ',
    '<%% ',
    ' %%>',
    ' %>',
    ' -%>',
    '<? ',
    '<?=',
    '?>',
    '<?xml ',
  )
  const piece = fc.oneof(
    { arbitrary: text, weight: 4 },
    tag(['<%', '<%_'], [' n++ ', ' n++ // why?> ', '\nn += 2\n', ' ']),
    tag(['<%=', '<%-'], [' n ', 'n;', ' n /* so */ ', '\nn\n', ' n > 99 ', ' ', ' n, 5 ', ' null ']),
    tag(['<%#'], [' note ', ' ?> ', '\n']),
  )
  const run = fc.array(piece, { maxLength: 8 }).map((pieces) => pieces.join(''))
  const loop = fc
    .tuple(run, tag(['<%', '<%_'], [' for (const k of [1, 2]) { ']), run, tag(['<%', '<%_'], [' } ']), run)
    .map((parts) => parts.join(''))
  const sources = fc.sample(fc.oneof(run, loop), { seed: 15, numRuns: 600 })
  const out = convert(
    tempFolder(Object.fromEntries(sources.map((source, at) => [`${at}.ejs`, source]))),
    '--no-escape',
  )
  const views = viewsOf(out, { escape: false })
  for (const [at, source] of sources.entries()) {
    expect(views.render(`${at}`, { n: 1 }), JSON.stringify(source)).toBe(ejs.render(source, { n: 1 }))
    expect(readFileSync(join(out, `${at}.phtml`), 'utf8').split('\n').length).toBe(source.split('\n').length)
  }
})
